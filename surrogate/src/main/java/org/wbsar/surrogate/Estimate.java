package org.wbsar.surrogate;

/**
 * A figure of the {@link SizeModel}, with its 95 % interval.
 *
 * @param extrapolated whether it rests on sizes or a frequency outside those that were solved
 */
public record Estimate(double value, double low, double high, boolean extrapolated) {}
