package org.wbsar.phantoms.internal.formats.slices;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipException;
import org.wbsar.phantoms.internal.formats.Entry;
import org.wbsar.phantoms.internal.formats.SizeLimits;

/**
 * Decodes the usual slice, with one byte for each pixel and no interlacing. ImageIO, which decodes
 * all others, takes several times as long.
 */
final class PngBytes {
  private static final int SIGNATURE_BYTES = 8;
  private static final int CHECKSUM_BYTES = 4;
  private static final int IDAT = 0x49444154;
  private static final int IEND = 0x49454e44;
  private static final int ROWS_AT_ONCE = 64;

  private PngBytes() {}

  /** The pixels, row by row, of a slice whose chunks {@link PngHeader#read} has verified. */
  static byte[] read(Entry slice, PngHeader header) throws IOException {
    int width = header.width();
    byte[] pixels = new byte[width * header.height()];
    // Each stored row begins with the number of its filter.
    byte[] stored = new byte[ROWS_AT_ONCE * (width + 1)];
    try (var in = new DataInputStream(new InflaterInputStream(compressedPixels(slice)))) {
      for (int y = 0; y < header.height(); y += ROWS_AT_ONCE) {
        int rows = Math.min(ROWS_AT_ONCE, header.height() - y);
        in.readFully(stored, 0, rows * (width + 1));
        unfilter(stored, pixels, y, rows, width);
      }
    }
    return pixels;
  }

  private static void unfilter(byte[] stored, byte[] pixels, int firstRow, int rows, int width)
      throws ZipException {
    byte[] above = new byte[width];
    byte[] row = new byte[width];
    for (int r = 0, y = firstRow; r < rows; r++, y++) {
      if (y > 0) {
        System.arraycopy(pixels, (y - 1) * width, above, 0, width);
      }
      System.arraycopy(stored, r * (width + 1) + 1, row, 0, width);
      unfilter(stored[r * (width + 1)], row, above);
      System.arraycopy(row, 0, pixels, y * width, width);
    }
  }

  private static InputStream compressedPixels(Entry slice) throws IOException {
    var data = new ByteArrayOutputStream();
    try (var in = new DataInputStream(slice.openUnpacked())) {
      in.skipNBytes(SIGNATURE_BYTES);
      for (int type = 0; type != IEND; in.skipNBytes(CHECKSUM_BYTES)) {
        long length = Integer.toUnsignedLong(in.readInt());
        type = in.readInt();
        if (type != IDAT) {
          in.skipNBytes(length);
        } else if (data.size() + length > 2 * SizeLimits.PIXELS_PER_SLICE) {
          throw new ZipException("it holds more data than any slice has pixels");
        } else {
          data.writeBytes(in.readNBytes((int) length));
        }
      }
    }
    return new ByteArrayInputStream(data.toByteArray());
  }

  /** A filter stores each pixel's difference from a prediction by its neighbours. */
  private static void unfilter(int filter, byte[] row, byte[] above) throws ZipException {
    switch (filter) {
      case 0 -> {}
      case 1 -> addLeft(row);
      case 2 -> addAbove(row, above);
      case 3 -> addMean(row, above);
      case 4 -> addPaeth(row, above);
      default -> throw new ZipException("a row has an unknown filter");
    }
  }

  private static void addLeft(byte[] row) {
    int left = 0;
    for (int x = 0; x < row.length; x++) {
      left += row[x];
      row[x] = (byte) left;
    }
  }

  private static void addAbove(byte[] row, byte[] above) {
    for (int x = 0; x < row.length; x++) {
      row[x] = (byte) (row[x] + above[x]);
    }
  }

  private static void addMean(byte[] row, byte[] above) {
    int left = 0;
    for (int x = 0; x < row.length; x++) {
      left = (row[x] + (left + (above[x] & 255)) / 2) & 255;
      row[x] = (byte) left;
    }
  }

  private static void addPaeth(byte[] row, byte[] above) {
    int left = 0;
    int corner = 0;
    for (int x = 0; x < row.length; x++) {
      int up = above[x] & 255;
      left = (row[x] + (up == corner ? left : paeth(left, up, corner))) & 255;
      row[x] = (byte) left;
      corner = up;
    }
  }

  /** The neighbour that is nearest to left + up − corner. */
  private static int paeth(int left, int up, int corner) {
    int fromLeft = Math.abs(up - corner);
    int fromUp = Math.abs(left - corner);
    int fromCorner = Math.abs(left + up - 2 * corner);
    return fromLeft <= fromUp && fromLeft <= fromCorner ? left : fromUp <= fromCorner ? up : corner;
  }
}
