package org.wbsar.kernels.internal.opencl;

import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.util.List;
import java.util.Random;
import org.wbsar.kernels.internal.checks.EngineChecks;
import org.wbsar.kernels.internal.scheme.Direction;
import org.wbsar.kernels.internal.scheme.Engine;
import org.wbsar.kernels.internal.scheme.FluxBox;
import org.wbsar.kernels.internal.scheme.Grid;
import org.wbsar.kernels.internal.scheme.IncidentWave;
import org.wbsar.kernels.internal.scheme.JavaEngine;
import org.wbsar.kernels.internal.scheme.Medium;
import org.wbsar.kernels.internal.scheme.Scene;

/** A seeded random scene on an awkward grid, stepped on OpenCL and in Java side by side. */
public final class Trial {
  private final Random random;
  private final Scene scene;

  public Trial(long seed, int largestBlock) {
    random = new Random(seed);
    int nx = 1 + random.nextInt(2 * largestBlock);
    int ny = 1 + random.nextInt(largestBlock);
    int nz = 1 + random.nextInt(largestBlock);
    int[] voxels = random.ints((long) nx * ny * nz, -1, 3).toArray();
    voxels[0] = 0;
    var matter =
        List.of(new Medium.Matter(53, 1.5), new Medium.Matter(2, 0), new Medium.Matter(9, 40));
    var medium = new Medium(nx, ny, nz, (x, y, z) -> voxels[(z * ny + y) * nx + x], matter);
    scene =
        new Scene(
            Grid.around(nx, ny, nz, Grid.MARGIN, 0.002 + 0.004 * random.nextDouble(), 2.1e9),
            medium);
  }

  public static OpenClDevice device() {
    assumeFalse(OpenClDevice.all().isEmpty(), "there is no OpenCL device");
    return OpenClDevice.all().get(0);
  }

  /** The largest difference after each of several waves, with a new shape at every advance. */
  double difference(int width, int waves) {
    double largest = 0;
    try (var engine = OpenClEngine.open(device(), shape(width), scene);
        var java = new JavaEngine(scene)) {
      for (int n = 0; n < waves; n++) {
        var wave = new IncidentWave(scene.grid(), direction(), direction());

        engine.start(wave);
        java.start(wave);
        int steps = wave.stepsToFillBox() + 20;
        java.advance(steps);
        while (steps > 0) {
          int count = 1 + random.nextInt(Math.min(steps, 60));
          engine.reshape(shape(width));
          engine.advance(count);
          steps -= count;
        }
        largest = Math.max(largest, EngineChecks.difference(scene.grid(), engine, java));
      }
    }
    return largest;
  }

  private Direction direction() {
    return new Direction(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
  }

  private Shape shape(int width) {
    // PoCL compiles again for each size of work-group, so there are only two.
    return width == 1
        ? new Shape.Cells(random.nextBoolean() ? 32 : 7, 3, 1 + random.nextInt(9))
        : new Shape.Tiles(
            width,
            1 + random.nextInt(13),
            1 + random.nextInt(9),
            1 + random.nextInt(20),
            1 + random.nextInt(3),
            1 + random.nextInt(3));
  }

  /** What Oclgrind runs: the width, and whether to break the kernels first. */
  public static void main(String[] args) {
    var trial = new Trial(5, 1);
    int width = Integer.parseInt(args[0]);
    var shape = width == 1 ? new Shape.Cells(32, 3, 2) : new Shape.Tiles(width, 4, 1, 7, 2, 2);
    String source = KernelSource.text(shape);
    if (args.length > 1) {
      source = source.replace("tiles[first + next], sizes.x,", "tiles[first + next], 3 * sizes.x,");
    }
    Grid grid = trial.scene.grid();
    var wave = new IncidentWave(grid, trial.direction(), trial.direction()).alreadyArrived();
    try (var engine = OpenClEngine.open(device(), shape, trial.scene, source);
        var java = new JavaEngine(trial.scene)) {
      for (Engine each : List.of(engine, java)) {
        each.start(wave);
        each.advance(width == 1 ? 1 : 4);
      }
      var box = new FluxBox(grid).patches();
      double error = Math.abs(engine.lossW()[0] - java.lossW()[0]);
      float[] expected = java.read(box);
      float[] actual = engine.read(box);
      for (int i = 0; i < actual.length; i++) {
        error = Math.max(error, Math.abs(actual[i] - expected[i]));
      }
      System.out.println(device().name() + (error < 1e-4 ? " agrees" : " differs"));
    }
  }
}
