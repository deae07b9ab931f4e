package org.wbsar.kernels.internal.scheme;

import java.util.ArrayList;
import java.util.List;

/** A rectangle of one component's values, in the terms of {@link Grid#cell}. */
public record Patch(
    Component component, int first, int columns, int columnStride, int rows, int rowStride) {
  /** A whole plane of the grid, x fastest. */
  public static Patch plane(Grid grid, Component component, int z) {
    return new Patch(component, grid.cell(0, 0, z), grid.nx(), 1, grid.ny(), grid.nx());
  }

  /** The whole grid, one component after another. */
  public static List<Patch> planes(Grid grid, Component... components) {
    List<Patch> patches = new ArrayList<>();
    for (Component component : components) {
      for (int z = 0; z < grid.nz(); z++) {
        patches.add(plane(grid, component, z));
      }
    }
    return patches;
  }

  public int size() {
    return columns * rows;
  }
}
