package org.wbsar.surrogate;

import org.wbsar.inputs.InputException;
import org.wbsar.inputs.Text;

/** The ICNIRP 2020 limits from 30 MHz to 6 GHz, for each of the two groups that they protect. */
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

  /** The basic restriction on SAR over any 10 g of a limb. */
  public double limbs10gWKg() {
    return 4 * factor;
  }

  /** The reference level for the whole body, as the power density of a plane wave. */
  public double referenceLevelWM2(double frequencyHz) {
    requireCovered(frequencyHz);
    return factor * Math.max(2, Math.min(10, frequencyHz / 200e6));
  }

  /** The reference level for local exposure, which goes with the restrictions over 10 g. */
  public double localReferenceLevelWM2(double frequencyHz) {
    requireCovered(frequencyHz);
    if (frequencyHz <= 400e6) {
      return factor * 10;
    }
    return factor * (frequencyHz <= 2e9 ? 0.058 * Math.pow(frequencyHz / 1e6, 0.86) : 40);
  }

  /** Scales a SAR that was found at one power density to the whole body's reference level. */
  public double sarAtReferenceLevelWKg(double sarWKg, double powerDensityWM2, double frequencyHz) {
    return sarWKg / powerDensityWM2 * referenceLevelWM2(frequencyHz);
  }

  /** The whole-body SAR at the reference level over its restriction. Above 1 exceeds it. */
  public double wholeBodyShare(double sarWKg, double powerDensityWM2, double frequencyHz) {
    return sarAtReferenceLevelWKg(sarWKg, powerDensityWM2, frequencyHz) / wholeBodyWKg();
  }

  /** The 10 g SAR at the local reference level over the restriction for the head and trunk. */
  public double headAndTrunk10gShare(double sarWKg, double powerDensityWM2, double frequencyHz) {
    return sarWKg / powerDensityWM2 * localReferenceLevelWM2(frequencyHz) / headAndTrunk10gWKg();
  }

  /** The 10 g SAR at the local reference level over the restriction for the limbs. */
  public double limbs10gShare(double sarWKg, double powerDensityWM2, double frequencyHz) {
    return sarWKg / powerDensityWM2 * localReferenceLevelWM2(frequencyHz) / limbs10gWKg();
  }

  private static void requireCovered(double frequencyHz) {
    if (!covers(frequencyHz)) {
      throw new InputException(
          Text.format(
              "The ICNIRP limits are built in from 30 MHz to 6 GHz, not at %.6g MHz.",
              frequencyHz / 1e6));
    }
  }
}
