package org.wbsar.phantoms.internal.formats;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import org.wbsar.inputs.InputException;
import org.wbsar.inputs.Text;
import org.wbsar.phantoms.GridSize;

/** Voxels written as numbers with white space or commas between them. */
public final class TextSamples {
  private static final int LONGEST_NUMBER = 40;
  private static final int END_OF_DOS_FILE = 0x1a;

  private final InputStream in;
  private final byte[] buffer = new byte[Entry.BUFFER_BYTES];
  private final byte[] word = new byte[LONGEST_NUMBER];
  private int position;
  private int limit;
  private long count;

  private TextSamples(InputStream in) {
    this.in = in;
  }

  /** Whether a file that begins so is nothing but whole numbers. */
  public static boolean recognises(String start) {
    return start.matches("\\s*+\\d[\\d\\s]*+") && start.length() > 200;
  }

  /** Fills the grid from the stream, which must hold exactly that many numbers. */
  public static void read(InputStream in, Rows grid) throws IOException {
    new TextSamples(in).read(grid, grid.size());
  }

  /** Appends one plane, which is all that the stream holds after so many other numbers. */
  public static void readPlane(InputStream in, int numbersBefore, Rows grid) throws IOException {
    var samples = new TextSamples(in);
    for (int i = 0; i < numbersBefore; i++) {
      samples.next();
    }
    samples.count = 0;
    samples.read(grid, new GridSize(grid.size().first(), grid.size().second(), 1));
  }

  private void read(Rows grid, GridSize size) throws IOException {
    double[] row = new double[size.first()];
    long rows = (long) size.second() * size.third();
    for (long r = 0; r < rows; r++) {
      for (int i = 0; i < row.length; i++) {
        row[i] = next();
        if (Double.isNaN(row[i])) {
          throw new InputException(
              Text.format(
                  "It ends after %,d labels, but %s voxels need %,d. The file is truncated, or"
                      + " that size is wrong.",
                  count, size, rows * row.length));
        }
      }
      grid.addRow(row);
    }
    if (!Double.isNaN(next())) {
      throw new InputException(
          Text.format(
              "It holds more than the %,d labels of %s voxels, so that size is wrong.",
              rows * row.length, size));
    }
  }

  /** The next number, or NaN at the end. */
  private double next() throws IOException {
    int c = nextByte();
    while (isSeparator(c)) {
      c = nextByte();
    }
    if (c < 0) {
      return Double.NaN;
    }
    int length = 0;
    double digits = 0;
    for (; c >= 0 && !isSeparator(c) && length < LONGEST_NUMBER; c = nextByte()) {
      word[length++] = (byte) c;
      digits = c >= '0' && c <= '9' ? 10 * digits + (c - '0') : Double.NaN;
    }
    count++;
    return Double.isNaN(digits) || length == LONGEST_NUMBER
        ? Numbers.real("Voxel " + count, new String(word, 0, length, StandardCharsets.ISO_8859_1))
        : digits;
  }

  private static boolean isSeparator(int c) {
    return c == ' ' || (c >= '\t' && c <= '\r') || c == ',' || c == END_OF_DOS_FILE;
  }

  private int nextByte() throws IOException {
    if (position == limit) {
      position = 0;
      limit = in.readNBytes(buffer, 0, buffer.length);
      if (limit == 0) {
        return -1;
      }
    }
    return Byte.toUnsignedInt(buffer[position++]);
  }
}
