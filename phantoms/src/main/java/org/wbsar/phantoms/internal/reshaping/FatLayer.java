package org.wbsar.phantoms.internal.reshaping;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.wbsar.phantoms.Phantom;
import org.wbsar.phantoms.internal.shape.Mask;

/**
 * Thickens or thins the fat under the skin. Each voxel gets the rank at which it joins the body as
 * that grows: negative for the fat that can be lost, and positive for the air that can be filled.
 * The body of any mass is then the voxels up to some rank.
 */
final class FatLayer {
  /**
   * By level, the fat that is gained as a share of that at the waist. It follows the growth of each
   * breadth and girth with mass in ANSUR II, less what the {@link Frame} gives.
   */
  private static final Curve GAIN =
      Curve.of(
          0.01, 0, 0.05, 0.03, 0.19, 0.19, 0.28, 0.23, 0.43, 0.5, 0.51, 0.66, 0.57, 0.95, 0.62, 1,
          0.67, 0.87, 0.73, 0.6, 0.81, 0.32, 0.86, 0.2, 0.9, 0.1, 0.94, 0.02, 0.99, 0);

  /** Likewise along an arm, from the fingertips at 0 to the shoulder at 1. */
  private static final Curve ARM_GAIN =
      Curve.of(0, 0, 0.27, 0.03, 0.48, 0.15, 0.6, 0.2, 0.78, 0.34, 1, 0.3);

  /** By level, how much more the front gains, and the back less. */
  private static final Curve FORWARD = Curve.of(0.5, 0, 0.58, 0.3, 0.66, 0.3, 0.78, 0);

  static final double GREATEST_GAIN = 1.3;

  private static final double SHOULDER_LEVEL = 0.82;
  private static final double HIGHEST_FINGERTIP_LEVEL = 0.55;

  /** Parts that gain this much lose in proportion to what they have, and others lose less. */
  private static final double GAIN_OF_FREE_LOSS = 0.15;

  /** The share of the layer's thickness that can be lost. */
  private static final double GREATEST_LOSS = 0.85;

  /** A change of less than this, in voxels, leaves the surface as it is. */
  private static final double LEAST_CHANGE = 0.3;

  private static final int RANKS = 30_000;
  private static final short ALWAYS = -RANKS;
  private static final short NEVER = RANKS;

  private final Original original;
  private final Stretched body;
  private final double voxelM;
  private final double[] gains;
  private final double[] armGains;
  private final short[][] ranks;

  /** The mass of the voxels up to each rank, from {@link #ALWAYS} on. */
  private final double[] massesKg = new double[2 * RANKS];

  /**
   * @param unevenness see {@link Growth#unevenness}
   * @param lose whether the body may have to lose fat
   * @param reachM the most that the waist may have to gain
   */
  FatLayer(
      Original original,
      Stretched body,
      double voxelM,
      double unevenness,
      boolean lose,
      double reachM) {
    this.original = original;
    this.body = body;
    this.voxelM = voxelM;
    gains = Arrays.stream(body.levels).map(level -> Math.pow(GAIN.at(level), unevenness)).toArray();
    armGains = armGains(body).map(gain -> Math.pow(gain, unevenness)).toArray();
    ranks = new short[body.sizeZ][body.sizeX * body.sizeY];
    Arrays.stream(ranks).forEach(plane -> Arrays.fill(plane, NEVER));
    body.solid.forEachInParallel((x, y, z) -> ranks[z][y * body.sizeX + x] = ALWAYS);
    if (lose) {
      rankLosses();
    }
    if (reachM > 0) {
      rankGains(reachM / voxelM);
    }
    weigh();
  }

  private static DoubleStream armGains(Stretched body) {
    long[] areas = body.arms.areas(0, body.sizeZ)[2];
    double fingertips =
        IntStream.range(0, body.sizeZ)
            .filter(z -> areas[z] > 0)
            .mapToDouble(z -> body.levels[z])
            .reduce(HIGHEST_FINGERTIP_LEVEL, Math::min);
    return Arrays.stream(body.levels)
        .map(level -> ARM_GAIN.at((level - fingertips) / (SHOULDER_LEVEL - fingertips)));
  }

  private void rankLosses() {
    var outline = new Distances(body.solid);
    var lean = new Distances(body.solid.where((x, y, z) -> !isFat(x, y, z)));
    body.solid.forEachInParallel(
        (x, y, z) -> {
          double height = lean.at(x, y, z);
          if (height > 0) {
            double depth = -outline.at(x, y, z);
            double gain = (body.arms.contains(x, y, z) ? armGains : gains)[z];
            double most = GREATEST_LOSS * (depth + height) * Math.min(1, gain / GAIN_OF_FREE_LOSS);
            if (Math.max(LEAST_CHANGE, depth) < most) {
              ranks[z][y * body.sizeX + x] = (short) -rank(depth, most);
            }
          }
        });
  }

  private boolean isFat(int x, int y, int z) {
    return original.isFat(body.materialAt(x, y, z));
  }

  private void rankGains(double reach) {
    var rest = new Distances(body.solid.without(body.arms));
    var arms = new Distances(body.arms);
    double[] forward = Arrays.stream(body.levels).map(FORWARD::at).toArray();
    body.solid
        .complement()
        .forEachInParallel(
            (x, y, z) -> {
              int rank = NEVER;
              if (rest.atLeast(x, y, z) < GREATEST_GAIN * reach * gains[z]) {
                double ahead = x + 0.5 - body.axisX;
                double aside = y + 0.5 - body.axisY;
                double facing = ahead / Math.sqrt(ahead * ahead + aside * aside);
                rank = rank(rest.at(x, y, z), reach * gains[z] * (1 + forward[z] * facing));
              }
              if (arms.atLeast(x, y, z) < reach * armGains[z]) {
                rank = Math.min(rank, rank(arms.at(x, y, z), reach * armGains[z]));
              }
              ranks[z][y * body.sizeX + x] = (short) rank;
            });
  }

  private static int rank(double distance, double most) {
    return (int) Math.min(RANKS, Math.ceil(RANKS * Math.max(LEAST_CHANGE, distance) / most));
  }

  private void weigh() {
    double[] voxelsKg =
        original.materials.stream()
            .mapToDouble(material -> material.densityKgM3() * Math.pow(voxelM, 3))
            .toArray();
    for (int z = 0; z < body.sizeZ; z++) {
      for (int y = 0; y < body.sizeY; y++) {
        for (int x = 0; x < body.sizeX; x++) {
          int rank = ranks[z][y * body.sizeX + x];
          if (rank != NEVER && materialAt(x, y, z) != Phantom.AIR) {
            massesKg[rank + RANKS] += voxelsKg[materialAt(x, y, z)];
          }
        }
      }
    }
    for (int rank = 1; rank < massesKg.length; rank++) {
      massesKg[rank] += massesKg[rank - 1];
    }
  }

  private int materialAt(int x, int y, int z) {
    int material = body.materialAt(x, y, z);
    return material == Phantom.AIR ? original.filler : Math.max(Phantom.AIR, material);
  }

  /** The mass nearest to this one that the fat alone can give. */
  double nearestKg(double massKg) {
    return Math.max(massesKg[0], Math.min(massesKg[massesKg.length - 1], massKg));
  }

  /** The body of about this mass, with no skin. */
  Phantom weighing(String name, double massKg) {
    int found = Arrays.binarySearch(massesKg, massKg);
    int last = Math.min(massesKg.length - 1, found < 0 ? -found - 1 : found) - RANKS;
    Mask chosen = body.solid.none().complement().where((x, y, z) -> rank(x, y, z) <= last);
    // Specks that have come loose go, and pockets of air that the fat has closed are filled.
    Mask solid = chosen.reachedFrom(chosen.where((x, y, z) -> rank(x, y, z) == ALWAYS)).enclosure();
    return Phantom.of(
        name,
        voxelM,
        original.materials,
        body.sizeX,
        body.sizeY,
        body.sizeZ,
        (x, y, z) -> solid.contains(x, y, z) ? materialAt(x, y, z) : Phantom.AIR);
  }

  private int rank(int x, int y, int z) {
    return ranks[z][y * body.sizeX + x];
  }
}
