package org.wbsar.phantoms.internal.formats.arrays;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.lang3.StringUtils;
import org.wbsar.inputs.InputException;
import org.wbsar.phantoms.internal.formats.BinarySamples;
import org.wbsar.phantoms.internal.formats.Entry;
import org.wbsar.phantoms.internal.formats.LabelFile;
import org.wbsar.phantoms.internal.formats.LabelGrid;
import org.wbsar.phantoms.internal.formats.Numbers;
import org.wbsar.phantoms.internal.formats.PhantomFiles;
import org.wbsar.phantoms.internal.formats.SampleType;

/**
 * NumPy's .npy: a Python dictionary of type, order and shape, then the numbers. A .npz zips them.
 */
public final class NumPy {
  private static final String MAGIC = "\u0093NUMPY";
  private static final int LONGEST_HEADER = 1 << 16;
  private static final Pattern TYPE = Pattern.compile("([<>|=])([biuf])([1248])");

  private final Entry file;
  private final int dataOffset;
  private final String header;

  private NumPy(Entry file) throws IOException {
    this.file = file;
    try (var in = new DataInputStream(file.openUnpacked())) {
      in.skipNBytes(MAGIC.length());
      int version = in.readUnsignedShort() >> 8;
      int length =
          version == 1 ? Character.reverseBytes(in.readChar()) : Integer.reverseBytes(in.readInt());
      if (version < 1 || version > 3 || length < 0 || length > LONGEST_HEADER) {
        throw new InputException("Its header is damaged, or of a newer NumPy format than 3.");
      }
      byte[] text = new byte[length];
      in.readFully(text);
      header = new String(text, StandardCharsets.ISO_8859_1);
      dataOffset = MAGIC.length() + (version == 1 ? 4 : 6) + length;
    }
  }

  public static boolean recognises(String start) {
    return start.startsWith(MAGIC);
  }

  /** Reads one array, or those of a .npz or a folder. */
  public static LabelFile read(
      List<Entry> files, Optional<String> tissue, Consumer<String> warnings) throws IOException {
    List<NumPy> arrays = new ArrayList<>();
    for (Entry file : files) {
      arrays.add(
          files.size() == 1
              ? new NumPy(file)
              : PhantomFiles.reading(file.name(), () -> new NumPy(file)));
    }
    List<Boolean> orders =
        arrays.stream().filter(NumPy::isVolume).map(NumPy::isFortran).distinct().toList();
    if (orders.size() > 1) {
      throw new InputException("Some of its arrays are in C order, and some in Fortran order.");
    }
    var variables =
        new Variables(
            "NumPy with its " + (orders.contains(true) ? "first" : "last") + " index fastest");
    for (NumPy array : arrays) {
      if (array.isVolume()) {
        variables.addVolume(array.file.stem(), array::labels);
      } else {
        variables.addOther(array.file.stem(), array.shape());
      }
    }
    return variables.read(tissue, warnings);
  }

  private String field(String name, String valuePattern) {
    Matcher field =
        Pattern.compile("['\"]" + name + "['\"]\\s*:\\s*" + valuePattern).matcher(header);
    if (!field.find()) {
      throw new InputException("Its header is damaged: it has no valid '" + name + "'.");
    }
    return field.group(1);
  }

  private long[] shape() {
    // Python 2 wrote an L behind long numbers.
    return Stream.of(StringUtils.split(field("shape", "\\(([^()]*+)\\)"), ", L"))
        .mapToLong(count -> Numbers.whole("Its shape", count))
        .toArray();
  }

  private boolean isVolume() {
    return Variables.volumeShape(shape()).length > 0;
  }

  private boolean isFortran() {
    return field("fortran_order", "(True|False)").equals("True");
  }

  private LabelGrid labels() throws IOException {
    long[] shape = Variables.volumeShape(shape());
    if (!isFortran()) {
      ArrayUtils.reverse(shape);
    }
    var grid = new LabelGrid(shape[0], shape[1], shape[2]);
    try (InputStream in = file.openUnpacked()) {
      in.skipNBytes(dataOffset);
      new BinarySamples(type()).read(in, grid);
    }
    return grid;
  }

  private SampleType type() {
    String name = field("descr", "['\"]?([^'\"]*+)");
    Matcher type = TYPE.matcher(name);
    if (!type.matches() || name.endsWith("f1")) {
      throw new InputException(
          "Its type " + Numbers.quoted(name) + " holds no labels. Save it with astype('int32').");
    }
    String kind =
        switch (type.group(2)) {
          case "i" -> "int";
          case "f" -> "float";
          default -> "uint";
        };
    String order = type.group(1).equals(">") ? "be" : "";
    return SampleType.parse(kind + 8 * Integer.parseInt(type.group(3)) + order);
  }
}
