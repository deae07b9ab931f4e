package org.wbsar.kernels.internal.scheme;

import java.util.List;

/** One plane of a grid's voxels between its two neighbours, to tell each voxel about its edges. */
public final class VoxelPlane {
  /** An edge of a voxel: the component on it, and the steps from the voxel's cell to its cell. */
  public record Edge(int axis, int x, int y, int z) {}

  /** In the order of probes.cl: four along x, four along y and four along z. */
  public static final List<Edge> EDGES =
      List.of(
          new Edge(0, 0, 0, 0),
          new Edge(0, 0, 1, 0),
          new Edge(0, 0, 0, 1),
          new Edge(0, 0, 1, 1),
          new Edge(1, 0, 0, 0),
          new Edge(1, 0, 0, 1),
          new Edge(1, 1, 0, 0),
          new Edge(1, 1, 0, 1),
          new Edge(2, 0, 0, 0),
          new Edge(2, 0, 1, 0),
          new Edge(2, 1, 0, 0),
          new Edge(2, 1, 1, 0));

  /** The {@link #shares} of a voxel that has one quarter of each edge. */
  public static final int EVEN = 0x555555;

  private final EdgeRule rule;
  private final int nx;
  private final int[] kinds;
  private final int[] here;
  private final int[] below;
  private final int[] above;

  public VoxelPlane(Grid grid, Medium medium, int z) {
    rule = medium.rule();
    nx = grid.nx();
    kinds = medium.kinds();
    here = medium.plane(grid, z);
    // The mean asks nothing of a voxel's neighbours.
    below = rule == EdgeRule.MEAN ? here : medium.plane(grid, z - 1);
    above = rule == EdgeRule.MEAN ? here : medium.plane(grid, z + 1);
  }

  /** Cells are numbered within the plane, x fastest. */
  public int materialAt(int cell) {
    return here[cell];
  }

  /** The quarters that a voxel of the body has of each of its {@link #EDGES}, in two bits each. */
  public int shares(int cell) {
    if (rule == EdgeRule.MEAN) {
      return EVEN;
    }
    return share(cell, -nx, below, 0)
        | share(cell, nx, below, 0) << 2
        | share(cell, -nx, above, 0) << 4
        | share(cell, nx, above, 0) << 6
        | share(cell, -1, below, 0) << 8
        | share(cell, -1, above, 0) << 10
        | share(cell, 1, below, 0) << 12
        | share(cell, 1, above, 0) << 14
        | share(cell, -1, here, -nx) << 16
        | share(cell, -1, here, nx) << 18
        | share(cell, 1, here, -nx) << 20
        | share(cell, 1, here, nx) << 22;
  }

  /** Whether free space lies against a face of a voxel. */
  public boolean touchesFreeSpace(int cell) {
    return (here[cell - 1]
            | here[cell + 1]
            | here[cell - nx]
            | here[cell + nx]
            | below[cell]
            | above[cell])
        < 0;
  }

  public static int quarters(int shares, int edge) {
    return (shares >> (2 * edge)) & 3;
  }

  /**
   * One neighbour is {@code step} away in this plane, and one {@code otherStep} in {@code other}.
   */
  private int share(int cell, int step, int[] other, int otherStep) {
    return rule.quarters(
        kinds[here[cell] + 1],
        kinds[here[cell + step] + 1],
        kinds[other[cell + otherStep] + 1],
        kinds[other[cell + step + otherStep] + 1]);
  }
}
