package org.wbsar.phantoms.internal.formats.slices;

import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import org.wbsar.inputs.InputException;
import org.wbsar.phantoms.internal.formats.Entry;

/**
 * The size and colours of a PNG file. Reading it verifies every chunk's checksum, which ImageIO
 * does not.
 *
 * @param plainBytes whether each pixel is one byte, and the rows are stored in order
 * @param pixelM the width of a pixel, or 0 if it is not stated
 * @param palette colours as 0xRRGGBB; empty unless the pixels are indices
 */
record PngHeader(
    int width, int height, int bitDepth, boolean plainBytes, double pixelM, List<Integer> palette) {
  private static final long SIGNATURE = 0x89504e470d0a1a0aL;
  private static final int PER_METRE = 1;
  private static final int GREY = 0;
  private static final int INDEXED_COLOUR = 3;

  static PngHeader read(Entry slice) throws IOException {
    try (var in = new DataInputStream(slice.openUnpacked())) {
      if (in.readLong() != SIGNATURE) {
        throw new InputException("It is not a PNG file.");
      }
      ByteBuffer header = ByteBuffer.allocate(0);
      var palette = new ArrayList<Integer>();
      double pixelM = 0;
      String type = "";
      while (!type.equals("IEND")) {
        long length = Integer.toUnsignedLong(in.readInt());
        byte[] typeBytes = new byte[4];
        in.readFully(typeBytes);
        type = new String(typeBytes, StandardCharsets.ISO_8859_1);
        ByteBuffer data = verifiedChunk(in, typeBytes, length);
        header = type.equals("IHDR") ? data : header;
        if (header.limit() != 13) {
          throw new InputException("It does not begin with a PNG header.");
        } else if (type.equals("pHYs") && length == 9 && data.get(8) == PER_METRE) {
          pixelM = data.getInt(0) > 0 ? 1.0 / data.getInt(0) : 0;
        } else if (type.equals("PLTE") && header.get(9) == INDEXED_COLOUR) {
          while (data.remaining() >= 3) {
            palette.add(Byte.toUnsignedInt(data.get()) << 16 | data.getChar());
          }
        }
      }
      boolean oneChannel = header.get(9) == GREY || header.get(9) == INDEXED_COLOUR;
      // The last three bytes are the methods of compression, filtering and interlacing.
      boolean plain = oneChannel && header.get(8) == 8 && (header.getInt(9) & 0xffffff) == 0;
      return new PngHeader(
          header.getInt(0), header.getInt(4), header.get(8), plain, pixelM, palette);
    }
  }

  /** The chunk's data, or its last part if it is long. */
  private static ByteBuffer verifiedChunk(DataInputStream in, byte[] type, long length)
      throws IOException {
    var checksum = new CRC32();
    checksum.update(type);
    byte[] data = new byte[(int) Math.min(length, Entry.BUFFER_BYTES)];
    for (long left = length; left > 0; left -= data.length) {
      int part = (int) Math.min(left, data.length);
      in.readFully(data, 0, part);
      checksum.update(data, 0, part);
    }
    if (in.readInt() != (int) checksum.getValue()) {
      throw new InputException("It is damaged: a chunk does not match its checksum.");
    }
    return ByteBuffer.wrap(data);
  }

  boolean hasShapeOf(PngHeader other) {
    return width == other.width
        && height == other.height
        && (bitDepth == 16) == (other.bitDepth == 16);
  }

  /** Whether the palette is all grey, but its greys are not their own indices. */
  boolean renumbersGreys() {
    return palette.stream().allMatch(colour -> colour == (colour & 255) * 0x010101)
        && IntStream.range(0, palette.size()).anyMatch(i -> (palette.get(i) & 255) != i);
  }

  /** Whether an index means the same colour in both. */
  boolean sharesPaletteWith(PngHeader other) {
    int common = Math.min(palette.size(), other.palette.size());
    return common > 0 && palette.subList(0, common).equals(other.palette.subList(0, common));
  }
}
