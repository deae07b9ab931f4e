package org.wbsar.phantoms;

import java.util.List;

/**
 * Materials whose SAR is reported together, such as all the parts of the brain.
 *
 * @param materials indices into {@link Phantom#materials}, of pure materials only. Their masses and
 *     powers are {@link Phantom#unmixedMassesKg} and {@link Phantom#unmixedPowersW}.
 */
public record OrganGroup(String name, List<Integer> materials) {
  public OrganGroup {
    materials = List.copyOf(materials);
  }
}
