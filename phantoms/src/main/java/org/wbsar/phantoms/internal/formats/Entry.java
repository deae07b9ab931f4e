package org.wbsar.phantoms.internal.formats;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import org.apache.commons.lang3.StringUtils;
import org.wbsar.inputs.InputException;
import org.wbsar.inputs.TextFile;

/** One file, on disk or in a zip. */
public interface Entry {
  int BUFFER_BYTES = 1 << 16;
  int START_BYTES = 1 << 15;

  /** The name without its folder. */
  String name();

  long size() throws IOException;

  InputStream open() throws IOException;

  /** The file that a header names, relative to this one's folder. */
  Optional<Entry> sibling(String relativeName);

  default Entry requireSibling(String relativeName) {
    return sibling(relativeName)
        .orElseThrow(
            () ->
                new InputException(
                    "Its data file "
                        + Numbers.quoted(relativeName)
                        + " is missing. Put it beside "
                        + name()
                        + "."));
  }

  /** All files in this one's folder. */
  List<Entry> siblings() throws IOException;

  default boolean hasExtension(String extension) {
    return name().toLowerCase(Locale.ROOT).endsWith(extension);
  }

  /** The name without its extension and without {@code .gz}. */
  default String stem() {
    return StringUtils.substringBeforeLast(unpackedName(), ".");
  }

  private String unpackedName() {
    return hasExtension(".gz") ? StringUtils.substringBeforeLast(name(), ".") : name();
  }

  /** In lower case, with its point and without {@code .gz}. */
  default String extension() {
    return unpackedName().substring(stem().length()).toLowerCase(Locale.ROOT);
  }

  /** All bytes as they are stored, for a library that jumps about in them. */
  default ByteBuffer content() throws IOException {
    SizeLimits.memory("Unpacking it", 2 * size());
    try (InputStream in = open()) {
      return ByteBuffer.wrap(in.readAllBytes());
    }
  }

  default boolean isGzip() throws IOException {
    try (InputStream in = open()) {
      return beginsAsGzip(in);
    }
  }

  private static boolean beginsAsGzip(InputStream in) throws IOException {
    return in.read() == 0x1f && in.read() == 0x8b && in.read() == 8;
  }

  /** The content, buffered, and unpacked if the whole file is gzip. */
  default InputStream openUnpacked() throws IOException {
    // A body may be a thousand small files.
    int bufferBytes = (int) Math.max(16, Math.min(size(), BUFFER_BYTES));
    InputStream in = new BufferedInputStream(open(), bufferBytes);
    try {
      in.mark(3);
      boolean packed = beginsAsGzip(in);
      in.reset();
      return packed
          ? new BufferedInputStream(new GZIPInputStream(in, bufferBytes), BUFFER_BYTES)
          : in;
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }

  /** The lines of a small text file. */
  default List<String> lines() throws IOException {
    try (InputStream in = openUnpacked()) {
      byte[] bytes = in.readNBytes(SizeLimits.HEADER_BYTES + 1);
      if (bytes.length > SizeLimits.HEADER_BYTES) {
        throw new InputException(name() + " is beyond the limit of 16 MiB for a list of labels.");
      }
      return TextFile.decode(name(), bytes).replace('\u00a0', ' ').lines().toList();
    }
  }

  /** The first bytes of the unpacked content, one character each. */
  default String start() throws IOException {
    try (InputStream in = openUnpacked()) {
      return new String(in.readNBytes(START_BYTES), StandardCharsets.ISO_8859_1);
    }
  }

  default String startAsText() throws IOException {
    return asText(start());
  }

  /** Enough to find ASCII words in text of any Unicode encoding. */
  static String asText(String start) {
    return start.replace("\0", "").replaceFirst("^[\u0080-\u00ff]{2,3}", "");
  }
}
