package org.wbsar.solver.internal.sweep;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.wbsar.solver.Setup;

/**
 * All that a sweep is asked to do, but for its exposures.
 *
 * @param settlesEverywhere whether a solve goes on after the whole-body SAR has settled
 * @param peaks null where no peak SAR is wanted
 * @param command the command line that asks, or empty
 */
public record SweepJob(
    Path folder,
    BodySource body,
    Setup setup,
    boolean settlesEverywhere,
    @Nullable RowPeaks peaks,
    String command) {

  double cellM(double frequencyHz) {
    return body.cellM(frequencyHz, setup.scheme());
  }

  /** Whether the row has all that this job wants of it. */
  boolean isContentWith(@Nullable StoredRow row) {
    return row != null
        && (!settlesEverywhere || row.row().settledEverywhere())
        && (peaks == null || row.limbRule().equals(peaks.limbRule()));
  }

  /** A sweep of this job's that has no rows yet. */
  StoredSweep blank() {
    return new StoredSweep(setup, body.isAuto(), body.first().body());
  }
}
