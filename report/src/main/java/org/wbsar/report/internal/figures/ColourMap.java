package org.wbsar.report.internal.figures;

/** Inferno, by Smith and van der Walt (CC0): lightness rises evenly, so it survives grey print. */
final class ColourMap {
  private static final int[] TENTHS = {
    0x000004, 0x160b39, 0x420a68, 0x6a176e, 0x932667, 0xbc3754, 0xdd513a, 0xf37819, 0xfca50a,
    0xf6d746, 0xfcffa4
  };

  private ColourMap() {}

  /** The colour at a place from 0 to 1. Places beyond take the colour of the nearer end. */
  static int at(double place) {
    double tenths = 10 * Math.max(0, Math.min(1, place));
    int below = Math.min(9, (int) tenths);
    return blend(TENTHS[below], TENTHS[below + 1], tenths - below);
  }

  static int blend(int from, int to, double share) {
    int rgb = 0;
    for (int shift = 0; shift <= 16; shift += 8) {
      double channel = ((from >> shift) & 0xff) * (1 - share) + ((to >> shift) & 0xff) * share;
      rgb |= (int) Math.round(channel) << shift;
    }
    return rgb;
  }
}
