package org.wbsar.phantoms.internal.formats.meshes;

import java.util.Arrays;
import java.util.Collection;
import org.wbsar.inputs.InputException;
import org.wbsar.inputs.Text;
import org.wbsar.phantoms.internal.formats.SizeLimits;

/** Triangles as a file lists them, each with the x, y and z of its own three corners. */
final class Triangles {
  /** At the peak, while their edges are matched. */
  private static final int BYTES_PER_CORNER = 100;

  private float[] coordinates = new float[0];
  private int corners;
  private final Box box = new Box();

  /** Three calls make a triangle. */
  void addCorner(float x, float y, float z) {
    if (!Float.isFinite(x + y + z)) {
      throw new InputException("One of its vertices is not a finite number. It is damaged.");
    }
    if (3 * corners + 3 > coordinates.length) {
      require(corners);
      coordinates = Arrays.copyOf(coordinates, 3 * Math.max(3, 2 * corners));
    }
    coordinates[3 * corners] = x;
    coordinates[3 * corners + 1] = y;
    coordinates[3 * corners + 2] = z;
    corners++;
    box.include(x, y, z);
  }

  /** Refuses a mesh with so many corners of triangles, if they are too many. */
  static void require(long corners) {
    if (corners > 3L * SizeLimits.TRIANGLES) {
      throw new InputException(
          Text.format(
              "It has or claims more than the limit of %,d triangles. Simplify it.",
              SizeLimits.TRIANGLES));
    }
    SizeLimits.memory("Its mesh", corners * BYTES_PER_CORNER);
  }

  static Triangles joined(Collection<Triangles> parts) {
    if (parts.size() == 1) {
      return parts.iterator().next();
    }
    var all = new Triangles();
    for (Triangles part : parts) {
      for (int c = 0; c < part.corners; c++) {
        all.addCorner(part.coordinate(c, 0), part.coordinate(c, 1), part.coordinate(c, 2));
      }
    }
    return all;
  }

  int corners() {
    return corners;
  }

  float coordinate(int corner, int axis) {
    return coordinates[3 * corner + axis];
  }

  Box box() {
    return box;
  }
}
