package org.wbsar.solver.internal.sweep;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.wbsar.exposure.Diffuse;
import org.wbsar.exposure.Exposure;
import org.wbsar.exposure.Waves;
import org.wbsar.solver.Convergence;
import org.wbsar.solver.Effort;
import org.wbsar.solver.PlaneWave;
import org.wbsar.solver.Polarization;
import org.wbsar.solver.Setup;
import org.wbsar.solver.Solution;
import org.wbsar.solver.Sweep;
import org.wbsar.solver.SweptBody;
import org.wbsar.solver.TissuePower;

/** One of the solutions of sweep.json. */
final class RowJson {
  private RowJson() {}

  static void put(ObjectNode node, Sweep.Row row) {
    Solution solution = row.solution();
    node.put("frequency_hz", Math.round(row.exposure().frequencyHz()));
    if (row.exposure() instanceof Waves set) {
      ArrayNode waves = node.putArray("waves");
      set.waves().forEach(w -> put(waves.addObject(), w.wave()).put("phase_deg", w.phaseDeg()));
    } else if (row.exposure() instanceof Diffuse field) {
      node.put("power_density_w_m2", field.powerDensityWM2())
          .putObject("diffuse")
          .put("tolerance", field.tolerance())
          .put("seed", field.seed())
          .put("solves", solution.solves())
          .put("standard_error_w_kg", solution.standardErrorWKg());
    } else {
      put(node, row.wave());
    }
    node.put("absorbed_power_w", solution.absorbedPowerW())
        .put("shadow_area_m2", row.shadowAreaM2())
        .put("periods", solution.convergence().periods())
        .put("drift", solution.convergence().drift())
        .put("power_balance_error", solution.convergence().powerBalanceError())
        .put("cells", solution.effort().cells())
        .put("steps", solution.effort().steps())
        .put("stepping_seconds", solution.effort().steppingSeconds())
        .put("device", solution.effort().device())
        .put("program_version", row.programVersion());
    if (row.contactAreaM2() > 0) {
      node.put("contact_area_m2", row.contactAreaM2());
    }
    if (row.settledEverywhere()) {
      node.put("settled_everywhere", true);
    }
    ArrayNode powers = node.putArray("tissue_power_w");
    solution.tissues().forEach(tissue -> powers.add(tissue.absorbedPowerW()));
    for (Sweep.Peak peak : row.peaks()) {
      node.withArrayProperty("peaks_10g")
          .addObject()
          .put("region", peak.region().name().toLowerCase(Locale.ROOT))
          .put("sar_w_kg", peak.sarWKg())
          .put("x_m", peak.xM())
          .put("y_m", peak.yM())
          .put("z_m", peak.zM())
          .put("name", peak.name());
    }
  }

  private static ObjectNode put(ObjectNode node, PlaneWave wave) {
    return node.put("polarization", wave.polarization().name())
        .put("elevation_deg", wave.elevationDeg())
        .put("azimuth_deg", wave.azimuthDeg())
        .put("power_density_w_m2", wave.powerDensityWM2());
  }

  static Sweep.Row read(JsonFields node, SweptBody body, Setup setup) {
    boolean diffuse = node.has("diffuse");
    var solution =
        new Solution(
            exposure(node),
            setup,
            body.massKg(),
            node.number("absorbed_power_w"),
            tissues(node.array("tissue_power_w"), body),
            new Convergence(
                node.number("periods"), node.number("drift"), node.number("power_balance_error")),
            new Effort(
                node.string("device"),
                (long) node.number("cells"),
                (int) node.number("steps"),
                node.number("stepping_seconds")),
            diffuse ? (int) node.object("diffuse").positive("solves") : 1,
            diffuse ? node.object("diffuse").number("standard_error_w_kg") : 0);
    return new Sweep.Row(
        solution,
        node.number("shadow_area_m2"),
        node.string("program_version"),
        node.has("contact_area_m2") ? node.number("contact_area_m2") : 0,
        node.node().path("settled_everywhere").booleanValue(),
        node.anyObjects("peaks_10g").stream().map(RowJson::peak).toList());
  }

  private static Exposure exposure(JsonFields node) {
    double hz = node.number("frequency_hz");
    if (node.has("waves")) {
      return new Waves(
          node.objects("waves").stream()
              .map(each -> new Waves.Wave(wave(each, hz), each.number("phase_deg")))
              .toList());
    }
    if (node.has("diffuse")) {
      JsonFields field = node.object("diffuse");
      return new Diffuse(
          hz, node.number("power_density_w_m2"), field.number("tolerance"), field.whole("seed"));
    }
    return wave(node, hz);
  }

  private static PlaneWave wave(JsonFields node, double frequencyHz) {
    return new PlaneWave(
        frequencyHz,
        Polarization.valueOf(node.string("polarization")),
        node.number("elevation_deg"),
        node.number("azimuth_deg"),
        node.number("power_density_w_m2"));
  }

  private static List<TissuePower> tissues(JsonNode powers, SweptBody body) {
    if (powers.size() != body.tissues().size()
        || !powers.valueStream().allMatch(JsonNode::isNumber)) {
      throw new IllegalArgumentException("\"tissue_power_w\" needs one number for each tissue");
    }
    List<TissuePower> tissues = new ArrayList<>();
    for (SweptBody.Label label : body.tissues()) {
      double powerW = powers.get(tissues.size()).asDouble();
      tissues.add(new TissuePower(label.name(), label.tissue(), label.massKg(), powerW));
    }
    return tissues;
  }

  private static Sweep.Peak peak(JsonFields node) {
    return new Sweep.Peak(
        Sweep.Region.valueOf(node.string("region").toUpperCase(Locale.ROOT)),
        node.number("sar_w_kg"),
        node.number("x_m"),
        node.number("y_m"),
        node.number("z_m"),
        node.string("name"));
  }
}
