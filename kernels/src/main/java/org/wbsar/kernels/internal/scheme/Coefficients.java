package org.wbsar.kernels.internal.scheme;

import static org.wbsar.kernels.internal.scheme.Grid.SEGMENT;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * The factors of the E update, {@code E ← E + S (gain·curl H − drain·E)}. With ε and σ the means
 * over an edge's four voxels, S the Courant number and l = σΔt/2ε₀,
 *
 * <pre>gain = 1 / (εr + l),   drain = 2 l gain / S.</pre>
 *
 * <p>Each row segment that touches the body has an entry of its own, and all others share entry 0.
 * Entries are made plane by plane, so that a device can take them without a copy on the host.
 *
 * <p>The factors are stored in half precision, since reading them is much of a step's cost. Free
 * space is exact. Elsewhere each edge is rounded up or down by seeded chance, so that every tissue
 * keeps its ε and σ in the mean.
 */
public final class Coefficients {
  /** Factors are stored times this, which keeps small losses clear of the subnormal halves. */
  public static final int SCALE = 8192;

  /** An entry is gain and drain for Ex, then for Ey and Ez, a segment's worth of each. */
  static final int ENTRY = 6 * SEGMENT;

  /** Takes a run of entries, with the place of its first value in the whole table. */
  @FunctionalInterface
  public interface Sink {
    void accept(long offset, short[] values);
  }

  private final Grid grid;
  private final Medium medium;
  private final int[] entries;
  private final int[] firstEntryOfPlane;

  /** By material index plus one, so that free space comes first. */
  private final double[] permittivity;

  private final double[] loss;

  public Coefficients(Grid grid, Medium medium) {
    this.grid = grid;
    this.medium = medium;
    permittivity = new double[medium.materials().size() + 1];
    loss = new double[permittivity.length];
    permittivity[0] = 1;
    double lossPerSigma = Grid.IMPEDANCE_OHM * grid.cellM() * grid.courant() / 2;
    for (int m = 1; m < permittivity.length; m++) {
      permittivity[m] = medium.materials().get(m - 1).relativePermittivity();
      loss[m] = medium.materials().get(m - 1).conductivitySPerM() * lossPerSigma;
    }
    entries = new int[(int) (grid.cells() / SEGMENT)];
    firstEntryOfPlane = new int[grid.nz() + 1];
    numberSegments();
  }

  /** The entry of each segment, x fastest. */
  public int[] entries() {
    return entries;
  }

  /** The number of values in the whole table. */
  public long length() {
    return (long) firstEntryOfPlane[grid.nz()] * ENTRY;
  }

  public void writeTo(Sink sink) {
    short[] free = new short[ENTRY];
    for (int gain = 0; gain < ENTRY; gain += 2 * SEGMENT) {
      Arrays.fill(free, gain, gain + SEGMENT, Half.round(SCALE, 0));
    }
    sink.accept(0, free);
    int[] below = medium.plane(grid, -1);
    for (int z = 0; z < grid.nz(); z++) {
      int[] here = medium.plane(grid, z);
      if (firstEntryOfPlane[z + 1] > firstEntryOfPlane[z]) {
        sink.accept((long) firstEntryOfPlane[z] * ENTRY, entriesOfPlane(z, here, below));
      }
      below = here;
    }
  }

  private void numberSegments() {
    int nx = grid.nx();
    int segments = nx * grid.ny() / SEGMENT;
    for (int z = 0; z < grid.nz(); z++) {
      int[] plane = medium.plane(grid, z);
      for (int cell = 0; cell < plane.length; cell++) {
        if (plane[cell] != Medium.EMPTY) {
          // A voxel's edges belong to its own cell and to those after it along each axis.
          for (int first = z * segments; first <= (z + 1) * segments; first += segments) {
            entries[first + cell / SEGMENT] = 1;
            entries[first + (cell + 1) / SEGMENT] = 1;
            entries[first + (cell + nx) / SEGMENT] = 1;
            entries[first + (cell + nx + 1) / SEGMENT] = 1;
          }
        }
      }
    }
    int next = 1;
    for (int z = 0; z < grid.nz(); z++) {
      firstEntryOfPlane[z] = next;
      for (int segment = z * segments; segment < (z + 1) * segments; segment++) {
        if (entries[segment] != 0) {
          entries[segment] = next++;
        }
      }
    }
    firstEntryOfPlane[grid.nz()] = next;
  }

  private short[] entriesOfPlane(int z, int[] here, int[] below) {
    int nx = grid.nx();
    int segments = here.length / SEGMENT;
    Rounding rounding = new Rounding(grid.courant(), new SplittableRandom(z));
    short[] values = new short[(firstEntryOfPlane[z + 1] - firstEntryOfPlane[z]) * ENTRY];
    for (int segment = 0; segment < segments; segment++) {
      int entry = entries[z * segments + segment];
      for (int lane = 0; entry != 0 && lane < SEGMENT; lane++) {
        int i = segment * SEGMENT + lane;
        int at = (entry - firstEntryOfPlane[z]) * ENTRY + lane;
        setEdge(values, at, rounding, here[i], here[i - nx], below[i], below[i - nx]);
        setEdge(values, at + 2 * SEGMENT, rounding, here[i], here[i - 1], below[i], below[i - 1]);
        setEdge(
            values,
            at + 4 * SEGMENT,
            rounding,
            here[i],
            here[i - 1],
            here[i - nx],
            here[i - nx - 1]);
      }
    }
    return values;
  }

  private record Rounding(double courant, SplittableRandom chance) {}

  private void setEdge(short[] values, int at, Rounding rounding, int a, int b, int c, int d) {
    double meanPermittivity = mean(permittivity, a, b, c, d);
    double meanLoss = mean(loss, a, b, c, d);
    double gain = SCALE / (meanPermittivity + meanLoss);
    long chance = rounding.chance.nextLong();
    values[at] = Half.round(gain, (int) chance);
    // A very good conductor drains E to nearly −E, and any more would be unstable.
    int drainChance = meanLoss > meanPermittivity ? 0 : (int) (chance >> Integer.SIZE);
    values[at + SEGMENT] = Half.round(2 * meanLoss * gain / rounding.courant, drainChance);
  }

  private static double mean(double[] values, int a, int b, int c, int d) {
    return (values[a + 1] + values[b + 1] + values[c + 1] + values[d + 1]) / 4;
  }
}
