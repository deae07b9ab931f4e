package org.wbsar.phantoms.internal.formats.regions;

import java.util.Arrays;
import org.wbsar.phantoms.internal.formats.SizeLimits;

/** The voxels of one organ, as runs along the fastest axis in the order of a file. */
public final class Region {
  private static final int NUMBERS_PER_RUN = 4;

  private final int label;
  private final String name;
  private final int[] shift = new int[3];
  private int[] runs = new int[0];
  private int count;
  private long voxels;

  public Region(int label, String name) {
    this.label = label;
    this.name = name;
  }

  /** Adds the voxels from one index up to, but without, another in row j of plane k. */
  public void add(int k, int j, int from, int to) {
    if (from >= to) {
      return;
    }
    int at = count * NUMBERS_PER_RUN;
    if (at == runs.length) {
      runs = Arrays.copyOf(runs, SizeLimits.grown("The outline of " + name, at, Integer.BYTES));
    }
    runs[at] = k;
    runs[at + 1] = j;
    runs[at + 2] = from;
    runs[at + 3] = to;
    count++;
    voxels += to - from;
  }

  /** Moves all runs by so many voxels along an axis of the file. */
  void shift(int axis, int by) {
    shift[axis] += by;
  }

  int label() {
    return label;
  }

  public String name() {
    return name;
  }

  public long voxels() {
    return voxels;
  }

  int runs() {
    return count;
  }

  int plane(int run) {
    return runs[run * NUMBERS_PER_RUN] + shift[2];
  }

  int row(int run) {
    return runs[run * NUMBERS_PER_RUN + 1] + shift[1];
  }

  int from(int run) {
    return runs[run * NUMBERS_PER_RUN + 2] + shift[0];
  }

  int to(int run) {
    return runs[run * NUMBERS_PER_RUN + 3] + shift[0];
  }
}
