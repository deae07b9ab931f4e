package org.wbsar.inputs.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class UnitTest {
  @ParameterizedTest
  @EnumSource(Unit.class)
  void noTwoUnitsShareASymbol(Unit unit) {
    assertThat(Unit.named(unit.symbol())).isSameAs(unit);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "E_rms (V/m)|e rms|V_M",
        "Erms [V m-1]|e rms|V_M",
        "E inc (mV/m, peak)|e inc peak|MV_M",
        "E_m (V/m)|e m|V_M",
        "E dB(µV/m)|e|DBUV_M",
        "S_inc [W·m⁻²]|s inc|W_M2",
        "S (µW/cm^2)|s|UW_CM2",
        "sar_mw_per_kg|sar|MW_KG",
        "SAR (W kg⁻¹)|sar|W_KG",
        "waistCm|waist|CM",
        "Azimuth (°)|azimuth|DEG",
        "theta_r|theta r|"
      })
  void aHeadingEndsInItsUnit(String name, String words, Unit unit) {
    assertThat(String.join(" ", Heading.of(name).words())).isEqualTo(words);
    assertThat(Heading.of(name).unit()).isEqualTo(unit);
  }

  @ParameterizedTest
  @CsvSource({"dBm/m2,40,10", "dBW/m2,-10,0.1", "dBuV/m,140,10", "dBV/m,20,10", "mW/cm2,1,10"})
  void decibelsCountPowerByTensAndFieldsByTwenties(String unit, double value, double base) {
    assertThat(Unit.named(unit).toBase(value)).isCloseTo(base, withinPercentage(1e-9));
  }

  @Test
  void aTitleGivesTheValuesOfOneKind() {
    assertThat(Unit.valuesIn("2mm, 900 MHz, 2,45GHz, 1,800 MHz, f=7e8Hz", Unit.Kind.FREQUENCY))
        .containsExactly(9e8, 2.45e9, 1.8e9, 7e8);
    assertThat(Unit.valuesIn("S = 10 W/m², 2 mm", Unit.Kind.POWER_DENSITY)).containsExactly(10.0);
  }
}
