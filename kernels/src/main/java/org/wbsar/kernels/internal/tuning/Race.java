package org.wbsar.kernels.internal.tuning;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.wbsar.kernels.DeviceException;
import org.wbsar.kernels.internal.opencl.OpenClDevice;
import org.wbsar.kernels.internal.opencl.OpenClEngine;
import org.wbsar.kernels.internal.opencl.Shape;
import org.wbsar.kernels.internal.scheme.Direction;
import org.wbsar.kernels.internal.scheme.Engine;
import org.wbsar.kernels.internal.scheme.Grid;
import org.wbsar.kernels.internal.scheme.IncidentWave;
import org.wbsar.kernels.internal.scheme.Scene;

/**
 * Shapes timed in turns on one scene, with every cell updated in every step. Other work can only
 * slow a turn down, so each keeps its best rate. A shape that the driver fails on has a failure.
 */
public record Race(Map<Shape, Double> cellsPerSecond, Map<Shape, DeviceException> failures) {
  private static final int ROUNDS = 5;
  private static final double LONGEST_TURN_SECONDS = 2;

  /** Once the time is up, only a kind of shape that has no rate yet still gets a turn. */
  static Race run(OpenClDevice device, Scene scene, List<Shape> shapes, double seconds) {
    Race race = new Race(new LinkedHashMap<>(), new LinkedHashMap<>());
    Grid grid = scene.grid();
    Map<Shape, Integer> turnSteps = new HashMap<>();
    try (OpenClEngine engine = OpenClEngine.open(device, plainest(shapes), scene)) {
      start(engine, grid);
      double spent = 0;
      for (int turn = 0; turn < ROUNDS * shapes.size(); turn++) {
        Shape shape = shapes.get(turn % shapes.size());
        if (race.failures.containsKey(shape) || (spent > seconds && race.hasRate(shape.kind()))) {
          continue;
        }
        try {
          engine.reshape(shape.fittedTo(grid));
          int steps = turnSteps.computeIfAbsent(shape, unused -> stepsOfTurn(engine, grid));
          double taken = secondsFor(engine, steps);
          spent += taken;
          race.cellsPerSecond.merge(shape, grid.cells() * steps / taken, Math::max);
        } catch (DeviceException failure) {
          race.cellsPerSecond.remove(shape);
          race.failures.put(shape, failure);
        }
      }
    }
    return race;
  }

  /** The one that a driver is least likely to refuse, since it needs no local memory. */
  private static Shape plainest(List<Shape> shapes) {
    return shapes.stream()
        .filter(shape -> !(shape instanceof Shape.Fused))
        .findFirst()
        .orElse(shapes.get(0));
  }

  private boolean hasRate(String kind) {
    return cellsPerSecond.keySet().stream().anyMatch(shape -> shape.kind().equals(kind));
  }

  /** Starts an oblique wave that is everywhere at once, so that every step updates every cell. */
  public static void start(Engine engine, Grid grid) {
    engine.start(
        new IncidentWave(grid, new Direction(-4, -3, 0), new Direction(0, 0, 1)).alreadyArrived());
  }

  /** A quarter period, which is what a solve takes at once, or fewer on a very slow engine. */
  static int stepsOfTurn(Engine engine, Grid grid) {
    // A driver may compile on the first launch.
    engine.advance(1);
    double affordable = LONGEST_TURN_SECONDS / secondsFor(engine, 1);
    return (int) Math.max(1, Math.min(grid.stepsPerPeriod() / 4.0, affordable));
  }

  static double secondsFor(Engine engine, int steps) {
    long began = System.nanoTime();
    engine.advance(steps);
    return (System.nanoTime() - began) / 1e9;
  }
}
