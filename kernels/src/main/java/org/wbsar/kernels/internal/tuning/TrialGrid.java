package org.wbsar.kernels.internal.tuning;

import java.util.List;
import org.wbsar.kernels.internal.opencl.OpenClDevice;
import org.wbsar.kernels.internal.opencl.Shape;
import org.wbsar.kernels.internal.scheme.Grid;
import org.wbsar.kernels.internal.scheme.Medium;
import org.wbsar.kernels.internal.scheme.Scene;

/**
 * The grids on which shapes are timed, each with a block of muscle for a body. A small grid lies in
 * a GPU's cache and has too few strips to fill it, so its best shape is another.
 */
public enum TrialGrid {
  SMALL,
  LARGE;

  private static final long MOST_SMALL_CELLS = 5_000_000;
  private static final int ADULT_PLANES = 940;
  private static final int TRUNK_PLANES = 168;

  /** Those that a device is tuned on. */
  public static List<TrialGrid> of(OpenClDevice device) {
    return device.isGpu() ? List.of(LARGE, SMALL) : List.of(LARGE);
  }

  /** The one that stands for a grid. */
  static TrialGrid like(Grid grid, OpenClDevice device) {
    return device.isGpu() && grid.cells() <= MOST_SMALL_CELLS ? SMALL : LARGE;
  }

  /**
   * The large grid is an adult's at 2 mm, in a small part of the memory. A slab of it is enough to
   * overflow the cache of a device that works in the host's memory, and that device is slower.
   */
  Scene sceneFor(OpenClDevice device) {
    if (this == SMALL) {
      return scene(new Grid(64, 96, 256, 0.008, 9e8), 28, 38);
    }
    long most = device.sharesHostMemory() ? TRUNK_PLANES : ADULT_PLANES;
    return slab((int) Math.max(8, Math.min(most, device.memoryBytes() / 8_000_000)));
  }

  static Scene slab(int planes) {
    return scene(new Grid(Shape.ROW_LENGTH, 308, planes + 2 * Grid.MARGIN, 0.002, 2.1e9), 110, 150);
  }

  private static Scene scene(Grid grid, int sizeX, int sizeY) {
    int sizeZ = grid.nz() - 2 * Grid.MARGIN;
    return new Scene(
        grid, new Medium(sizeX, sizeY, sizeZ, (x, y, z) -> 0, List.of(new Medium.Matter(53, 1.5))));
  }
}
