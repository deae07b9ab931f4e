package org.wbsar.phantoms.internal.shape;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * A set of a grid's voxels, one bit each, so that a question about a whole body takes milliseconds.
 * Each row along x starts a new word. Only the {@code add} methods change a mask, and different
 * rows may be added to at the same time.
 */
public final class Mask {
  private final int[] size;
  private final int wordsPerRow;
  private final long[] words;

  /** A voxel of the set. */
  @FunctionalInterface
  public interface Visitor {
    void visit(int x, int y, int z);
  }

  /** A claim about a voxel. */
  @FunctionalInterface
  public interface Test {
    boolean holds(int x, int y, int z);
  }

  public Mask(int sizeX, int sizeY, int sizeZ) {
    size = new int[] {sizeX, sizeY, sizeZ};
    wordsPerRow = (sizeX + 63) / 64;
    words = new long[Math.toIntExact((long) wordsPerRow * sizeY * sizeZ)];
  }

  /** An empty set on the same grid. */
  public Mask none() {
    return new Mask(size[0], size[1], size[2]);
  }

  public int size(int axis) {
    return size[axis];
  }

  private int row(int y, int z) {
    return (z * size[1] + y) * wordsPerRow;
  }

  private boolean hasRow(int y, int z) {
    return y >= 0 && z >= 0 && y < size[1] && z < size[2];
  }

  /** False beyond the grid. */
  public boolean contains(int x, int y, int z) {
    return x >= 0 && x < size[0] && hasRow(y, z) && (words[row(y, z) + (x >> 6)] >>> x & 1) != 0;
  }

  /** The voxels from x to x + count − 1 as bits, the first one lowest. At most 32. */
  int bits(int x, int y, int z, int count) {
    if (!hasRow(y, z)) {
      return 0;
    }
    int word = x >> 6;
    long low = word >= 0 && word < wordsPerRow ? words[row(y, z) + word] >>> x : 0;
    long high = word >= -1 && word + 1 < wordsPerRow ? words[row(y, z) + word + 1] << ~x << 1 : 0;
    return (int) ((low | high) & (1L << count) - 1);
  }

  public void add(int x, int y, int z) {
    words[row(y, z) + (x >> 6)] |= 1L << x;
  }

  /** Adds the voxels of a row from {@code fromX} up to, but without, {@code toX}. */
  public void addRun(int fromX, int toX, int y, int z) {
    for (int x = fromX; x < toX; x = (x | 63) + 1) {
      words[row(y, z) + (x >> 6)] |= (toX > (x | 63) ? -1L : (1L << toX) - 1) & -1L << x;
    }
  }

  /** Adds the voxels of a row whose value, from this offset on, is not negative. */
  public void addRow(int y, int z, short[] values, int offset) {
    for (int word = 0; word < wordsPerRow; word++) {
      long bits = 0;
      for (int x = Math.min(size[0], 64 * word + 64) - 1; x >= 64 * word; x--) {
        bits = bits << 1 | ~values[offset + x] >>> 31;
      }
      words[row(y, z) + word] |= bits;
    }
  }

  /** The x of a row's first voxel, or the row's length if it has none. */
  public int first(int y, int z) {
    for (int word = 0; word < wordsPerRow; word++) {
      if (words[row(y, z) + word] != 0) {
        return 64 * word + Long.numberOfTrailingZeros(words[row(y, z) + word]);
      }
    }
    return size[0];
  }

  /** The x of a row's last voxel, or −1 if it has none. */
  public int last(int y, int z) {
    for (int word = wordsPerRow - 1; word >= 0; word--) {
      if (words[row(y, z) + word] != 0) {
        return 64 * word + 63 - Long.numberOfLeadingZeros(words[row(y, z) + word]);
      }
    }
    return -1;
  }

  public long count() {
    long count = 0;
    for (long word : words) {
      count += Long.bitCount(word);
    }
    return count;
  }

  public boolean isEmpty() {
    return Arrays.stream(words).allMatch(word -> word == 0);
  }

  /** For each axis, the number of voxels in each plane across it, within these heights. */
  public long[][] areas(int fromZ, int toZ) {
    long[][] areas = {new long[size[0]], new long[size[1]], new long[size[2]]};
    for (int z = fromZ; z < toZ; z++) {
      for (int y = 0; y < size[1]; y++) {
        int count = 0;
        for (int word = 0; word < wordsPerRow; word++) {
          long bits = words[row(y, z) + word];
          count += Long.bitCount(bits);
          // Along x only the ends of runs are noted, and summed up below.
          long before = word == 0 ? 0 : words[row(y, z) + word - 1] >>> 63;
          for (long ends = bits ^ (bits << 1 | before); ends != 0; ends &= ends - 1) {
            int x = 64 * word + Long.numberOfTrailingZeros(ends);
            if (x < size[0]) {
              areas[0][x] += (bits >>> x & 1) * 2 - 1;
            }
          }
        }
        areas[1][y] += count;
        areas[2][z] += count;
      }
    }
    for (int x = 1; x < size[0]; x++) {
      areas[0][x] += areas[0][x - 1];
    }
    return areas;
  }

  /** In the order of the grid, x fastest. */
  public void forEach(Visitor visitor) {
    for (int z = 0; z < size[2]; z++) {
      forEachInPlane(z, visitor);
    }
  }

  /** Several planes at once, each in one thread. */
  public void forEachInParallel(Visitor visitor) {
    IntStream.range(0, size[2]).parallel().forEach(z -> forEachInPlane(z, visitor));
  }

  public void forEachInPlane(int z, Visitor visitor) {
    for (int y = 0; y < size[1]; y++) {
      for (int word = 0; word < wordsPerRow; word++) {
        for (long bits = words[row(y, z) + word]; bits != 0; bits &= bits - 1) {
          visitor.visit(64 * word + Long.numberOfTrailingZeros(bits), y, z);
        }
      }
    }
  }

  /** The voxels of this set that pass a test, which runs in several threads. */
  public Mask where(Test test) {
    Mask passed = none();
    forEachInParallel(
        (x, y, z) -> {
          if (test.holds(x, y, z)) {
            passed.add(x, y, z);
          }
        });
    return passed;
  }

  public Mask and(Mask other) {
    Mask result = none();
    for (int i = 0; i < words.length; i++) {
      result.words[i] = words[i] & other.words[i];
    }
    return result;
  }

  public Mask or(Mask other) {
    Mask result = none();
    for (int i = 0; i < words.length; i++) {
      result.words[i] = words[i] | other.words[i];
    }
    return result;
  }

  public Mask without(Mask other) {
    Mask result = none();
    for (int i = 0; i < words.length; i++) {
      result.words[i] = words[i] & ~other.words[i];
    }
    return result;
  }

  public Mask complement() {
    Mask result = none();
    for (int i = 0; i < words.length; i++) {
      result.words[i] = ~words[i];
    }
    return result.trimmed();
  }

  /** Clears the bits beyond the end of each row. */
  private Mask trimmed() {
    for (int i = wordsPerRow - 1; i < words.length; i += wordsPerRow) {
      words[i] &= -1L >>> -size[0];
    }
    return this;
  }

  /** The voxels of the set that have a face on what is not in it. */
  public Mask boundary() {
    return and(complement().grownFromBeyond());
  }

  /** The set with every voxel that shares a face with it. */
  public Mask grown() {
    return grown(0);
  }

  /** As {@link #grown}, where all that lies beyond the grid belongs to the set. */
  public Mask grownFromBeyond() {
    return grown(-1L);
  }

  private Mask grown(long beyond) {
    Mask result = none();
    int plane = wordsPerRow * size[1];
    for (int z = 0; z < size[2]; z++) {
      for (int y = 0; y < size[1]; y++) {
        int start = row(y, z);
        int last = start + wordsPerRow - 1;
        for (int i = start; i <= last; i++) {
          result.words[i] =
              words[i]
                  | words[i] << 1
                  | words[i] >>> 1
                  | (i > start ? words[i - 1] : beyond) >>> 63
                  | (i < last ? words[i + 1] << 63 : (beyond & 1) << (size[0] - 1))
                  | (y > 0 ? words[i - wordsPerRow] : beyond)
                  | (y < size[1] - 1 ? words[i + wordsPerRow] : beyond)
                  | (z > 0 ? words[i - plane] : beyond)
                  | (z < size[2] - 1 ? words[i + plane] : beyond);
        }
      }
    }
    return result.trimmed();
  }

  /** For each axis, how many faces across it these voxels have on what is not in a solid. */
  long[] bareFaces(Mask solid) {
    long[] faces = new long[3];
    long[] in = solid.words;
    int plane = wordsPerRow * size[1];
    for (int i = 0; i < words.length; i++) {
      if (words[i] != 0) {
        int word = i % wordsPerRow;
        int y = i % plane / wordsPerRow;
        faces[0] += bare(i, in[i] << 1 | (word > 0 ? in[i - 1] >>> 63 : 0));
        faces[0] += bare(i, in[i] >>> 1 | (word < wordsPerRow - 1 ? in[i + 1] << 63 : 0));
        faces[1] += bare(i, y > 0 ? in[i - wordsPerRow] : 0);
        faces[1] += bare(i, y < size[1] - 1 ? in[i + wordsPerRow] : 0);
        faces[2] += bare(i, i >= plane ? in[i - plane] : 0);
        faces[2] += bare(i, i + plane < in.length ? in[i + plane] : 0);
      }
    }
    return faces;
  }

  private int bare(int word, long neighbours) {
    return Long.bitCount(words[word] & ~neighbours);
  }

  /** The voxels that have some of the set on both sides of them along every axis, or are in it. */
  public Mask enclosure() {
    Mask result = none();
    for (int z = 0; z < size[2]; z++) {
      for (int y = 0; y < size[1]; y++) {
        result.addRun(first(y, z), last(y, z) + 1, y, z);
      }
    }
    int plane = wordsPerRow * size[1];
    for (int z = 0; z < size[2]; z++) {
      keepShadow(result, row(0, z), wordsPerRow, size[1]);
      keepShadow(result, row(size[1] - 1, z), -wordsPerRow, size[1]);
    }
    keepShadow(result, 0, plane, size[2]);
    keepShadow(result, row(0, size[2] - 1), -plane, size[2]);
    return result;
  }

  /** Takes from the other set what is lit by rays that go through rows or planes in these steps. */
  private void keepShadow(Mask other, int start, int step, int steps) {
    long[] shadow = new long[Math.abs(step)];
    for (int n = 0; n < steps; n++) {
      for (int i = 0; i < shadow.length; i++) {
        shadow[i] |= words[start + n * step + i];
        other.words[start + n * step + i] &= shadow[i];
      }
    }
  }

  /** The voxels of this set that are joined within it, face to face, to one of the seeds. */
  public Mask reachedFrom(Mask seeds) {
    Mask reached = and(seeds);
    // Sweeps go up and down the grid in turn, through the planes beside those that have gained.
    var waiting = new BitSet();
    waiting.set(0, size[2]);
    for (int direction = 1; !waiting.isEmpty(); direction = -direction) {
      for (int z = direction > 0 ? 0 : size[2] - 1; z >= 0 && z < size[2]; z += direction) {
        if (waiting.get(z) && fillPlane(reached.words, z)) {
          waiting.set(Math.max(0, z - 1), Math.min(size[2], z + 2));
        }
        waiting.clear(z);
      }
    }
    return reached;
  }

  private boolean fillPlane(long[] reached, int z) {
    boolean found = spreadInPlane(reached, z, 1);
    for (int direction = -1; spreadInPlane(reached, z, direction); direction = -direction) {
      found = true;
    }
    return found;
  }

  private boolean spreadInPlane(long[] reached, int z, int direction) {
    boolean found = false;
    for (int y = direction > 0 ? 0 : size[1] - 1; y >= 0 && y < size[1]; y += direction) {
      int start = row(y, z);
      int beside = hasRow(y - direction, z) ? row(y - direction, z) : start;
      int behind = hasRow(y, z - direction) ? row(y, z - direction) : start;
      long carry = 0;
      for (int n = 0; n < wordsPerRow; n++) {
        int word = direction > 0 ? n : wordsPerRow - 1 - n;
        long open = words[start + word];
        long bits = reached[start + word];
        if (bits != open) {
          long seeds = (bits | carry | reached[beside + word] | reached[behind + word]) & open;
          long spread =
              direction > 0
                  ? spreadUp(seeds, open)
                  : Long.reverse(spreadUp(Long.reverse(seeds), Long.reverse(open)));
          found |= spread != bits;
          bits = spread;
          reached[start + word] = bits;
        }
        carry = direction > 0 ? bits >>> 63 : bits << 63;
      }
    }
    return found;
  }

  /** Adding a seed to its run of open bits carries through to the run's end. */
  private static long spreadUp(long seeds, long open) {
    return (((open + seeds) ^ open) & open) | seeds;
  }
}
