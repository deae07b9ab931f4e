package org.wbsar.solver.internal.sweep;

import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import org.wbsar.exposure.Exposure;
import org.wbsar.kernels.Device;
import org.wbsar.phantoms.Phantom;
import org.wbsar.solver.LocalField;
import org.wbsar.solver.Solution;
import org.wbsar.solver.Solver;

/** What a sweep asks of a device: a body's grid at a frequency, telling of any warnings. */
public record SweepDevice(String name, Builder builder) {
  interface Builder {
    Grid open(Phantom body, double frequencyHz, Consumer<String> warnings);
  }

  /** The calls of a {@link Solver}. */
  record Grid(
      BiFunction<Exposure, DoubleConsumer, Solution> solve,
      Supplier<LocalField> field,
      Runnable release) {}

  public static SweepDevice of(Device device, SweepJob job) {
    return new SweepDevice(
        device.toString(),
        (body, frequencyHz, warnings) -> {
          Solver solver = Solver.open(body, frequencyHz, job.setup(), device, warnings);
          return new Grid(
              job.settlesEverywhere() ? solver::solve : solver::solveWholeBody,
              solver::localField,
              solver::close);
        });
  }
}
