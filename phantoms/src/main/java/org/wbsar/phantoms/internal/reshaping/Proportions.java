package org.wbsar.phantoms.internal.reshaping;

/**
 * Where the hips, the chin and the eyes lie in a body of some size, and how large its head is. A
 * level names a place in any body by the share of the height at which it lies in an adult.
 */
final class Proportions {
  private static final double[] LEVELS = {0, 0.51, 0.875, 0.93, 1};

  // Means of both sexes in Snyder et al. (1977), UMTRI-77-17. Those at 2 years are extrapolated.
  private static final double[] AGES = {2, 2.75, 4, 6, 10, 14, 18.25};
  private static final Curve STATURE_M = byAge(0.87, 0.933, 1.015, 1.147, 1.377, 1.599, 1.701);
  private static final Curve HIP_SHARE = byAge(0.445, 0.457, 0.463, 0.49, 0.518, 0.515, 0.51);
  private static final Curve HEAD_HEIGHT_M = byAge(0.169, 0.173, 0.179, 0.184, 0.196, 0.206, 0.212);
  private static final Curve HEAD_GIRTH_M = byAge(0.485, 0.495, 0.502, 0.511, 0.528, 0.544, 0.558);

  // In ANSUR II a tall person's legs are longer, and the head is smaller, than in proportion.
  private static final double HIP_SHARE_BY_HEIGHT = 0.2;
  private static final double HEAD_BY_HEIGHT = 0.25;

  /** The skull above the eyes keeps its shape, so that it is the face that is small in a child. */
  private static final double CRANIUM_HEIGHT_BY_GIRTH = 0.213;

  private final Curve shares;
  private final Curve levels;
  private final double headGirthM;

  Proportions(Size size) {
    double age = size.ageYears();
    double tallness = size.heightM() / STATURE_M.at(age);
    double head = Math.pow(tallness, HEAD_BY_HEIGHT);
    headGirthM = head * HEAD_GIRTH_M.at(age);
    double[] own = {
      0,
      HIP_SHARE.at(age) * Math.pow(tallness, HIP_SHARE_BY_HEIGHT),
      1 - head * HEAD_HEIGHT_M.at(age) / size.heightM(),
      1 - CRANIUM_HEIGHT_BY_GIRTH * headGirthM / size.heightM(),
      1
    };
    shares = new Curve(LEVELS, own);
    levels = new Curve(own, LEVELS);
  }

  private static Curve byAge(double... values) {
    return new Curve(AGES, values);
  }

  /** The share of this body's height at which a level lies. */
  double share(double level) {
    return shares.at(level);
  }

  double level(double share) {
    return levels.at(share);
  }

  double headGirthM() {
    return headGirthM;
  }
}
