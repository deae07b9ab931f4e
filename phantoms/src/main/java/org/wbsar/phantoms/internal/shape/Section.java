package org.wbsar.phantoms.internal.shape;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.apache.commons.math3.geometry.euclidean.twod.Segment;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;
import org.apache.commons.math3.geometry.euclidean.twod.hull.MonotoneChain;

/** Cells of a horizontal slice, x fastest. Lengths are in voxels. */
public final class Section {
  private final BitSet cells;
  private final int sizeX;
  private final int sizeY;

  private Section(BitSet cells, int sizeX, int sizeY) {
    this.cells = cells;
    this.sizeX = sizeX;
    this.sizeY = sizeY;
  }

  /** The tissue of one slice, with a border of air so that its outside is connected. */
  public static Section of(Mask body, int z) {
    int sizeX = body.size(0) + 2;
    var cells = new BitSet();
    body.forEachInPlane(z, (x, y, height) -> cells.set((y + 1) * sizeX + x + 1));
    return new Section(cells, sizeX, body.size(1) + 2);
  }

  public int breadth() {
    return cells.isEmpty() ? 0 : (cells.length() - 1) / sizeX - cells.nextSetBit(0) / sizeX + 1;
  }

  public int depth() {
    var alongX = cells.stream().map(cell -> cell % sizeX).summaryStatistics();
    return cells.isEmpty() ? 0 : alongX.getMax() - alongX.getMin() + 1;
  }

  /** Around the corners of the cells. */
  public double hullPerimeter() {
    List<Vector2D> corners = new ArrayList<>();
    for (int first = cells.nextSetBit(0); first >= 0; ) {
      int y = first / sizeX;
      int last = cells.previousSetBit((y + 1) * sizeX - 1);
      for (int side = 0; side <= 1; side++) {
        corners.add(new Vector2D(first % sizeX, y + side));
        corners.add(new Vector2D(last % sizeX + 1, y + side));
      }
      first = cells.nextSetBit(last + 1);
    }
    double perimeter = 0;
    for (Segment side : new MonotoneChain().generate(corners).getLineSegments()) {
      perimeter += side.getStart().distance(side.getEnd());
    }
    return perimeter;
  }

  public Section largestRegion() {
    var unvisited = (BitSet) cells.clone();
    var largest = new BitSet();
    while (!unvisited.isEmpty()) {
      BitSet region = takeFirstRegion(unvisited);
      if (region.cardinality() > largest.cardinality()) {
        largest = region;
      }
    }
    return with(largest);
  }

  /**
   * Without the parts that a disc of this radius cannot enter, and that stand out by over half of
   * it. A square's corners stand out by 0.41 of it, and so are kept.
   */
  public Section withoutLimbs(double radius) {
    Section outside = with(takeFirstRegion(complement().cells));
    Section centres = outside.grown(radius).complement().largestRegion();
    if (centres.cells.isEmpty()) {
      return this;
    }
    // One cell more than the disc, or slivers along the trunk would join a limb to all the rest.
    var unreached = (BitSet) cells.clone();
    unreached.andNot(centres.grown(radius + 1).cells);
    BitSet far = centres.grown(1.5 * radius + 1).complement().cells;
    var limbs = new BitSet();
    while (!unreached.isEmpty()) {
      BitSet part = takeFirstRegion(unreached);
      if (part.intersects(far)) {
        limbs.or(part);
      }
    }
    BitSet withRoots = with(limbs).grown(2).cells;
    withRoots.andNot(centres.grown(radius).cells);
    var kept = (BitSet) cells.clone();
    kept.andNot(withRoots);
    return with(kept).largestRegion();
  }

  private Section with(BitSet others) {
    return new Section(others, sizeX, sizeY);
  }

  private Section complement() {
    var others = (BitSet) cells.clone();
    others.flip(0, sizeX * sizeY);
    return with(others);
  }

  private Section grown(double radius) {
    var grown = new BitSet();
    for (int first = cells.nextSetBit(0); first >= 0; ) {
      int y = first / sizeX;
      int end = Math.min(cells.nextClearBit(first), (y + 1) * sizeX);
      for (int row = Math.max(0, y - (int) radius); row < sizeY && row <= y + radius; row++) {
        int reach = (int) Math.sqrt(radius * radius - Math.pow(row - y, 2));
        grown.set(
            row * sizeX + Math.max(0, first - y * sizeX - reach),
            row * sizeX + Math.min(sizeX, end - y * sizeX + reach));
      }
      first = cells.nextSetBit(end);
    }
    return with(grown);
  }

  /** Moves the connected region of the first cell out of the set. */
  private BitSet takeFirstRegion(BitSet unvisited) {
    int first = unvisited.nextSetBit(0);
    unvisited.clear(first);
    var queue = new ArrayDeque<>(List.of(first));
    var region = new BitSet();
    while (!queue.isEmpty()) {
      int cell = queue.remove();
      region.set(cell);
      int before = cell % sizeX > 0 ? cell - 1 : -1;
      int after = cell % sizeX < sizeX - 1 ? cell + 1 : -1;
      for (int neighbour : new int[] {before, after, cell - sizeX, cell + sizeX}) {
        if (neighbour >= 0 && unvisited.get(neighbour)) {
          unvisited.clear(neighbour);
          queue.add(neighbour);
        }
      }
    }
    return region;
  }
}
