package org.wbsar.surrogate.internal;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Where a wave comes from, as far as the size model's error is concerned. Left is like right. */
public enum Sector {
  FRONTAL("from the front"),
  OBLIQUE("at an oblique azimuth"),
  SIDE("from the side"),
  BACK("from behind"),
  DIFFUSE("in a diffuse field");

  private static final double HALF_WIDTH_DEG = 22.5;

  private final String words;

  Sector(String words) {
    this.words = words;
  }

  /** The azimuth is null for a diffuse field. */
  public static Sector of(@Nullable Double azimuthDeg) {
    if (azimuthDeg == null) {
      return DIFFUSE;
    }
    double offFrontDeg = Math.abs(Math.IEEEremainder(azimuthDeg, 360));
    if (offFrontDeg <= HALF_WIDTH_DEG) {
      return FRONTAL;
    }
    if (offFrontDeg >= 180 - HALF_WIDTH_DEG) {
      return BACK;
    }
    return Math.abs(offFrontDeg - 90) <= HALF_WIDTH_DEG ? SIDE : OBLIQUE;
  }

  /** Its key in JSON. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String words() {
    return words;
  }
}
