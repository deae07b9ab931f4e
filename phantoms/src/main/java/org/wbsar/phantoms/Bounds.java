package org.wbsar.phantoms;

/** The smallest box that holds all tissue of a grid. */
final class Bounds {
  private final int[] low = {Integer.MAX_VALUE, Integer.MAX_VALUE, Integer.MAX_VALUE};
  private final int[] high = {-1, -1, -1};

  /** A shortcut through a row. */
  @FunctionalInterface
  interface Skip {
    /** An x beyond this voxel, before which all are like it. */
    int past(int x, int y, int z);
  }

  private Bounds() {}

  static Bounds of(GridSize size, Phantom.Voxels voxels) {
    return of(size, voxels, (x, y, z) -> x + 1);
  }

  static Bounds of(GridSize size, Phantom.Voxels voxels, Skip skip) {
    var bounds = new Bounds();
    for (int z = 0; z < size.third(); z++) {
      for (int y = 0; y < size.second(); y++) {
        // A row within the box so far can widen it only along x, so only its ends are searched.
        boolean within = y >= bounds.low[1] && y <= bounds.high[1] && z == bounds.high[2];
        int end = within ? bounds.low[0] : size.first();
        int first = 0;
        while (first < end && voxels.materialAt(first, y, z) == Phantom.AIR) {
          first = Math.min(end, skip.past(first, y, z));
        }
        if (first < size.first()) {
          int last = size.first() - 1;
          int least = Math.max(first, bounds.high[0]);
          while (last > least && voxels.materialAt(last, y, z) == Phantom.AIR) {
            last--;
          }
          bounds.include(0, first, last);
          bounds.include(1, y, y);
          bounds.include(2, z, z);
        }
      }
    }
    return bounds;
  }

  private void include(int axis, int first, int last) {
    low[axis] = Math.min(low[axis], first);
    high[axis] = Math.max(high[axis], last);
  }

  boolean isEmpty() {
    return high[0] < 0;
  }

  int low(int axis) {
    return low[axis];
  }

  /** The last index that holds tissue. */
  int high(int axis) {
    return high[axis];
  }

  GridSize size() {
    return new GridSize(size(0), size(1), size(2));
  }

  int size(int axis) {
    return high[axis] - low[axis] + 1;
  }
}
