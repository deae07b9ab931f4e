package org.wbsar.kernels.internal.scheme;

/**
 * How the four voxels around an edge make its material. Each gives it a number of quarters of its ε
 * and σ, and so bears that part of the edge's loss.
 */
public enum EdgeRule {
  /** A quarter from each. */
  MEAN,

  /**
   * Where exactly one diagonal joins two voxels of the same matter, those two make the edge, and
   * elsewhere all four. The mean would make tissue of the edge of a convex step, which is mostly in
   * air, and so fatten every curved surface.
   */
  DIAGONAL;

  /** The quarters from the voxel {@code own}. The arguments are equal for the same matter. */
  int quarters(int own, int beside, int otherBeside, int opposite) {
    if (this == MEAN || (own == opposite) == (beside == otherBeside)) {
      return 1;
    }
    return own == opposite ? 2 : 0;
  }
}
