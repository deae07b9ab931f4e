package org.wbsar.kernels.internal.scheme;

import java.util.ArrayList;
import java.util.List;

/**
 * The field without the body: a sum of {@link GridWave}s, and how it is switched on.
 *
 * <p>The steady state does not depend on the switching, so one ramp serves all waves. It sets in
 * behind a plane front that moves along their mean direction, at the speed of light for one wave
 * and faster for several. Ahead of that front all fields are zero. Lengths are in cells.
 */
public final class IncidentWave {
  /**
   * The ramp 3u² − 2u³ lasts 1.43 periods: the shortest with no part at zero frequency, which would
   * leave a static field behind. That is where tan x = x for x = half this length.
   */
  private static final double RAMP_PERIODS = 4.493409457909064 / Math.PI;

  private final Grid grid;
  private final List<GridWave> waves;

  /** The front reaches r when light has gone {@code slowness}·r − {@code entry}. */
  private final Direction slowness;

  private final double entry;

  /** One wave of unit amplitude. */
  public IncidentWave(Grid grid, Direction travel, Direction polarization) {
    this(grid, List.of(new GridWave(grid, travel, polarization, 1, 0, new Direction(0, 0, 0))));
  }

  /** On the ground, each wave that is not level with it gets its reflection. */
  public IncidentWave(Grid grid, List<GridWave> arriving) {
    this.grid = grid;
    waves = new ArrayList<>(arriving);
    if (grid.isGrounded()) {
      arriving.stream().filter(w -> w.travel().z() != 0).forEach(w -> waves.add(w.image()));
    }
    slowness = new Direction(meanTravel(0), meanTravel(1), meanTravel(2));
    double first = 0;
    for (int axis = 0; axis < 3; axis++) {
      double n = slowness.along(axis);
      first += n * (n > 0 ? Grid.BOX - 1 : grid.size(axis) - Grid.BOX);
    }
    entry = first;
  }

  private IncidentWave(IncidentWave wave, double entry) {
    grid = wave.grid;
    waves = wave.waves;
    slowness = wave.slowness;
    this.entry = entry;
  }

  private double meanTravel(int axis) {
    return waves.stream().mapToDouble(wave -> wave.power() * wave.travel().along(axis)).sum()
        / waves.stream().mapToDouble(GridWave::power).sum();
  }

  /** This wave as if its front had passed long ago, so that a timed step leaves out no cell. */
  public IncidentWave alreadyArrived() {
    return new IncidentWave(this, entry + grid.nx() + grid.ny() + grid.nz());
  }

  List<GridWave> waves() {
    return waves;
  }

  /** The step by which every wave is at full strength in all of the source box. */
  public int stepsToFillBox() {
    double span = 0;
    for (int axis = 0; axis < 3; axis++) {
      span += Math.abs(slowness.along(axis)) * boxLength(axis);
    }
    double lag = waves.stream().mapToDouble(this::lagBehindFront).max().orElse(0);
    return (int) Math.ceil((span + lag + rampCells(grid)) / grid.courant());
  }

  /** A wave enters with the front, and falls behind it on its longest way through the box. */
  private double lagBehindFront(GridWave wave) {
    double way = Double.POSITIVE_INFINITY;
    for (int axis = 0; axis < 3; axis++) {
      int passes = axis == 2 && grid.isGrounded() ? 2 : 1;
      way = Math.min(way, passes * boxLength(axis) / Math.abs(wave.travel().along(axis)));
    }
    return way * (1 - slowness.dot(wave.travel()));
  }

  private double boxLength(int axis) {
    return grid.size(axis) - 2.0 * Grid.BOX + 1;
  }

  /** How far light goes while the ramp rises. */
  public static double rampCells(Grid grid) {
    return RAMP_PERIODS * grid.cellsPerWavelength();
  }

  /** The share of its full strength that the source has in a cell. */
  public double strength(int x, int y, int z, int step) {
    double behindFront =
        step * grid.courant() + entry - x * slowness.x() - y * slowness.y() - z * slowness.z();
    double u = Math.max(0, Math.min(1, behindFront / rampCells(grid)));
    return u * u * (3 - 2 * u);
  }

  /** Its product with (x, y, z, 1) is how far light has gone when the front is there. */
  public float[] front() {
    return new float[] {
      (float) slowness.x(), (float) slowness.y(), (float) slowness.z(), (float) -entry
    };
  }

  /** The steady value of a component in a cell, when a step reads it. */
  public double steadyValue(Component component, int x, int y, int z, int step) {
    double sum = 0;
    for (GridWave wave : waves) {
      double phase = wave.phase(component, x, y, z) + step * grid.radiansPerStep();
      sum += wave.amplitude(component) * Math.sin(phase);
    }
    return sum;
  }
}
