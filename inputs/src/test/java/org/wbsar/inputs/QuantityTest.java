package org.wbsar.inputs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class QuantityTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2mm|0.002",
        "0.42 m|0.42",
        "42CM|0.42",
        "500µm|0.0005",
        "2,5mm|0.0025",
        "10in|0.254",
        "2e-3m|0.002"
      })
  void lengthsComeOutInMetresExactly(String text, double metres) {
    assertThat(Quantity.lengthM(text)).isEqualTo(metres);
  }

  @ParameterizedTest
  @ValueSource(strings = {"2100MHz", "2.1GHz", "2.1 ghz", "2.1e9", "2100000kHz", "2,1GHz"})
  void frequenciesComeOutInHertzExactly(String text) {
    assertThat(Quantity.frequencyHz(text)).isEqualTo(2.1e9);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2", "0.5", "", "mm", "-2mm", "0mm", "2GHz", "NaN", "1e999m", "2,100mm", "1.2.3mm"
      })
  void aLengthThatIsNotClearIsRefused(String text) {
    assertThatThrownBy(() -> Quantity.lengthM(text)).isInstanceOf(InputException.class);
  }

  @Test
  void aBareFrequencyIsRefusedWithItsLikelyUnit() {
    assertThatThrownBy(() -> Quantity.frequencyHz("2100")).hasMessageContaining("2100MHz");
    assertThatThrownBy(() -> Quantity.frequencyHz("2.1")).hasMessageContaining("2.1GHz");
  }

  @Test
  void aBareLengthIsInMetresOnlyWhereNothingElseIsPlausible() {
    assertThat(Quantity.lengthM("0.42", "width", 0.05, 1)).isEqualTo(0.42);
    assertThatThrownBy(() -> Quantity.lengthM("42", "width", 0.05, 1)).hasMessageContaining("unit");
    assertThatThrownBy(() -> Quantity.lengthM("0.05", "voxel", 1e-5, 0.1))
        .hasMessageContaining("unit");
    assertThatThrownBy(() -> Quantity.lengthM("2m", "voxel", 1e-5, 0.1))
        .hasMessageContaining("A voxel of 2m is not plausible");
  }

  @Test
  void exposuresTakeTheirUsualUnits() {
    assertThat(Quantity.powerDensityWPerM2("1mW/cm²")).isEqualTo(10);
    assertThat(Quantity.powerDensityWPerM2("2 W/m^2")).isEqualTo(2);
    assertThat(Quantity.fieldStrengthVPerM("61V/m")).isEqualTo(61);
    assertThat(Quantity.degrees("−20°")).isEqualTo(-20);
  }

  @Test
  void massesAgesSharesAndGapsTakeTheirUsualUnits() {
    assertThat(Quantity.massKg("19")).isEqualTo(Quantity.massKg("19000 g")).isEqualTo(19);
    assertThat(Quantity.massKg("100lb")).isEqualTo(45.359237);
    assertThat(Quantity.ageYears("18 months")).isCloseTo(1.5, within(1e-12));
    assertThat(Quantity.share("2%")).isEqualTo(Quantity.share("0.02")).isEqualTo(0.02);
    assertThat(Quantity.gapM("0")).isZero();
    assertThat(Quantity.gapM("2cm")).isEqualTo(0.02);
    assertThatThrownBy(() -> Quantity.share("2")).hasMessageContaining("write 2%");
    assertThatThrownBy(() -> Quantity.share("100%")).hasMessageContaining("under 100");
    assertThatThrownBy(() -> Quantity.gapM("2")).hasMessageContaining("needs a unit");
    assertThatThrownBy(() -> Quantity.massKg("19m")).hasMessageContaining("kg, g or lb");
  }

  @Test
  void aLogarithmicRangeHasEqualRatiosAndItsEndsAsTyped() {
    assertThat(Quantity.list("30MHz:3GHz:log5", Quantity::frequencyHz))
        .containsExactly(3e7, 94.87e6, 3e8, 948.7e6, 3e9);
    assertThat(Quantity.list("1:4GHz:log3", Quantity::frequencyHz)).containsExactly(1e9, 2e9, 4e9);
    assertThatThrownBy(() -> Quantity.list("0:90:log5", Quantity::degrees))
        .hasMessageContaining("positive ends");
  }

  @Test
  void rangesIncludeTheirEndWithoutRoundingError() {
    assertThat(Quantity.list("0:350:10", Quantity::degrees)).hasSize(36).endsWith(350.0);
    assertThat(Quantity.list("0:0.3:0.1", Quantity::degrees)).containsExactly(0.0, 0.1, 0.2, 0.3);
    assertThat(Quantity.list("90:-90:-90, 45, -0", Quantity::degrees))
        .containsExactly(90.0, 0.0, -90.0, 45.0);
    assertThat(Quantity.list("900:2100:600MHz", Quantity::frequencyHz))
        .containsExactly(9e8, 1.5e9, 2.1e9);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "1,,2", "0:10", "0:10:0", "10:0:1", "0:10:350", "0:1:1e-9", "a:b:c"})
  void aListThatIsNotClearIsRefused(String text) {
    assertThatThrownBy(() -> Quantity.list(text, Quantity::degrees))
        .isInstanceOf(InputException.class);
  }

  @Test
  void aDecimalCommaIsNotTakenForTwoFrequencies() {
    assertThatThrownBy(() -> Quantity.list("2,1GHz", Quantity::frequencyHz))
        .hasMessageContaining("needs a unit");
  }
}
