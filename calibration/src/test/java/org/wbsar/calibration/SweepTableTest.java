package org.wbsar.calibration;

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
import org.wbsar.solver.Scheme;

class SweepTableTest {
  private static final SweepTable.Given MEASURES =
      new SweepTable.Given(0.4, 0.25, null, null, null);

  @TempDir Path folder;
  private final List<String> notes = new ArrayList<>();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "azimuth_deg,whole_body_sar_w_kg/0,0.0048/90,0.003",
        "My solver/Azimuth (°);Whole-body SAR (mW per kg)/0;4,8/90;3",
        "azimuth,sar_w_kg,Power density [mW cm²]/0,0.048,1/90,0.06,2",
        "azimuth_deg,whole_body_sar_w_kg,converged/0,0.0048,true/45,1e-4,false/60,NA,true/90,0.003,1"
      })
  void tablesInOtherSpellingsGiveTheSameCoefficient(String lines) throws IOException {
    SurfaceFit fit =
        Calibration.fit(read(lines.replace(" per ", " "), MEASURES)).main().ellipsoid();
    assertThat(fit.samples()).isEqualTo(2);
    assertThat(fit.coefficient()).isCloseTo(0.8, within(1e-12));
    assertThat(notes).singleElement().asString().contains("2100 MHz");
  }

  /** Every table has a frontal ratio of 0.8. A slash ends a line, and a backslash is a slash. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "azimuth_deg,E_rms (V\\m),sar_w_kg/0,41,0.021418|",
        "azimuth_deg,E peak [V\\m],sar_w_kg/0,57.983,0.021418|",
        "azimuth_deg,Einc (dBµV\\m rms),sar_w_kg/0,152.2557,0.021418|",
        "azimuth_deg,H_rms (A\\m),sar_w_kg/0,0.108831,0.021418|",
        "azimuth_deg,S_inc (W\\m2),sar_w_kg/0,10,0.048|",
        "azimuth_deg,S (µW\\cm²),sar_w_kg/0,1000,0.048|",
        "azimuth_deg,drive (mW\\cm2),sar_w_kg/0,1,0.048/180,1,0.048|",
        "azimuth,level,frequency,SAR/0°,10 W\\m2,2.1 GHz,48 mW\\kg|",
        "zenith_rad,azimuth_rad,sar_w_kg/1.571,3.142,0.0048/0.785,0,0.002|",
        ",azimuth,sar_w_kg,ground,exposure,empty/0,0,0.0048,no,plane wave,|",
        "# 2.1 GHz, 1 W\\m², V-pol, no ground plane/azimuth,sar_w_kg/0,0.0048|",
        "azimuth_deg,E (V\\m),sar_w_kg/0,41,0.021418|E (V/m) does not say whether it is RMS",
        "theta,azimuth_deg,sar_w_kg/90,0,0.0048/30,0,0.002|theta is read as the polar angle",
        "theta,azimuth_deg,sar_w_kg/0,0,0.0048|not using the column theta",
        "azimuth,sar_w_kg/0,0.0048/1.5708,0.003|look like radians, and are read so",
        "azimuth,sar_w_kg,S_ab (W\\m2),posture/0,0.0048,0.6,sitting|columns S_ab (W/m2), posture",
        "azimuth,sar_w_kg,E_max (V\\m)/0,0.0048,9/90,0.003,7|not using the column E_max",
        "azimuth,sar_w_kg,converged/0,0.0048,maybe|not using the column converged",
        "azimuth,sar_w_kg,ground/0,0.0048,wet soil|not using the column ground",
        "azimuth,sar_w_kg,ground/0,0.0048,0/0,0.02,1|1 of the 2 rows are left out. Line 3",
        "Duke at 900 MHz/azimuth,sar_w_kg/0,0.0048|900 MHz', but the table is taken at 2100 MHz",
        "# E = 61 V\\m/azimuth,sar_w_kg/0,0.0048|taken at 1.000 W/m²",
        "# H-pol/azimuth,sar_w_kg/0,0.0048|taken at polarisation V",
        "azimuth,sar_w_kg/0,0.0048/# grounded|one plane wave in free space"
      })
  void whatBearsOnTheCoefficientIsUsedOrNamed(String lines, String warning) throws IOException {
    Calibration calibration = Calibration.fit(read(lines, MEASURES));
    assertThat(calibration.main().ellipsoid().coefficient()).isCloseTo(0.8, within(1e-4));
    if (warning == null) {
      assertThat(calibration.sweepWarnings()).isEmpty();
    } else {
      assertThat(calibration.sweepWarnings()).singleElement().asString().contains(warning);
    }
  }

  @Test
  void aTableNamesItsScheme() throws IOException {
    assertThat(Calibration.fit(read("azimuth,sar_w_kg,scheme/0,0.0048,Refined", MEASURES)).scheme())
        .isEqualTo(Scheme.REFINED);
  }

  @Test
  void oneTableMayHoldSeveralBodiesAndWaves() throws IOException {
    Calibration calibration =
        Calibration.fit(
            read(
                "body,shoulder_width_cm,waist_depth_mm,mass_kg,frequency_ghz,polarisation,"
                    + "azimuth_deg,whole_body_sar_mw_kg,shadow_area_m2"
                    + "/Duke,40,250,80,0.9,v,0,4.8,0.5/Duke,,,,0.9,H,0,3,0.5/Ella,35,200,60,0.9,V,0,6.75,",
                new SweepTable.Given(null, null, null, null, null)));
    assertThat(calibration.fits()).extracting(Fit::label).containsExactly("900 MHz V", "900 MHz H");
    List<BodyFit> bodies = calibration.main().bodies();
    assertThat(bodies.get(0).shadow().coefficient()).isCloseTo(0.768, within(1e-12));
    assertThat(bodies.get(1).ellipsoid().coefficient()).isCloseTo(0.9, within(1e-12));
    assertThat(calibration.main().shadow()).isNull();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "azimuth_deg,whole_body_sar_w_kg/0,4.8|whole_body_sar_mw_kg",
        "azimuth_deg,whole_body_sar_w_kg/0,0.004/10,-0.004|line 3: The SAR must be positive",
        "azimuth_deg,whole_body_sar/0,0.004|unit of whole_body_sar is not known",
        "azimuth_grad,whole_body_sar_w_kg/0,0.004|unit of azimuth_grad",
        "azimuth_rad,whole_body_sar_w_kg/90,0.004|too large to be radians",
        "azimuth,sar_w_kg,ground/0,0.004,PEC|solved on the ground",
        "azimuth,sar_w_kg,grounded/0,0.004,TRUE|solved on the ground",
        "azimuth,sar_w_kg,ground_gap_m/0,0.004,0|solved on the ground",
        "azimuth_deg,sar_w_kg,exposure/,0.004,diffuse|in a diffuse field",
        "azimuth,sar_w_kg,n_waves/0,0.004,12|many waves at once",
        "azimuth,sar_w_kg,scheme/0,0.004,standard/9,0.004,refined|does not mix schemes",
        "azimuth_deg,whole_body_sar_w_kg,frequency/0,0.004,900|frequency_mhz",
        "azimuth_deg,whole_body_sar_w_kg,freq/0,0.004,900|unit of freq is not known",
        "azimuth_deg,whole_body_sar_w_kg,elev_gon/0,0.004,1|unit of elev_gon is not known",
        "azimuth,sar_w_kg,body,shoulder_width_m,waist_depth_m/0,.004,a,.4,.2/0,.005,b,.3,.2|one body",
        "azimuth_deg,whole_body_sar_w_kg,frequency_hz/0,0.004,900|not a radio frequency",
        "azimuth_deg,whole_body_sar_w_kg,polarization/0,0.004,TE|V or H",
        "azimuth_deg,whole_body_sar_w_kg,mass_kg/0,0.004,70/9,0.004,80|mass_kg changes",
        "azimuth_deg,whole_body_sar_w_kg,body/0,0.004,a/0,0.005,b|its own measures",
        "azimuth_deg,whole_body_sar_w_kg/0,/90,|no usable row",
        "azimuth_deg,whole_body_sar_w_kg|no rows"
      })
  void whatWouldGiveAWrongCoefficientIsRefused(String lines, String cause) {
    assertThatThrownBy(() -> read(lines, MEASURES))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("other.csv", cause);
  }

  private List<SolvedBody> read(String lines, SweepTable.Given given) throws IOException {
    Path file =
        Files.writeString(folder.resolve("other.csv"), lines.replace('/', '\n').replace('\\', '/'));
    return SweepTable.read(file, given, notes::add);
  }
}
