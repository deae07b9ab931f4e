package org.wbsar.solver.internal.sweep;

import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.wbsar.phantoms.Phantom;
import org.wbsar.solver.LocalField;
import org.wbsar.solver.Setup;
import org.wbsar.solver.Sweep;

/**
 * All that a sweep is asked to do, but for its exposures.
 *
 * @param peaks null where no peak SAR is wanted
 * @param command the command line that asks, or empty
 */
public record SweepJob(
    Path folder, BodySource body, Setup setup, @Nullable PeakSearch peaks, String command) {

  /**
   * How a row gets its peak SARs.
   *
   * @param limbRule tells rows whose peaks were found for other limbs
   * @param check refuses a body on which the search would fail
   */
  public record PeakSearch(
      String limbRule,
      Consumer<Phantom> check,
      BiFunction<LocalField, Consumer<String>, List<Sweep.Peak>> find) {}

  double cellM(double frequencyHz) {
    return body.cellM(frequencyHz, setup.scheme());
  }

  /** Whether the row has all that this job wants of it. */
  boolean isContentWith(@Nullable StoredRow row) {
    return row != null && (peaks == null || row.limbRule().equals(peaks.limbRule));
  }

  /** A sweep of this job's that has no rows yet. */
  StoredSweep blank() {
    return new StoredSweep(setup, body.isAuto(), body.first().body());
  }
}
