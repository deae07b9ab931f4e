package org.wbsar.cli.internal;

import static org.wbsar.exposure.internal.Wording.percent;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wbsar.exposure.internal.Wording;
import org.wbsar.inputs.Text;
import org.wbsar.surrogate.Icnirp;
import org.wbsar.surrogate.MonteCarlo;
import org.wbsar.surrogate.PopulationSar;
import org.wbsar.surrogate.SarDistribution;
import org.wbsar.surrogate.SarDistribution.Percentile;

/** A population's SAR with all that it rests on: what population.json holds. */
record PopulationResult(
    People people,
    ChosenCoefficient chosen,
    MonteCarlo monteCarlo,
    double powerDensityWM2,
    List<Double> percents,
    PopulationSar sar,
    List<String> warnings) {
  private static final int DENSITY_POINTS = 100;
  private static final double NOTABLE_DEEPER = 0.001;
  private static final double NOTABLE_OUTSIDE = 0.25;
  private static final int FEWEST_IN_TAIL = 10;

  /** Runs the Monte Carlo, and adds its warnings to the earlier ones. */
  static PopulationResult of(
      People people,
      ChosenCoefficient chosen,
      MonteCarlo monteCarlo,
      double powerDensityWM2,
      List<Double> percents,
      List<String> earlierWarnings) {
    PopulationSar sar = monteCarlo.run(people.population(), chosen.k(), powerDensityWM2);
    List<String> warnings = new ArrayList<>(earlierWarnings);
    if (sar.shareOutsideSizes() > NOTABLE_OUTSIDE) {
      warnings.add(
          Text.format(
              "%.0f %% of these people have a body size outside what the calibration covers (%s)."
                  + " Calibrate on bodies of their size.",
              100 * sar.shareOutsideSizes(), chosen.k().sizes()));
    }
    if (sar.shareDeeperThanWide() >= NOTABLE_DEEPER) {
      warnings.add(
          Text.format(
              "For %.1f %% of these people the waist depth P comes out larger than the shoulder"
                  + " width L, so the formula puts their side above their front.",
              100 * sar.shareDeeperThanWide()));
    }
    for (double percent : percents) {
      if ((double) monteCarlo.samples() * Math.min(percent, 100 - percent) < 100 * FEWEST_IN_TAIL) {
        warnings.add(
            Text.format(
                "Under %d samples lie beyond percentile %s, too few for it or its error. Raise"
                    + " --samples.",
                FEWEST_IN_TAIL, Wording.plain(percent)));
      }
    }
    return new PopulationResult(
        people, chosen, monteCarlo, powerDensityWM2, percents, sar, List.copyOf(warnings));
  }

  /** With the densities, which are for drawing. */
  String fileText() {
    ObjectNode json = json();
    addDensity(json.withObjectProperty("frontal"), sar.frontal());
    addDensity(json.withObjectProperty("side"), sar.side());
    addDensity(json.withObjectProperty("random"), sar.random());
    return json.toPrettyString() + "\n";
  }

  ObjectNode json() {
    ObjectNode json = Terminal.object().put("format", "wbsar population").put("format_version", 1);
    people.addTo(json);
    chosen.addTo(json);
    json.put("power_density_w_m2", powerDensityWM2)
        .put("samples", monteCarlo.samples())
        .put("seed", monteCarlo.seed())
        .put("scatter", monteCarlo.scatter())
        .put("share_deeper_than_wide", sar.shareDeeperThanWide())
        .put(
            "share_outside_calibrated_sizes",
            chosen.k().sizes() == null ? null : sar.shareOutsideSizes());
    add(json.putObject("frontal"), sar.frontal());
    add(json.putObject("side"), sar.side());
    add(json.putObject("random"), sar.random());
    warnings.forEach(json.putArray("warnings")::add);
    return json;
  }

  /** The share of people above the group's restriction when exposed at its reference level. */
  double shareAboveAtReferenceLevel(SarDistribution arrival, Icnirp group) {
    return arrival.shareAbove(
        group.wholeBodyWKg() * powerDensityWM2 / group.referenceLevelWM2(chosen.frequencyHz()));
  }

  String text() {
    List<String> lines = new ArrayList<>(people.lines());
    lines.add(chosen.text());
    if (chosen.k().sizes() != null) {
      lines.add(
          Text.format(
              "  %.1f %% of the people lie outside its sizes (%s)",
              100 * sar.shareOutsideSizes(), chosen.k().sizes()));
    }
    lines.add(
        Text.format(
            "%,d samples, seed %d, %s; ± is the Monte Carlo error alone, not that of k\n",
            monteCarlo.samples(),
            monteCarlo.seed(),
            monteCarlo.scatter() ? "with the scatter of k" : "one k for all"));
    lines.add(
        Text.format(
            "Whole-body SAR in mW/kg at %.4g W/m², %s MHz %s",
            powerDensityWM2, Wording.plain(chosen.frequencyHz() / 1e6), chosen.polarization()));
    lines.add(Text.format("%-26s%19s%19s%19s", "", "frontal", "side", "random azimuth"));
    lines.add(row("mean", each -> Text.format("%.4g", 1e3 * each.meanWKg())));
    for (double percent : percents) {
      lines.add(
          row("percentile " + Wording.plain(percent), each -> cell(each.percentile(percent))));
    }
    lines.add("");
    lines.addAll(limits());
    return String.join("\n", lines);
  }

  private List<String> limits() {
    double frequencyHz = chosen.frequencyHz();
    if (!Icnirp.covers(frequencyHz)) {
      return List.of(Limits.NOT_COVERED);
    }
    return List.of(
        Text.format("ICNIRP whole-body restriction, people above it at %.4g W/m²", powerDensityWM2),
        above(Icnirp.PUBLIC),
        above(Icnirp.OCCUPATIONAL),
        Text.format(
            "At the reference level (public %.3g W/m², occupational %.3g W/m²; alike for both)",
            Icnirp.PUBLIC.referenceLevelWM2(frequencyHz),
            Icnirp.OCCUPATIONAL.referenceLevelWM2(frequencyHz)),
        row(
            "people above restriction",
            each -> percent(shareAboveAtReferenceLevel(each, Icnirp.PUBLIC))),
        row(
            "percentile 95/restriction",
            each ->
                percent(
                    Icnirp.PUBLIC.wholeBodyShare(
                        each.percentile(95).sarWKg(), powerDensityWM2, frequencyHz))));
  }

  private String above(Icnirp group) {
    return row(
        Limits.key(group) + ", " + group.wholeBodyWKg() + " W/kg",
        each -> percent(each.shareAbove(group.wholeBodyWKg())));
  }

  private String row(String heading, Function<SarDistribution, String> cell) {
    return Stream.of(sar.frontal(), sar.side(), sar.random())
        .map(each -> Text.format(" %18s", cell.apply(each)))
        .collect(Collectors.joining("", Text.format("%-26s", heading), ""));
  }

  private static String cell(Percentile percentile) {
    return Text.format(
        "%.4g ± %.2g", 1e3 * percentile.sarWKg(), 1e3 * percentile.standardErrorWKg());
  }

  private void add(ObjectNode node, SarDistribution arrival) {
    Percentile p95 = arrival.percentile(95);
    node.put("p95_w_kg", p95.sarWKg())
        .put("p95_standard_error_w_kg", p95.standardErrorWKg())
        .put("mean_w_kg", arrival.meanWKg())
        .put("standard_deviation_w_kg", arrival.standardDeviationWKg());
    ArrayNode list = node.putArray("percentiles");
    for (double percent : percents) {
      Percentile each = arrival.percentile(percent);
      list.addObject()
          .put("percent", percent)
          .put("sar_w_kg", each.sarWKg())
          .put("standard_error_w_kg", each.standardErrorWKg());
    }
    if (!Icnirp.covers(chosen.frequencyHz())) {
      node.putNull("icnirp");
      return;
    }
    ObjectNode icnirp = node.putObject("icnirp");
    for (Icnirp group : Icnirp.values()) {
      icnirp
          .putObject(Limits.key(group))
          .put("restriction_w_kg", group.wholeBodyWKg())
          .put("share_above", arrival.shareAbove(group.wholeBodyWKg()))
          .put("reference_level_w_m2", group.referenceLevelWM2(chosen.frequencyHz()))
          .put("share_above_at_reference_level", shareAboveAtReferenceLevel(arrival, group))
          .put(
              "p95_share_of_restriction_at_reference_level",
              group.wholeBodyShare(p95.sarWKg(), powerDensityWM2, chosen.frequencyHz()));
    }
  }

  private static void addDensity(ObjectNode node, SarDistribution arrival) {
    ObjectNode density = node.putObject("density");
    ArrayNode sars = density.putArray("sar_w_kg");
    ArrayNode values = density.putArray("density_kg_w");
    for (SarDistribution.Density point : arrival.density(DENSITY_POINTS)) {
      sars.add(point.sarWKg());
      values.add(point.density());
    }
  }
}
