package org.wbsar.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Supplier;
import org.wbsar.inputs.Text;
import org.wbsar.kernels.internal.scheme.FluxBox;

/**
 * Decides when a solve has settled, from readings a quarter period apart. For a sinusoid, the mean
 * of two such readings of E² is its mean over time, so no Fourier transform is needed.
 *
 * <p>With τ the time in which a field in the body decays by 1/e, all of these must hold:
 *
 * <ul>
 *   <li>The power has all but stopped moving: an exponential of time τ that moved as much over the
 *       last readings would have less than {@link #DRIFT_LIMIT} still to go.
 *   <li>{@link #DECAY_TIMES} τ have passed. Before that, an echo inside a smooth body can hold the
 *       power on a false plateau.
 *   <li>The power that flows into a box around the body is the power absorbed.
 * </ul>
 */
final class SteadyState {
  static final double DRIFT_LIMIT = 1.5e-3;
  private static final double DECAY_TIMES = 5.5;
  static final double BALANCE_LIMIT = 5e-3;
  private static final int WINDOW = 4;
  private static final int MOST_PERIODS = 200;

  /** Radiation ends the ringing of a body that has almost no loss. */
  private static final double LONGEST_DECAY_PERIODS = 20;

  private final FluxBox box;
  private final double[] decayPeriods;
  private final List<Double> powersW = new ArrayList<>();
  private double[] earlierLossW = {};
  private double[] lossW = {};
  private float[] surface = {};
  private double balanceError = Double.NaN;

  /** Takes each material's decay time, 2ε/σ. */
  SteadyState(FluxBox box, double[] decayPeriods) {
    this.box = box;
    this.decayPeriods = decayPeriods;
  }

  /** Takes the next reading: the time, each material's loss, and the fields on the flux box. */
  boolean settledWith(double periods, double[] newLossW, Supplier<float[]> newSurface) {
    earlierLossW = lossW;
    lossW = newLossW;
    if (!Double.isFinite(Arrays.stream(lossW).sum())) {
      throw new ConvergenceException(
          "The fields diverged, so there is no result. Check the device with 'wbsar validate'.");
    }
    if (earlierLossW.length == 0) {
      return false;
    }
    double powerW = (Arrays.stream(lossW).sum() + Arrays.stream(earlierLossW).sum()) / 2;
    powersW.add(powerW);
    double decay = meanDecayPeriods(powerW);
    double allowedDrift = DRIFT_LIMIT * Math.min(1, Math.expm1((WINDOW - 1) / 4.0 / decay));

    // The box is read only where this reading or the next could be the last.
    float[] earlierSurface = surface;
    surface = spread(WINDOW - 1) <= allowedDrift ? newSurface.get() : new float[0];
    if (earlierSurface.length > 0 && drift() <= allowedDrift && periods >= DECAY_TIMES * decay) {
      balanceError = box.inflowW(earlierSurface, surface) / powerW - 1;
      if (Math.abs(balanceError) <= BALANCE_LIMIT) {
        return true;
      }
    }
    if (powersW.size() >= 4 * MOST_PERIODS) {
      String symptom =
          drift() <= allowedDrift
              ? Text.format("differed from the inflow by %.2g %%", 100 * balanceError)
              : Text.format("still moved by %.2g %%", 100 * drift());
      throw new ConvergenceException(
          Text.format(
              "The solve had not settled after %.0f periods, so there is no result: the absorbed power %s. Check the conductivities, since a body with almost no loss rings for long, and check the device with 'wbsar validate'.",
              periods, symptom));
    }
    return false;
  }

  /** A material's mean loss. */
  double powerW(int material) {
    return (earlierLossW[material] + lossW[material]) / 2;
  }

  /** The spread of the last few absorbed powers, over their mean. */
  double drift() {
    return spread(WINDOW);
  }

  double balanceError() {
    return balanceError;
  }

  /** Weighted by loss, which makes it twice the energy stored in the body over the power lost. */
  private double meanDecayPeriods(double totalW) {
    double mean = 0;
    for (int material = 0; material < decayPeriods.length; material++) {
      mean += powerW(material) / totalW * Math.min(decayPeriods[material], LONGEST_DECAY_PERIODS);
    }
    return mean;
  }

  private double spread(int readings) {
    if (powersW.size() < readings) {
      return Double.POSITIVE_INFINITY;
    }
    DoubleSummaryStatistics last =
        powersW.subList(powersW.size() - readings, powersW.size()).stream()
            .mapToDouble(Double::doubleValue)
            .summaryStatistics();
    return (last.getMax() - last.getMin()) / last.getAverage();
  }
}
