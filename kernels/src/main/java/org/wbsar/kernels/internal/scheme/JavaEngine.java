package org.wbsar.kernels.internal.scheme;

import static org.wbsar.kernels.internal.scheme.Absorber.SLOTS;
import static org.wbsar.kernels.internal.scheme.Grid.SEGMENT;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The scheme stated plainly: the oracle for every kernel, and the fallback without a driver.
 *
 * <pre>
 * H ← H − S curl E / μr                forward differences, S the Courant number
 * E ← E + S (gain·curl H − drain·E)    backward differences
 * </pre>
 */
public final class JavaEngine implements Engine {
  private final Grid grid;
  private final Extras extras;
  private final int origin;
  private final float[][] fields;
  private final float[][] psi = new float[3][];
  private final float[] profile;
  private final int[] entries;
  private final float[] coefficients;
  private final int entryLength;
  private final VoxelRuns runs;
  private final float[] source;
  private final float[] clock;

  /** By axis and by the component that is differenced across it: the faces that mend it. */
  private final Span[][][] faces = new Span[3][6][0];

  private @Nullable IncidentWave wave;
  private int step;

  /** A source face with its bounds worked out, since every row asks for them. */
  private record Span(
      SourceFace face, SourceTable.Layout layout, int firstY, int lastY, int firstZ, int lastZ) {}

  public JavaEngine(Scene scene) {
    grid = scene.grid();
    extras = scene.extras();
    origin = grid.plane();
    runs = scene.runs();
    Coefficients table = scene.coefficients();
    entries = table.entries();
    coefficients = new float[(int) table.length()];
    table.writeTo(
        (offset, values) -> {
          for (int i = 0; i < values.length; i++) {
            coefficients[(int) offset + i] = Half.toFloat(values[i]) / Coefficients.SCALE;
          }
        });
    fields = new float[6][grid.fieldLength()];
    Arrays.setAll(psi, axis -> new float[Absorber.stateLength(grid, axis)]);
    profile = Absorber.profile(grid);
    entryLength = table.entryLength();
    source = new float[SourceTable.length(grid)];
    clock = SourceTable.clock(grid);
    for (SourceFace face : SourceFace.all(grid)) {
      Span[] spans = faces[face.axis()][face.source().index()];
      spans = Arrays.copyOf(spans, spans.length + 1);
      spans[spans.length - 1] =
          new Span(
              face,
              SourceTable.Layout.of(face),
              face.first(1),
              face.last(1),
              face.first(2),
              face.last(2));
      faces[face.axis()][face.source().index()] = spans;
    }
  }

  @Override
  public void start(IncidentWave incident) {
    wave = incident;
    step = 0;
    SourceTable.fill(source, grid, incident);
    Arrays.stream(fields).forEach(field -> Arrays.fill(field, 0));
    Arrays.stream(psi).forEach(state -> Arrays.fill(state, 0));
  }

  @Override
  public void advance(int steps) {
    for (int end = step + steps; step < end; step++) {
      IntStream.range(0, grid.nz()).parallel().forEach(z -> updatePlane(false, z));
      IntStream.range(0, grid.nz()).parallel().forEach(z -> updatePlane(true, z));
    }
  }

  private void updatePlane(boolean electric, int z) {
    int nx = grid.nx();
    float courant = (float) grid.courant();
    boolean magnetic = entryLength > Coefficients.ELECTRIC_VALUES;
    float[] plus = new float[nx];
    float[] minus = new float[nx];
    for (int axis = 0; axis < 3; axis++) {
      float[] field = fields[electric ? axis : 3 + axis];
      Component next = electric ? Component.magnetic(axis + 1) : Component.electric(axis + 1);
      Component third = electric ? Component.magnetic(axis + 2) : Component.electric(axis + 2);
      for (int y = 0; y < grid.ny(); y++) {
        // The curl's component along the axis is plus − minus.
        difference(third, next.axis(), y, z, plus);
        difference(next, third.axis(), y, z, minus);
        int row = origin + grid.cell(0, y, z);
        for (int x = 0; x < nx; x += SEGMENT) {
          int entry = entryLength * entries[((z * grid.ny() + y) * nx + x) / SEGMENT];
          if (electric) {
            int gain = entry + axis * 2 * SEGMENT;
            for (int lane = 0; lane < SEGMENT; lane++) {
              float curl = plus[x + lane] - minus[x + lane];
              float drained = coefficients[gain + SEGMENT + lane] * field[row + x + lane];
              field[row + x + lane] += courant * (coefficients[gain + lane] * curl - drained);
            }
          } else {
            int overMu = entry + Coefficients.ELECTRIC_VALUES + axis * SEGMENT;
            for (int lane = 0; lane < SEGMENT; lane++) {
              float factor = magnetic ? coefficients[overMu + lane] : 1;
              field[row + x + lane] -= courant * factor * (plus[x + lane] - minus[x + lane]);
            }
          }
        }
      }
    }
  }

  /** A component's difference across an axis, along one row, with source and absorber. */
  private void difference(Component of, int across, int y, int z, float[] d) {
    float[] field = fields[of.index()];
    int stride = grid.stride(across);
    int ahead = origin + grid.cell(0, y, z) + (of.isElectric() ? stride : 0);
    int behind = ahead - stride;
    for (int x = 0; x < d.length; x++) {
      d[x] = field[ahead + x] - field[behind + x];
    }
    // Rows follow each other in memory, but beyond a row's ends the fields are zero.
    if (across == 0 && of.isElectric()) {
      d[d.length - 1] = -field[behind + d.length - 1];
    } else if (across == 0) {
      d[0] = field[ahead];
    }
    for (Span span : faces[across][of.index()]) {
      if (extras.source()
          && y >= span.firstY
          && y <= span.lastY
          && z >= span.firstZ
          && z <= span.lastZ) {
        inject(span, y, z, d);
      }
    }
    if (extras.absorber()) {
      absorb(of, across, y, z, d);
    }
  }

  private void inject(Span span, int y, int z, float[] d) {
    IncidentWave incident = Objects.requireNonNull(wave, "start comes before advance");
    int time = 2 * (step % (clock.length / 2));
    for (int x = span.face.first(0); x <= span.face.last(0); x++) {
      int at = span.layout.at(x, y, z);
      float steady = source[at] * clock[time + 1] + source[at + span.layout.toB()] * clock[time];
      d[x] += steady * (float) incident.strength(x, y, z, step);
    }
  }

  private void absorb(Component of, int across, int y, int z, float[] d) {
    int which = (of.isElectric() ? 0 : 2) + (of.axis() == (across + 1) % 3 ? 0 : 1);
    int b = of.isElectric() ? 0 : 2 * SLOTS;
    float[] state = psi[across];
    if (across == 0) {
      for (int slot = 0; slot < SLOTS; slot++) {
        int x = slot < SLOTS / 2 ? slot : d.length - SLOTS + slot;
        int i = ((z * grid.ny() + y) * 4 + which) * SLOTS + slot;
        state[i] = profile[b + slot] * state[i] + profile[b + SLOTS + slot] * d[x];
        d[x] += state[i];
      }
      return;
    }
    int slot = Absorber.slot(across == 1 ? y : z, grid.size(across));
    if (slot >= 0) {
      int row = (((across == 1 ? z : y) * SLOTS + slot) * 4 + which) * d.length;
      for (int x = 0; x < d.length; x++) {
        state[row + x] = profile[b + slot] * state[row + x] + profile[b + SLOTS + slot] * d[x];
        d[x] += state[row + x];
      }
    }
  }

  @Override
  public double[] lossW() {
    return runs.lossW(runs.sums(grid, fields, origin));
  }

  @Override
  public float[] read(List<Patch> patches) {
    float[] values = new float[patches.stream().mapToInt(Patch::size).sum()];
    int at = 0;
    for (Patch patch : patches) {
      float[] field = fields[patch.component().index()];
      for (int row = 0; row < patch.rows(); row++) {
        for (int column = 0; column < patch.columns(); column++) {
          values[at++] =
              field[
                  origin + patch.first() + row * patch.rowStride() + column * patch.columnStride()];
        }
      }
    }
    return values;
  }

  @Override
  public void readPlanes(Component component, int firstZ, float[] values) {
    int first = origin + grid.cell(0, 0, firstZ);
    System.arraycopy(fields[component.index()], first, values, 0, values.length);
  }

  @Override
  public void close() {}
}
