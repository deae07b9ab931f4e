package org.wbsar.phantoms.internal.shape;

import java.util.stream.IntStream;

/**
 * Finds the unlabelled voxels that a body encloses, as in a segmentation that names only skin and
 * some organs. A hollow that opens to the outside is no gap, unless the opening is a cut or a
 * pinhole.
 */
public final class Gaps {
  /** Space behind pinholes counts from this share of the tissue's volume. Less is a skin fold. */
  private static final double SMALLEST_BEHIND_PINHOLES = 0.05;

  private final Mask tissue;
  private final Mask unlabelled;

  private Gaps(Mask tissue, Mask unlabelled) {
    this.tissue = tissue;
    this.unlabelled = unlabelled;
  }

  /**
   * The gaps in a body that fills its grid.
   *
   * @param cut for each axis, whether the file ends with the body on its low side and its high side
   */
  public static Mask of(Mask tissue, Mask labelledAir, boolean[][] cut) {
    Mask unlabelled = tissue.or(labelledAir).complement();
    var search = new Gaps(tissue, unlabelled);
    Mask gaps = search.enclosed(cut);
    // A cut that the file pads with air is known by the organs that lie loose behind it.
    boolean[] both = {true, true};
    Mask hollows = search.enclosed(new boolean[][] {both, both, both}).without(gaps);
    if (hollows.count() < SMALLEST_BEHIND_PINHOLES * tissue.count()) {
      return gaps;
    }
    Mask outside = unlabelled.without(hollows).without(gaps);
    Mask loose = tissue.without(tissue.reachedFrom(outside.grownFromBeyond()));
    return gaps.or(hollows.reachedFrom(loose.grown()));
  }

  /**
   * The unlabelled voxels from which every straight line along an axis meets tissue, or the patch
   * where the body touches a side of the grid. They hold all gaps but those in line with a pinhole.
   */
  public static Mask suspects(Mask tissue, Mask labelledAir) {
    Mask patches = tissue.none();
    for (int axis = 0; axis < 3; axis++) {
      addPatch(tissue, axis, 0, patches);
      addPatch(tissue, axis, tissue.size(axis) - 1, patches);
    }
    return patches.or(tissue).enclosure().without(tissue).without(labelledAir);
  }

  /** Adds what the tissue in one side of the grid surrounds, also if a cut goes round an edge. */
  private static void addPatch(Mask tissue, int axis, int plane, Mask patches) {
    int sizeU = tissue.size(axis == 0 ? 1 : 0);
    int sizeV = tissue.size(axis == 2 ? 1 : 2);
    // The side lies between two full planes, so that only lines within it can leave.
    var side = new Mask(sizeU, sizeV, 3);
    for (int v = 0; v < sizeV; v++) {
      side.addRun(0, sizeU, v, 0);
      side.addRun(0, sizeU, v, 2);
      for (int u = 0; u < sizeU; u++) {
        if (axis == 0
            ? tissue.contains(plane, u, v)
            : tissue.contains(u, axis == 1 ? plane : v, axis == 1 ? v : plane)) {
          side.add(u, v, 1);
        }
      }
    }
    for (int v : new int[] {0, sizeV - 1}) {
      side.addRun(side.first(v, 1), side.last(v, 1) + 1, v, 1);
    }
    for (int u : new int[] {0, sizeU - 1}) {
      var held = IntStream.range(0, sizeV).filter(v -> side.contains(u, v, 1)).summaryStatistics();
      IntStream.rangeClosed(held.getMin(), held.getMax()).forEach(v -> side.add(u, v, 1));
    }
    side.enclosure()
        .forEachInPlane(
            1,
            (u, v, middle) ->
                patches.add(
                    axis == 0 ? plane : u,
                    axis == 0 ? u : axis == 1 ? plane : v,
                    axis == 2 ? plane : v));
  }

  private Mask enclosed(boolean[][] cut) {
    Mask doors = doors(cut);
    Mask outside = unlabelled.reachedFrom(doors);
    Mask sealed = unlabelled.without(outside);
    // Space that is reached only through openings of one or two voxels.
    Mask wide = outside.without(outside.complement().grown());
    Mask wideOutside = wide.reachedFrom(doors);
    Mask behind = wide.without(wideOutside);
    if (behind.count() < SMALLEST_BEHIND_PINHOLES * tissue.count()) {
      return sealed;
    }
    return sealed.or(outside.without(wideOutside.or(doors).grown()).reachedFrom(behind));
  }

  /** Where the outside meets the grid's six sides. On a cut, the body's outline bounds it. */
  private Mask doors(boolean[][] cut) {
    Mask sides = tissue.none().grownFromBeyond();
    Mask corners = sides.where((x, y, z) -> ends(x, y, z) == 3);
    Mask seeds =
        corners.without(unlabelled).isEmpty()
            ? corners
            : sides.where((x, y, z) -> ends(x, y, z) >= 2);
    Mask open =
        sides.where((x, y, z) -> isOpen(cut, 0, x) || isOpen(cut, 1, y) || isOpen(cut, 2, z));
    return sides.and(unlabelled).reachedFrom(seeds.or(open));
  }

  /** Along how many axes a voxel is the first or the last. */
  private int ends(int x, int y, int z) {
    return (isEnd(0, x) ? 1 : 0) + (isEnd(1, y) ? 1 : 0) + (isEnd(2, z) ? 1 : 0);
  }

  private boolean isEnd(int axis, int position) {
    return position == 0 || position == tissue.size(axis) - 1;
  }

  private boolean isOpen(boolean[][] cut, int axis, int position) {
    return (position == 0 && !cut[axis][0]) || (position == tissue.size(axis) - 1 && !cut[axis][1]);
  }
}
