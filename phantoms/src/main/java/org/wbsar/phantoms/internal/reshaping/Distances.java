package org.wbsar.phantoms.internal.reshaping;

import java.util.Arrays;
import org.wbsar.phantoms.internal.shape.Mask;

/**
 * How far each voxel lies outside a solid, in voxels, and negative inside. It is found on cells of
 * several voxels and blurred, so that its level surfaces are smooth where the solid is a staircase.
 */
final class Distances {
  private static final int CELLS_ALONG_HEIGHT = 250;
  private static final float FAR = 1e4f;

  private final int voxelsPerCell;

  /** With a border of one cell. */
  private final int[] size = new int[3];

  private final int row;
  private final int plane;
  private final float[] cells;

  Distances(Mask solid) {
    voxelsPerCell = Math.max(1, Math.round((float) solid.size(2) / CELLS_ALONG_HEIGHT));
    for (int axis = 0; axis < 3; axis++) {
      size[axis] = (solid.size(axis) + voxelsPerCell - 1) / voxelsPerCell + 2;
    }
    row = size[0];
    plane = row * size[1];
    float[] filled = new float[plane * size[2]];
    float share = 1f / (voxelsPerCell * voxelsPerCell * voxelsPerCell);
    solid.forEach((x, y, z) -> filled[cell(x, y, z)] += share);
    cells = new float[filled.length];
    boolean[] known = seed(filled);
    for (int corner = 0; corner < 8; corner++) {
      sweep(known, corner);
    }
    for (int cell = 0; cell < cells.length; cell++) {
      cells[cell] *= filled[cell] > 0.5f ? -voxelsPerCell : voxelsPerCell;
    }
    blur(1, size[0]);
    blur(row, size[1]);
    blur(plane, size[2]);
  }

  private int cell(int x, int y, int z) {
    return (z / voxelsPerCell + 1) * plane + (y / voxelsPerCell + 1) * row + x / voxelsPerCell + 1;
  }

  /** Beside the surface, the fillings of the cells on both sides of it tell where it lies. */
  private boolean[] seed(float[] filled) {
    boolean[] known = new boolean[cells.length];
    Arrays.fill(cells, FAR);
    for (int step : new int[] {1, row, plane}) {
      for (int cell = step; cell < cells.length; cell++) {
        int other = cell - step;
        if ((filled[cell] > 0.5f) != (filled[other] > 0.5f)) {
          float fromFuller = filled[cell] + filled[other] - 0.5f;
          float fromCell = filled[cell] > 0.5f ? fromFuller : 1 - fromFuller;
          cells[cell] = Math.min(cells[cell], Math.max(0, fromCell));
          cells[other] = Math.min(cells[other], Math.max(0, 1 - fromCell));
          known[cell] = true;
          known[other] = true;
        }
      }
    }
    return known;
  }

  /** Zhao's fast sweeping for |∇d| = 1, from one corner of the grid to the opposite one. */
  private void sweep(boolean[] known, int corner) {
    int stepX = (corner & 1) == 0 ? 1 : -1;
    int stepY = (corner & 2) == 0 ? row : -row;
    int stepZ = (corner & 4) == 0 ? plane : -plane;
    for (int k = 1; k < size[2]; k++) {
      for (int j = 1; j < size[1]; j++) {
        int cell =
            (stepZ > 0 ? k : size[2] - 1 - k) * plane
                + (stepY > 0 ? j : size[1] - 1 - j) * row
                + (stepX > 0 ? 1 : size[0] - 2);
        for (int i = 1; i < size[0]; i++, cell += stepX) {
          float a = cells[cell - stepX];
          float b = cells[cell - stepY];
          float c = cells[cell - stepZ];
          float own = cells[cell];
          // No cell lies less than 1/√3 beyond its nearest neighbour.
          if (!known[cell] && (a + 0.57f < own || b + 0.57f < own || c + 0.57f < own)) {
            float found = beyond(a, b, c);
            cells[cell] = found < own ? found : own;
          }
        }
      }
    }
  }

  /** The distance of a cell whose neighbours along the three axes have these. */
  private static float beyond(float a, float b, float c) {
    if (b < a) {
      return beyond(b, a, c);
    } else if (c < b) {
      return beyond(a, c, b);
    }
    float p = b - a;
    float q = c - a;
    if (p >= 1) {
      return a + 1;
    }
    float inPlane = (p + (float) Math.sqrt(2 - p * p)) / 2;
    if (inPlane <= q) {
      return a + inPlane;
    }
    return a + (p + q + (float) Math.sqrt((p + q) * (p + q) - 3 * (p * p + q * q - 1))) / 3;
  }

  /** With the weights 1, 2, 1 along the axis that has this step and length. */
  private void blur(int step, int length) {
    float[] sharp = cells.clone();
    for (int start = 0; start < cells.length; start += step * length) {
      for (int cell = start + step; cell < start + step * (length - 1); cell++) {
        cells[cell] = (sharp[cell - step] + 2 * sharp[cell] + sharp[cell + step]) / 4;
      }
    }
  }

  /** Quicker than {@link #at}, and never more. */
  float atLeast(int x, int y, int z) {
    return cells[cell(x, y, z)] - voxelsPerCell;
  }

  float at(int x, int y, int z) {
    float u = (x + 0.5f) / voxelsPerCell + 0.5f;
    float v = (y + 0.5f) / voxelsPerCell + 0.5f;
    float w = (z + 0.5f) / voxelsPerCell + 0.5f;
    int cell = ((int) w) * plane + ((int) v) * row + (int) u;
    float below = inPlane(cell, u - (int) u, v - (int) v);
    return below + (w - (int) w) * (inPlane(cell + plane, u - (int) u, v - (int) v) - below);
  }

  private float inPlane(int cell, float u, float v) {
    float near = cells[cell] + u * (cells[cell + 1] - cells[cell]);
    float far = cells[cell + row] + u * (cells[cell + row + 1] - cells[cell + row]);
    return near + v * (far - near);
  }
}
