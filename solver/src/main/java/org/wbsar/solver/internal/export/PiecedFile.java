package org.wbsar.solver.internal.export;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32;

/**
 * A plain or gzipped file whose pieces any thread may prepare. The gzip (RFC 1952) has one member,
 * since some viewers read no more.
 */
final class PiecedFile implements Closeable {
  private static final byte[] GZIP_HEADER = {0x1f, (byte) 0x8b, 8, 0, 0, 0, 0, 0, 4, (byte) 0xff};

  @SuppressWarnings("ArrayRecordComponent") // Pieces are never compared.
  record Piece(byte[] plain, byte[] stored) {}

  private final OutputStream out;
  private final boolean gzipped;
  private final CRC32 checksum = new CRC32();
  private long length;

  PiecedFile(Path file, boolean gzipped) throws IOException {
    out = new BufferedOutputStream(Files.newOutputStream(file));
    this.gzipped = gzipped;
    if (gzipped) {
      out.write(GZIP_HEADER);
    }
  }

  Piece prepare(byte[] bytes, Deflation deflation) {
    return new Piece(bytes, gzipped ? deflation.piece(bytes) : bytes);
  }

  void write(Piece piece) throws IOException {
    checksum.update(piece.plain());
    length += piece.plain().length;
    out.write(piece.stored());
  }

  @Override
  public void close() throws IOException {
    try (out) {
      if (gzipped) {
        out.write(Deflation.end());
        ByteBuffer trailer = ByteBuffer.allocate(2 * Integer.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        out.write(trailer.putInt((int) checksum.getValue()).putInt((int) length).array());
      }
    }
  }
}
