package org.wbsar.phantoms.internal.tissues;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.wbsar.phantoms.Dielectric;
import org.wbsar.phantoms.Tissue;

/**
 * The same values at whatever frequency is asked for.
 *
 * @param frequencyHz the frequency that they are for, if their source says
 */
public record FixedTissue(Dielectric values, @Nullable Double frequencyHz) implements Tissue {
  /** The frequency that a tissue's values are for, if they are fixed and their source says. */
  public static OptionalDouble statedFrequencyHz(Tissue tissue) {
    return tissue instanceof FixedTissue fixed && fixed.frequencyHz != null
        ? OptionalDouble.of(fixed.frequencyHz)
        : OptionalDouble.empty();
  }

  /** Tables give air as εr = 1, or as its measured 1.0006. */
  public boolean isAir() {
    return values.relativePermittivity() < 1.001 && values.conductivitySPerM() < 1e-9;
  }

  @Override
  public String name() {
    return "fixed";
  }

  @Override
  public Dielectric at(double anyFrequencyHz) {
    return values;
  }

  @Override
  public boolean isFixed() {
    return true;
  }
}
