package org.wbsar.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wbsar.calibration.Calibration;
import org.wbsar.calibration.Fit;
import org.wbsar.exposure.internal.Wording;
import org.wbsar.inputs.Text;
import org.wbsar.report.ReportPage.Plot;
import org.wbsar.report.internal.figures.BarChart;
import org.wbsar.report.internal.figures.Chart;
import org.wbsar.report.internal.figures.Chart.Style;
import org.wbsar.solver.PlaneWave;
import org.wbsar.solver.Sweep.Row;
import org.wbsar.solver.TissuePower;
import org.wbsar.surrogate.Ellipsoid;

/** The solved SAR against whatever a sweep varies, and by tissue. */
final class SweepPlots {
  static final String SAR_AXIS = "Whole-body SAR (mW/kg)";

  /** The palette has one colour more, for the surrogate. */
  private static final int MOST_SERIES = 6;

  private final List<Row> typicalFirst;
  private final List<Fit> fits;
  private final String at;

  SweepPlots(ReportSources sources) {
    typicalFirst =
        sources.sweep().rows().stream()
            .sorted(Comparator.comparing(Row::wave, ReportPictures.MOST_TYPICAL))
            .toList();
    fits =
        Stream.ofNullable(sources.calibration())
            .map(Calibration::fits)
            .flatMap(List::stream)
            .toList();
    at = "At " + ReportAnswer.density(sources.powerDensityWM2()) + " W/m².";
  }

  Row typical() {
    return typicalFirst.get(0);
  }

  /** Half the circle, if that holds every azimuth. */
  static double lastAzimuth(double[] azimuthsDeg) {
    return Arrays.stream(azimuthsDeg).allMatch(each -> each <= 180) ? 180 : 360;
  }

  static Chart overAzimuth(String yLabel, double lastDeg) {
    return new Chart("Azimuth (°): 0 is the front, 90 the left", yLabel)
        .xRange(0, lastDeg, lastDeg > 180 ? 45 : 30);
  }

  /** One chart for the typical wave, then one for each other that has several azimuths. */
  List<Plot> againstAzimuth() {
    List<Plot> plots = new ArrayList<>();
    group(typicalFirst, SweepPlots::label)
        .forEach(
            (label, rows) -> {
              if (plots.isEmpty() || varies(rows, PlaneWave::azimuthDeg)) {
                String suffix = plots.isEmpty() ? "" : "-" + label.replace(" MHz ", "MHz-");
                plots.add(againstAzimuth("sar-azimuth" + suffix, label, rows));
              }
            });
    return plots;
  }

  private Plot againstAzimuth(String name, String label, List<Row> rows) {
    double lastDeg = lastAzimuth(values(rows, row -> row.wave().azimuthDeg()));
    Chart chart = overAzimuth(SAR_AXIS, lastDeg).yFromZero();
    Map<String, List<Row>> series =
        group(rows, wave -> "FDTD, elevation " + Wording.plain(wave.elevationDeg()) + "°");
    String omitted = draw(chart, series, PlaneWave::azimuthDeg);
    for (Fit fit : fits) {
      if (fit.label().equals(label)) {
        Ellipsoid ellipsoid = fit.bodies().get(0).body().ellipsoid();
        double k = fit.ellipsoid().coefficient();
        double powerDensityWM2 = typical().wave().powerDensityWM2();
        chart.curve(
            Text.format("Surrogate, k = %.3f", k),
            Math.min(series.size(), MOST_SERIES),
            Style.DASHED,
            0,
            lastDeg,
            azimuthDeg -> 1e3 * ellipsoid.wholeBodySarWKg(k, powerDensityWM2, azimuthDeg));
      }
    }
    return new Plot(
        name,
        "SAR against azimuth, " + label,
        at + omitted + " The paper's Figs. 2 and 3.",
        chart.figure());
  }

  /** Against elevation and against frequency, where the sweep varies them. */
  List<Plot> againstTheRest() {
    List<Plot> plots = new ArrayList<>();
    Map<String, List<Row>> byElevation =
        varying(
            wave -> label(wave) + ", azimuth " + Wording.plain(wave.azimuthDeg()) + "°",
            PlaneWave::elevationDeg);
    if (!byElevation.isEmpty()) {
      Chart chart = new Chart("Elevation (°): 90 is from above", SAR_AXIS).xRange(-90, 90, 30);
      String omitted = draw(chart.yFromZero(), byElevation, PlaneWave::elevationDeg);
      plots.add(
          new Plot(
              "sar-elevation",
              "SAR against elevation",
              at + omitted + " The paper's Fig. 4.",
              chart.figure()));
    }
    Map<String, List<Row>> byFrequency =
        varying(
            wave ->
                Text.format(
                    "%s, elevation %s°, azimuth %s°",
                    wave.polarization(),
                    Wording.plain(wave.elevationDeg()),
                    Wording.plain(wave.azimuthDeg())),
            PlaneWave::frequencyHz);
    if (!byFrequency.isEmpty()) {
      Chart chart = new Chart("Frequency (MHz)", SAR_AXIS).yFromZero();
      String omitted = draw(chart, byFrequency, wave -> wave.frequencyHz() / 1e6);
      plots.add(new Plot("sar-frequency", "SAR against frequency", at + omitted, chart.figure()));
    }
    return plots;
  }

  /** The labels that absorb most under the typical wave. */
  List<TissuePower> mostAbsorbing() {
    return typical().solution().tissues().stream()
        .filter(tissue -> tissue.massKg() > 0)
        .sorted(Comparator.comparingDouble(TissuePower::absorbedPowerW).reversed())
        .limit(8)
        .toList();
  }

  Plot byTissue() {
    List<TissuePower> tissues = mostAbsorbing();
    double powerW = typical().solution().absorbedPowerW();
    double massKg = typical().solution().massKg();
    BarChart chart =
        new BarChart(
                "Share of the whole body (%)", tissues.stream().map(TissuePower::name).toList())
            .add("Absorbed power", values(tissues, each -> 100 * each.absorbedPowerW() / powerW))
            .add("Mass", values(tissues, each -> 100 * each.massKg() / massKg));
    return new Plot(
        "tissues", "Power and mass by label", Wording.wave(typical().wave()) + ".", chart.figure());
  }

  static <T> double[] values(List<T> items, ToDoubleFunction<T> value) {
    return items.stream().mapToDouble(value).toArray();
  }

  /** Gives a sentence on the series that did not fit, or nothing. */
  private static String draw(
      Chart chart, Map<String, List<Row>> series, ToDoubleFunction<PlaneWave> x) {
    List<Map.Entry<String, List<Row>>> shown =
        series.entrySet().stream().limit(MOST_SERIES).toList();
    for (int i = 0; i < shown.size(); i++) {
      List<Row> rows =
          shown.get(i).getValue().stream()
              .sorted(Comparator.comparingDouble(row -> x.applyAsDouble(row.wave())))
              .toList();
      chart.add(
          shown.get(i).getKey(),
          i,
          Style.LINE_AND_POINTS,
          values(rows, row -> x.applyAsDouble(row.wave())),
          values(rows, row -> 1e3 * row.wholeBodySarWKg()));
    }
    return shown.size() == series.size()
        ? ""
        : Text.format(
            " %d of %d series; the last table has every solve.", shown.size(), series.size());
  }

  private Map<String, List<Row>> varying(
      Function<PlaneWave, String> series, ToDoubleFunction<PlaneWave> quantity) {
    Map<String, List<Row>> groups = group(typicalFirst, series);
    groups.values().removeIf(rows -> !varies(rows, quantity));
    return groups;
  }

  private static boolean varies(List<Row> rows, ToDoubleFunction<PlaneWave> quantity) {
    return rows.stream().map(Row::wave).mapToDouble(quantity).distinct().count() > 1;
  }

  private static Map<String, List<Row>> group(List<Row> rows, Function<PlaneWave, String> key) {
    return rows.stream()
        .collect(
            Collectors.groupingBy(
                row -> key.apply(row.wave()), LinkedHashMap::new, Collectors.toList()));
  }

  /** As {@link Fit#label}. */
  static String label(PlaneWave wave) {
    return Wording.plain(Math.rint(wave.frequencyHz()) / 1e6) + " MHz " + wave.polarization();
  }
}
