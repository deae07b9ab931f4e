package org.wbsar.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.wbsar.kernels.internal.opencl.OpenClEngine;
import org.wbsar.kernels.internal.opencl.Shape;
import org.wbsar.kernels.internal.scheme.Engine;
import org.wbsar.kernels.internal.scheme.Extras;
import org.wbsar.kernels.internal.scheme.Grid;
import org.wbsar.kernels.internal.scheme.JavaEngine;
import org.wbsar.kernels.internal.scheme.Medium;
import org.wbsar.kernels.internal.scheme.Scene;
import org.wbsar.kernels.internal.tuning.Tuner;

/** Time steps. The line {@code :cells} is the rate: cells per microsecond are Mcell/s. */
@State(Scope.Thread)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 1, time = 1)
@Measurement(iterations = 3, time = 1)
public class StepBenchmark {
  @Param({"tiles", "fused", "blocks", "cells", "java"})
  public String engine = "";

  /** Each of the last three adds one thing to the bare update of free space. */
  @Param({"everything", "free-space", "tissue", "absorber", "source"})
  public String work = "";

  /** 1.6 MB of fields, 50 MB, and an adult's 1.4 GB. */
  @Param({"64x32x32", "128x128x128", "192x308x962"})
  public String size = "";

  private @Nullable Engine running;
  private long cells;
  private int steps;

  /** Counts the work done. */
  @State(Scope.Thread)
  @AuxCounters
  public static class Updated {
    public long cells;

    @Setup(Level.Iteration)
    public void reset() {
      cells = 0;
    }
  }

  @Setup
  public void open() {
    int[] n = Arrays.stream(size.split("x", -1)).mapToInt(Integer::parseInt).toArray();
    Grid grid = new Grid(n[0], n[1], n[2], 0.002, Bench.FREQUENCY_HZ);
    int walls = 2 * Grid.MARGIN;
    // Tissue fills all the room there is, which is the worst case.
    Medium medium =
        has("tissue")
            ? new Medium(
                n[0] - walls,
                n[1] - walls,
                n[2] - walls,
                (x, y, z) -> 0,
                List.of(new Medium.Matter(53.16, 1.514)))
            : Medium.freeSpace();
    Scene scene = new Scene(grid, medium, new Extras(has("absorber"), has("source")));
    running =
        Bench.started(
            engine.equals("java")
                ? new JavaEngine(scene)
                : OpenClEngine.open(Bench.openCl(), shape(grid), scene),
            grid);
    cells = grid.cells();
    // A solve takes a quarter period at once. A plain engine gains nothing by it, and may be slow.
    boolean plain = engine.equals("java") || engine.equals("cells");
    steps = plain && cells > 1e6 ? 2 : grid.stepsPerPeriod() / 4;
  }

  @Benchmark
  public void step(Updated updated) {
    Objects.requireNonNull(running).advance(steps);
    updated.cells += cells * steps;
  }

  @TearDown
  public void close() {
    Objects.requireNonNull(running).close();
  }

  private boolean has(String part) {
    return work.equals(part) || work.equals("everything");
  }

  /** The tuned shape where it is of the kind asked for. */
  private Shape shape(Grid grid) {
    Shape tuned = Tuner.shapeFor(Bench.openCl(), grid);
    return tuned.kind().equals(engine)
        ? tuned
        : Tuner.named(engine, Bench.openCl(), grid).fittedTo(grid);
  }
}
