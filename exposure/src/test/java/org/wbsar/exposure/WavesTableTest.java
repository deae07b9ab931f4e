package org.wbsar.exposure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wbsar.inputs.InputException;
import org.wbsar.solver.PlaneWave;
import org.wbsar.solver.Polarization;

/** In these tables a tilde ends a line. */
class WavesTableTest {
  private static final String HEADER =
      "azimuth_deg,elevation_deg,polarization,power_density_w_m2,phase_deg";

  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        HEADER + "~90,30,H,10,45|",
        HEADER + "~0,0,V,0,0~90,30,H,10,45|",
        "Azimuth (°);Elevation (°);Pol.;Field strength (V/m);Phase (°)~90;30;horizontal;61,3784;45|",
        "az,el,pol,E_peak (V/m),phase~90,30,h,86.8021,45|",
        "azimuth_rad,zenith_rad,polarization,S (mW/cm2),phase_rad~1.5708,1.0472,H,1,0.7854|",
        "phi_r,theta_r,polarization,power_density_dbm_m2,phase_deg~1.5707964,1.0471976,H,40,45|",
        "azimuth,elevation,pol,strength,phase~1.5708 rad,30°,H,10 W/m²,45 deg|",
        "azimuth_deg,theta_deg,pol,power_density_w_m2,phase_deg~90,60,H,10,45|polar angle",
        "phi,elevation,pol,power_density_w_m2,phase_deg~90,30,H,10,45|phi is read as the azimuth",
        "azimuth,elevation,pol,amplitude_v_m,phase~90,30,H,61.3784,45|is read as RMS",
        HEADER + ",delay_ns,theta_t~90,30,H,10,45,12,1|not using the columns delay_ns, theta_t",
        "# traced at 3.5 GHz~" + HEADER + "~90,30,H,10,45|3.5 GHz', but the waves are taken at 2100"
      })
  void everySpellingGivesTheSameWave(String lines, String warning) throws IOException {
    Waves waves = read(lines, null);
    assertThat(waves.waves()).hasSize(1);
    assertThat(waves.powerDensityWM2()).isCloseTo(10, within(1e-4));
    assertThat(waves.waves().get(0))
        .isEqualTo(
            new Waves.Wave(
                new PlaneWave(2.1e9, Polarization.H, 30, 90, waves.powerDensityWM2()), 45));
    if (warning == null) {
      assertThat(warnings).isEmpty();
    } else {
      assertThat(warnings).singleElement().asString().contains("waves.csv", warning);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "''|is empty",
        HEADER + "|has no wave",
        HEADER + "~0,0,V,0,0|is 0 in every row",
        HEADER + ",frequency_mhz~0,0,V,1,0,900~9,0,V,1,0,1800|line 3: the table mixes frequencies",
        HEADER + ",frequency~0,0,V,1,0,900|unit of frequency is not known",
        HEADER + "~0,120,V,1,0|If it is a polar angle",
        HEADER + "~0,0,RHCP,1,0|V or H",
        HEADER + "~0,0,V,1,|phase_deg has no value",
        "azimuth,elevation,field_strength_v_m~0,0,-3|must not be negative",
        "azimuth,elevation,power_density_w_m2~1.57,0.3,1~3.14,0,1|azimuth look like radians",
        "azimuth,theta,power_density_w_m2~90,1.5708,1|theta look like radians",
        "azimuth,phase,power_density_w_m2~90,3.14,1|phase look like radians",
        "azimuth,theta,power_density_w_m2~90,-20,1|a polar angle runs from 0°",
        "azimuth,tilt_deg,power_density_w_m2~90,20,1|what tilt_deg measures is not known",
        "phi_t,theta_t,power_density_w_m2~1,1,1|no column azimuth_deg",
        "azimuth,path_gain_db~0,-80|no column says how strong",
        "azimuth,E_real (V/m),E_imag (V/m)~0,1,1|no column says how strong"
      })
  void whatCouldBeMisreadIsRefused(String lines, String cause) {
    assertThatThrownBy(() -> read(lines, null))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("waves.csv", cause);
  }

  @Test
  void theTablesFrequencyServesAndMustAgreeWithOneGiven() throws IOException {
    String lines = HEADER + ",f_ghz~0,0,V,1,0,0.9";
    assertThat(read(lines, null)).isEqualTo(read(lines, 9e8));
    assertThat(read(HEADER + "~0,0,V,1,0", 9e8).frequencyHz()).isEqualTo(9e8);
    assertThatThrownBy(() -> read(lines, 2.1e9)).hasMessageContainingAll("900 MHz", "2100 MHz");
  }

  @Test
  void whatIsAssumedOrDoubtfulIsSaid() throws IOException {
    read("azimuth_deg,power_density_w_m2~0,1~3.1416,1", null);
    assertThat(String.join(" ", warnings))
        .contains("look like radians", "elevation 0°, polarisation V, phase 0°");
  }

  private Waves read(String lines, Double frequencyHz) throws IOException {
    Path file = Files.writeString(folder.resolve("waves.csv"), lines.replace('~', '\n'));
    return WavesTable.read(file, frequencyHz, warnings::add);
  }
}
