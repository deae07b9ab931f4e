package org.wbsar.surrogate;

import static org.wbsar.surrogate.internal.SizeModelJson.COVERAGE_FACTOR;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wbsar.exposure.internal.Wording;
import org.wbsar.inputs.InputException;
import org.wbsar.inputs.Text;
import org.wbsar.surrogate.internal.Extrapolation;
import org.wbsar.surrogate.internal.Sector;

/**
 * The whole-body SAR of a {@link Cohort} in W/kg at 1 W/m². Everyone is counted, so nothing is
 * drawn at random.
 *
 * <p>An interval allows for the model's whole error falling on everyone alike, since a few
 * anatomies cannot tell how much of it would average out. A survey's sampling error is added.
 */
public final class CohortSar {
  /** Of ln SAR. */
  private static final double BIN = 2e-4;

  private static final int AZIMUTHS_IN_HALF_CIRCLE = 18;
  private static final double SCATTER_REACH_DEVIATIONS = 4.5;

  private final Cohort people;
  private final SizeModel model;
  private final double frequencyHz;
  private final double logDeviation;
  private final double effectiveSize;
  private final int firstBin;

  /** The share of the people below each bin, and that of those among them of unsolved sizes. */
  private final double[] below;

  private final double[] outsideBelow;

  private CohortSar(
      Cohort people,
      SizeModel model,
      double frequencyHz,
      List<@Nullable Double> azimuths,
      boolean scatter) {
    this.people = people;
    this.model = model;
    this.frequencyHz = frequencyHz;
    effectiveSize = people.effectiveSize();
    logDeviation =
        Math.sqrt(
            azimuths.stream()
                .mapToDouble(each -> Math.pow(model.logDeviation(frequencyHz, each), 2))
                .average()
                .orElseThrow());
    List<Cohort.Member> members = people.members();
    int[][] bins =
        members.parallelStream().map(member -> bins(member, azimuths)).toArray(int[][]::new);
    double[] spread = spread(scatter ? logDeviation : 0);
    var range = Arrays.stream(bins).flatMapToInt(Arrays::stream).summaryStatistics();
    double[] all = new double[range.getMax() - range.getMin() + 1];
    double[] outside = new double[all.length];
    double total = people.weight() * azimuths.size();
    for (int i = 0; i < bins.length; i++) {
      Cohort.Member member = members.get(i);
      boolean covered = model.covers(member.heightM(), member.massKg());
      for (int bin : bins[i]) {
        all[bin - range.getMin()] += member.weight() / total;
        outside[bin - range.getMin()] += covered ? 0 : member.weight() / total;
      }
    }
    firstBin = range.getMin() - spread.length / 2;
    below = cumulative(all, spread);
    outsideBelow = cumulative(outside, spread);
  }

  static Optional<CohortSar> of(
      Cohort people, SizeModel model, double frequencyHz, Cohort.Arrival arrival, boolean scatter) {
    List<@Nullable Double> azimuths = azimuths(arrival);
    return azimuths.stream().allMatch(each -> model.solved(Sector.of(each)))
        ? Optional.of(new CohortSar(people, model, frequencyHz, azimuths, scatter))
        : Optional.empty();
  }

  public Estimate mean() {
    double mean = moment(1);
    double relativeVariance = Math.max(0, moment(2) / (mean * mean) - 1);
    double sampling = COVERAGE_FACTOR * Math.sqrt(relativeVariance / effectiveSize);
    return estimate(mean, sampling, sampling, shareOutsideSolvedSizes());
  }

  public Estimate percentile(double percent) {
    if (!(percent > 0 && percent < 100)) {
      throw new InputException("A percentile must lie between 0 and 100, but is " + percent + ".");
    }
    double share = percent / 100;
    int bin = binAt(share);
    double reach = samplingReach(share);
    int first = percent > 50 ? bin : 0;
    int end = percent < 50 ? bin + 1 : below.length - 1;
    return estimate(
        sarWKg(bin),
        BIN * (bin - binAt(share - reach)),
        BIN * (binAt(share + reach) - bin),
        outside(first, end));
  }

  /** The share of the people, from 0 to 1, who are above this SAR. */
  public Estimate shareAbove(double sarWKg) {
    double factor = Math.exp(COVERAGE_FACTOR * logDeviation);
    double low = above(sarWKg * factor);
    double high = above(sarWKg / factor);
    // That few or none are above a limit is a claim about the top of the population.
    double outside = outside(Math.min(firstBinAbove(sarWKg), binAt(0.99)), below.length - 1);
    return new Estimate(
        above(sarWKg),
        Math.max(0, low - samplingReach(low)),
        Math.min(1, high + samplingReach(high)),
        extrapolated(outside));
  }

  public double shareOutsideSolvedSizes() {
    return outside(0, below.length - 1);
  }

  /** What casts doubt on the mean and on these percentiles, in whole sentences. */
  public List<String> warnings(List<Double> percents) {
    List<String> warnings = new ArrayList<>(people.warnings());
    warnings.addAll(model.warnings(frequencyHz));
    if (model.covers(frequencyHz)
        && (mean().extrapolated()
            || percents.stream().anyMatch(each -> percentile(each).extrapolated()))) {
      warnings.add(
          Text.format(
              "%s of the people lie outside the sizes that were solved. The figures that rest"
                  + " on them are marked as extrapolated.",
              Wording.percent(shareOutsideSolvedSizes())));
    }
    return warnings;
  }

  private static List<@Nullable Double> azimuths(Cohort.Arrival arrival) {
    return switch (arrival) {
      case FRONTAL -> Collections.<@Nullable Double>singletonList(0.0);
      case SIDE -> Collections.<@Nullable Double>singletonList(90.0);
      case DIFFUSE -> Collections.<@Nullable Double>singletonList(null);
      case RANDOM ->
          IntStream.range(0, AZIMUTHS_IN_HALF_CIRCLE)
              .<@Nullable Double>mapToObj(i -> 180 * (i + 0.5) / AZIMUTHS_IN_HALF_CIRCLE)
              .toList();
    };
  }

  private int[] bins(Cohort.Member member, List<@Nullable Double> azimuths) {
    return azimuths.stream()
        .mapToDouble(each -> model.sarWKg(member.heightM(), member.massKg(), frequencyHz, each))
        .mapToInt(sarWKg -> (int) Math.round(Math.log(sarWKg) / BIN))
        .toArray();
  }

  /** A normal law over the bins. */
  private static double[] spread(double deviation) {
    int half = (int) (SCATTER_REACH_DEVIATIONS * deviation / BIN);
    double[] density =
        IntStream.rangeClosed(-half, half)
            .mapToDouble(i -> i == 0 ? 1 : Math.exp(-Math.pow(i * BIN / deviation, 2) / 2))
            .toArray();
    double sum = Arrays.stream(density).sum();
    return Arrays.stream(density).map(each -> each / sum).toArray();
  }

  private static double[] cumulative(double[] shares, double[] spread) {
    double[] sums = new double[shares.length + spread.length];
    for (int i = 0; i < shares.length; i++) {
      for (int j = 0; shares[i] > 0 && j < spread.length; j++) {
        sums[i + j + 1] += shares[i] * spread[j];
      }
    }
    for (int i = 1; i < sums.length; i++) {
      sums[i] += sums[i - 1];
    }
    return sums;
  }

  private Estimate estimate(double sarWKg, double logDown, double logUp, double outside) {
    double ofModel = COVERAGE_FACTOR * logDeviation;
    return new Estimate(
        sarWKg,
        sarWKg / Math.exp(Math.hypot(ofModel, logDown)),
        sarWKg * Math.exp(Math.hypot(ofModel, logUp)),
        extrapolated(outside));
  }

  private boolean extrapolated(double outside) {
    return Extrapolation.by(outside) || !model.covers(frequencyHz);
  }

  private double samplingReach(double share) {
    return COVERAGE_FACTOR * Math.sqrt(share * (1 - share) / effectiveSize);
  }

  private double sarWKg(int bin) {
    return Math.exp((firstBin + bin) * BIN);
  }

  private double moment(int order) {
    return IntStream.range(0, below.length - 1)
        .mapToDouble(bin -> (below[bin + 1] - below[bin]) * Math.pow(sarWKg(bin), order))
        .sum();
  }

  /** The first bin by whose end this share of the people is counted. */
  private int binAt(double share) {
    int bin = 0;
    while (bin < below.length - 2 && below[bin + 1] < share - 1e-12) {
      bin++;
    }
    return bin;
  }

  private int firstBinAbove(double sarWKg) {
    return (int)
        Math.max(0, Math.min(below.length - 1, Math.ceil(Math.log(sarWKg) / BIN - firstBin)));
  }

  private double above(double sarWKg) {
    double all = below[below.length - 1];
    return (all - below[firstBinAbove(sarWKg)]) / all;
  }

  private double outside(int first, int end) {
    return (outsideBelow[end] - outsideBelow[first]) / (below[end] - below[first]);
  }
}
