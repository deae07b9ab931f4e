package org.wbsar.surrogate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wbsar.inputs.InputException;
import org.wbsar.surrogate.internal.SizeModelJson;
import org.wbsar.surrogate.internal.SizeModelJson.Solve;

class SizeModelTest {
  /** Its c is 0.25 (f / 2 GHz)^−0.5 from the front, and half of that from the side. */
  static final SizeModel SIMPLE =
      SizeModel.fromJson(
          new SizeModelJson(
                  SizeModelJson.FORMAT,
                  1,
                  "made up",
                  "refined",
                  Map.of("1", Math.log(0.25), "x", -0.5, "s", Math.log(0.5)),
                  Map.of("frontal", 0.05, "side", 0.05),
                  0,
                  List.of(),
                  List.of(
                      new Solve("a", "a", 0.9, 13, 1e9, 0.0, 1, 1),
                      new Solve("b", "b", 1.8, 55, 2e9, 0.0, 1, 1),
                      new Solve("c", "c", 1.8, 150, 4e9, 90.0, 1, 1)))
              .text());

  /** DuBois's area of 1.80 m and 80 kg is 1.996 m². */
  private static final double ADULT_WKG = 0.25 * 1.9964 / 80;

  @Test
  void theFormulaIsTheCoefficientTimesSkinAreaOverMass() {
    Estimate front = SIMPLE.planeWave(1.8, 80, 2e9, 0);
    assertThat(front.value()).isCloseTo(ADULT_WKG, withinPercentage(0.01));
    assertThat(front.high()).isCloseTo(1.1030 * ADULT_WKG, withinPercentage(0.01));
    assertThat(front.low()).isCloseTo(ADULT_WKG / 1.1030, withinPercentage(0.01));
    assertThat(front.extrapolated()).isFalse();
    assertThat(SIMPLE.planeWave(1.8, 80, 4e9, -90).value())
        .isCloseTo(ADULT_WKG / 2 / Math.sqrt(2), withinPercentage(0.01));
  }

  @Test
  void beyondItsFrequenciesItHoldsTheNearestAndSaysSo() {
    Estimate low = SIMPLE.planeWave(1.8, 80, 70e6, 0);
    assertThat(low.value()).isEqualTo(SIMPLE.planeWave(1.8, 80, 1e9, 0).value());
    assertThat(low.extrapolated()).isTrue();
    assertThat(SIMPLE.warnings(1.8, 80, 70e6)).singleElement().asString().contains("resonance");
  }

  @Test
  void aHeavyToddlerIsOutsideThoughHeightAndIndexAreEachInRange() {
    assertThat(SIMPLE.planeWave(0.95, 30, 2e9, 0).extrapolated()).isTrue();
    assertThat(SIMPLE.warnings(0.95, 30, 2e9)).singleElement().asString().contains("33.2");
    assertThat(SIMPLE.warnings(0.95, 14.5, 2e9)).isEmpty();
  }

  @Test
  void whatItCannotKnowIsRefused() {
    assertThatThrownBy(() -> SIMPLE.diffuse(1.8, 80, 2e9)).hasMessageContaining("diffuse");
    assertThatThrownBy(() -> SIMPLE.planeWave(180, 80, 2e9, 0)).hasMessageContaining("No person");
    assertThatThrownBy(() -> SIMPLE.planeWave(1.8, 80, Double.NaN, 0))
        .isInstanceOf(InputException.class);
  }

  @ParameterizedTest
  @CsvSource({
    "'\"format_version\" : 1','\"format_version\" : 2',newer wbsar",
    "'\"x\" :','\"y\" :',damaged",
    "'\"solves\"','\"rows\"',damaged",
    "'\"source\"','\"fits\"',the paper's k"
  })
  void aChangedFileIsRefusedWithItsCause(String old, String changed, String cause) {
    assertThatThrownBy(() -> SizeModel.fromJson(SIMPLE.toJson().replace(old, changed)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  /** The Virtual Family's highest SARs at 2140 MHz, which the fit has not seen, are ±12 %. */
  @ParameterizedTest
  @CsvSource({
    "1.774,72.4,6.21e-3",
    "1.63,58.7,6.60e-3",
    "1.363,29.9,9.76e-3",
    "1.157,17.4,11.61e-3"
  })
  void theShippedIntervalMeetsThePublishedOne(double heightM, double massKg, double publishedWKg) {
    Estimate ours = SizeModel.shipped().planeWave(heightM, massKg, 2140e6, 0);
    assertThat(ours.extrapolated()).isFalse();
    assertThat(ours.low()).isLessThan(1.12 * publishedWKg);
    assertThat(ours.high()).isGreaterThan(0.88 * publishedWKg);
  }
}
