package org.wbsar.phantoms.internal.reshaping;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.wbsar.phantoms.Material;
import org.wbsar.phantoms.Phantom;
import org.wbsar.phantoms.internal.shape.LimbSearch;
import org.wbsar.phantoms.internal.shape.Mask;
import org.wbsar.phantoms.internal.tissues.OrganGroup;

/** The body that is to be reshaped, with fat in place of its skin, and with its arms told apart. */
final class Original {
  /** The air inside a body, which fat does not fill. */
  static final int CAVITY = -2;

  /** A body with less has no layer of fat to speak of. */
  private static final double LEAST_FAT_SHARE = 0.03;

  /** An arm's place is averaged over this share of the height, above and below. */
  private static final double ARM_WINDOW = 0.05;

  private static final double GAP_OFF_AXIS = 0.02;
  private static final double SHOULDERS_OVER_SKULL = 1.25;
  private static final double USUAL_NECK_SHARE = 0.84;

  final Phantom body;
  final List<Material> materials;

  /** The material that is added: the commonest fat, or else the commonest of all. */
  final int filler;

  final boolean hasFat;
  final Mask arms;
  final double[] planesKg;
  final double[] leanPlanesKg;

  /** The upright axis through the centre of all but the arms, in voxels. */
  final double axisX;

  final double axisY;

  /** The share of the height at which the shoulders end. */
  final double neckShare;

  final double[] gapsY;

  private final boolean[] isFat;

  /** For each of the body's materials, its index among the pure ones once the skin is gone. */
  private final int[] skinned;

  private final Mask cavities;

  /** For the right arm and the left, in each plane: the sums of x and of y from the axis. */
  private final double[][][] armSums;

  Original(Phantom body, Mask tissue) {
    this.body = body;
    materials = body.materials().stream().filter(material -> !material.isMixture()).toList();
    isFat = flags(materials, OrganGroup.FAT);
    double[] unmixedKg = body.unmixedMassesKg();
    double[] massesKg =
        materials.stream().mapToDouble(m -> unmixedKg[body.materials().indexOf(m)]).toArray();
    double fatKg = indices().filter(i -> isFat[i]).mapToDouble(i -> massesKg[i]).sum();
    hasFat = fatKg > LEAST_FAT_SHARE * body.massKg();
    boolean[] isSkin = flags(materials, OrganGroup.SKIN);
    filler =
        indices()
            .filter(index -> !hasFat || isFat[index])
            .boxed()
            .max(Comparator.comparingDouble(index -> isSkin[index] ? 0 : massesKg[index]))
            .orElseThrow();
    int[] outer = parts(0);
    skinned = Arrays.stream(parts(1)).map(below -> isSkin[below] ? filler : below).toArray();
    arms = arms(tissue, tissue.where((x, y, z) -> isSkin[outer[body.materialAt(x, y, z)]]));
    // What an arm encloses against the trunk is open air once the arm moves.
    Mask enclosed = tissue.enclosure().without(tissue);
    cavities = enclosed.without(enclosed.reachedFrom(arms.grown()));

    planesKg = new double[body.sizeZ()];
    leanPlanesKg = new double[body.sizeZ()];
    weigh(tissue);
    long[][] areas = tissue.without(arms).areas(body.sizeZ() / 2, body.sizeZ());
    axisX = centre(areas[0]);
    axisY = centre(areas[1]);
    neckShare = neckShare(tissue);
    gapsY = IntStream.range(0, body.sizeZ()).mapToDouble(z -> gapBetweenLegs(tissue, z)).toArray();
    armSums = new double[2][body.sizeZ()][2];
    arms.forEachInParallel(
        (x, y, z) -> {
          double[] sums = armSums[y + 0.5 < axisY ? 0 : 1][z];
          sums[0] += x + 0.5 - axisX;
          sums[1] += y + 0.5 - axisY;
        });
  }

  private IntStream indices() {
    return IntStream.range(0, materials.size());
  }

  private static boolean[] flags(List<Material> materials, OrganGroup group) {
    boolean[] flags = new boolean[materials.size()];
    for (int i = 0; i < flags.length; i++) {
      flags[i] = OrganGroup.of(materials.get(i)).equals(Optional.of(group));
    }
    return flags;
  }

  private int[] parts(int part) {
    return body.materials().stream()
        .mapToInt(m -> materials.indexOf(m.isMixture() ? m.parts().get(part).material() : m))
        .toArray();
  }

  /** Fingers that hang low are found as leg, but are not joined to the trunk without the arm. */
  private static Mask arms(Mask tissue, Mask skin) {
    Mask rest = tissue.without(LimbSearch.arms(tissue, skin));
    int head = tissue.size(2) * 15 / 16;
    int shins = tissue.size(2) / 8;
    return tissue.without(rest.reachedFrom(rest.where((x, y, z) -> z >= head || z <= shins)));
  }

  private void weigh(Mask tissue) {
    double volume = Math.pow(body.voxelSizeM(), 3);
    double[] wholeKg = new double[skinned.length];
    double[] leanKg = new double[skinned.length];
    for (int index = 0; index < skinned.length; index++) {
      wholeKg[index] = volume * materials.get(skinned[index]).densityKgM3();
      leanKg[index] = isFat(skinned[index]) ? 0 : wholeKg[index];
    }
    tissue.forEachInParallel(
        (x, y, z) -> {
          planesKg[z] += wholeKg[body.materialAt(x, y, z)];
          leanPlanesKg[z] += leanKg[body.materialAt(x, y, z)];
        });
  }

  /** The highest plane below the head that is broader than the skull, or else the usual one. */
  private static double neckShare(Mask tissue) {
    int height = tissue.size(2);
    int skull = breadth(tissue, (int) (0.94 * height));
    for (int z = (int) (0.89 * height); z > 0.7 * height; z--) {
      if (breadth(tissue, z) > SHOULDERS_OVER_SKULL * skull) {
        return (z + 1.0) / height;
      }
    }
    return USUAL_NECK_SHARE;
  }

  private static int breadth(Mask tissue, int z) {
    return (int) IntStream.range(0, tissue.size(1)).filter(y -> tissue.last(y, z) >= 0).count();
  }

  private static double centre(long[] areas) {
    return IntStream.range(0, areas.length).mapToDouble(i -> (i + 0.5) * areas[i]).sum()
        / Arrays.stream(areas).sum();
  }

  /** The y in a plane that parts the legs: the thinnest row near the axis, which may be off it. */
  private double gapBetweenLegs(Mask tissue, int z) {
    int reach = (int) Math.ceil(GAP_OFF_AXIS * body.sizeZ());
    return IntStream.rangeClosed((int) axisY - reach, (int) axisY + reach)
        .filter(y -> y >= 0 && y < body.sizeY())
        .boxed()
        .min(
            Comparator.<Integer>comparingInt(
                    y -> Math.max(-1, tissue.last(y, z) - tissue.first(y, z)))
                .thenComparingDouble(y -> Math.abs(y - axisY)))
        .orElseThrow();
  }

  boolean isFat(int material) {
    return hasFat && material >= 0 && isFat[material];
  }

  /** An index into {@link #materials}, {@link Phantom#AIR} or {@link #CAVITY}. */
  int materialAt(int x, int y, int z) {
    int material = body.materialAt(x, y, z);
    if (material == Phantom.AIR) {
      return cavities.contains(x, y, z) ? CAVITY : Phantom.AIR;
    }
    return skinned[material];
  }

  /** The level direction, as x and y, that leads the right (0) or left (1) arm off the trunk. */
  double[] awayFromTrunk(int side, int plane) {
    int window = (int) Math.ceil(ARM_WINDOW * body.sizeZ());
    double x = 0;
    double y = side - 0.5;
    for (int z = Math.max(0, plane - window); z <= plane + window && z < body.sizeZ(); z++) {
      // A trunk is wider than deep, so its surface faces more to the front than its radius does.
      x += 2 * armSums[side][z][0];
      y += armSums[side][z][1];
    }
    return new double[] {x / Math.hypot(x, y), y / Math.hypot(x, y)};
  }
}
