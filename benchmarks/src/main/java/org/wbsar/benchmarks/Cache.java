package org.wbsar.benchmarks;

import java.util.Arrays;

/**
 * A write-back cache that drops what was used longest ago, and counts the bytes to and from memory.
 */
final class Cache {
  private static final int ABSENT = -1;

  private final long capacityBytes;
  private final int[] sizes;
  private final boolean[] changed;

  /** A ring of the items held. It passes through the place after the last item. */
  private final int[] older;

  private final int[] newer;
  private final int ends;
  private long heldBytes;
  private long movedBytes;

  /** Items are numbered, and have these sizes in bytes. */
  Cache(long capacityBytes, int[] sizes) {
    this.capacityBytes = capacityBytes;
    this.sizes = sizes;
    ends = sizes.length;
    changed = new boolean[ends];
    older = new int[ends + 1];
    newer = new int[ends + 1];
    Arrays.fill(older, ABSENT);
    older[ends] = ends;
    newer[ends] = ends;
  }

  void read(int item) {
    movedBytes += older[item] == ABSENT ? sizes[item] : 0;
    use(item);
  }

  /** All of the item is overwritten, so none of it is fetched. */
  void write(int item) {
    changed[item] = true;
    use(item);
  }

  /** Writes back what is left, and returns all the bytes moved. */
  long flush() {
    while (newer[ends] != ends) {
      dropOldest();
    }
    return movedBytes;
  }

  private void use(int item) {
    if (older[item] != ABSENT) {
      unlink(item);
    }
    older[item] = older[ends];
    newer[item] = ends;
    newer[older[ends]] = item;
    older[ends] = item;
    heldBytes += sizes[item];
    while (heldBytes > capacityBytes) {
      dropOldest();
    }
  }

  private void dropOldest() {
    int item = newer[ends];
    unlink(item);
    movedBytes += changed[item] ? sizes[item] : 0;
    changed[item] = false;
  }

  private void unlink(int item) {
    newer[older[item]] = newer[item];
    older[newer[item]] = older[item];
    older[item] = ABSENT;
    heldBytes -= sizes[item];
  }
}
