package org.wbsar.solver.internal.export;

import java.io.ByteArrayOutputStream;
import java.util.zip.Deflater;

/**
 * How hard to try on some bytes. Searching noise for repeats is slow and finds none, and most of a
 * field's bits are noise.
 */
enum Deflation {
  NOISE(Deflater.NO_COMPRESSION, Deflater.DEFAULT_STRATEGY),
  UNEVEN_BYTES(Deflater.BEST_SPEED, Deflater.HUFFMAN_ONLY),
  REPEATS(Deflater.BEST_SPEED, Deflater.DEFAULT_STRATEGY);

  private final int level;
  private final int strategy;

  Deflation(int level, int strategy) {
    this.level = level;
    this.strategy = strategy;
  }

  /**
   * Blocks of a deflate stream (RFC 1951) that end on a whole byte, so that threads can make pieces
   * of one stream apart. The stream needs an {@link #end}.
   */
  byte[] piece(byte[] bytes) {
    var deflater = new Deflater(level, true);
    try {
      var piece = new ByteArrayOutputStream(bytes.length / 2);
      byte[] buffer = new byte[1 << 16];
      deflater.setStrategy(strategy);
      piece.write(buffer, 0, deflater.deflate(buffer)); // Only this call applies the strategy.
      deflater.setInput(bytes);
      int count;
      do {
        count = deflater.deflate(buffer, 0, buffer.length, Deflater.SYNC_FLUSH);
        piece.write(buffer, 0, count);
      } while (count == buffer.length || !deflater.needsInput());
      return piece.toByteArray();
    } finally {
      deflater.end();
    }
  }

  /** An empty last block. */
  static byte[] end() {
    return new byte[] {3, 0};
  }
}
