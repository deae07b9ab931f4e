package org.wbsar.phantoms.internal.formats;

import org.wbsar.inputs.InputException;
import org.wbsar.inputs.Text;
import org.wbsar.phantoms.GridSize;

/** The most that a file may claim. Each is checked before the memory is taken. */
public final class SizeLimits {
  public static final int VOXELS_PER_AXIS = 16_384;
  public static final long VOXELS = 2_000_000_000L;
  public static final long PIXELS_PER_SLICE = 1L << 26;
  public static final int LABELS = 4096;
  public static final int HEADER_BYTES = 16 << 20;
  public static final int FILES = 100_000;
  public static final long UNPACKED_BYTES = 16L << 30;
  public static final int TRIANGLES = 20_000_000;

  /** Of a mesh by the rows of its grid. An adult at 0.5 mm has under a tenth of these. */
  public static final int MESH_CROSSINGS = 100_000_000;

  static final String ADVICE =
      "Use a coarser one, or give Java more memory (WBSAR_JAVA_OPTS=-Xmx16g).";
  private static final long HEAP_BYTES = Runtime.getRuntime().maxMemory();

  private SizeLimits() {}

  /**
   * Refuses a grid that is beyond the limits or the heap.
   *
   * @param subject begins the message, such as "Its grid"
   */
  public static GridSize grid(String subject, long first, long second, long third, int bytesEach) {
    String claim = Text.format("%s of %d × %d × %d voxels", subject, first, second, third);
    if (first < 1 || second < 1 || third < 1) {
      throw new InputException(claim + " is impossible.");
    }
    if (Math.max(first, Math.max(second, third)) > VOXELS_PER_AXIS
        || first * second * third > VOXELS) {
      throw new InputException(
          Text.format(
              "%s is beyond the limit of %,d along an axis and %,d in all. Use a coarser one.",
              claim, VOXELS_PER_AXIS, VOXELS));
    }
    // The search for the surface keeps two positions for every line of voxels.
    long lines = first * second + second * third + third * first;
    memory(claim, first * second * third * bytesEach + 8 * lines);
    return new GridSize((int) first, (int) second, (int) third);
  }

  /** The next length of a growing array, if the heap has room for it. */
  public static int grown(String claim, int length, int bytesEach) {
    if (length > Integer.MAX_VALUE / 4) {
      throw new InputException(claim + " is too intricate. Use a coarser grid.");
    }
    memory(claim, 3L * length * bytesEach);
    return Math.max(64, 2 * length);
  }

  public static void memory(String claim, long bytes) {
    if (bytes > 0.7 * HEAP_BYTES) {
      throw new InputException(
          Text.format(
              "%s needs %.2f GB, too much for Java's heap of %.2f GB. %s",
              claim, bytes / 1e9, HEAP_BYTES / 1e9, ADVICE));
    }
  }
}
