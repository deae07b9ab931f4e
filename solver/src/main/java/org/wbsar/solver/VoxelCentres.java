package org.wbsar.solver;

import java.util.List;
import org.wbsar.kernels.internal.scheme.Component;
import org.wbsar.kernels.internal.scheme.Engine;
import org.wbsar.kernels.internal.scheme.Grid;
import org.wbsar.kernels.internal.scheme.Medium;
import org.wbsar.kernels.internal.scheme.Patch;

/** E at the centres of the voxels: each component is the mean of the four edges that carry it. */
final class VoxelCentres {
  private VoxelCentres() {}

  /** The squared amplitude times {@code scale}: E² now, plus E² a quarter period later. */
  static float[] peakSquared(Engine engine, BodyGrid body, double scale) {
    Medium medium = body.medium();
    float[] sum = new float[medium.sizeX() * medium.sizeY() * medium.sizeZ()];
    addSquares(engine, body, (float) scale, sum);
    engine.advance(body.grid().stepsPerPeriod() / 4);
    addSquares(engine, body, (float) scale, sum);
    return sum;
  }

  private static void addSquares(Engine engine, BodyGrid body, float scale, float[] sum) {
    Grid grid = body.grid();
    Medium medium = body.medium();
    int nx = grid.nx();
    int plane = nx * grid.ny();
    int voxel = 0;
    float[] below = read(engine, grid, medium.offset(grid, 2));
    for (int z = 0; z < medium.sizeZ(); z++) {
      float[] above = read(engine, grid, medium.offset(grid, 2) + z + 1);
      for (int y = 0; y < medium.sizeY(); y++) {
        int row = (medium.offset(grid, 1) + y) * nx + medium.offset(grid, 0);
        for (int i = row; i < row + medium.sizeX(); i++) {
          int j = plane + i;
          int k = plane + j;
          float ex = (below[i] + below[i + nx] + above[i] + above[i + nx]) / 4;
          float ey = (below[j] + below[j + 1] + above[j] + above[j + 1]) / 4;
          float ez = (below[k] + below[k + 1] + below[k + nx] + below[k + nx + 1]) / 4;
          sum[voxel++] += scale * (ex * ex + ey * ey + ez * ez);
        }
      }
      below = above;
    }
  }

  private static float[] read(Engine engine, Grid grid, int z) {
    return engine.read(
        List.of(
            Patch.plane(grid, Component.EX, z),
            Patch.plane(grid, Component.EY, z),
            Patch.plane(grid, Component.EZ, z)));
  }
}
