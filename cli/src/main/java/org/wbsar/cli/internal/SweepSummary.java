package org.wbsar.cli.internal;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.wbsar.exposure.Diffuse;
import org.wbsar.exposure.Exposure;
import org.wbsar.exposure.internal.Wording;
import org.wbsar.inputs.Text;
import org.wbsar.solver.PlaneWave;
import org.wbsar.solver.Sweep;
import org.wbsar.solver.internal.sweep.ExposureKey;
import org.wbsar.surrogate.Icnirp;

/** All the rows of a sweep's folder, and the worst of them, for scripts and for people. */
record SweepSummary(Path folder, Sweep sweep) {
  ObjectNode json() {
    ObjectNode json =
        Terminal.object()
            .put("folder", folder.toString())
            .put("phantom", sweep.body().name())
            .put("mass_kg", sweep.body().massKg())
            .put("exposures", sweep.rows().size());
    SolutionSummary.put(json, sweep.setup(), sweep.contactAreaM2());
    ArrayNode rows = json.putArray("rows");
    sweep.rows().forEach(row -> rows.add(json(row)));
    json.set("worst_case", sweep.rows().isEmpty() ? null : json(worst()));
    ArrayNode restrictions = json.putArray("restrictions");
    for (Icnirp group : Icnirp.values()) {
      List<Sweep.WorstCase> atLevel = sweep.worstCasesAtReferenceLevel(group);
      List<Sweep.WorstCase> first = sweep.worstCases(group);
      for (int i = 0; i < first.size(); i++) {
        restrictions
            .addObject()
            .put("group", Wording.group(group))
            .put("region", first.get(i).region().name().toLowerCase(Locale.ROOT))
            .put("restriction_w_kg", first.get(i).restrictionWKg())
            .put("reached_at_w_m2", first.get(i).powerDensityWM2())
            .put("row", sweep.rows().indexOf(first.get(i).row()))
            .putObject("at_reference_level")
            .put("reference_level_w_m2", atLevel.get(i).referenceLevelWM2())
            .put("share_of_restriction", atLevel.get(i).shareAtReferenceLevel())
            .put("row", sweep.rows().indexOf(atLevel.get(i).row()));
      }
    }
    sweep.warnings().forEach(json.putArray("warnings")::add);
    return json;
  }

  private ObjectNode json(Sweep.Row row) {
    ObjectNode json =
        SolutionSummary.put(Terminal.object(), row.solution())
            .put("resolution_m", cellM(row))
            .put("mass_kg", row.solution().massKg());
    if (row.exposure() instanceof PlaneWave) {
      json.put("shadow_area_m2", row.shadowAreaM2());
    }
    row.peak(Sweep.Region.WHOLE_BODY).ifPresent(p -> json.put("peak_sar_10g_w_kg", p.sarWKg()));
    row.peak(Sweep.Region.HEAD_AND_TRUNK)
        .ifPresent(peak -> json.put("peak_sar_10g_head_trunk_w_kg", peak.sarWKg()));
    row.peak(Sweep.Region.LIMBS)
        .ifPresent(peak -> json.put("peak_sar_10g_limbs_w_kg", peak.sarWKg()));
    return SolutionSummary.putOrgans(json, sweep.organs(row));
  }

  String text() {
    String heading =
        Text.format(
            "%s, %.4g kg, on %s, with %s\n",
            sweep.body().name(),
            sweep.body().massKg(),
            sweep.hasAutoResolution()
                ? "a grid for each frequency"
                : "a " + millimetres(sweep.body().grid().voxelSizeM()) + " grid",
            SolutionSummary.words(sweep.setup(), sweep.contactAreaM2()));
    if (sweep.rows().isEmpty()) {
      return heading + "No exposure is solved yet.\n";
    }
    Sweep.Row worst = worst();
    Exposure exposure = worst.exposure();
    return Text.format(
        "%s\n%s\nThe worst case is %s.\nHighest at %.4g W/m²: %s\n%s\n%s%s",
        heading,
        rowTable(),
        ExposureKey.of(exposure),
        exposure.powerDensityWM2(),
        SolutionSummary.sar(worst.solution()),
        new Limits(worst.wholeBodySarWKg(), exposure.powerDensityWM2(), exposure.frequencyHz())
            .text(),
        SolutionSummary.organTable(sweep.organs(worst), worst.solution()),
        restrictions());
  }

  /** Sets of waves may differ in level, so rows are compared at one power density. */
  private Sweep.Row worst() {
    return Collections.max(
        sweep.rows(),
        Comparator.comparingDouble(r -> r.wholeBodySarWKg() / r.exposure().powerDensityWM2()));
  }

  private TextTable<Sweep.Row> rowTable() {
    var table = new TextTable<>(sweep.rows());
    table.column("Frequency", row -> Wording.plain(row.exposure().frequencyHz() / 1e6) + " MHz");
    if (sweep.rows().stream().allMatch(row -> row.exposure() instanceof PlaneWave)) {
      table.column("Polarisation", row -> row.wave().polarization().name());
      table.column("Elevation", row -> Wording.plain(row.wave().elevationDeg()) + "°");
      table.column("Azimuth", row -> Wording.plain(row.wave().azimuthDeg()) + "°");
    } else {
      table.label("Exposure", row -> ExposureKey.of(row.exposure()).description());
      table.column("Incident", row -> Wording.scaled(row.exposure().powerDensityWM2(), "W/m²"));
    }
    if (sweep.hasAutoResolution()) {
      table.column("Grid", row -> millimetres(cellM(row)));
      table.column("Mass", row -> Text.format("%.4g kg", row.solution().massKg()));
    }
    table.column("Whole-body SAR", row -> SolutionSummary.sar(row.solution()));
    if (sweep.rows().stream().anyMatch(row -> row.exposure() instanceof Diffuse)) {
      table.column("Cross-section", row -> Text.format("%.4g m²", row.solution().crossSectionM2()));
      table.column("Solves", row -> Integer.toString(row.solution().solves()));
    }
    for (Sweep.Region region : List.of(Sweep.Region.HEAD_AND_TRUNK, Sweep.Region.LIMBS)) {
      if (sweep.rows().stream().anyMatch(row -> row.peak(region).isPresent())) {
        table.column(
            title(region),
            row -> row.peak(region).map(p -> Wording.scaled(p.sarWKg(), "W/kg")).orElse(""));
      }
    }
    return table;
  }

  private String restrictions() {
    List<Sweep.WorstCase> cases = sweep.worstCases(Icnirp.PUBLIC);
    if (cases.isEmpty()) {
      return "";
    }
    List<Sweep.WorstCase> occupational = sweep.worstCases(Icnirp.OCCUPATIONAL);
    var table = new TextTable<>(cases);
    table.label("Restriction", each -> title(each.region()));
    table.column("Public", SweepSummary::density);
    table.column("Occupational", each -> density(occupational.get(cases.indexOf(each))));
    table.label("First reached by", each -> ExposureKey.of(each.row().exposure()).toString());
    var text =
        new StringBuilder("\nThe incident power density at which each restriction is reached:\n")
            .append(table);
    for (Sweep.WorstCase each : sweep.worstCasesAtReferenceLevel(Icnirp.PUBLIC)) {
      text.append(
          Text.format(
              "%s, at the reference level: up to %s of the restriction, for %s\n",
              title(each.region()),
              Wording.percent(each.shareAtReferenceLevel()),
              ExposureKey.of(each.row().exposure())));
    }
    long without = sweep.rows().stream().filter(row -> row.peaks().isEmpty()).count();
    if (without == sweep.rows().size()) {
      text.append("The restrictions on SAR over 10 g need --peak-sar.\n");
    } else if (without > 0) {
      text.append("The 10 g lines leave out ")
          .append(Wording.count(without, "row"))
          .append(" solved without --peak-sar.\n");
    }
    return text.toString();
  }

  private static String title(Sweep.Region region) {
    return switch (region) {
      case WHOLE_BODY -> "Whole body";
      case HEAD_AND_TRUNK -> "10 g of head and trunk";
      case LIMBS -> "10 g of limbs";
    };
  }

  private static String density(Sweep.WorstCase worst) {
    return Wording.scaled(worst.powerDensityWM2(), "W/m²");
  }

  private double cellM(Sweep.Row row) {
    return sweep.bodyAt(row.exposure().frequencyHz()).grid().voxelSizeM();
  }

  private static String millimetres(double lengthM) {
    return Wording.plain(lengthM * 1e3) + " mm";
  }
}
