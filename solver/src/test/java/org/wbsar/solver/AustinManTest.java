package org.wbsar.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.wbsar.exposure.Ground;
import org.wbsar.inputs.RealData;
import org.wbsar.phantoms.LoadOptions;
import org.wbsar.phantoms.Phantom;
import org.wbsar.phantoms.Phantoms;
import org.wbsar.phantoms.VoxelSize;

/** The expected values are openEMS's and an independent solver's, on the same voxels. */
class AustinManTest {
  private static Phantom austinMan(int mm) {
    var file = RealData.file("bodies/AustinMan-v2_6-" + mm + "x" + mm + "x" + mm + "_pngs.zip");
    var options =
        LoadOptions.defaults()
            .withResolutionM(mm / 1e3)
            .withVoxelSize(VoxelSize.cubic(mm / 1e3))
            .withAxes("ALS")
            .withTissues(RealData.file("bodies/austinman-tissues.csv"));
    return Phantoms.load(file.toString(), options, warning -> {});
  }

  private static void check(
      Phantom body, double frequencyHz, double azimuth, double massKg, double sarWKg) {
    try (Solver solver = Solver.open(body, frequencyHz, SolverTest.openCl(), warning -> {})) {
      Solution solution =
          solver.solve(new PlaneWave(frequencyHz, Polarization.V, 0, azimuth, 1), share -> {});
      assertThat(solution.massKg()).isCloseTo(massKg, withinPercentage(0.02));
      assertThat(solution.wholeBodySarWKg()).isCloseTo(sarWKg, withinPercentage(0.5));
    }
  }

  @Test
  void theWholeBodyAtFourMillimetresMatches() {
    check(austinMan(4), 900e6, 60, 107.86, 4.214e-3);
  }

  @Test
  void aTiltedWaveOnTheGroundMatches() {
    Setup grounded = Setup.defaults().withGround(new Ground(0));
    try (Solver solver =
        Solver.open(austinMan(8), 300e6, grounded, SolverTest.openCl(), warning -> {})) {
      assertThat(
              solver
                  .solveWholeBody(new PlaneWave(300e6, Polarization.H, 30, 30, 1), share -> {})
                  .wholeBodySarWKg())
          .isCloseTo(8.39e-3, withinPercentage(1));
    }
  }

  @Test
  void theTop110SlicesMatch() {
    Phantom body = austinMan(2);
    Phantom head =
        Phantom.of(
            "head",
            0.002,
            body.materials(),
            body.sizeX(),
            body.sizeY(),
            110,
            (x, y, z) -> body.materialAt(x, y, body.sizeZ() - 110 + z));
    check(head, 2100e6, 30, 5.401, 5.446e-3);
  }
}
