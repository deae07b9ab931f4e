package org.wbsar.solver.internal.export;

import org.wbsar.phantoms.Phantom;

/**
 * One of a file's arrays.
 *
 * @param fillsAir whether it varies in the air too, and so has no runs of equal values
 */
record Volume(String name, String unit, boolean fillsAir, Bits bits) {
  /** The 32 bits that are stored for a voxel. */
  @FunctionalInterface
  interface Bits {
    int at(int x, int y, int z);
  }

  /** With x fastest. */
  int[] slice(Phantom grid, int z) {
    int[] slice = new int[grid.sizeX() * grid.sizeY()];
    int i = 0;
    for (int y = 0; y < grid.sizeY(); y++) {
      for (int x = 0; x < grid.sizeX(); x++) {
        slice[i++] = bits.at(x, y, z);
      }
    }
    return slice;
  }
}
