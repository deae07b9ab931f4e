package org.wbsar.kernels.internal.scheme;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * The body as runs of like voxels along x, over which an engine sums E².
 *
 * <p>The loss Σ σE²Δ³ over edges equals the sum over voxels of σΔ³ times E² on their twelve edges,
 * each weighted by the voxel's share of it. Nearby runs of one material form a bundle, and an
 * engine gives one sum for each bundle.
 */
public final class VoxelRuns {
  /** These keep a sum in single precision short, and the work-items alike. */
  private static final int LONGEST = 64;

  private static final int RUNS_IN_BUNDLE = 16;

  private final int[] runs;
  private final int[] firstRuns;
  private final int[] materials;

  /** By material: the loss for each unit of a sum. */
  private final double[] wattsPerSquare;

  /** By material: its volume over the volume of its shares of edges. */
  private final double[] volumeRatios;

  /** A plane's runs in the order of their materials. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record OfPlane(int[] runs, int[] materials) {}

  public VoxelRuns(Grid grid, Medium medium) {
    List<OfPlane> planes =
        IntStream.range(0, grid.nz()).parallel().mapToObj(z -> find(grid, medium, z)).toList();
    runs = new int[planes.stream().mapToInt(plane -> plane.runs.length).sum()];
    IntStream.Builder firsts = IntStream.builder();
    IntStream.Builder owners = IntStream.builder();
    int kinds = medium.materials().size();
    long[] voxels = new long[kinds];
    long[] quarters = new long[kinds];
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
        int shares = shares(count);
        int ones = Integer.bitCount(shares & VoxelPlane.EVEN);
        voxels[material] += length(count);
        quarters[material] += (long) length(count) * (2 * Integer.bitCount(shares) - ones);
      }
    }
    firstRuns = firsts.add(count).build().toArray();
    materials = owners.build().toArray();
    volumeRatios = new double[kinds];
    Arrays.setAll(volumeRatios, m -> 12.0 * voxels[m] / Math.max(1, quarters[m]));
    // The update takes the current from the mean of E over a step, which is this much of E.
    double perSigma = Math.cos(grid.radiansPerStep() / 2) * Math.pow(grid.cellM(), 3) / 4;
    wattsPerSquare =
        medium.materials().stream().mapToDouble(m -> perSigma * m.conductivitySPerM()).toArray();
  }

  private static OfPlane find(Grid grid, Medium medium, int z) {
    var plane = new VoxelPlane(grid, medium, z);
    IntStream.Builder found = IntStream.builder();
    LongStream.Builder order = LongStream.builder();
    int count = 0;
    for (int cell = 0; cell < grid.nx() * grid.ny(); cell++) {
      int material = plane.materialAt(cell);
      if (material != Medium.EMPTY) {
        int shares = plane.shares(cell);
        int start = cell;
        while (cell + 1 - start < LONGEST
            && plane.materialAt(cell + 1) == material
            && plane.shares(cell + 1) == shares) {
          cell++;
        }
        found.add(grid.cell(0, 0, z) + start).add(shares << Byte.SIZE | (cell + 1 - start));
        order.add((long) material << Integer.SIZE | count++);
      }
    }
    int[] unsorted = found.build().toArray();
    long[] sorted = order.build().toArray();
    Arrays.sort(sorted);
    var result = new OfPlane(new int[2 * count], new int[count]);
    for (int run = 0; run < count; run++) {
      System.arraycopy(unsorted, 2 * (int) sorted[run], result.runs, 2 * run, 2);
      result.materials[run] = (int) (sorted[run] >> Integer.SIZE);
    }
    return result;
  }

  /** Two values for each run: its first cell, and its shares above a byte for its length. */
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
    return (long) Integer.BYTES * (runs.length + 2L * firstRuns.length);
  }

  int firstCell(int run) {
    return runs[2 * run];
  }

  int length(int run) {
    return runs[2 * run + 1] & 0xff;
  }

  int shares(int run) {
    return runs[2 * run + 1] >>> Byte.SIZE;
  }

  /** Each bundle's loss, from its sum of E² times quarters. */
  public double[] lossW(float[] sums) {
    double[] loss = new double[sums.length];
    Arrays.setAll(loss, bundle -> sums[bundle] * wattsPerSquare[materials[bundle]]);
    return loss;
  }

  /** Adds up the bundles' values for each material. */
  public double[] byMaterial(double[] ofBundles) {
    double[] sums = new double[wattsPerSquare.length];
    for (int bundle = 0; bundle < ofBundles.length; bundle++) {
      sums[materials[bundle]] += ofBundles[bundle];
    }
    return sums;
  }

  /**
   * The diagonal rule leaves a thin tissue fewer edges than its volume is worth. This gives each
   * material the loss of its true volume at the field in its edges, and keeps the total.
   */
  public double[] forTrueVolumes(double[] ofMaterialsW) {
    double[] powers = new double[ofMaterialsW.length];
    Arrays.setAll(powers, m -> ofMaterialsW[m] * volumeRatios[m]);
    double scale = Arrays.stream(ofMaterialsW).sum() / Arrays.stream(powers).sum();
    return Arrays.stream(powers).map(power -> power * scale).toArray();
  }
}
