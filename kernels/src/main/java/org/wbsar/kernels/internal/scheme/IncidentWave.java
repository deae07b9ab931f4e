package org.wbsar.kernels.internal.scheme;

/**
 * A plane wave of unit amplitude that solves the Yee equations exactly, in any direction n:
 *
 * <pre>field = amplitude · ramp(p) · sin p,   p = ωt − k n·(r − entry).</pre>
 *
 * <p>k solves the grid's dispersion relation |K| = sin(ωΔt/2) / S with Kᵢ = sin(k nᵢ/2), and K, E
 * and H are at right angles. Lengths are in cells and times in steps.
 */
public final class IncidentWave {
  /**
   * The ramp 3u² − 2u³ lasts 1.43 periods: the shortest with no part at zero frequency, which would
   * leave a static field behind. That is where tan x = x for x = half this length.
   */
  public static final double RAMP_RADIANS = 2 * 4.493409457909064;

  private final Grid grid;
  private final Direction travel;
  private final Direction electric;
  private final Direction magnetic;
  private final double wavenumber;
  private final double entry;

  /** A wave with E as near to {@code polarization} as the grid allows. */
  public IncidentWave(Grid grid, Direction travel, Direction polarization) {
    this.grid = grid;
    this.travel = travel.unit();
    wavenumber = solveDispersion();
    Direction normal = discrete(wavenumber).unit();
    magnetic = normal.cross(polarization).unit();
    electric = magnetic.cross(normal);
    double first = 0;
    for (int axis = 0; axis < 3; axis++) {
      double n = this.travel.along(axis);
      first += n * (n > 0 ? Grid.BOX - 1 : grid.size(axis) - Grid.BOX + 1);
    }
    entry = first;
  }

  private IncidentWave(IncidentWave wave, double entry) {
    grid = wave.grid;
    travel = wave.travel;
    electric = wave.electric;
    magnetic = wave.magnetic;
    wavenumber = wave.wavenumber;
    this.entry = entry;
  }

  /** This wave as if its front had passed long ago, so that a timed step leaves out no cell. */
  public IncidentWave alreadyArrived() {
    return new IncidentWave(this, entry + grid.nx() + grid.ny() + grid.nz());
  }

  /** The step by which the wave is at full strength in all of the source box. */
  public int stepsToFillBox() {
    double span = 0;
    for (int axis = 0; axis < 3; axis++) {
      span += Math.abs(travel.along(axis)) * (grid.size(axis) - 2 * Grid.BOX + 2);
    }
    return (int) Math.ceil((wavenumber * span + RAMP_RADIANS) / grid.radiansPerStep());
  }

  /** A component in a cell, when a step reads it: E before the step, H in its middle. */
  public double valueAt(Component component, int x, int y, int z, int step) {
    double phase = phase(component, x, y, z) + step * grid.radiansPerStep();
    double u = Math.max(0, Math.min(1, phase / RAMP_RADIANS));
    return amplitude(component) * u * u * (3 - 2 * u) * Math.sin(phase);
  }

  public double amplitude(Component component) {
    return (component.isElectric() ? electric : magnetic).along(component.axis());
  }

  /** p of a component in a cell, in step 0. */
  public double phase(Component component, int x, int y, int z) {
    double phase = wavenumber * entry + (component.isElectric() ? 0 : grid.radiansPerStep() / 2);
    phase += radiansPerCell(0) * (component.isStaggered(0) ? x + 0.5 : x);
    phase += radiansPerCell(1) * (component.isStaggered(1) ? y + 0.5 : y);
    return phase + radiansPerCell(2) * (component.isStaggered(2) ? z + 0.5 : z);
  }

  public double radiansPerCell(int axis) {
    return -wavenumber * travel.along(axis);
  }

  /** (n, −n·entry): its product with (x, y, z, 1) is the way that the front has to go there. */
  public float[] front() {
    return new float[] {(float) travel.x(), (float) travel.y(), (float) travel.z(), (float) -entry};
  }

  private Direction discrete(double k) {
    return new Direction(
        Math.sin(k * travel.x() / 2), Math.sin(k * travel.y() / 2), Math.sin(k * travel.z() / 2));
  }

  /** |K| is nearly k/2, so scaling k by the misfit converges fast. */
  private double solveDispersion() {
    double target = Math.sin(grid.radiansPerStep() / 2) / grid.courant();
    double k = 2 * target;
    for (int i = 0; i < 40; i++) {
      k *= target / discrete(k).length();
    }
    return k;
  }
}
