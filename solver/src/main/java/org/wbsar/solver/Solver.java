package org.wbsar.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.wbsar.exposure.Exposure;
import org.wbsar.inputs.InputException;
import org.wbsar.inputs.Text;
import org.wbsar.kernels.Device;
import org.wbsar.kernels.internal.Engines;
import org.wbsar.kernels.internal.scheme.Engine;
import org.wbsar.kernels.internal.scheme.FluxBox;
import org.wbsar.kernels.internal.scheme.Grid;
import org.wbsar.kernels.internal.scheme.IncidentWave;
import org.wbsar.kernels.internal.scheme.Scene;
import org.wbsar.phantoms.Material;
import org.wbsar.phantoms.Phantom;

/**
 * A body's grid at one frequency on one device: built once, then solved for any direction. Use it
 * from one thread at a time.
 */
public final class Solver implements AutoCloseable {
  private final BodyGrid body;
  private final Device device;
  private final Engine engine;
  private final FluxBox box;
  private @Nullable PlaneWave solved;
  private boolean closed;

  /** What the last solve took after the wave had filled the box: the guess for the next. */
  private int settlingSteps;

  Solver(BodyGrid body, Device device, Engine engine) {
    this.body = body;
    this.device = device;
    this.engine = engine;
    box = new FluxBox(body.grid());
    settlingSteps = 3 * body.grid().stepsPerPeriod();
  }

  /** Builds the grid. Refuses one beyond the memory of device or host. */
  public static Solver open(
      Phantom phantom, double frequencyHz, Device device, Consumer<String> warnings) {
    BodyGrid body = BodyGrid.of(phantom, frequencyHz);
    body.coarsenessWarning().ifPresent(warnings);
    return new Solver(body, device, Engines.open(device, new Scene(body.grid(), body.medium())));
  }

  /** As the other {@code open}, for any scheme, and on the ground too. */
  public static Solver open(
      Phantom phantom, double frequencyHz, Setup setup, Device device, Consumer<String> warnings) {
    if (!setup.equals(Setup.defaults())) {
      throw new InputException("This version cannot solve with " + setup + ".");
    }
    return open(phantom, frequencyHz, device, warnings);
  }

  /** The numbers that define the numerical method, by name, for stored results. */
  public static Map<String, Double> settings() {
    return new TreeMap<>(
        Map.of(
            "drift_limit",
            SteadyState.DRIFT_LIMIT,
            "power_balance_limit",
            SteadyState.BALANCE_LIMIT));
  }

  /** As {@link #solve(PlaneWave, DoubleConsumer)}, for any exposure. */
  public Solution solve(Exposure exposure, DoubleConsumer progress) {
    return solve(Solution.singleWave(exposure), progress, 0);
  }

  /**
   * Steps to the steady state, telling {@code progress} the estimated share that is done.
   *
   * @throws ConvergenceException if the fields diverge or do not settle
   */
  public Solution solve(PlaneWave wave, DoubleConsumer progress) {
    return solve(wave, progress, 0);
  }

  /** As {@link #solve(PlaneWave, DoubleConsumer)}, but for at least this many steps. */
  Solution solve(PlaneWave wave, DoubleConsumer progress, int leastSteps) {
    Grid grid = body.grid();
    requireOpen();
    if (wave.frequencyHz() != grid.frequencyHz()) {
      throw new InputException(
          Text.format(
              "This solver's grid is for %s Hz, not %s Hz. Open one for each frequency.",
              grid.frequencyHz(), wave.frequencyHz()));
    }
    solved = null;
    IncidentWave incident = Incidence.on(grid, wave);
    engine.start(incident);
    int quarter = grid.stepsPerPeriod() / 4;
    int filled = Math.max(incident.stepsToFillBox(), leastSteps);
    double expected = (double) filled + settlingSteps;
    long began = System.nanoTime();

    int steps = 0;
    while (steps < filled) {
      int count = Math.min(grid.stepsPerPeriod() / 2, filled - steps);
      engine.advance(count);
      steps += count;
      progress.accept(steps / expected);
    }
    SteadyState state = new SteadyState(box, body.decayPeriods());
    while (!state.settledWith(
        steps / (4.0 * quarter), engine.lossW(), () -> engine.read(box.patches()))) {
      engine.advance(quarter);
      steps += quarter;
      progress.accept(steps / Math.max(expected, (double) steps + quarter));
    }

    Effort effort =
        new Effort(device.name(), grid.cells(), steps, (System.nanoTime() - began) / 1e9);
    settlingSteps = steps - filled;
    solved = wave;
    progress.accept(1);
    return solution(wave, state, effort);
  }

  /** The field of the last solve. Reading it takes a further quarter period of steps. */
  public LocalField localField() {
    requireOpen();
    if (solved == null) {
      throw new IllegalStateException("There is no field until a solve has settled.");
    }
    float[] peakSquared = VoxelCentres.peakSquared(engine, body, Incidence.peakSquared(solved));
    return new LocalField(body.phantom(), solved, Setup.defaults(), peakSquared);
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

  private Solution solution(PlaneWave wave, SteadyState state, Effort effort) {
    Phantom phantom = body.phantom();
    List<TissuePower> tissues = new ArrayList<>();
    double absorbedW = 0;
    for (int index = 0; index < phantom.materials().size(); index++) {
      Material material = phantom.materials().get(index);
      double powerW = state.powerW(index) * Incidence.peakSquared(wave);
      absorbedW += powerW;
      if (phantom.massKg(index) > 0) {
        tissues.add(
            new TissuePower(
                material.name(), material.tissue().name(), phantom.massKg(index), powerW));
      }
    }
    double periods = (double) effort.steps() / body.grid().stepsPerPeriod();
    Convergence convergence = new Convergence(periods, state.drift(), state.balanceError());
    return new Solution(wave, phantom.massKg(), absorbedW, tissues, convergence, effort);
  }
}
