package org.wbsar.kernels.internal.opencl;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.wbsar.inputs.Text;
import org.wbsar.kernels.internal.scheme.Grid;

/** How the kernels divide a grid's work. The fields that result do not depend on it. */
public sealed interface Shape {
  /** The rows for which a shape's sizes are stated: those of an adult at 2 mm. */
  int ROW_LENGTH = 192;

  /** The cells in a vector. */
  int width();

  /** The shape that does for a grid what this one does for rows of {@link #ROW_LENGTH}. */
  Shape fittedTo(Grid grid);

  /** The first word of {@code toString}. */
  default String kind() {
    return toString().split(" ", -1)[0];
  }

  /** The local memory that a work-group needs. */
  default long localBytes(Grid grid) {
    return 0;
  }

  /** The inverse of {@code toString}. */
  static Optional<Shape> parse(String text) {
    if (!text.matches(
        "(tiles (4|8|16)( #){5}|fused [14]( #){3}|(cells|blocks)( #){3})"
            .replace("#", "[1-9]\\d{0,2}"))) {
      return Optional.empty();
    }
    String[] words = text.split(" ", -1);
    int[] n = Arrays.stream(words).skip(1).mapToInt(Integer::parseInt).toArray();
    return Optional.of(
        switch (words[0]) {
          case "tiles" -> new Tiles(n[0], n[1], n[2], n[3], n[4], n[5]);
          case "fused" -> new Fused(n[0], n[1], n[2], n[3]);
          case "cells" -> new Cells(n[0], n[1], n[2]);
          default -> new Blocks(n[0], n[1], n[2]);
        });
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

  /**
   * One pass a step: a work-group of at most {@code group} items marches a strip of {@code rows}
   * whole rows through {@code planes} planes.
   */
  record Fused(int width, int rows, int planes, int group) implements Shape {
    /** Longer rows fill local memory sooner, so a strip gets fewer of them. */
    @Override
    public Fused fittedTo(Grid grid) {
      int fewer = Math.max(1, Math.min(rows, rows * ROW_LENGTH / grid.nx()));
      return new Fused(width, fewer, Sizes.even(grid.nz(), planes), group);
    }

    @Override
    public long localBytes(Grid grid) {
      return 4L * Float.BYTES * rows * grid.nx();
    }

    int stripsY(Grid grid) {
      return Sizes.pieces(grid.ny(), rows);
    }

    int stripsZ(Grid grid) {
      return Sizes.pieces(grid.nz(), planes);
    }

    public int launches(Grid grid, int steps) {
      return steps == 0 ? 0 : stripsY(grid) + stripsZ(grid) + 2 * steps - 3;
    }

    /** The strips that one launch updates side by side. */
    public List<Window> strips(Grid grid, int steps, int launch) {
      List<Window> strips = new ArrayList<>();
      for (int k = 0; k < stripsZ(grid); k++) {
        for (int j = (launch + k) % 2; j < stripsY(grid); j += 2) {
          int late = launch - j - k;
          if (late >= 0 && late < 2 * steps) {
            strips.add(Window.within(grid, j * rows, rows, k * planes, planes, late / 2));
          }
        }
      }
      return strips;
    }

    @Override
    public String toString() {
      return Text.format("fused %d %d %d %d", width, rows, planes, group);
    }
  }

  /** A pass over H and then one over E, in one window after another. */
  sealed interface TwoPass extends Shape {
    /** The work-groups of a pass. */
    Cells cells();

    List<Window> windows(Grid grid, int steps);

    @Override
    default int width() {
      return 1;
    }
  }

  /** Each pass covers the grid, in work-groups of {@code groupX} × {@code groupY} columns. */
  record Cells(int groupX, int groupY, int column) implements TwoPass {
    @Override
    public Cells cells() {
      return this;
    }

    @Override
    public List<Window> windows(Grid grid, int steps) {
      return IntStream.range(0, steps)
          .mapToObj(step -> new Window(0, grid.ny(), 0, grid.nz(), step))
          .toList();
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

  /**
   * A block of {@code rows} × {@code planes} whole rows stays in a GPU's outermost cache for up to
   * {@code depth} steps. As in tiles.cl, it moves back by a row and a plane with each step.
   */
  record Blocks(int rows, int planes, int depth) implements TwoPass {
    @Override
    public Cells cells() {
      return new Cells(32, 4, 1);
    }

    @Override
    public List<Window> windows(Grid grid, int steps) {
      List<Window> windows = new ArrayList<>();
      int stages = Sizes.pieces(steps, depth);
      for (int stage = 0, first = 0; stage < stages; stage++) {
        int count = Sizes.pieces(steps - first, stages - stage);
        for (int z = 0; z < grid.nz() + count - 1; z += planes) {
          for (int y = 0; y < grid.ny() + count - 1; y += rows) {
            for (int t = 0; t < count; t++) {
              windows.add(Window.within(grid, y - t, rows, z - t, planes, first + t));
            }
          }
        }
        first += count;
      }
      windows.removeIf(window -> window.rowCount() == 0);
      return windows;
    }

    /** A block keeps its number of cells, which is what the cache holds. */
    @Override
    public Blocks fittedTo(Grid grid) {
      int held = Math.max(1, rows * planes * ROW_LENGTH / grid.nx());
      int across = Sizes.even(grid.ny() + depth - 1, (int) Math.sqrt(held));
      return new Blocks(across, Sizes.even(grid.nz() + depth - 1, held / across), depth);
    }

    @Override
    public String toString() {
      return Text.format("blocks %d %d %d", rows, planes, depth);
    }
  }
}
