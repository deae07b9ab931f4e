package org.wbsar.solver;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.wbsar.inputs.InputException;
import org.wbsar.inputs.Text;
import org.wbsar.kernels.internal.scheme.Grid;
import org.wbsar.kernels.internal.scheme.Medium;
import org.wbsar.phantoms.Phantom;

/** A body placed in a grid, with its tissues at one frequency. */
record BodyGrid(Phantom phantom, Grid grid, Medium medium) {
  private static final double FEWEST_CELLS_PER_WAVELENGTH = 8;
  private static final double TOLERATED_MASS_SHARE = 0.05;

  static BodyGrid of(Phantom phantom, double frequencyHz) {
    return of(phantom, frequencyHz, Grid.MARGIN);
  }

  static BodyGrid of(Phantom phantom, double frequencyHz, int margin) {
    Grid grid =
        Grid.around(
            phantom.sizeX(),
            phantom.sizeY(),
            phantom.sizeZ(),
            margin,
            phantom.voxelSizeM(),
            frequencyHz);
    List<Medium.Matter> matter =
        phantom.materials().stream()
            .map(material -> material.tissue().at(frequencyHz))
            .map(
                values ->
                    new Medium.Matter(values.relativePermittivity(), values.conductivitySPerM()))
            .toList();
    boolean absorbs = false;
    for (int index = 0; index < matter.size(); index++) {
      absorbs |= phantom.massKg(index) > 0 && matter.get(index).conductivitySPerM() > 0;
    }
    if (!absorbs) {
      throw new InputException(
          "No tissue of "
              + phantom.name()
              + " conducts, so it absorbs nothing. Check sigma_s_m in its tissue table.");
    }
    return new BodyGrid(
        phantom,
        grid,
        new Medium(phantom.sizeX(), phantom.sizeY(), phantom.sizeZ(), phantom::materialAt, matter));
  }

  /** Says so where the grid has too few cells per wavelength in too much of the body. */
  Optional<String> coarsenessWarning() {
    double coarseKg = 0;
    int heaviest = -1;
    for (int index = 0; index < medium.materials().size(); index++) {
      if (cellsPerWavelength(index) < FEWEST_CELLS_PER_WAVELENGTH) {
        coarseKg += phantom.massKg(index);
        if (heaviest < 0 || phantom.massKg(index) > phantom.massKg(heaviest)) {
          heaviest = index;
        }
      }
    }
    if (coarseKg <= TOLERATED_MASS_SHARE * phantom.massKg()) {
      return Optional.empty();
    }
    double neededMm =
        grid.cellM() * 1e3 * cellsPerWavelength(heaviest) / FEWEST_CELLS_PER_WAVELENGTH;
    return Optional.of(
        Text.format(
            "At %.0f MHz, %.0f %% of the mass has under 8 cells per wavelength (%s has %.1f), so the SAR may be off by tens of per cent. Use a --resolution of %.1fmm or finer.",
            grid.frequencyHz() / 1e6,
            100 * coarseKg / phantom.massKg(),
            phantom.materials().get(heaviest).name(),
            cellsPerWavelength(heaviest),
            Math.floor(neededMm * 10) / 10));
  }

  /** For each material, the time 2ε/σ in which a field in it decays by 1/e. */
  double[] decayPeriods() {
    return medium.materials().stream()
        .map(matter -> permittivity(matter))
        .mapToDouble(value -> value.getReal() / value.getImaginary() / Math.PI)
        .toArray();
  }

  private double cellsPerWavelength(int material) {
    double wavelengthM = Grid.LIGHT_SPEED_M_S / grid.frequencyHz();
    return wavelengthM
        / permittivity(medium.materials().get(material)).sqrt().getReal()
        / grid.cellM();
  }

  private Complex permittivity(Medium.Matter matter) {
    return new Complex(
        matter.relativePermittivity(), matter.imaginaryPermittivity(grid.frequencyHz()));
  }
}
