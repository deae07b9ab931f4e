package org.wbsar.phantoms.internal.shape;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the arms and legs of a whole, upright body. What is in doubt goes to head and trunk, whose
 * limit is the stricter.
 *
 * <ol>
 *   <li>The core is the deepest tissue near the midline at each height.
 *   <li>The crotch is where, going down, the midline leaves the core.
 *   <li>The core above the crotch is trunk, and below it leg. What lies well beside it is arm.
 *   <li>These spread through the rest, deepest tissue first, so that they meet where the body is
 *       narrowest or where skin lies on skin.
 * </ol>
 */
public final class LimbSearch {
  private static final int CELLS_ALONG_HEIGHT = 200;

  // Shares of the greatest depth at that height.
  private static final double CORE_DEPTH = 0.7;
  private static final double MIDLINE_DEPTH_AT_CROTCH = 0.5;

  // Shares of the body's height.
  private static final double CORE_HALF_WIDTH = 0.08;
  private static final double MIDLINE_HALF_WIDTH = 0.015;
  private static final double HIGHEST_CROTCH = 0.55;
  private static final double LOWEST_CROTCH = 0.3;
  private static final double GENITALS_BELOW_CROTCH = 0.06;
  private static final double ARM_BESIDE_TRUNK = 0.02;
  private static final double TRUNK_WIDEST_WITHIN = 0.05;

  private enum Part {
    NONE,
    TRUNK,
    ARM,
    LEG
  }

  private final Cells cells;
  private final int height;
  private final boolean[] solid;

  /** Below the open surface, in {@link Cells#UNIT}s. */
  private final int[] depths;

  private final int midline;

  /** At each height, the greatest depth near the midline. */
  private final int[] greatestDepths;

  private final Part[] parts;

  private LimbSearch(Cells cells, boolean[] solid, int[] depths) {
    this.cells = cells;
    this.solid = solid;
    this.depths = depths;
    height = cells.size(2) - 2;
    midline = midline();
    greatestDepths = new int[cells.size(2)];
    for (int cell = 0; cell < depths.length; cell++) {
      if (isNearMidline(cell)) {
        greatestDepths[cells.z(cell)] = Math.max(greatestDepths[cells.z(cell)], depths[cell]);
      }
    }
    parts = new Part[cells.count()];
  }

  /** The voxels of the tissue that are limb. */
  public static Mask of(Mask tissue, Mask skin) {
    return find(tissue, skin, true);
  }

  /** The voxels of the tissue that are arm. */
  public static Mask arms(Mask tissue, Mask skin) {
    return find(tissue, skin, false);
  }

  private static Mask find(Mask tissue, Mask skin, boolean withLegs) {
    int voxelsPerCell = Math.max(1, Math.round((float) tissue.size(2) / CELLS_ALONG_HEIGHT));
    var cells = new Cells(tissue, voxelsPerCell);
    Mask filled = tissue.enclosure();
    boolean[] walls = cells.holding(filled.boundary());
    boolean[] solid = cells.holding(filled, walls);
    var search = new LimbSearch(cells, solid, cells.depths(solid, walls));
    int crotch = search.crotch();
    search.seed(crotch);
    boolean[] skinOrWalls = cells.holding(skin);
    IntStream.range(0, walls.length).forEach(cell -> skinOrWalls[cell] |= walls[cell]);
    search.spread(cells.depths(solid, skinOrWalls), crotch);
    if (!withLegs) {
      Arrays.setAll(
          search.parts, cell -> search.parts[cell] == Part.LEG ? Part.TRUNK : search.parts[cell]);
    }
    Mask limbs = cells.voxelsIn(tissue, search::isLimb);
    return voxelsPerCell == 1 ? limbs : refined(tissue, limbs, search.whereLimbsMeetTrunk(tissue));
  }

  /** The mean y of the body, weighted by the square of the depth so that the arms hardly count. */
  private int midline() {
    double sum = 0;
    double weights = 0;
    for (int cell = 0; cell < depths.length; cell++) {
      double weight = solid[cell] ? 1 + depths[cell] * depths[cell] : 0;
      sum += weight * cells.y(cell);
      weights += weight;
    }
    return (int) Math.round(sum / weights);
  }

  private boolean isNearMidline(int cell) {
    return solid[cell] && Math.abs(cells.y(cell) - midline) <= CORE_HALF_WIDTH * height;
  }

  private boolean isCore(int cell) {
    return isNearMidline(cell) && depths[cell] >= CORE_DEPTH * greatestDepths[cells.z(cell)];
  }

  /** The lowest plane of the trunk. */
  private int crotch() {
    int reach = (int) Math.round(MIDLINE_HALF_WIDTH * height);
    int lowest = (int) (LOWEST_CROTCH * height);
    for (int z = (int) (HIGHEST_CROTCH * height); z > lowest; z--) {
      int depth = Integer.MAX_VALUE;
      for (int y = Math.max(0, midline - reach); y <= midline + reach && y < cells.size(1); y++) {
        int row = cells.index(0, y, z);
        depth = Math.min(depth, Arrays.stream(depths, row, row + cells.size(0)).max().orElse(0));
      }
      if (depth < MIDLINE_DEPTH_AT_CROTCH * greatestDepths[z]) {
        return z - depth / Cells.UNIT;
      }
    }
    return lowest;
  }

  /** For the right side and the left, how far from the midline the trunk reaches at each height. */
  private double[][] trunkWidths() {
    double[][] widths = new double[2][cells.size(2)];
    int within = (int) Math.round(TRUNK_WIDEST_WITHIN * height);
    for (int cell = 0; cell < depths.length; cell++) {
      if (isCore(cell)) {
        int aside = cells.y(cell) - midline;
        double radius = (double) depths[cell] / Cells.UNIT + 1;
        int last = Math.min(cells.size(2) - 1, cells.z(cell) + within);
        for (int z = Math.max(0, cells.z(cell) - within); z <= last; z++) {
          widths[0][z] = Math.max(widths[0][z], radius - aside);
          widths[1][z] = Math.max(widths[1][z], radius + aside);
        }
      }
    }
    return widths;
  }

  private void seed(int crotch) {
    double[][] widths = trunkWidths();
    Arrays.fill(parts, Part.NONE);
    for (int cell = 0; cell < parts.length; cell++) {
      if (!solid[cell]) {
        continue;
      }
      int z = cells.z(cell);
      int aside = cells.y(cell) - midline;
      if (z < crotch - GENITALS_BELOW_CROTCH * height) {
        parts[cell] = Part.LEG;
      } else if (isCore(cell)) {
        parts[cell] = z < crotch ? Part.LEG : Part.TRUNK;
      } else if (Math.abs(aside) > widths[aside < 0 ? 0 : 1][z] + ARM_BESIDE_TRUNK * height) {
        parts[cell] = Part.ARM;
      }
    }
  }

  /** A watershed. A leg does not spread above the crotch. */
  private void spread(int[] order, int crotch) {
    int deepest = Arrays.stream(order).max().orElse(0);
    List<ArrayDeque<Integer>> queues =
        Stream.generate(ArrayDeque<Integer>::new).limit(deepest + 1L).toList();
    IntStream.range(0, parts.length)
        .filter(cell -> parts[cell] != Part.NONE)
        .forEach(cell -> queues.get(order[cell]).add(cell));
    int[] steps = cells.faceSteps();
    for (int level = deepest; level >= 0; level--) {
      for (var queue = queues.get(level); !queue.isEmpty(); ) {
        int cell = queue.remove();
        for (int step : steps) {
          int next = cell + step;
          if (solid[next]
              && parts[next] == Part.NONE
              && (parts[cell] != Part.LEG || cells.z(next) < crotch)) {
            parts[next] = parts[cell];
            queues.get(Math.min(level, order[next])).add(next);
          }
        }
      }
    }
  }

  private boolean isLimb(int cell) {
    return parts[cell] == Part.ARM || parts[cell] == Part.LEG;
  }

  private Mask whereLimbsMeetTrunk(Mask tissue) {
    boolean[] meets = new boolean[parts.length];
    int[] steps = cells.steps();
    for (int cell = 0; cell < parts.length; cell++) {
      for (int n = 0; isLimb(cell) && n < steps.length; n++) {
        if (solid[cell + steps[n]] && !isLimb(cell + steps[n])) {
          meets[cell] = true;
          meets[cell + steps[n]] = true;
        }
      }
    }
    return cells.voxelsIn(tissue, cell -> meets[cell]);
  }

  /**
   * A cell may hold voxels of an arm and of the trunk across a narrow gap. So a voxel in doubt goes
   * with the nearest one that is not, by a way through tissue.
   */
  private static Mask refined(Mask tissue, Mask coarse, Mask doubtful) {
    Mask limbs = coarse.without(doubtful);
    Mask settled = tissue.without(doubtful);
    var queue = new ArrayDeque<int[]>();
    settled.and(doubtful.grown()).forEach((x, y, z) -> queue.add(new int[] {x, y, z}));
    while (!queue.isEmpty()) {
      int[] from = queue.remove();
      for (int face = 0; face < 6; face++) {
        int[] to = from.clone();
        to[face / 2] += face % 2 * 2 - 1;
        if (doubtful.contains(to[0], to[1], to[2]) && !settled.contains(to[0], to[1], to[2])) {
          settled.add(to[0], to[1], to[2]);
          if (limbs.contains(from[0], from[1], from[2])) {
            limbs.add(to[0], to[1], to[2]);
          }
          queue.add(to);
        }
      }
    }
    return limbs.or(coarse.without(settled));
  }
}
