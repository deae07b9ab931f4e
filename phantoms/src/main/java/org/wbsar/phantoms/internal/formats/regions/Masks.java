package org.wbsar.phantoms.internal.formats.regions;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wbsar.inputs.InputException;
import org.wbsar.inputs.Text;
import org.wbsar.phantoms.GridSize;
import org.wbsar.phantoms.internal.formats.LabelFile;
import org.wbsar.phantoms.internal.formats.LabelGrid;
import org.wbsar.phantoms.internal.formats.Numbers;
import org.wbsar.phantoms.internal.formats.PhantomFiles;

/** One volume for each organ, which is 0 outside it and has one other value inside. */
public final class Masks {
  /** A volume that is read only when its turn comes, so that one is in memory at a time. */
  public record Mask(String fileName, String name, PhantomFiles.Reading<LabelFile> content) {}

  /** Of a voxel. Headers round the position of their first voxel. */
  private static final double OFF_THE_GRID = 0.1;

  private final List<Region> regions = new ArrayList<>();
  private final int[] low = new int[3];
  private final int[] high = new int[3];

  private Masks() {}

  /** The labels count from 1 in the order of the list. */
  public static LabelFile merge(
      List<Mask> masks, Optional<String> tissue, Consumer<String> warnings) {
    var merged = new Masks();
    LabelFile first = readMask(masks, 0);
    List<String> names = PartNames.of(masks.stream().map(Mask::name).toList());
    for (int i = 0; i < masks.size(); i++) {
      LabelFile file = i == 0 ? first : readMask(masks, i);
      int[] offset = offset(first, file);
      if (offset.length == 0) {
        throw new InputException(
            Text.format(
                "The masks %s (%s) and %s (%s) are not on one grid: their voxels differ in number,"
                    + " size, direction or position. Resample them to one.",
                masks.get(0).fileName(),
                first.grid().size(),
                masks.get(i).fileName(),
                file.grid().size()));
      }
      merged.add(new Region(i + 1, names.get(i)), file.grid(), offset);
    }
    var overlay = new Overlay(merged.commonGrid(), merged.regions, tissue, warnings);
    return new LabelFile(
        masks.size() + " masks in " + first.format(),
        overlay.grid(),
        first.spacingM(),
        first.axes(),
        overlay.notes());
  }

  private static LabelFile readMask(List<Mask> masks, int index) {
    Mask mask = masks.get(index);
    LabelFile file = PhantomFiles.reading(mask.fileName(), mask.content());
    long values = file.grid().labels().stream().filter(label -> label != 0).count();
    if (values > 1) {
      throw new InputException(
          Text.format(
              "It holds more than one phantom: %s. They are not one mask for each organ, since %s"
                  + " has %d labels. Give one phantom by itself, or only masks.",
              Numbers.listed(masks.stream().map(Mask::fileName).toList(), 5),
              mask.fileName(),
              values));
    }
    return file;
  }

  /**
   * Where a mask begins in the first one's grid, as it may be cut to its organ. Empty if off it.
   */
  private static int[] offset(LabelFile first, LabelFile other) {
    List<Double> edges = first.spacingM();
    if (!Objects.equals(first.axes(), other.axes()) || !areClose(edges, other.spacingM())) {
      return new int[0];
    }
    List<Double> from = first.cornerM();
    List<Double> to = other.cornerM();
    if (edges == null || from == null || to == null) {
      return new int[first.grid().size().equals(other.grid().size()) ? 3 : 0];
    }
    int[] offset = new int[3];
    for (int axis = 0; axis < 3; axis++) {
      double voxels = (to.get(axis) - from.get(axis)) / edges.get(axis);
      offset[axis] = (int) Math.max(-1e6, Math.min(1e6, Math.rint(voxels)));
      if (Math.abs(voxels - offset[axis]) > OFF_THE_GRID) {
        return new int[0];
      }
    }
    return offset;
  }

  private static boolean areClose(@Nullable List<Double> some, @Nullable List<Double> others) {
    if (some == null || others == null) {
      return some == null && others == null;
    }
    return IntStream.range(0, 3).noneMatch(i -> Math.abs(some.get(i) / others.get(i) - 1) > 1e-4);
  }

  private void add(Region region, LabelGrid grid, int[] offset) {
    GridSize size = grid.size();
    int outside = grid.labels().indexOf(0);
    int width = size.first();
    for (int k = 0; k < size.third(); k++) {
      byte[] plane = grid.plane(k);
      for (int j = 0; j < size.second(); j++) {
        int row = j * width;
        int from = 0;
        while (from < width) {
          int to = LabelGrid.endOfRun(plane, row + from, row + width) - row;
          if (plane[row + from] != outside) {
            region.add(k, j, from, to);
          }
          from = to;
        }
      }
    }
    int[] counts = {width, size.second(), size.third()};
    for (int axis = 0; axis < 3; axis++) {
      region.shift(axis, offset[axis]);
      low[axis] = Math.min(low[axis], offset[axis]);
      high[axis] = Math.max(high[axis], offset[axis] + counts[axis]);
    }
    regions.add(region);
  }

  /** Moves the regions into the smallest grid that holds all masks. */
  private GridSize commonGrid() {
    for (Region region : regions) {
      for (int axis = 0; axis < 3; axis++) {
        region.shift(axis, -low[axis]);
      }
    }
    return new GridSize(high[0] - low[0], high[1] - low[1], high[2] - low[2]);
  }
}
