package org.wbsar.study.internal;

import static org.wbsar.report.internal.figures.Chart.Style.DASHED;
import static org.wbsar.report.internal.figures.Chart.Style.LINE;
import static org.wbsar.report.internal.figures.Chart.Style.LINE_AND_POINTS;
import static org.wbsar.report.internal.figures.Chart.Style.POINTS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.wbsar.calibration.BodyFit;
import org.wbsar.calibration.Calibration;
import org.wbsar.calibration.Fit;
import org.wbsar.calibration.Interval;
import org.wbsar.calibration.Sample;
import org.wbsar.calibration.SurfaceFit;
import org.wbsar.calibration.internal.Statements;
import org.wbsar.report.internal.figures.BarChart;
import org.wbsar.report.internal.figures.Chart;
import org.wbsar.report.internal.figures.Figure;
import org.wbsar.solver.Polarization;
import org.wbsar.solver.Sweep;
import org.wbsar.study.internal.StudySweeps.Solved;
import org.wbsar.surrogate.Coefficient;
import org.wbsar.surrogate.Ellipsoid;
import org.wbsar.surrogate.MonteCarlo;
import org.wbsar.surrogate.PopulationPreset;
import org.wbsar.surrogate.PopulationSar;
import org.wbsar.surrogate.SarDistribution;

/** The charts of docs/reproduction.md. */
@SuppressWarnings("NullAway") // Its sweeps are whole, so each fit has its shadow and statistics.
final class StudyFigures {
  private static final String SAR = "Whole-body SAR at 1 W/m² (mW/kg)";

  private final StudySweeps sweeps;
  private final Calibration shipped;
  private final Solved main;
  private final Map<String, String> links = new LinkedHashMap<>();
  private final Map<String, Figure> files = new LinkedHashMap<>();

  StudyFigures(StudySweeps sweeps) {
    this.sweeps = sweeps;
    shipped = sweeps.shipped();
    main = sweeps.get(StudySweeps.MAIN);
    add("azimuth", "SAR against azimuth at 2100 MHz", besideFormula(main));
    add("surfaces", "Shadow and ellipsoid surface against azimuth", surfaces());
    add("ratios", "The ratios against their normal law", ratios());
    add("2400", "SAR against azimuth at 2400 MHz", besideFormula(sweeps.get("austinman-2400-v")));
    add("frequency", "k against frequency", frequency());
    add("incidence", "SAR against azimuth for H and for tilted waves", incidence());
    add("elevation", "SAR against elevation", elevation(sweeps.get(StudySweeps.FRONTAL_PLANE)));
    add("bodies", "Frontal SAR of each body, solved and predicted", bodies());
    add("population", "The SAR's density over French adults", population());
  }

  /** The Markdown for each figure, by the name of its place in the page. */
  Map<String, String> links() {
    return links;
  }

  /** By path from the page. */
  Map<String, Figure> files() {
    return files;
  }

  private void add(String name, String description, Figure figure) {
    String file = "reproduction/" + name + ".svg";
    files.put(file, figure);
    links.put("figure " + name, "![" + description + "](" + file + ")\n");
  }

  private static Figure besideFormula(Solved solved) {
    BodyFit fit = Calibration.fit(List.of(solved.measured())).main().bodies().get(0);
    Ellipsoid shape = fit.body().ellipsoid();
    double k = fit.ellipsoid().coefficient();
    List<Sweep.Row> rows = solved.sweep().rows();
    double perM2 = 1e3 * fit.shadow().coefficient() / fit.body().massKg();
    return overAzimuth(SAR)
        .curve("Ellipsoid", 1, LINE, 0, 360, deg -> 1e3 * shape.wholeBodySarWKg(k, 1, deg))
        .add("Shadow", 2, DASHED, azimuths(rows), each(rows, row -> perM2 * row.shadowAreaM2()))
        .add("FDTD", 0, POINTS, azimuths(rows), sars(rows))
        .figure();
  }

  private Figure surfaces() {
    List<Sweep.Row> rows = main.sweep().rows();
    Ellipsoid shape = main.measured().body().ellipsoid();
    double heightM = main.sweep().body().measures().heightM();
    return overAzimuth("Lit surface (m²)")
        .curve("Ellipsoid", 1, LINE, 0, 360, deg -> shape.surfaceM2(heightM, deg))
        .add("Shadow", 2, LINE_AND_POINTS, azimuths(rows), each(rows, Sweep.Row::shadowAreaM2))
        .figure();
  }

  private Figure ratios() {
    Fit fit = shipped.main();
    List<Sample> samples = fit.bodies().get(0).samples();
    var chart = new Chart("SAR / (S · surface / mass)", "Cumulative share");
    cumulative(chart, "Ellipsoid", 1, fit.ellipsoid(), each(samples, Sample::ellipsoidRatio));
    cumulative(chart, "Shadow", 2, fit.shadow(), each(samples, Sample::shadowRatio));
    Coefficient paper = Coefficient.PAPER;
    normalLaw(chart, "The paper's law", 0, DASHED, paper.value(), paper.standardDeviation());
    return chart.figure();
  }

  private Figure frequency() {
    List<Fit> fits =
        shipped.fits().stream().filter(fit -> fit.polarization() == Polarization.V).toList();
    double[] megahertz = each(fits, fit -> fit.frequencyHz() / 1e6);
    double[] ellipsoid = each(fits, fit -> fit.ellipsoid().coefficient());
    var chart =
        new Chart("Frequency (MHz)", "k, with its " + Statements.INTERVAL_NAME)
            .xRange(800, 2500, 200)
            .add("Ellipsoid", 1, LINE_AND_POINTS, megahertz, ellipsoid)
            .add("Shadow", 2, LINE_AND_POINTS, megahertz, each(fits, f -> f.shadow().coefficient()))
            .add("The paper", 0, POINTS, pair(2100, 2100), pair(0.75, 0.75));
    for (int i = 0; i < fits.size(); i++) {
      Interval one = fits.get(i).ellipsoid().interval();
      Interval other = fits.get(i).shadow().interval();
      double[] x = pair(megahertz[i], megahertz[i]);
      chart.add("", 1, LINE, x, pair(one.lower(), one.upper()));
      chart.add("", 2, LINE, x, pair(other.lower(), other.upper()));
    }
    return chart.figure();
  }

  private Figure incidence() {
    Map<String, List<Sweep.Row>> series = new LinkedHashMap<>();
    series.put("V", main.sweep().rows());
    series.put("H", sweeps.get("austinman-2100-h").sweep().rows());
    for (Sweep.Row row : sweeps.get(StudySweeps.TILTED).sweep().rows()) {
      String name = row.wave().elevationDeg() > 0 ? "V, 20° above" : "V, 20° below";
      series.computeIfAbsent(name, unused -> new ArrayList<>()).add(row);
    }
    Chart chart = overAzimuth(SAR);
    int colour = 0;
    for (Map.Entry<String, List<Sweep.Row>> each : series.entrySet()) {
      List<Sweep.Row> rows = each.getValue();
      chart.add(each.getKey(), colour++, LINE_AND_POINTS, azimuths(rows), sars(rows));
    }
    return chart.figure();
  }

  private static Figure elevation(Solved solved) {
    List<Sweep.Row> rows = solved.sweep().rows();
    return new Chart("Elevation (°)", SAR)
        .xRange(-90, 90, 30)
        .yFromZero()
        .add("", 0, LINE_AND_POINTS, each(rows, row -> row.wave().elevationDeg()), sars(rows))
        .figure();
  }

  private Figure bodies() {
    List<BodyFit> bodies = new ArrayList<>(sweeps.beside("icrp").main().bodies());
    sweeps.beside("builtin").main().bodies().stream().skip(1).forEach(bodies::add);
    double k = shipped.main().ellipsoid().coefficient();
    return new BarChart(SAR, bodies.stream().map(fit -> fit.body().name()).toList())
        .add("FDTD", each(bodies, fit -> 1e3 * fit.samples().get(0).wholeBodySarWKg()))
        .add(
            "Ellipsoid, with AustinMan's k",
            each(bodies, fit -> 1e3 * fit.body().ellipsoid().wholeBodySarWKg(k, 1, 0)))
        .figure();
  }

  private Figure population() {
    Coefficient k = Coefficient.of(shipped.main().ellipsoid().coefficient());
    PopulationSar sar = MonteCarlo.DEFAULT.run(PopulationPreset.FRENCH_ADULTS.law(), k, 1);
    var chart = new Chart(SAR, "Probability density (kg/mW)").xRange(2, 14, 2).yFromZero();
    density(chart, "Frontal", 0, sar.frontal());
    density(chart, "Side", 1, sar.side());
    density(chart, "Random azimuth", 2, sar.random());
    return chart.figure();
  }

  private static void density(Chart chart, String name, int colour, SarDistribution sar) {
    List<SarDistribution.Density> points = sar.density(100);
    double[] x = each(points, point -> 1e3 * point.sarWKg());
    chart.add(name, colour, LINE, x, each(points, point -> point.density() / 1e3));
  }

  private static void cumulative(
      Chart chart, String name, int colour, SurfaceFit fit, double[] ratios) {
    Arrays.sort(ratios);
    double[] shares =
        IntStream.range(0, ratios.length).mapToDouble(i -> (i + 0.5) / ratios.length).toArray();
    chart.add(name, colour, POINTS, ratios, shares);
    normalLaw(chart, "", colour, LINE, fit.coefficient(), fit.standardDeviation());
  }

  private static void normalLaw(
      Chart chart, String name, int colour, Chart.Style style, double mean, double deviation) {
    var law = new NormalDistribution(null, mean, deviation);
    chart.curve(
        name,
        colour,
        style,
        mean - 3 * deviation,
        mean + 3 * deviation,
        law::cumulativeProbability);
  }

  private static Chart overAzimuth(String label) {
    return new Chart("Azimuth (°)", label).xRange(0, 360, 45).yFromZero();
  }

  private static double[] azimuths(List<Sweep.Row> rows) {
    return each(rows, row -> row.wave().azimuthDeg());
  }

  private static double[] sars(List<Sweep.Row> rows) {
    return each(rows, row -> 1e3 * row.wholeBodySarWKg());
  }

  private static double[] pair(double first, double second) {
    return new double[] {first, second};
  }

  private static <T> double[] each(List<T> items, ToDoubleFunction<T> value) {
    return items.stream().mapToDouble(value).toArray();
  }
}
