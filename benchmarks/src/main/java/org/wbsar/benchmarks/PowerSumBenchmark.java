package org.wbsar.benchmarks;

import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.wbsar.kernels.internal.Engines;
import org.wbsar.kernels.internal.scheme.Engine;
import org.wbsar.kernels.internal.scheme.JavaEngine;
import org.wbsar.kernels.internal.scheme.Scene;

/** One reading of each tissue's loss in the built-in adult male at 2 mm. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 1, time = 1)
@Measurement(iterations = 3, time = 1)
public class PowerSumBenchmark {
  @Param({"opencl", "java"})
  public String engine = "";

  private @Nullable Engine running;

  @Setup
  public void open() {
    Scene scene = Bench.scene(Bench.adultMale());
    running =
        Bench.started(
            engine.equals("java") ? new JavaEngine(scene) : Engines.open(Bench.device(), scene),
            scene.grid());
  }

  @Benchmark
  public double[] sum() {
    return Objects.requireNonNull(running).lossW();
  }

  @TearDown
  public void close() {
    Objects.requireNonNull(running).close();
  }
}
