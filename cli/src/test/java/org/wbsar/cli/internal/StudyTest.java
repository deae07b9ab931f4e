package org.wbsar.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wbsar.calibration.Calibration;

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
    assertThat(Optional.of(file).filter(Files::exists).map(Calibration::read))
        .as(REMEDY, Study.CALIBRATION)
        .usingRecursiveComparison()
        .withEqualsForType((Double a, Double b) -> Math.abs(a - b) < 1e-9, Double.class)
        .isEqualTo(study.calibration());
  }

  @Test
  void pageHoldsTheTablesAndFiguresOfTheSweeps() throws IOException {
    assertThat(Files.readString(ROOT.resolve(Study.PAGE)))
        .as(REMEDY, Study.PAGE)
        .contains("<!-- study: status -->", "<!-- study: coefficient -->")
        .isEqualTo(study.page());
    assertThat(study.figures())
        .allSatisfy(
            (name, figure) ->
                assertThat(ROOT.resolve("docs").resolve(name))
                    .content(UTF_8)
                    .withFailMessage(REMEDY, name)
                    .isEqualTo(figure.svg()));
  }

  @Test
  void sweepThatIsOnlyPartlySolvedIsNamedAndNotUsed(@TempDir Path root) throws IOException {
    Path folder = root.resolve("study/sweeps").resolve(StudySweeps.MAIN);
    Invocation.wbsar(TinyBody.in(root).sweep(folder, "0", "--device=java"));
    Files.copy(ROOT.resolve("study/plan.txt"), root.resolve("study/plan.txt"));
    var partial = new Study(root);
    assertThat(partial.status()).contains("austinman-2100-v (1 of 36 solved)");
    assertThat(partial.calibration()).isEmpty();
  }
}
