package org.wbsar.exposure.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import org.wbsar.inputs.Text;
import org.wbsar.solver.PlaneWave;
import org.wbsar.surrogate.Icnirp;

/** The quantities of a solve as a person would write them. */
public final class Wording {
  public static final String NO_LIMITS =
      "ICNIRP: the limits are built in from 30 MHz to 6 GHz only.";

  private Wording() {}

  public static String group(Icnirp group) {
    return group.name().toLowerCase(Locale.ROOT);
  }

  /** Up to nine digits, with no exponent and no trailing zeros. */
  public static String plain(double value) {
    return new BigDecimal(value, new MathContext(9)).stripTrailingZeros().toPlainString();
  }

  /** Four digits with the prefix that suits: {@code 4.523 mW/kg}. */
  public static String scaled(double value, String unit) {
    if (value >= 1 || value == 0) {
      return Text.format("%.4g %s", value, unit);
    }
    return value >= 1e-4
        ? Text.format("%.4g m%s", value * 1e3, unit)
        : Text.format("%.4g µ%s", value * 1e6, unit);
  }

  public static String wave(PlaneWave wave) {
    return Text.format(
        "%s MHz, %s, elevation %s°, azimuth %s°",
        plain(wave.frequencyHz() / 1e6),
        wave.polarization(),
        plain(wave.elevationDeg()),
        plain(wave.azimuthDeg()));
  }

  public static String duration(double seconds) {
    long whole = Math.round(seconds);
    if (whole < 100) {
      return whole + " s";
    }
    long minutes = Math.round(seconds / 60);
    return minutes < 100 ? minutes + " min" : minutes / 60 + " h " + minutes % 60 + " min";
  }

  public static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  /** With two digits of a share that would otherwise read as none. */
  public static String percent(double share) {
    return share > 0 && share < 1e-3
        ? new BigDecimal(100 * share, new MathContext(2)).toPlainString() + " %"
        : Text.format("%.1f %%", 100 * share);
  }
}
