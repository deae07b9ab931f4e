package org.wbsar.phantoms.internal.reshaping;

/** How the share of fat and the thickness of skin follow age and size. */
public final class Growth {
  /** ICRP 89's skin mass over its area, at 1100 kg/m³: up to ten years, and of both adults. */
  private static final double CHILD_SKIN_M = 0.00066;

  static final double ADULT_SKIN_M = 0.00142;

  /** By ICRP 89, the skin is half way from a child's to an adult's at 15 years. */
  private static final Curve SKIN_MATURITY = Curve.of(10, 0, 20, 1);

  private static final Curve MATURITY = Curve.of(10, 0, 16, 1);

  /** The lean index of ICRP 89's children, from their separable adipose tissue. */
  private static final Curve CHILD_LEAN_INDEX = Curve.of(1, 2.66, 5, 2.95, 10, 3.14);

  private static final Curve UNEVENNESS = Curve.of(2, 0.5, 10, 0.85, 16, 1);

  private Growth() {}

  /** The power of an adult's pattern of fat that a child has, who carries more on the limbs. */
  static double unevenness(double ageYears) {
    return UNEVENNESS.at(ageYears);
  }

  /** From 0 for a child's build to 1 for that of a man or a woman. */
  public static double maturity(double ageYears) {
    return MATURITY.at(ageYears);
  }

  /**
   * The mass that is not fat, at another size. Its share of the body falls as the root of the body
   * mass index rises, so that about two thirds of any gain is fat. The product of the two, the lean
   * index, stays the body's own in an adult, and becomes that of the age in a child.
   */
  static double leanMassKg(Size from, double leanKg, Size to) {
    double own = leanKg / from.massKg() * Math.sqrt(from.bmi());
    double child = CHILD_LEAN_INDEX.at(to.ageYears());
    double index =
        maturity(from.ageYears()) == 0
            ? own * child / CHILD_LEAN_INDEX.at(from.ageYears())
            : child + maturity(to.ageYears()) * (own - child);
    return index / Math.sqrt(to.bmi()) * to.massKg();
  }

  /** The thickness of the skin at an age, where the grown body's is known. */
  public static double skinThicknessM(double adultM, double ageYears) {
    return CHILD_SKIN_M + SKIN_MATURITY.at(ageYears) * (adultM - CHILD_SKIN_M);
  }
}
