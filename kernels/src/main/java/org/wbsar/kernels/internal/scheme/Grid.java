package org.wbsar.kernels.internal.scheme;

import org.wbsar.inputs.InputException;
import org.wbsar.inputs.Text;

/**
 * The size of a Yee grid in space and time, and where its cells lie in memory.
 *
 * @param groundGap the cells between the ground and the body, or {@link #NO_GROUND}
 */
public record Grid(int nx, int ny, int nz, double cellM, double frequencyHz, int groundGap) {
  public static final int NO_GROUND = -1;

  public static final double LIGHT_SPEED_M_S = 299_792_458.0;
  public static final double IMPEDANCE_OHM = 376.730313668;

  /** Rows are whole segments of this many cells: one cache line, and the widest vector. */
  public static final int SEGMENT = 16;

  /** The source box's distance from each wall. */
  public static final int BOX = Absorber.LAYERS + 1;

  /** The least distance of a body from each wall: room for the source box and the flux box. */
  public static final int MARGIN = BOX + 2;

  /** The plane of nodes in which a ground lies. It takes the place of the source box's floor. */
  public static final int GROUND = BOX;

  private static final double COURANT_LIMIT = 0.999 / Math.sqrt(3);
  private static final int FEWEST_CELLS_PER_WAVELENGTH = 5;
  private static final int MOST_CELLS_PER_WAVELENGTH = 100_000;

  public Grid {
    if (nx % SEGMENT != 0 || Math.min(nx, Math.min(ny, nz)) <= 2 * MARGIN) {
      throw new IllegalArgumentException(Text.format("No room in %d x %d x %d cells", nx, ny, nz));
    }
    double field = ((double) nx * (ny + 1) + SEGMENT) * (nz + 3);
    double largestFace = (double) nx * ny * nz / Math.min(nx, Math.min(ny, nz));
    // Every array, the absorber's too, is indexed by an int.
    if (Math.max(field, largestFace * Absorber.VALUES_PER_LINE) > Integer.MAX_VALUE) {
      throw new InputException(
          Text.format(
              "A grid of %d × %d × %d cells is beyond the limit of 2,147 million in all and 33 million in a face. Choose a coarser --resolution.",
              nx, ny, nz));
    }
    double cellsPerWavelength = LIGHT_SPEED_M_S / frequencyHz / cellM;
    if (!(cellsPerWavelength >= FEWEST_CELLS_PER_WAVELENGTH)) {
      throw new InputException(
          Text.format(
              "Cells of %.3g mm cannot carry a wave of %.6g MHz: even in air its wavelength is only %.2g cells. Choose a finer --resolution or a lower --frequency.",
              cellM * 1e3, frequencyHz / 1e6, cellsPerWavelength));
    }
    if (cellsPerWavelength > MOST_CELLS_PER_WAVELENGTH) {
      throw new InputException(
          Text.format(
              "At %.6g MHz a wavelength is %.3g cells of %.3g mm, beyond the %d that single precision can follow. Choose a higher --frequency or a coarser --resolution.",
              frequencyHz / 1e6, cellsPerWavelength, cellM * 1e3, MOST_CELLS_PER_WAVELENGTH));
    }
  }

  public Grid(int nx, int ny, int nz, double cellM, double frequencyHz) {
    this(nx, ny, nz, cellM, frequencyHz, NO_GROUND);
  }

  /** The smallest grid that leaves a margin of this many cells around a block of voxels. */
  public static Grid around(
      int sizeX, int sizeY, int sizeZ, int margin, double cellM, double frequencyHz) {
    int nx = (sizeX + 2 * margin + SEGMENT - 1) / SEGMENT * SEGMENT;
    return new Grid(nx, sizeY + 2 * margin, sizeZ + 2 * margin, cellM, frequencyHz);
  }

  /** With a ground this many cells under the body, and at least as much room above it as now. */
  public Grid onGround(int gap) {
    return new Grid(nx, ny, nz + gap, cellM, frequencyHz, gap);
  }

  public boolean isGrounded() {
    return groundGap != NO_GROUND;
  }

  public long cells() {
    return (long) nx * ny * nz;
  }

  /** The fewest that are stable and a multiple of 4, so that a quarter period is whole steps. */
  public int stepsPerPeriod() {
    return 4 * (int) Math.ceil(cellsPerWavelength() / COURANT_LIMIT / 4);
  }

  double cellsPerWavelength() {
    return LIGHT_SPEED_M_S / frequencyHz / cellM;
  }

  /** The cells that light travels in a step. */
  public double courant() {
    return cellsPerWavelength() / stepsPerPeriod();
  }

  public double radiansPerStep() {
    return 2 * Math.PI / stepsPerPeriod();
  }

  public int size(int axis) {
    return axis == 0 ? nx : axis == 1 ? ny : nz;
  }

  int stride(int axis) {
    return axis == 0 ? 1 : axis == 1 ? nx : plane();
  }

  /** A plane ends in a row of zeros, and is an odd number of cache lines to spread the sets. */
  public int plane() {
    return (nx / SEGMENT * (ny + 1) | 1) * SEGMENT;
  }

  /** A cell's place in a field, counted from the first cell. */
  public int cell(int x, int y, int z) {
    return z * plane() + y * nx + x;
  }

  /** A field's length, with a plane of zeros before its first cell and after its last. */
  public int fieldLength() {
    return (nz + 2) * plane();
  }
}
