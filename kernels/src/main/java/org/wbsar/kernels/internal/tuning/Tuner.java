package org.wbsar.kernels.internal.tuning;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.wbsar.inputs.Text;
import org.wbsar.kernels.DeviceException;
import org.wbsar.kernels.internal.checks.EngineChecks;
import org.wbsar.kernels.internal.opencl.OpenClDevice;
import org.wbsar.kernels.internal.opencl.OpenClEngine;
import org.wbsar.kernels.internal.opencl.Shape;
import org.wbsar.kernels.internal.scheme.Direction;
import org.wbsar.kernels.internal.scheme.Engine;
import org.wbsar.kernels.internal.scheme.Grid;
import org.wbsar.kernels.internal.scheme.IncidentWave;
import org.wbsar.kernels.internal.scheme.Medium;
import org.wbsar.kernels.internal.scheme.Scene;

/** Chooses a device's {@link Shape} by timing, and lets no driver through that gets it wrong. */
public final class Tuner {
  private static final int ROUNDS = 5;
  private static final double BUDGET_NANOS = 4e9;

  /** Timing is noisy, so the likeliest shape stays unless another is clearly faster. */
  private static final double CLEAR_GAIN = 1.07;

  /** For when the cache cannot be written. */
  private static final Map<ShapeCache, Shape> CHOSEN = new HashMap<>();

  private Tuner() {}

  /** The device's shape, tuned now if this is its first use. */
  public static synchronized Shape shapeFor(OpenClDevice device) {
    return tunedShape(device).orElseGet(() -> tune(device));
  }

  public static synchronized Optional<Shape> tunedShape(OpenClDevice device) {
    ShapeCache cache = ShapeCache.of(device);
    return Optional.ofNullable(CHOSEN.get(cache)).or(cache::read);
  }

  /** Times the candidates, checks the winner and remembers it. */
  public static synchronized Shape tune(OpenClDevice device) {
    Shape shape = fastest(device);
    requireCorrect(device, scene -> OpenClEngine.open(device, shape, scene));
    ShapeCache cache = ShapeCache.of(device);
    CHOSEN.put(cache, shape);
    cache.write(shape);
    return shape;
  }

  static void requireCorrect(OpenClDevice device, Function<Scene, Engine> engines) {
    double error = EngineChecks.differenceFromJava(engines);
    if (!(error <= EngineChecks.JAVA_TOLERANCE)) {
      throw new DeviceException(
          Text.format(
              "The OpenCL driver of %s (%s) builds wrong kernels: on a test grid their fields differ from the Java engine's by %.2g of the peak. Update the driver, or choose another --device.",
              device.name(), device.driver(), error));
    }
  }

  private static Shape fastest(OpenClDevice device) {
    List<Shape> shapes = Shape.candidates(device);
    // A slab of a trunk: too large for a cache, yet a small part of the device's memory.
    int planes = (int) Math.max(8, Math.min(168, device.memoryBytes() / 8_000_000));
    Grid grid = new Grid(Shape.ROW_LENGTH, 308, planes + 2 * Grid.MARGIN, 0.002, 2.1e9);
    Medium medium =
        new Medium(110, 150, planes, (x, y, z) -> 0, List.of(new Medium.Matter(53, 1.5)));
    double[][] nanos = new double[shapes.size()][ROUNDS];
    int rounds = 0;
    try (OpenClEngine engine = OpenClEngine.open(device, shapes.get(0), new Scene(grid, medium))) {
      engine.start(
          new IncidentWave(grid, new Direction(-4, -3, 0), new Direction(0, 0, 1))
              .alreadyArrived());
      for (Shape shape : shapes) {
        // A driver may compile on the first launch.
        engine.reshape(shape);
        engine.advance(1);
      }
      long began = System.nanoTime();
      for (; rounds < ROUNDS && System.nanoTime() - began < BUDGET_NANOS; rounds++) {
        for (int i = 0; i < shapes.size(); i++) {
          engine.reshape(shapes.get(i));
          long before = System.nanoTime();
          engine.advance(grid.stepsPerPeriod() / 4);
          nanos[i][rounds] = (double) (System.nanoTime() - before);
        }
      }
    }
    int best = 0;
    double bestNanos = Double.POSITIVE_INFINITY;
    for (int i = 0; i < shapes.size(); i++) {
      // Other work can only slow a round down.
      double least =
          Arrays.stream(nanos[i], 0, rounds).min().orElseThrow() * (i == 0 ? 1 : CLEAR_GAIN);
      if (least < bestNanos) {
        best = i;
        bestNanos = least;
      }
    }
    return shapes.get(best);
  }
}
