package org.wbsar.solver.internal.sweep;

import java.util.Map;
import org.wbsar.exposure.Exposure;
import org.wbsar.solver.Solution;
import org.wbsar.solver.Sweep;
import org.wbsar.solver.TissuePower;

/**
 * A row as a folder keeps it.
 *
 * @param cellM names the grid that solved it
 * @param settings those of the numerical method that solved it
 * @param limbRule how its peaks tell limbs from head and trunk; empty if it has no peaks
 */
record StoredRow(Sweep.Row row, double cellM, Map<String, Double> settings, String limbRule) {
  ExposureKey key() {
    return ExposureKey.of(row.exposure());
  }

  /** Whether it has what an earlier row of the same exposure may lack. */
  boolean supersedes(StoredRow earlier) {
    return !row.peaks().isEmpty() || (row.settledEverywhere() && !earlier.row.settledEverywhere());
  }

  StoredRow scaledTo(double powerDensityWM2) {
    Solution old = row.solution();
    double factor = powerDensityWM2 / old.exposure().powerDensityWM2();
    // The sum over a set of waves may be off in its last bits.
    if (Math.abs(factor - 1) < 1e-12) {
      return this;
    }
    Exposure exposure = ExposureKey.stated(old.exposure(), powerDensityWM2);
    var solution =
        new Solution(
            exposure,
            old.setup(),
            old.massKg(),
            old.absorbedPowerW() * factor,
            old.tissues().stream().map(tissue -> scaled(tissue, factor)).toList(),
            old.convergence(),
            old.effort(),
            old.solves(),
            old.standardErrorWKg() * factor);
    var peaks = row.peaks().stream().map(peak -> scaled(peak, factor)).toList();
    return new StoredRow(
        new Sweep.Row(
            solution,
            row.shadowAreaM2(),
            row.programVersion(),
            row.contactAreaM2(),
            row.settledEverywhere(),
            peaks),
        cellM,
        settings,
        limbRule);
  }

  private static TissuePower scaled(TissuePower t, double factor) {
    return new TissuePower(t.name(), t.tissue(), t.massKg(), t.absorbedPowerW() * factor);
  }

  private static Sweep.Peak scaled(Sweep.Peak p, double factor) {
    return new Sweep.Peak(p.region(), p.sarWKg() * factor, p.xM(), p.yM(), p.zM(), p.name());
  }
}
