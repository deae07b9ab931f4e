package org.wbsar.cli.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.wbsar.exposure.internal.Wording;
import org.wbsar.inputs.Text;
import org.wbsar.surrogate.Icnirp;
import org.wbsar.surrogate.internal.CohortJson;
import org.wbsar.surrogate.internal.CohortJson.AgeGroup;
import org.wbsar.surrogate.internal.CohortJson.Arrival;
import org.wbsar.surrogate.internal.CohortJson.Limit;
import org.wbsar.surrogate.internal.CohortJson.Share;

/** The SAR of people of known height and mass, as the terminal shows it. */
record CohortSummary(CohortJson result) {
  private record Line(String title, Function<Arrival, String> cell) {}

  static String model(String calibration, String source) {
    return Text.format("Size model '%s': %s", calibration, source);
  }

  String text() {
    String tables = overall() + (result.ageGroups().size() > 1 ? "\n" + byAge() : "");
    return String.join(
            "\n",
            "Population " + result.population() + ": " + result.description(),
            model(result.calibration(), result.calibrationSource()),
            "",
            Text.format(
                "Whole-body SAR in mW/kg at %.4g W/m², %s MHz, with 95 %% intervals that include"
                    + " the model's error",
                result.powerDensityWM2(), Wording.plain(result.frequencyHz() / 1e6)),
            tables)
        + (Icnirp.covers(result.frequencyHz()) ? "" : Wording.NO_LIMITS + "\n")
        + (tables.contains("*") ? "A figure with * is extrapolated beyond what was solved." : "");
  }

  private String overall() {
    List<Line> lines = new ArrayList<>(List.of(new Line("mean", Arrival::meanText)));
    List<CohortJson.Percentile> asked = result.arrivals().values().iterator().next().percentiles();
    for (int i = 0; i < asked.size(); i++) {
      int index = i;
      lines.add(
          new Line(
              "percentile " + Wording.plain(asked.get(i).percent()),
              each -> each.percentiles().get(index).toString()));
    }
    if (Icnirp.covers(result.frequencyHz())) {
      lines.add(new Line("People above the ICNIRP restriction", each -> ""));
      for (Icnirp group : Icnirp.values()) {
        lines.add(
            new Line(
                "  " + Wording.group(group) + ", " + group.wholeBodyWKg() + " W/kg",
                each -> here(limit(each, group))));
      }
      lines.add(
          new Line(
              Text.format(
                  "  public, at the level of %.3g W/m²",
                  Icnirp.PUBLIC.referenceLevelWM2(result.frequencyHz())),
              CohortSummary::atReferenceLevel));
    }
    var table = new TextTable<>(lines);
    table.label("", Line::title);
    result.arrivals().forEach((name, sar) -> table.column(name, line -> line.cell().apply(sar)));
    return table.toString();
  }

  private String byAge() {
    var table = new TextTable<>(result.ageGroups());
    table.label("Percentile 95 by age", AgeGroup::ages);
    table.column("people", group -> Text.format("%.1f %%", 100 * group.shareOfPeople()));
    for (String name : result.arrivals().keySet()) {
      table.column(name, group -> Objects.requireNonNull(group.arrivals().get(name)).p95Text());
    }
    if (result.frontal() != null && Icnirp.covers(result.frequencyHz())) {
      table.column(
          "frontal, above at the level",
          group -> atReferenceLevel(Objects.requireNonNull(group.frontal())));
    }
    return table.toString();
  }

  private static String atReferenceLevel(Arrival sar) {
    return limit(sar, Icnirp.PUBLIC).atReferenceLevel().toString();
  }

  private static String here(Limit limit) {
    return new Share(limit.shareAbove(), limit.shareAboveInterval(), limit.shareAboveExtrapolated())
        .toString();
  }

  private static Limit limit(Arrival sar, Icnirp group) {
    Map<String, Limit> limits = Objects.requireNonNull(sar.icnirp());
    return Objects.requireNonNull(limits.get(Wording.group(group)));
  }
}
