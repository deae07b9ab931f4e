package org.wbsar.kernels.internal.opencl;

/** Cutting a length into pieces. */
final class Sizes {
  private Sizes() {}

  /** How many pieces of at most {@code longest} it takes. */
  static int pieces(int length, int longest) {
    return (length + longest - 1) / longest;
  }

  /** The shortest piece that needs no more of them, so that the last is not nearly empty. */
  static int even(int length, int longest) {
    return pieces(length, pieces(length, longest));
  }
}
