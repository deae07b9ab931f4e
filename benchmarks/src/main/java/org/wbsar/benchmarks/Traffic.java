package org.wbsar.benchmarks;

import java.util.List;
import org.wbsar.kernels.internal.opencl.Shape;
import org.wbsar.kernels.internal.opencl.Window;
import org.wbsar.kernels.internal.scheme.Absorber;
import org.wbsar.kernels.internal.scheme.Grid;
import org.wbsar.kernels.internal.scheme.Scene;

/**
 * The bytes that a GPU shape moves between memory and the outermost cache, with every cell updated.
 * The shape's own launches are replayed through a {@link Cache}, whose items are the rows of the
 * arrays that cells.cl and fused.cl read and write.
 */
final class Traffic {
  /** What a row has in memory. The tables are the source's terms and the materials' factors. */
  private enum Part {
    EX,
    EY,
    EZ,
    HX,
    HY,
    HZ,
    PSI_H,
    PSI_E,
    TABLES_H,
    TABLES_E,
    TABLES_BOTH
  }

  private static final List<Part> PARTS = List.of(Part.values());
  private static final List<Part> E = List.of(Part.EX, Part.EY, Part.EZ);
  private static final List<Part> H = List.of(Part.HX, Part.HY, Part.HZ);

  private final Grid grid;
  private final Cache cache;

  private Traffic(Scene scene, long cacheBytes) {
    grid = scene.grid();
    int[] sizes = new int[PARTS.size() * grid.ny() * grid.nz()];
    for (int z = 0; z < grid.nz(); z++) {
      for (int y = 0; y < grid.ny(); y++) {
        for (Part part : PARTS) {
          sizes[item(part, y, z)] = bytes(scene, part, y, z);
        }
      }
    }
    cache = new Cache(cacheBytes, sizes);
  }

  /** The cache starts empty, and is written back at the end. */
  static double bytesPerCellStep(Scene scene, Shape shape, long cacheBytes, int steps) {
    var traffic = new Traffic(scene, cacheBytes);
    Grid grid = scene.grid();
    if (shape instanceof Shape.Fused fused) {
      for (int launch = 0; launch < fused.launches(grid, steps); launch++) {
        traffic.march(fused.strips(grid, steps, launch), fused.planes());
      }
    } else {
      ((Shape.TwoPass) shape).windows(grid, steps).forEach(traffic::twoPasses);
    }
    return (double) traffic.cache.flush() / grid.cells() / steps;
  }

  private void twoPasses(Window window) {
    for (boolean magnetic : new boolean[] {true, false}) {
      for (int z = window.firstZ(); z < window.endZ(); z++) {
        for (int y = window.firstY(); y < window.endY(); y++) {
          List<Part> curled = magnetic ? E : H;
          int side = magnetic ? 1 : -1;
          read(E, y, z);
          read(H, y, z);
          read(List.of(curled.get(0), curled.get(2)), y + side, z);
          read(curled.subList(0, 2), y, z + side);
          update(magnetic, y, z);
        }
      }
    }
  }

  /** All strips of a launch climb at once, which is the worst case for the cache. */
  private void march(List<Window> strips, int planes) {
    for (int up = 0; up < planes; up++) {
      for (Window strip : strips) {
        int z = strip.firstZ() + up;
        if (z < strip.endZ()) {
          planeOfStrip(strip, z);
        }
      }
    }
  }

  private void planeOfStrip(Window strip, int z) {
    read(List.of(Part.HX, Part.HZ), strip.firstY() - 1, z);
    read(List.of(Part.EX, Part.EZ), strip.endY(), z);
    for (int y = strip.firstY(); y < strip.endY(); y++) {
      if (z == strip.firstZ()) {
        read(E.subList(0, 2), y, z);
        read(H.subList(0, 2), y, z - 1);
      }
      read(E.subList(0, 2), y, z + 1);
      read(List.of(Part.EZ), y, z);
      read(H, y, z);
      update(true, y, z);
      update(false, y, z);
    }
  }

  private void update(boolean magnetic, int y, int z) {
    Part psi = magnetic ? Part.PSI_H : Part.PSI_E;
    read(List.of(psi, magnetic ? Part.TABLES_H : Part.TABLES_E, Part.TABLES_BOTH), y, z);
    cache.write(item(psi, y, z));
    (magnetic ? H : E).forEach(part -> cache.write(item(part, y, z)));
  }

  private void read(List<Part> parts, int y, int z) {
    if (y >= 0 && y < grid.ny() && z >= 0 && z < grid.nz()) {
      parts.forEach(part -> cache.read(item(part, y, z)));
    }
  }

  @SuppressWarnings("EnumOrdinal")
  private int item(Part part, int y, int z) {
    return (z * grid.ny() + y) * PARTS.size() + part.ordinal();
  }

  /** Each update has two differences across an axis, each with a ψ and a pair of source terms. */
  private int bytes(Scene scene, Part part, int y, int z) {
    int row = Float.BYTES * grid.nx();
    int segments = grid.nx() / Grid.SEGMENT;
    int slabs = inSlab(y, grid.ny()) + inSlab(z, grid.nz());
    int ofH = onFace(y, grid.ny(), Grid.BOX - 1) + onFace(z, grid.nz(), Grid.BOX - 1);
    int ofE = onFace(y, grid.ny(), Grid.BOX) + onFace(z, grid.nz(), Grid.BOX);
    int factor = 0;
    for (int n = 0; n < segments; n++) {
      boolean matter = scene.coefficients().entries()[(z * grid.ny() + y) * segments + n] != 0;
      factor += matter ? Short.BYTES * Grid.SEGMENT : 0;
    }
    return switch (part) {
      case PSI_H, PSI_E -> 2 * (Float.BYTES * Absorber.SLOTS + slabs * row);
      case TABLES_H -> 4 * ofH * row + (scene.coefficients().isMagnetic() ? 3 * factor : 0);
      case TABLES_E -> 4 * ofE * row + 6 * factor;
      case TABLES_BOTH -> Integer.BYTES * segments + 16 * Float.BYTES;
      default -> row;
    };
  }

  private static int inSlab(int i, int size) {
    return i < Absorber.LAYERS || i >= size - Absorber.LAYERS ? 1 : 0;
  }

  private static int onFace(int i, int size, int low) {
    return i == low || i == size - Grid.BOX ? 1 : 0;
  }
}
