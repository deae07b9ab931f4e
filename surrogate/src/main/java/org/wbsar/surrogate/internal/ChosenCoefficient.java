package org.wbsar.surrogate.internal;

import org.wbsar.solver.Polarization;
import org.wbsar.surrogate.Coefficient;

/**
 * The k that a prediction uses, and the wave that it is used for.
 *
 * @param calibration {@code default}, {@code paper}, {@code coefficient} or a file
 */
public record ChosenCoefficient(
    String calibration, Coefficient k, double frequencyHz, Polarization polarization) {}
