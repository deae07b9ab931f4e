package org.wbsar.phantoms;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;

/** The hash by which a stored sweep knows its body. What goes into it must never change. */
final class Fingerprint {
  private final MessageDigest digest;
  private final ByteBuffer bytes = ByteBuffer.allocate(1 << 16);

  private Fingerprint() {
    try {
      digest = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java runtime has SHA-256", e);
    }
  }

  static String of(Phantom body) {
    var hash = new Fingerprint();
    hash.bytes.putInt(body.sizeX()).putInt(body.sizeY()).putInt(body.sizeZ());
    hash.bytes.putLong(Math.round(body.voxelSizeM() * 1e9));
    hash.addRuns(body);
    for (Material material : body.materials()) {
      if (material.tissue() instanceof Mixture mixture) {
        hash.add(material.label(), (int) Math.round(mixture.share() * 1e9));
        hash.add(mixture.outer().label(), mixture.below().label());
      }
    }
    hash.digest.update(hash.bytes.flip());
    return HexFormat.of().formatHex(hash.digest.digest());
  }

  /** The label and length of each run of one material. A run goes on from row to row. */
  private void addRuns(Phantom body) {
    short[] row = new short[body.sizeX()];
    int current = body.materialAt(0, 0, 0);
    int length = 0;
    for (int z = 0; z < body.sizeZ(); z++) {
      for (int y = 0; y < body.sizeY(); y++) {
        body.copyRow(y, z, row, 0);
        for (int from = 0; from < row.length; ) {
          int same = Arrays.mismatch(row, from, row.length - 1, row, from + 1, row.length);
          int to = same < 0 ? row.length : from + same + 1;
          if (row[from] != current) {
            add(label(body, current), length);
            current = row[from];
            length = 0;
          }
          length += to - from;
          from = to;
        }
      }
    }
    add(label(body, current), length);
  }

  private static int label(Phantom body, int material) {
    return material == Phantom.AIR ? Integer.MIN_VALUE : body.materials().get(material).label();
  }

  private void add(int first, int second) {
    if (bytes.remaining() < 2 * Integer.BYTES) {
      digest.update(bytes.flip());
      bytes.clear();
    }
    bytes.putInt(first).putInt(second);
  }
}
