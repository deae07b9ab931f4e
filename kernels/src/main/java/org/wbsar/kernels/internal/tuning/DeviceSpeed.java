package org.wbsar.kernels.internal.tuning;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.wbsar.kernels.internal.opencl.OpenClDevice;
import org.wbsar.kernels.internal.opencl.Shape;
import org.wbsar.kernels.internal.scheme.Engine;
import org.wbsar.kernels.internal.scheme.Grid;
import org.wbsar.kernels.internal.scheme.JavaEngine;
import org.wbsar.kernels.internal.scheme.Scene;

/**
 * How fast a device steps in each kind of shape, beside what its memory delivers.
 *
 * @param twoPassBytes what two passes over this grid move for each cell and step
 * @param rates the best of each kind, the fastest first
 * @param failures the driver's message for each kind that has no rate
 */
public record DeviceSpeed(
    Grid grid,
    double bytesPerSecond,
    double twoPassBytes,
    List<Rate> rates,
    Map<String, String> failures) {
  private static final int JAVA_PLANES = 48;

  /** {@code shape} is the kind with its sizes. */
  public record Rate(String kind, String shape, double cellsPerSecond) {}

  /** Steps for about this long, besides compiling. A CPU also tries each kind meant for GPUs. */
  public static DeviceSpeed of(OpenClDevice device, double seconds) {
    double bandwidth = Bandwidth.bytesPerSecond(device);
    Scene scene = TrialGrid.LARGE.sceneFor(device);
    List<Shape> shapes = new ArrayList<>(Candidates.of(device));
    for (Shape shape : Candidates.FOR_GPUS) {
      if (shapes.stream().map(Shape::kind).noneMatch(shape.kind()::equals)) {
        shapes.add(shape);
      }
    }
    shapes.removeIf(shape -> !Candidates.fits(shape, device, scene.grid()));
    Race race = Race.run(device, scene, shapes, seconds);
    Map<String, Rate> best = new LinkedHashMap<>();
    race.cellsPerSecond().entrySet().stream()
        .map(each -> new Rate(each.getKey().kind(), each.getKey().toString(), each.getValue()))
        .sorted(Comparator.comparingDouble(Rate::cellsPerSecond).reversed())
        .forEachOrdered(rate -> best.putIfAbsent(rate.kind, rate));
    Map<String, String> failures = new LinkedHashMap<>();
    race.failures()
        .forEach(
            (shape, why) -> failures.putIfAbsent(shape.kind(), String.valueOf(why.getMessage())));
    failures.keySet().removeAll(best.keySet());
    return new DeviceSpeed(
        scene.grid(),
        bandwidth,
        scene.untiledBytesPerCellStep(),
        List.copyOf(best.values()),
        failures);
  }

  public static DeviceSpeed ofJava() {
    double bandwidth = Bandwidth.ofJava();
    Scene scene = TrialGrid.slab(JAVA_PLANES);
    Grid grid = scene.grid();
    try (Engine engine = new JavaEngine(scene)) {
      Race.start(engine, grid);
      int steps = Race.stepsOfTurn(engine, grid);
      var rate = new Rate("java", "java", grid.cells() * steps / Race.secondsFor(engine, steps));
      return new DeviceSpeed(
          grid, bandwidth, scene.untiledBytesPerCellStep(), List.of(rate), Map.of());
    }
  }

  /** The bytes that the memory could stream in the time that one cell's step takes. */
  public double bytesPerCellStep(Rate rate) {
    return bytesPerSecond / rate.cellsPerSecond;
  }

  /** The rate over the most that two passes can reach at this bandwidth. */
  public double overTwoPassLimit(Rate rate) {
    return twoPassBytes / bytesPerCellStep(rate);
  }
}
