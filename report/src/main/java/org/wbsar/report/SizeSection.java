package org.wbsar.report;

import static org.wbsar.report.SweepPlots.values;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.wbsar.calibration.internal.SizeComparison;
import org.wbsar.exposure.internal.Wording;
import org.wbsar.inputs.Text;
import org.wbsar.phantoms.internal.reshaping.Medians;
import org.wbsar.phantoms.internal.reshaping.Size;
import org.wbsar.report.ReportPage.Grid;
import org.wbsar.report.ReportPage.Plot;
import org.wbsar.report.internal.figures.Chart;
import org.wbsar.report.internal.figures.Chart.Style;
import org.wbsar.report.internal.figures.SizeCharts;
import org.wbsar.surrogate.Ages;
import org.wbsar.surrogate.Cohort;
import org.wbsar.surrogate.SizeModel;
import org.wbsar.surrogate.internal.CohortJson;
import org.wbsar.surrogate.internal.CohortJson.AtAge;
import org.wbsar.surrogate.internal.SizeModelJson;

/** What the size model says of the solved body, and of people of all ages. */
record SizeSection(List<SizeComparison> solves, CohortJson people) {
  /** Empty unless the model describes some of the solves, or the run was given such people. */
  static Optional<SizeSection> of(ReportSources sources) {
    List<SizeComparison> solves = SizeComparison.of(sources.sweep());
    if (sources.bySize() != null) {
      return Optional.of(new SizeSection(solves, sources.bySize()));
    }
    if (solves.isEmpty()) {
      return Optional.empty();
    }
    Cohort residents = Cohort.preset("us-residents", Ages.ALL).orElseThrow();
    return Optional.of(new SizeSection(solves, Run.defaults().bySize(sources.sweep(), residents)));
  }

  List<String> text() {
    List<String> text = new ArrayList<>();
    text.add(
        Text.format(
            "These figures come from wbsar's model of height and mass, which was fitted to %s, and not"
                + " to this sweep. The people are %s (%s), standing in free space. In brackets are"
                + " 95 %% intervals, which include the model's error on anatomies that were left out"
                + " of its fit. A figure with * is extrapolated beyond what was solved.",
            people.calibrationSource(), people.population(), people.description()));
    text.addAll(people.warnings());
    if (!solves.isEmpty()) {
      text.add(
          Text.format(
              "For this body's size the model is off by %s on average, and its interval holds %d of %s.",
              Wording.percent(
                  solves.stream().mapToDouble(each -> Math.abs(each.error())).average().orElse(0)),
              solves.stream().filter(SizeComparison::withinInterval).count(),
              Wording.count(solves.size(), "solve")));
    }
    return text;
  }

  List<Plot> plots() {
    SizeModel model = SizeModel.shipped();
    List<Plot> plots = new ArrayList<>();
    if (people.frontalByAge().size() > 1) {
      plots.add(againstAge());
    }
    plots.add(againstFrequency(model));
    Chart chart = SizeCharts.againstSolved(SizeModelJson.parse("The model", model.toJson()));
    if (!solves.isEmpty()) {
      chart.add(
          "This body",
          1,
          Style.POINTS,
          values(solves, each -> 1e3 * each.solvedWKg()),
          values(solves, each -> 1e3 * each.modelWKg().value()));
    }
    plots.add(
        new Plot(
            "model-solved",
            "The solved bodies against the model",
            "At 1 W/m². Each body of the study is predicted by a fit that left its anatomy out.",
            chart.figure()));
    return plots;
  }

  List<Grid> tables() {
    return Stream.of(body(), byAge(), byBand()).filter(table -> !table.rows().isEmpty()).toList();
  }

  private Plot againstAge() {
    List<AtAge> curve = people.frontalByAge();
    double[] ages = values(curve, AtAge::ageYears);
    Chart chart =
        new Chart("Age (years)", SweepPlots.SAR_AXIS)
            .yFromZero()
            .add("Median", 0, Style.LINE, ages, values(curve, each -> 1e3 * each.p50WKg()))
            .add("Percentiles 5 and 95", 0, Style.DASHED, ages, values(curve, e -> 1e3 * e.p5WKg()))
            .add("", 0, Style.DASHED, ages, values(curve, each -> 1e3 * each.p95WKg()));
    return new Plot(
        "model-age", "SAR against age", "From the front, at " + wave() + ".", chart.figure());
  }

  private Plot againstFrequency(SizeModel model) {
    Chart chart = new Chart("Frequency (MHz)", SweepPlots.SAR_AXIS + " at 1 W/m²").yFromZero();
    List<CohortJson.Band> bands = people.bands();
    double from = bands.get(0).frequencyHz() / 1e6;
    double to = bands.get(bands.size() - 1).frequencyHz() / 1e6;
    int colour = 0;
    for (int age : new int[] {2, 6, 12, 35}) {
      Size size = Medians.EITHER.at(age);
      chart.curve(
          age + " years",
          colour++,
          Style.LINE,
          from,
          to,
          mhz -> 1e3 * model.planeWave(size.heightM(), size.massKg(), 1e6 * mhz, 0).value());
    }
    List<SizeComparison> frontal =
        solves.stream().filter(each -> Objects.equals(each.exposed().azimuthDeg(), 0.0)).toList();
    if (!frontal.isEmpty()) {
      chart.add(
          "This body, solved",
          colour,
          Style.POINTS,
          values(frontal, each -> each.exposed().frequencyHz() / 1e6),
          values(frontal, each -> 1e3 * each.solvedWKg()));
    }
    return new Plot(
        "model-frequency",
        "SAR against frequency, by the model",
        "From the front, for the median height and mass of US residents at each age.",
        chart.figure());
  }

  private Grid body() {
    return new Grid(
        "This body beside the model, at 1 W/m²",
        List.of("Exposure", "Solved (mW/kg)", "Model (mW/kg)", "95 % interval", "Model / solved"),
        SizeComparison.chief(solves).stream()
            .map(
                each ->
                    List.of(
                        each.exposure(),
                        Phrases.milli(each.solvedWKg()),
                        Phrases.milli(each.modelWKg().value()),
                        Phrases.milli(each.modelWKg().low())
                            + " to "
                            + Phrases.milli(each.modelWKg().high()),
                        Phrases.signedPercent(each.error(), 1)))
            .toList(),
        SizeComparison.chief(solves).size() > 12);
  }

  private Grid byAge() {
    List<List<String>> rows = new ArrayList<>();
    rows.add(row("All", people.arrivals().values().stream().map(CohortJson.Arrival::p95Text)));
    for (CohortJson.AgeGroup group : people.ageGroups()) {
      rows.add(
          row(group.ages(), group.arrivals().values().stream().map(CohortJson.Arrival::p95Text)));
    }
    return new Grid(
        "The 95th percentile by age, in mW/kg at " + wave(),
        row("Years", people.arrivals().keySet().stream()),
        rows,
        false);
  }

  private Grid byBand() {
    List<List<String>> rows = new ArrayList<>();
    CohortJson.AgeGroup youngest = people.ageGroups().size() > 1 ? people.ageGroups().get(0) : null;
    List<String> columns = new ArrayList<>(List.of("Band", "Level (W/m²)", "Frontal", "Diffuse"));
    if (youngest != null) {
      columns.add("Frontal, aged " + youngest.ages());
      columns.add("Diffuse, aged " + youngest.ages());
    }
    for (int i = 0; i < people.bands().size(); i++) {
      int index = i;
      CohortJson.Band band = people.bands().get(i);
      rows.add(
          row(
              Wording.plain(band.frequencyHz() / 1e6) + " MHz",
              Stream.concat(
                  Stream.of(Phrases.rounded(band.referenceLevelWM2())),
                  Stream.concat(
                          Stream.of(band),
                          Stream.ofNullable(youngest).map(g -> g.bands().get(index)))
                      .flatMap(each -> Stream.of(each.frontal(), each.diffuse()))
                      .map(String::valueOf))));
    }
    return new Grid(
        "People above the ICNIRP whole-body restriction, at the public reference level",
        columns,
        rows,
        false);
  }

  private String wave() {
    return Text.format(
        "%s W/m² and %s MHz",
        Phrases.rounded(people.powerDensityWM2()), Wording.plain(people.frequencyHz() / 1e6));
  }

  private static List<String> row(String name, Stream<String> cells) {
    return Stream.concat(Stream.of(name), cells).toList();
  }
}
