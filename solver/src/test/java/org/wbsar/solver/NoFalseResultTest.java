package org.wbsar.solver;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.wbsar.kernels.Device;
import org.wbsar.kernels.internal.scheme.Component;
import org.wbsar.kernels.internal.scheme.Engine;
import org.wbsar.kernels.internal.scheme.IncidentWave;
import org.wbsar.kernels.internal.scheme.Patch;
import org.wbsar.phantoms.Material;
import org.wbsar.phantoms.Phantom;
import org.wbsar.phantoms.TissueLibrary;

/** Solves on an engine whose loss follows a script, and whose flux box stays dark. */
class NoFalseResultTest {
  private static void solveWith(IntToDoubleFunction lossOfReading) {
    var muscle = List.of(new Material(1, "muscle", TissueLibrary.get("muscle"), 1000));
    BodyGrid body =
        BodyGrid.of(
            Phantom.of("cube", 0.008, muscle, 2, 2, 2, (x, y, z) -> 0), 900e6, Setup.defaults());
    var engine =
        new Engine() {
          private int readings;

          @Override
          public void start(IncidentWave wave) {}

          @Override
          public void advance(int steps) {}

          @Override
          public double[] lossW() {
            return new double[] {lossOfReading.applyAsDouble(readings++), 0};
          }

          @Override
          public float[] read(List<Patch> patches) {
            return new float[patches.stream().mapToInt(p -> p.rows() * p.columns()).sum()];
          }

          @Override
          public void readPlanes(Component component, int firstZ, float[] values) {}

          @Override
          public void close() {}
        };
    try (var solver = new Solver(body, Device.select("java").get(0), scene -> engine)) {
      solver.solve(new PlaneWave(900e6, Polarization.V, 0, 0, 1), share -> {});
    }
  }

  @Test
  void fieldsThatDivergeGiveNoResult() {
    assertThatThrownBy(() -> solveWith(n -> Math.pow(1e30, n)))
        .isInstanceOf(ConvergenceException.class)
        .hasMessageContaining("diverged");
  }

  @Test
  void powerThatKeepsBeatingGivesNoResult() {
    assertThatThrownBy(() -> solveWith(n -> 1 + 0.05 * Math.sin(n)))
        .isInstanceOf(ConvergenceException.class)
        .hasMessageContaining("still moved");
  }

  @Test
  void steadyPowerThatNothingSuppliesGivesNoResult() {
    assertThatThrownBy(() -> solveWith(n -> 1))
        .isInstanceOf(ConvergenceException.class)
        .hasMessageContaining("differed from the inflow");
  }
}
