package org.wbsar.calibration;

/**
 * A 95 % confidence interval for k as the mean over azimuth of the bodies fitted. It leaves out the
 * grid's error, the choice of tissues, how L and P are measured, and the difference between people.
 */
public record Interval(double lower, double upper) {}
