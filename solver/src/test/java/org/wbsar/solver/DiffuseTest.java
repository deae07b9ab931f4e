package org.wbsar.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wbsar.exposure.Diffuse;
import org.wbsar.exposure.Ground;
import org.wbsar.exposure.Waves;
import org.wbsar.phantoms.Material;
import org.wbsar.phantoms.Phantom;
import org.wbsar.phantoms.TissueLibrary;

/**
 * The sampling of a diffuse field, on a body whose mean is known exactly: a column of small
 * absorbers that feel only the vertical field, of which they take a third on average.
 */
class DiffuseTest {
  private static final int SEEDS = 300;
  private static final int ABSORBERS = 24;
  private static final double HEIGHT_M = 1.2;

  private static double absorbed(Waves set) {
    double k = 2 * Math.PI * set.frequencyHz() / 299_792_458.0;
    double[] real = new double[ABSORBERS];
    double[] imaginary = new double[ABSORBERS];
    for (Waves.Wave each : set.waves()) {
      double e = Math.toRadians(each.wave().elevationDeg());
      double a = Math.toRadians(each.wave().azimuthDeg());
      for (int i = 0; i < ABSORBERS && each.wave().polarization() == Polarization.V; i++) {
        double nearerM =
            HEIGHT_M * i / ABSORBERS * Math.sin(e) + 0.1 * Math.cos(e) * Math.cos(a - i);
        real[i] += Math.cos(e) * Math.cos(Math.toRadians(each.phaseDeg()) + k * nearerM);
        imaginary[i] += Math.cos(e) * Math.sin(Math.toRadians(each.phaseDeg()) + k * nearerM);
      }
    }
    double sum = 0;
    for (int i = 0; i < ABSORBERS; i++) {
      sum += real[i] * real[i] + imaginary[i] * imaginary[i];
    }
    return sum / ABSORBERS / set.powerDensityWM2();
  }

  @ParameterizedTest
  @CsvSource({"400e6, false", "2100e6, false", "900e6, true"})
  void theMeanIsUnbiasedAndTwoStandardErrorsCoverItNineTimesInTen(double hz, boolean grounded) {
    var muscle = List.of(new Material(1, "muscle", TissueLibrary.get("muscle"), 1000));
    Setup setup = grounded ? Setup.defaults().withGround(new Ground(0)) : Setup.defaults();
    BodyGrid body =
        BodyGrid.of(
            Phantom.of("rod", HEIGHT_M / 100, muscle, 1, 1, 100, (x, y, z) -> 0), hz, setup);
    int covered = 0;
    double bias = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      var sampler = new DiffuseSampler(new Diffuse(hz, 1, 0.04, seed), body);
      double sum = 0;
      int rounds = 0;
      for (; sampler.relativeError() > 0.04; rounds++) {
        double ofRound =
            sampler.nextRound().stream().mapToDouble(DiffuseTest::absorbed).average().orElseThrow();
        sampler.add(ofRound);
        sum += ofRound;
      }
      double error = 3 * sum / rounds - 1;
      covered += Math.abs(error) <= 2 * sampler.relativeError() ? 1 : 0;
      bias += error / SEEDS;
    }
    assertThat(covered).isGreaterThan(SEEDS * 9 / 10);
    assertThat(bias).isCloseTo(0, within(3 * 0.04 / Math.sqrt(SEEDS)));
  }
}
