package org.wbsar.phantoms.internal.formats.medical;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wbsar.inputs.InputException;
import org.wbsar.inputs.TextFile;
import org.wbsar.phantoms.internal.formats.Entry;
import org.wbsar.phantoms.internal.formats.Numbers;
import org.wbsar.phantoms.internal.formats.SizeLimits;

/** A header of named fields, one to a line, which binary data may follow. */
final class TextHeader implements AutoCloseable {
  private final Entry file;
  private final InputStream in;
  private final Map<String, String> fields = new HashMap<>();
  private final char lineEnd;
  private int bytesRead;

  TextHeader(Entry file) throws IOException {
    this.file = file;
    // An editor may have saved a detached header as UTF-16.
    String start = file.start();
    boolean utf16 = start.matches("(?s)(\u00ff\u00fe|\u00fe\u00ff).*");
    // The first line decides, since the data behind a last CR may well begin with the byte of LF.
    lineEnd = !utf16 && start.matches("(?s)[^\r\n]*+\r++[^\n].*") ? '\r' : '\n';
    in =
        utf16
            ? new ByteArrayInputStream(
                String.join("\n", file.lines()).getBytes(StandardCharsets.UTF_8))
            : file.openUnpacked();
  }

  /** The next line without the white space around it, or null at the end of the file. */
  @Nullable String nextLine() throws IOException {
    var line = new ByteArrayOutputStream();
    int c = in.read();
    for (; c >= 0 && c != lineEnd; c = in.read()) {
      line.write(c);
      if (line.size() + bytesRead > SizeLimits.HEADER_BYTES || c == 0) {
        throw new InputException("Its header is damaged, or beyond the limit of 16 MiB.");
      }
    }
    bytesRead += line.size() + 1;
    if (bytesRead > SizeLimits.HEADER_BYTES) {
      throw new InputException("Its header is beyond the limit of 16 MiB.");
    }
    return c < 0 && line.size() == 0
        ? null
        : TextFile.decode("Its header", line.toByteArray()).strip();
  }

  /** Keeps the field of a line, and gives its name in lower case and without spaces. */
  String add(String line, String separator) {
    int at = line.indexOf(separator);
    if (at < 1) {
      throw new InputException("Its header has a line that is no field: " + Numbers.quoted(line));
    }
    String key = key(line.substring(0, at));
    String value = line.substring(at + separator.length()).strip();
    String earlier = fields.put(key, value);
    if (earlier != null && !earlier.equals(value) && !key.equals("comment")) {
      throw new InputException(
          "Its header gives " + Numbers.quoted(line.substring(0, at)) + " twice.");
    }
    return key;
  }

  private static String key(String name) {
    return name.replaceAll("\\s", "").toLowerCase(Locale.ROOT);
  }

  /** The first of these fields that is there. */
  Optional<String> find(String... names) {
    for (String name : names) {
      if (fields.containsKey(key(name))) {
        return Optional.ofNullable(fields.get(key(name)));
      }
    }
    return Optional.empty();
  }

  String require(String name) {
    return find(name)
        .orElseThrow(() -> new InputException("Its header lacks the field '" + name + "'."));
  }

  long whole(String name, long otherwise) {
    return find(name).map(text -> Numbers.whole(name, text)).orElse(otherwise);
  }

  /** The bytes of the lines that were read. */
  int length() {
    return bytesRead;
  }

  /** Where the data are: in the named file, or else behind the header. */
  Data data(@Nullable String detachedName) throws IOException {
    if (detachedName == null) {
      return new Data(in, file.size() - bytesRead);
    }
    if (detachedName.matches("LIST(\\s.*)?|\\S*%\\d*d\\S*(\\s+-?\\d+){3,4}")) {
      throw new InputException("Its data are spread over several files. Save them as one.");
    }
    Entry data = file.requireSibling(detachedName);
    return new Data(new BufferedInputStream(data.open(), Entry.BUFFER_BYTES), data.size());
  }

  record Data(InputStream in, long size) implements AutoCloseable {
    /** Skips so many bytes or, for −1, all but the last that are needed. */
    void skip(long bytes, long needed) throws IOException {
      if (bytes < -1) {
        throw new InputException("Its header asks to skip " + bytes + " bytes.");
      }
      in.skipNBytes(bytes == -1 ? Math.max(0, size - needed) : bytes);
    }

    @Override
    public void close() throws IOException {
      in.close();
    }
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
