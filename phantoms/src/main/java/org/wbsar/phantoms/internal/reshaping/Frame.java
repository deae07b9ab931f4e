package org.wbsar.phantoms.internal.reshaping;

/** The stretch from one size to another: along the height, and across it at each level. */
final class Frame {
  /** By level, the power of the girth that a part follows: the belly most, the feet least. */
  private static final Curve FOLLOWS_GIRTH =
      Curve.of(0.03, 0.35, 0.18, 0.9, 0.45, 1, 0.53, 1, 0.61, 1.3, 0.72, 1, 0.81, 0.7);

  /** The levels over which the neck and jaw pass from the trunk's scale to the head's. */
  private static final double NECK_LENGTH = 0.055;

  private final Size from;
  private final Size to;
  private final Proportions before;
  private final Proportions after;
  private final double girth;
  private final Curve followsHead;

  /**
   * @param neckShare the share of the old height at which the shoulders end
   * @param girth 1 widens the trunk and limbs as much as the body grows taller
   */
  Frame(Size from, Size to, double neckShare, double girth) {
    this.from = from;
    this.to = to;
    this.girth = girth;
    before = new Proportions(from);
    after = new Proportions(to);
    double neck = before.level(neckShare);
    followsHead = Curve.of(neck, 0, neck + NECK_LENGTH, 1);
  }

  /** The level at a share of the new height. */
  double level(double share) {
    return after.level(share);
  }

  /** The share of the old height at which a level lay. */
  double formerShare(double level) {
    return before.share(level);
  }

  /** The factor on widths and depths at a level. */
  double scale(double level) {
    double body = to.heightM() / from.heightM() * Math.pow(girth, FOLLOWS_GIRTH.at(level));
    return body + followsHead.at(level) * (after.headGirthM() / before.headGirthM() - body);
  }

  /** The sum after the stretch of masses that the old body has in each of its planes. */
  double stretched(double[] planesKg) {
    double sum = 0;
    for (int z = 0; z < planesKg.length; z++) {
      double low = before.level((double) z / planesKg.length);
      double high = before.level((z + 1.0) / planesKg.length);
      double taller = (after.share(high) - after.share(low)) * planesKg.length;
      sum += planesKg[z] * taller * Math.pow(scale((low + high) / 2), 2);
    }
    return sum * to.heightM() / from.heightM();
  }
}
