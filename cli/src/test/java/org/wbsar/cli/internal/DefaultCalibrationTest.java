package org.wbsar.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wbsar.calibration.Calibration;
import org.wbsar.calibration.Sample;

class DefaultCalibrationTest {
  private static final String PREDICT = "predict --shoulder-width 40cm --waist-size 90cm";
  private static final Calibration SHIPPED = Calibration.shipped();
  private static final List<Sample> SOLVES = SHIPPED.main().bodies().get(0).samples();

  @ParameterizedTest
  @CsvSource({"0,4.523", "30,4.239", "60,3.455", "90,2.711", "180,4.063"})
  void itsSolvesAreThoseOfAnIndependentSolver(int azimuthDeg, double sarMwKg) {
    Sample solve = SOLVES.get(azimuthDeg / 10);
    assertThat(solve.azimuthDeg()).isEqualTo(azimuthDeg);
    assertThat(1e3 * solve.wholeBodySarWKg()).isCloseTo(sarMwKg, withinPercentage(0.5));
  }

  @Test
  void itsRatiosAreThoseOfThatSolverOnTwelveAzimuths() {
    List<Sample> twelve = SOLVES.stream().filter(each -> each.azimuthDeg() % 30 == 0).toList();
    assertThat(twelve.stream().mapToDouble(Sample::ellipsoidRatio).sum() / 12)
        .isCloseTo(0.833, withinPercentage(0.5));
    assertThat(twelve.stream().mapToDouble(Sample::shadowRatio).sum() / 12)
        .isCloseTo(0.710, withinPercentage(0.5));
  }

  @ParameterizedTest
  @ValueSource(strings = {PREDICT, "population french-adults"})
  void itIsUsedAndNamedWhereNoneIsGiven(String command) throws Exception {
    assertThat(json(command).get("coefficient").asDouble())
        .isEqualTo(SHIPPED.main().ellipsoid().coefficient());
    Invocation run = run(command);
    assertThat(run.out()).contains("calibration 'default': AustinMan, 2100 MHz V, 36 solves");
    assertThat(run.err().lines()).hasSize(command.equals(PREDICT) ? 0 : 1);
  }

  @Test
  void aFrequencyBetweenTwoFitsGetsTheirMeanAndNoWarning() throws Exception {
    JsonNode between = json(PREDICT + " --frequency 1150MHz");
    assertThat(k("900MHz")).isNotEqualTo(k("1400MHz"));
    assertThat(between.get("coefficient").asDouble())
        .isCloseTo((k("900MHz") + k("1400MHz")) / 2, within(1e-12));
    assertThat(between.get("warnings")).isEmpty();
  }

  @Test
  void aFrequencyBeyondTheFitsGetsTheNearestAndAWarning() throws Exception {
    JsonNode beyond = json(PREDICT + " --frequency 3.5GHz");
    assertThat(beyond.get("coefficient").asDouble()).isEqualTo(k("2400MHz"));
    assertThat(beyond.get("warnings").toString()).contains("outside");
  }

  private static double k(String frequency) throws Exception {
    return json(PREDICT + " --frequency " + frequency).get("coefficient").asDouble();
  }

  private static JsonNode json(String command) throws Exception {
    return run(command + " --json").json();
  }

  private static Invocation run(String command) {
    return Invocation.wbsar((Object[]) command.split(" "));
  }
}
