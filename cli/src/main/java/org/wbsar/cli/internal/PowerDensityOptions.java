package org.wbsar.cli.internal;

import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.wbsar.exposure.FreeSpace;
import org.wbsar.inputs.InputException;
import org.wbsar.inputs.Quantity;
import picocli.CommandLine.Option;

/** How strong the incident wave is, as a power density or as a field strength. */
@Heading("The exposure")
final class PowerDensityOptions {
  @Option(
      names = "--power-density",
      paramLabel = "S",
      description = "Incident power density, in W/m2 unless a unit follows (default: 1).")
  private @Nullable String powerDensity;

  @Option(
      names = "--field-strength",
      paramLabel = "E",
      description = "Incident field strength in V/m RMS, in place of --power-density.")
  private @Nullable String fieldStrength;

  /** Whether either option was given. */
  boolean given() {
    return powerDensity != null || fieldStrength != null;
  }

  double powerDensityWM2() {
    if (fieldStrength == null) {
      return powerDensity == null
          ? 1
          : read("--power-density", powerDensity, Quantity::powerDensityWPerM2);
    }
    if (powerDensity != null) {
      throw new InputException("Give either --power-density or --field-strength, not both.");
    }
    return FreeSpace.powerDensityWM2(
        read("--field-strength", fieldStrength, Quantity::fieldStrengthVPerM));
  }

  private static double read(String option, String text, ToDoubleFunction<String> parse) {
    try {
      return parse.applyAsDouble(text);
    } catch (InputException e) {
      throw new InputException(option + ": " + e.getMessage(), e);
    }
  }
}
