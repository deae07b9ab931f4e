package org.wbsar.phantoms.internal.formats.meshes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.wbsar.inputs.InputException;
import org.wbsar.inputs.Text;
import org.wbsar.phantoms.GridSize;
import org.wbsar.phantoms.internal.formats.SizeLimits;
import org.wbsar.phantoms.internal.formats.regions.Region;

/**
 * Fills closed meshes with the cubes of one grid.
 *
 * <p>A ray runs along x through each row of centres. A centre is inside where the ray has entered
 * more often than it has left, so pieces that overlap form their union. Counting centres favours no
 * shape, but by chance it misses a small organ's volume by a few per cent. The centres nearest to
 * the surface then change sides until the volume is right.
 */
final class Voxeliser {
  private static final double VOLUME_TOLERANCE = 0.002;
  private static final double ERROR_WORTH_A_WARNING = 0.005;

  /** A crossing is its row, its x in this fraction of a cube, and a bit that says it enters. */
  private static final double STEPS_PER_CUBE = 1 << 15;

  private static final int BITS_BELOW_ROW = 32;

  /** The part of a ray that is inside, and the cubes that stand for it. Cube i spans i to i + 1. */
  private static final class Span {
    final int row;
    final double entry;
    final double exit;
    int from;
    int to;

    Span(int row, double entry, double exit) {
      this.row = row;
      this.entry = entry;
      this.exit = exit;
      from = firstCentreFrom(entry);
      to = firstCentreFrom(exit);
    }
  }

  private final Box box;
  private final double edge;
  private final int[] size;
  private long[] crossings = new long[0];
  private int count;

  /** The grid is centred on the box. The edge of a cube is in the unit of the meshes. */
  Voxeliser(Box box, double edge, GridSize grid) {
    this.box = box;
    this.edge = edge;
    size = new int[] {grid.first(), grid.second(), grid.third()};
  }

  private static int firstCentreFrom(double position) {
    return (int) Math.ceil(position - 0.5);
  }

  /** Adds the cubes inside a closed mesh to the region. */
  void fill(Mesh mesh, Region region, Consumer<String> warnings) {
    count = 0;
    double volume = 0;
    double shadow = 0;
    for (int face = 0; face < mesh.faces(); face++) {
      volume += mesh.signedVolume(face) / (edge * edge * edge);
      shadow += Math.abs(mesh.areaVector(face)[0]) / (edge * edge);
    }
    if (shadow > SizeLimits.MESH_CROSSINGS) {
      throw new InputException("Its surface is too large for this grid. Use a coarser one.");
    }
    SizeLimits.memory("Its surface on this grid", (long) (80 * shadow));
    for (int face = 0; face < mesh.faces(); face++) {
      cross(corner(mesh, 3 * face), corner(mesh, 3 * face + 1), corner(mesh, 3 * face + 2));
    }
    List<Span> spans = new ArrayList<>();
    volume -= findSpans(spans);
    long missing = Math.round(volume) - spans.stream().mapToLong(span -> span.to - span.from).sum();
    if (Math.abs(missing) > VOLUME_TOLERANCE * volume) {
      correct(spans, missing);
    }
    spans.forEach(span -> region.add(span.row / size[1], span.row % size[1], span.from, span.to));
    double error = region.voxels() / volume - 1;
    if (region.voxels() == 0 || Math.abs(error) > Math.max(ERROR_WORTH_A_WARNING, 1 / volume)) {
      warnings.accept(
          Text.format(
              "%s is too small or thin for this grid, which changes its volume by %+.1f %%. Choose"
                  + " a finer --resolution.",
              region.name(), 100 * error));
    }
  }

  private double[] corner(Mesh mesh, int corner) {
    double[] point = mesh.point(mesh.from(corner));
    for (int axis = 0; axis < 3; axis++) {
      point[axis] = (point[axis] - box.centre(axis)) / edge + size[axis] / 2.0;
    }
    return point;
  }

  /** Cuts a face by each plane of centres, and the cut by each row. */
  private void cross(double[]... corners) {
    double bottom = Math.min(corners[0][2], Math.min(corners[1][2], corners[2][2]));
    double top = Math.max(corners[0][2], Math.max(corners[1][2], corners[2][2]));
    for (int k = Math.max(0, firstCentreFrom(bottom)); k < size[2] && k + 0.5 < top; k++) {
      double[] falling = {};
      double[] rising = {};
      for (int c = 0; c < 3; c++) {
        double[] a = corners[c];
        double[] b = corners[(c + 1) % 3];
        if (a[2] > k + 0.5 && b[2] <= k + 0.5) {
          falling = cut(b, a, k + 0.5);
        } else if (b[2] > k + 0.5 && a[2] <= k + 0.5) {
          rising = cut(a, b, k + 0.5);
        }
      }
      if (rising.length > 0) {
        crossRows(k, falling, rising);
      }
    }
  }

  /** Always from the lower end, so that both faces on an edge get exactly the same point. */
  private static double[] cut(double[] lower, double[] upper, double z) {
    double t = (z - lower[2]) / (upper[2] - lower[2]);
    return new double[] {
      lower[0] + t * (upper[0] - lower[0]), lower[1] + t * (upper[1] - lower[1])
    };
  }

  /** The cut runs anticlockwise around the inside, so a ray enters where it runs toward −y. */
  private void crossRows(int k, double[] from, double[] to) {
    int enters = to[1] < from[1] ? 1 : 0;
    int end = Math.min(size[1], firstCentreFrom(Math.max(from[1], to[1])));
    for (int j = Math.max(0, firstCentreFrom(Math.min(from[1], to[1]))); j < end; j++) {
      double x = from[0] + (j + 0.5 - from[1]) / (to[1] - from[1]) * (to[0] - from[0]);
      long steps = Math.round(Math.max(0, Math.min(size[0], x)) * STEPS_PER_CUBE);
      if (count == crossings.length) {
        crossings = Arrays.copyOf(crossings, SizeLimits.grown("Its surface", count, 40));
      }
      crossings[count++] = (long) (k * size[1] + j) << BITS_BELOW_ROW | steps << 1 | enters;
    }
  }

  /** Returns the volume that the mesh's own figure counts in excess where pieces overlap. */
  private double findSpans(List<Span> spans) {
    Arrays.sort(crossings, 0, count);
    double excess = 0;
    double entry = 0;
    double last = 0;
    int depth = 0;
    for (int i = 0; i < count; i++) {
      double x = ((int) crossings[i] >> 1) / STEPS_PER_CUBE;
      if (depth == 0) {
        entry = x;
      } else {
        excess += (depth - 1) * (x - last);
      }
      last = x;
      depth += (crossings[i] & 1) == 1 ? 1 : -1;
      if (depth == 0) {
        spans.add(new Span((int) (crossings[i] >> BITS_BELOW_ROW), entry, x));
      }
    }
    return excess;
  }

  /** Moves ends of spans by one cube each, those first that the surface nearly put there. */
  private void correct(List<Span> spans, long missing) {
    int step = Long.signum(missing);
    long[] ends = new long[2 * spans.size()];
    for (int end = 0; end < ends.length; end++) {
      Span span = spans.get(end / 2);
      double overhang = end % 2 == 0 ? span.from - span.entry : span.exit - span.to;
      ends[end] = Math.round((0.5 - step * overhang) * STEPS_PER_CUBE) << 32 | end;
    }
    Arrays.sort(ends);
    long left = Math.abs(missing);
    for (int i = 0; i < ends.length && left > 0; i++) {
      int end = (int) ends[i];
      left -= move(spans, end / 2, end % 2 == 0, step) ? 1 : 0;
    }
  }

  private boolean move(List<Span> spans, int index, boolean atEntry, int outward) {
    Span span = spans.get(index);
    int from = span.from - (atEntry ? outward : 0);
    int to = span.to + (atEntry ? 0 : outward);
    Span before = index > 0 ? spans.get(index - 1) : null;
    Span after = index + 1 < spans.size() ? spans.get(index + 1) : null;
    int lowest = before != null && before.row == span.row ? before.to : 0;
    int highest = after != null && after.row == span.row ? after.from : size[0];
    if (from < lowest || from > to || to > highest) {
      return false;
    }
    span.from = from;
    span.to = to;
    return true;
  }
}
