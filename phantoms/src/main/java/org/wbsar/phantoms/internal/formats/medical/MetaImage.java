package org.wbsar.phantoms.internal.formats.medical;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import java.util.zip.InflaterInputStream;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.math.NumberUtils;
import org.jspecify.annotations.Nullable;
import org.wbsar.inputs.InputException;
import org.wbsar.phantoms.internal.formats.Axes;
import org.wbsar.phantoms.internal.formats.BinarySamples;
import org.wbsar.phantoms.internal.formats.Entry;
import org.wbsar.phantoms.internal.formats.LabelFile;
import org.wbsar.phantoms.internal.formats.LabelGrid;
import org.wbsar.phantoms.internal.formats.Numbers;
import org.wbsar.phantoms.internal.formats.SampleType;
import org.wbsar.phantoms.internal.formats.SampleType.Kind;
import org.wbsar.phantoms.internal.formats.TextSamples;

/** ITK's MetaImage: a header with its data (.mha) or beside them (.mhd). */
public final class MetaImage {
  private static final Pattern FIELD = Pattern.compile("(?im)^[ \\t]*+(NDims|DimSize)[ \\t]*+=");

  private final TextHeader header;

  private MetaImage(TextHeader header) throws IOException {
    this.header = header;
    String key = "";
    while (!key.equals("elementdatafile")) {
      String line = header.nextLine();
      if (line == null) {
        throw new InputException("Its header ends before ElementDataFile. It is truncated.");
      }
      if (!line.isEmpty() && !line.startsWith("#") && !line.startsWith("//")) {
        key = header.add(line, "=");
      }
    }
  }

  public static boolean recognises(String text) {
    return FIELD.matcher(text).find();
  }

  public static LabelFile read(Entry file, Consumer<String> warnings) throws IOException {
    try (var header = new TextHeader(file)) {
      return new MetaImage(header).read(warnings);
    }
  }

  private LabelFile read(Consumer<String> warnings) throws IOException {
    if (header.whole("NDims", 3) != 3 || header.whole("ElementNumberOfChannels", 1) != 1) {
      throw new InputException(
          "It is not a volume of 3 dimensions with one value per voxel, as a phantom is.");
    }
    LabelGrid grid = LabelGrid.ofSize("DimSize", header.require("DimSize"));
    double unitM = Numbers.lengthUnitM(header.find("DistanceUnits").orElse("").replace("?", ""));
    List<Double> spacingM =
        header
            .find("ElementSpacing", "ElementSize")
            .map(text -> LabelFile.spacingM(Numbers.reals("ElementSpacing", text, 3), unitM))
            .orElse(null);
    Axes axes = axes(warnings);
    if (spacingM != null && spacingM.stream().anyMatch(edge -> edge < 0)) {
      // The format has no such spacing, and programs differ on whether it reverses the axis.
      warnings.accept("The header's ElementSpacing is negative, so its orientation is not used.");
      spacingM = spacingM.stream().map(Math::abs).toList();
      axes = null;
    }
    readData(grid);
    warnOfScaling("ElementToIntensityFunctionSlope", 1, warnings);
    warnOfScaling("ElementToIntensityFunctionOffset", 0, warnings);
    var file = new LabelFile("MetaImage", grid, spacingM, axes, Map.of());
    return header
        .find("Offset", "Position", "Origin")
        .flatMap(Numbers::point)
        .map(point -> file.placedAt(point, directions(), unitM))
        .orElse(file);
  }

  private void warnOfScaling(String field, double neutral, Consumer<String> warnings) {
    if (NumberUtils.toDouble(header.find(field).orElse(""), neutral) != neutral) {
      warnings.accept(
          "The header's " + field + " is not used: the labels are the numbers as they are stored.");
    }
  }

  private Optional<String> matrix() {
    return header.find("TransformMatrix", "Rotation", "Orientation");
  }

  private double[][] directions() {
    double[] values = Numbers.reals("TransformMatrix", matrix().orElse("1 0 0 0 1 0 0 0 1"), 9);
    double[][] vectors = new double[3][];
    Arrays.setAll(vectors, axis -> Arrays.copyOfRange(values, 3 * axis, 3 * axis + 3));
    return vectors;
  }

  private @Nullable Axes axes(Consumer<String> warnings) {
    // The letters say where each axis comes from, so RAI points to the left, back and top.
    Optional<String> from =
        header.find("AnatomicalOrientation").map(text -> text.toUpperCase(Locale.ROOT));
    Axes named =
        from.filter(Axes::areValid)
            .map(letters -> new Axes(StringUtils.replaceChars(letters, "RLAPSI", "LRPAIS")))
            .orElse(null);
    if (matrix().isEmpty()) {
      return named;
    }
    var patient = new Axes("LPS");
    Axes turned = Axes.nearest(directions(), patient, warnings);
    if (from.isEmpty() || turned == null || turned.equals(named)) {
      return turned;
    }
    // Writers that fill in only one of the two leave the other at its default, or at ???.
    if (!turned.equals(patient) && (named == null || named.equals(patient))) {
      return turned;
    }
    if (named != null) {
      warnings.accept(
          "The header's TransformMatrix means the axes "
              + turned.letters()
              + ", but its AnatomicalOrientation means "
              + named.letters()
              + ". Neither is used.");
    }
    return null;
  }

  private void readData(LabelGrid grid) throws IOException {
    String name = header.require("ElementDataFile");
    var samples = new BinarySamples(type());
    boolean compressed = flag(false, "CompressedData");
    boolean local = name.equalsIgnoreCase("LOCAL");
    try (TextHeader.Data data = header.data(local ? null : name)) {
      long skip = header.whole("HeaderSize", 0);
      if (local && skip > 0) {
        skip = Math.max(0, skip - header.length()); // It counts from the start of the file.
      }
      data.skip(compressed && skip == -1 ? 0 : skip, samples.bytes(grid));
      if (compressed) {
        try (InputStream in = inflating(data.in())) {
          samples.read(in, grid);
        }
      } else if (flag(true, "BinaryData")) {
        samples.read(data.in(), grid);
      } else {
        TextSamples.read(data.in(), grid);
      }
    }
  }

  /** MetaIO writes zlib, and reads gzip too. */
  private static InputStream inflating(InputStream in) throws IOException {
    in.mark(1);
    boolean gzip = in.read() == 0x1f;
    in.reset();
    return new BufferedInputStream(gzip ? new GZIPInputStream(in) : new InflaterInputStream(in));
  }

  private boolean flag(boolean otherwise, String... names) {
    return switch (header.find(names).orElse("" + otherwise).toLowerCase(Locale.ROOT)) {
      case "true", "t", "1" -> true;
      case "false", "f", "0" -> false;
      default -> throw new InputException("Its field " + names[0] + " must be True or False.");
    };
  }

  private SampleType type() {
    String name = header.require("ElementType");
    Kind kind =
        switch (name.toUpperCase(Locale.ROOT)) {
          case "MET_CHAR" -> Kind.INT8;
          case "MET_UCHAR" -> Kind.UINT8;
          case "MET_SHORT" -> Kind.INT16;
          case "MET_USHORT" -> Kind.UINT16;
          case "MET_INT", "MET_LONG" -> Kind.INT32;
          case "MET_UINT", "MET_ULONG" -> Kind.UINT32;
          case "MET_LONG_LONG" -> Kind.INT64;
          case "MET_ULONG_LONG" -> Kind.UINT64;
          case "MET_FLOAT" -> Kind.FLOAT32;
          case "MET_DOUBLE" -> Kind.FLOAT64;
          default ->
              throw new InputException(
                  "Its ElementType " + Numbers.quoted(name) + " holds no labels.");
        };
    boolean big = flag(false, "BinaryDataByteOrderMSB", "ElementByteOrderMSB");
    return new SampleType(kind, big ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
  }
}
