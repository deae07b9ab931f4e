package org.wbsar.phantoms.internal.formats.arrays;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.wbsar.inputs.InputException;
import org.wbsar.inputs.Text;
import org.wbsar.phantoms.internal.formats.LabelFile;
import org.wbsar.phantoms.internal.formats.LabelGrid;
import org.wbsar.phantoms.internal.formats.Numbers;
import org.wbsar.phantoms.internal.formats.PhantomFiles;
import org.wbsar.phantoms.internal.formats.regions.Masks;

/** The named arrays of a NumPy, MATLAB or HDF5 file: one label map, or a mask for each organ. */
public final class Variables {
  private static final int MOST_NAMED = 8;

  private final String format;
  private final List<Masks.Mask> volumes = new ArrayList<>();
  private final List<String> others = new ArrayList<>();

  public Variables(String format) {
    this.format = format;
  }

  /** The three dimensions of a volume, without any further ones of length 1. Else empty. */
  public static long[] volumeShape(long[] shape) {
    long[] left = shape.length > 3 ? LongStream.of(shape).filter(n -> n != 1).toArray() : shape;
    return left.length == 3 ? left : new long[0];
  }

  public void addVolume(String name, PhantomFiles.Reading<LabelGrid> labels) {
    volumes.add(
        new Masks.Mask(
            name,
            name.substring(name.lastIndexOf('/') + 1),
            () -> new LabelFile(format, labels.run(), null, null, Map.of())));
  }

  public void addOther(String name, long[] shape) {
    String size = LongStream.of(shape).mapToObj(Long::toString).collect(Collectors.joining(" × "));
    others.add(shape.length == 0 ? name : name + " (" + size + ")");
  }

  public LabelFile read(Optional<String> tissue, Consumer<String> warnings) throws IOException {
    if (volumes.isEmpty()) {
      throw new InputException(
          "It holds no array of numbers with 3 dimensions"
              + (others.isEmpty() ? "" : ", only " + Numbers.listed(others, MOST_NAMED))
              + ". Save the labels as one such array.");
    }
    if (!others.isEmpty()) {
      warnings.accept(
          Text.format(
              "The labels are from %s, and %s %s not used. If a voxel size or tissues are there,"
                  + " check that --voxel-size and --tissues agree with them.",
              Numbers.listed(volumes.stream().map(Masks.Mask::fileName).toList(), MOST_NAMED),
              Numbers.listed(others, MOST_NAMED),
              others.size() == 1 ? "is" : "are"));
    }
    // A container's own order differs between the programs that write it.
    volumes.sort(Comparator.comparing(Masks.Mask::fileName));
    return volumes.size() == 1
        ? volumes.get(0).content().run()
        : Masks.merge(volumes, tissue, warnings);
  }
}
