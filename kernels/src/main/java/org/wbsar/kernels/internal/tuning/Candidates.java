package org.wbsar.kernels.internal.tuning;

import java.util.List;
import org.wbsar.kernels.internal.opencl.OpenClDevice;
import org.wbsar.kernels.internal.opencl.Shape;
import org.wbsar.kernels.internal.scheme.Grid;

/** The shapes worth timing. The likeliest of each kind comes before any second one. */
public final class Candidates {
  /** Drivers tell too little of their caches, so blocks of about 30, 15 and 48 MB are all tried. */
  public static final List<Shape> FOR_GPUS =
      List.of(
          new Shape.Fused(4, 12, 24, 192),
          new Shape.Cells(32, 4, 1),
          new Shape.Blocks(76, 76, 8),
          new Shape.Fused(4, 8, 24, 128),
          new Shape.Fused(1, 8, 24, 512),
          new Shape.Blocks(54, 54, 8),
          new Shape.Cells(32, 8, 4),
          new Shape.Fused(4, 8, 24, 384),
          new Shape.Blocks(96, 96, 8),
          new Shape.Cells(64, 2, 8));

  /** A driver may keep this much of a work-group's local memory for itself. */
  private static final int RESERVED_LOCAL_BYTES = 1024;

  private Candidates() {}

  public static List<Shape> of(OpenClDevice device) {
    return device.isGpu() ? FOR_GPUS : forCpu(device);
  }

  public static List<Shape> forCpu(OpenClDevice device) {
    int width = Math.max(4, Math.min(16, Integer.highestOneBit(device.vectorWidth())));
    return List.of(
        new Shape.Tiles(width, 16, 8, 32, 2, 4),
        new Shape.Tiles(width, 8, 4, 16, 4, 8),
        new Shape.Tiles(width, 16, 16, 64, 1, 1),
        new Shape.Tiles(width, 8, 8, 16, 1, 1));
  }

  /** Every shape needs the same global memory, so only local memory can rule one out. */
  static boolean fits(Shape shape, OpenClDevice device, Grid grid) {
    long bytes = shape.fittedTo(grid).localBytes(grid);
    return bytes == 0 || bytes + RESERVED_LOCAL_BYTES <= device.localMemoryBytes();
  }
}
