package org.wbsar.solver.internal.local;

import java.util.List;

/** The point that a growing cube shares with its voxel, as a share of the side of either. */
record Anchor(double x, double y, double z) {
  static final Anchor CENTRE = new Anchor(0.5, 0.5, 0.5);
  static final List<Anchor> FACES =
      List.of(
          new Anchor(0, 0.5, 0.5),
          new Anchor(1, 0.5, 0.5),
          new Anchor(0.5, 0, 0.5),
          new Anchor(0.5, 1, 0.5),
          new Anchor(0.5, 0.5, 0),
          new Anchor(0.5, 0.5, 1));

  /** Over the cube of this side on one voxel. */
  double sum(SummedVolumes sums, int quantity, int i, int j, int k, double side) {
    return sums.inCube(quantity, i + x * (1 - side), j + y * (1 - side), k + z * (1 - side), side);
  }

  /** Over the whole voxels that lie in the cube of this side on every voxel of a block. */
  double sumInAll(SummedVolumes sums, int quantity, Block block, int side) {
    int last = block.size() - 1;
    int growth = side - 1;
    if (growth <= last) {
      return 0;
    }
    return sums.inVoxels(
        quantity,
        block.x() + last - (int) (x * growth),
        block.x() + (int) ((1 - x) * growth),
        block.y() + last - (int) (y * growth),
        block.y() + (int) ((1 - y) * growth),
        block.z() + last - (int) (z * growth),
        block.z() + (int) ((1 - z) * growth));
  }

  /** Over the voxels that the cube of this side touches on any voxel of a block. */
  double sumInAny(SummedVolumes sums, int quantity, Block block, int side) {
    int last = block.size() - 1;
    int growth = side - 1;
    return sums.inVoxels(
        quantity,
        block.x() - (int) (x * growth + 0.5),
        block.x() + last + (int) ((1 - x) * growth + 0.5),
        block.y() - (int) (y * growth + 0.5),
        block.y() + last + (int) ((1 - y) * growth + 0.5),
        block.z() - (int) (z * growth + 0.5),
        block.z() + last + (int) ((1 - z) * growth + 0.5));
  }
}
