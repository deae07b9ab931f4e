package org.wbsar.solver.internal.export;

import org.wbsar.phantoms.Phantom;

/**
 * One of a file's arrays.
 *
 * @param fillsAir whether it varies in the air too, and so has no runs of equal values. If not, all
 *     air is like that beyond the grid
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
    short[] materials = new short[grid.sizeX()];
    int air = fillsAir ? 0 : bits.at(-1, 0, z);
    int i = 0;
    for (int y = 0; y < grid.sizeY(); y++) {
      grid.copyRow(y, z, materials, 0);
      for (int x = 0; x < materials.length; x++) {
        slice[i++] = fillsAir || materials[x] != Phantom.AIR ? bits.at(x, y, z) : air;
      }
    }
    return slice;
  }
}
