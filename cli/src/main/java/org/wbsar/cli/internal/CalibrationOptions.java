package org.wbsar.cli.internal;

import org.jspecify.annotations.Nullable;
import org.wbsar.inputs.InputException;
import org.wbsar.inputs.Quantity;
import picocli.CommandLine.Option;

/** What {@code calibrate} and {@code run} let the user change in a fit. */
@Heading("The calibration")
final class CalibrationOptions {
  @Option(
      names = "--shoulder-width",
      paramLabel = "L",
      description = "The body's shoulder width, such as 0.45m, in place of the one measured.")
  private @Nullable String shoulderWidth;

  @Option(
      names = "--waist-depth",
      paramLabel = "P",
      description = "The body's waist depth, such as 0.29m, in place of the one measured.")
  private @Nullable String waistDepth;

  @Option(
      names = "--max-elevation",
      paramLabel = "DEG",
      description =
          "Also fit waves up to this far off the horizontal, as if they were in it (default: 0;"
              + " at most 30).")
  private double maxElevationDeg;

  @Nullable Double shoulderWidthM() {
    return lengthM("shoulder width", shoulderWidth);
  }

  @Nullable Double waistDepthM() {
    return lengthM("waist depth", waistDepth);
  }

  double maxElevationDeg() {
    if (!(maxElevationDeg >= 0 && maxElevationDeg <= 30)) {
      throw new InputException(
          "--max-elevation must be from 0 to 30 degrees: the formula is for horizontal arrival.");
    }
    return maxElevationDeg;
  }

  private static @Nullable Double lengthM(String what, @Nullable String text) {
    return text == null ? null : Quantity.lengthM(text, what, 0.005, 2);
  }
}
