package org.wbsar.solver.internal.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.wbsar.solver.internal.sweep.SweepFixtures.azimuths;
import static org.wbsar.solver.internal.sweep.SweepFixtures.block;
import static org.wbsar.solver.internal.sweep.SweepFixtures.device;
import static org.wbsar.solver.internal.sweep.SweepFixtures.job;
import static org.wbsar.solver.internal.sweep.SweepFixtures.solve;
import static org.wbsar.solver.internal.sweep.SweepFixtures.warningsTo;
import static org.wbsar.solver.internal.sweep.SweepFixtures.waves;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wbsar.exposure.Diffuse;
import org.wbsar.inputs.InputException;
import org.wbsar.phantoms.BodyMeasures;
import org.wbsar.solver.Scheme;
import org.wbsar.solver.Setup;
import org.wbsar.solver.Sweep;
import org.wbsar.solver.SweepFolder;
import org.wbsar.solver.SweptBody;
import org.wbsar.solver.Version;

class SweepJsonTest {
  private static final Path VERSION_1 = Path.of("src/test/resources/sweep-version-1");

  @TempDir Path folder;

  private static String stored() throws IOException {
    return Files.readString(VERSION_1.resolve("sweep.json"));
  }

  @Test
  void aFolderOfVersion1Opens() {
    Sweep sweep = Sweep.read(VERSION_1);
    assertThat(sweep.body().grid()).isEqualTo(new SweptBody.Grid(0.01, 3, 4, 6));
    assertThat(sweep.body().massKg()).isCloseTo(0.0768, within(1e-12));
    assertThat(azimuths(sweep)).containsExactly(0.0, 90.0);
    assertThat(sweep.rows().get(1).wholeBodySarWKg()).isCloseTo(91 / 3e3 / 0.0768, within(1e-12));
    assertThat(sweep.warnings()).containsExactly("It has no skin.");
  }

  @Test
  void aFolderOfVersion1ResumesAndKeepsWhoSolvedEachRow() throws IOException {
    Files.writeString(folder.resolve("sweep.json"), stored().replace("\"0.1.0\"", "\"0.0.1\""));
    Sweep sweep = solve(job(folder, block()), waves(0, 45), device("two", w -> {}));
    assertThat(sweep.rows())
        .extracting(row -> row.solution().effort().device() + " " + row.programVersion())
        .containsExactly("one 0.0.1", "two " + Version.current(), "one 0.0.1");
  }

  @Test
  void aFolderOfVersion1HasTheDefaultSetup() {
    assertThat(Sweep.read(VERSION_1).setup()).isEqualTo(Setup.defaults());
  }

  @Test
  void rowsOfOtherSettingsAreKeptWithAWarningThatStaysOnceTheyAreMixed() throws IOException {
    Files.writeString(folder.resolve("sweep.json"), stored().replace(":0.001,", ":0.0123,"));
    List<String> warnings = new ArrayList<>();
    Sweep unmixed = solve(job(folder, block()), waves(0), warningsTo(warnings));
    assertThat(warnings).anyMatch(w -> w.matches("2 of .* 2 rows .*drift_limit 0.0123 then.*"));
    assertThat(unmixed.solverWarnings()).isEmpty();

    solve(job(folder, block()), waves(45), device());
    assertThat(Sweep.read(folder).solverWarnings())
        .singleElement()
        .asString()
        .contains("drift_limit 0.0123 in some");
    warnings.clear();
    solve(job(folder, block()), waves(45), warningsTo(warnings));
    assertThat(warnings).singleElement().asString().startsWith("2 of the folder's 3 rows");
  }

  @Test
  void resumingWithTheSameMethodWarnsOfNothing() {
    List<String> warnings = new ArrayList<>();
    solve(job(folder, block()), waves(0), device());
    solve(job(folder, block()), waves(0, 1), warningsTo(warnings), device());
    assertThat(warnings).isEmpty();
  }

  @Test
  void aMeasureByAnEarlierRuleIsCorrectedWithAWarning() throws IOException {
    Files.writeString(folder.resolve("sweep.json"), stored().replace(":0.14}", ":0.19}"));
    List<String> warnings = new ArrayList<>();
    solve(job(folder, block()), waves(0), warningsTo(warnings));
    assertThat(warnings).anyMatch(w -> w.contains("waist size 0.190 m then, 0.140 m now"));
    assertThat(Sweep.read(folder).body().measures()).isEqualTo(BodyMeasures.of(block()));
  }

  @Test
  void aRewordedWarningOfTheBodyReplacesTheOldAndOthersStay() throws IOException {
    Files.writeString(
        folder.resolve("sweep.json"),
        stored().replace("\"It has no skin.\"", "\"It is coarse.\", \"It has no skin. Add it.\""));
    assertThat(solve(job(folder, block()), waves(0)).body().warnings())
        .containsExactly("It is coarse.", "It has no skin.");
  }

  @Test
  void onlyWhatAReaderOfVersion1WouldMisreadIsVersion2() throws IOException {
    solve(job(folder, block()), waves(0), device());
    assertThat(folder.resolve("sweep.json")).content().contains("\"format_version\": 1");
    solve(job(folder, block()), List.of(new Diffuse(9e8, 1, 0.02, 1)), device());
    assertThat(folder.resolve("sweep.json")).content().contains("\"format_version\": 2");

    Path refined = folder.resolve("refined");
    solve(job(refined, block(), Setup.defaults().withScheme(Scheme.REFINED)), waves(0), device());
    assertThat(refined.resolve("sweep.json")).content().contains("\"format_version\": 2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "format_version": 1 | "format_version": 3  | version 3, from a newer wbsar
          "format_version": 1 | "format_version": 2  | "scheme" is missing
          "format_version": 1 | "format_version": "" | "format_version" is missing
          wbsar sweep",       | other",              | not a sweep of wbsar's
          "absorbed_power_w"  | "power"              | "absorbed_power_w" is missing
          "azimuth_deg":90.0  | "azimuth_deg":360    | azimuth 0° twice
          "tissue_power_w":[  | "tissue_power_w":[1, | one number for each tissue
          "elevation_deg":0.0 | "elevation_deg":99   | damaged: The elevation
          """)
  void aNewerOrDamagedFileIsRefusedAndLeftAlone(String from, String to, String message)
      throws IOException {
    String text = stored().replace(from, to);
    Path file = Files.writeString(folder.resolve("sweep.json"), text);
    assertThatThrownBy(() -> SweepFolder.of(folder, block()).prepare(waves(0)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
    assertThat(file).hasContent(text);
  }

  @Test
  void noTruncatedFilePassesForWhole() throws IOException {
    String text = stored().strip();
    for (int length = 0; length < text.length(); length += 7) {
      Files.writeString(folder.resolve("sweep.json"), text.substring(0, length));
      assertThatThrownBy(() -> Sweep.read(folder)).isInstanceOf(InputException.class);
    }
  }
}
