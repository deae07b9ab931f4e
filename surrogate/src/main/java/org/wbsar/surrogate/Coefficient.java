package org.wbsar.surrogate;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.wbsar.exposure.internal.Wording;
import org.wbsar.inputs.InputException;
import org.wbsar.inputs.Text;
import org.wbsar.solver.Polarization;

/**
 * The surrogate's k, with what is known of it.
 *
 * @param standardDeviation the scatter of the solved ratios about k, where known
 * @param source where it comes from, in words
 * @param sizes the bodies that it holds for, where known
 */
public record Coefficient(
    double value, @Nullable Double standardDeviation, String source, @Nullable SizeRange sizes) {

  /** As published, for V at 2100 MHz. The paper tried it on adults and gives no sizes. */
  public static final Coefficient PAPER =
      new Coefficient(
          0.75,
          0.032,
          "the paper's value (Conil et al. 2010), 2100 MHz V",
          new SizeRange(0.30, 0.60, 0.60, 1.50));

  public Coefficient {
    if (!(value > 0 && value <= 100)) {
      throw new InputException(
          "The coefficient must be above 0 and at most 100, but is " + value + ".");
    }
    if (standardDeviation != null
        && !(standardDeviation >= 0 && Double.isFinite(standardDeviation))) {
      throw new InputException(
          "The coefficient's deviation must be 0 or more, but is " + standardDeviation + ".");
    }
  }

  /** {@link #PAPER}, with a warning where the wave is not the paper's. */
  public static Coefficient paper(
      double frequencyHz, Polarization polarization, Consumer<String> warnings) {
    if (Math.rint(frequencyHz) != 2.1e9) {
      warnings.accept(
          "The frequency "
              + Wording.plain(frequencyHz / 1e6)
              + " MHz is outside the paper's calibration, which covers 2100 MHz only.");
    }
    if (polarization != Polarization.V) {
      warnings.accept("The paper's calibration does not cover H polarisation.");
    }
    return PAPER;
  }

  /** A bare number. */
  public static Coefficient of(double value) {
    return new Coefficient(value, null, "given directly", null);
  }

  /** Whether the body is of a size that k holds for, or nothing is known of that. */
  public boolean covers(Ellipsoid body) {
    return sizes == null || sizes.contains(body);
  }

  /** What casts doubt on the formula with this k for one person. */
  public List<String> warnings(Ellipsoid body) {
    List<String> warnings = new ArrayList<>();
    if (!covers(body)) {
      warnings.add(
          Text.format(
              "This body size (shoulder width %.2f m, waist size %.2f m) is outside what the"
                  + " calibration covers (%s). Calibrate on a body of its size.",
              body.shoulderWidthM(), body.waistSizeM(), sizes));
    }
    if (body.deeperThanWide()) {
      warnings.add(
          Text.format(
              "The waist depth P (%.3f m) is larger than the shoulder width L (%.3f m), so the"
                  + " formula puts the side above the front. Check the measures.",
              body.waistDepthM(), body.shoulderWidthM()));
    }
    return warnings;
  }
}
