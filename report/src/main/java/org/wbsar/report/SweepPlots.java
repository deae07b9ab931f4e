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
import org.wbsar.calibration.Fit;
import org.wbsar.exposure.Waves;
import org.wbsar.exposure.internal.Wording;
import org.wbsar.inputs.Text;
import org.wbsar.report.ReportPage.Plot;
import org.wbsar.report.internal.figures.Chart;
import org.wbsar.report.internal.figures.Chart.Style;
import org.wbsar.solver.PlaneWave;
import org.wbsar.solver.Polarization;
import org.wbsar.solver.Sweep;
import org.wbsar.solver.Sweep.Row;
import org.wbsar.solver.internal.sweep.ExposureKey;
import org.wbsar.solver.internal.sweep.GroundJump;
import org.wbsar.surrogate.Ellipsoid;

/** The solved SAR against the direction of arrival. */
final class SweepPlots {
  static final String SAR_AXIS = "Whole-body SAR (mW/kg)";
  private static final String AZIMUTH_AXIS = "Azimuth (°): 0 is the front, 90 the left";

  /** The palette has one colour more, for the surrogate. */
  static final int MOST_SERIES = 6;

  private final Sweep sweep;
  private final List<Row> typicalFirst;
  private final List<Fit> fits;

  SweepPlots(ReportSources sources) {
    sweep = sources.sweep();
    typicalFirst = singleWaves(sweep);
    fits = sources.calibration() == null ? List.of() : sources.calibration().fits();
  }

  /** The rows that have one direction of arrival, the most typical first. */
  static List<Row> singleWaves(Sweep sweep) {
    return sweep.rows().stream()
        .filter(row -> row.exposure() instanceof PlaneWave)
        .sorted(Comparator.comparing(Row::exposure, ReportPictures.MOST_TYPICAL))
        .toList();
  }

  private String at() {
    return "At " + Phrases.density(typicalFirst.get(0)) + ", by " + sweep.setup() + ".";
  }

  /** Half the circle, if that holds every azimuth. */
  static double lastAzimuth(double[] azimuthsDeg) {
    return Arrays.stream(azimuthsDeg).allMatch(each -> each <= 180) ? 180 : 360;
  }

  static Chart overAzimuth(String yLabel, double lastDeg) {
    return new Chart(AZIMUTH_AXIS, yLabel).xRange(0, lastDeg, lastDeg > 180 ? 45 : 30);
  }

  /** One chart for each frequency and polarisation that has several azimuths. */
  List<Plot> againstAzimuth() {
    List<Plot> plots = new ArrayList<>();
    group(typicalFirst, SweepPlots::label)
        .forEach(
            (label, rows) -> {
              if (varies(rows, PlaneWave::azimuthDeg)) {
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
    String omitted = draw(chart, series, Style.LINE_AND_POINTS, PlaneWave::azimuthDeg);
    for (Fit fit : fits) {
      if (fit.label().equals(label)) {
        Ellipsoid ellipsoid = fit.bodies().get(0).body().ellipsoid();
        double k = fit.ellipsoid().coefficient();
        double powerDensityWM2 = rows.get(0).wave().powerDensityWM2();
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
        at() + omitted + (fits.isEmpty() ? "" : " The paper's Figs. 2 and 3."),
        chart.figure());
  }

  /** Nothing where the sweep does not vary it. */
  List<Plot> againstElevation() {
    Map<String, List<Row>> series =
        group(
            typicalFirst,
            wave -> label(wave) + ", azimuth " + Wording.plain(wave.azimuthDeg()) + "°");
    series.values().removeIf(rows -> !varies(rows, PlaneWave::elevationDeg));
    if (series.isEmpty()) {
      return List.of();
    }
    boolean grounded = sweep.setup().ground().isPresent();
    Chart chart =
        new Chart("Elevation (°): 90 is from above", SAR_AXIS)
            .xRange(grounded ? 0 : -90, 90, grounded ? 15 : 30)
            .yFromZero();
    // On the ground the SAR jumps at 0°, and a line would hide that.
    String omitted =
        draw(
            chart,
            series,
            grounded ? Style.POINTS : Style.LINE_AND_POINTS,
            PlaneWave::elevationDeg);
    String remark = grounded ? GroundJump.WORDS : "The paper's Fig. 4.";
    return List.of(
        new Plot(
            "sar-elevation",
            "SAR against elevation",
            at() + omitted + " " + remark,
            chart.figure()));
  }

  /** Where the waves of the most typical set come from. Nothing where there is no set. */
  List<Plot> waveDirections() {
    return sweep.rows().stream()
        .map(Row::exposure)
        .filter(Waves.class::isInstance)
        .min(ReportPictures.MOST_TYPICAL)
        .map(set -> directions((Waves) set))
        .stream()
        .toList();
  }

  private static Plot directions(Waves set) {
    Chart chart =
        new Chart(AZIMUTH_AXIS, "Elevation (°): 90 is from above")
            .xRange(0, 360, 45)
            .yRange(-95, 95);
    for (Polarization polarization : Polarization.values()) {
      List<PlaneWave> waves =
          set.waves().stream()
              .map(Waves.Wave::wave)
              .filter(wave -> wave.polarization() == polarization)
              .toList();
      if (!waves.isEmpty()) {
        double share =
            waves.stream().mapToDouble(PlaneWave::powerDensityWM2).sum() / set.powerDensityWM2();
        chart.add(
            polarization + ", " + Wording.percent(share) + " of the power",
            polarization == Polarization.V ? 0 : 1,
            Style.POINTS,
            values(waves, wave -> (wave.azimuthDeg() % 360 + 360) % 360),
            values(waves, PlaneWave::elevationDeg));
      }
    }
    return new Plot(
        "wave-directions",
        "Where the waves come from",
        ExposureKey.of(set) + ". They are solved at once, with their strengths and phases.",
        chart.figure());
  }

  static <T> double[] values(List<T> items, ToDoubleFunction<T> value) {
    return items.stream().mapToDouble(value).toArray();
  }

  /** Gives a sentence on the series that did not fit, or nothing. */
  private static String draw(
      Chart chart, Map<String, List<Row>> series, Style style, ToDoubleFunction<PlaneWave> x) {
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
          style,
          values(rows, row -> x.applyAsDouble(row.wave())),
          values(rows, row -> 1e3 * row.wholeBodySarWKg()));
    }
    return shown.size() == series.size()
        ? ""
        : Text.format(
            " %d of %d series; the last table has every solve.", shown.size(), series.size());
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
