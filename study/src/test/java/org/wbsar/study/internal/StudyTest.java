package org.wbsar.study.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wbsar.calibration.Calibration;
import org.wbsar.surrogate.SizeModel;

/** What is shipped follows from the committed sweeps. */
class StudyTest {
  private static final Path ROOT = Path.of("..");
  private static final String REMEDY = "%s is out of date: run study/analyse and commit the result";
  private static Study study;

  @BeforeAll
  static void readTheSweeps() throws IOException {
    study = new Study(ROOT);
  }

  @Test
  void defaultCalibrationIsTheFitToTheSweeps() {
    Path file = ROOT.resolve(Study.CALIBRATION);
    assertThat(Calibration.read(file))
        .as(REMEDY, Study.CALIBRATION)
        .usingRecursiveComparison()
        .withEqualsForType((Double a, Double b) -> Math.abs(a - b) < 1e-9, Double.class)
        .isEqualTo(study.calibration());
  }

  @Test
  void shippedSizeModelIsTheFitToTheRows() {
    assertThat(SizeModel.shipped().toJson())
        .as(REMEDY, Study.SIZE_MODEL)
        .isEqualTo(study.sizeModel());
  }

  @Test
  void pageHoldsTheTablesAndFiguresOfTheSweeps() throws IOException {
    for (String page : Study.PAGES) {
      assertThat(Files.readString(ROOT.resolve(page)))
          .as(REMEDY, page)
          .contains("<!-- study: ")
          .isEqualTo(study.page(page));
    }
    assertThat(study.figures())
        .isNotEmpty()
        .allSatisfy(
            (name, figure) ->
                assertThat(ROOT.resolve("docs").resolve(name))
                    .content(UTF_8)
                    .withFailMessage(REMEDY, name)
                    .isEqualTo(figure.svg()));
  }

  @Test
  void sweepThatIsOnlyPartlySolvedIsRefused(@TempDir Path root) throws IOException {
    Path solved = ROOT.resolve("study/sweeps/austinman-900-v");
    Path copy = Files.createDirectories(root.resolve("study/sweeps/austinman-900-v"));
    Files.copy(solved.resolve("sweep.json"), copy.resolve("sweep.json"));
    Files.writeString(
        root.resolve("study/plan.txt"), "austinman-900-v austinman 900MHz V 0 0:330:30");

    assertThatThrownBy(() -> new Study(root)).hasMessageContainingAll("austinman-900-v", "6 of 12");
  }
}
