package org.wbsar.kernels.internal.scheme;

/**
 * A convolutional perfectly matched layer at both ends of each axis. It stretches the axis by
 * {@code 1 + σ / (α + jωε₀)}, so each difference d across it becomes d + ψ, with
 *
 * <pre>ψ ← b ψ + a d,   b = exp(−(σ + α) Δt/ε₀),   a = σ (b − 1) / (σ + α).</pre>
 */
public final class Absorber {
  public static final int LAYERS = 6;

  /** The cells at both ends that have a ψ, numbered along the axis: whole vectors of 8. */
  public static final int SLOTS = 16;

  /** The ψ values on a line through both slabs: four differences in each cell. */
  static final int VALUES_PER_LINE = 4 * SLOTS;

  private static final double GRADING = 3;

  /** σ at the wall, times η₀Δ. */
  private static final double STRENGTH = 2.4;

  /** α over ωε₀. It gives the stretch a real part, which damps the body's near field. */
  private static final double SHIFT = 0.5;

  private Absorber() {}

  /** The slot of cell {@code i} on an axis, or −1 between the slabs. */
  static int slot(int i, int size) {
    return i < LAYERS ? i : i >= size - LAYERS ? i - (size - SLOTS) : -1;
  }

  /** b and a for the H update, then b and a for the E update, a value for each slot. */
  public static float[] profile(Grid grid) {
    float[] profile = new float[4 * SLOTS];
    double alpha = SHIFT * grid.radiansPerStep();
    for (int slot = 0; slot < SLOTS; slot++) {
      for (int update = 0; update < 2; update++) {
        // H lies half a cell after E. The walls are at the first missing H and the first missing E.
        double position = slot + (update == 0 ? 0.5 : 0);
        double depth = Math.max(0, Math.max(LAYERS - 0.5 - position, position - (SLOTS - LAYERS)));
        double sigma = STRENGTH * grid.courant() * Math.pow(depth / LAYERS, GRADING);
        double b = Math.exp(-(sigma + alpha));
        profile[2 * update * SLOTS + slot] = (float) b;
        profile[(2 * update + 1) * SLOTS + slot] = (float) (sigma * (b - 1) / (sigma + alpha));
      }
    }
    return profile;
  }

  /** The number of ψ values across an axis. */
  public static int stateLength(Grid grid, int axis) {
    return (int) (grid.cells() / grid.size(axis) * VALUES_PER_LINE);
  }
}
