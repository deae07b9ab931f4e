package org.wbsar.surrogate.internal;

import org.jspecify.annotations.Nullable;
import org.wbsar.solver.Polarization;
import org.wbsar.surrogate.Coefficient;

/**
 * The k that a prediction uses, and the wave that it is used for.
 *
 * @param calibration {@code default}, {@code paper}, {@code coefficient} or a file
 * @param coversWave false where k was fitted at another frequency or polarisation
 */
public record ChosenCoefficient(
    String calibration,
    Coefficient k,
    double frequencyHz,
    Polarization polarization,
    boolean coversWave) {
  /** Null where nothing is known of what k covers. */
  public @Nullable Boolean extrapolates(double shareOutsideSizes) {
    return k.sizes() == null ? null : !coversWave || Extrapolation.by(shareOutsideSizes);
  }
}
