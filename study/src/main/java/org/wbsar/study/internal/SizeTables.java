package org.wbsar.study.internal;

import static org.wbsar.study.internal.StudyTables.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.wbsar.calibration.Calibration;
import org.wbsar.calibration.Normality;
import org.wbsar.calibration.SizeCalibration;
import org.wbsar.calibration.SweepTable;
import org.wbsar.calibration.internal.LeftOutErrors;
import org.wbsar.inputs.InputException;
import org.wbsar.inputs.Table;
import org.wbsar.inputs.Text;
import org.wbsar.solver.Polarization;
import org.wbsar.surrogate.Ellipsoid;
import org.wbsar.surrogate.SizeModel;
import org.wbsar.surrogate.internal.SizeFormula;
import org.wbsar.surrogate.internal.SizeModelJson;
import org.wbsar.surrogate.internal.SizeModelJson.Solve;

/** The size model's fit to study/sizes/, and the tables of docs/size-model.md in Markdown. */
final class SizeTables {
  private static final double PAPER_K = 0.75;

  private final Path folder;
  private final Calibration ellipsoid;
  private final SizeCalibration calibration;
  private final SizeModel model;
  private final SizeModelJson fit;
  private final Table rows;

  SizeTables(Path folder, Calibration ellipsoid) {
    this.folder = folder;
    this.ellipsoid = ellipsoid;
    Path file = folder.resolve("rows.csv");
    var nothing = new SweepTable.Given(null, null, null, null, null);
    calibration = SizeCalibration.fit(List.of(file), List.of(), nothing, note -> {});
    model = calibration.model();
    fit = SizeModelJson.parse(file.toString(), model.toJson());
    rows = Table.read(file, "body");
  }

  SizeModelJson fit() {
    return fit;
  }

  Map<String, String> all() {
    return Map.of(
        "size constants", constants(),
        "size errors", errors(),
        "size against the paper", againstPaper(),
        "virtual family", virtualFamily());
  }

  private String constants() {
    String sum =
        fit.constants().entrySet().stream()
            .map(
                term ->
                    Text.format(
                        "%s %.4f%s",
                        term.getValue() < 0 ? "−" : "+",
                        Math.abs(term.getValue()),
                        term.getKey().equals(SizeFormula.ALONE) ? "" : "\u00a0" + term.getKey()))
            .collect(Collectors.joining(" "));
    return "> ln c = " + sum + "\n\nThe constants were fitted to " + fit.source() + ".\n";
  }

  private String errors() {
    List<String> lines =
        new ArrayList<>(List.of(line("All", LeftOutErrors.of(fit, s -> true), "")));
    LeftOutErrors.bySector(fit)
        .forEach(
            (name, errors) -> {
              double deviation = fit.logDeviations().getOrDefault(name, 0.0);
              double factor = Math.exp(SizeModelJson.COVERAGE_FACTOR * deviation);
              lines.add(line("Exposure: " + name, errors, Text.format("%.3f", factor)));
            });
    LeftOutErrors.byAnatomy(fit)
        .forEach((name, errors) -> lines.add(line("Anatomy: " + name, errors, "")));
    Map<String, Predicate<Solve>> others = new LinkedHashMap<>();
    others.put("Under 1.4 m", each -> each.heightM() < 1.4);
    others.put("Body mass index over 35", each -> each.massKg() > 35 * Math.pow(each.heightM(), 2));
    for (double hz : fit.solves().stream().map(Solve::frequencyHz).distinct().sorted().toList()) {
      others.put(Text.format("%.0f MHz", hz / 1e6), each -> each.frequencyHz() == hz);
    }
    others.forEach((name, chosen) -> lines.add(line(name, LeftOutErrors.of(fit, chosen), "")));
    Normality law = calibration.normality().orElseThrow();
    return table(
            "Left out | Solves | Mean error | Bias | Range | Within the interval | Factor at 2 GHz",
            lines)
        + Text.format(
            """

            At a frequency f, the factor is raised to the power (f / 2 GHz)^%.2f. The bodies' mean errors in ln SAR
            %s a normal law: D = %.3f, Lilliefors p = %.2f.
            """,
            fit.deviationExponent(),
            law.normal() ? "are consistent with" : "do not follow",
            law.ksStatistic(),
            law.lillieforsPValue());
  }

  private static String line(String name, LeftOutErrors left, String factor) {
    return Text.format(
        "%s | %d | %.1f %% | %s | %s to %s | %.0f %% | %s",
        name,
        left.solves(),
        100 * left.errors().meanAbsolute(),
        signed(left.errors().mean()),
        signed(left.errors().min()),
        signed(left.errors().max()),
        100 * left.covered(),
        factor);
  }

  private String againstPaper() {
    List<String> lines = new ArrayList<>();
    for (int[] ages : new int[][] {{2, 5}, {6, 17}, {18, 120}, {2, 120}}) {
      List<Table.Row> own =
          rows.rows().stream()
              .filter(row -> text(rows, row, "exposure").equals("plane"))
              .filter(row -> number(row, "age_years") >= ages[0])
              .filter(row -> number(row, "age_years") < ages[1] + 1)
              .toList();
      List<String> bodies = own.stream().map(row -> text(rows, row, "body")).toList();
      LeftOutErrors size =
          LeftOutErrors.of(fit, each -> each.azimuthDeg() != null && bodies.contains(each.body()));
      lines.add(
          Text.format(
              "%s | %d | %.1f %% | %s | %s",
              ages[1] == 120 ? ages[0] + " and over" : ages[0] + " to " + ages[1],
              own.size(),
              100 * size.errors().meanAbsolute(),
              paperError(own, hz -> PAPER_K),
              paperError(own, hz -> ellipsoid.coefficient(hz, Polarization.V, w -> {}).value())));
    }
    return table(
        "Years | Plane waves | Size model, left out | Paper's formula, k = 0.75 | Paper's formula,"
            + " shipped k",
        lines);
  }

  private String paperError(List<Table.Row> own, DoubleUnaryOperator kAtHz) {
    ToDoubleFunction<Table.Row> error =
        row ->
            new Ellipsoid(number(row, "shoulder_width_m"), number(row, "waist_depth_m"))
                        .wholeBodySarWKg(
                            kAtHz.applyAsDouble(number(row, "frequency_hz")),
                            1,
                            number(row, "azimuth_deg"))
                    / number(row, "whole_body_sar_w_kg")
                - 1;
    return Text.format("%.1f %%", 100 * meanSize(own.stream().map(error::applyAsDouble).toList()));
  }

  private String virtualFamily() {
    Table solved = Table.read(folder.resolve("virtual-family-rows.csv"), "body");
    List<String> lines = new ArrayList<>();
    Map<Boolean, List<Double>> errors = Map.of(false, new ArrayList<>(), true, new ArrayList<>());
    for (SizePlan.Published each :
        SizePlan.published(Table.read(folder.resolve("virtual-family.csv"), "name"))) {
      SizePlan.Body body = each.task().body();
      double hz = each.task().frequencyHz();
      double oursWKg =
          each.isMean()
              ? solvedWKg(solved, each.task())
              : model.planeWave(body.heightM(), body.massKg(), hz, 0).value();
      errors.getOrDefault(each.isMean(), List.of()).add(oursWKg / each.sarWKg() - 1);
      lines.add(
          Text.format(
              "%s, %.0f y | %.0f | %s | %.2f | %s | %.2f | %s",
              each.name(),
              body.ageYears(),
              hz / 1e6,
              each.statistic(),
              1e3 * each.sarWKg(),
              each.isMean() ? body.anatomy() + " reshaped, solved" : "model, frontal",
              1e3 * oursWKg,
              signed(oursWKg / each.sarWKg() - 1)));
    }
    return table("Body | MHz | Published as | mW/kg | wbsar | mW/kg | Difference", lines)
        + Text.format(
            "\nThe mean size of the difference is %.1f %% for the model, and %.1f %% for the solved bodies.\n",
            100 * meanSize(errors.getOrDefault(false, List.of())),
            100 * meanSize(errors.getOrDefault(true, List.of())));
  }

  private static double solvedWKg(Table solved, SizePlan.Case task) {
    return solved.rows().stream()
        .filter(row -> text(solved, row, "body").equals(task.body().name()))
        .filter(row -> row.requireNumber(solved.require("frequency_hz")) == task.frequencyHz())
        .mapToDouble(row -> row.requireNumber(solved.require("whole_body_sar_w_kg")))
        .findFirst()
        .orElseThrow(
            () -> new InputException("virtual-family-rows.csv lacks " + task.body().name() + "."));
  }

  private static double meanSize(List<Double> errors) {
    return errors.stream().mapToDouble(Math::abs).average().orElseThrow();
  }

  private static String signed(double share) {
    return Text.format("%+.1f %%", 100 * share).replace('-', '−');
  }

  private static String text(Table table, Table.Row row, String column) {
    return row.requireText(table.require(column));
  }

  private double number(Table.Row row, String column) {
    return row.requireNumber(rows.require(column));
  }
}
