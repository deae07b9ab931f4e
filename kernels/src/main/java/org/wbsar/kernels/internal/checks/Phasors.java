package org.wbsar.kernels.internal.checks;

import java.util.List;
import org.wbsar.kernels.internal.scheme.Component;
import org.wbsar.kernels.internal.scheme.Engine;
import org.wbsar.kernels.internal.scheme.Grid;
import org.wbsar.kernels.internal.scheme.IncidentWave;
import org.wbsar.kernels.internal.scheme.Patch;

/** The steady E of a whole grid, as its values at two times a quarter period apart. */
final class Phasors {
  private static final int SETTLING_PERIODS = 10;

  private final Grid grid;
  private final IncidentWave wave;
  private final double[] now;
  private final double[] later;
  private final int step;

  private Phasors(Grid grid, IncidentWave wave) {
    this.grid = grid;
    this.wave = wave;
    now = new double[3 * (int) grid.cells()];
    later = new double[now.length];
    int period = grid.stepsPerPeriod();
    step = (wave.stepsToFillBox() / period + 1 + SETTLING_PERIODS) * period;
  }

  /** Takes the Fourier part at the wave's frequency from four readings over a period. */
  static Phasors steady(Engine engine, Grid grid, IncidentWave wave) {
    Phasors field = new Phasors(grid, wave);
    List<Patch> patches = Patch.planes(grid, Component.EX, Component.EY, Component.EZ);
    int quarter = grid.stepsPerPeriod() / 4;
    engine.start(wave);
    engine.advance(field.step);
    float[][] readings = new float[4][];
    for (int reading = 0; reading < 4; reading++) {
      readings[reading] = engine.read(patches);
      engine.advance(quarter);
    }
    for (int i = 0; i < field.size(); i++) {
      field.now[i] = (readings[0][i] - readings[2][i]) / 2.0;
      field.later[i] = (readings[1][i] - readings[3][i]) / 2.0;
    }
    return field;
  }

  int size() {
    return now.length;
  }

  double amplitude(int i) {
    return Math.hypot(now[i], later[i]);
  }

  /** The amplitude of an edge's field less the incident one. */
  double scattered(int i) {
    return Math.hypot(
        now[i] - incident(i, step), later[i] - incident(i, step + grid.stepsPerPeriod() / 4));
  }

  /** The amplitude of an edge's field less that of an edge of another grid. */
  double difference(int i, Phasors other, int j) {
    return Math.hypot(now[i] - other.now[j], later[i] - other.later[j]);
  }

  private double incident(int i, int atStep) {
    return wave.steadyValue(component(i), cell(i, 0), cell(i, 1), cell(i, 2), atStep);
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
