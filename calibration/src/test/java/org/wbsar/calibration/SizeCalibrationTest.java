package org.wbsar.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wbsar.inputs.Text;
import org.wbsar.surrogate.Estimate;
import org.wbsar.surrogate.SizeModel;

class SizeCalibrationTest {
  private static final SweepTable.Given NOTHING =
      new SweepTable.Given(null, null, null, null, null);

  @TempDir Path folder;

  @Test
  void anExactLawIsFoundAgain() throws IOException {
    SizeCalibration fit = fit(table(1, 1, 1));
    assertThat(fit.leftOutErrors().meanAbsolute()).isLessThan(5e-4);
    assertThat(fit.model().planeWave(1.4, 45, 1.3e9, 90).value())
        .isCloseTo(law(1.4, 45, 1.3e9, 90), withinPercentage(0.05));
    assertThat(fit.warnings()).isEmpty();
  }

  /** A fit that had seen the third anatomy would be only 6 % low on it. */
  @Test
  void anAnatomyIsLeftOutWithAllItsBodies() throws IOException {
    Errors errors = fit(table(1, 1, 1.1)).leftOutErrors();
    assertThat(errors.min()).isCloseTo(1 / 1.1 - 1, within(1e-3));
    assertThat(errors.max()).isCloseTo(Math.sqrt(1.1) - 1, within(1e-3));
  }

  /** Two anatomies lie either side of the law, so each is missed by their whole difference. */
  @Test
  void theIntervalWidensWithFrequencyAsTheErrorsDo() throws IOException {
    Path table = table(hz -> 0.05 * Math.sqrt(hz / 2e9), Math.E, 1 / Math.E);

    SizeModel model = fit(table).model();

    for (double hz : new double[] {0.7e9, 3.5e9}) {
      Estimate sar = model.planeWave(1.7, 55, hz, 0);
      assertThat(Math.log(sar.high() / sar.value()))
          .isCloseTo(1.96 * 0.1 * Math.sqrt(hz / 2e9), withinPercentage(3));
    }
  }

  @Test
  void oneAnatomyIsSaidToGiveNarrowIntervals() throws IOException {
    assertThat(fit(table(1)).warnings()).singleElement().asString().contains("one anatomy");
  }

  @Test
  void aTableThatNamesNoAnatomyIsToldWhatThatMeans() throws IOException {
    Path table = table(1, 1);
    Files.writeString(table, Files.readString(table).replaceAll("(?m)^\\w+,", ""));
    List<String> notes = new ArrayList<>();

    SizeCalibration fit = SizeCalibration.fit(List.of(table), List.of(), NOTHING, notes::add);

    assertThat(fit.model().source()).contains("12 anatomies");
    assertThat(notes).anyMatch(note -> note.contains("no column anatomy"));
  }

  @Test
  void sarsInMilliwattsAreRefused() {
    assertThatThrownBy(() -> fit(table(1000, 1000))).hasMessageContaining("mW/kg");
  }

  @Test
  void sweepsOfRealBodiesAreFittedAndTheirAnatomiesToldApart() {
    List<String> notes = new ArrayList<>();
    List<Path> sweeps =
        Stream.of("austinman-2100-v", "austinman-900-v", "icrp-male-2100-v", "builtin-child-2100-v")
            .map(name -> Path.of("../study/sweeps", name))
            .toList();

    SizeCalibration fit = SizeCalibration.fit(sweeps, List.of(), NOTHING, notes::add);

    assertThat(fit.model().source()).contains("3 bodies from 3 anatomies", "900 to 2100 MHz");
    assertThat(notes.get(1)).contains("'austinman-2100-v'");
  }

  private SizeCalibration fit(Path table) {
    return SizeCalibration.fit(List.of(table), List.of(), NOTHING, note -> {});
  }

  /** Each anatomy absorbs its factor times the law. */
  private Path table(double... factors) throws IOException {
    return table(hz -> 1, factors);
  }

  /** The factors are raised to a power that depends on the frequency. */
  private Path table(DoubleUnaryOperator power, double... factors) throws IOException {
    var text =
        new StringBuilder(
            "anatomy,body,height_m,mass_kg,frequency_hz,azimuth_deg,whole_body_sar_w_kg\n");
    double[][] sizes = {{0.9, 13}, {1.2, 30}, {1.3, 24}, {1.7, 55}, {1.6, 80}, {1.8, 140}};
    for (int i = 0; i < factors.length; i++) {
      for (double[] size : sizes) {
        for (double hz : new double[] {0.7e9, 1.2e9, 2e9, 3.5e9}) {
          for (double azimuth : new double[] {0, 90}) {
            text.append(
                Text.format(
                    "a%d,b%d-%s,%s,%s,%.0f,%s,%.8e\n",
                    i,
                    i,
                    size[1],
                    size[0],
                    size[1],
                    hz,
                    azimuth,
                    Math.pow(factors[i], power.applyAsDouble(hz))
                        * law(size[0], size[1], hz, azimuth)));
          }
        }
      }
    }
    return Files.writeString(folder.resolve("rows.csv"), text);
  }

  private static double law(double heightM, double massKg, double hz, double azimuthDeg) {
    double areaM2 = 0.007184 * Math.pow(massKg, 0.425) * Math.pow(100 * heightM, 0.725);
    return (azimuthDeg == 0 ? 0.24 : 0.15) * Math.pow(hz / 2e9, -0.2) * areaM2 / massKg;
  }
}
