package org.wbsar.kernels.internal.checks;

import java.util.List;
import org.wbsar.kernels.internal.scheme.Component;
import org.wbsar.kernels.internal.scheme.Engine;
import org.wbsar.kernels.internal.scheme.Grid;
import org.wbsar.kernels.internal.scheme.IncidentWave;
import org.wbsar.kernels.internal.scheme.Patch;

/** The steady E of a whole grid, each value split by its phase against the incident wave there. */
final class Phasors {
  private static final int SETTLING_PERIODS = 10;

  private final Grid grid;
  private final IncidentWave wave;
  private final double[] inPhase;
  private final double[] quadrature;

  private Phasors(Grid grid, IncidentWave wave) {
    this.grid = grid;
    this.wave = wave;
    inPhase = new double[3 * (int) grid.cells()];
    quadrature = new double[inPhase.length];
  }

  /** Takes the Fourier part at the wave's frequency from four readings over a period. */
  static Phasors steady(Engine engine, Grid grid, IncidentWave wave) {
    Phasors field = new Phasors(grid, wave);
    List<Patch> patches = Patch.planes(grid, Component.EX, Component.EY, Component.EZ);
    int quarter = grid.stepsPerPeriod() / 4;
    int step = wave.stepsToFillBox() + SETTLING_PERIODS * grid.stepsPerPeriod();
    engine.start(wave);
    engine.advance(step);
    float[][] readings = new float[4][];
    for (int reading = 0; reading < 4; reading++) {
      readings[reading] = engine.read(patches);
      engine.advance(quarter);
    }
    for (int i = 0; i < field.size(); i++) {
      double now = (readings[0][i] - readings[2][i]) / 2.0;
      double later = (readings[1][i] - readings[3][i]) / 2.0;
      double phase =
          wave.phase(field.component(i), field.cell(i, 0), field.cell(i, 1), field.cell(i, 2))
              + step * grid.radiansPerStep();
      field.inPhase[i] = now * Math.sin(phase) + later * Math.cos(phase);
      field.quadrature[i] = now * Math.cos(phase) - later * Math.sin(phase);
    }
    return field;
  }

  int size() {
    return inPhase.length;
  }

  double inPhase(int i) {
    return inPhase[i];
  }

  double quadrature(int i) {
    return quadrature[i];
  }

  double incident(int i) {
    return wave.amplitude(component(i));
  }

  /** The whole cells between an edge and the nearest side of the grid. */
  int depth(int i) {
    int depth = Integer.MAX_VALUE;
    for (int axis = 0; axis < 3; axis++) {
      int end = cell(i, axis) + (component(i).isStaggered(axis) ? 1 : 0);
      depth = Math.min(depth, Math.min(cell(i, axis), grid.size(axis) - end));
    }
    return depth;
  }

  /** Where an edge of a grid that is {@code inset} cells smaller on every side lies in this one. */
  int indexOf(Phasors smaller, int i, int inset) {
    int index = smaller.component(i).axis();
    for (int axis = 2; axis >= 0; axis--) {
      index = index * grid.size(axis) + smaller.cell(i, axis) + inset;
    }
    return index;
  }

  private Component component(int i) {
    return Component.electric((int) (i / grid.cells()));
  }

  private int cell(int i, int axis) {
    return i / (axis == 0 ? 1 : axis == 1 ? grid.nx() : grid.nx() * grid.ny()) % grid.size(axis);
  }
}
