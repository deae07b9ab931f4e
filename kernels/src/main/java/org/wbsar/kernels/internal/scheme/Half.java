package org.wbsar.kernels.internal.scheme;

/** IEEE half precision for values from 0 to 65,504. Java 17 has no conversion of its own. */
final class Half {
  /** Moves a float's exponent to where a half's lies, subnormal values included. */
  private static final float TO_HALF_EXPONENT = 0x1p-112f;

  private static final int DROPPED_BITS = 13;

  private Half() {}

  /**
   * Rounds down for {@code chance} 0, and without bias when {@code chance} is uniform over all
   * ints.
   */
  static short round(double value, int chance) {
    return roundBits(bits(value), chance);
  }

  /** The value as a half, followed by the bits that rounding drops. */
  static int bits(double value) {
    return Float.floatToRawIntBits((float) (value * TO_HALF_EXPONENT));
  }

  static short roundBits(int bits, int chance) {
    return (short) ((bits + (chance >>> (Integer.SIZE - DROPPED_BITS))) >>> DROPPED_BITS);
  }

  static float toFloat(short half) {
    return Float.intBitsToFloat(half << DROPPED_BITS) * 0x1p112f;
  }
}
