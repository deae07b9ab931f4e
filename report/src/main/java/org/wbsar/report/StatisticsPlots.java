package org.wbsar.report;

import static org.wbsar.report.SweepPlots.values;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.wbsar.calibration.Fit;
import org.wbsar.calibration.Sample;
import org.wbsar.calibration.SurfaceFit;
import org.wbsar.exposure.internal.Wording;
import org.wbsar.inputs.Text;
import org.wbsar.report.ReportPage.Plot;
import org.wbsar.report.internal.figures.Chart;
import org.wbsar.report.internal.figures.Chart.Style;
import org.wbsar.solver.PlaneWave;
import org.wbsar.solver.Sweep;
import org.wbsar.surrogate.Ellipsoid;
import org.wbsar.surrogate.Lognormal;
import org.wbsar.surrogate.internal.PopulationJson;
import org.wbsar.surrogate.internal.PopulationJson.Arrival;

/** The charts of one body's fit, and of a population. */
final class StatisticsPlots {
  private static final double DEVIATIONS_SHOWN = 3.5;

  private StatisticsPlots() {}

  static Plot error(Fit fit) {
    List<Sample> samples = fit.bodies().get(0).samples();
    double[] azimuths = values(samples, Sample::azimuthDeg);
    boolean level = samples.stream().map(Sample::elevationDeg).distinct().count() == 1;
    Style style = level ? Style.LINE_AND_POINTS : Style.POINTS;
    double k = fit.ellipsoid().coefficient();
    Chart chart =
        SweepPlots.overAzimuth("Surrogate / FDTD − 1 (%)", SweepPlots.lastAzimuth(azimuths))
            .yFromZero()
            .level(0)
            .add("With the ellipsoid", 1, style, azimuths, values(samples, s -> 100 * s.error(k)));
    SurfaceFit shadow = fit.shadow();
    if (shadow != null) {
      double[] errors =
          values(
              samples,
              s -> 100 * (shadow.coefficient() / Objects.requireNonNull(s.shadowRatio()) - 1));
      chart.add("With the body's shadow", 2, style, azimuths, errors);
    }
    return new Plot(
        "error-azimuth",
        "The surrogate's error, " + fit.label(),
        "Each surface has its own k. Above zero, the formula gives too much.",
        chart.figure());
  }

  static Plot surfaces(Fit fit, Sweep sweep) {
    double nearestLevelDeg =
        fit.bodies().get(0).samples().stream()
            .map(Sample::elevationDeg)
            .min(Comparator.comparingDouble(Math::abs))
            .orElseThrow();
    List<Sweep.Row> rows =
        sweep.rows().stream()
            .filter(row -> row.exposure() instanceof PlaneWave)
            .filter(row -> SweepPlots.label(row.wave()).equals(fit.label()))
            .filter(row -> row.wave().elevationDeg() == nearestLevelDeg)
            .toList();
    double[] azimuths = values(rows, row -> row.wave().azimuthDeg());
    double lastDeg = SweepPlots.lastAzimuth(azimuths);
    Ellipsoid ellipsoid = fit.bodies().get(0).body().ellipsoid();
    double heightM = sweep.body().measures().heightM();
    Chart chart =
        SweepPlots.overAzimuth("Lit surface (m²)", lastDeg)
            .yFromZero()
            .add(
                "The body's shadow",
                2,
                Style.LINE_AND_POINTS,
                azimuths,
                values(rows, Sweep.Row::shadowAreaM2))
            .curve(
                "Ellipsoid", 1, Style.DASHED, 0, lastDeg, deg -> ellipsoid.surfaceM2(heightM, deg));
    return new Plot(
        "surface-azimuth",
        "The surface that the wave lights",
        Text.format(
            "The ellipsoid has H = %.3f m, L = %.3f m and P = %.3f m. The paper's Fig. 6.",
            heightM, ellipsoid.shoulderWidthM(), ellipsoid.waistDepthM()),
        chart.figure());
  }

  /** Nothing where the ratios have no spread. */
  static List<Plot> ratios(Fit fit) {
    Double deviation = fit.ellipsoid().standardDeviation();
    double k = fit.ellipsoid().coefficient();
    if (deviation == null || deviation < 1e-6 * k) {
      return List.of();
    }
    double[] ratios = values(fit.bodies().get(0).samples(), Sample::ellipsoidRatio);
    Arrays.sort(ratios);
    int n = ratios.length;
    double from = Math.min(ratios[0], k - 3 * deviation);
    double to = Math.max(ratios[n - 1], k + 3 * deviation);
    double[] x = new double[2 * n + 2];
    double[] y = new double[2 * n + 2];
    Arrays.setAll(x, i -> i == 0 ? from : i > 2 * n ? to : ratios[(i - 1) / 2]);
    Arrays.setAll(y, i -> (double) Math.floorDiv(i, 2) / n);
    var law = new NormalDistribution(null, k, deviation);
    Chart chart =
        new Chart("Ratio of SAR to S × surface / mass (no unit)", "Cumulative share (no unit)")
            .yRange(-0.02, 1.02)
            .add(Wording.count(n, "solve"), 0, Style.LINE, x, y)
            .curve(
                Text.format("Normal law, %.3f ± %.3f", k, deviation),
                1,
                Style.DASHED,
                from,
                to,
                law::cumulativeProbability);
    return List.of(
        new Plot(
            "ratio-distribution",
            "The ratios against their normal law",
            "Their mean is k, and the widest gap between the curves is the test's D. The paper's Fig. 7.",
            chart.figure()));
  }

  static List<Plot> population(PopulationJson people) {
    List<Plot> plots = new ArrayList<>();
    PopulationJson.Law laws = people.law();
    if (laws != null) {
      var chart = new Chart("Length (m)", "Probability density (1/m)").yFromZero();
      addLaw(chart, "Shoulder width L", 0, laws.shoulderWidth());
      addLaw(chart, "Waist size W", 1, laws.waistSize());
      plots.add(
          new Plot(
              "body-sizes",
              "The laws of L and W",
              Text.format(
                  "Jointly lognormal, with a correlation of %.2f. The paper's Fig. 10.",
                  laws.correlation()),
              chart.figure()));
    }
    var chart = new Chart(SweepPlots.SAR_AXIS, "Probability density (kg/mW)").yFromZero();
    int drawn = 0;
    for (Map.Entry<String, Arrival> arrival : people.arrivals()) {
      PopulationJson.Density density = arrival.getValue().density();
      if (density != null) {
        double[] densities = values(density.densityKgW(), each -> each / 1e3);
        double p95 = 1e3 * arrival.getValue().p95WKg();
        double top = Arrays.stream(densities).max().orElse(0);
        chart.add(
            arrival.getKey() + " arrival",
            drawn,
            Style.LINE,
            values(density.sarWKg(), each -> 1e3 * each),
            densities);
        chart.add("", drawn++, Style.DASHED, new double[] {p95, p95}, new double[] {0, top});
      }
    }
    if (drawn > 0) {
      plots.add(
          new Plot(
              "population-sar",
              "SAR over the population",
              Text.format(
                  "At %s W/m². Dashes mark the 95th percentiles.%s The paper's Figs. 11 and 12.",
                  Phrases.rounded(people.powerDensityWM2()),
                  Boolean.TRUE.equals(people.extrapolated())
                      ? " The curves are extrapolated."
                      : ""),
              chart.figure()));
    }
    return plots;
  }

  private static void addLaw(Chart chart, String name, int colour, PopulationJson.Measure measure) {
    var law = new Lognormal(measure.logMean(), measure.logDeviation());
    chart.curve(
        Text.format("%s, median %.3f m", name, law.medianM()),
        colour,
        Style.LINE,
        law.atScore(-DEVIATIONS_SHOWN),
        law.atScore(DEVIATIONS_SHOWN),
        law::density);
  }
}
