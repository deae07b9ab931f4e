package org.wbsar.surrogate;

import org.wbsar.inputs.InputException;
import org.wbsar.inputs.Text;

/** The ICNIRP limits from 30 MHz to 6 GHz, for each of the two groups that they protect. */
public enum Icnirp {
  PUBLIC(1),
  OCCUPATIONAL(5);

  private final double factor;

  Icnirp(double factor) {
    this.factor = factor;
  }

  /** Whether the limits here apply at this frequency. */
  public static boolean covers(double frequencyHz) {
    return frequencyHz >= 30e6 && frequencyHz <= 6e9;
  }

  /** The basic restriction on whole-body SAR. */
  public double wholeBodyWKg() {
    return 0.08 * factor;
  }

  /** The basic restriction on SAR over any 10 g of the head and trunk. */
  public double headAndTrunk10gWKg() {
    return 2 * factor;
  }

  /** The reference level, as the power density of a plane wave. */
  public double referenceLevelWM2(double frequencyHz) {
    if (!covers(frequencyHz)) {
      throw new InputException(
          Text.format(
              "The ICNIRP limits are built in from 30 MHz to 6 GHz, not at %.6g MHz.",
              frequencyHz / 1e6));
    }
    return factor * Math.max(2, Math.min(10, frequencyHz / 200e6));
  }

  /** Scales a SAR that was found at one power density to the reference level. */
  public double sarAtReferenceLevelWKg(double sarWKg, double powerDensityWM2, double frequencyHz) {
    return sarWKg / powerDensityWM2 * referenceLevelWM2(frequencyHz);
  }

  /** The whole-body SAR at the reference level over its restriction. Above 1 exceeds it. */
  public double wholeBodyShare(double sarWKg, double powerDensityWM2, double frequencyHz) {
    return sarAtReferenceLevelWKg(sarWKg, powerDensityWM2, frequencyHz) / wholeBodyWKg();
  }

  /** The 10 g SAR at the reference level over the restriction for the head and trunk. */
  public double headAndTrunk10gShare(double sarWKg, double powerDensityWM2, double frequencyHz) {
    return sarAtReferenceLevelWKg(sarWKg, powerDensityWM2, frequencyHz) / headAndTrunk10gWKg();
  }
}
