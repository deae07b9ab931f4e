package org.wbsar.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.wbsar.exposure.Ground;
import org.wbsar.inputs.InputException;
import org.wbsar.inputs.Text;
import org.wbsar.kernels.internal.scheme.Direction;
import org.wbsar.kernels.internal.scheme.EdgeRule;
import org.wbsar.kernels.internal.scheme.Grid;
import org.wbsar.kernels.internal.scheme.Medium;
import org.wbsar.phantoms.Phantom;

/**
 * A body placed in a grid, with its tissues at one frequency.
 *
 * @param turned whether the grid's x is the body's y, and its y the body's −x. A row is padded to
 *     whole segments, so one of the two ways takes fewer cells.
 */
record BodyGrid(
    Phantom phantom,
    Setup setup,
    Grid grid,
    Medium medium,
    List<GridTissue> tissues,
    boolean turned) {
  private static final double TOLERATED_MASS_SHARE = 0.05;
  private static final double TOLERATED_GAP_ERROR = 0.01;

  static BodyGrid of(Phantom phantom, double frequencyHz, Setup setup) {
    return of(phantom, frequencyHz, setup, Grid.MARGIN);
  }

  static BodyGrid of(Phantom phantom, double frequencyHz, Setup setup, int margin) {
    int sizeX = phantom.sizeX();
    int sizeY = phantom.sizeY();
    int sizeZ = phantom.sizeZ();
    double cellM = phantom.voxelSizeM();
    Grid straight = Grid.around(sizeX, sizeY, sizeZ, margin, cellM, frequencyHz);
    Grid across = Grid.around(sizeY, sizeX, sizeZ, margin, cellM, frequencyHz);
    boolean turned = across.cells() < straight.cells();
    Grid free = turned ? across : straight;
    Grid grid = setup.ground().map(ground -> free.onGround(gapCells(ground, cellM))).orElse(free);

    List<GridTissue> tissues =
        phantom.materials().stream()
            .map(material -> new GridTissue(material.tissue().at(frequencyHz), frequencyHz, cellM))
            .toList();
    requireLoss(phantom, tissues);
    List<Medium.Matter> matter = tissues.stream().map(each -> each.in(setup.scheme())).toList();
    EdgeRule rule = setup.scheme() == Scheme.REFINED ? EdgeRule.DIAGONAL : EdgeRule.MEAN;
    var voxels = new PhantomVoxels(phantom, turned);
    var medium =
        new Medium(turned ? sizeY : sizeX, turned ? sizeX : sizeY, sizeZ, voxels, matter, rule);
    return new BodyGrid(phantom, setup, grid, medium, tissues, turned);
  }

  private static void requireLoss(Phantom phantom, List<GridTissue> tissues) {
    for (int index = 0; index < tissues.size(); index++) {
      if (phantom.massKg(index) > 0 && tissues.get(index).values().conductivitySPerM() > 0) {
        return;
      }
    }
    throw new InputException(
        "No tissue of "
            + phantom.name()
            + " conducts, so it absorbs nothing. Check sigma_s_m in its tissue table.");
  }

  /** Any gap is at least a cell, since contact differs far more from it than a wider gap does. */
  private static int gapCells(Ground ground, double cellM) {
    // The cap lets the grid refuse a huge gap by its size, without an overflow.
    return (int)
        Math.min(1e9, Math.max(ground.gapM() > 0 ? 1 : 0, Math.rint(ground.gapM() / cellM)));
  }

  /** A vector of the body's frame in the grid's. */
  Direction inGrid(double x, double y, double z) {
    return turned ? new Direction(y, -x, z) : new Direction(x, y, z);
  }

  /** The place in the phantom's order, x fastest, of a voxel of the medium. */
  int phantomIndex(int x, int y, int z) {
    int sizeX = phantom.sizeX();
    return z * sizeX * phantom.sizeY() + (turned ? x * sizeX + sizeX - 1 - y : y * sizeX + x);
  }

  /** What the grid does to the result, where a user would not expect it. */
  List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    warnOfCoarseness(warnings);
    double gapM = setup.ground().map(Ground::gapM).orElse(0.0);
    double solvedM = Math.max(0, grid.groundGap()) * grid.cellM();
    if (Math.abs(solvedM - gapM) > TOLERATED_GAP_ERROR * gapM) {
      warnings.add(
          Text.format(
              "The gap to the ground is solved as %.3g mm, not %.3g mm, because it must be whole cells of %.3g mm.",
              1e3 * solvedM, 1e3 * gapM, 1e3 * grid.cellM()));
    }
    return warnings;
  }

  private void warnOfCoarseness(List<String> warnings) {
    double fewest = GridTissue.fewestCellsPerWavelength(setup.scheme());
    double coarseKg = 0;
    int heaviest = -1;
    for (int index = 0; index < tissues.size(); index++) {
      if (tissues.get(index).cellsPerWavelength() < fewest) {
        coarseKg += phantom.massKg(index);
        if (heaviest < 0 || phantom.massKg(index) > phantom.massKg(heaviest)) {
          heaviest = index;
        }
      }
    }
    if (coarseKg > TOLERATED_MASS_SHARE * phantom.massKg()) {
      double cells = tissues.get(heaviest).cellsPerWavelength();
      warnings.add(
          Text.format(
              "At %.0f MHz, %.0f %% of the mass has under %.0f cells per wavelength (%s has %.1f), so %sthe SAR may be off by tens of per cent. Use a --resolution of %.1fmm or finer.",
              grid.frequencyHz() / 1e6,
              100 * coarseKg / phantom.massKg(),
              fewest,
              phantom.materials().get(heaviest).name(),
              cells,
              setup.scheme() == Scheme.REFINED
                  ? "the refined scheme corrects only part of the grid's error, and "
                  : "",
              Math.floor(grid.cellM() * 1e3 * cells / fewest * 10) / 10));
    }
  }

  /** The side of a cube of water of the body's mass, over the wavelength. */
  double sizeInWavelengths() {
    return Math.cbrt(phantom.massKg() / 1000) * grid.frequencyHz() / Grid.LIGHT_SPEED_M_S;
  }

  double[] massShares() {
    double totalKg = phantom.massKg();
    return IntStream.range(0, tissues.size())
        .mapToDouble(m -> phantom.massKg(m) / totalKg)
        .toArray();
  }

  double[] decayPeriods() {
    return tissues.stream().mapToDouble(GridTissue::decayPeriods).toArray();
  }
}
