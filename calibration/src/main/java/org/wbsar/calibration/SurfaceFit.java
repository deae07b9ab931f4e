package org.wbsar.calibration;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import org.wbsar.inputs.InputException;

/**
 * The coefficient for one surface: the ellipsoid's or the shadow's.
 *
 * @param coefficient k, the mean ratio
 * @param standardDeviation of the ratios, over n − 1; null for one sample
 * @param interval null for under three azimuths
 * @param normality null for under four samples, or where all ratios are equal
 * @param errors of the formula with this k on the same samples
 */
public record SurfaceFit(
    double coefficient,
    @Nullable Double standardDeviation,
    int samples,
    @Nullable Interval interval,
    @Nullable Normality normality,
    Errors errors) {
  public SurfaceFit {
    requireNonNull(errors, "errors");
    if (!(coefficient > 0) || Double.isInfinite(coefficient)) {
      throw new InputException("The coefficient must be positive, but is " + coefficient + ".");
    }
  }

  static SurfaceFit of(List<List<Ratio>> byBody) {
    double[] ratios = Ratio.values(byBody);
    double mean = StatUtils.mean(ratios);
    return new SurfaceFit(
        mean,
        ratios.length < 2 ? null : Math.sqrt(StatUtils.variance(ratios)),
        ratios.length,
        BlockBootstrap.interval(byBody),
        Normality.of(byBody),
        Errors.of(mean, ratios));
  }

  /** Null unless every body has its shadows. */
  static @Nullable SurfaceFit ofShadow(List<List<Sample>> byBody) {
    List<List<Ratio>> ratios = byBody.stream().map(Ratio::ofShadow).toList();
    return ratios.stream().anyMatch(List::isEmpty) ? null : of(ratios);
  }

  static SurfaceFit ofEllipsoid(List<List<Sample>> byBody) {
    return of(byBody.stream().map(Ratio::ofEllipsoid).toList());
  }
}
