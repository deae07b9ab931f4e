package org.wbsar.kernels.internal.scheme;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The steady correction at every point of the source box, as a sin ωt + b cos ωt. Any number of
 * waves add up to one such pair, so a step costs the same for all.
 *
 * <p>The table has a part for each axis, with eight pairs for each line along it: four differences
 * on the low face, then four on the high. A row finds its values side by side.
 */
public final class SourceTable {
  private static final int VALUES_PER_LINE = 16;

  /** Their phasors along a line stay in the innermost cache. */
  private static final int WAVES_AT_ONCE = 8;

  private static final int LINES_AT_ONCE = 128;

  private SourceTable() {}

  public static int length(Grid grid) {
    return start(grid, 3);
  }

  private static int start(Grid grid, int axis) {
    return IntStream.range(0, axis)
        .map(before -> (int) (grid.cells() / grid.size(before)) * VALUES_PER_LINE)
        .sum();
  }

  /** Where a face's values lie: a of the cell (x, y, z), and b {@code toB} later. */
  record Layout(int first, int perX, int perY, int perZ, int toB) {
    static Layout of(SourceFace face) {
      int nx = face.grid().nx();
      int pair = 2 * ((face.high() ? 4 : 0) + face.difference());
      int first = start(face.grid(), face.axis()) + (face.axis() == 0 ? pair : pair * nx);
      return switch (face.axis()) {
        case 0 -> new Layout(first, 0, VALUES_PER_LINE, VALUES_PER_LINE * face.grid().ny(), 1);
        case 1 -> new Layout(first, 1, 0, VALUES_PER_LINE * nx, nx);
        default -> new Layout(first, 1, VALUES_PER_LINE * nx, 0, nx);
      };
    }

    int at(int x, int y, int z) {
      return first + x * perX + y * perY + z * perZ;
    }

    int per(int axis) {
      return axis == 0 ? perX : axis == 1 ? perY : perZ;
    }
  }

  /** Overwrites what an earlier wave left in a table of this {@link #length}. */
  public static void fill(float[] table, Grid grid, IncidentWave incident) {
    List<GridWave> waves = incident.waves();
    Line[][] lines = {alongAxis(grid, waves, 0), alongAxis(grid, waves, 1)};
    SourceFace.all(grid).parallelStream()
        .forEach(face -> fill(table, face, waves, lines[face.axis() == 0 ? 1 : 0]));
  }

  /** Complex values along a line of the grid. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Line(float[] real, float[] imaginary) {
    Line(int length) {
      this(new float[length], new float[length]);
    }

    void add(Line other, float timesReal, float timesImaginary) {
      // One array is written in each loop, or the compiler would not use vectors.
      addTo(real, other.real, timesReal, other.imaginary, -timesImaginary);
      addTo(imaginary, other.real, timesImaginary, other.imaginary, timesReal);
    }

    private static void addTo(float[] sum, float[] u, float timesU, float[] v, float timesV) {
      for (int i = 0; i < sum.length; i++) {
        sum[i] += timesU * u[i] + timesV * v[i];
      }
    }
  }

  /** For each wave, the phasor by which it turns from the first cell to each other. */
  private static Line[] alongAxis(Grid grid, List<GridWave> waves, int axis) {
    return waves.parallelStream()
        .map(
            wave -> {
              var line = new Line(grid.size(axis));
              for (int i = 0; i < grid.size(axis); i++) {
                line.real[i] = (float) Math.cos(i * wave.radiansPerCell(axis));
                line.imaginary[i] = (float) Math.sin(i * wave.radiansPerCell(axis));
              }
              return line;
            })
        .toArray(Line[]::new);
  }

  private static void fill(float[] table, SourceFace face, List<GridWave> waves, Line[] turns) {
    int along = face.axis() == 0 ? 1 : 0;
    int down = face.axis() == 2 ? 1 : 2;
    Layout layout = Layout.of(face);
    int[] cell = new int[3];
    cell[face.axis()] = face.first(face.axis()) + face.shift(face.axis());
    for (int top = face.first(down); top <= face.last(down); top += LINES_AT_ONCE) {
      Line[] sums = new Line[Math.min(LINES_AT_ONCE, face.last(down) + 1 - top)];
      Arrays.setAll(sums, line -> new Line(face.grid().size(along)));
      for (int first = 0; first < waves.size(); first += WAVES_AT_ONCE) {
        for (int line = 0; line < sums.length; line++) {
          cell[down] = top + line;
          for (int w = first; w < Math.min(waves.size(), first + WAVES_AT_ONCE); w++) {
            double amplitude = face.sign() * waves.get(w).amplitude(face.source());
            double phase = waves.get(w).phase(face.source(), cell[0], cell[1], cell[2]);
            sums[line].add(
                turns[w],
                (float) (amplitude * Math.cos(phase)),
                (float) (amplitude * Math.sin(phase)));
          }
        }
      }
      for (int line = 0; line < sums.length; line++) {
        for (int i = face.first(along); i <= face.last(along); i++) {
          int at = layout.first + (top + line) * layout.per(down) + i * layout.per(along);
          table[at] = sums[line].real[i];
          table[at + layout.toB] = sums[line].imaginary[i];
        }
      }
    }
  }

  /** cos ωt and sin ωt for each step of a period. */
  public static float[] clock(Grid grid) {
    float[] clock = new float[2 * grid.stepsPerPeriod()];
    for (int step = 0; step < grid.stepsPerPeriod(); step++) {
      clock[2 * step] = (float) Math.cos(step * grid.radiansPerStep());
      clock[2 * step + 1] = (float) Math.sin(step * grid.radiansPerStep());
    }
    return clock;
  }
}
