package org.wbsar.report;

import static org.wbsar.report.SweepPlots.values;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.wbsar.exposure.internal.Wording;
import org.wbsar.inputs.Text;
import org.wbsar.report.ReportPage.Grid;
import org.wbsar.report.ReportPage.Plot;
import org.wbsar.report.internal.figures.BarChart;
import org.wbsar.solver.Solution;
import org.wbsar.solver.Sweep;
import org.wbsar.solver.TissuePower;

/** What the labels and the organ groups absorb under one exposure. */
record TissueSection(Sweep sweep, Sweep.Row row) {
  private static final int MOST_LABELS = 8;

  /** A solve that stops at the whole-body SAR has not settled the labels that absorb less. */
  private static final double SETTLED_SHARE = 0.01;

  Plot chart() {
    List<TissuePower> tissues = mostAbsorbing();
    Solution whole = row.solution();
    BarChart chart =
        new BarChart(
                "Share of the whole body (%)", tissues.stream().map(TissuePower::name).toList())
            .add(
                "Absorbed power",
                values(tissues, each -> 100 * each.absorbedPowerW() / whole.absorbedPowerW()))
            .add("Mass", values(tissues, each -> 100 * each.massKg() / whole.massKg()));
    return new Plot(
        "tissues", "Power and mass by label", Phrases.exposure(row) + ".", chart.figure());
  }

  Grid labels() {
    return new Grid(
        "By label, at " + Phrases.density(row),
        List.of("Label", "Dielectric tissue", "Mass (kg)", "Share of power", "Mean SAR (mW/kg)"),
        mostAbsorbing().stream()
            .map(
                each ->
                    List.of(
                        each.name(),
                        each.tissue().replace('_', ' '),
                        Text.format("%.3f", each.massKg()),
                        share(each),
                        Phrases.milli(sarWKg(each))))
            .toList(),
        false);
  }

  /** Each group under this exposure, and under its own worst. */
  Grid organs() {
    Map<String, Map.Entry<Sweep.Row, Double>> highest = new LinkedHashMap<>();
    for (Sweep.Row each : sweep.rows()) {
      for (TissuePower organ : sweep.organs(each)) {
        highest.merge(
            organ.name(),
            Map.entry(each, sarWKg(organ)),
            (old, now) -> now.getValue() > old.getValue() ? now : old);
      }
    }
    List<List<String>> rows = new ArrayList<>();
    for (TissuePower organ : sweep.organs(row)) {
      Map.Entry<Sweep.Row, Double> worst = Objects.requireNonNull(highest.get(organ.name()));
      rows.add(
          List.of(
              organ.name(),
              Text.format("%.3g", organ.massKg()),
              share(organ),
              Phrases.milli(sarWKg(organ)),
              Phrases.milli(worst.getValue()),
              Phrases.exposure(worst.getKey())));
    }
    return new Grid(
        "By organ group, at " + Phrases.density(row) + ": " + Phrases.exposure(row),
        List.of(
            "Group",
            "Mass (kg)",
            "Share of power",
            "Mean SAR (mW/kg)",
            "Highest found (mW/kg)",
            "Under"),
        rows,
        false);
  }

  private List<TissuePower> mostAbsorbing() {
    return row.solution().tissues().stream()
        .filter(tissue -> tissue.massKg() > 0)
        .filter(
            tissue ->
                row.settledEverywhere()
                    || tissue.absorbedPowerW() >= SETTLED_SHARE * row.solution().absorbedPowerW())
        .sorted(Comparator.comparingDouble(TissuePower::absorbedPowerW).reversed())
        .limit(MOST_LABELS)
        .toList();
  }

  private String share(TissuePower part) {
    return Wording.percent(part.absorbedPowerW() / row.solution().absorbedPowerW());
  }

  private static double sarWKg(TissuePower part) {
    return part.absorbedPowerW() / part.massKg();
  }
}
