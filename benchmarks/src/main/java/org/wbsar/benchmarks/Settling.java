package org.wbsar.benchmarks;

import java.util.Arrays;
import java.util.List;
import org.wbsar.kernels.internal.Engines;
import org.wbsar.kernels.internal.scheme.Direction;
import org.wbsar.kernels.internal.scheme.Engine;
import org.wbsar.kernels.internal.scheme.Grid;
import org.wbsar.kernels.internal.scheme.IncidentWave;
import org.wbsar.kernels.internal.scheme.Scene;
import org.wbsar.phantoms.Phantom;
import org.wbsar.solver.PlaneWave;
import org.wbsar.solver.Polarization;
import org.wbsar.solver.Solution;
import org.wbsar.solver.Solver;

/** What the early stop costs in accuracy on AustinMan, against a run about three times as long. */
public final class Settling {
  private static final int LONG_PERIODS = 25;

  private Settling() {}

  public static void main(String[] args) {
    Phantom body = Bench.austinMan(0.002);
    List<Solution> stopped;
    try (Solver solver = Solver.open(body, Bench.FREQUENCY_HZ, Bench.device(), warning -> {})) {
      stopped =
          Arrays.stream(args.length > 0 ? args : new String[] {"0", "60"})
              .map(Double::parseDouble)
              .map(azimuth -> new PlaneWave(Bench.FREQUENCY_HZ, Polarization.V, 0, azimuth, 1))
              .map(wave -> solver.solveWholeBody(wave, share -> {}))
              .toList();
    }
    Bench.print("Azimuth  Periods  SAR, mW/kg  After %d periods  Difference", LONG_PERIODS);
    Scene scene = Bench.scene(body);
    try (Engine engine = Engines.open(Bench.device(), scene)) {
      for (Solution solution : stopped) {
        double azimuthDeg = solution.wave().azimuthDeg();
        double longWKg = longRunW(engine, scene.grid(), azimuthDeg) / solution.massKg();
        Bench.print(
            "%7.0f %8.1f %11.4f %17.4f %+9.3f %%",
            azimuthDeg,
            solution.convergence().periods(),
            1e3 * solution.wholeBodySarWKg(),
            1e3 * longWKg,
            100 * (solution.wholeBodySarWKg() / longWKg - 1));
      }
    }
  }

  /** The absorbed power at 1 W/m², where E's amplitude squared is 2η₀. */
  private static double longRunW(Engine engine, Grid grid, double azimuthDeg) {
    double azimuth = Math.toRadians(azimuthDeg);
    var travel = new Direction(-Math.cos(azimuth), -Math.sin(azimuth), 0);
    engine.start(new IncidentWave(grid, travel, new Direction(0, 0, 1)));
    engine.advance(LONG_PERIODS * grid.stepsPerPeriod());
    double first = Arrays.stream(engine.lossW()).sum();
    engine.advance(grid.stepsPerPeriod() / 4);
    return Grid.IMPEDANCE_OHM * (first + Arrays.stream(engine.lossW()).sum());
  }
}
