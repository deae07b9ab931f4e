package org.wbsar.phantoms.internal.shape;

import java.util.stream.IntStream;

/**
 * The faces between a body and the open air, from which a straight line along some axis leaves the
 * body behind. The walls of airways and other cavities are no part of it.
 */
public final class Surface {
  /** Binomial weights, which blur the staircase over about one voxel. */
  private static final int[] BLUR = {1, 4, 6, 4, 1};

  /** For five voxels in a row, as bits: the sum of their weights, and of weight times offset. */
  private static final int[] ROW_WEIGHT = rowSums(0);

  private static final int[] ROW_MOMENT = rowSums(1);

  /** What the blur leaves of a solid at the depth of one voxel below a plane: the normal Φ(1). */
  private static final double BLURRED_AT_ONE_VOXEL = 0.8413 * 16 * 16 * 16;

  /** The body with its cavities. */
  private final Mask solid;

  private final Mask voxels;

  private Surface(Mask solid) {
    this.solid = solid;
    voxels = solid.boundary();
  }

  public static Surface of(Mask body) {
    return new Surface(body.enclosure());
  }

  /** The surface that is left when a layer is taken off. */
  public Surface below(Mask layer) {
    return new Surface(solid.without(layer));
  }

  /** The air that this surface leaves inside a body. */
  public Mask cavities(Mask body) {
    return solid.without(body);
  }

  /** The voxels with a face on the surface. Where a cavity opens, some are air. */
  public Mask voxels() {
    return voxels;
  }

  /**
   * The area of the staircase's faces on these voxels of the body, where a voxel has these edges.
   */
  public double faceArea(Mask chosen, double[] edges) {
    long[] faces = chosen.bareFaces(solid);
    return faces[0] * edges[1] * edges[2]
        + faces[1] * edges[0] * edges[2]
        + faces[2] * edges[0] * edges[1];
  }

  /**
   * The area of the smooth surface that a staircase of unit cubes stands for. Each face counts with
   * the cosine between it and the blurred surface. The faces alone are 1.5 times too much on a
   * ball.
   */
  public double smoothArea() {
    double[] byPlane = new double[solid.size(2)];
    voxels.forEachInParallel((x, y, z) -> byPlane[z] += smoothArea(x, y, z));
    return IntStream.range(0, byPlane.length).mapToDouble(z -> byPlane[z]).sum();
  }

  private double smoothArea(int x, int y, int z) {
    double alongX = 0;
    double alongY = 0;
    double alongZ = 0;
    for (int k = -2; k <= 2; k++) {
      for (int j = -2; j <= 2; j++) {
        int row = solid.bits(x - 2, y + j, z + k, 5);
        int weight = BLUR[j + 2] * BLUR[k + 2];
        alongX += weight * ROW_MOMENT[row];
        alongY += weight * ROW_WEIGHT[row] * j;
        alongZ += weight * ROW_WEIGHT[row] * k;
      }
    }
    double length = Math.sqrt(alongX * alongX + alongY * alongY + alongZ * alongZ);
    return faces(solid.contains(x - 1, y, z), solid.contains(x + 1, y, z), alongX, length)
        + faces(solid.contains(x, y - 1, z), solid.contains(x, y + 1, z), alongY, length)
        + faces(solid.contains(x, y, z - 1), solid.contains(x, y, z + 1), alongZ, length);
  }

  /** A sheet one voxel thick has no slope in the blur, and its two faces count in full. */
  private static double faces(boolean before, boolean after, double slope, double length) {
    if (before == after) {
      return before ? 0 : 2;
    }
    return length == 0 ? 1 : Math.abs(slope) / length;
  }

  /**
   * The voxels whose centres lie within one voxel of the smooth surface. This layer is closed, and
   * equally thick however the surface slopes. The {@link #voxels} alone are only 0.58 of a voxel
   * thick where the surface faces a corner of the grid.
   */
  public Mask outerLayer() {
    Mask next = solid.and(voxels.grown()).without(voxels);
    return voxels.or(next.where((x, y, z) -> blurred(x, y, z) < BLURRED_AT_ONE_VOXEL));
  }

  private int blurred(int x, int y, int z) {
    int sum = 0;
    for (int k = -2; k <= 2; k++) {
      for (int j = -2; j <= 2; j++) {
        sum += BLUR[j + 2] * BLUR[k + 2] * ROW_WEIGHT[solid.bits(x - 2, y + j, z + k, 5)];
      }
    }
    return sum;
  }

  private static int[] rowSums(int power) {
    int[] sums = new int[1 << BLUR.length];
    for (int row = 0; row < sums.length; row++) {
      for (int i = 0; i < BLUR.length; i++) {
        sums[row] += (row >> i & 1) * BLUR[i] * (power == 0 ? 1 : i - 2);
      }
    }
    return sums;
  }
}
