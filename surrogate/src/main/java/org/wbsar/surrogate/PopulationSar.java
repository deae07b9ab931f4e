package org.wbsar.surrogate;

import java.util.ArrayList;
import java.util.List;
import org.wbsar.exposure.internal.Wording;
import org.wbsar.inputs.Text;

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
  private static final double NOTABLE_OUTSIDE = 0.25;
  private static final int FEWEST_IN_TAIL = 10;

  /** What casts doubt on this result, given the k that it came from and the percentiles quoted. */
  public List<String> warnings(Coefficient k, List<Double> percents) {
    List<String> warnings = new ArrayList<>();
    if (shareOutsideSizes > NOTABLE_OUTSIDE) {
      warnings.add(
          Text.format(
              "%.0f %% of these people have a body size outside what the calibration covers (%s)."
                  + " Calibrate on bodies of their size.",
              100 * shareOutsideSizes, k.sizes()));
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
