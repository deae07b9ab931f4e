package org.wbsar.cli.internal;

import static org.wbsar.exposure.internal.Wording.percent;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.wbsar.exposure.internal.Wording;
import org.wbsar.inputs.Text;
import org.wbsar.surrogate.Icnirp;
import org.wbsar.surrogate.internal.PopulationJson;
import org.wbsar.surrogate.internal.PopulationJson.Arrival;
import org.wbsar.surrogate.internal.PopulationJson.Limit;
import org.wbsar.surrogate.internal.PopulationJson.Percentile;

/** A population's SAR as the terminal shows it. */
record PopulationSummary(PopulationJson result) {
  private static final String MARK = " *";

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
      lines.add(
          Text.format(
              "  %.1f %% of the people lie outside its sizes (%s)",
              100 * outside, result.calibratedSizes()));
    }
    lines.add(result.sampling() + "; ± is the Monte Carlo error alone, not that of k\n");
    int heading = lines.size();
    lines.add(
        Text.format(
            "Whole-body SAR in mW/kg at %.4g W/m², %s MHz %s",
            result.powerDensityWM2(),
            Wording.plain(result.frequencyHz() / 1e6),
            result.polarization()));
    lines.add(Text.format("%-26s%18s  %18s  %18s", "", "frontal", "side", "random azimuth"));
    lines.add(
        row(
            "mean",
            each -> Text.format("%.4g", 1e3 * each.meanWKg()) + mark(result.extrapolated())));
    for (int i = 0; i < result.frontal().percentiles().size(); i++) {
      int index = i;
      lines.add(
          row(
              "percentile " + Wording.plain(result.frontal().percentiles().get(i).percent()),
              each -> cell(each.percentiles().get(index))));
    }
    lines.add("");
    lines.addAll(limits());
    if (lines.stream().skip(heading).anyMatch(line -> line.contains(MARK))) {
      lines.add(
          heading + 1,
          "A figure with * is extrapolated: the calibration does not cover the people who make it, or the wave.");
    }
    return lines.stream().map(line -> line.replaceAll(" +$", "")).collect(Collectors.joining("\n"));
  }

  /** For a command that was asked about a body: no figures for people unlike that body. */
  String textUnlessExtrapolated() {
    return Boolean.TRUE.equals(result.extrapolated())
        ? Text.format(
            "This body's k does not cover %s, so no figure is quoted for them.\nThe extrapolated ones are in population.json. --population takes a survey of people of its size.",
            result.population())
        : text();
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
        row(
            "people above restriction",
            each -> {
              Limit limit = each.limit(Icnirp.PUBLIC).orElseThrow();
              return percent(limit.shareAboveAtReferenceLevel())
                  + mark(limit.shareAboveAtReferenceLevelExtrapolated());
            }),
        row(
            "percentile 95/restriction",
            each ->
                percent(
                        each.limit(Icnirp.PUBLIC)
                            .orElseThrow()
                            .p95ShareOfRestrictionAtReferenceLevel())
                    + mark(each.p95Extrapolated())));
  }

  private String above(Icnirp group) {
    return row(
        Wording.group(group) + ", " + group.wholeBodyWKg() + " W/kg",
        each -> {
          Limit limit = each.limit(group).orElseThrow();
          return percent(limit.shareAbove()) + mark(limit.shareAboveExtrapolated());
        });
  }

  private String row(String heading, Function<Arrival, String> cell) {
    return result.arrivals().stream()
        .map(each -> Text.format(" %19s", cell.apply(each.getValue())))
        .collect(Collectors.joining("", Text.format("%-26s", heading), ""));
  }

  private static String cell(Percentile percentile) {
    return Text.format(
            "%.4g ± %.2g", 1e3 * percentile.sarWKg(), 1e3 * percentile.standardErrorWKg())
        + mark(percentile.extrapolated());
  }

  private static String mark(@Nullable Boolean extrapolated) {
    return Boolean.TRUE.equals(extrapolated) ? MARK : "  ";
  }
}
