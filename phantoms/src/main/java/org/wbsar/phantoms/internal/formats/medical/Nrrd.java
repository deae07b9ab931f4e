package org.wbsar.phantoms.internal.formats.medical;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;
import org.wbsar.inputs.InputException;
import org.wbsar.phantoms.GridSize;
import org.wbsar.phantoms.internal.formats.Axes;
import org.wbsar.phantoms.internal.formats.BinarySamples;
import org.wbsar.phantoms.internal.formats.Entry;
import org.wbsar.phantoms.internal.formats.LabelFile;
import org.wbsar.phantoms.internal.formats.LabelGrid;
import org.wbsar.phantoms.internal.formats.Numbers;
import org.wbsar.phantoms.internal.formats.Rows;
import org.wbsar.phantoms.internal.formats.SampleType;
import org.wbsar.phantoms.internal.formats.SampleType.Kind;
import org.wbsar.phantoms.internal.formats.SizeLimits;
import org.wbsar.phantoms.internal.formats.TextSamples;
import org.wbsar.phantoms.internal.formats.regions.Overlay;

/** NRRD, attached or detached, with the names of 3D Slicer's segments. */
public final class Nrrd {
  private static final Pattern VECTOR = Pattern.compile("\\([^()]*+\\)");
  private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");

  private final TextHeader header;
  private final Map<String, String> keyValues = new HashMap<>();

  private Nrrd(TextHeader header) throws IOException {
    this.header = header;
    String magic = header.nextLine();
    if (magic == null || !magic.matches("NRRD(000[1-5]|00\\.01)")) {
      throw new InputException("It is of an unknown NRRD version. Save it as version 1 to 5.");
    }
    for (String line = header.nextLine();
        line != null && !line.isEmpty();
        line = header.nextLine()) {
      int colon = line.indexOf(':');
      int pair = line.indexOf(":=");
      if (line.startsWith("#")) {
        continue;
      }
      if (pair >= 0 && (pair == colon || !line.startsWith(": ", colon))) {
        keyValues.put(line.substring(0, pair), line.substring(pair + 2));
      } else if (header.add(line, ":").equals("datafile") && line.contains(": LIST")) {
        break;
      }
    }
  }

  public static boolean recognises(String text) {
    return text.startsWith("NRRD0");
  }

  public static LabelFile read(Entry file, Optional<String> tissue, Consumer<String> warnings)
      throws IOException {
    try (var header = new TextHeader(file)) {
      return new Nrrd(header).read(tissue, warnings);
    }
  }

  private LabelFile read(Optional<String> tissue, Consumer<String> warnings) throws IOException {
    double[][] directions = directions();
    Axes space = space();
    double unitM = 1;
    List<Double> spacingM = null;
    Axes axes = null;
    if (directions != null) {
      unitM = unitM("space units", "units");
      spacingM = LabelFile.spacingM(directions, unitM);
      axes = space == null ? null : Axes.nearest(directions, space, warnings);
    } else if (header.find("spacings").filter(s -> !s.matches("(?i).*nan.*")).isPresent()) {
      double[] edges = Numbers.reals("spacings", header.require("spacings"), 3);
      Arrays.setAll(edges, axis -> Math.abs(edges[axis]));
      spacingM = LabelFile.spacingM(edges, unitM("units", "space units"));
    }
    LabelFile file = readLabels(spacingM, axes, tissue, warnings);
    Optional<double[]> origin = header.find("space origin").flatMap(Numbers::point);
    return directions != null && origin.isPresent()
        ? file.placedAt(origin.get(), directions, unitM)
        : file;
  }

  private LabelFile readLabels(
      @Nullable List<Double> spacingM,
      @Nullable Axes axes,
      Optional<String> tissue,
      Consumer<String> warnings)
      throws IOException {
    var segments = new SlicerSegments(keyValues);
    long dimension = Numbers.whole("dimension", header.require("dimension"));
    String sizes = header.require("sizes");
    boolean listIsLast = header.find("space directions").orElse("").endsWith("none");
    String list = listIsLast ? "\\s\\S++$" : "^\\S++\\s";
    if (dimension == 4 && !segments.isEmpty()) {
      long layers = Numbers.whole("sizes", Numbers.words("sizes", sizes, 4)[listIsLast ? 3 : 0]);
      if (layers != 1) {
        GridSize size = LabelGrid.ofSize("sizes", sizes.replaceFirst(list, "")).size();
        SlicerSegments.Layers regions = segments.new Layers(size, layers, !listIsLast);
        readData(regions);
        var overlay = new Overlay(size, regions.regions(), tissue, warnings);
        return new LabelFile("NRRD", overlay.grid(), spacingM, axes, overlay.notes());
      }
    }
    if (dimension == 4 && sizes.matches("1\\s.*|.*\\s1")) {
      sizes = sizes.replaceFirst(listIsLast ? "\\s1$" : "^1\\s|\\s1$", "");
    } else if (dimension != 3) {
      throw new InputException(
          "It has "
              + dimension
              + " dimensions, but a phantom has 3. If these are overlapping segments, save them as"
              + " 3D Slicer's .seg.nrrd, or as a folder with one mask for each.");
    }
    if (header.find("kinds").orElse("").matches("(?i).*(color|vector|time).*") && dimension == 3) {
      warnings.accept(
          "The header's kinds say that an axis holds colours, vectors or times. It is read as an"
              + " axis of space.");
    }
    LabelGrid grid = LabelGrid.ofSize("sizes", sizes);
    readData(grid);
    return new LabelFile("NRRD", grid, spacingM, axes, segments.notes());
  }

  private double @Nullable [][] directions() {
    Optional<String> field = header.find("space directions");
    if (field.isEmpty()) {
      return null;
    }
    double[][] vectors =
        VECTOR
            .matcher(field.get())
            .results()
            .map(v -> Numbers.reals("A space direction", v.group().replaceAll("[(,)]", " "), 3))
            .toArray(double[][]::new);
    if (vectors.length != 3) {
      throw new InputException(
          "Its space directions must be three vectors, but are " + Numbers.quoted(field.get()));
    }
    return vectors;
  }

  /** Null for a space that is not anatomical. */
  private @Nullable Axes space() {
    return switch (header.find("space").orElse("").toLowerCase(Locale.ROOT)) {
      case "right-anterior-superior", "ras" -> new Axes("RAS");
      case "left-anterior-superior", "las" -> new Axes("LAS");
      case "left-posterior-superior", "lps" -> new Axes("LPS");
      default -> null;
    };
  }

  private double unitM(String... unitsFields) {
    String field = header.find(unitsFields).orElse("");
    List<String> units = QUOTED.matcher(field).results().map(MatchResult::group).toList();
    if (units.stream().distinct().count() > 1) {
      throw new InputException("Its axes have different units. Save it with one unit.");
    }
    String unit = units.isEmpty() ? field : units.get(0);
    return Numbers.lengthUnitM(unit.replace("\"", ""));
  }

  private void readData(Rows grid) throws IOException {
    String encoding = header.require("encoding").toLowerCase(Locale.ROOT);
    long byteSkip = header.whole("byte skip", 0);
    try (TextHeader.Data data = header.data(header.find("data file").orElse(null))) {
      skipLines(data.in(), byteSkip == -1 ? 0 : header.whole("line skip", 0));
      switch (encoding) {
        case "raw" -> {
          var samples = new BinarySamples(type());
          data.skip(byteSkip, samples.bytes(grid));
          samples.read(data.in(), grid);
        }
        case "gz", "gzip" -> {
          if (byteSkip < 0) {
            throw new InputException("A negative byte skip is for raw data only.");
          }
          try (var in = new BufferedInputStream(new GZIPInputStream(data.in()))) {
            // With compression, bytes are skipped after unpacking.
            in.skipNBytes(Math.min(byteSkip, SizeLimits.HEADER_BYTES));
            new BinarySamples(type()).read(in, grid);
          }
        }
        case "txt", "text", "ascii" -> {
          data.in().skipNBytes(byteSkip);
          TextSamples.read(data.in(), grid);
        }
        default ->
            throw new InputException(
                "Its encoding "
                    + Numbers.quoted(encoding)
                    + " is not read. Save it as gzip or raw.");
      }
    }
  }

  private static void skipLines(InputStream in, long lines) throws IOException {
    for (long left = lines; left > 0; ) {
      int c = in.read();
      if (c < 0) {
        throw new EOFException();
      }
      left -= c == '\n' ? 1 : 0;
    }
  }

  private SampleType type() {
    String name = header.require("type").toLowerCase(Locale.ROOT);
    Kind kind =
        switch (name.replaceFirst("_t$", "").replaceFirst("(short|long) int$", "$1")) {
          case "signed char", "int8" -> Kind.INT8;
          case "uchar", "unsigned char", "uint8" -> Kind.UINT8;
          case "short", "signed short", "int16" -> Kind.INT16;
          case "ushort", "unsigned short", "uint16" -> Kind.UINT16;
          case "int", "signed int", "int32" -> Kind.INT32;
          case "uint", "unsigned int", "uint32" -> Kind.UINT32;
          case "longlong", "long long", "signed long long", "int64" -> Kind.INT64;
          case "ulonglong", "unsigned long long", "uint64" -> Kind.UINT64;
          case "float" -> Kind.FLOAT32;
          case "double" -> Kind.FLOAT64;
          default ->
              throw new InputException("Its type " + Numbers.quoted(name) + " holds no labels.");
        };
    boolean oneByte = kind == Kind.INT8 || kind == Kind.UINT8;
    return switch (oneByte ? "little" : header.require("endian").toLowerCase(Locale.ROOT)) {
      case "little" -> new SampleType(kind, ByteOrder.LITTLE_ENDIAN);
      case "big" -> new SampleType(kind, ByteOrder.BIG_ENDIAN);
      default -> throw new InputException("Its field 'endian' must be little or big.");
    };
  }
}
