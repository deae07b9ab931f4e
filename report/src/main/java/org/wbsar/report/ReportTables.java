package org.wbsar.report;

import static org.wbsar.exposure.internal.Wording.percent;
import static org.wbsar.report.ReportAnswer.milli;
import static org.wbsar.report.ReportAnswer.signedPercent;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wbsar.calibration.Calibration;
import org.wbsar.calibration.Fit;
import org.wbsar.calibration.Normality;
import org.wbsar.calibration.SurfaceFit;
import org.wbsar.exposure.internal.Wording;
import org.wbsar.inputs.Text;
import org.wbsar.report.ReportPage.Grid;
import org.wbsar.solver.Solution;
import org.wbsar.solver.Sweep;
import org.wbsar.solver.TissuePower;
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
            "95 % interval",
            "Deviation",
            "Mean |error|",
            "D",
            "Lilliefors p",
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
        fit.interval() == null ? NONE : ReportAnswer.interval(fit),
        deviation == null ? NONE : Text.format("%.3f", deviation),
        deviation == null ? NONE : percent(fit.errors().meanAbsolute()),
        test == null ? NONE : Text.format("%.3f", test.ksStatistic()),
        test == null ? NONE : Text.format("%.2g", test.lillieforsPValue()),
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
              milli(arrival.meanWKg()),
              milli(arrival.p95WKg()),
              Text.format("± %.1g", 1e3 * arrival.p95StandardErrorWKg()),
              limit.map(each -> percent(each.p95ShareOfRestrictionAtReferenceLevel())).orElse(NONE),
              limit.map(each -> percent(each.shareAboveAtReferenceLevel())).orElse(NONE)));
    }
    return new Grid(
        "SAR by direction of arrival, at "
            + ReportAnswer.density(people.powerDensityWM2())
            + " W/m²",
        List.of(
            "Arrival",
            "Mean (mW/kg)",
            "95th percentile (mW/kg)",
            "Monte Carlo error (mW/kg)",
            "95th percentile / restriction, at the reference level",
            "People above the restriction, at the reference level"),
        rows,
        false);
  }

  /** Nothing where the limits cover none of the frequencies. */
  static List<Grid> limits(Sweep sweep) {
    List<List<String>> rows = new ArrayList<>();
    for (double frequencyHz :
        sweep.rows().stream().map(row -> row.wave().frequencyHz()).distinct().toList()) {
      if (!Icnirp.covers(frequencyHz)) {
        continue;
      }
      Sweep.Row worst =
          sweep.rows().stream()
              .filter(row -> row.wave().frequencyHz() == frequencyHz)
              .max(Comparator.comparingDouble(Sweep.Row::wholeBodySarWKg))
              .orElseThrow();
      for (Icnirp group : Icnirp.values()) {
        rows.add(
            List.of(
                Wording.plain(frequencyHz / 1e6) + " MHz, " + Wording.group(group),
                milli(group.wholeBodyWKg()),
                ReportAnswer.density(group.referenceLevelWM2(frequencyHz)),
                milli(
                    group.sarAtReferenceLevelWKg(
                        worst.wholeBodySarWKg(), worst.wave().powerDensityWM2(), frequencyHz)),
                percent(ReportAnswer.share(worst))));
      }
    }
    List<String> columns =
        List.of(
            "Frequency, group",
            "Restriction (mW/kg)",
            "Reference level (W/m²)",
            "Highest SAR at that level (mW/kg)",
            "Share of the restriction");
    return rows.isEmpty()
        ? List.of()
        : List.of(new Grid("This body under the ICNIRP whole-body limits", columns, rows, false));
  }

  static Grid tissues(Solution solution, List<TissuePower> shown) {
    return new Grid(
        "By label, at " + ReportAnswer.density(solution.wave().powerDensityWM2()) + " W/m²",
        List.of("Label", "Dielectric tissue", "Mass (kg)", "Share of power", "Mean SAR (mW/kg)"),
        shown.stream()
            .map(
                each ->
                    List.of(
                        each.name(),
                        each.tissue().replace('_', ' '),
                        Text.format("%.3f", each.massKg()),
                        percent(each.absorbedPowerW() / solution.absorbedPowerW()),
                        milli(each.absorbedPowerW() / each.massKg())))
            .toList(),
        false);
  }

  static Grid solves(Sweep sweep) {
    return new Grid(
        "Every solve",
        List.of(
            "Wave",
            "Elevation (°)",
            "Azimuth (°)",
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
        SweepPlots.label(row.wave()),
        Wording.plain(row.wave().elevationDeg()),
        Wording.plain(row.wave().azimuthDeg()),
        Text.format("%.4g", 1e3 * row.wholeBodySarWKg()),
        Text.format("%.4f", row.shadowAreaM2()),
        Text.format("%.1f", solution.convergence().periods()),
        Text.format("%.3f %%", 100 * solution.convergence().drift()),
        signedPercent(solution.convergence().powerBalanceError(), 3),
        Text.format("%.1f", solution.effort().steppingSeconds()));
  }
}
