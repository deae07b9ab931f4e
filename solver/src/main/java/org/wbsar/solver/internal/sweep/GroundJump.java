package org.wbsar.solver.internal.sweep;

import java.util.stream.Stream;
import org.wbsar.exposure.Exposure;
import org.wbsar.exposure.Waves;
import org.wbsar.solver.PlaneWave;

/** On the ground, the convention for the incident power density changes at elevation 0°. */
public final class GroundJump {
  public static final String WORDS =
      "On the ground, a wave from above is joined by its reflection, but a wave at elevation 0° is"
          + " the whole field. So the SAR just above 0° is four times that at 0°.";

  private GroundJump() {}

  /** Whether the exposures have waves on both sides of it. */
  static boolean liesWithin(Stream<? extends Exposure> exposures) {
    return exposures.flatMap(GroundJump::waves).map(w -> w.elevationDeg() > 0).distinct().count()
        > 1;
  }

  private static Stream<PlaneWave> waves(Exposure exposure) {
    if (exposure instanceof Waves set) {
      return set.waves().stream().map(Waves.Wave::wave);
    }
    return exposure instanceof PlaneWave wave ? Stream.of(wave) : Stream.empty();
  }
}
