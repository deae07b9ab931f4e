package org.wbsar.phantoms.internal.formats;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Locale;
import org.wbsar.inputs.InputException;

/** How a binary file stores one voxel. */
public record SampleType(Kind kind, ByteOrder order) {
  /** The kinds of number that can hold a label. */
  public enum Kind {
    UINT8(1),
    INT8(1),
    UINT16(2),
    INT16(2),
    UINT32(4),
    INT32(4),
    UINT64(8),
    INT64(8),
    FLOAT16(2),
    FLOAT32(4),
    FLOAT64(8);

    private final int bytes;

    Kind(int bytes) {
      this.bytes = bytes;
    }
  }

  /** Reads a name such as {@code uint8}, {@code int16le} or {@code float32be}. */
  public static SampleType parse(String name) {
    String upper = name.strip().toUpperCase(Locale.ROOT);
    ByteOrder order = upper.endsWith("BE") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    try {
      return new SampleType(Kind.valueOf(upper.replaceFirst("[-_]?[BL]E$", "")), order);
    } catch (IllegalArgumentException e) {
      throw new InputException(
          "The raw type '"
              + name
              + "' is unknown. Use int or uint with 8, 16, 32 or 64, or float32 or float64, and"
              + " append 'be' for big-endian, as in uint16be.",
          e);
    }
  }

  public int bytes() {
    return kind.bytes;
  }

  /** Fills the row from the start of the bytes. */
  void decode(byte[] bytes, double[] row) {
    ByteBuffer buffer = ByteBuffer.wrap(bytes).order(order);
    for (int i = 0; i < row.length; i++) {
      row[i] =
          switch (kind) {
            case UINT8 -> Byte.toUnsignedInt(bytes[i]);
            case INT8 -> bytes[i];
            case UINT16 -> buffer.getChar(2 * i);
            case INT16 -> buffer.getShort(2 * i);
            case UINT32 -> (double) Integer.toUnsignedLong(buffer.getInt(4 * i));
            case INT32 -> buffer.getInt(4 * i);
            case UINT64, INT64 -> (double) buffer.getLong(8 * i);
            case FLOAT16 -> half(buffer.getChar(2 * i));
            case FLOAT32 -> buffer.getFloat(4 * i);
            case FLOAT64 -> buffer.getDouble(8 * i);
          };
    }
  }

  /** A sign, 5 bits of exponent and 10 of fraction. */
  private static double half(char bits) {
    int exponent = (bits >> 10) & 31;
    int fraction = bits & 1023;
    double size =
        exponent == 0 ? Math.scalb(fraction, -24) : Math.scalb(1024 + fraction, exponent - 25);
    return exponent == 31 ? Double.NaN : bits >> 15 == 0 ? size : -size;
  }

  @Override
  public String toString() {
    return kind.name().toLowerCase(Locale.ROOT) + (order.equals(ByteOrder.BIG_ENDIAN) ? "be" : "");
  }
}
