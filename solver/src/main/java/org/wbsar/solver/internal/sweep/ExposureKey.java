package org.wbsar.solver.internal.sweep;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.UUID;
import java.util.stream.Collectors;
import org.wbsar.exposure.Diffuse;
import org.wbsar.exposure.Exposure;
import org.wbsar.exposure.Waves;
import org.wbsar.inputs.InputException;
import org.wbsar.inputs.Text;
import org.wbsar.solver.PlaneWave;
import org.wbsar.solver.Polarization;

/**
 * What makes two exposures the same solve. Azimuths a whole turn apart are one direction, and the
 * power density only scales the result. Rounding absorbs the error of stepping through a range.
 *
 * @param rank orders the kinds: V waves, H waves, sets of waves, diffuse fields
 * @param description all but the frequency, for people
 */
public record ExposureKey(
    long frequencyHz, int rank, long elevationMicrodeg, long azimuthMicrodeg, String description)
    implements Comparable<ExposureKey> {
  private static final double MICRO = 1e6;
  private static final Comparator<ExposureKey> ORDER =
      Comparator.comparingLong(ExposureKey::frequencyHz)
          .thenComparingInt(ExposureKey::rank)
          .thenComparingLong(ExposureKey::elevationMicrodeg)
          .thenComparingLong(ExposureKey::azimuthMicrodeg)
          .thenComparing(ExposureKey::description);

  public static ExposureKey of(Exposure exposure) {
    long hz = Math.round(exposure.frequencyHz());
    if (exposure instanceof PlaneWave wave) {
      long elevation = Math.round(wave.elevationDeg() * MICRO);
      long azimuth = withinTurn(wave.azimuthDeg());
      String description =
          wave.polarization()
              + (", elevation " + millionths(elevation))
              + ("°, azimuth " + millionths(azimuth) + "°");
      int rank = wave.polarization() == Polarization.V ? 0 : 1;
      return new ExposureKey(hz, rank, elevation, azimuth, description);
    }
    if (exposure instanceof Waves set) {
      int count = set.waves().size();
      String description =
          Text.format("%d %s (set %s)", count, count == 1 ? "wave" : "waves", digest(set));
      return new ExposureKey(hz, 2, 0, 0, description);
    }
    if (exposure instanceof Diffuse field) {
      String percent = millionths(Math.round(100 * field.tolerance() * MICRO));
      return new ExposureKey(hz, 3, 0, 0, "diffuse to " + percent + " %, seed " + field.seed());
    }
    throw new InputException("An exposure must be a PlaneWave, Waves or Diffuse.");
  }

  /** The word for an exposure's kind in files. */
  public static String kind(Exposure exposure) {
    return exposure instanceof Waves ? "waves" : exposure instanceof Diffuse ? "diffuse" : "plane";
  }

  /** The exposure as a folder states it, at this power density. */
  public static Exposure stated(Exposure exposure, double powerDensityWM2) {
    double hz = (double) Math.round(exposure.frequencyHz());
    if (exposure instanceof Waves set) {
      return set.at(hz).scaledTo(powerDensityWM2);
    }
    if (exposure instanceof Diffuse field) {
      return new Diffuse(hz, powerDensityWM2, field.tolerance(), field.seed());
    }
    ExposureKey key = of(exposure);
    return new PlaneWave(
        hz,
        ((PlaneWave) exposure).polarization(),
        (double) key.elevationMicrodeg / MICRO,
        (double) key.azimuthMicrodeg / MICRO,
        powerDensityWM2);
  }

  /** Neither the waves' order nor their common level is part of it. */
  private static String digest(Waves set) {
    double totalWM2 = set.powerDensityWM2();
    return hash(set.waves().stream()
            .map(
                each ->
                    Text.format(
                        "%s %d %d",
                        of(each.wave()).description,
                        withinTurn(each.phaseDeg()),
                        Float.floatToIntBits((float) (each.wave().powerDensityWM2() / totalWM2))))
            .sorted()
            .collect(Collectors.joining("\n")))
        .substring(0, 10);
  }

  /** Fit for the name of a file. */
  String hash() {
    return hash(toString());
  }

  private static String hash(String text) {
    return UUID.nameUUIDFromBytes(text.getBytes(StandardCharsets.UTF_8))
        .toString()
        .replace("-", "");
  }

  private static long withinTurn(double degrees) {
    return Math.floorMod(Math.round(degrees % 360 * MICRO), 360_000_000L);
  }

  @Override
  public int compareTo(ExposureKey other) {
    return ORDER.compare(this, other);
  }

  @Override
  public String toString() {
    return millionths(frequencyHz) + " MHz, " + description;
  }

  static String millionths(long count) {
    return BigDecimal.valueOf(count, 6).stripTrailingZeros().toPlainString();
  }
}
