package org.wbsar.kernels.internal.scheme;

/**
 * A steady plane wave that solves the Yee equations exactly, in any direction n:
 *
 * <pre>field = amplitude · sin p,   p = ωt − k n·(r − origin) + phase.</pre>
 *
 * <p>k solves the grid's dispersion relation |K| = sin(ωΔt/2) / S with Kᵢ = sin(k nᵢ/2), and K, E
 * and H are at right angles. Lengths are in cells and times in steps.
 */
public final class GridWave {
  private final Grid grid;
  private final Direction travel;
  private final Direction electric;
  private final Direction magnetic;
  private final double wavenumber;
  private final double amplitude;

  /** At the grid's first node. */
  private final double phase;

  /** A wave with E as near to {@code polarization} as the grid allows. */
  public GridWave(
      Grid grid,
      Direction travel,
      Direction polarization,
      double amplitude,
      double phase,
      Direction origin) {
    this.grid = grid;
    this.travel = travel.unit();
    this.amplitude = amplitude;
    wavenumber = solveDispersion();
    Direction normal = discrete(wavenumber).unit();
    magnetic = normal.cross(polarization).unit();
    electric = magnetic.cross(normal);
    this.phase = phase + wavenumber * this.travel.dot(origin);
  }

  /** Its reflection in the ground, which cancels its E along that plane. */
  GridWave image() {
    return new GridWave(
        grid,
        new Direction(travel.x(), travel.y(), -travel.z()),
        new Direction(-electric.x(), -electric.y(), electric.z()),
        amplitude,
        phase + Grid.GROUND * radiansPerCell(2),
        new Direction(0, 0, Grid.GROUND));
  }

  Direction travel() {
    return travel;
  }

  double power() {
    return amplitude * amplitude;
  }

  double amplitude(Component component) {
    return amplitude * (component.isElectric() ? electric : magnetic).along(component.axis());
  }

  /** p of a component in a cell when step 0 reads it: E before the step, H in its middle. */
  double phase(Component component, int x, int y, int z) {
    double p = phase + (component.isElectric() ? 0 : grid.radiansPerStep() / 2);
    p += radiansPerCell(0) * (component.isStaggered(0) ? x + 0.5 : x);
    p += radiansPerCell(1) * (component.isStaggered(1) ? y + 0.5 : y);
    return p + radiansPerCell(2) * (component.isStaggered(2) ? z + 0.5 : z);
  }

  double radiansPerCell(int axis) {
    return -wavenumber * travel.along(axis);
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
