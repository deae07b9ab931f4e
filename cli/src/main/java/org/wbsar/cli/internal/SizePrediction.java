package org.wbsar.cli.internal;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wbsar.exposure.internal.Wording;
import org.wbsar.inputs.Text;
import org.wbsar.surrogate.Estimate;
import org.wbsar.surrogate.Icnirp;
import org.wbsar.surrogate.SizeModel;
import org.wbsar.surrogate.internal.SizeFormula;

/**
 * What {@code predict} says of a person of known height and mass.
 *
 * @param azimuthDeg null for a diffuse field
 */
record SizePrediction(
    CoefficientOptions.ChosenModel chosen,
    PersonOptions.Measured person,
    @Nullable Double azimuthDeg,
    double powerDensityWM2) {

  void print(Terminal terminal) {
    SizeModel model = chosen.model();
    double hz = chosen.frequencyHz();
    Estimate unit =
        azimuthDeg == null
            ? model.diffuse(person.heightM(), person.massKg(), hz)
            : model.planeWave(person.heightM(), person.massKg(), hz, azimuthDeg);
    List<String> warnings = model.warnings(person.heightM(), person.massKg(), hz);
    warnings.forEach(terminal::warn);
    var limits = new Limits(powerDensityWM2 * unit.value(), powerDensityWM2, hz);
    var exposed = new SizeFormula.Case(person.heightM(), person.massKg(), hz, azimuthDeg);

    ObjectNode json = Terminal.object().put("whole_body_sar_w_kg", limits.wholeBodySarWKg());
    json.putArray("interval_w_kg")
        .add(powerDensityWM2 * unit.low())
        .add(powerDensityWM2 * unit.high());
    json.put("extrapolated", unit.extrapolated())
        .put("coefficient", unit.value() / exposed.areaPerMass())
        .put("calibration", chosen.calibration())
        .put("calibration_source", model.source())
        .put("frequency_hz", hz)
        .put("polarization", azimuthDeg == null ? null : "V")
        .put("power_density_w_m2", powerDensityWM2)
        .put("azimuth_deg", azimuthDeg)
        .put("diffuse", azimuthDeg == null)
        .put("height_m", person.heightM())
        .put("mass_kg", person.massKg());
    limits.addTo(json);
    warnings.forEach(json.putArray("warnings")::add);
    terminal.result(json, text(unit, limits));
  }

  private String text(Estimate unit, Limits limits) {
    List<String> lines = new ArrayList<>();
    lines.add(
        Text.format(
            "Whole-body SAR%s: %s at %.4g W/m², %s MHz%s",
            unit.extrapolated() ? ", extrapolated beyond what was solved" : "",
            Wording.scaled(limits.wholeBodySarWKg(), "W/kg"),
            powerDensityWM2,
            Wording.plain(chosen.frequencyHz() / 1e6),
            azimuthDeg == null ? ", diffuse" : " V, azimuth " + Wording.plain(azimuthDeg) + "°"));
    lines.add(
        Text.format(
            "95 %% interval: %s to %s, from the model's errors on anatomies left out of its fit",
            Wording.scaled(powerDensityWM2 * unit.low(), "W/kg"),
            Wording.scaled(powerDensityWM2 * unit.high(), "W/kg")));
    lines.add(
        Text.format("Body: %.3f m, %.1f kg%s", person.heightM(), person.massKg(), person.remark()));
    lines.add(CohortSummary.model(chosen.calibration(), chosen.model().source()));
    lines.add(limits.text());
    double hz = chosen.frequencyHz();
    if (Icnirp.covers(hz)) {
      lines.add(
          Text.format(
              "The interval at either reference level: %s to %s of the restriction",
              Wording.percent(Icnirp.PUBLIC.wholeBodyShare(unit.low(), 1, hz)),
              Wording.percent(Icnirp.PUBLIC.wholeBodyShare(unit.high(), 1, hz))));
    }
    return String.join("\n", lines);
  }
}
