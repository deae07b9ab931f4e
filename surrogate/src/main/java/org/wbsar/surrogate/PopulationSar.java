package org.wbsar.surrogate;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wbsar.exposure.internal.Wording;
import org.wbsar.inputs.Text;
import org.wbsar.surrogate.internal.Extrapolation;

/**
 * The whole-body SAR over a population, for three kinds of arrival in the horizontal plane.
 *
 * @param random each person from an azimuth of their own, uniform over the circle
 * @param shareDeeperThanWide the share of people whose waist depth P comes out larger than L
 * @param shareOutsideSizes the share of people outside the sizes that the coefficient holds for
 */
public record PopulationSar(
    SarDistribution frontal,
    SarDistribution side,
    SarDistribution random,
    double shareDeeperThanWide,
    double shareOutsideSizes) {
  private static final double NOTABLE_DEEPER = 0.001;
  private static final int FEWEST_IN_TAIL = 10;

  /** What casts doubt on this result, given the k that it came from and the percentiles quoted. */
  public List<String> warnings(Coefficient k, List<Double> percents) {
    List<String> warnings = new ArrayList<>();
    List<Double> extrapolated =
        percents.stream()
            .filter(
                percent ->
                    Stream.of(frontal, side, random)
                        .anyMatch(each -> Extrapolation.by(each.shareOutsideSizes(percent))))
            .toList();
    if (Extrapolation.by(shareOutsideSizes)) {
      warnings.add(
          Text.format(
              "The population's figures are extrapolated: %.0f %% of these people have a body size"
                  + " outside what the calibration covers (%s). Calibrate on bodies of their size.",
              100 * shareOutsideSizes, k.sizes()));
    } else if (!extrapolated.isEmpty()) {
      double shown = extrapolated.contains(95.0) ? 95 : extrapolated.get(0);
      warnings.add(
          Text.format(
              "The population's %s extrapolated. Of the people beyond percentile %s, %.0f %% (frontal),"
                  + " %.0f %% (side) and %.0f %% (random azimuth) have a body size outside what the"
                  + " calibration covers (%s). Calibrate on bodies of their size too.",
              Text.format(
                  extrapolated.size() == 1 ? "percentile %s is" : "percentiles %s are",
                  extrapolated.stream().map(Wording::plain).collect(Collectors.joining(", "))),
              Wording.plain(shown),
              100 * frontal.shareOutsideSizes(shown),
              100 * side.shareOutsideSizes(shown),
              100 * random.shareOutsideSizes(shown),
              k.sizes()));
    }
    if (shareDeeperThanWide >= NOTABLE_DEEPER) {
      warnings.add(
          Text.format(
              "For %.1f %% of these people the waist depth P comes out larger than the shoulder"
                  + " width L, so the formula puts their side above their front.",
              100 * shareDeeperThanWide));
    }
    for (double percent : percents) {
      if ((double) frontal.samples() * Math.min(percent, 100 - percent) < 100 * FEWEST_IN_TAIL) {
        warnings.add(
            Text.format(
                "Under %d samples lie beyond percentile %s, too few for it or its error. Raise"
                    + " --samples.",
                FEWEST_IN_TAIL, Wording.plain(percent)));
      }
    }
    return warnings;
  }
}
