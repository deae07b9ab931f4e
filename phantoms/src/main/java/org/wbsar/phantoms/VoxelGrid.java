package org.wbsar.phantoms;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.wbsar.phantoms.internal.shape.Mask;

/**
 * A material index for each voxel, x fastest, with the set of those that are not air. That set is
 * fixed. The materials can be changed until a {@link Phantom} is made of the grid.
 */
final class VoxelGrid implements Phantom.Voxels {
  /** The steps to the voxels that share a face with one. */
  static final int[][] NEIGHBOURS = {
    {-1, 0, 0}, {1, 0, 0}, {0, -1, 0}, {0, 1, 0}, {0, 0, -1}, {0, 0, 1}
  };

  private final int sizeX;
  private final int sizeY;
  private final int sizeZ;
  private final short[] voxels;
  private final Mask tissue;

  /** Every voxel is yet to be set, the air too. */
  VoxelGrid(Mask tissue) {
    sizeX = tissue.size(0);
    sizeY = tissue.size(1);
    sizeZ = tissue.size(2);
    voxels = new short[Math.toIntExact((long) sizeX * sizeY * sizeZ)];
    this.tissue = tissue;
  }

  /** Copies a box of a source, in one thread. */
  static VoxelGrid of(Bounds box, Phantom.Voxels source) {
    var tissue = new Mask(box.size(0), box.size(1), box.size(2));
    var grid = new VoxelGrid(tissue);
    for (int z = 0; z < grid.sizeZ; z++) {
      for (int y = 0; y < grid.sizeY; y++) {
        int start = grid.index(0, y, z);
        for (int x = 0; x < grid.sizeX; x++) {
          grid.voxels[start + x] =
              (short) source.materialAt(box.low(0) + x, box.low(1) + y, box.low(2) + z);
        }
        tissue.addRow(y, z, grid.voxels, start);
      }
    }
    return grid;
  }

  /** Copies, in several threads, a source whose tissue is known to lie in this set. */
  static VoxelGrid of(Mask tissue, Phantom.Voxels source) {
    var grid = new VoxelGrid(tissue);
    Arrays.fill(grid.voxels, (short) Phantom.AIR);
    tissue.forEachInParallel((x, y, z) -> grid.set(x, y, z, source.materialAt(x, y, z)));
    return grid;
  }

  /** Without the air around the tissue, of which there must be some. */
  VoxelGrid cropped() {
    Bounds box = Bounds.of(size(), this);
    return box.size().equals(size()) ? this : of(box, this);
  }

  GridSize size() {
    return new GridSize(sizeX, sizeY, sizeZ);
  }

  Mask tissue() {
    return tissue;
  }

  /** The voxels among these whose material passes a test. */
  Mask where(Mask among, IntPredicate material) {
    return tissue.and(among).where((x, y, z) -> material.test(voxels[index(x, y, z)]));
  }

  /** The voxels of the materials that are chosen, by their index. */
  Mask voxelsOf(boolean[] chosen) {
    Mask found = tissue.none();
    IntStream.range(0, sizeZ).parallel().forEach(z -> addPlane(chosen, z, found));
    return found;
  }

  private void addPlane(boolean[] chosen, int z, Mask found) {
    for (int y = 0; y < sizeY; y++) {
      int start = index(0, y, z);
      int last = tissue.last(y, z);
      for (int x = tissue.first(y, z); x <= last; x++) {
        if (voxels[start + x] != Phantom.AIR && chosen[voxels[start + x]]) {
          found.add(x, y, z);
        }
      }
    }
  }

  private int index(int x, int y, int z) {
    return (z * sizeY + y) * sizeX + x;
  }

  /** Air beyond the grid. */
  @Override
  public int materialAt(int x, int y, int z) {
    if (x < 0 || y < 0 || z < 0 || x >= sizeX || y >= sizeY || z >= sizeZ) {
      return Phantom.AIR;
    }
    return voxels[index(x, y, z)];
  }

  /** Changes a voxel of tissue to another material. */
  void set(int x, int y, int z, int material) {
    voxels[index(x, y, z)] = (short) material;
  }

  void setRun(int fromX, int toX, int y, int z, int material) {
    Arrays.fill(voxels, index(fromX, y, z), index(toX, y, z), (short) material);
  }

  void copyRow(int y, int z, short[] target, int offset) {
    System.arraycopy(voxels, index(0, y, z), target, offset, sizeX);
  }

  /** The number of voxels of each of so many materials. */
  long[] counts(int materials) {
    return IntStream.range(0, sizeZ)
        .parallel()
        .collect(
            () -> new long[materials],
            this::countPlane,
            (sum, more) -> Arrays.setAll(sum, material -> sum[material] + more[material]));
  }

  private void countPlane(long[] counts, int z) {
    for (int y = 0; y < sizeY; y++) {
      int last = index(tissue.last(y, z), y, z);
      for (int i = index(tissue.first(y, z), y, z); i <= last; i++) {
        if (voxels[i] != Phantom.AIR) {
          counts[voxels[i]]++;
        }
      }
    }
  }
}
