package org.wbsar.solver;

import org.wbsar.kernels.internal.scheme.Medium;
import org.wbsar.phantoms.Phantom;

/** A phantom's voxels as a grid sees them: as they are, or turned a quarter about z. */
record PhantomVoxels(Phantom phantom, boolean turned) implements Medium.Voxels {
  @Override
  public int materialAt(int x, int y, int z) {
    return turned ? phantom.materialAt(phantom.sizeX() - 1 - y, x, z) : phantom.materialAt(x, y, z);
  }

  /** Row by row, since a call for each voxel would be much of a solve's set-up. */
  @Override
  public void copyPlane(Medium block, int z, int[] target, int start, int rowStep) {
    short[] row = new short[phantom.sizeX()];
    for (int y = 0; y < phantom.sizeY(); y++) {
      phantom.copyRow(y, z, row, 0);
      int first = turned ? start + (row.length - 1) * rowStep + y : start + y * rowStep;
      int step = turned ? -rowStep : 1;
      for (int x = 0; x < row.length; x++) {
        target[first + x * step] = row[x];
      }
    }
  }
}
