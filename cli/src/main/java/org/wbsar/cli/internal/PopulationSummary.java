package org.wbsar.cli.internal;

import static org.wbsar.exposure.internal.Wording.percent;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.wbsar.exposure.internal.Wording;
import org.wbsar.inputs.Text;
import org.wbsar.surrogate.Icnirp;
import org.wbsar.surrogate.internal.PopulationJson;
import org.wbsar.surrogate.internal.PopulationJson.Arrival;
import org.wbsar.surrogate.internal.PopulationJson.Limit;
import org.wbsar.surrogate.internal.PopulationJson.Percentile;

/** A population's SAR as the terminal shows it. */
record PopulationSummary(PopulationJson result) {
  static String coefficient(double k, String calibration, String source) {
    return calibration.equals("coefficient")
        ? Text.format("k = %.4g, given by --coefficient", k)
        : Text.format("k = %.4g from calibration '%s': %s", k, calibration, source);
  }

  String text() {
    List<String> lines = people();
    lines.add(coefficient(result.coefficient(), result.calibration(), result.calibrationSource()));
    Double outside = result.shareOutsideCalibratedSizes();
    if (outside != null) {
      lines.add(Text.format("  %.1f %% of the people lie outside its sizes", 100 * outside));
    }
    lines.add(result.sampling() + "; ± is the Monte Carlo error alone, not that of k\n");
    lines.add(
        Text.format(
            "Whole-body SAR in mW/kg at %.4g W/m², %s MHz %s",
            result.powerDensityWM2(),
            Wording.plain(result.frequencyHz() / 1e6),
            result.polarization()));
    lines.add(Text.format("%-26s%19s%19s%19s", "", "frontal", "side", "random azimuth"));
    lines.add(row("mean", each -> Text.format("%.4g", 1e3 * each.meanWKg())));
    for (int i = 0; i < result.frontal().percentiles().size(); i++) {
      int index = i;
      lines.add(
          row(
              "percentile " + Wording.plain(result.frontal().percentiles().get(i).percent()),
              each -> cell(each.percentiles().get(index))));
    }
    lines.add("");
    lines.addAll(limits());
    return String.join("\n", lines);
  }

  private List<String> people() {
    List<String> lines =
        new ArrayList<>(List.of("Population " + result.population() + ": " + result.description()));
    PopulationJson.Surveyed survey = result.survey();
    if (survey != null) {
      for (PopulationJson.Source source : survey.files()) {
        lines.add(
            Text.format(
                "  %s: L from '%s' in %s, W from '%s' in %s; %s dropped",
                Path.of(source.file()).getFileName(),
                source.shoulderColumn(),
                source.shoulderUnit(),
                source.waistColumn(),
                source.waistUnit(),
                Wording.count(source.droppedRows(), "row")));
      }
    }
    PopulationJson.Law law = result.law();
    if (law != null) {
      lines.add(
          Text.format(
              "  L: median %.4f m, σ of ln %.4f; W: median %.4f m, σ of ln %.4f; correlation %.3f",
              law.shoulderWidth().medianM(),
              law.shoulderWidth().logDeviation(),
              law.waistSize().medianM(),
              law.waistSize().logDeviation(),
              law.correlation()));
    }
    if (survey != null && survey.logLikelihoods() != null) {
      survey.logLikelihoods().forEach((measure, laws) -> lines.add(likelihoods(measure, laws)));
    }
    return lines;
  }

  private static String likelihoods(String measure, Map<String, Double> laws) {
    String symbol = measure.equals("waist_size") ? "W" : "L";
    return laws.entrySet().stream()
        .map(law -> Text.format("%s %.1f", law.getKey(), law.getValue()))
        .collect(Collectors.joining(", ", "  Log-likelihood of " + symbol + ", best first: ", ""));
  }

  private List<String> limits() {
    if (!Icnirp.covers(result.frequencyHz())) {
      return List.of(Wording.NO_LIMITS);
    }
    return List.of(
        Text.format(
            "ICNIRP whole-body restriction, people above it at %.4g W/m²",
            result.powerDensityWM2()),
        above(Icnirp.PUBLIC),
        above(Icnirp.OCCUPATIONAL),
        Text.format(
            "At the reference level (public %.3g W/m², occupational %.3g W/m²; alike for both)",
            Icnirp.PUBLIC.referenceLevelWM2(result.frequencyHz()),
            Icnirp.OCCUPATIONAL.referenceLevelWM2(result.frequencyHz())),
        shares("people above restriction", Icnirp.PUBLIC, Limit::shareAboveAtReferenceLevel),
        shares(
            "percentile 95/restriction",
            Icnirp.PUBLIC,
            Limit::p95ShareOfRestrictionAtReferenceLevel));
  }

  private String above(Icnirp group) {
    return shares(
        Wording.group(group) + ", " + group.wholeBodyWKg() + " W/kg", group, Limit::shareAbove);
  }

  private String shares(String heading, Icnirp group, Function<Limit, Double> share) {
    return row(heading, each -> percent(each.limit(group).map(share).orElseThrow()));
  }

  private String row(String heading, Function<Arrival, String> cell) {
    return result.arrivals().stream()
        .map(each -> Text.format(" %18s", cell.apply(each.getValue())))
        .collect(Collectors.joining("", Text.format("%-26s", heading), ""));
  }

  private static String cell(Percentile percentile) {
    return Text.format(
        "%.4g ± %.2g", 1e3 * percentile.sarWKg(), 1e3 * percentile.standardErrorWKg());
  }
}
