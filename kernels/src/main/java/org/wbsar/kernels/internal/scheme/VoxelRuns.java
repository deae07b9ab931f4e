package org.wbsar.kernels.internal.scheme;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The body as runs of like voxels along x, over which an engine sums E².
 *
 * <p>The loss Σ σE²Δ³ over edges equals the sum over voxels of σΔ³ times E² on their twelve edges,
 * each weighted by the voxel's share of it. But the diagonal rule leaves a thin tissue few edges,
 * and a thread none along its length. So that total is divided up by a second sum, in which every
 * voxel counts in full. Where all shares are a quarter, the two sums are the same.
 *
 * <p>Nearby runs of one material form a bundle, and an engine gives the two sums for each bundle.
 */
public final class VoxelRuns {
  /** These keep a sum in single precision short, and the work-items alike. */
  private static final int LONGEST = 64;

  private static final int RUNS_IN_BUNDLE = 16;

  /** Marks a run that lacks some shares, and that no free space touches. */
  private static final int INSIDE = 0x80;

  private final int[] runs;
  private final int[] firstRuns;
  private final int[] materials;

  /** By material: the loss for each unit of a sum. */
  private final double[] wattsPerSquare;

  /** A plane's runs in the order of their materials. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record OfPlane(int[] runs, int[] materials) {}

  public VoxelRuns(Grid grid, Medium medium) {
    List<OfPlane> planes =
        IntStream.range(0, grid.nz()).parallel().mapToObj(z -> find(grid, medium, z)).toList();
    runs = new int[planes.stream().mapToInt(plane -> plane.runs.length).sum()];
    IntStream.Builder firsts = IntStream.builder();
    IntStream.Builder owners = IntStream.builder();
    int count = 0;
    for (OfPlane plane : planes) {
      System.arraycopy(plane.runs, 0, runs, 2 * count, plane.runs.length);
      for (int run = 0, first = 0; run < plane.materials.length; run++, count++) {
        int material = plane.materials[run];
        if (run == 0 || material != plane.materials[first] || run - first == RUNS_IN_BUNDLE) {
          first = run;
          firsts.add(count);
          owners.add(material);
        }
      }
    }
    firstRuns = firsts.add(count).build().toArray();
    materials = owners.build().toArray();
    // The update takes the current from the mean of E over a step, which is this much of E.
    double perSigma = Math.cos(grid.radiansPerStep() / 2) * Math.pow(grid.cellM(), 3) / 4;
    wattsPerSquare =
        medium.materials().stream().mapToDouble(m -> perSigma * m.conductivitySPerM()).toArray();
  }

  private static OfPlane find(Grid grid, Medium medium, int z) {
    var plane = new VoxelPlane(grid, medium, z);
    int[] found = new int[2 * LONGEST];
    int[] places = new int[medium.materials().size() + 1];
    int count = 0;
    for (int cell = 0, cells = grid.nx() * grid.ny(); cell < cells; cell++) {
      int material = plane.materialAt(cell);
      if (material != Medium.EMPTY) {
        int kind = kindOfRun(plane, cell);
        int start = cell;
        while (cell + 1 - start < LONGEST
            && plane.materialAt(cell + 1) == material
            && kindOfRun(plane, cell + 1) == kind) {
          cell++;
        }
        if (2 * count == found.length) {
          found = Arrays.copyOf(found, 2 * found.length);
        }
        found[2 * count] = start;
        found[2 * count++ + 1] = kind | (cell + 1 - start);
        places[material + 1]++;
      }
    }
    // A counting sort, by material.
    for (int material = 1; material < places.length; material++) {
      places[material] += places[material - 1];
    }
    var result = new OfPlane(new int[2 * count], new int[count]);
    for (int run = 0; run < count; run++) {
      int material = plane.materialAt(found[2 * run]);
      int place = places[material]++;
      result.runs[2 * place] = grid.cell(0, 0, z) + found[2 * run];
      result.runs[2 * place + 1] = found[2 * run + 1];
      result.materials[place] = material;
    }
    return result;
  }

  private static int kindOfRun(VoxelPlane plane, int cell) {
    int shares = plane.shares(cell);
    return shares << Byte.SIZE
        | (shares == VoxelPlane.EVEN || plane.touchesFreeSpace(cell) ? 0 : INSIDE);
  }

  /** Two values for each run: its first cell, and the bits of its shares, INSIDE and its length. */
  public int[] runs() {
    return runs;
  }

  /** The first run of each bundle, and then the number of runs. */
  public int[] firstRuns() {
    return firstRuns;
  }

  public int bundles() {
    return materials.length;
  }

  public long deviceBytes() {
    return (long) Integer.BYTES * (runs.length + 3L * firstRuns.length);
  }

  /**
   * What probes.cl computes, from the three components of E with their first cell at {@code
   * origin}.
   */
  float[] sums(Grid grid, float[][] e, int origin) {
    float[] sums = new float[2 * bundles()];
    int[] offsets =
        VoxelPlane.EDGES.stream()
            .mapToInt(at -> origin + grid.cell(at.x(), at.y(), at.z()))
            .toArray();
    for (int bundle = 0; bundle < bundles(); bundle++) {
      for (int run = firstRuns[bundle]; run < firstRuns[bundle + 1]; run++) {
        int bits = runs[2 * run + 1];
        for (int axis = 0; axis < 3; axis++) {
          float even = 0;
          float weighted = 0;
          int quarters = 0;
          for (int edge = 4 * axis; edge < 4 * axis + 4; edge++) {
            float squares = squares(e[axis], offsets[edge] + runs[2 * run], bits & (INSIDE - 1));
            even += squares;
            weighted += squares * VoxelPlane.quarters(bits >>> Byte.SIZE, edge);
            quarters += VoxelPlane.quarters(bits >>> Byte.SIZE, edge);
          }
          sums[2 * bundle] += weighted;
          sums[2 * bundle + 1] +=
              quarters > 0 ? 4 * weighted / quarters : (bits & INSIDE) != 0 ? even : 0;
        }
      }
    }
    return sums;
  }

  private static float squares(float[] values, int first, int count) {
    float sum = 0;
    for (int i = first; i < first + count; i++) {
      sum += values[i] * values[i];
    }
    return sum;
  }

  /** Each bundle's loss, from its two sums, finished in double. */
  public double[] lossW(float[] sums) {
    double[] loss = new double[bundles()];
    double totalW = 0;
    double dividedW = Double.MIN_NORMAL;
    for (int bundle = 0; bundle < loss.length; bundle++) {
      totalW += sums[2 * bundle] * wattsPerSquare[materials[bundle]];
      loss[bundle] = sums[2 * bundle + 1] * wattsPerSquare[materials[bundle]];
      dividedW += loss[bundle];
    }
    double scale = totalW / dividedW;
    return Arrays.stream(loss).map(partW -> partW * scale).toArray();
  }

  /** Adds up the bundles' values for each material. */
  public double[] byMaterial(double[] ofBundles) {
    double[] sums = new double[wattsPerSquare.length];
    for (int bundle = 0; bundle < ofBundles.length; bundle++) {
      sums[materials[bundle]] += ofBundles[bundle];
    }
    return sums;
  }
}
