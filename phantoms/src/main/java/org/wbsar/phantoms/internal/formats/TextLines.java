package org.wbsar.phantoms.internal.formats;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.wbsar.inputs.InputException;

/** The lines of a text file that may be too large to hold. */
public final class TextLines implements Closeable {
  private final InputStream in;
  private final byte[] buffer = new byte[Entry.BUFFER_BYTES];
  private byte[] line = new byte[256];
  private int position;
  private int limit;
  private int last;
  private int number;

  public TextLines(Entry file) throws IOException {
    in = file.openUnpacked();
  }

  /** The next line without its end, or null after the last. */
  public @Nullable String next() throws IOException {
    boolean afterReturn = last == '\r';
    last = nextByte();
    if (afterReturn && last == '\n') {
      last = nextByte();
    }
    if (last < 0) {
      return null;
    }
    number++;
    int length = 0;
    for (; last >= 0 && last != '\n' && last != '\r'; last = nextByte()) {
      if (length == SizeLimits.HEADER_BYTES || last == 0) {
        throw new InputException(place() + " is not text, or beyond the limit of 16 MiB.");
      }
      line = length < line.length ? line : Arrays.copyOf(line, 2 * length);
      line[length++] = (byte) last;
    }
    String text = new String(line, 0, length, StandardCharsets.UTF_8);
    return text.startsWith("\ufeff") ? text.substring(1) : text;
  }

  /** Begins a message about the line that was read last. */
  public String place() {
    return "Line " + number;
  }

  private int nextByte() throws IOException {
    if (position == limit) {
      position = 0;
      limit = in.readNBytes(buffer, 0, buffer.length);
    }
    return limit == 0 ? -1 : Byte.toUnsignedInt(buffer[position++]);
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
