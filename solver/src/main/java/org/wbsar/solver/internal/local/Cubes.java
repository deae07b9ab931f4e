package org.wbsar.solver.internal.local;

import static org.wbsar.solver.internal.local.Anchor.CENTRE;
import static org.wbsar.solver.internal.local.Anchor.FACES;
import static org.wbsar.solver.internal.local.SummedVolumes.MASS;
import static org.wbsar.solver.internal.local.SummedVolumes.POWER;
import static org.wbsar.solver.internal.local.SummedVolumes.TISSUE;

import org.jspecify.annotations.Nullable;
import org.wbsar.phantoms.Phantom;

/**
 * The cubes of IEC/IEEE 62704-1 for one mass, a voxel at a time. Lengths are in voxels.
 *
 * <ol>
 *   <li>Grow a cube centred on each tissue voxel until it holds the mass.
 *   <li>It is valid if under 10 % of it is background and each face touches tissue.
 *   <li>A voxel with no valid cube that lies wholly inside valid ones takes their highest average.
 *   <li>Each remaining voxel gets six cubes with it centred on one face, and takes the highest
 *       average among those within 5 % of the smallest volume.
 * </ol>
 */
final class Cubes {
  private static final double MASS_TOLERANCE = 1e-6;
  private static final double MOST_BACKGROUND = 0.1;
  private static final double NEAR_SMALLEST_SIDE = Math.cbrt(1.05);

  /** A face this near a voxel's boundary is on it, whichever way the mass was rounded. */
  private static final double ON_BOUNDARY = 1e-4;

  private static final int SECANT_STEPS = 8;
  private static final int MOST_STEPS = 200;

  private final SummedVolumes sums;
  private final double massKg;

  /** A cube of this side holds all that it ever can, wherever its voxel is. */
  private final int longestSide;

  /** The side in tissue of the body's mean density, rounded up. */
  private final int usualSide;

  /** The most whole layers that a valid cube has around its voxel: in the lightest tissue. */
  private final int mostLayers;

  /** The body must be at least as heavy as the mass. */
  Cubes(SummedVolumes sums, double massKg) {
    this.sums = sums;
    this.massKg = massKg;
    Phantom body = sums.body();
    longestSide = 2 * Math.max(body.sizeX(), Math.max(body.sizeY(), body.sizeZ())) + 1;
    double volumeM3 = 0;
    double lightest = Double.POSITIVE_INFINITY;
    for (int i = 0; i < body.materials().size(); i++) {
      if (body.massKg(i) > 0) {
        volumeM3 += body.massKg(i) / body.materials().get(i).densityKgM3();
        lightest = Math.min(lightest, body.materials().get(i).densityKgM3());
      }
    }
    usualSide = (int) Math.ceil(Math.cbrt(volumeM3 * massKg / body.massKg()) / body.voxelSizeM());
    double widest = Math.cbrt(massKg / lightest / (1 - MOST_BACKGROUND)) / body.voxelSizeM();
    mostLayers = wholeLayers(Math.min(widest, longestSide));
  }

  /** Step 1 alone: the cube centred on a tissue voxel, valid or not. */
  Average centred(int x, int y, int z) {
    double side = sideHolding(CENTRE, x, y, z, centredSideAtMost(new Block(x, y, z, 1)));
    return new Average(x, y, z, CENTRE.sum(sums, POWER, x, y, z, side) / massKg, side);
  }

  /** Step 2. */
  boolean isValid(Average centred) {
    double side = centred.side();
    double tissue = CENTRE.sum(sums, TISSUE, centred.x(), centred.y(), centred.z(), side);
    int layers = (int) Math.ceil((side - 1) / 2 - ON_BOUNDARY);
    return 1 - tissue / (side * side * side) < MOST_BACKGROUND
        && facesTouchTissue(centred.x(), centred.y(), centred.z(), layers);
  }

  /** The faces pass through the voxels that are n from the centre. */
  private boolean facesTouchTissue(int x, int y, int z, int n) {
    for (int d : new int[] {-n, n}) {
      if (sums.inVoxels(TISSUE, x + d, x + d, y - n, y + n, z - n, z + n) == 0
          || sums.inVoxels(TISSUE, x - n, x + n, y + d, y + d, z - n, z + n) == 0
          || sums.inVoxels(TISSUE, x - n, x + n, y - n, y + n, z + d, z + d) == 0) {
        return false;
      }
    }
    return true;
  }

  /** Step 3: whether a voxel lies wholly inside a valid cube, whose average it then repeats. */
  boolean isEnclosed(int x, int y, int z) {
    for (int k = z - mostLayers; k <= z + mostLayers; k++) {
      for (int j = y - mostLayers; j <= y + mostLayers; j++) {
        for (int i = x - mostLayers; i <= x + mostLayers; i++) {
          int layers = Math.max(Math.abs(i - x), Math.max(Math.abs(j - y), Math.abs(k - z)));
          if (sums.massKgAt(i, j, k) > 0 && hasValidCube(i, j, k, layers)) {
            return true;
          }
        }
      }
    }
    return false;
  }

  private boolean hasValidCube(int x, int y, int z, int leastLayers) {
    double heldKg = CENTRE.sumInAll(sums, MASS, new Block(x, y, z, 1), 2 * leastLayers + 1);
    if (heldKg > 1.01 * massKg) {
      return false;
    }
    Average cube = centred(x, y, z);
    return wholeLayers(cube.side()) >= leastLayers && isValid(cube);
  }

  private static int wholeLayers(double side) {
    return (int) ((side - 1) / 2 + ON_BOUNDARY);
  }

  /** Step 4. Null where none of the six cubes can hold the mass. */
  @Nullable Average onFace(int x, int y, int z) {
    double[] sides = new double[FACES.size()];
    double longestAllowed = NEAR_SMALLEST_SIDE * faceSideAtMost(new Block(x, y, z, 1));
    for (int face = 0; face < sides.length; face++) {
      Anchor anchor = FACES.get(face);
      sides[face] =
          holds(anchor.sum(sums, MASS, x, y, z, longestAllowed))
              ? sideHolding(anchor, x, y, z, longestAllowed)
              : Double.POSITIVE_INFINITY;
      longestAllowed = Math.min(longestAllowed, NEAR_SMALLEST_SIDE * sides[face]);
    }
    Average highest = null;
    for (int face = 0; face < sides.length; face++) {
      if (sides[face] <= longestAllowed) {
        double sarWKg = FACES.get(face).sum(sums, POWER, x, y, z, sides[face]) / massKg;
        if (highest == null || sarWKg > highest.sarWKg()) {
          highest = new Average(x, y, z, sarWKg, sides[face]);
        }
      }
    }
    return highest;
  }

  /**
   * Whether step 2 or 4 may give a voxel of the block a higher average than this. No cube absorbs
   * more than a box of whole voxels around it does, and such a box costs far less than a cube.
   */
  boolean mayExceed(Block block, double sarWKg) {
    double powerW = sarWKg * massKg;
    int side = centredSideAtMost(block);
    if (CENTRE.sumInAny(sums, POWER, block, side) > powerW) {
      return true;
    }
    int across = side + block.size() - 1;
    if (CENTRE.sumInAny(sums, TISSUE, block, side) == (double) across * across * across) {
      return false; // With no background in reach every cube is valid, so step 4 has none.
    }
    int faceSide = (int) Math.ceil(NEAR_SMALLEST_SIDE * faceSideAtMost(block));
    for (Anchor face : FACES) {
      if (face.sumInAny(sums, POWER, block, faceSide) > powerW) {
        return true;
      }
    }
    return false;
  }

  /** An odd side with which the centred cube holds the mass on every voxel of the block. */
  private int centredSideAtMost(Block block) {
    int side = (usualSide + block.size() - 1) | 1;
    while (side < longestSide && !holds(CENTRE.sumInAll(sums, MASS, block, side))) {
      side += 2 + side / 32 * 2;
    }
    return side;
  }

  /** A side with which one of the six cubes holds the mass on every voxel, if any ever does. */
  private int faceSideAtMost(Block block) {
    int side = usualSide + block.size() - 1;
    for (; side < longestSide; side += 1 + side / 16) {
      for (Anchor face : FACES) {
        if (holds(face.sumInAll(sums, MASS, block, side))) {
          return side;
        }
      }
    }
    return side;
  }

  private boolean holds(double heldKg) {
    return heldKg >= massKg * (1 - MASS_TOLERANCE);
  }

  /**
   * Finds the side by secants on the cube root of the mass, which is linear in one tissue. It
   * bisects where they leave the bracket or are slow. The longest side must hold the mass.
   */
  private double sideHolding(Anchor anchor, int x, int y, int z, double longest) {
    double low = 0;
    double high = longest;
    double lastSide = 0;
    double lastRoot = 0;
    double side = Math.min(longest, Math.cbrt(massKg / sums.massKgAt(x, y, z)));
    for (int step = 0; step < MOST_STEPS; step++) {
      double held = anchor.sum(sums, MASS, x, y, z, side) / massKg;
      if (Math.abs(held - 1) <= MASS_TOLERANCE) {
        return side;
      }
      if (held < 1) {
        low = side;
      } else {
        high = side;
      }
      double root = Math.cbrt(held);
      double secant = side + (1 - root) * (side - lastSide) / (root - lastRoot);
      lastSide = side;
      lastRoot = root;
      boolean trusted = secant > low && secant < high && (step < SECANT_STEPS || step % 2 == 0);
      side = trusted ? secant : Math.min(2 * side, (low + high) / 2);
    }
    throw new IllegalStateException("No cube at " + x + ", " + y + ", " + z + " holds the mass.");
  }
}
