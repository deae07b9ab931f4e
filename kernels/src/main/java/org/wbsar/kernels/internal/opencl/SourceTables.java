package org.wbsar.kernels.internal.opencl;

import java.util.List;
import org.wbsar.kernels.internal.scheme.Grid;
import org.wbsar.kernels.internal.scheme.IncidentWave;
import org.wbsar.kernels.internal.scheme.SourceFace;

/** The incident wave as the tables that source.cl reads. */
final class SourceTables {
  private static final int TERMS = 20;

  private SourceTables() {}

  static int termsLength(Grid grid) {
    return TERMS * 3 * grid.nx();
  }

  static int phasesLength(Grid grid) {
    return 4 * (grid.ny() + grid.nz() + grid.stepsPerPeriod());
  }

  /** For each term, along the row y = z = 0 in step 0: A cos p, A sin p, and p over the ramp. */
  static float[] terms(Grid grid, IncidentWave wave) {
    int nx = grid.nx();
    float[] table = new float[termsLength(grid)];
    List<SourceFace> faces = SourceFace.all(grid);
    for (int index = 0; index < faces.size(); index++) {
      SourceFace face = faces.get(index);
      int start = term(index) * 3 * nx;
      double amplitude = face.sign() * wave.amplitude(face.source());
      for (int x = face.first(0); x <= face.last(0); x++) {
        double phase = wave.phase(face.source(), x + face.shift(0), face.shift(1), face.shift(2));
        table[start + x] = (float) (amplitude * Math.cos(phase));
        table[start + nx + x] = (float) (amplitude * Math.sin(phase));
        table[start + 2 * nx + x] = (float) (phase / IncidentWave.RAMP_RADIANS);
      }
    }
    return table;
  }

  /**
   * What each y, then each z, then each step of a period adds to p, with the terms acting there.
   */
  static float[] phases(Grid grid, IncidentWave wave) {
    float[] table = new float[phasesLength(grid)];
    List<SourceFace> faces = SourceFace.all(grid);
    int at = 0;
    for (int axis = 1; axis < 3; axis++) {
      for (int i = 0; i < grid.size(axis); i++) {
        int terms = 0;
        for (int index = 0; index < faces.size(); index++) {
          if (i >= faces.get(index).first(axis) && i <= faces.get(index).last(axis)) {
            terms |= 1 << term(index);
          }
        }
        put(table, at++, i * wave.radiansPerCell(axis), terms);
      }
    }
    for (int step = 0; step < grid.stepsPerPeriod(); step++) {
      put(table, at++, step * grid.radiansPerStep(), 0);
    }
    return table;
  }

  /** The two faces across x share their terms, since they lie in different cells of a table. */
  private static int term(int face) {
    return face < 4 ? face : face - 4;
  }

  private static void put(float[] table, int at, double phase, int terms) {
    table[4 * at] = (float) Math.cos(phase);
    table[4 * at + 1] = (float) Math.sin(phase);
    table[4 * at + 2] = (float) (phase / IncidentWave.RAMP_RADIANS);
    // A float holds 20 bits exactly.
    table[4 * at + 3] = (float) terms;
  }
}
