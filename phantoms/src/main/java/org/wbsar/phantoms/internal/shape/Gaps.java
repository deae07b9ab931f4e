package org.wbsar.phantoms.internal.shape;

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
   * @param unlabelled the voxels that are neither tissue nor labelled as air
   * @param cut for each axis, whether the file ends with the body on its low side and its high side
   */
  public static Mask of(Mask tissue, Mask unlabelled, boolean[][] cut) {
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
