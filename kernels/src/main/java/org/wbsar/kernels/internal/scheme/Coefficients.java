package org.wbsar.kernels.internal.scheme;

import static org.wbsar.kernels.internal.scheme.Grid.SEGMENT;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The factors of the updates, {@code E ← E + S (gain·curl H − drain·E)} and {@code H ← H − S curl E
 * / μr}. With ε and σ from the {@link EdgeRule}, S the Courant number and l = σΔt/2ε₀,
 *
 * <pre>gain = 1 / (εr + l),   drain = 2 l gain / S.</pre>
 *
 * <p>A face takes the mean μr of its two voxels. An edge in the ground has no gain, so its E stays
 * zero.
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

  /** An entry begins with gain and drain for Ex, then for Ey and Ez, a segment's worth of each. */
  static final int ELECTRIC_VALUES = 6 * SEGMENT;

  private static final short ONE = Half.round(SCALE, 0);
  private static final int PLANES_AT_ONCE = 32;

  /** Takes a run of entries, with the place of its first value in the whole table. */
  @FunctionalInterface
  public interface Sink {
    void accept(long offset, short[] values);
  }

  private final Grid grid;
  private final Medium medium;
  private final double courant;
  private final int entryLength;
  private final int[] entries;
  private final int[] firstEntryOfPlane;

  /** By material index plus one, so that free space comes first. */
  private final double[] permittivity;

  private final double[] loss;
  private final double[] permeability;
  private final double[] leastPermittivity;
  private final int[] kinds;

  /** Of an edge amid one material, as most are. */
  private final Factors[] amid;

  /**
   * As {@link Half#bits}. A very good conductor drains E to nearly −E, and any more would be
   * unstable, so its drain is rounded down.
   */
  private record Factors(int gain, int drain, boolean drainsFully) {}

  public Coefficients(Grid grid, Medium medium) {
    this.grid = grid;
    this.medium = medium;
    courant = grid.courant();
    double lossPerSigma = Grid.IMPEDANCE_OHM * grid.cellM() * courant / 2;
    permittivity = byMaterial(Medium.Matter::relativePermittivity);
    loss = byMaterial(matter -> matter.conductivitySPerM() * lossPerSigma);
    permeability = byMaterial(Medium.Matter::relativePermeability);
    leastPermittivity = byMaterial(matter -> 1 / matter.relativePermeability());
    kinds = medium.kinds();
    amid =
        IntStream.range(0, kinds.length).mapToObj(m -> factors(m, m, m, m)).toArray(Factors[]::new);
    entryLength = ELECTRIC_VALUES + (isMagnetic() ? 3 * SEGMENT : 0);
    entries = new int[(int) (grid.cells() / SEGMENT)];
    firstEntryOfPlane = new int[grid.nz() + 1];
    numberSegments();
  }

  private double[] byMaterial(ToDoubleFunction<Medium.Matter> value) {
    return medium.withFreeSpaceFirst().stream().mapToDouble(value).toArray();
  }

  /** Whether an entry goes on with 1/μr for Hx, Hy and Hz. */
  public boolean isMagnetic() {
    return Arrays.stream(permeability).anyMatch(value -> value != 1);
  }

  int entryLength() {
    return entryLength;
  }

  /** The entry of each segment, x fastest. */
  public int[] entries() {
    return entries;
  }

  /** The number of values in the whole table. */
  public long length() {
    return (long) firstEntryOfPlane[grid.nz()] * entryLength;
  }

  public void writeTo(Sink sink) {
    sink.accept(0, freeSpace(1));
    for (int first = 0; first < grid.nz(); first += PLANES_AT_ONCE) {
      List<short[]> planes =
          IntStream.range(first, Math.min(grid.nz(), first + PLANES_AT_ONCE))
              .parallel()
              .mapToObj(this::entriesOfPlane)
              .toList();
      for (int i = 0; i < planes.size(); i++) {
        sink.accept((long) firstEntryOfPlane[first + i] * entryLength, planes.get(i));
      }
    }
  }

  private short[] freeSpace(int count) {
    short[] values = new short[count * entryLength];
    for (int at = 0; at < Math.min(values.length, entryLength); at += SEGMENT) {
      if (at >= ELECTRIC_VALUES || at % (2 * SEGMENT) == 0) {
        Arrays.fill(values, at, at + SEGMENT, ONE);
      }
    }
    for (int at = entryLength; at < values.length; at += entryLength) {
      System.arraycopy(values, 0, values, at, entryLength);
    }
    return values;
  }

  private void numberSegments() {
    int segments = grid.nx() * grid.ny() / SEGMENT;
    IntStream.range(0, grid.nz()).parallel().forEach(z -> markSegments(z, segments));
    if (grid.isGrounded()) {
      Arrays.fill(entries, Grid.GROUND * segments, (Grid.GROUND + 1) * segments, 1);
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

  /** A voxel's edges and faces belong to its own cell and to those after it along each axis. */
  private void markSegments(int z, int segments) {
    int[] plane = medium.plane(grid, z);
    int row = grid.nx() / SEGMENT;
    for (int segment = 1; segment < segments; segment++) {
      // Only EMPTY has every bit set.
      int all = Medium.EMPTY;
      for (int cell = segment * SEGMENT - 1; cell < (segment + 1) * SEGMENT; cell++) {
        all &= plane[cell];
      }
      if (all != Medium.EMPTY) {
        for (int step : new int[] {0, row, segments, segments + row}) {
          entries[z * segments + segment + step] = 1;
        }
      }
    }
  }

  private short[] entriesOfPlane(int z) {
    short[] values = freeSpace(firstEntryOfPlane[z + 1] - firstEntryOfPlane[z]);
    int[] here = medium.plane(grid, z);
    int[] below = medium.plane(grid, z - 1);
    int segments = here.length / SEGMENT;
    var chance = new SplittableRandom(z);
    for (int segment = 0; segment < segments; segment++) {
      int entry = entries[z * segments + segment];
      if (entry != 0) {
        int at = (entry - firstEntryOfPlane[z]) * entryLength;
        setEntry(values, at, chance, here, below, segment * SEGMENT);
        if (grid.isGrounded() && z == Grid.GROUND) {
          Arrays.fill(values, at, at + SEGMENT, (short) 0);
          Arrays.fill(values, at + 2 * SEGMENT, at + 3 * SEGMENT, (short) 0);
        }
      }
    }
    return values;
  }

  private void setEntry(
      short[] values, int first, SplittableRandom chance, int[] here, int[] below, int firstCell) {
    int nx = grid.nx();
    // Only the ground reaches the first rows, where all voxels are empty.
    for (int i = Math.max(firstCell, nx + 1); i < firstCell + SEGMENT; i++) {
      int at = first + i - firstCell;
      int own = here[i] + 1;
      int x = here[i - 1] + 1;
      int y = here[i - nx] + 1;
      int under = below[i] + 1;
      setEdge(values, at, chance, own, y, under, below[i - nx] + 1);
      setEdge(values, at + 2 * SEGMENT, chance, own, x, under, below[i - 1] + 1);
      setEdge(values, at + 4 * SEGMENT, chance, own, x, y, here[i - nx - 1] + 1);
      if (entryLength > ELECTRIC_VALUES) {
        values[at + 6 * SEGMENT] = face(chance, own, x);
        values[at + 7 * SEGMENT] = face(chance, own, y);
        values[at + 8 * SEGMENT] = face(chance, own, under);
      }
    }
  }

  /** The voxels a and d lie on one diagonal, and b and c on the other. */
  private void setEdge(
      short[] values, int at, SplittableRandom random, int a, int b, int c, int d) {
    if ((a | b | c | d) == 0) {
      return;
    }
    long chance = random.nextLong();
    if (((a ^ b) | (a ^ c) | (a ^ d)) == 0) {
      store(values, at, amid[a], chance);
    } else {
      store(values, at, factors(a, b, c, d), chance);
    }
  }

  private static void store(short[] values, int at, Factors edge, long chance) {
    values[at] = Half.roundBits(edge.gain, (int) chance);
    values[at + SEGMENT] =
        Half.roundBits(edge.drain, edge.drainsFully ? 0 : (int) (chance >> Integer.SIZE));
  }

  private Factors factors(int a, int b, int c, int d) {
    int quarters = medium.rule().quarters(kinds[a], kinds[b], kinds[c], kinds[d]);
    // Beside faces whose μr is below 1, an edge of plain air would outrun the time step.
    double edgePermittivity =
        Math.max(mean(permittivity, quarters, a, b, c, d), mean(leastPermittivity, 1, a, b, c, d));
    double edgeLoss = mean(loss, quarters, a, b, c, d);
    double gain = SCALE / (edgePermittivity + edgeLoss);
    return new Factors(
        Half.bits(gain), Half.bits(2 * edgeLoss * gain / courant), edgeLoss > edgePermittivity);
  }

  private short face(SplittableRandom random, int a, int b) {
    return Half.round(2 * SCALE / (permeability[a] + permeability[b]), random.nextInt());
  }

  private static double mean(double[] values, int quarters, int a, int b, int c, int d) {
    return (quarters * (values[a] + values[d]) + (2 - quarters) * (values[b] + values[c])) / 4;
  }
}
