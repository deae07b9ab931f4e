package org.wbsar.solver.internal.local;

/** A cube of whole voxels, by its lowest voxel and the number along a side. */
record Block(int x, int y, int z, int size) {
  /** One of its eight parts, numbered from 0. */
  Block eighth(int part) {
    int half = size / 2;
    return new Block(
        x + half * (part & 1), y + half * (part >> 1 & 1), z + half * (part >> 2), half);
  }
}
