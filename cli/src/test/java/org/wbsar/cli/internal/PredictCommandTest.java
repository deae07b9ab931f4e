package org.wbsar.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PredictCommandTest {
  private static final String ADULT = "--shoulder-width 0.4m --waist-depth 25cm ";

  @Test
  void paperPresetGivesTheFormulaAndItsShareOfTheLimit() throws Exception {
    Invocation run = predict(ADULT + "--calibration paper --json");
    JsonNode json = run.json();
    assertThat(json.get("whole_body_sar_w_kg").asDouble()).isCloseTo(0.0045, within(1e-12));
    assertThat(json.get("coefficient").asDouble()).isEqualTo(0.75);
    assertThat(json.at("/icnirp/public/share_of_restriction_at_reference_level").asDouble())
        .isCloseTo(0.5625, within(1e-12));
    assertThat(run.err()).isEmpty();
  }

  @Test
  void aWeakFieldIsNotNoShareOfTheLimit() {
    assertThat(predict(ADULT + "--calibration paper --field-strength 0.5").out())
        .contains("public: 0.0037 % of the 0.08 W/kg");
  }

  @Test
  void fieldStrengthIsRms() throws Exception {
    JsonNode json = predict(ADULT + "--coefficient 1 --field-strength 61.4V/m --json").json();
    assertThat(json.get("power_density_w_m2").asDouble()).isCloseTo(10.007, within(1e-3));
    assertThat(json.get("whole_body_sar_w_kg").asDouble()).isCloseTo(0.06004, within(1e-5));
  }

  @ParameterizedTest
  @CsvSource({
    ADULT + "--frequency 900MHz,outside the paper's calibration",
    ADULT + "--polarization H,H polarisation",
    "--shoulder-width 25cm --waist-size 55cm,body size",
    "--shoulder-width 35cm --waist-size 130cm,larger than the shoulder width"
  })
  void warnsOutsideWhatTheCalibrationCovers(String arguments, String warning) {
    Invocation run = predict(arguments + " --calibration paper");
    assertThat(run.status()).isZero();
    assertThat(run.err()).contains(warning);
    assertThat(run.out()).contains("calibration 'paper'");
    assertThat(run.out().contains("extrapolated")).isEqualTo(!warning.startsWith("larger"));
  }

  @ParameterizedTest
  @CsvSource({
    "--shoulder-width 0.4m,--waist-depth or --waist-size",
    ADULT + "--waist-size 1m,not both",
    "--shoulder-width 40 --waist-depth 25cm,needs a unit",
    "--shoulder-width 40m --waist-depth 25cm,not plausible",
    ADULT + "--coefficient 0,above 0",
    ADULT + "--coefficient 1 --calibration paper,not both",
    ADULT + "--power-density 1 --field-strength 3,not both",
    ADULT + "--calibration absent.json,no calibration file"
  })
  void mistakesAreRefusedWithTheirCause(String arguments, String cause) {
    Invocation run = predict(arguments);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(cause);
  }

  private static Invocation predict(String arguments) {
    return Invocation.wbsar((Object[]) ("predict " + arguments).split(" "));
  }
}
