package org.wbsar.phantoms;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import org.wbsar.inputs.Text;

/** Judges from its shape whether a phantom is a whole person who stands upright and faces +x. */
final class BodyShape {
  private static final double SHORTEST_PERSON_M = 0.4;
  private static final double TALLEST_PERSON_M = 2.5;

  // The ponderal index, mass over height cubed, is about 13 for adults and 25 for the newborn.
  // Among the most obese adults it passes 40.
  private static final double LEAST_PONDERAL_INDEX = 6;
  private static final double GREATEST_PONDERAL_INDEX = 50;

  // Areas without skin at an end of the body, as shares of its largest cross-section: ICRP 110's
  // soles reach 0.15, a cut through the knees is 0.2, and the feet of a skinless body 0.35.
  private static final double SMALLEST_CUT = 0.17;
  private static final double SMALLEST_CUT_WITHOUT_SKIN = 0.4;

  private static final double LOWEST_CENTRE_OF_VOLUME = 0.48;
  private static final int SAMPLES_ALONG_HEIGHT = 100;

  private final Phantom body;
  private final int[] size;

  /** For each axis, the number of tissue voxels in each plane across it. */
  private final long[][] areas;

  BodyShape(Phantom body) {
    this.body = body;
    size = new int[] {body.sizeX(), body.sizeY(), body.sizeZ()};
    areas = areas(0, 1);
  }

  private long[][] areas(double fromHeight, double toHeight) {
    return body.tissue().areas((int) (fromHeight * size[2]), (int) Math.ceil(toHeight * size[2]));
  }

  /** As for all tissue, but from a sample of the voxels. */
  private long[][] areas(Predicate<Material> counted, double fromHeight, double toHeight) {
    boolean[] counts = new boolean[body.materials().size()];
    for (int i = 0; i < counts.length; i++) {
      counts[i] = counted.test(body.materials().get(i));
    }
    int step = Math.max(1, size[2] / SAMPLES_ALONG_HEIGHT);
    long[][] found = {new long[size[0]], new long[size[1]], new long[size[2]]};
    for (int z = (int) (fromHeight * size[2]); z < toHeight * size[2]; z += step) {
      for (int y = 0; y < size[1]; y += step) {
        for (int x = 0; x < size[0]; x += step) {
          int material = body.materialAt(x, y, z);
          if (material != Phantom.AIR && counts[material]) {
            found[0][x]++;
            found[1][y]++;
            found[2][z]++;
          }
        }
      }
    }
    return found;
  }

  /** From 0 to 1 along the axis; NaN where nothing was counted. */
  private static double centre(long[] areas) {
    double moment = 0;
    for (int i = 0; i < areas.length; i++) {
      moment += (i + 0.5) * areas[i];
    }
    return moment / Arrays.stream(areas).sum() / areas.length;
  }

  private double extentM(int axis) {
    return size[axis] * body.voxelSizeM();
  }

  Optional<String> whyNotWhole() {
    double lengthM = Math.max(extentM(0), Math.max(extentM(1), extentM(2)));
    double ponderalIndex = body.massKg() / Math.pow(lengthM, 3);
    if (lengthM < SHORTEST_PERSON_M
        || lengthM > TALLEST_PERSON_M
        || ponderalIndex < LEAST_PONDERAL_INDEX
        || ponderalIndex > GREATEST_PONDERAL_INDEX) {
      return Optional.of(
          Text.format("it is %.3g m long and weighs %.3g kg", lengthM, body.massKg()));
    }
    double smallestCut = body.hasSkin() ? SMALLEST_CUT : SMALLEST_CUT_WITHOUT_SKIN;
    for (int axis = 0; axis < 3; axis++) {
      double cut = smallestCut * Arrays.stream(areas[axis]).max().orElseThrow();
      for (int end : new int[] {0, size[axis] - 1}) {
        if (areas[axis][end] > cut && bareArea(axis, end) > cut) {
          return Optional.of("it ends in a flat cut");
        }
      }
    }
    return Optional.empty();
  }

  /** The number of voxels in a plane that are tissue but not skin. */
  private long bareArea(int axis, int plane) {
    boolean[] skin = Skin.flags(body.materials());
    int u = (axis + 1) % 3;
    int v = (axis + 2) % 3;
    int[] at = new int[3];
    at[axis] = plane;
    long count = 0;
    for (at[u] = 0; at[u] < size[u]; at[u]++) {
      for (at[v] = 0; at[v] < size[v]; at[v]++) {
        int material = body.materialAt(at[0], at[1], at[2]);
        count += material != Phantom.AIR && !skin[material] ? 1 : 0;
      }
    }
    return count;
  }

  /** Meaningful for a whole body only. */
  Optional<String> whyNotUpright() {
    if (extentM(0) > extentM(2) || extentM(1) > 1.15 * extentM(2)) {
      return Optional.of(
          Text.format(
              "it seems to lie: it is %.2f m deep, %.2f m wide and %.2f m high",
              extentM(0), extentM(1), extentM(2)));
    }
    if (centre(areas[2]) < LOWEST_CENTRE_OF_VOLUME
        || centre(areas(BodyShape::isBrain, 0, 1)[2]) < 0.5) {
      return Optional.of("it seems to stand on its head");
    }
    if (extentM(0) > extentM(1)) {
      return Optional.of(
          Text.format(
              "it seems to face sideways: it is %.2f m deep and %.2f m wide",
              extentM(0), extentM(1)));
    }
    double feet = centre(areas(0, 0.02)[0]);
    double shins = centre(areas(0.06, 0.12)[0]);
    if ((shins - feet) * extentM(0) > 0.005 * extentM(2)) {
      return Optional.of("its feet seem to point backwards");
    }
    return Optional.empty();
  }

  /** Whether the liver lies on the left. Meaningful for a whole, upright body only. */
  boolean seemsMirrored() {
    double liver = centre(areas(BodyShape::isLiver, 0.5, 0.8)[1]);
    return (liver - centre(areas[1])) * extentM(1) > 0.005 * extentM(2);
  }

  private static boolean isLiver(Material material) {
    return material.tissue().name().equals("liver") || material.name().equalsIgnoreCase("liver");
  }

  private static boolean isBrain(Material material) {
    return (material.name() + material.tissue().name()).toLowerCase(Locale.ROOT).contains("brain");
  }
}
