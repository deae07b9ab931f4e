package org.wbsar.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.UnaryOperator;
import org.wbsar.inputs.InputException;
import org.wbsar.inputs.Text;

/**
 * Estimates the steady absorbed power from readings a quarter period apart, and decides when the
 * estimate is good. For a sinusoid, the mean of two such readings of E² is its mean over time.
 *
 * <p>The power that enters a body settles long before the power that it absorbs, since part goes
 * into the field that is still spreading inward. A tissue that absorbs P holds the energy Pτ/2,
 * with τ = 2ε/σ, so the estimate is Σ (P + τ/2 dP/dt). It is taken when all of these hold:
 *
 * <ul>
 *   <li>It has all but stopped moving.
 *   <li>Echoes inside the body have died down. Before that they can hold it on a false plateau.
 *   <li>It equals the power that flows into a box around the body.
 * </ul>
 */
final class SteadyState {
  /** How near to the power of a long run the estimate is to be. */
  private static final double AIM = 2e-3;

  static final double DRIFT_LIMIT = 1.5e-3;
  static final double BALANCE_LIMIT = 5e-3;

  /** In a body one wavelength in size, echoes are weak enough after this many τ. */
  static final double DECAY_TIMES = 6;

  /** How much the losses of all small parts may change in a period, over the total. */
  static final double LOCAL_LIMIT = 0.01;

  /** How much that of any one part may, over the highest. */
  private static final double HOT_SPOT_LIMIT = 0.03;

  /** How much a tissue's SAR may, over its own or over a hundredth of the whole body's. */
  private static final double TISSUE_LIMIT = 0.05;

  private static final double FEWEST_DECAY_TIMES = 4.5;
  private static final double MOST_DECAY_TIMES = 7;
  private static final int MOST_PERIODS = 200;

  /** Radiation ends the ringing of a body that has almost no loss. */
  private static final double LONGEST_DECAY_PERIODS = 20;

  /** With a longer τ, dP/dt would add more noise than it takes off the tail. */
  private static final double LONGEST_EXTRAPOLATED_PERIODS = 3;

  /** They span two means of a half period, a whole period apart. */
  private static final int READINGS_KEPT = 6;

  private final double[] decayPeriods;
  private final double decayTimes;
  private final UnaryOperator<double[]> byMaterial;

  /** The latest first. */
  private final List<double[]> ofParts = new ArrayList<>();

  private final List<double[]> ofMaterials = new ArrayList<>();
  private final List<Double> estimatesW = new ArrayList<>();
  private double[] powersW = {};
  private double periods;
  private double meanDecayPeriods;
  private double balanceError = Double.NaN;

  /**
   * @param decayPeriods each material's τ
   * @param wavelengths the body's size. The echoes of a large body's parts cancel, in proportion.
   * @param byMaterial adds up the losses of the body's small parts
   */
  SteadyState(double[] decayPeriods, double wavelengths, UnaryOperator<double[]> byMaterial) {
    this.decayPeriods =
        Arrays.stream(decayPeriods).map(tau -> Math.min(tau, LONGEST_DECAY_PERIODS)).toArray();
    decayTimes =
        Math.max(
            FEWEST_DECAY_TIMES, Math.min(MOST_DECAY_TIMES, DECAY_TIMES - Math.log(wavelengths)));
    this.byMaterial = byMaterial;
  }

  /** Takes the loss of each small part of the body, a quarter period after the last. */
  void add(double atPeriods, double[] lossW) {
    if (!Double.isFinite(Arrays.stream(lossW).sum())) {
      throw new ConvergenceException(
          "The fields diverged, so there is no result. Check the device with 'wbsar validate'.");
    }
    if (Arrays.stream(lossW).sum() == 0) {
      throw new InputException(
          "The body absorbs nothing: either the waves cancel each other, or the refined scheme has lost a body of single voxels.");
    }
    periods = atPeriods;
    keep(ofParts, lossW);
    keep(ofMaterials, byMaterial.apply(lossW));
    if (ofMaterials.size() < 4) {
      return;
    }
    powersW = new double[decayPeriods.length];
    double energy = 0;
    for (int m = 0; m < powersW.length; m++) {
      double later = mean(ofMaterials, 0, m);
      double earlier = mean(ofMaterials, 2, m);
      double tau = decayPeriods[m] <= LONGEST_EXTRAPOLATED_PERIODS ? decayPeriods[m] : 0;
      powersW[m] = Math.max(0, (later + earlier) / 2 + tau * (later - earlier));
      energy += decayPeriods[m] * powersW[m];
    }
    double totalW = Arrays.stream(powersW).sum();
    estimatesW.add(totalW);
    meanDecayPeriods = energy / totalW;
    if (estimatesW.size() > 4 * MOST_PERIODS) {
      throw notSettled();
    }
  }

  private static void keep(List<double[]> readings, double[] latest) {
    readings.add(0, latest);
    if (readings.size() > READINGS_KEPT) {
      readings.remove(READINGS_KEPT);
    }
  }

  private static double mean(List<double[]> readings, int age, int index) {
    return (readings.get(age)[index] + readings.get(age + 1)[index]) / 2;
  }

  /** Whether the next reading could be the last, so that the flux box is worth reading now. */
  boolean isNearlyOver() {
    return estimatesW.size() + 1 >= window() && periods + 0.25 >= decayTimes * meanDecayPeriods;
  }

  /** Whether the total is good, given the mean inflow over the last two readings or NaN. */
  boolean isTotalSettled(DoubleSupplier inflowW) {
    if (!(drift() <= allowedDrift() && periods >= decayTimes * meanDecayPeriods)) {
      return false;
    }
    balanceError = inflowW.getAsDouble() / estimatesW.get(estimatesW.size() - 1) - 1;
    return Math.abs(balanceError) <= BALANCE_LIMIT;
  }

  /**
   * Whether the loss has settled from place to place, which takes longer than in its total.
   *
   * @param massShares each material's share of the body's mass
   */
  boolean isLocallySettled(double[] massShares) {
    if (ofParts.size() < READINGS_KEPT) {
      return false;
    }
    var losses = new DoubleSummaryStatistics();
    var changes = new DoubleSummaryStatistics();
    for (int part = 0; part < ofParts.get(0).length; part++) {
      losses.accept(mean(ofParts, 0, part));
      changes.accept(Math.abs(mean(ofParts, 0, part) - mean(ofParts, 4, part)));
    }
    for (int m = 0; m < massShares.length; m++) {
      double nowW = mean(ofMaterials, 0, m);
      double faintW = losses.getSum() * massShares[m] / 100;
      if (Math.abs(nowW - mean(ofMaterials, 4, m)) > TISSUE_LIMIT * Math.max(nowW, faintW)) {
        return false;
      }
    }
    return changes.getSum() <= LOCAL_LIMIT * losses.getSum()
        && changes.getMax() <= HOT_SPOT_LIMIT * losses.getMax();
  }

  /** Each material's estimate. */
  double[] powersW() {
    return powersW;
  }

  Convergence convergence() {
    return new Convergence(periods, drift(), balanceError);
  }

  /** Where tissue damps a field within a period, the whole body may ring for longer than that. */
  private int window() {
    return meanDecayPeriods >= 1 ? 3 : 4;
  }

  /** So little that an exponential of time τ would have less than the aim still to go. */
  private double allowedDrift() {
    return Math.min(DRIFT_LIMIT, AIM * Math.expm1((window() - 1) / 4.0 / meanDecayPeriods));
  }

  /** The spread of the last few estimates, over their mean. */
  private double drift() {
    if (estimatesW.size() < window()) {
      return Double.POSITIVE_INFINITY;
    }
    DoubleSummaryStatistics last =
        estimatesW.subList(estimatesW.size() - window(), estimatesW.size()).stream()
            .mapToDouble(Double::doubleValue)
            .summaryStatistics();
    return (last.getMax() - last.getMin()) / last.getAverage();
  }

  private ConvergenceException notSettled() {
    String symptom =
        !(drift() <= allowedDrift())
            ? Text.format("still moved by %.2g %%", 100 * drift())
            : Math.abs(balanceError) > BALANCE_LIMIT
                ? Text.format("differed from the inflow by %.2g %%", 100 * balanceError)
                : "still moved from place to place";
    return new ConvergenceException(
        Text.format(
            "The solve had not settled after %.0f periods, so there is no result: the absorbed power %s. Check the conductivities, since a body with almost no loss rings for long, and check the device with 'wbsar validate'.",
            periods, symptom));
  }
}
