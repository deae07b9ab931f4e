package org.wbsar.study.internal;

import static org.wbsar.inputs.Text.format;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.wbsar.calibration.BodyFit;
import org.wbsar.calibration.Calibration;
import org.wbsar.calibration.Errors;
import org.wbsar.calibration.Fit;
import org.wbsar.calibration.Sample;
import org.wbsar.calibration.SurfaceFit;
import org.wbsar.calibration.Validation;
import org.wbsar.calibration.internal.Statements;
import org.wbsar.exposure.internal.Wording;
import org.wbsar.phantoms.BodyMeasures;
import org.wbsar.solver.Polarization;
import org.wbsar.solver.Sweep;
import org.wbsar.surrogate.Coefficient;
import org.wbsar.surrogate.Ellipsoid;
import org.wbsar.surrogate.Icnirp;
import org.wbsar.surrogate.MonteCarlo;
import org.wbsar.surrogate.PopulationPreset;
import org.wbsar.surrogate.PopulationSar;
import org.wbsar.surrogate.SarDistribution;
import org.wbsar.surrogate.internal.Extrapolation;

/** The tables of docs/reproduction.md, in Markdown. */
@SuppressWarnings("NullAway") // Its sweeps are whole, so each fit has its shadow and statistics.
final class StudyTables {
  /** Biacromial over bideltoid breadth, as in the rule that measures L. */
  private static final double BIACROMIAL_SHARE = 0.815;

  private final StudySweeps sweeps;
  private final Calibration shipped;
  private final StudySweeps.Solved main;

  StudyTables(StudySweeps sweeps) {
    this.sweeps = sweeps;
    shipped = sweeps.shipped();
    main = sweeps.get(StudySweeps.MAIN);
  }

  Map<String, String> all() {
    Map<String, String> tables = new LinkedHashMap<>();
    tables.put("coefficient", coefficient());
    tables.put("measures", measures());
    tables.put("waves", waves());
    tables.put("tilt", tilt());
    tables.put("elevation", elevation());
    tables.put("real bodies", bodies("icrp"));
    tables.put("leave one out", leaveOneOut());
    tables.put("built-in bodies", bodies("builtin"));
    tables.put("population", population());
    tables.put("solves", solves());
    return tables;
  }

  private String coefficient() {
    Map<String, SurfaceFit> fits = new LinkedHashMap<>();
    fits.put("Ellipsoid", shipped.main().ellipsoid());
    fits.put("Shadow", shipped.main().shadow());
    fits.put("Ellipsoid, ±20° pooled", tiltedToo().ellipsoid());
    Function<Function<SurfaceFit, String>, String> ours =
        cell -> fits.values().stream().map(cell).collect(Collectors.joining(" | "));
    return table(
        " | Paper | " + String.join(" | ", fits.keySet()),
        List.of(
            "Solves | not stated | " + ours.apply(fit -> "" + fit.samples()),
            "k | 0.75 | " + ours.apply(fit -> format("%.3f", fit.coefficient())),
            Statements.INTERVAL_NAME + " | | " + ours.apply(StudyTables::interval),
            "Deviation | 0.032 | " + ours.apply(fit -> format("%.3f", fit.standardDeviation())),
            "D | | " + ours.apply(fit -> format("%.3f", fit.normality().ksStatistic())),
            "Normal by the textbook KS test | yes | "
                + ours.apply(fit -> verdict(fit.normality().ksPValue())),
            "Normal, allowing for dependent azimuths | | "
                + ours.apply(fit -> verdict(fit.normality().pValue())),
            "Error over azimuth | -6 to +10 % | " + ours.apply(fit -> range(fit.errors())),
            "Its mean size | 4 % | "
                + ours.apply(fit -> format("%.1f %%", 100 * fit.errors().meanAbsolute()))));
  }

  private Fit tiltedToo() {
    return Calibration.fit(List.of(main.measured(), sweeps.get(StudySweeps.TILTED).measured()), 20)
        .main();
  }

  private String measures() {
    BodyMeasures body = main.sweep().body().measures();
    double widthM = body.shoulderWidthM();
    double depthM = body.waistDepthM();
    Map<String, Ellipsoid> choices = new LinkedHashMap<>();
    choices.put("By the fixed rule", new Ellipsoid(widthM, depthM));
    choices.put("L 1 cm larger", new Ellipsoid(widthM + 0.01, depthM));
    choices.put("P 1 cm larger", new Ellipsoid(widthM, depthM + 0.01));
    choices.put("L across the deltoids", new Ellipsoid(widthM / BIACROMIAL_SHARE, depthM));
    List<String> rows = new ArrayList<>();
    choices.forEach(
        (name, shape) -> {
          SurfaceFit fit =
              Calibration.fit(List.of(main.with(shape.shoulderWidthM(), shape.waistDepthM())))
                  .main()
                  .ellipsoid();
          rows.add(
              format(
                  "%s | %.3f | %.3f | %.3f | %.3f | %s",
                  name,
                  shape.shoulderWidthM(),
                  shape.waistDepthM(),
                  fit.coefficient(),
                  fit.standardDeviation(),
                  range(fit.errors())));
        });
    return table("Measures | L, m | P, m | k | Deviation | Error over azimuth", rows);
  }

  private String waves() {
    List<String> rows = new ArrayList<>();
    for (Fit fit : shipped.fits()) {
      List<Sample> samples = fit.bodies().get(0).samples();
      double frontalWKg = samples.get(0).wholeBodySarWKg();
      rows.add(
          format(
              "%s | %d | %.3f | %s | %.3f | %.3f | %.3f | %.3f | %.0f %%",
              fit.label(),
              samples.size(),
              fit.ellipsoid().coefficient(),
              interval(fit.ellipsoid()),
              fit.ellipsoid().standardDeviation(),
              mean(
                  samples.stream().filter(each -> each.azimuthDeg() % 60 == 0).toList(),
                  Sample::ellipsoidRatio),
              fit.shadow().coefficient(),
              1e3 * frontalWKg,
              100 * Icnirp.PUBLIC.wholeBodyShare(frontalWKg, 1, fit.frequencyHz())));
    }
    return table(
        "Wave | Azimuths | k | "
            + Statements.INTERVAL_NAME
            + " | Deviation | k at 60° steps | k, shadow"
            + " | Frontal SAR, mW/kg | Frontal share of the restriction at the reference level",
        rows);
  }

  private String tilt() {
    Map<Double, List<Sample>> byElevation =
        tiltedToo().bodies().get(0).samples().stream()
            .filter(each -> each.azimuthDeg() % 30 == 0)
            .collect(
                Collectors.groupingBy(Sample::elevationDeg, TreeMap::new, Collectors.toList()));
    List<String> rows = new ArrayList<>();
    byElevation.forEach(
        (elevation, samples) ->
            rows.add(
                format(
                    "%.0f° | %.3f | %.3f | %.3f",
                    elevation,
                    1e3 * mean(samples, Sample::wholeBodySarWKg),
                    mean(samples, Sample::ellipsoidRatio),
                    mean(samples, Sample::shadowRatio))));
    return table("Elevation | Mean SAR over 12 azimuths, mW/kg | k | k, shadow", rows);
  }

  private String elevation() {
    return table(
        "Elevation | SAR, mW/kg | Shadow, m² | Ratio, shadow",
        sweeps.get(StudySweeps.FRONTAL_PLANE).sweep().rows().stream()
            .map(
                row ->
                    format(
                        "%.0f° | %.3f | %.3f | %.3f",
                        row.wave().elevationDeg(),
                        1e3 * row.wholeBodySarWKg(),
                        row.shadowAreaM2(),
                        row.solution().absorbedPowerW() / row.shadowAreaM2()))
            .toList());
  }

  private String bodies(String family) {
    Fit fit = sweeps.beside(family).main();
    BodyFit austinMan = fit.bodies().get(0);
    List<String> rows = new ArrayList<>();
    for (BodyFit each : fit.bodies().subList(family.equals("icrp") ? 0 : 1, fit.bodies().size())) {
      Sample front = each.samples().get(0);
      rows.add(
          format(
              "%s | %.1f | %.3f | %.3f | %.3f | %.3f | %.3f | %+.1f %% | %+.1f %% | %+.1f %%",
              each.body().name(),
              each.body().massKg(),
              each.body().ellipsoid().shoulderWidthM(),
              each.body().ellipsoid().waistDepthM(),
              each.ellipsoid().coefficient(),
              each.shadow().coefficient(),
              1e3 * front.wholeBodySarWKg(),
              100 * front.error(austinMan.ellipsoid().coefficient()),
              100 * front.error(Coefficient.PAPER.value()),
              100 * (austinMan.shadow().coefficient() / front.shadowRatio() - 1)));
    }
    return table(
        "Body | Mass, kg | L, m | P, m | Own k | Own k, shadow | Frontal SAR, mW/kg"
            + " | Frontal error with AustinMan's k | with the paper's k | with AustinMan's shadow k",
        rows);
  }

  private String leaveOneOut() {
    List<String> rows = new ArrayList<>();
    for (Validation each : sweeps.beside("icrp").main().leaveOneOut()) {
      rows.add(
          format(
              "%s | %.3f | %+.1f %% | %s | %.1f %% | %.1f %%",
              each.predicted(),
              each.ellipsoid().coefficient(),
              100 * each.ellipsoid().frontalError(),
              range(each.ellipsoid().errors()),
              100 * each.ellipsoid().errors().meanAbsolute(),
              100 * each.shadow().errors().meanAbsolute()));
    }
    return table(
        "Left out | k of the rest | Frontal error | Error over azimuth | Its mean size"
            + " | Mean size, shadow",
        rows);
  }

  private String population() {
    Coefficient ours = shipped.coefficient(2.1e9, Polarization.V, warning -> {});
    PopulationPreset french = PopulationPreset.FRENCH_ADULTS;
    return table(
        "Population | k | Frontal | Side | Random",
        List.of(
            "The paper's Table 1 | 0.75 or 0.77 | 9 | 3.4 | 7.8",
            percentiles(
                french,
                new Coefficient(0.77, null, "Eq. 7", Coefficient.PAPER.sizes()),
                false,
                "the paper's Eq. 7"),
            percentiles(french, Coefficient.PAPER, false, "the paper's Eq. 5"),
            percentiles(french, ours, false, "ours"),
            percentiles(french, ours, true, "ours, with its scatter"),
            percentiles(PopulationPreset.ANSUR_II, Coefficient.PAPER, false, "the paper's Eq. 5"),
            percentiles(PopulationPreset.ANSUR_II, ours, false, "ours"),
            percentiles(
                PopulationPreset.ANSUR_II_BIDELTOID,
                Coefficient.PAPER,
                false,
                "the paper's Eq. 5")));
  }

  private String solves() {
    List<String> rows = new ArrayList<>();
    sweeps
        .complete()
        .forEach(
            (name, solved) ->
                rows.add(
                    format(
                        "`%s` | %d | %s | %.2f %% | %.2f %%",
                        name,
                        solved.sweep().rows().size(),
                        Wording.plain(1e3 * solved.sweep().body().grid().voxelSizeM()) + " mm",
                        100 * worst(solved, row -> row.solution().convergence().drift()),
                        100
                            * worst(
                                solved, row -> row.solution().convergence().powerBalanceError()))));
    return table("Sweep | Solves | Grid | Largest drift | Largest error of power balance", rows);
  }

  private static String percentiles(
      PopulationPreset people, Coefficient k, boolean scatter, String whose) {
    PopulationSar sar =
        new MonteCarlo(MonteCarlo.DEFAULT.samples(), MonteCarlo.DEFAULT.seed(), scatter)
            .run(people.law(), k, 1);
    return format(
        "`%s` | %.3f, %s | %s | %s | %s",
        people.id(), k.value(), whose, p95(sar.frontal()), p95(sar.side()), p95(sar.random()));
  }

  private static String p95(SarDistribution sar) {
    return format("%.2f", 1e3 * sar.percentile(95).sarWKg())
        + (Extrapolation.by(sar.shareOutsideSizes(95)) ? " †" : "");
  }

  private static double worst(StudySweeps.Solved solved, ToDoubleFunction<Sweep.Row> error) {
    return solved.sweep().rows().stream().mapToDouble(error).map(Math::abs).max().orElseThrow();
  }

  private static double mean(List<Sample> samples, ToDoubleFunction<Sample> value) {
    return samples.stream().mapToDouble(value).average().orElseThrow();
  }

  private static String interval(SurfaceFit fit) {
    return format("%.3f to %.3f", fit.interval().lower(), fit.interval().upper());
  }

  private static String range(Errors errors) {
    return format("%+.1f to %+.1f %%", 100 * errors.min(), 100 * errors.max());
  }

  private static String verdict(double p) {
    return format("%s, p = %.2g", p >= 0.05 ? "yes" : "no", p);
  }

  static String table(String heading, List<String> rows) {
    String rule = "|---".repeat(heading.split("\\|", -1).length) + "|\n";
    return rows.stream()
        .map(row -> "| " + row + " |\n")
        .collect(Collectors.joining("", "| " + heading + " |\n" + rule, ""));
  }
}
