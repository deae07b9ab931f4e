package org.wbsar.kernels.internal.opencl;

import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.wbsar.kernels.internal.checks.EngineChecks;
import org.wbsar.kernels.internal.scheme.Direction;
import org.wbsar.kernels.internal.scheme.EdgeRule;
import org.wbsar.kernels.internal.scheme.Grid;
import org.wbsar.kernels.internal.scheme.GridWave;
import org.wbsar.kernels.internal.scheme.IncidentWave;
import org.wbsar.kernels.internal.scheme.JavaEngine;
import org.wbsar.kernels.internal.scheme.Medium;
import org.wbsar.kernels.internal.scheme.Scene;

/** A seeded random scene on an awkward grid, stepped on OpenCL and in Java side by side. */
public final class Trial {
  private final Random random;
  private final Scene scene;

  /** With {@code everything} the body is of the refined scheme and stands over a ground. */
  Trial(long seed, int largestBlock, boolean everything) {
    random = new Random(seed);
    int nx = 1 + random.nextInt(2 * largestBlock);
    int ny = 1 + random.nextInt(largestBlock);
    int nz = 1 + random.nextInt(largestBlock);
    int[] voxels = random.ints((long) nx * ny * nz, -1, 3).toArray();
    voxels[0] = 0;
    var matter =
        List.of(
            new Medium.Matter(53, 1.5, everything ? 0.85 : 1),
            new Medium.Matter(2, 0),
            new Medium.Matter(9, 40));
    var rule = everything ? EdgeRule.DIAGONAL : EdgeRule.MEAN;
    var medium = new Medium(nx, ny, nz, (x, y, z) -> voxels[(z * ny + y) * nx + x], matter, rule);
    Grid grid = Grid.around(nx, ny, nz, Grid.MARGIN, 0.002 + 0.004 * random.nextDouble(), 2.1e9);
    scene = new Scene(everything ? grid.onGround(random.nextInt(2)) : grid, medium);
  }

  public static OpenClDevice device() {
    assumeFalse(OpenClDevice.all().isEmpty(), "there is no OpenCL device");
    return OpenClDevice.all().get(0);
  }

  Scene scene() {
    return scene;
  }

  /** The largest difference after one wave and after three at once, reshaped at every advance. */
  double difference(Function<Random, Shape> shapes) {
    double largest = 0;
    try (var engine = OpenClEngine.open(device(), shapes.apply(random), scene);
        var java = new JavaEngine(scene)) {
      for (int waves : new int[] {1, 3}) {
        IncidentWave wave = waves(waves);
        engine.start(wave);
        java.start(wave);
        int steps = wave.stepsToFillBox() + 20;
        java.advance(steps);
        while (steps > 0) {
          int count = 1 + random.nextInt(Math.min(steps, 40));
          engine.reshape(shapes.apply(random));
          engine.advance(count);
          steps -= count;
        }
        largest = Math.max(largest, EngineChecks.difference(scene.grid(), engine, java));
      }
    }
    return largest;
  }

  IncidentWave waves(int count) {
    return new IncidentWave(scene.grid(), Stream.generate(this::wave).limit(count).toList());
  }

  private GridWave wave() {
    Direction travel = direction();
    if (scene.grid().isGrounded()) {
      travel = new Direction(travel.x(), travel.y(), -Math.abs(travel.z()));
    }
    return new GridWave(
        scene.grid(), travel, direction(), 1, random.nextDouble(), new Direction(0, 0, 0));
  }

  private Direction direction() {
    return new Direction(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
  }
}
