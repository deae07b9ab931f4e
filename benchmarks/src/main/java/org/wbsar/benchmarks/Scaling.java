package org.wbsar.benchmarks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.wbsar.kernels.internal.Engines;
import org.wbsar.kernels.internal.scheme.Engine;
import org.wbsar.kernels.internal.scheme.Grid;
import org.wbsar.kernels.internal.scheme.Scene;

/** The stepping rate on AustinMan at several cell sizes, with every cell updated in every step. */
public final class Scaling {
  private static final int ROUNDS = 5;
  private static final double CELL_STEPS_PER_TURN = 3e9;

  private Scaling() {}

  public static void main(String[] args) {
    List<Grid> grids = new ArrayList<>();
    List<Engine> engines = new ArrayList<>();
    try {
      for (String mm : args.length > 0 ? args : new String[] {"4", "2", "1"}) {
        Scene scene = Bench.scene(Bench.austinMan(Double.parseDouble(mm) / 1e3));
        grids.add(scene.grid());
        engines.add(Bench.started(Engines.open(Bench.device(), scene), scene.grid()));
      }
      // The grids take turns, so that a machine whose speed drifts treats them alike.
      double[][] rates = new double[grids.size()][ROUNDS];
      for (int round = 0; round < ROUNDS; round++) {
        for (int i = 0; i < grids.size(); i++) {
          rates[i][round] = megacellsPerSecond(engines.get(i), grids.get(i));
        }
      }
      Bench.print("Cell, mm  Million cells  Mcell/s: median  least   most");
      for (int i = 0; i < grids.size(); i++) {
        Arrays.sort(rates[i]);
        Bench.print(
            "%8.1f %14.1f %16.0f %6.0f %6.0f",
            grids.get(i).cellM() * 1e3,
            grids.get(i).cells() / 1e6,
            rates[i][ROUNDS / 2],
            rates[i][0],
            rates[i][ROUNDS - 1]);
      }
    } finally {
      engines.forEach(Engine::close);
    }
  }

  private static double megacellsPerSecond(Engine engine, Grid grid) {
    int steps = Math.min(32, grid.stepsPerPeriod() / 4);
    double done = 0;
    long began = System.nanoTime();
    while (done < CELL_STEPS_PER_TURN) {
      engine.advance(steps);
      done += (double) grid.cells() * steps;
    }
    return done * 1e3 / (System.nanoTime() - began);
  }
}
