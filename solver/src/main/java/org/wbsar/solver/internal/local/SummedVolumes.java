package org.wbsar.solver.internal.local;

import java.util.ArrayDeque;
import java.util.Deque;
import org.wbsar.phantoms.Phantom;

/**
 * Summed-volume tables: the mass, the absorbed power and the tissue's volume in any box, in
 * constant time. Lengths are in voxels. Each is constant within a voxel, so interpolating is exact.
 *
 * <p>Whole tables would take 24 bytes for each voxel. So a plane is made from its neighbour when it
 * is first read, and a reader that moves up the body says which planes it has left behind.
 */
final class SummedVolumes {
  static final int MASS = 0;
  static final int POWER = 1;
  static final int TISSUE = 2;

  /** The three sums of a node lie side by side. */
  private static final int NODE = 3;

  private final Phantom body;
  private final VoxelValues sarWKg;
  private final double[] voxelMassKg;
  private final int sizeX;
  private final int sizeY;
  private final int sizeZ;
  private final int row;

  /** For each node, the sums over all voxels below it along x, y and z. */
  private final double[][] planes;

  /** Only the planes from one to the other hold. Moving either publishes a plane to all threads. */
  private volatile int lowest;

  private volatile int highest;

  private final Deque<double[]> spare = new ArrayDeque<>();
  private int readerAt;

  /** The most planes that the reader has looked back so far. */
  private int lookBack;

  SummedVolumes(Phantom body, VoxelValues sarWKg) {
    this.body = body;
    this.sarWKg = sarWKg;
    double volumeM3 = Math.pow(body.voxelSizeM(), 3);
    voxelMassKg = body.materials().stream().mapToDouble(m -> m.densityKgM3() * volumeM3).toArray();
    sizeX = body.sizeX();
    sizeY = body.sizeY();
    sizeZ = body.sizeZ();
    row = NODE * (sizeX + 1);
    planes = new double[sizeZ + 1][];
    planes[0] = new double[row * (sizeY + 1)];
  }

  Phantom body() {
    return body;
  }

  double massKgAt(int x, int y, int z) {
    int material = body.materialAt(x, y, z);
    return material == Phantom.AIR ? 0 : voxelMassKg[material];
  }

  /** Recycles the planes well below z. No thread may be reading meanwhile. */
  synchronized void moveUpTo(int z) {
    readerAt = z;
    for (int k = lowest; k < Math.min(highest, z - lookBack); k++) {
      spare.push(planes[k]);
      lowest = k + 1;
    }
  }

  private double[] plane(int z) {
    if (z < lowest || z > highest) {
      extendTo(z);
    }
    return planes[z];
  }

  private synchronized void extendTo(int z) {
    lookBack = Math.max(lookBack, readerAt - z);
    for (int k = highest; k < z; k++) {
      planes[k + 1] = withSlice(planes[k], k, 1);
      highest = k + 1;
    }
    for (int k = lowest; k > z; k--) {
      planes[k - 1] = withSlice(planes[k], k - 1, -1);
      lowest = k - 1;
    }
  }

  /** A plane's sums with those of one slice of voxels added or taken away. */
  private double[] withSlice(double[] from, int z, int sign) {
    double[] plane = spare.isEmpty() ? new double[from.length] : spare.pop();
    double[] inSlice = new double[row];
    double[] inRow = new double[row];
    for (int y = 0; y < sizeY; y++) {
      sumAlongRow(y, z, inRow);
      int start = (y + 1) * row;
      for (int i = 0; i < row; i++) {
        inSlice[i] += sign * inRow[i];
      }
      for (int i = 0; i < row; i++) {
        plane[start + i] = from[start + i] + inSlice[i];
      }
    }
    return plane;
  }

  private void sumAlongRow(int y, int z, double[] sums) {
    double mass = 0;
    double power = 0;
    double tissue = 0;
    for (int x = 0; x < sizeX; x++) {
      double massKg = massKgAt(x, y, z);
      if (massKg > 0) {
        mass += massKg;
        power += massKg * sarWKg.at(x, y, z);
        tissue++;
      }
      int node = NODE * (x + 1);
      sums[node + MASS] = mass;
      sums[node + POWER] = power;
      sums[node + TISSUE] = tissue;
    }
  }

  /** Over the cube with this lowest corner, which may reach beyond the grid. */
  double inCube(int quantity, double x, double y, double z, double side) {
    double x0 = clamp(x, sizeX);
    double x1 = clamp(x + side, sizeX);
    double y0 = clamp(y, sizeY);
    double y1 = clamp(y + side, sizeY);
    return upToHeight(quantity, clamp(z + side, sizeZ), x0, x1, y0, y1)
        - upToHeight(quantity, clamp(z, sizeZ), x0, x1, y0, y1);
  }

  /** Over whole voxels, from the first index up to and including the second along each axis. */
  double inVoxels(int quantity, int x0, int x1, int y0, int y1, int z0, int z1) {
    int left = NODE * clamp(x0, sizeX) + quantity;
    int right = NODE * clamp(x1 + 1, sizeX) + quantity;
    int near = clamp(y0, sizeY) * row;
    int far = clamp(y1 + 1, sizeY) * row;
    double[] low = plane(clamp(z0, sizeZ));
    double[] high = plane(clamp(z1 + 1, sizeZ));
    return (high[far + right] - high[far + left] - high[near + right] + high[near + left])
        - (low[far + right] - low[far + left] - low[near + right] + low[near + left]);
  }

  private double upToHeight(int quantity, double z, double x0, double x1, double y0, double y1) {
    int k = Math.min((int) z, sizeZ - 1);
    int i0 = Math.min((int) x0, sizeX - 1);
    int i1 = Math.min((int) x1, sizeX - 1);
    int j0 = Math.min((int) y0, sizeY - 1);
    int j1 = Math.min((int) y1, sizeY - 1);
    double[] low = plane(k);
    double[] high = plane(k + 1);
    int left = NODE * i0 + quantity;
    int right = NODE * i1 + quantity;
    double w = z - k;
    return corner(low, high, j1 * row + right, x1 - i1, y1 - j1, w)
        - corner(low, high, j1 * row + left, x0 - i0, y1 - j1, w)
        - corner(low, high, j0 * row + right, x1 - i1, y0 - j0, w)
        + corner(low, high, j0 * row + left, x0 - i0, y0 - j0, w);
  }

  private double corner(double[] low, double[] high, int node, double u, double v, double w) {
    return mix(bilinear(low, node, u, v), bilinear(high, node, u, v), w);
  }

  private double bilinear(double[] plane, int node, double u, double v) {
    return mix(
        mix(plane[node], plane[node + NODE], u),
        mix(plane[node + row], plane[node + row + NODE], u),
        v);
  }

  private static double mix(double from, double to, double share) {
    return from + share * (to - from);
  }

  private static double clamp(double position, int size) {
    return position < 0 ? 0 : position > size ? size : position;
  }

  private static int clamp(int position, int size) {
    return Math.max(0, Math.min(size, position));
  }
}
