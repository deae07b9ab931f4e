package org.wbsar.phantoms;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.wbsar.inputs.InputException;
import org.wbsar.inputs.Quantity;
import org.wbsar.phantoms.internal.shape.Mask;
import org.wbsar.phantoms.internal.shape.Surface;

/**
 * Measures a body's skin, and lays a new one in layers of one voxel. The last layer holds what is
 * left of the skin's volume, as one {@link Mixture} for each material below it. One share for the
 * whole layer lets the solver see a closed sheet of one material.
 */
final class Skin {
  private static final double THINNEST_M = 0.00005;
  private static final double THICKEST_M = 0.01;

  /**
   * Skin deeper than this, as where an arm lies against the trunk, is no part of the outer skin.
   */
  private static final double DEEPEST_M = 0.015;

  /** A layer this full is pure skin, and a rest of this share of the skin is not laid. */
  private static final double NEGLIGIBLE = 0.005;

  /** Skin that is wider than twice so many voxels, and two or more deep, is left whole. */
  private static final int REACH_INTO_THICK_SKIN = 2;

  private final List<Material> materials = new ArrayList<>();
  private final boolean[] isSkin;
  private final VoxelGrid grid;

  /** Which skin a voxel takes. */
  @FunctionalInterface
  interface Cover {
    /**
     * The skin's index among the body's materials, or {@link Phantom#AIR} for none.
     *
     * @param depth the number of layers above the voxel's own
     */
    int skinAt(int x, int y, int z, int depth);
  }

  /** Starts from a copy in which each mixture has become the material below. */
  private Skin(List<Material> given, Mask tissue, Phantom.Voxels voxels) {
    given.stream().filter(material -> !material.isMixture()).forEach(materials::add);
    isSkin = flags(materials);
    int[] below = partIndices(given, 1);
    grid = VoxelGrid.of(tissue, (x, y, z) -> below[voxels.materialAt(x, y, z)]);
  }

  /** For each of these, the index among the pure materials of its outer (0) or lower (1) part. */
  private int[] partIndices(List<Material> given, int part) {
    return given.stream()
        .mapToInt(m -> materials.indexOf(m.isMixture() ? m.parts().get(part).material() : m))
        .toArray();
  }

  /** For each material, whether it is skin or holds some. */
  static boolean[] flags(List<Material> materials) {
    boolean[] skin = new boolean[materials.size()];
    for (int i = 0; i < skin.length; i++) {
      skin[i] = materials.get(i).skinShare() > 0;
    }
    return skin;
  }

  /** The share of the surface's area, from 0 to 1, behind which there is skin. */
  static double shareOfSurface(
      Mask tissue, double[] edges, List<Material> materials, Phantom.Voxels voxels) {
    boolean[] skin = flags(materials);
    var surface = Surface.of(tissue);
    Mask outer = surface.voxels().and(tissue);
    Mask covered = outer.where((x, y, z) -> skin[voxels.materialAt(x, y, z)]);
    double coveredArea = surface.faceArea(covered, edges);
    return coveredArea / (coveredArea + surface.faceArea(outer.without(covered), edges));
  }

  static double thicknessM(Phantom body) {
    var surface = Surface.of(body.tissue());
    double[] shares = body.materials().stream().mapToDouble(Material::skinShare).toArray();
    double[] volume = {0};
    nearSurface(body, surface).forEach((x, y, z) -> volume[0] += shares[body.materialAt(x, y, z)]);
    return volume[0] / surface.smoothArea() * body.voxelSizeM();
  }

  private static Mask nearSurface(Phantom body, Surface surface) {
    Mask near = surface.voxels();
    for (int depth = 1; depth < Math.max(2, DEEPEST_M / body.voxelSizeM()); depth++) {
      near = near.grown();
    }
    return near.and(body.tissue());
  }

  static double checkedThicknessM(double thicknessM) {
    if (!(thicknessM >= THINNEST_M && thicknessM <= THICKEST_M)) {
      throw new InputException(
          "--skin-thickness must be from 0.05 to 10 mm, but is "
              + Quantity.formatLength(thicknessM)
              + ". A child's skin is about 0.7mm, and an adult's 1.3mm to 1.6mm.");
    }
    return thicknessM;
  }

  static Phantom withThickness(Phantom body, double thicknessM) {
    double left = checkedThicknessM(thicknessM) / body.voxelSizeM();
    List<Material> given = withSomeSkin(body.materials());
    var skin = new Skin(given, body.tissue(), body::materialAt);
    Cover cover = skin.formerSkin(body, given);
    Surface surface = Surface.of(body.tissue());
    // Skin that lines a cavity stays, since the new one will not reach there.
    Mask lining = surface.cavities(body.tissue()).grown().without(surface.outerLayer());
    skin.strip(nearSurface(body, surface).without(lining), Integer.MAX_VALUE);
    double area = surface.smoothArea();
    for (int depth = 0; left > NEGLIGIBLE * thicknessM / body.voxelSizeM() && area > 0; depth++) {
      Mask layer = surface.outerLayer();
      surface = surface.below(layer);
      double innerArea = surface.smoothArea();
      double thickness = 2 * layer.count() / (area + innerArea);
      // On a convex body the area shrinks with depth, so the layer's outer part holds more.
      double filled = Math.min(1, left / thickness);
      double[] shares = new double[skin.isSkin.length];
      Arrays.fill(shares, filled * (2 * area + filled * (innerArea - area)) / (area + innerArea));
      skin.lay(layer, depth, cover, shares);
      left -= thickness;
      area = innerArea;
    }
    return body.with(skin.materials, skin.grid);
  }

  private static List<Material> withSomeSkin(List<Material> materials) {
    List<Material> all = new ArrayList<>(materials);
    if (materials.stream().allMatch(material -> material.skinShare() == 0)) {
      String dry = "skin_dry";
      all.add(
          new Material(
              Material.freeLabel(materials),
              "Skin",
              TissueLibrary.get(dry),
              TissueLibrary.densityKgM3(dry)));
    }
    return all;
  }

  /** The skin that a voxel or its neighbour held, or else the body's commonest. */
  private Cover formerSkin(Phantom body, List<Material> given) {
    int[] outer = partIndices(given, 0);
    double[] massesKg = Arrays.copyOf(body.unmixedMassesKg(), given.size());
    int commonest =
        IntStream.range(0, given.size())
            .filter(index -> isSkin[outer[index]])
            .boxed()
            .max(Comparator.comparingDouble(index -> massesKg[index]))
            .orElseThrow();
    return (x, y, z, depth) -> {
      for (int distance = 0; distance <= depth + 1; distance++) {
        for (int[] step : VoxelGrid.NEIGHBOURS) {
          int former =
              body.materialAt(
                  x + distance * step[0], y + distance * step[1], z + distance * step[2]);
          if (former != Phantom.AIR && isSkin[outer[former]]) {
            return outer[former];
          }
        }
      }
      return outer[commonest];
    };
  }

  /**
   * Spreads over the outer layer the skin that a resampled body should have, and does not hold in
   * voxels below that layer.
   *
   * @param volumes of each of the given materials in the file, in voxels of this grid
   */
  static Phantom withVolumes(
      String name,
      double voxelSizeM,
      List<Material> given,
      Mask tissue,
      Phantom.Voxels sampled,
      double[] volumes,
      Cover inFile) {
    var skin = new Skin(given, tissue, sampled);
    int[] outer = skin.partIndices(given, 0);
    Cover cover =
        (x, y, z, depth) -> {
          int found = inFile.skinAt(x, y, z, depth);
          return found == Phantom.AIR ? found : outer[found];
        };
    double[] wanted = new double[skin.isSkin.length];
    for (int index = 0; index < given.size(); index++) {
      wanted[outer[index]] += volumes[index] * given.get(index).skinShare();
    }
    Surface surface = Surface.of(tissue);
    skin.strip(surface.outerLayer(), REACH_INTO_THICK_SKIN);
    for (int depth = 0; Arrays.stream(wanted).sum() > 0; depth++) {
      Mask layer = surface.outerLayer();
      skin.lay(layer, depth, cover, skin.sharesFor(wanted, layer, depth, cover));
      surface = surface.below(layer);
    }
    return new Phantom(name, voxelSizeM, skin.materials, skin.grid.cropped());
  }

  /** The share of a layer that each skin needs. One that needs no further layer is struck off. */
  private double[] sharesFor(double[] wanted, Mask layer, int depth, Cover cover) {
    long[] whole = grid.counts(materials.size());
    long[] room = new long[wanted.length];
    bare(layer)
        .forEach(
            (x, y, z) -> {
              int skin = cover.skinAt(x, y, z, depth);
              if (skin != Phantom.AIR) {
                room[skin]++;
              }
            });
    double[] shares = new double[wanted.length];
    for (int skin = 0; skin < wanted.length; skin++) {
      double missing = wanted[skin] - whole[skin];
      if (wanted[skin] > 0 && room[skin] > 0) {
        // Where whole voxels already hold it all, the holes between them are still closed.
        shares[skin] = missing > 0 ? Math.min(1, missing / room[skin]) : 1;
      }
      if (room[skin] == 0 || missing - room[skin] < NEGLIGIBLE * wanted[skin]) {
        wanted[skin] = 0;
      }
    }
    return shares;
  }

  /** The voxels among these that hold a pure material other than skin. */
  private Mask bare(Mask among) {
    return grid.where(among, material -> material < isSkin.length && !isSkin[material]);
  }

  /** Lets the other materials grow into the skin among these voxels, so many steps at most. */
  private void strip(Mask among, int steps) {
    Mask left = grid.where(among, material -> isSkin[material]);
    Mask known = bare(left.grown().grown());
    for (int step = 0; step < steps; step++) {
      Mask sources = known;
      Mask front = left.and(known.grown());
      if (front.isEmpty()) {
        return;
      }
      front.forEachInParallel((x, y, z) -> grid.set(x, y, z, majority(sources, x, y, z)));
      known = known.or(front);
      left = left.without(front);
    }
  }

  /** Boyer and Moore's vote among the 26 neighbours: the majority if there is one, else any. */
  private int majority(Mask voters, int x, int y, int z) {
    int leader = Phantom.AIR;
    int lead = 0;
    for (int k = z - 1; k <= z + 1; k++) {
      for (int j = y - 1; j <= y + 1; j++) {
        for (int i = x - 1; i <= x + 1; i++) {
          if (voters.contains(i, j, k)) {
            leader = lead == 0 ? grid.materialAt(i, j, k) : leader;
            lead += grid.materialAt(i, j, k) == leader ? 1 : -1;
          }
        }
      }
    }
    return leader;
  }

  /** Gives each bare voxel of a layer the share that its skin has. */
  private void lay(Mask layer, int depth, Cover cover, double[] shares) {
    Map<Integer, Integer> known = new HashMap<>();
    bare(layer)
        .forEach(
            (x, y, z) -> {
              int skin = cover.skinAt(x, y, z, depth);
              if (skin != Phantom.AIR && shares[skin] > 0) {
                int below = grid.materialAt(x, y, z);
                int mixed =
                    known.computeIfAbsent(
                        skin * isSkin.length + below, pair -> mixed(skin, below, shares[skin]));
                grid.set(x, y, z, mixed);
              }
            });
  }

  private int mixed(int skin, int below, double share) {
    if (share > 1 - NEGLIGIBLE) {
      return skin;
    }
    if (materials.size() == Short.MAX_VALUE) {
      throw new InputException("The body has too many materials to mix each with its skin.");
    }
    var mixture = new Mixture(materials.get(skin), materials.get(below), share);
    materials.add(mixture.asMaterial(Material.freeLabel(materials)));
    return materials.size() - 1;
  }
}
