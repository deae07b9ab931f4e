package org.wbsar.exposure;

/** The two ways to state how strong a plane wave is: S = E² / η₀, with E the RMS field. */
public final class FreeSpace {
  private static final double IMPEDANCE_OHM = 376.730313668;

  private FreeSpace() {}

  public static double powerDensityWM2(double rmsFieldStrengthVM) {
    return rmsFieldStrengthVM * rmsFieldStrengthVM / IMPEDANCE_OHM;
  }

  public static double rmsFieldStrengthVM(double powerDensityWM2) {
    return Math.sqrt(powerDensityWM2 * IMPEDANCE_OHM);
  }
}
