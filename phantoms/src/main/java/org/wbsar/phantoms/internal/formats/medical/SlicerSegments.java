package org.wbsar.phantoms.internal.formats.medical;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wbsar.inputs.InputException;
import org.wbsar.inputs.Text;
import org.wbsar.phantoms.GridSize;
import org.wbsar.phantoms.internal.formats.LabelNote;
import org.wbsar.phantoms.internal.formats.Numbers;
import org.wbsar.phantoms.internal.formats.Rows;
import org.wbsar.phantoms.internal.formats.SizeLimits;
import org.wbsar.phantoms.internal.formats.regions.Region;

/**
 * The segments of 3D Slicer's .seg.nrrd. Those that overlap are in different layers, which a fourth
 * axis holds, and each layer has values of its own.
 */
final class SlicerSegments {
  private static final Pattern NAME = Pattern.compile("Segment(\\d{1,9})_Name");

  private record Segment(int index, String name, int layer, int value) {}

  private final List<Segment> segments = new ArrayList<>();

  SlicerSegments(Map<String, String> keyValues) {
    keyValues.forEach(
        (key, name) -> {
          Matcher field = NAME.matcher(key);
          if (field.matches()) {
            String index = field.group(1);
            String layer = "Segment" + index + "_Layer";
            String value = "Segment" + index + "_LabelValue";
            // Before Slicer 4.11 each segment had a layer of its own, with the value 1.
            segments.add(
                new Segment(
                    Integer.parseInt(index),
                    name.strip(),
                    Numbers.label(layer, keyValues.getOrDefault(layer, index)),
                    Numbers.label(value, keyValues.getOrDefault(value, "1"))));
          }
        });
    segments.sort(Comparator.comparingInt(Segment::index));
  }

  boolean isEmpty() {
    return segments.isEmpty();
  }

  /** The names of the labels of a file with one layer. */
  Map<Integer, LabelNote> notes() {
    var notes = new HashMap<Integer, LabelNote>();
    for (Segment segment : segments) {
      if (notes.put(segment.value(), LabelNote.named(segment.name())) != null) {
        throw new InputException("Two of its segments have the label " + segment.value() + ".");
      }
    }
    return notes;
  }

  /** Collects the segments' voxels as the file is read. */
  final class Layers implements Rows {
    private final GridSize grid;
    private final int count;
    private final boolean interleaved;
    private final List<Region> regions = new ArrayList<>();
    private final Map<List<Integer>, Region> byLayerAndValue = new HashMap<>();
    private long rowsAdded;

    /** The layers are the fastest axis if they are interleaved, and else the slowest. */
    Layers(GridSize grid, long count, boolean interleaved) {
      if (count < 1 || count > SizeLimits.LABELS || segments.size() >= SizeLimits.LABELS) {
        throw new InputException(
            "Its layers and segments must number 1 to " + SizeLimits.LABELS + ".");
      }
      SizeLimits.memory("A row of its layers", 16 * count * grid.first());
      this.grid = grid;
      this.count = (int) count;
      this.interleaved = interleaved;
      boolean valuesDiffer =
          segments.stream().map(Segment::value).filter(value -> value > 0).distinct().count()
              == segments.size();
      for (Segment segment : segments) {
        var region =
            new Region(valuesDiffer ? segment.value() : regions.size() + 1, segment.name());
        regions.add(region);
        if (byLayerAndValue.put(List.of(segment.layer(), segment.value()), region) != null) {
          throw new InputException("Two segments of a layer have the value " + segment.value());
        }
      }
    }

    List<Region> regions() {
      return regions;
    }

    @Override
    public GridSize size() {
      return interleaved
          ? new GridSize(count * grid.first(), grid.second(), grid.third())
          : new GridSize(grid.first(), grid.second(), count * grid.third());
    }

    @Override
    public void addRow(double[] row) {
      int plane = (int) (rowsAdded / grid.second());
      int j = (int) (rowsAdded++ % grid.second());
      int stride = interleaved ? count : 1;
      for (int first = 0; first < stride; first++) {
        int from = 0;
        for (int to = 1; to <= grid.first(); to++) {
          double value = row[first + from * stride];
          if (to == grid.first() || row[first + to * stride] != value) {
            if (value != 0) {
              region(first + plane / grid.third(), value).add(plane % grid.third(), j, from, to);
            }
            from = to;
          }
        }
      }
    }

    private Region region(int layer, double value) {
      Region region = byLayerAndValue.get(List.of(layer, (int) value));
      if (region == null || value != (int) value) {
        throw new InputException(
            Text.format(
                "Its layer %d holds the value %s, which no segment has. Save it again in 3D"
                    + " Slicer, with a binary labelmap as its source representation.",
                layer, value));
      }
      return region;
    }
  }
}
