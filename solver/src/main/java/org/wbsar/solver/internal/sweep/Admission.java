package org.wbsar.solver.internal.sweep;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.wbsar.exposure.Exposure;
import org.wbsar.inputs.InputException;
import org.wbsar.inputs.Text;
import org.wbsar.kernels.internal.scheme.Grid;
import org.wbsar.phantoms.Material;
import org.wbsar.solver.SweptBody;

/** Refuses exposures that a job cannot solve, and a job whose rows do not belong in a folder. */
record Admission(SweepJob job) {
  /** Finds now what a device would find only on reaching that exposure, hours later. */
  void requireSolvable(List<? extends Exposure> exposures) {
    job.setup().ground().ifPresent(ground -> exposures.forEach(ground::requirePossible));
    BodyOutline outline = job.body().first();
    SweptBody.Grid known = outline.body().grid();
    for (double hz : frequencies(exposures)) {
      outline.at(List.of(hz));
      double cellM = job.cellM(hz);
      double scale = known.voxelSizeM() / cellM;
      Grid.around(
          (int) Math.ceil(known.sizeX() * scale),
          (int) Math.ceil(known.sizeY() * scale),
          (int) Math.ceil(known.sizeZ() * scale),
          Grid.MARGIN,
          cellM,
          hz);
    }
  }

  void requireBelonging(StoredSweep stored, List<? extends Exposure> exposures) {
    requireSame(BodyDifferences.between(stored, given(stored)));
    Map<Double, Double> cellsM = stored.cellsM();
    Set<Double> frequencies = frequencies(exposures);
    for (double hz : frequencies) {
      Double cellM = cellsM.get(hz);
      if (cellM != null && BodySource.nanometres(cellM) != BodySource.nanometres(job.cellM(hz))) {
        requireSame(
            List.of(
                Text.format(
                    "at %s MHz the grid is %.4g mm there, and %.4g mm here",
                    megahertz(hz), cellM * 1e3, job.cellM(hz) * 1e3)));
      }
    }
    frequencies.addAll(cellsM.keySet());
    refuseFixedValues(frequencies);
  }

  /**
   * The job's body as the folder would record it. Of several grids, only the coarsest is loaded for
   * this: the others are compared once a solve has needed them.
   */
  StoredSweep given(StoredSweep stored) {
    List<SweptBody> bodies = stored.bodies();
    SweptBody coarsest = bodies.get(bodies.size() - 1);
    var given = new StoredSweep(job.setup(), job.body().isAuto(), given(coarsest));
    for (SweptBody body : bodies.subList(0, bodies.size() - 1)) {
      if (job.body().hasLoaded(body.grid().voxelSizeM())) {
        given.add(given(body));
      }
    }
    return given;
  }

  private SweptBody given(SweptBody stored) {
    Set<Double> frequencies = new TreeSet<>();
    stored.tissues().forEach(label -> frequencies.addAll(label.dielectrics().keySet()));
    return job.body().outline(stored.grid().voxelSizeM()).at(frequencies);
  }

  private void requireSame(List<String> differences) {
    if (!differences.isEmpty()) {
      throw new InputException(
          Text.format(
              "%s holds a sweep of a different body, grid or setup:\n  %s\n"
                  + "Choose another folder, or give the same phantom and options as before.",
              job.folder(), String.join("\n  ", differences)));
    }
  }

  private void refuseFixedValues(Set<Double> frequencies) {
    List<Material> fixed =
        job.body().first().materials().stream().filter(m -> m.tissue().isFixed()).toList();
    if (frequencies.size() > 1 && !fixed.isEmpty()) {
      throw new InputException(
          Text.format(
              "Fixed ε and σ hold at one frequency only, but the sweep in %s would cover %s MHz."
                  + " They are fixed for label %d (%s)%s. Name tissues of the library in the"
                  + " table, or sweep each frequency with its own table into its own folder.",
              job.folder(),
              frequencies.stream().map(Admission::megahertz).collect(Collectors.joining(", ")),
              fixed.get(0).label(),
              fixed.get(0).name(),
              fixed.size() > 1 ? " and " + (fixed.size() - 1) + " more" : ""));
    }
  }

  private static Set<Double> frequencies(List<? extends Exposure> exposures) {
    return exposures.stream()
        .map(Exposure::frequencyHz)
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private static String megahertz(double frequencyHz) {
    return ExposureKey.millionths(Math.round(frequencyHz));
  }
}
