package org.wbsar.calibration;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.stat.StatUtils;

/**
 * A p-value for the Kolmogorov–Smirnov distance D that allows for dependent ratios.
 *
 * <p>If the ratios are a normal process, the amplitudes of their {@link Harmonics} are independent
 * and as likely positive as negative. Changing their signs at random therefore gives curves that
 * are as probable as the solved one, with its mean, deviation, smoothness and symmetry. p is the
 * share of those whose D is at least as large. No correlation has to be estimated.
 */
final class SignFlips {
  private static final int FLIPS = 4_999;

  /** The cost grows as the cube of this, and closer azimuths add nothing. */
  private static final int MOST_RATIOS = 200;

  private static final NormalDistribution STANDARD = new NormalDistribution(null, 0, 1);

  private final int[] kept;
  private final List<double[][]> harmonics;

  SignFlips(List<Harmonics.Place> places) {
    int stride = (places.size() - 1) / MOST_RATIOS + 1;
    kept = IntStream.range(0, places.size()).filter(i -> i % stride == 0).toArray();
    List<Harmonics.Place> thinned = Arrays.stream(kept).mapToObj(places::get).toList();
    double[][] rough = Harmonics.at(thinned, false);
    double[][] smooth = Harmonics.at(thinned, true);
    boolean alike =
        Arrays.stream(rough)
            .allMatch(one -> Arrays.stream(smooth).anyMatch(it -> Math.abs(dot(one, it)) > 0.999));
    harmonics = alike ? List.<double[][]>of(rough) : List.of(rough, smooth);
  }

  static double pValue(List<List<Ratio>> byBody) {
    double[] values = Ratio.values(byBody);
    // Random's algorithm is fixed by its specification, so every JDK gives the same p-value.
    return Normality.varies(values)
        ? new SignFlips(Harmonics.places(byBody)).pValue(values, FLIPS, 1967)
        : 1;
  }

  /** On uneven steps the patterns of rough and of smooth curves differ: both must reject. */
  double pValue(double[] values, int flips, long seed) {
    double[] thinned = Arrays.stream(kept).mapToDouble(i -> values[i]).toArray();
    if (!Normality.varies(thinned)) {
      return 1;
    }
    double[] scores = StatUtils.normalize(thinned);
    return harmonics.stream()
        .mapToDouble(each -> (reaching(scores, each, flips, new Random(seed)) + 1.0) / (flips + 1))
        .max()
        .orElseThrow();
  }

  private static int reaching(double[] scores, double[][] patterns, int flips, Random random) {
    int n = scores.length;
    // A curve reaches D where its i-th smallest score is outside these bounds. Ties count.
    double d = Normality.statistic(scores) - 1e-9;
    double[] low = new double[n];
    double[] high = new double[n];
    Arrays.setAll(low, i -> STANDARD.inverseCumulativeProbability(Math.max(0, (i + 1.0) / n - d)));
    Arrays.setAll(high, i -> -low[n - 1 - i]);
    double[] amplitudes = Arrays.stream(patterns).mapToDouble(it -> dot(it, scores)).toArray();
    double[] curve = new double[n];
    int reached = 0;
    for (int flip = 0; flip < flips; flip++) {
      Arrays.fill(curve, 0);
      for (int k = 0; k < n; k++) {
        double amplitude = random.nextBoolean() ? amplitudes[k] : -amplitudes[k];
        double[] pattern = patterns[k];
        for (int i = 0; i < n; i++) {
          curve[i] += amplitude * pattern[i];
        }
      }
      Arrays.sort(curve);
      int i = 0;
      while (i < n && curve[i] > low[i] && curve[i] < high[i]) {
        i++;
      }
      reached += i < n ? 1 : 0;
    }
    return reached;
  }

  private static double dot(double[] one, double[] other) {
    double sum = 0;
    for (int i = 0; i < one.length; i++) {
      sum += one[i] * other[i];
    }
    return sum;
  }
}
