package org.wbsar.cli.internal;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.function.Consumer;
import org.wbsar.exposure.internal.Wording;
import org.wbsar.inputs.Text;
import org.wbsar.solver.PeakSar;
import org.wbsar.solver.PlaneWave;
import org.wbsar.surrogate.Icnirp;

/** The peaks over 1 g and 10 g, in that order, for scripts and for people. */
record PeakSummary(List<PeakSar> peaks, PlaneWave wave) {
  private static final int FEWEST_VOXELS_ACROSS = 3;

  void warnIfCoarse(double voxelSizeM, Consumer<String> warnings) {
    for (PeakSar peak : peaks) {
      double voxels = peak.cubeSideM() / voxelSizeM;
      if (voxels < FEWEST_VOXELS_ACROSS) {
        warnings.accept(
            Text.format(
                "The %d g cube is only %.1f voxels across, so its peak SAR is rough. Use a"
                    + " --resolution of 2mm or finer.",
                grams(peak), voxels));
      }
    }
  }

  void addTo(ObjectNode json) {
    for (PeakSar peak : peaks) {
      String key = "peak_sar_" + grams(peak) + "g";
      ObjectNode place = json.put(key + "_w_kg", peak.sarWKg()).putObject(key);
      place.putArray("position_m").add(peak.xM()).add(peak.yM()).add(peak.zM());
      place
          .put("label", peak.material().label())
          .put("name", peak.material().name())
          .put("tissue", peak.material().tissue().name())
          .put("cube_side_m", peak.cubeSideM());
    }
    ObjectNode tenGrams = json.withObjectProperty("peak_sar_10g");
    if (!Icnirp.covers(wave.frequencyHz())) {
      tenGrams.putNull("icnirp");
      return;
    }
    ObjectNode icnirp = tenGrams.putObject("icnirp");
    for (Icnirp group : Icnirp.values()) {
      icnirp
          .putObject(Wording.group(group))
          .put("restriction_w_kg", group.headAndTrunk10gWKg())
          .put("share_of_restriction", share(group))
          .put("share_of_restriction_at_reference_level", shareAtReferenceLevel(group));
    }
  }

  String text() {
    var text = new StringBuilder();
    for (PeakSar peak : peaks) {
      text.append(
          Text.format(
              "Peak over %2d g  %s in %s, at x %.3f, y %.3f, z %.3f m\n",
              grams(peak),
              Wording.scaled(peak.sarWKg(), "W/kg"),
              peak.material().name().replaceAll("\\p{Cc}", " "),
              peak.xM(),
              peak.yM(),
              peak.zM()));
    }
    text.append("  (from the back, the right and the bottom of the body's bounding box)\n");
    if (Icnirp.covers(wave.frequencyHz())) {
      for (Icnirp group : Icnirp.values()) {
        text.append(
            Text.format(
                "ICNIRP %s, 10 g: %.1f %% of the %.0f W/kg for head and trunk; %.1f %% at the"
                    + " reference level\n",
                Wording.group(group),
                100 * share(group),
                group.headAndTrunk10gWKg(),
                100 * shareAtReferenceLevel(group)));
      }
      text.append("  (the peak is that of the whole body; in a limb, twice as much is allowed)\n");
    }
    return text.toString();
  }

  private double share(Icnirp group) {
    return peaks.get(1).sarWKg() / group.headAndTrunk10gWKg();
  }

  private double shareAtReferenceLevel(Icnirp group) {
    return group.headAndTrunk10gShare(
        peaks.get(1).sarWKg(), wave.powerDensityWM2(), wave.frequencyHz());
  }

  private static long grams(PeakSar peak) {
    return Math.round(1e3 * peak.massKg());
  }
}
