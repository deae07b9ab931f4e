package org.wbsar.kernels.internal.scheme;

import java.util.ArrayList;
import java.util.List;

/**
 * One correction on one face of the total-field/scattered-field box. The field is total on the box
 * and within, and scattered outside. A difference of {@code source} across the face mixes the two,
 * and is mended by adding the incident value on a high face, or subtracting it on a low one.
 */
public record SourceFace(Grid grid, int axis, boolean high, Component source) {
  /** For each axis the low face, then the high; for each of those the four differences. */
  public static List<SourceFace> all(Grid grid) {
    List<SourceFace> faces = new ArrayList<>();
    for (int axis = 0; axis < 3; axis++) {
      for (boolean high : new boolean[] {false, true}) {
        if (axis == 2 && !high && grid.isGrounded()) {
          continue;
        }
        faces.add(new SourceFace(grid, axis, high, Component.electric(axis + 1)));
        faces.add(new SourceFace(grid, axis, high, Component.electric(axis + 2)));
        faces.add(new SourceFace(grid, axis, high, Component.magnetic(axis + 1)));
        faces.add(new SourceFace(grid, axis, high, Component.magnetic(axis + 2)));
      }
    }
    return faces;
  }

  /** Its number among the four of its face. */
  int difference() {
    return (source.isElectric() ? 0 : 2) + (source.axis() == (axis + 1) % 3 ? 0 : 1);
  }

  public int sign() {
    return high ? 1 : -1;
  }

  /** The first cell, along an axis, whose update needs the correction. */
  public int first(int along) {
    if (along == axis && high) {
      return grid.size(axis) - Grid.BOX;
    }
    return along == axis && source.isElectric() ? Grid.BOX - 1 : Grid.BOX;
  }

  public int last(int along) {
    if (along == axis) {
      return first(axis);
    }
    return grid.size(along) - Grid.BOX - (source.isStaggered(along) ? 1 : 0);
  }

  /** From the updated cell to the cell of the incident value. */
  public int shift(int along) {
    return along != axis || high ? 0 : source.isElectric() ? 1 : -1;
  }
}
