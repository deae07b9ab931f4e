package org.wbsar.kernels.internal.tuning;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.wbsar.inputs.InputException;
import org.wbsar.inputs.Text;
import org.wbsar.kernels.DeviceException;
import org.wbsar.kernels.internal.checks.EngineChecks;
import org.wbsar.kernels.internal.opencl.OpenClDevice;
import org.wbsar.kernels.internal.opencl.OpenClEngine;
import org.wbsar.kernels.internal.opencl.Shape;
import org.wbsar.kernels.internal.scheme.Engine;
import org.wbsar.kernels.internal.scheme.Grid;
import org.wbsar.kernels.internal.scheme.Scene;

/** Chooses a device's {@link Shape}: the fastest that fits and that its driver gets right. */
public final class Tuner {
  private static final double CPU_SECONDS = 4;
  private static final double GPU_SECONDS = 8;

  /** Timing is noisy, so the likeliest shape stays unless another is clearly faster. */
  private static final double CLEAR_GAIN = 1.07;

  private static final String FORCED = "WBSAR_SHAPE";

  /** For when the cache cannot be written. */
  private static final Map<ShapeCache, Shape> CHOSEN = new HashMap<>();

  /** Shapes that were not tuned but have passed their check, each with its device. */
  private static final Set<List<Object>> CHECKED = new HashSet<>();

  private Tuner() {}

  /** The shape for a grid, tuned now if this is the device's first grid of that size. */
  public static synchronized Shape shapeFor(OpenClDevice device, Grid grid) {
    String forced = System.getenv().getOrDefault(FORCED, "").strip();
    if (!forced.isEmpty()) {
      return checked(device, named(forced, device, grid)).fittedTo(grid);
    }
    TrialGrid size = TrialGrid.like(grid, device);
    Shape tuned = tunedShape(device, size).orElseGet(() -> tune(device, size));
    return Candidates.fits(tuned, device, grid)
        ? tuned.fittedTo(grid)
        : checked(device, named("cells", device, grid));
  }

  public static synchronized Optional<Shape> tunedShape(OpenClDevice device, TrialGrid size) {
    ShapeCache cache = ShapeCache.of(device, size);
    return Optional.ofNullable(CHOSEN.get(cache)).or(cache::read);
  }

  /** Times the candidates, and remembers the fastest that is right. */
  public static synchronized Shape tune(OpenClDevice device, TrialGrid size) {
    Scene scene = size.sceneFor(device);
    List<Shape> shapes =
        Candidates.of(device).stream()
            .filter(shape -> Candidates.fits(shape, device, scene.grid()))
            .toList();
    Race race = Race.run(device, scene, shapes, device.isGpu() ? GPU_SECONDS : CPU_SECONDS);
    Shape shape =
        firstRight(device, fastestFirst(shapes, race.cellsPerSecond()), enginesOn(device));
    ShapeCache cache = ShapeCache.of(device, size);
    CHOSEN.put(cache, shape);
    cache.write(shape);
    return shape;
  }

  /** Those without a rate come last: one shape's failure can fail the rest of a race. */
  static List<Shape> fastestFirst(List<Shape> shapes, Map<Shape, Double> rates) {
    Comparator<Shape> byRate =
        Comparator.comparingDouble(
            shape ->
                rates.getOrDefault(shape, 0.0) * (shape.equals(shapes.get(0)) ? CLEAR_GAIN : 1));
    return shapes.stream().sorted(byRate.reversed()).toList();
  }

  /** A driver that gets one shape wrong is not trusted with another of the same kind. */
  static Shape firstRight(
      OpenClDevice device, List<Shape> shapes, BiFunction<Shape, Scene, Engine> engines) {
    List<DeviceException> failures = new ArrayList<>();
    Set<String> tried = new HashSet<>();
    for (Shape shape : shapes) {
      if (!tried.add(shape.kind())) {
        continue;
      }
      try {
        double error = EngineChecks.differenceFromJava(scene -> engines.apply(shape, scene));
        if (error <= EngineChecks.JAVA_TOLERANCE) {
          return shape;
        }
        failures.add(wrongKernels(device, error));
      } catch (DeviceException failure) {
        failures.add(failure);
      }
    }
    throw failures.get(0);
  }

  private static BiFunction<Shape, Scene, Engine> enginesOn(OpenClDevice device) {
    return (shape, scene) -> OpenClEngine.open(device, shape.fittedTo(scene.grid()), scene);
  }

  private static DeviceException wrongKernels(OpenClDevice device, double error) {
    return new DeviceException(
        Text.format(
            "The OpenCL driver of %s (%s) builds wrong kernels: on a test grid their fields differ from the Java engine's by %.2g of the peak. Update the driver, or choose another --device.",
            device.name(), device.driver(), error));
  }

  private static Shape checked(OpenClDevice device, Shape shape) {
    if (!CHECKED.contains(List.of(device, shape))) {
      firstRight(device, List.of(shape), enginesOn(device));
      CHECKED.add(List.of(device, shape));
    }
    return shape;
  }

  /** A shape with its sizes, or the likeliest of a kind. */
  public static Shape named(String name, OpenClDevice device, Grid grid) {
    List<Shape> shapes =
        Shape.parse(name)
            .map(List::of)
            .orElseGet(
                () ->
                    Stream.concat(Candidates.FOR_GPUS.stream(), Candidates.forCpu(device).stream())
                        .filter(shape -> shape.kind().equals(name))
                        .toList());
    if (shapes.isEmpty()) {
      throw new InputException(
          Text.format(
              "%s='%s' is not a shape. Give fused, blocks, cells or tiles, or a shape with its sizes as 'wbsar benchmark' prints it.",
              FORCED, name));
    }
    return shapes.stream()
        .filter(shape -> Candidates.fits(shape, device, grid))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    Text.format(
                        "%s='%s' needs more local memory for rows of %d cells than %s has. Give another shape, or unset it.",
                        FORCED, name, grid.nx(), device.name())));
  }
}
