package org.wbsar.report;

import static org.wbsar.report.SweepPlots.values;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.wbsar.exposure.Diffuse;
import org.wbsar.inputs.Text;
import org.wbsar.report.ReportPage.Plot;
import org.wbsar.report.internal.figures.Chart;
import org.wbsar.report.internal.figures.Chart.Style;
import org.wbsar.solver.Sweep;
import org.wbsar.solver.Sweep.Row;
import org.wbsar.solver.internal.sweep.ExposureKey;
import org.wbsar.surrogate.Icnirp;

/**
 * The SAR against frequency: as solved, and at the ICNIRP reference level beside its restriction.
 */
final class FrequencyPlots {
  private static final String FREQUENCY_AXIS = "Frequency (MHz)";
  private static final int GREY = SweepPlots.MOST_SERIES;

  private final Sweep sweep;

  /** The rows of each exposure that was solved at several frequencies, the most typical first. */
  private final Map<String, List<Row>> curves = new LinkedHashMap<>();

  FrequencyPlots(Sweep sweep) {
    this.sweep = sweep;
    sweep.rows().stream()
        .sorted(Comparator.comparing(Row::exposure, ReportPictures.MOST_TYPICAL))
        .forEach(
            row ->
                curves
                    .computeIfAbsent(
                        ExposureKey.of(row.exposure()).description(), name -> new ArrayList<>())
                    .add(row));
    curves.values().removeIf(rows -> rows.size() < 2);
    curves
        .values()
        .forEach(rows -> rows.sort(Comparator.comparingDouble(FrequencyPlots::megahertz)));
  }

  /** The sweep split by frequency, at those that the limits cover. */
  static List<Sweep> byLimitedFrequency(Sweep sweep) {
    return sweep.rows().stream()
        .filter(row -> Icnirp.covers(row.exposure().frequencyHz()))
        .collect(
            Collectors.groupingBy(
                row -> row.exposure().frequencyHz(), TreeMap::new, Collectors.toList()))
        .values()
        .stream()
        .map(rows -> new Sweep(sweep.body(), rows, List.of(), List.of()))
        .toList();
  }

  List<Plot> all() {
    List<Plot> plots = new ArrayList<>();
    List<Sweep.WorstCase> worst =
        byLimitedFrequency(sweep).stream()
            .flatMap(each -> each.worstCases(Icnirp.PUBLIC).stream())
            .toList();
    if (in(Sweep.Region.WHOLE_BODY, worst).size() > 1) {
      plots.add(atReferenceLevel(in(Sweep.Region.WHOLE_BODY, worst)));
    }
    if (!curves.isEmpty()) {
      plots.add(asSolved());
    }
    if (in(Sweep.Region.HEAD_AND_TRUNK, worst).size() > 1) {
      plots.add(shares(worst));
    }
    return plots;
  }

  private Plot asSolved() {
    Chart chart = Chart.overDecades(FREQUENCY_AXIS, SweepPlots.SAR_AXIS + " at 1 W/m²").yFromZero();
    int colour = 0;
    for (Map.Entry<String, List<Row>> curve :
        curves.entrySet().stream().limit(SweepPlots.MOST_SERIES).toList()) {
      draw(chart, curve.getKey(), colour++, curve.getValue(), row -> 1);
    }
    String omitted =
        colour == curves.size()
            ? ""
            : Text.format(
                " %d of %d series; the last table has every solve.", colour, curves.size());
    return new Plot("sar-frequency", "SAR against frequency", method() + omitted, chart.figure());
  }

  private Plot atReferenceLevel(List<Sweep.WorstCase> worst) {
    List<Row> rows = worst.stream().map(Sweep.WorstCase::row).toList();
    Chart chart =
        Chart.overDecades(FREQUENCY_AXIS, "SAR at the reference level (mW/kg)").yFromZero();
    List<String> names =
        rows.stream().map(row -> ExposureKey.of(row.exposure()).description()).distinct().toList();
    String name =
        curves.size() == 1 && names.size() == 1 ? names.get(0) : "Highest of the exposures solved";
    draw(
        chart, name, 0, rows, row -> Icnirp.PUBLIC.referenceLevelWM2(row.exposure().frequencyHz()));
    level(chart, "Restriction", rows, 1e3 * Icnirp.PUBLIC.wholeBodyWKg());
    return new Plot(
        "sar-frequency-icnirp",
        "Whole-body SAR at the ICNIRP public reference level",
        "The level rises from 2 W/m² at 400 MHz to 10 W/m² at 2 GHz. For workers, both curves are five times as high. "
            + method(),
        chart.figure());
  }

  private Plot shares(List<Sweep.WorstCase> worst) {
    Chart chart = Chart.overDecades(FREQUENCY_AXIS, "Share of the restriction (%)").yFromZero();
    int colour = 0;
    for (Sweep.Region region : Sweep.Region.values()) {
      List<Sweep.WorstCase> cases = in(region, worst);
      if (!cases.isEmpty()) {
        chart.add(
            Phrases.restricted(region),
            colour++,
            Style.LINE_AND_POINTS,
            values(cases, each -> megahertz(each.row())),
            values(cases, each -> 100 * each.shareAtReferenceLevel()));
      }
    }
    level(chart, "", worst.stream().map(Sweep.WorstCase::row).toList(), 100);
    return new Plot(
        "share-frequency",
        "Each restriction at its reference level",
        "The worst exposure at each frequency. The peaks over 10 g are at ICNIRP's level for local exposure.",
        chart.figure());
  }

  private String method() {
    return "By "
        + sweep.setup()
        + ", with cells of "
        + Phrases.cellsMm(sweep)
        + "."
        + (sweep.rows().stream().anyMatch(row -> row.exposure() instanceof Diffuse)
            ? " Bars are one standard error each way."
            : "");
  }

  /** Each row is scaled to the power density that the function gives it. */
  private static void draw(
      Chart chart, String name, int colour, List<Row> rows, ToDoubleFunction<Row> densityWM2) {
    ToDoubleFunction<Row> scale =
        row -> 1e3 * densityWM2.applyAsDouble(row) / row.exposure().powerDensityWM2();
    double[] x = values(rows, FrequencyPlots::megahertz);
    double[] y = values(rows, row -> scale.applyAsDouble(row) * row.wholeBodySarWKg());
    double[] errors =
        values(rows, row -> scale.applyAsDouble(row) * row.solution().standardErrorWKg());
    chart.add(name, colour, Style.LINE_AND_POINTS, x, y);
    for (int i = 0; i < x.length; i++) {
      if (errors[i] > 0) {
        chart.add(
            "",
            colour,
            Style.LINE,
            new double[] {x[i], x[i]},
            new double[] {y[i] - errors[i], y[i] + errors[i]});
      }
    }
  }

  private static void level(Chart chart, String name, List<Row> rows, double y) {
    double[] ends = {megahertz(rows.get(0)), megahertz(rows.get(rows.size() - 1))};
    chart.add(name, GREY, Style.DASHED, ends, new double[] {y, y});
  }

  private static List<Sweep.WorstCase> in(Sweep.Region region, List<Sweep.WorstCase> cases) {
    return cases.stream().filter(each -> each.region() == region).toList();
  }

  private static double megahertz(Row row) {
    return row.exposure().frequencyHz() / 1e6;
  }
}
