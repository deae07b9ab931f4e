package org.wbsar.solver;

import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.wbsar.kernels.internal.scheme.Engine;
import org.wbsar.kernels.internal.scheme.FluxBox;
import org.wbsar.kernels.internal.scheme.IncidentWave;
import org.wbsar.kernels.internal.scheme.VoxelRuns;

/** One run of an engine, from switching on an incident field of 1 V/m to its steady state. */
final class Transient {
  /** What has to settle. */
  enum Goal {
    TOTAL,
    EVERY_PLACE
  }

  private final Engine engine;
  private final VoxelRuns runs;
  private final FluxBox box;
  private final BodyGrid body;
  private final int period;
  private final int stepsToFill;
  private float @Nullable [] surface;
  private SteadyState state;
  private int steps;
  private boolean settledEverywhere;

  Transient(BodyGrid body, Engine engine, VoxelRuns runs, IncidentWave incident) {
    this.body = body;
    this.engine = engine;
    this.runs = runs;
    box = new FluxBox(body.grid());
    state = noReadings(body, runs);
    period = body.grid().stepsPerPeriod();
    stepsToFill = incident.stepsToFillBox();
    engine.start(incident);
  }

  private static SteadyState noReadings(BodyGrid body, VoxelRuns runs) {
    return new SteadyState(body.decayPeriods(), body.sizeInWavelengths(), runs::byMaterial);
  }

  int stepsToFill() {
    return stepsToFill;
  }

  private void stepTo(int step, IntConsumer stepsDone) {
    while (steps < step) {
      int count = Math.min(period / 2, step - steps);
      engine.advance(count);
      steps += count;
      stepsDone.accept(steps);
    }
  }

  /** Goes on from where it is, so a run that has reached one goal can be taken to the other. */
  void settle(Goal goal, IntConsumer stepsDone) {
    while (!settledEverywhere) {
      stepTo(Math.max(stepsToFill, steps + period / 4), stepsDone);
      state.add((double) steps / period, engine.lossW());
      float[] earlier = surface;
      float[] later = state.isNearlyOver() ? engine.read(box.patches()) : null;
      surface = later;
      if (earlier != null
          && later != null
          && state.isTotalSettled(() -> box.inflowW(earlier, later))) {
        if (goal == Goal.TOTAL) {
          return;
        }
        settledEverywhere = state.isLocallySettled(body.massShares());
      }
    }
  }

  /** Steps on without a reading, and then settles the total from new readings alone. */
  void settleAgainAfter(int step) {
    stepTo(step, done -> {});
    state = noReadings(body, runs);
    surface = null;
    settledEverywhere = false;
    settle(Goal.TOTAL, done -> {});
  }

  int steps() {
    return steps;
  }

  double[] powersW() {
    return state.powersW();
  }

  Convergence convergence() {
    return state.convergence();
  }
}
