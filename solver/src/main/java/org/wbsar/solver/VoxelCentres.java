package org.wbsar.solver;

import java.util.stream.IntStream;
import org.wbsar.kernels.internal.scheme.Component;
import org.wbsar.kernels.internal.scheme.Engine;
import org.wbsar.kernels.internal.scheme.Grid;
import org.wbsar.kernels.internal.scheme.Medium;
import org.wbsar.kernels.internal.scheme.VoxelPlane;

/**
 * E at the centres of the voxels. Each component is the mean of the four edges that carry it,
 * weighted by the voxel's shares of them: an edge that lies in another material has that one's
 * field.
 */
final class VoxelCentres {
  private static final int PLANES_AT_ONCE = 16;

  private final BodyGrid body;
  private final Grid grid;
  private final Medium medium;

  /** By material index plus one, what a centre's E² is multiplied by. */
  private final float[] gains;

  /** The place of each of a voxel's edges from its cell. */
  private final int[] offsets;

  private final float[][] e;

  VoxelCentres(BodyGrid body, double scale) {
    this.body = body;
    grid = body.grid();
    medium = body.medium();
    gains = new float[body.tissues().size() + 1];
    gains[0] = (float) scale;
    for (int m = 1; m < gains.length; m++) {
      gains[m] = (float) (scale * body.tissues().get(m - 1).centreGain(body.setup().scheme()));
    }
    offsets = VoxelPlane.EDGES.stream().mapToInt(at -> grid.cell(at.x(), at.y(), at.z())).toArray();
    e = new float[3][(Math.min(PLANES_AT_ONCE, medium.sizeZ()) + 1) * grid.plane()];
  }

  /** Adds the squared amplitude times the scale: E² now, plus E² a quarter period later. */
  void addPeakSquared(Engine engine, float[] sum) {
    addSquares(engine, sum);
    engine.advance(grid.stepsPerPeriod() / 4);
    addSquares(engine, sum);
  }

  private void addSquares(Engine engine, float[] sum) {
    int planes = e[0].length / grid.plane() - 1;
    for (int done = 0; done < medium.sizeZ(); done += planes) {
      int first = Math.min(done, medium.sizeZ() - planes);
      for (int axis = 0; axis < 3; axis++) {
        engine.readPlanes(Component.electric(axis), medium.offset(grid, 2) + first, e[axis]);
      }
      IntStream.range(done, first + planes)
          .parallel()
          .forEach(z -> addPlane(z, (z - first) * grid.plane(), sum));
    }
  }

  private void addPlane(int z, int start, float[] sum) {
    var plane = new VoxelPlane(grid, medium, medium.offset(grid, 2) + z);
    for (int y = 0; y < medium.sizeY(); y++) {
      int row = grid.cell(medium.offset(grid, 0), medium.offset(grid, 1) + y, 0);
      int first = body.phantomIndex(0, y, z);
      int stride = body.phantomIndex(1, y, z) - first;
      for (int x = 0; x < medium.sizeX(); x++) {
        int cell = row + x;
        int material = plane.materialAt(cell);
        int shares = material == Medium.EMPTY ? VoxelPlane.EVEN : plane.shares(cell);
        float square =
            shares == VoxelPlane.EVEN
                ? ofMeans(start + cell)
                : ofWeightedMeans(start + cell, shares, plane.touchesFreeSpace(cell));
        sum[first + x * stride] += gains[material + 1] * square;
      }
    }
  }

  private float ofMeans(int i) {
    int nx = grid.nx();
    int up = i + offsets[2];
    float x = e[0][i] + e[0][i + nx] + e[0][up] + e[0][up + nx];
    float y = e[1][i] + e[1][i + 1] + e[1][up] + e[1][up + 1];
    float z = e[2][i] + e[2][i + 1] + e[2][i + nx] + e[2][i + nx + 1];
    return (x * x + y * y + z * z) / 16;
  }

  private float ofWeightedMeans(int i, int shares, boolean atSurface) {
    float square = 0;
    for (int axis = 0; axis < 3; axis++) {
      float plain = 0;
      float weighted = 0;
      int quarters = 0;
      for (int edge = 4 * axis; edge < 4 * axis + 4; edge++) {
        plain += e[axis][i + offsets[edge]] / 4;
        weighted += e[axis][i + offsets[edge]] * VoxelPlane.quarters(shares, edge);
        quarters += VoxelPlane.quarters(shares, edge);
      }
      // With no share, the field of the tissue around will do, but not the far stronger one of air.
      float mean = quarters > 0 ? weighted / quarters : atSurface ? 0 : plain;
      square += mean * mean;
    }
    return square;
  }
}
