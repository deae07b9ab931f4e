package org.wbsar.kernels.internal.scheme;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What fills a grid: a block of voxels in its middle, with free space around. */
public record Medium(
    int sizeX, int sizeY, int sizeZ, Voxels voxels, List<Matter> materials, EdgeRule rule) {
  /** Free space, as a voxel's material. */
  public static final int EMPTY = -1;

  /** The block's content: an index into the materials, or {@link #EMPTY}. */
  @FunctionalInterface
  public interface Voxels {
    int materialAt(int x, int y, int z);

    /**
     * Writes one plane of the block, with its first voxel at {@code start} and rows this far apart.
     */
    default void copyPlane(Medium block, int z, int[] target, int start, int rowStep) {
      for (int y = 0; y < block.sizeY; y++) {
        for (int x = 0; x < block.sizeX; x++) {
          target[start + y * rowStep + x] = materialAt(x, y, z);
        }
      }
    }
  }

  /** One material at the grid's frequency. */
  public record Matter(
      double relativePermittivity, double conductivitySPerM, double relativePermeability) {
    public Matter(double relativePermittivity, double conductivitySPerM) {
      this(relativePermittivity, conductivitySPerM, 1);
    }

    /** σ/ωε₀. */
    public double imaginaryPermittivity(double frequencyHz) {
      return conductivitySPerM
          * Grid.LIGHT_SPEED_M_S
          * Grid.IMPEDANCE_OHM
          / (2 * Math.PI * frequencyHz);
    }
  }

  public Medium {
    materials = List.copyOf(materials);
  }

  public Medium(int sizeX, int sizeY, int sizeZ, Voxels voxels, List<Matter> materials) {
    this(sizeX, sizeY, sizeZ, voxels, materials, EdgeRule.MEAN);
  }

  public static Medium freeSpace() {
    return new Medium(0, 0, 0, (x, y, z) -> EMPTY, List.of());
  }

  /** The grid cell that holds the block's first voxel, along an axis. */
  public int offset(Grid grid, int axis) {
    if (axis == 2 && grid.isGrounded()) {
      return Grid.GROUND + grid.groundGap();
    }
    int size = axis == 0 ? sizeX : axis == 1 ? sizeY : sizeZ;
    return (grid.size(axis) - size) / 2;
  }

  /** The middle of the block, or on a ground the point of it below that. */
  public Direction centre(Grid grid) {
    return new Direction(
        offset(grid, 0) + sizeX / 2.0,
        offset(grid, 1) + sizeY / 2.0,
        grid.isGrounded() ? Grid.GROUND : offset(grid, 2) + sizeZ / 2.0);
  }

  /** The materials by their index plus one. */
  List<Matter> withFreeSpaceFirst() {
    return Stream.concat(Stream.of(new Matter(1, 0)), materials.stream()).toList();
  }

  /** By material index plus one, a number that is the same for materials of equal matter. */
  int[] kinds() {
    Map<Matter, Integer> numbers = new HashMap<>();
    return withFreeSpaceFirst().stream()
        .mapToInt(matter -> numbers.merge(matter, numbers.size(), (earlier, next) -> earlier))
        .toArray();
  }

  /** The material of each cell in one plane of the grid, x fastest. */
  int[] plane(Grid grid, int z) {
    int[] plane = new int[grid.nx() * grid.ny()];
    Arrays.fill(plane, EMPTY);
    int voxelZ = z - offset(grid, 2);
    if (voxelZ >= 0 && voxelZ < sizeZ) {
      voxels.copyPlane(
          this, voxelZ, plane, grid.cell(offset(grid, 0), offset(grid, 1), 0), grid.nx());
    }
    return plane;
  }
}
