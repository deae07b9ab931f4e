package org.wbsar.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.wbsar.solver.Polarization.H;
import static org.wbsar.solver.Polarization.V;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wbsar.exposure.Exposure;
import org.wbsar.exposure.Ground;
import org.wbsar.exposure.Waves;
import org.wbsar.inputs.InputException;
import org.wbsar.kernels.Device;
import org.wbsar.phantoms.Dielectric;
import org.wbsar.phantoms.Material;
import org.wbsar.phantoms.Phantom;
import org.wbsar.phantoms.Tissue;
import org.wbsar.phantoms.TissueLibrary;

/** The ground and sets of waves, against image theory and the field that the conventions define. */
class ExposuresTest {
  private static final double HZ = 1.2e9;
  private static final double CELL_M = 0.008;
  private static final Device JAVA = Device.select("java").get(0);
  private static final Setup GROUNDED = Setup.defaults().withGround(new Ground(0));
  private static final List<Material> FAT =
      List.of(new Material(1, "fat", TissueLibrary.get("fat_average_infiltrated"), 1000));
  private static final List<Material> MIST =
      List.of(new Material(1, "mist", Tissue.fixed(new Dielectric(1, 5e-4)), 1));

  private static int boot(int x, int y, int z) {
    return z >= 0 && z < 6 && (x < 2 || z < 2 && y > 0) ? 0 : Phantom.AIR;
  }

  private static Waves.Wave wave(
      Polarization polarization, double elevation, double azimuth, double density, double phase) {
    return new Waves.Wave(new PlaneWave(HZ, polarization, elevation, azimuth, density), phase);
  }

  private static Solution solve(Phantom body, Setup setup, Exposure exposure) {
    try (Solver solver = Solver.open(body, HZ, setup, JAVA, warning -> {})) {
      return solver.solveWholeBody(exposure, share -> {});
    }
  }

  @ParameterizedTest
  @CsvSource({"STANDARD, V, 0, 0", "STANDARD, H, 35, 2", "REFINED, V, 35, 0"})
  void aBodyOnTheGroundAbsorbsAsItDoesBesideItsImage(
      Scheme scheme, Polarization polarization, double elevation, int gap) {
    Setup free = Setup.defaults().withScheme(scheme);
    Phantom body = Phantom.of("boot", CELL_M, FAT, 4, 3, 6, ExposuresTest::boot);
    int half = 6 + gap;
    Phantom pair =
        Phantom.of(
            "pair",
            CELL_M,
            FAT,
            4,
            3,
            2 * half,
            (x, y, z) -> boot(x, y, (z < half ? half - 1 - z : z - half) - gap));
    List<Waves.Wave> waves = new ArrayList<>(List.of(wave(polarization, elevation, 40, 1, 0)));
    if (elevation > 0) {
      waves.add(wave(polarization, -elevation, 40, 1, polarization == H ? 180 : 0));
    }
    assertThat(
            solve(body, free.withGround(new Ground(gap * CELL_M)), waves.get(0).wave())
                .wholeBodySarWKg())
        .isCloseTo(solve(pair, free, new Waves(waves)).wholeBodySarWKg(), withinPercentage(0.3));
  }

  /**
   * A block that is longer along x, and one that is longer along y, lie differently in the grid.
   */
  @ParameterizedTest
  @CsvSource({"12, 3", "3, 12"})
  void theFieldOfSeveralWavesIsTheSumThatTheConventionsDefine(int sizeX, int sizeY) {
    var waves =
        List.of(wave(V, 20, 10, 1, 0), wave(H, -40, 130, 2, 70), wave(V, 60, 250, 0.5, -100));
    Phantom mist = Phantom.of("mist", CELL_M, MIST, sizeX, sizeY, 5, (x, y, z) -> 0);
    try (Solver solver = Solver.open(mist, HZ, JAVA, warning -> {})) {
      solver.solveWholeBody(new Waves(waves), share -> {});
      LocalField field = solver.localField();
      for (int[] at : new int[][] {{0, 0, 0}, {sizeX - 1, 1, 4}, {2, sizeY - 1, 1}}) {
        double[] r = {at[0] + 0.5 - sizeX / 2.0, at[1] + 0.5 - sizeY / 2.0, at[2] - 2};
        assertThat(field.rmsVPerM(at[0], at[1], at[2]))
            .isCloseTo(rms(waves, r), withinPercentage(1));
      }
    }
  }

  private static double rms(List<Waves.Wave> waves, double[] cells) {
    double[][] sum = new double[3][2];
    for (Waves.Wave each : waves) {
      double e = Math.toRadians(each.wave().elevationDeg());
      double a = Math.toRadians(each.wave().azimuthDeg());
      double[] from = {Math.cos(e) * Math.cos(a), Math.cos(e) * Math.sin(a), Math.sin(e)};
      double[] unit =
          each.wave().polarization() == V
              ? new double[] {-Math.sin(e) * Math.cos(a), -Math.sin(e) * Math.sin(a), Math.cos(e)}
              : new double[] {-Math.sin(a), Math.cos(a), 0};
      double nearerM = CELL_M * IntStream.range(0, 3).mapToDouble(i -> from[i] * cells[i]).sum();
      double phase = Math.toRadians(each.phaseDeg()) + 2 * Math.PI * HZ / 299_792_458.0 * nearerM;
      double strength = Math.sqrt(376.73 * each.wave().powerDensityWM2());
      for (int i = 0; i < 3; i++) {
        sum[i][0] += strength * unit[i] * Math.cos(phase);
        sum[i][1] += strength * unit[i] * Math.sin(phase);
      }
    }
    return Math.sqrt(IntStream.range(0, 6).mapToDouble(i -> Math.pow(sum[i / 2][i % 2], 2)).sum());
  }

  @Test
  void aWaveJustAboveTheHorizonGivesFourTimesTheSarOfOneOnIt() {
    Phantom body = Phantom.of("boot", CELL_M, FAT, 4, 3, 6, ExposuresTest::boot);
    assertThat(solve(body, GROUNDED, new PlaneWave(HZ, V, 0.01, 0, 1)).wholeBodySarWKg())
        .isCloseTo(
            4 * solve(body, GROUNDED, new PlaneWave(HZ, V, 0, 0, 1)).wholeBodySarWKg(),
            withinPercentage(0.2));
    assertThat(GROUNDED.contactAreaM2(body))
        .isCloseTo(10 * CELL_M * CELL_M, withinPercentage(1e-9));
    assertThat(Setup.defaults().withGround(new Ground(0.01)).contactAreaM2(body)).isZero();
  }

  @ParameterizedTest
  @CsvSource({"V, -5, below the ground", "H, 0, cannot exist"})
  void aWaveThatTheGroundRulesOutIsRefused(
      Polarization polarization, double elevation, String cause) {
    Phantom body = Phantom.of("boot", CELL_M, FAT, 4, 3, 6, ExposuresTest::boot);
    var waves = new Waves(List.of(wave(V, 10, 0, 1, 0), wave(polarization, elevation, 0, 1, 0)));
    assertThatThrownBy(() -> solve(body, GROUNDED, waves))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void aGapIsAtLeastOneCellAndItsRoundingIsToldOf() {
    Phantom body = Phantom.of("boot", CELL_M, FAT, 4, 3, 6, ExposuresTest::boot);
    assertThat(BodyGrid.of(body, HZ, Setup.defaults().withGround(new Ground(0.001))).warnings())
        .singleElement()
        .asString()
        .contains("as 8.00 mm, not 1.00 mm");
    assertThat(BodyGrid.of(body, HZ, Setup.defaults().withGround(new Ground(0.024))).warnings())
        .isEmpty();
  }
}
