package org.wbsar.cli.internal;

import com.fasterxml.jackson.databind.node.ArrayNode;
import java.util.List;
import org.wbsar.calibration.internal.SizeComparison;
import org.wbsar.inputs.Text;

/** A solved body beside the size model, as {@code run} prints it. */
record SizeComparisonSummary(List<SizeComparison> solves) {
  ArrayNode json() {
    ArrayNode json = Terminal.object().arrayNode();
    for (SizeComparison each : solves) {
      json.addObject()
          .put("frequency_hz", each.exposed().frequencyHz())
          .put("azimuth_deg", each.exposed().azimuthDeg())
          .put("power_density_w_m2", 1.0)
          .put("solved_w_kg", each.solvedWKg())
          .put("predicted_w_kg", each.modelWKg().value())
          .put("within_interval", each.withinInterval())
          .putArray("interval_w_kg")
          .add(each.modelWKg().low())
          .add(each.modelWKg().high());
    }
    return json;
  }

  /** Empty where the model describes none of the solves. */
  String text() {
    if (solves.isEmpty()) {
      return "";
    }
    var table = new TextTable<>(SizeComparison.chief(solves));
    table.label("", SizeComparison::exposure);
    table.column("solved", each -> Text.format("%.3g", 1e3 * each.solvedWKg()));
    table.column("model", each -> Text.format("%.3g", 1e3 * each.modelWKg().value()));
    table.column(
        "95 % interval",
        each ->
            Text.format("%.3g to %.3g", 1e3 * each.modelWKg().low(), 1e3 * each.modelWKg().high()));
    table.column("model / solved", each -> Text.format("%+.1f %%", 100 * each.error()));
    return Text.format(
        "\nBeside the size model for %.2f m and %.1f kg, in mW/kg at 1 W/m²:\n%s",
        solves.get(0).exposed().heightM(), solves.get(0).exposed().massKg(), table);
  }
}
