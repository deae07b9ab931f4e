package org.wbsar.kernels.internal.scheme;

import java.util.stream.IntStream;

/**
 * The body as runs of voxels of one material along x, over which an engine sums E².
 *
 * <p>An edge's σ is the mean of its four voxels', so the loss Σ σE²Δ³ over edges equals the sum
 * over voxels of σ/4 times E² on their twelve edges. That splits it exactly among the materials.
 */
public final class VoxelRuns {
  /** Keeps a sum in single precision short, and the work-items alike. */
  private static final int LONGEST = 64;

  private final Grid grid;
  private final Medium medium;
  private final int[] cellsAndLengths;
  private final int[] materials;

  public VoxelRuns(Grid grid, Medium medium) {
    this.grid = grid;
    this.medium = medium;
    IntStream.Builder runs = IntStream.builder();
    IntStream.Builder owners = IntStream.builder();
    for (int z = 0; z < grid.nz(); z++) {
      int[] plane = medium.plane(grid, z);
      int start = 0;
      for (int end = 1; end < plane.length; end++) {
        if (plane[end] != plane[start] || end - start == LONGEST) {
          if (plane[start] != Medium.EMPTY) {
            runs.add(grid.cell(0, 0, z) + start).add(end - start);
            owners.add(plane[start]);
          }
          start = end;
        }
      }
    }
    cellsAndLengths = runs.build().toArray();
    materials = owners.build().toArray();
  }

  public int count() {
    return materials.length;
  }

  /** Each run's first cell and its length. */
  public int[] cellsAndLengths() {
    return cellsAndLengths;
  }

  /** Each material's loss at this instant, from each run's sum of E², finished in double. */
  public double[] lossW(float[] sums) {
    double[] loss = new double[medium.materials().size()];
    for (int run = 0; run < materials.length; run++) {
      loss[materials[run]] += sums[run];
    }
    // The update takes the current from the mean of E over a step, which is this much of E.
    double meanOverStep = Math.cos(grid.radiansPerStep() / 2);
    for (int material = 0; material < loss.length; material++) {
      loss[material] *=
          meanOverStep
              * medium.materials().get(material).conductivitySPerM()
              / 4
              * Math.pow(grid.cellM(), 3);
    }
    return loss;
  }
}
