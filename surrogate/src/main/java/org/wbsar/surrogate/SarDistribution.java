package org.wbsar.surrogate;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.wbsar.inputs.InputException;

/** The whole-body SARs of a Monte Carlo sample, kept to a relative 6e-5. */
public final class SarDistribution {
  private final int[] bins;
  private final long[] countBelow;
  private final double scale;
  private final @Nullable SarDistribution outsideSizes;

  /**
   * A percentile.
   *
   * @param standardErrorWKg how far it would scatter over other seeds
   */
  public record Percentile(double percent, double sarWKg, double standardErrorWKg) {}

  /** A point of the probability density, which is per W/kg. */
  public record Density(double sarWKg, double density) {}

  /**
   * The SARs are the histogram's values times the scale.
   *
   * @param outsideSizes those of them whose people k does not hold for
   */
  SarDistribution(LogHistogram histogram, @Nullable LogHistogram outsideSizes, double scale) {
    this.outsideSizes =
        outsideSizes == null ? null : new SarDistribution(outsideSizes, null, scale);
    IntStream.Builder filled = IntStream.builder();
    LongStream.Builder counts = LongStream.builder().add(0);
    histogram.forEachBin(
        (bin, count) -> {
          filled.add(bin);
          counts.add(count);
        });
    this.bins = filled.build().toArray();
    this.countBelow = counts.build().toArray();
    this.scale = scale;
    Arrays.parallelPrefix(countBelow, Long::sum);
  }

  public long samples() {
    return countBelow[bins.length];
  }

  public double meanWKg() {
    return moment(0, 1);
  }

  public double standardDeviationWKg() {
    return Math.sqrt(moment(meanWKg(), 2));
  }

  /**
   * The rank of a sample percentile is binomial, so its error is half the distance between the
   * values one binomial deviation below and above it. That assumes no law for the SAR.
   */
  public Percentile percentile(double percent) {
    if (!(percent > 0 && percent < 100)) {
      throw new InputException("A percentile must lie between 0 and 100, but is " + percent + ".");
    }
    double share = percent / 100;
    double deviation = Math.sqrt(share * (1 - share) / (double) samples());
    return new Percentile(
        percent, quantile(share), (quantile(share + deviation) - quantile(share - deviation)) / 2);
  }

  /** The share of people, from 0 to 1, whose SAR is above this. */
  public double shareAbove(double sarWKg) {
    int from = 0;
    int to = bins.length;
    while (from < to) {
      int middle = (from + to) >>> 1;
      if (upper(middle) <= sarWKg) {
        from = middle + 1;
      } else {
        to = middle;
      }
    }
    if (from == bins.length) {
      return 0;
    }
    double above = Math.min(1, (upper(from) - sarWKg) / (upper(from) - lower(from)));
    return ((double) (samples() - countBelow[from + 1]) + above * count(from)) / (double) samples();
  }

  /**
   * Of the people who make a percentile, the share whose size is outside those that k holds for.
   * They are the people beyond it: above a high percentile, below a low one, and all for the
   * median.
   */
  public double shareOutsideSizes(double percent) {
    double sarWKg = percentile(percent).sarWKg();
    return shareOutsideSizes(
        percent > 50 ? sarWKg : 0, percent < 50 ? sarWKg : Double.POSITIVE_INFINITY);
  }

  /** The same for the people whose SAR lies in a range. It is 0 where there are none. */
  public double shareOutsideSizes(double fromWKg, double toWKg) {
    double all = between(fromWKg, toWKg);
    return outsideSizes == null || all == 0
        ? 0
        : Math.min(1, outsideSizes.between(fromWKg, toWKg) / all);
  }

  private double between(double fromWKg, double toWKg) {
    return (double) samples() * (shareAbove(fromWKg) - shareAbove(toWKg));
  }

  /** The density in equal bins that hold all but the outer 0.01 % on each side. */
  public List<Density> density(int points) {
    double from = quantile(1e-4);
    double width = (quantile(1 - 1e-4) - from) / points;
    return IntStream.range(0, points)
        .mapToDouble(i -> from + i * width)
        .mapToObj(
            edge ->
                new Density(
                    edge + width / 2, (shareAbove(edge) - shareAbove(edge + width)) / width))
        .toList();
  }

  private double quantile(double share) {
    double rank = Math.max(0, Math.min(1, share)) * (double) samples();
    int found = Arrays.binarySearch(countBelow, (long) Math.ceil(rank));
    int i = Math.max(0, (found >= 0 ? found : -found - 1) - 1);
    return lower(i) + (upper(i) - lower(i)) * (rank - (double) countBelow[i]) / count(i);
  }

  private double moment(double about, int power) {
    double sum = 0;
    for (int i = 0; i < bins.length; i++) {
      sum += count(i) * Math.pow((lower(i) + upper(i)) / 2 - about, power);
    }
    return sum / (double) samples();
  }

  private double count(int i) {
    return (double) (countBelow[i + 1] - countBelow[i]);
  }

  private double lower(int i) {
    return scale * LogHistogram.lowerEdge(bins[i]);
  }

  private double upper(int i) {
    return scale * LogHistogram.lowerEdge(bins[i] + 1);
  }
}
