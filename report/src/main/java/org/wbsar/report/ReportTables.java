package org.wbsar.report;

import static org.wbsar.exposure.internal.Wording.percent;
import static org.wbsar.report.Phrases.milli;
import static org.wbsar.report.Phrases.signedPercent;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wbsar.calibration.Calibration;
import org.wbsar.calibration.Fit;
import org.wbsar.calibration.Normality;
import org.wbsar.calibration.SurfaceFit;
import org.wbsar.calibration.internal.Statements;
import org.wbsar.exposure.Diffuse;
import org.wbsar.exposure.internal.Wording;
import org.wbsar.inputs.Text;
import org.wbsar.report.ReportPage.Grid;
import org.wbsar.solver.PlaneWave;
import org.wbsar.solver.Solution;
import org.wbsar.solver.Sweep;
import org.wbsar.surrogate.Icnirp;
import org.wbsar.surrogate.internal.PopulationJson;
import org.wbsar.surrogate.internal.PopulationJson.Arrival;

/** A report's tables of numbers. */
final class ReportTables {
  private static final String NONE = "–";

  private ReportTables() {}

  static Grid fits(Calibration calibration) {
    List<List<String>> rows = new ArrayList<>();
    for (Fit fit : calibration.fits()) {
      rows.add(fit(fit.label() + ", ellipsoid", fit.ellipsoid()));
      if (fit.shadow() != null) {
        rows.add(fit(fit.label() + ", shadow", fit.shadow()));
      }
    }
    return new Grid(
        "The fits",
        List.of(
            "Wave, surface",
            "Solves",
            "k",
            Statements.INTERVAL_NAME,
            "Deviation",
            "Mean |error|",
            "D",
            "p",
            "Textbook p",
            "Normal law"),
        rows,
        false);
  }

  private static List<String> fit(String name, SurfaceFit fit) {
    Normality test = fit.normality();
    Double deviation = fit.standardDeviation();
    return List.of(
        name,
        String.valueOf(fit.samples()),
        Text.format("%.3f", fit.coefficient()),
        fit.interval() == null ? NONE : Phrases.interval(fit.interval()),
        deviation == null ? NONE : Text.format("%.3f", deviation),
        deviation == null ? NONE : percent(fit.errors().meanAbsolute()),
        test == null ? NONE : Text.format("%.3f", test.ksStatistic()),
        test == null ? NONE : Text.format("%.2g", test.pValue()),
        test == null ? NONE : Text.format("%.2g", test.ksPValue()),
        test == null ? "not tested" : test.normal() ? "not rejected" : "rejected");
  }

  static Grid population(PopulationJson people) {
    List<List<String>> rows = new ArrayList<>();
    for (Map.Entry<String, Arrival> named : people.arrivals()) {
      Arrival arrival = named.getValue();
      Optional<PopulationJson.Limit> limit = arrival.limit(Icnirp.PUBLIC);
      rows.add(
          List.of(
              named.getKey(),
              milli(arrival.meanWKg()) + mark(people.extrapolated()),
              milli(arrival.p95WKg()) + mark(arrival.p95Extrapolated()),
              Optional.ofNullable(arrival.p95ShareOutsideCalibratedSizes())
                  .map(Wording::percent)
                  .orElse("not known"),
              Text.format("± %.1g", 1e3 * arrival.p95StandardErrorWKg()),
              limit
                  .map(
                      each ->
                          percent(each.p95ShareOfRestrictionAtReferenceLevel())
                              + mark(arrival.p95Extrapolated()))
                  .orElse(NONE),
              limit
                  .map(
                      each ->
                          percent(each.shareAboveAtReferenceLevel())
                              + mark(each.shareAboveAtReferenceLevelExtrapolated()))
                  .orElse(NONE)));
    }
    return new Grid(
        "SAR by direction of arrival, at " + Phrases.rounded(people.powerDensityWM2()) + " W/m²",
        List.of(
            "Arrival",
            "Mean (mW/kg)",
            "95th percentile (mW/kg)",
            "Of the people above it, outside the calibrated sizes",
            "Its Monte Carlo error (mW/kg)",
            "95th percentile / restriction, at the reference level",
            "People above the restriction, at the reference level"),
        rows,
        false);
  }

  private static String mark(@Nullable Boolean extrapolated) {
    return Boolean.TRUE.equals(extrapolated) ? " (extrapolated)" : "";
  }

  /** Nothing where every exposure is a single wave. */
  static List<Grid> manyWaves(Sweep sweep) {
    List<List<String>> rows =
        sweep.rows().stream()
            .filter(row -> !(row.exposure() instanceof PlaneWave))
            .map(
                row ->
                    List.of(
                        Phrases.exposure(row),
                        Phrases.rounded(row.exposure().powerDensityWM2()),
                        Text.format("%.4g", 1e3 * row.wholeBodySarWKg()),
                        row.exposure() instanceof Diffuse
                            ? Text.format("± %.2g", 1e3 * row.solution().standardErrorWKg())
                            : NONE,
                        Text.format("%.4g", row.solution().crossSectionM2()),
                        String.valueOf(row.solution().solves())))
            .toList();
    List<String> columns =
        List.of(
            "Exposure",
            "Power density (W/m²)",
            "SAR (mW/kg)",
            "Standard error (mW/kg)",
            "Absorption cross-section (m²)",
            "Solves");
    return rows.isEmpty()
        ? List.of()
        : List.of(new Grid("Many waves at once", columns, rows, false));
  }

  static Grid solves(Sweep sweep) {
    return new Grid(
        "Every solve",
        List.of(
            "Exposure",
            "Power density (W/m²)",
            "SAR (mW/kg)",
            "Shadow (m²)",
            "Periods",
            "Drift",
            "Power balance",
            "Stepping (s)"),
        sweep.rows().stream().map(ReportTables::solve).toList(),
        true);
  }

  private static List<String> solve(Sweep.Row row) {
    Solution solution = row.solution();
    return List.of(
        Phrases.exposure(row),
        Phrases.rounded(row.exposure().powerDensityWM2()),
        Text.format("%.4g", 1e3 * row.wholeBodySarWKg()),
        row.exposure() instanceof PlaneWave ? Text.format("%.4f", row.shadowAreaM2()) : NONE,
        Text.format("%.1f", solution.convergence().periods()),
        Text.format("%.3f %%", 100 * solution.convergence().drift()),
        signedPercent(solution.convergence().powerBalanceError(), 3),
        Text.format("%.1f", solution.effort().steppingSeconds()));
  }
}
