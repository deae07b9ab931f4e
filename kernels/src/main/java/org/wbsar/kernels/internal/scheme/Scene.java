package org.wbsar.kernels.internal.scheme;

/** All that an engine is built from. */
public final class Scene {
  private final Grid grid;
  private final Extras extras;
  private final Coefficients coefficients;
  private final VoxelRuns runs;

  public Scene(Grid grid, Medium medium) {
    this(grid, medium, Extras.ALL);
  }

  public Scene(Grid grid, Medium medium, Extras extras) {
    this.grid = grid;
    this.extras = extras;
    coefficients = new Coefficients(grid, medium);
    runs = new VoxelRuns(grid, medium);
  }

  public Grid grid() {
    return grid;
  }

  public Extras extras() {
    return extras;
  }

  public Coefficients coefficients() {
    return coefficients;
  }

  public VoxelRuns runs() {
    return runs;
  }

  /** The bytes that a pass over H and one over E must move for each cell, if nothing is cached. */
  public double untiledBytesPerCellStep() {
    long absorber = 0;
    for (int axis = 0; axis < 3; axis++) {
      absorber += 2L * Float.BYTES * Absorber.stateLength(grid, axis);
    }
    long materials =
        Short.BYTES * coefficients.length() + (long) Integer.BYTES * coefficients.entries().length;
    // Each pass reads six components and writes three.
    return 2 * (6 + 3) * Float.BYTES + (double) (absorber + materials) / grid.cells();
  }
}
