package org.wbsar.calibration;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.inference.KolmogorovSmirnovTest;
import org.jspecify.annotations.Nullable;

/**
 * The Kolmogorov–Smirnov test of ratios against the normal law with their own mean and deviation.
 *
 * @param ksStatistic the greatest distance D between the sample's distribution and that law
 * @param ksPValue the textbook p-value, as the paper used. It is far too high for a fitted law
 * @param lillieforsPValue the share of independent normal samples, each with its own fit, that
 *     reach D. It is too low for close azimuths
 * @param pValue the share of curves as smooth and symmetric as the ratios that reach D
 */
public record Normality(
    double ksStatistic, double ksPValue, double lillieforsPValue, double pValue) {
  private static final int FEWEST = 4;
  private static final int SIMULATIONS = 10_000;
  private static final int LARGEST_SIMULATED = 100;
  private static final NormalDistribution STANDARD = new NormalDistribution(null, 0, 1);
  private static final Map<Integer, double[]> SIMULATED = new ConcurrentHashMap<>();

  /** For independent values, where the Lilliefors p-value is the right one. */
  public Normality(double ksStatistic, double ksPValue, double lillieforsPValue) {
    this(ksStatistic, ksPValue, lillieforsPValue, lillieforsPValue);
  }

  /** The verdict at the 5 % level, by {@link #pValue}. */
  public boolean normal() {
    return pValue >= 0.05;
  }

  /** Null for under 4 ratios, or ratios that differ only by rounding. */
  static @Nullable Normality of(List<List<Ratio>> byBody) {
    Normality alone = of(Ratio.values(byBody));
    return alone == null
        ? null
        : new Normality(
            alone.ksStatistic, alone.ksPValue, alone.lillieforsPValue, SignFlips.pValue(byBody));
  }

  /** For independent values. */
  static @Nullable Normality of(double[] values) {
    int n = values.length;
    if (n < FEWEST || !varies(values)) {
      return null;
    }
    double d = statistic(values);
    double textbook = 1 - new KolmogorovSmirnovTest().cdf(d, n);
    return new Normality(d, Math.max(0, Math.min(1, textbook)), lilliefors(d, n));
  }

  static boolean varies(double[] values) {
    double deviation = Math.sqrt(StatUtils.variance(values));
    return Double.isFinite(deviation) && deviation > 1e-12 * Math.abs(StatUtils.mean(values));
  }

  static double statistic(double[] values) {
    double[] scores = StatUtils.normalize(values);
    Arrays.sort(scores);
    double n = scores.length;
    double d = 0;
    for (int i = 0; i < scores.length; i++) {
      double law = STANDARD.cumulativeProbability(scores[i]);
      d = Math.max(d, Math.max((i + 1) / n - law, law - i / n));
    }
    return d;
  }

  static double lilliefors(double d, int n) {
    // Beyond 100 values, D falls as n^−0.49 (Dallal and Wilkinson, 1986).
    int size = Math.min(n, LARGEST_SIMULATED);
    double scaled = d * Math.pow((double) n / size, 0.49);
    double[] simulated = SIMULATED.computeIfAbsent(size, Normality::simulate);
    long reached = Arrays.stream(simulated).filter(each -> each >= scaled).count();
    return (double) (reached + 1) / (SIMULATIONS + 1);
  }

  private static double[] simulate(int n) {
    // Random's algorithm is fixed by its specification, so every JDK gives the same p-value.
    var random = new Random(1967);
    double[] sample = new double[n];
    double[] statistics = new double[SIMULATIONS];
    for (int i = 0; i < SIMULATIONS; i++) {
      Arrays.setAll(sample, unused -> random.nextGaussian());
      statistics[i] = statistic(sample);
    }
    return statistics;
  }
}
