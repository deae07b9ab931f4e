package org.wbsar.calibration.internal;

import org.wbsar.calibration.Fit;
import org.wbsar.calibration.Normality;
import org.wbsar.calibration.SurfaceFit;
import org.wbsar.inputs.Text;

/** What a fit's figures claim, in the same words wherever they are shown. */
public final class Statements {
  public static final String INTERVAL_NAME = "95 % interval over azimuth";

  public static final String INTERVAL_COVERS =
      "The interval covers the scatter over azimuth alone. It leaves out the grid's error, the"
          + " choice of tissues such as fat, how L and P are measured, and the difference between"
          + " people.";

  public static final String NORMALITY_TEST =
      "D is the Kolmogorov–Smirnov distance between the ratios and the normal law fitted to them."
          + " Neighbouring azimuths have nearly the same ratio, and so have left and right, so D is"
          + " compared with that of curves just as smooth and symmetric, made by changing the signs"
          + " of the ratios' harmonics at random. A normal law is rejected where p is under 0.05."
          + " The textbook KS p-value, which the paper used, and that of Lilliefors assume"
          + " independent ratios, and decide nothing here.";

  private Statements() {}

  /** The test of normality in words. */
  public static String verdict(Fit fit, SurfaceFit surface) {
    Normality test = surface.normality();
    if (test == null) {
      return surface.samples() < 4
          ? "normality not tested: that takes 4 samples"
          : "normality not tested: all ratios are equal";
    }
    return Text.format(
        "a normal law is %s%s: D = %.3f, p = %.2g (as if independent: KS p = %.2g, Lilliefors p ="
            + " %.2g)",
        test.normal() ? "not rejected" : "rejected",
        fit.tooFewToTest() ? ", on too few samples" : "",
        test.ksStatistic(),
        test.pValue(),
        test.ksPValue(),
        test.lillieforsPValue());
  }
}
