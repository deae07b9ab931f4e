package org.wbsar.cli.internal;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import org.wbsar.exposure.internal.Wording;
import org.wbsar.inputs.Text;
import org.wbsar.solver.PlaneWave;
import org.wbsar.solver.Sweep;

/** All the rows of a sweep's folder, for scripts and for people. */
record SweepSummary(Path folder, Sweep sweep) {
  private static final String COLUMNS = "%9s  %12s  %9s  %7s  %14s\n";

  ObjectNode json() {
    ObjectNode json =
        Terminal.object()
            .put("folder", folder.toString())
            .put("phantom", sweep.body().name())
            .put("mass_kg", sweep.body().massKg())
            .put("exposures", sweep.rows().size());
    ArrayNode rows = json.putArray("rows");
    for (Sweep.Row row : sweep.rows()) {
      SolutionSummary.put(rows.addObject(), row.solution())
          .put("shadow_area_m2", row.shadowAreaM2());
    }
    sweep.warnings().forEach(json.putArray("warnings")::add);
    return json;
  }

  String text() {
    var text =
        new StringBuilder(
            Text.format(
                "%s, %.4g kg, on a %s mm grid\n",
                sweep.body().name(),
                sweep.body().massKg(),
                Wording.plain(sweep.body().grid().voxelSizeM() * 1e3)));
    if (sweep.rows().isEmpty()) {
      return text + "No exposure is solved yet.\n";
    }
    text.append('\n')
        .append(
            Text.format(
                COLUMNS, "Frequency", "Polarisation", "Elevation", "Azimuth", "Whole-body SAR"));
    for (Sweep.Row row : sweep.rows()) {
      PlaneWave wave = row.wave();
      text.append(
          Text.format(
              COLUMNS,
              Wording.plain(wave.frequencyHz() / 1e6) + " MHz",
              wave.polarization(),
              Wording.plain(wave.elevationDeg()) + "°",
              Wording.plain(wave.azimuthDeg()) + "°",
              Wording.scaled(row.wholeBodySarWKg(), "W/kg")));
    }
    Sweep.Row highest =
        Collections.max(sweep.rows(), Comparator.comparingDouble(Sweep.Row::wholeBodySarWKg));
    PlaneWave wave = highest.wave();
    return text
        + Text.format(
            "\nHighest at %.4g W/m²: %s, for %s\n%s\n",
            wave.powerDensityWM2(),
            Wording.scaled(highest.wholeBodySarWKg(), "W/kg"),
            Wording.wave(wave),
            new Limits(highest.wholeBodySarWKg(), wave.powerDensityWM2(), wave.frequencyHz())
                .text());
  }
}
