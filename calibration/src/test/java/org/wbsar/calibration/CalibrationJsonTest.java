package org.wbsar.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wbsar.inputs.InputException;
import org.wbsar.solver.Polarization;
import org.wbsar.solver.Scheme;

class CalibrationJsonTest {
  /** Written by the first release. It is never to be written again. */
  private static final Path VERSION_1 =
      Path.of("src/test/resources/org/wbsar/calibration/calibration-v1.json");

  @TempDir Path folder;

  static Calibration example() {
    return Calibration.fit(
        List.of(
            Synthetic.body("first", 2100, 90, deg -> 0.8 + deg / 9000),
            Synthetic.body("second", 2100, 360, deg -> 0.9)));
  }

  @Test
  void whatIsWrittenIsReadBack() throws IOException {
    Path file = folder.resolve("calibration.json");
    example().write(file);
    assertThat(Calibration.read(file)).isEqualTo(example());
  }

  @Test
  void versionOneStillOpens() {
    Fit fit = Calibration.read(VERSION_1).main();
    assertThat(fit.ellipsoid().coefficient()).isCloseTo(0.832, within(1e-12));
    assertThat(fit.bodies().get(1).samples().get(0).wholeBodySarWKg())
        .isCloseTo(0.0054, within(1e-12));
    assertThat(fit.leaveOneOut()).hasSize(2);
  }

  @Test
  void versionOneIsOfTheStandardSchemeAndGetsTheTestForDependentRatios() {
    Calibration old = Calibration.read(VERSION_1);
    assertThat(old.scheme()).isEqualTo(Scheme.STANDARD);
    assertThat(old.main().ellipsoid().normality().pValue())
        .isEqualTo(example().main().ellipsoid().normality().pValue())
        .isNotEqualTo(old.main().ellipsoid().normality().lillieforsPValue());
  }

  @Test
  void everyValueOfVersionOneIsWrittenAgain() throws IOException {
    var json = new ObjectMapper();
    var written = (ObjectNode) json.readTree(Calibration.read(VERSION_1).toJson());
    written.remove(List.of("scheme", "interval_covers", "normality_p_value"));
    written.findValues("normality").stream()
        .filter(JsonNode::isObject)
        .forEach(test -> ((ObjectNode) test).remove("normality_p_value"));
    assertThat(written).isEqualTo(json.readTree(VERSION_1.toFile()));
  }

  @Test
  void theSchemeIsStoredAndNamedWithTheCoefficient() throws IOException {
    Path file = folder.resolve("calibration.json");
    new Calibration(example().fits(), List.of(), List.of(), Scheme.REFINED).write(file);
    assertThat(Calibration.read(file).coefficient(2.1e9, Polarization.V, warning -> {}).source())
        .endsWith("refined scheme");
  }

  @Test
  void anEditedSummaryIsWarnedOf() throws IOException {
    String text = Files.readString(VERSION_1).replaceFirst("2\\.1E9", "9e8");
    Calibration edited = Calibration.read(Files.writeString(folder.resolve("c.json"), text));
    assertThat(edited.sweepWarnings())
        .singleElement()
        .asString()
        .contains("edited", "frequency_hz");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "\"format_version\": 1|\"format_version\": 2|from a newer wbsar",
        "\"samples\": 5|\"scheme\": \"exact\"|scheme 'exact' is not known",
        "wbsar calibration|wbsar sweep|is not a calibration",
        "\"coefficient\": [0-9.]+|\"coefficient\": 0.5|was edited",
        "\"waist_depth_m\": [0-9.]+|\"waist_depth_m\": -1|fits/0/bodies/0/body/ellipsoid",
        "\"bodies\"|\"corpses\"|missing or impossible",
        "\"name\": \"first\"|\"name\": null|missing or impossible",
        "(?s)\"samples\": \\[.*|\"samples\": [|not whole JSON",
        "(?s).*|''|is not a calibration"
      })
  void newerOrDamagedFileIsRefusedWithTheCause(String pattern, String replacement, String cause)
      throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("c.json"),
            Files.readString(VERSION_1).replaceFirst(pattern, replacement));
    assertThatThrownBy(() -> Calibration.read(file))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("c.json", cause);
  }

  @Test
  void damageAnywhereGivesOnlyAnInputError() throws IOException {
    byte[] whole = Files.readAllBytes(VERSION_1);
    var random = new Random(2);
    int refused = 0;
    for (int trial = 0; trial < 400; trial++) {
      byte[] damaged = whole.clone();
      damaged[random.nextInt(trial % 4 == 0 ? 4 : whole.length)] = (byte) (trial % 128);
      try {
        Calibration.read(Files.write(folder.resolve("c.json"), damaged));
      } catch (InputException e) {
        refused++;
      }
    }
    assertThat(refused).isGreaterThan(200);
  }
}
