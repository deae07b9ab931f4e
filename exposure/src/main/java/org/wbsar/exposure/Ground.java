package org.wbsar.exposure;

import org.wbsar.inputs.InputException;

/**
 * A perfectly conducting plane under the body.
 *
 * @param gapM the air between it and the lowest voxel, as under a shoe
 */
public record Ground(double gapM) {
  public Ground {
    if (!(gapM >= 0) || Double.isInfinite(gapM)) {
      throw new InputException("The gap to the ground must be 0 or more, but is " + gapM + " m.");
    }
  }
}
