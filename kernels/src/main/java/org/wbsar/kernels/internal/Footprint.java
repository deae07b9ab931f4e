package org.wbsar.kernels.internal;

import org.wbsar.inputs.InputException;
import org.wbsar.inputs.Text;
import org.wbsar.kernels.internal.opencl.KernelSource;
import org.wbsar.kernels.internal.opencl.OpenClDevice;
import org.wbsar.kernels.internal.scheme.Absorber;
import org.wbsar.kernels.internal.scheme.Grid;
import org.wbsar.kernels.internal.scheme.Scene;
import org.wbsar.kernels.internal.scheme.SourceTable;

/** The memory that a grid needs, and the refusal of one that does not fit. */
public record Footprint(Grid grid, long totalBytes, long largestBytes) {
  private static final String COARSER =
      "Choose a coarser --resolution (twice the cell needs an eighth of the memory)";

  private static final String FILL_GPU = "WBSAR_FILL_GPU";
  private static final long MOST_HEADROOM_BYTES = 1_000_000_000;

  public static Footprint of(Scene scene, int bytesPerCoefficient) {
    Grid grid = scene.grid();
    long coefficientBytes = scene.coefficients().length() * bytesPerCoefficient;
    long total = Float.BYTES * gridValues(grid) + scene.runs().deviceBytes() + coefficientBytes;
    return new Footprint(grid, total, Math.max(Float.BYTES * longestArray(grid), coefficientBytes));
  }

  /** In a flat grid the absorber's state is longer than a field. */
  private static long longestArray(Grid grid) {
    long longest = grid.fieldLength() + 5L * KernelSource.STAGGER;
    for (int axis = 0; axis < 3; axis++) {
      longest = Math.max(longest, Absorber.stateLength(grid, axis));
    }
    return longest;
  }

  private static long gridValues(Grid grid) {
    long values = 6L * grid.fieldLength() + grid.cells() / Grid.SEGMENT + SourceTable.length(grid);
    for (int axis = 0; axis < 3; axis++) {
      values += Absorber.stateLength(grid, axis);
    }
    return values;
  }

  void requireHeap() {
    long used = Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    if (totalBytes > Runtime.getRuntime().maxMemory() - used) {
      // Garbage, such as an earlier grid, is not in the way.
      System.gc();
      used = Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }
    require(
        totalBytes,
        Runtime.getRuntime().maxMemory() - used,
        "of the Java heap is free",
        "give Java more with -Xmx");
    require(
        largestBytes,
        (long) Integer.MAX_VALUE * Float.BYTES,
        "fits in one Java array",
        "use an OpenCL device");
    requireHost();
  }

  void requireDevice(OpenClDevice device) {
    String remedy = "another --device";
    require(totalBytes, device.memoryBytes(), "is on " + device.name(), remedy);
    long headroom = headroomBytes(device.memoryBytes(), device.mayDriveScreen());
    if (!"1".equals(System.getenv(FILL_GPU))) {
      require(
          totalBytes,
          device.memoryBytes() - headroom,
          Text.format("is on %s once %.2f GB is left for a screen", device.name(), headroom / 1e9),
          "if it drives none, set " + FILL_GPU + "=1");
    }
    require(
        largestBytes,
        device.largestBufferBytes(),
        "fits in one buffer on " + device.name(),
        remedy);
    if (device.sharesHostMemory()) {
      requireHost();
    }
  }

  /** OpenCL tells a GPU's whole memory, not what a desktop has left of it. */
  static long headroomBytes(long memoryBytes, boolean mayDriveScreen) {
    return mayDriveScreen ? Math.min(memoryBytes / 8, MOST_HEADROOM_BYTES) : 0;
  }

  /** A driver reports the machine's memory, though other programs or a container may leave less. */
  private void requireHost() {
    require(
        totalBytes, HostMemory.availableBytes(), "is available on this host", "free some memory");
  }

  private void require(long neededBytes, long availableBytes, String where, String remedy) {
    if (neededBytes > availableBytes) {
      throw new InputException(
          Text.format(
              "The grid of %d × %d × %d cells needs %.2f GB of memory, but only %.2f GB %s. %s, or %s.",
              grid.nx(),
              grid.ny(),
              grid.nz(),
              neededBytes / 1e9,
              availableBytes / 1e9,
              where,
              COARSER,
              remedy));
    }
  }
}
