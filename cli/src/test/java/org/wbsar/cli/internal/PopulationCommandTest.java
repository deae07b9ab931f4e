package org.wbsar.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.wbsar.cli.internal.Invocation.wbsar;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PopulationCommandTest {
  @TempDir Path folder;

  @Test
  void frenchAdultsAreCalledAReconstructionAndGiveThePapersTable() throws Exception {
    JsonNode json = wbsar("population", "french-adults", "--coefficient", 0.77, "--json").json();
    assertThat(json.get("description").asText()).contains("reconstruction");
    assertThat(json.get("share_outside_calibrated_sizes").isNull()).isTrue();
    assertThat(json.at("/frontal/p95_w_kg").asDouble()).isCloseTo(9e-3, within(5e-5));
    assertThat(json.at("/side/p95_w_kg").asDouble()).isCloseTo(3.4e-3, within(5e-5));
    assertThat(json.at("/random/p95_w_kg").asDouble()).isCloseTo(7.7e-3, within(5e-5));
  }

  @Test
  void peopleAsMeasuredGiveTheirOwnPercentilesAndShareAboveTheLimit() throws Exception {
    // With k = 1 the frontal SARs are 0.0015 π² L / W²: 12.085, 7.311, 5.922 and 4.894 mW/kg.
    Path survey =
        Files.writeString(
            folder.resolve("survey.csv"),
            "id,a,b\n1,40,70\n2,40,90\n3,40,100\n4,40,110\n5,NA,80\n");
    Invocation run =
        wbsar(
            "population",
            survey,
            "--shoulder-column=a",
            "--waist-column=b",
            "--unit=cm",
            "--law=none",
            "--coefficient=1",
            "--power-density=12",
            "--percentiles=60",
            "--json");
    JsonNode frontal = run.json().get("frontal");
    assertThat(frontal.get("p95_w_kg").asDouble()).isCloseTo(12 * 0.012085, withinPercentage(0.02));
    assertThat(frontal.at("/percentiles/0/sar_w_kg").asDouble())
        .isCloseTo(12 * 0.007311, withinPercentage(0.02));
    assertThat(frontal.at("/icnirp/public/share_above").asDouble()).isCloseTo(0.5, within(0.002));
    assertThat(frontal.at("/icnirp/occupational/share_above").asDouble(-1)).isZero();
    assertThat(frontal.at("/icnirp/occupational/share_above_at_reference_level").asDouble())
        .isCloseTo(0.25, within(0.002));
    assertThat(run.json().at("/survey/dropped_rows").asInt()).isEqualTo(1);
    assertThat(run.err()).contains("dropped 1 of 5", "says little about the tails");
  }

  @Test
  void aPercentileIsExtrapolatedWhenThePeopleBeyondItAreOutsideTheCalibration() throws Exception {
    Invocation run = wbsar("population", "french-adults", "--samples=2e4", "--json");
    JsonNode json = run.json();

    assertThat(json.get("extrapolated").asBoolean(true)).isFalse();
    assertThat(json.at("/frontal/p95_share_outside_calibrated_sizes").asDouble())
        .isGreaterThan(0.99);
    assertThat(json.at("/frontal/percentiles").findValuesAsText("extrapolated"))
        .containsExactly("false", "false", "true", "true");
    assertThat(
            json.at("/frontal/icnirp/public/share_above_at_reference_level_extrapolated")
                .asBoolean())
        .isTrue();
    assertThat(run.err()).contains("percentiles 95, 99 are extrapolated", "100 % (frontal)");
    assertThat(wbsar("population", "french-adults", "--samples=2e4").out())
        .contains("with * is extrapolated")
        .containsPattern("percentile 95 +[\\d.]+ ± [\\d.]+ \\*")
        .doesNotContainPattern("percentile 50.*\\*");
  }

  @ParameterizedTest
  @CsvSource({"--frequency=2100MHz,false", "--frequency=3500MHz,true", "--polarization=H,true"})
  void peopleOfTheCalibratedSizesAreExtrapolatedOnlyUnderAnotherWave(
      String wave, boolean extrapolated) throws Exception {
    JsonNode json =
        wbsar("population", "ansur-ii-male", "--calibration=paper", "--samples=2e3", wave, "--json")
            .json();
    assertThat(json.at("/frontal/p95_extrapolated").toString()).isEqualTo("" + extrapolated);
  }

  @Test
  void warnsOfChildrenOfDeepWaistsAndOfThinTails() throws Exception {
    Path survey =
        Files.writeString(
            folder.resolve("children.csv"), "shoulder_cm,waist_cm\n25,52\n26,56\n24,54\n25,85\n");
    assertThat(wbsar("population", survey, "--calibration=paper", "--samples=500").err())
        .contains("body size outside", "larger than the shoulder width", "beyond percentile 99");
  }

  @ParameterizedTest
  @CsvSource({
    "martians,french-adults",
    "ansur-ii --samples 0,from 1 to",
    "ansur-ii --samples 2.5,whole number",
    "ansur-ii --percentiles 100,between 0 and 100",
    "ansur-ii --law none,fitted law",
    "ansur-ii --scatter,scatter of k is not known"
  })
  void mistakesAreRefusedWithTheirCause(String arguments, String cause) {
    Invocation run = wbsar((Object[]) ("population --coefficient 1 " + arguments).split(" "));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(cause);
  }
}
