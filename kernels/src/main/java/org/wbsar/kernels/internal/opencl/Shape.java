package org.wbsar.kernels.internal.opencl;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.wbsar.inputs.Text;
import org.wbsar.kernels.internal.scheme.Grid;

/** How the kernels divide a grid's work. The fields that result do not depend on it. */
public sealed interface Shape {
  /** The rows that shapes are timed on: those of an adult at 2 mm. */
  int ROW_LENGTH = 192;

  /** The cells in a vector. Shapes of one width share their kernels. */
  int width();

  /** The shape that does for a grid what this one does for the grid that it was timed on. */
  Shape fittedTo(Grid grid);

  /** The shapes worth timing on a device, the likeliest first. */
  static List<Shape> candidates(OpenClDevice device) {
    if (device.isGpu()) {
      return List.of(
              new Cells(32, 4, 1),
              new Cells(64, 4, 1),
              new Cells(32, 8, 4),
              new Cells(64, 2, 8),
              new Cells(32, 4, 16),
              new Cells(16, 1, 4))
          .stream()
          .filter(cells -> (long) cells.groupX * cells.groupY <= device.largestWorkGroup())
          .map(Shape.class::cast)
          .toList();
    }
    int width = Math.max(4, Math.min(16, Integer.highestOneBit(device.vectorWidth())));
    return List.of(
        new Tiles(width, 16, 8, 32, 2, 4),
        new Tiles(width, 8, 4, 16, 4, 8),
        new Tiles(width, 16, 16, 64, 1, 1),
        new Tiles(width, 8, 8, 16, 1, 1));
  }

  /** The inverse of {@code toString}. */
  static Optional<Shape> parse(String text) {
    if (!text.matches("tiles (4|8|16)( [1-9]\\d{0,2}){5}|cells( [1-9]\\d{0,2}){3}")) {
      return Optional.empty();
    }
    int[] n = Arrays.stream(text.split(" ", -1)).skip(1).mapToInt(Integer::parseInt).toArray();
    return Optional.of(
        n.length == 3
            ? new Cells(n[0], n[1], n[2])
            : new Tiles(n[0], n[1], n[2], n[3], n[4], n[5]));
  }

  /**
   * For CPUs: vectors of {@code width} cells, in blocks of {@code blockRows} rows and {@code
   * blockSteps} steps. A tile is {@code across} × {@code deep} blocks, in {@code planes} planes.
   */
  record Tiles(int width, int blockRows, int blockSteps, int planes, int across, int deep)
      implements Shape {
    int rows() {
      return blockRows * across;
    }

    int steps() {
      return blockSteps * deep;
    }

    /** Longer rows fill a cache sooner, so a block gets fewer of them. */
    @Override
    public Tiles fittedTo(Grid grid) {
      int fewer = Math.max(4, Math.min(blockRows, blockRows * ROW_LENGTH / grid.nx()));
      return new Tiles(width, fewer, blockSteps, planes, Math.max(1, rows() / fewer), deep);
    }

    @Override
    public String toString() {
      return Text.format(
          "tiles %d %d %d %d %d %d", width, blockRows, blockSteps, planes, across, deep);
    }
  }

  /** For GPUs: work-groups of {@code groupX} × {@code groupY} columns of cells. */
  record Cells(int groupX, int groupY, int column) implements Shape {
    @Override
    public int width() {
      return 1;
    }

    @Override
    public Cells fittedTo(Grid grid) {
      return this;
    }

    @Override
    public String toString() {
      return Text.format("cells %d %d %d", groupX, groupY, column);
    }
  }
}
