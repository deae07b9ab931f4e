package org.wbsar.phantoms.internal.reshaping;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.function.Consumer;
import org.wbsar.inputs.InputException;
import org.wbsar.inputs.Text;

/** A person's age, height and mass. */
public record Size(double ageYears, double heightM, double massKg) {
  public static final double ADULT_YEARS = 35;
  public static final double YOUNGEST_YEARS = 2;

  /** Fewer than one adult in 500 is shorter. */
  private static final double SHORTEST_ADULT_M = 1.4;

  // These bounds hold everyone whom NHANES 2011–2018 measured, with a margin.
  private static final double LEAST_SHARE_OF_MEDIAN_HEIGHT = 0.72;
  private static final double GREATEST_SHARE_OF_MEDIAN_HEIGHT = 1.33;
  private static final Curve LEAST_BMI = Curve.of(10, 11, 18, 12);
  private static final Curve GREATEST_BMI = Curve.of(2, 32, 8, 50, 18, 90);

  /** Just beyond the 1st and the 99th percentile of NHANES. */
  private static final Curve LOW_BMI = Curve.of(10, 12.5, 20, 16);

  private static final Curve HIGH_BMI = Curve.of(2, 23, 20, 56);

  /** The age to assume where only the height is known. */
  public static double ageFor(double heightM, Medians medians) {
    return heightM < SHORTEST_ADULT_M ? medians.ageOfChild(heightM) : ADULT_YEARS;
  }

  /** The body mass index, in kg/m². */
  public double bmi() {
    return massKg / (heightM * heightM);
  }

  /** Refuses what no person measures, and warns of what hardly anyone does. */
  public Size checked(Consumer<String> warnings) {
    if (ageYears < YOUNGEST_YEARS) {
      throw new InputException(
          Text.format(
              "--age must be 2 years or more, but is %.2g. An infant's proportions cannot be made.",
              ageYears));
    }
    double medianM = Medians.EITHER.at(ageYears).heightM();
    double shortestM = LEAST_SHARE_OF_MEDIAN_HEIGHT * medianM;
    double tallestM = GREATEST_SHARE_OF_MEDIAN_HEIGHT * medianM;
    if (heightM < shortestM || heightM > tallestM) {
      throw new InputException(
          Text.format(
              "A height of %.3g m is not that of %s, who measures from %.2f to %.2f m. Check"
                  + " --height, its unit and --age.",
              heightM, who(), shortestM, tallestM));
    }
    if (bmi() < LEAST_BMI.at(ageYears) || bmi() > GREATEST_BMI.at(ageYears)) {
      throw new InputException(
          Text.format(
              "A mass of %.1f kg is not that of %s of %.3g m, who weighs from %.1f to %.1f kg."
                  + " Check --mass, its unit and --height.",
              massKg,
              who(),
              heightM,
              LEAST_BMI.at(ageYears) * heightM * heightM,
              GREATEST_BMI.at(ageYears) * heightM * heightM));
    }
    if (bmi() < LOW_BMI.at(ageYears) || bmi() > HIGH_BMI.at(ageYears)) {
      warnings.accept(
          Text.format(
              "A body mass index of %.1f is very rare for %s, so the shape of this body is an"
                  + " extrapolation. Look at it with 'wbsar phantom info --preview'.",
              bmi(), who()));
    }
    return this;
  }

  private String who() {
    return ageYears < 18 ? "a child aged " + plain(ageYears) : "an adult";
  }

  /** For a body's name: {@code 6 y, 1.16 m, 19 kg}. */
  public String label() {
    return plain(ageYears) + " y, " + plain(heightM) + " m, " + plain(massKg) + " kg";
  }

  private static String plain(double value) {
    return new BigDecimal(value, new MathContext(4)).stripTrailingZeros().toPlainString();
  }
}
