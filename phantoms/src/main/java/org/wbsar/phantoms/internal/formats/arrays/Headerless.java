package org.wbsar.phantoms.internal.formats.arrays;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.wbsar.inputs.InputException;
import org.wbsar.inputs.Text;
import org.wbsar.phantoms.GridSize;
import org.wbsar.phantoms.LoadOptions;
import org.wbsar.phantoms.internal.formats.BinarySamples;
import org.wbsar.phantoms.internal.formats.Entry;
import org.wbsar.phantoms.internal.formats.LabelFile;
import org.wbsar.phantoms.internal.formats.LabelGrid;
import org.wbsar.phantoms.internal.formats.SampleType;
import org.wbsar.phantoms.internal.formats.TextSamples;

/** Labels, binary or as text, in a size that the user gives and behind a header that is skipped. */
public final class Headerless {
  public static final String FORMAT = "raw";
  public static final String TEXT_FORMAT = "labels as text";

  private final Entry file;
  private final LabelGrid grid;
  private final long headerBytes;

  private Headerless(Entry file, GridSize size, long headerBytes) {
    this.file = file;
    this.headerBytes = headerBytes;
    grid = new LabelGrid(size.first(), size.second(), size.third());
  }

  public static LabelFile read(
      Entry file, GridSize size, LoadOptions options, Consumer<String> warnings)
      throws IOException {
    return new Headerless(file, size, options.headerBytes().orElse(0L))
        .read(options.rawType(), warnings);
  }

  private LabelFile read(Optional<String> type, Consumer<String> warnings) throws IOException {
    if (dataBytes() <= 0 && headerBytes > 0 && !file.isGzip()) {
      throw new InputException(
          Text.format("It has only %,d bytes. Correct --header-bytes.", file.size()));
    }
    try (InputStream in = file.openUnpacked()) {
      in.skipNBytes(headerBytes);
      in.mark(Entry.START_BYTES);
      String start = new String(in.readNBytes(Entry.START_BYTES), StandardCharsets.ISO_8859_1);
      in.reset();
      if (type.isEmpty() && dataBytes() != grid.voxels() && TextSamples.recognises(start)) {
        TextSamples.read(in, grid);
        return new LabelFile(TEXT_FORMAT, grid, null, null, Map.of());
      }
      var samples =
          new BinarySamples(SampleType.parse(type.isPresent() ? type.get() : guess(warnings)));
      if (!file.isGzip() && dataBytes() > samples.bytes(grid) + "\r\n".length()) {
        throw wrongLength("Its data go on: it", samples.type().bytes());
      }
      samples.read(in, grid);
      return new LabelFile(FORMAT, grid, null, null, Map.of());
    }
  }

  private long dataBytes() throws IOException {
    return file.size() - headerBytes;
  }

  private String guess(Consumer<String> warnings) throws IOException {
    if (file.isGzip() || dataBytes() == grid.voxels()) {
      return "uint8";
    }
    if (dataBytes() == 2 * grid.voxels()) {
      warnings.accept(
          file.name()
              + " has two bytes for each voxel, and is read as little-endian uint16. Confirm or"
              + " correct that with --raw-type.");
      return "uint16";
    }
    throw wrongLength("It", Long.highestOneBit(Math.min(8, dataBytes() / grid.voxels())));
  }

  private InputException wrongLength(String subject, long bytesEach) throws IOException {
    String text =
        Text.format(
            "%s has %,d bytes%s, which is %.4g for each of %s voxels. Correct --size, or give"
                + " --raw-type, such as int32 or float32.",
            subject,
            dataBytes(),
            headerBytes > 0 ? " behind the header" : "",
            (double) dataBytes() / grid.voxels(),
            grid.size());
    long spare = file.size() - bytesEach * grid.voxels();
    if (bytesEach > 0 && spare > 0 && spare != headerBytes) {
      text +=
          Text.format(
              " If it is a header followed by %d-byte labels, give --header-bytes %d.",
              bytesEach, spare);
    }
    return new InputException(text);
  }
}
