package org.wbsar.surrogate.internal;

/** When a population's figure is no longer covered by its calibration. */
public final class Extrapolation {
  private Extrapolation() {}

  /** Given the share of the people who make the figure that are outside the calibrated sizes. */
  public static boolean by(double shareOutside) {
    return shareOutside > 0.25;
  }
}
