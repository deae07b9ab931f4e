package org.wbsar.solver;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.wbsar.exposure.Diffuse;
import org.wbsar.exposure.Exposure;
import org.wbsar.exposure.Waves;
import org.wbsar.inputs.InputException;
import org.wbsar.inputs.Text;
import org.wbsar.kernels.Device;
import org.wbsar.kernels.internal.Engines;
import org.wbsar.kernels.internal.scheme.Absorber;
import org.wbsar.kernels.internal.scheme.Engine;
import org.wbsar.kernels.internal.scheme.Grid;
import org.wbsar.kernels.internal.scheme.Scene;
import org.wbsar.kernels.internal.scheme.VoxelRuns;
import org.wbsar.phantoms.Phantom;
import org.wbsar.phantoms.internal.tissues.FixedValues;
import org.wbsar.solver.Transient.Goal;

/**
 * A body's grid at one frequency on one device: built once, then solved for any exposure. Use it
 * from one thread at a time.
 */
public final class Solver implements AutoCloseable {
  private final BodyGrid body;
  private final Device device;
  private final Engine engine;
  private final VoxelRuns runs;
  private @Nullable Solved solved;
  private boolean closed;

  /** What the last run took after the wave had filled the box: the guess for the next. */
  private int settlingSteps;

  /** An exposure, and its run if it took only one. */
  private record Solved(Exposure exposure, @Nullable Transient run) {}

  Solver(BodyGrid body, Device device, Function<Scene, Engine> engines) {
    this.body = body;
    this.device = device;
    var scene = new Scene(body.grid(), body.medium());
    engine = engines.apply(scene);
    runs = scene.runs();
    settlingSteps = 3 * body.grid().stepsPerPeriod();
  }

  /** For the standard scheme in free space. */
  public static Solver open(
      Phantom phantom, double frequencyHz, Device device, Consumer<String> warnings) {
    return open(phantom, frequencyHz, Setup.defaults(), device, warnings);
  }

  /** Builds the grid. Refuses one beyond the memory of device or host. */
  public static Solver open(
      Phantom phantom, double frequencyHz, Setup setup, Device device, Consumer<String> warnings) {
    BodyGrid body = BodyGrid.of(phantom, frequencyHz, setup);
    FixedValues.check(phantom, frequencyHz, warnings);
    body.warnings().forEach(warnings);
    return new Solver(body, device, Engines.on(device));
  }

  /** The numbers that define the numerical method, by name, for stored results. */
  public static Map<String, Double> settings() {
    return new TreeMap<>(
        Map.of(
            "drift_limit", SteadyState.DRIFT_LIMIT,
            "power_balance_limit", SteadyState.BALANCE_LIMIT,
            "decay_times", SteadyState.DECAY_TIMES,
            "absorber_cells", (double) Absorber.LAYERS,
            "margin_cells", (double) Grid.MARGIN));
  }

  /** As {@link #solve(Exposure, DoubleConsumer)}. */
  public Solution solve(PlaneWave wave, DoubleConsumer progress) {
    return solve(wave, Goal.EVERY_PLACE, progress);
  }

  /**
   * Steps to the steady state, telling {@code progress} the estimated share that is done.
   *
   * @throws ConvergenceException if the fields diverge or do not settle
   */
  public Solution solve(Exposure exposure, DoubleConsumer progress) {
    return solve(exposure, Goal.EVERY_PLACE, progress);
  }

  /**
   * As {@link #solve(Exposure, DoubleConsumer)}, but stops once the whole-body SAR is known. A deep
   * organ, which absorbs very little, may then still lack tens of per cent of its power.
   */
  public Solution solveWholeBody(Exposure exposure, DoubleConsumer progress) {
    return solve(exposure, Goal.TOTAL, progress);
  }

  private Solution solve(Exposure exposure, Goal goal, DoubleConsumer progress) {
    requireOpen();
    if (exposure.frequencyHz() != body.grid().frequencyHz()) {
      throw new InputException(
          Text.format(
              "This solver's grid is for %s Hz, not %s Hz. Open one for each frequency.",
              body.grid().frequencyHz(), exposure.frequencyHz()));
    }
    body.setup().ground().ifPresent(ground -> ground.requirePossible(exposure));
    solved = null;
    var tally = new Tally(body);
    double relativeError = 0;
    Transient only = null;
    if (exposure instanceof Diffuse field) {
      relativeError = sample(field, goal, tally, progress);
    } else {
      only = run(Incidence.waves(exposure), goal, progress);
      tally.add(only);
    }
    solved = new Solved(exposure, only);
    progress.accept(1);
    return tally.solution(exposure, relativeError, device.name());
  }

  /** Solves round after round, and returns the standard error over the mean. */
  private double sample(Diffuse field, Goal goal, Tally tally, DoubleConsumer progress) {
    var sampler = new DiffuseSampler(field, body);
    double done = 0;
    while (sampler.relativeError() > field.tolerance()) {
      List<Waves> round = sampler.nextRound();
      double sumW = 0;
      for (Waves waves : round) {
        double from = done;
        // Some is kept back, since the next round may call for yet another.
        double part = (1 - done) / ((sampler.expectedRounds() + 1) * round.size() - tally.runs());
        sumW += tally.add(run(waves, goal, share -> progress.accept(from + share * part)));
        done += part;
      }
      sampler.add(sumW);
    }
    return sampler.relativeError();
  }

  Transient run(Waves waves, Goal goal, DoubleConsumer progress) {
    var run = new Transient(body, engine, runs, Incidence.on(body, waves));
    double expected = (double) run.stepsToFill() + settlingSteps;
    int quarter = body.grid().stepsPerPeriod() / 4;
    run.settle(
        goal, steps -> progress.accept(steps / Math.max(expected, (double) steps + quarter)));
    settlingSteps = run.steps() - run.stepsToFill();
    return run;
  }

  /**
   * The field of the last solve, stepped on until it has settled from place to place. That of a
   * diffuse field takes 32 further solves.
   */
  public LocalField localField() {
    requireOpen();
    if (solved == null) {
      throw new IllegalStateException("There is no field until a solve has settled.");
    }
    Exposure exposure = solved.exposure;
    Phantom phantom = body.phantom();
    float[] peakSquared = new float[phantom.sizeX() * phantom.sizeY() * phantom.sizeZ()];
    if (solved.run != null) {
      solved.run.settle(Goal.EVERY_PLACE, steps -> {});
      new VoxelCentres(body, Incidence.peakSquared(exposure)).addPeakSquared(engine, peakSquared);
    } else {
      List<Waves> directions = new DiffuseSampler((Diffuse) exposure, body).forLocalField();
      var centres = new VoxelCentres(body, Incidence.peakSquared(exposure) / directions.size());
      for (Waves waves : directions) {
        run(waves, Goal.EVERY_PLACE, share -> {});
        centres.addPeakSquared(engine, peakSquared);
      }
    }
    return new LocalField(phantom, exposure, body.setup(), peakSquared);
  }

  @Override
  public void close() {
    if (!closed) {
      closed = true;
      engine.close();
    }
  }

  private void requireOpen() {
    if (closed) {
      throw new IllegalStateException("The solver is closed.");
    }
  }
}
