package org.wbsar.kernels.internal.opencl;

import org.wbsar.kernels.internal.scheme.Grid;

/** Whole rows of a grid that take one step together. The step counts from an advance's first. */
public record Window(int firstY, int endY, int firstZ, int endZ, int step) {
  /** The part of these rows and planes that lies in the grid. */
  static Window within(Grid grid, int firstY, int rows, int firstZ, int planes, int step) {
    return new Window(
        Math.max(0, firstY),
        Math.min(grid.ny(), firstY + rows),
        Math.max(0, firstZ),
        Math.min(grid.nz(), firstZ + planes),
        step);
  }

  long rowCount() {
    return (long) Math.max(0, endY - firstY) * Math.max(0, endZ - firstZ);
  }
}
