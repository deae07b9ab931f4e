package org.wbsar.phantoms.internal.shape;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * A coarse grid over a body's voxels, with a border of empty cells. A cell is known by its index.
 */
final class Cells {
  /**
   * Distances count in thirds of a cell: 3 across a face, 4 across an edge and 5 across a corner.
   */
  static final int UNIT = 3;

  private final int voxelsPerCell;
  private final int[] size = new int[3];

  Cells(Mask body, int voxelsPerCell) {
    this.voxelsPerCell = voxelsPerCell;
    Arrays.setAll(size, axis -> (body.size(axis) + voxelsPerCell - 1) / voxelsPerCell + 2);
  }

  int count() {
    return size[0] * size[1] * size[2];
  }

  int size(int axis) {
    return size[axis];
  }

  int index(int x, int y, int z) {
    return (z * size[1] + y) * size[0] + x;
  }

  int y(int cell) {
    return cell / size[0] % size[1];
  }

  int z(int cell) {
    return cell / (size[0] * size[1]);
  }

  private int ofVoxel(int x, int y, int z) {
    return index(x / voxelsPerCell + 1, y / voxelsPerCell + 1, z / voxelsPerCell + 1);
  }

  /** For each cell, whether it holds any of these voxels. */
  boolean[] holding(Mask voxels) {
    boolean[] holds = new boolean[count()];
    voxels.forEachInParallel((x, y, z) -> holds[ofVoxel(x, y, z)] = true);
    return holds;
  }

  /**
   * As {@link #holding}, for a solid: a cell holds some of its surface, or else all or none of it.
   */
  boolean[] holding(Mask solid, boolean[] holdsSurface) {
    boolean[] holds = holdsSurface.clone();
    for (int z = 0; z < solid.size(2); z += voxelsPerCell) {
      for (int y = 0; y < solid.size(1); y += voxelsPerCell) {
        for (int x = 0; x < solid.size(0); x += voxelsPerCell) {
          holds[ofVoxel(x, y, z)] |= solid.contains(x, y, z);
        }
      }
    }
    return holds;
  }

  /** The voxels of a set that lie in the chosen cells. */
  Mask voxelsIn(Mask voxels, IntPredicate chosen) {
    Mask found = voxels.none();
    for (int cell = 0; cell < count(); cell++) {
      int fromX = (cell % size[0] - 1) * voxelsPerCell;
      int first = cell;
      // The border is never chosen, so a run of cells ends within its row.
      while (chosen.test(cell)) {
        cell++;
      }
      int toX = Math.min(voxels.size(0), fromX + (cell - first) * voxelsPerCell);
      for (int n = 0; cell > first && n < voxelsPerCell * voxelsPerCell; n++) {
        int y = (y(first) - 1) * voxelsPerCell + n % voxelsPerCell;
        int z = (z(first) - 1) * voxelsPerCell + n / voxelsPerCell;
        if (y < voxels.size(1) && z < voxels.size(2)) {
          found.addRun(fromX, toX, y, z);
        }
      }
    }
    return found.and(voxels);
  }

  /** The steps in the index to the cells that share a face with one. */
  int[] faceSteps() {
    return IntStream.of(1, size[0], size[0] * size[1]).flatMap(s -> IntStream.of(-s, s)).toArray();
  }

  /** The steps in the index to a cell's 26 neighbours, in ascending order. */
  int[] steps() {
    return IntStream.range(0, 27)
        .filter(n -> n != 13)
        .map(n -> index(n % 3 - 1, n / 3 % 3 - 1, n / 9 - 1))
        .toArray();
  }

  /** How far each cell of a solid lies from the nearest wall, by Borgefors's two passes. */
  int[] depths(boolean[] solid, boolean[] walls) {
    int[] steps = steps();
    int[] lengths = new int[13];
    Arrays.setAll(
        lengths, n -> 2 + Math.abs(n % 3 - 1) + Math.abs(n / 3 % 3 - 1) + Math.abs(n / 9 - 1));
    int[] depths = new int[count()];
    Arrays.setAll(depths, cell -> solid[cell] && !walls[cell] ? Short.MAX_VALUE : 0);
    for (int way = 1; way >= -1; way -= 2) {
      for (int cell = way > 0 ? 0 : count() - 1; cell >= 0 && cell < depths.length; cell += way) {
        for (int n = 0; n < lengths.length && depths[cell] > 0; n++) {
          depths[cell] = Math.min(depths[cell], depths[cell + way * steps[n]] + lengths[n]);
        }
      }
    }
    return depths;
  }
}
