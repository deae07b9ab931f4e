package org.wbsar.cli.internal;

import com.fasterxml.jackson.databind.node.ObjectNode;
import org.wbsar.exposure.internal.Wording;
import org.wbsar.inputs.Text;
import org.wbsar.surrogate.Icnirp;

/** What one whole-body SAR means under ICNIRP, for scripts and for people. */
record Limits(double wholeBodySarWKg, double powerDensityWM2, double frequencyHz) {
  /** Adds the key {@code icnirp}, which is null at a frequency that the limits do not cover. */
  void addTo(ObjectNode result) {
    if (!Icnirp.covers(frequencyHz)) {
      result.putNull("icnirp");
      return;
    }
    ObjectNode icnirp = result.putObject("icnirp");
    for (Icnirp group : Icnirp.values()) {
      icnirp
          .putObject(Wording.group(group))
          .put("restriction_w_kg", group.wholeBodyWKg())
          .put("share_of_restriction", wholeBodySarWKg / group.wholeBodyWKg())
          .put("reference_level_w_m2", group.referenceLevelWM2(frequencyHz))
          .put("sar_at_reference_level_w_kg", atReferenceLevelWKg(group))
          .put("share_of_restriction_at_reference_level", shareAtReferenceLevel(group));
    }
  }

  /** One line for each group, without a final line break. */
  String text() {
    return Icnirp.covers(frequencyHz)
        ? line(Icnirp.PUBLIC) + "\n" + line(Icnirp.OCCUPATIONAL)
        : Wording.NO_LIMITS;
  }

  private String line(Icnirp group) {
    return Text.format(
        "ICNIRP %s: %s of the %s W/kg restriction; %s at the reference level of %.3g W/m²",
        Wording.group(group),
        Wording.percent(wholeBodySarWKg / group.wholeBodyWKg()),
        group.wholeBodyWKg(),
        Wording.percent(shareAtReferenceLevel(group)),
        group.referenceLevelWM2(frequencyHz));
  }

  private double atReferenceLevelWKg(Icnirp group) {
    return group.sarAtReferenceLevelWKg(wholeBodySarWKg, powerDensityWM2, frequencyHz);
  }

  private double shareAtReferenceLevel(Icnirp group) {
    return group.wholeBodyShare(wholeBodySarWKg, powerDensityWM2, frequencyHz);
  }
}
