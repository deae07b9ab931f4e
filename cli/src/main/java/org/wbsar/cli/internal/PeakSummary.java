package org.wbsar.cli.internal;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import org.wbsar.exposure.Exposure;
import org.wbsar.exposure.internal.Wording;
import org.wbsar.inputs.Text;
import org.wbsar.phantoms.Limbs;
import org.wbsar.solver.PeakSar;
import org.wbsar.solver.RegionalPeaks;
import org.wbsar.surrogate.Icnirp;

/** The peaks over 1 g and 10 g, in that order, for scripts and for people. */
record PeakSummary(List<RegionalPeaks> peaks, Exposure exposure, Limbs limbs) {
  private enum Region {
    /** Its peak may be anywhere, so it has the stricter restriction. */
    WHOLE_BODY("", "the whole body"),
    HEAD_AND_TRUNK("_head_trunk", "head and trunk"),
    LIMBS("_limbs", "limbs");

    private final String key;
    private final String words;

    Region(String key, String words) {
      this.key = key;
      this.words = words;
    }

    Optional<PeakSar> of(RegionalPeaks peaks) {
      return switch (this) {
        case WHOLE_BODY -> Optional.of(peaks.highest());
        case HEAD_AND_TRUNK -> peaks.headAndTrunk();
        case LIMBS -> peaks.limbs();
      };
    }

    double restrictionWKg(Icnirp group) {
      return this == LIMBS ? group.limbs10gWKg() : group.headAndTrunk10gWKg();
    }
  }

  private static final List<Region> PARTS = List.of(Region.HEAD_AND_TRUNK, Region.LIMBS);

  void addTo(ObjectNode json) {
    for (RegionalPeaks overMass : peaks) {
      for (Region region : Region.values()) {
        String key = "peak_sar_" + grams(overMass) + "g" + region.key;
        json.putNull(key + "_w_kg").putNull(key);
        region.of(overMass).ifPresent(peak -> addPeak(json, key, peak));
        if (grams(overMass) == 10) {
          region
              .of(overMass)
              .ifPresent(peak -> addLimits(json.withObjectProperty(key), region, peak));
        }
      }
    }
    json.put("limbs", limbs.rule());
  }

  private static void addPeak(ObjectNode json, String key, PeakSar peak) {
    ObjectNode place = json.put(key + "_w_kg", peak.sarWKg()).putObject(key);
    place.putArray("position_m").add(peak.xM()).add(peak.yM()).add(peak.zM());
    place
        .put("label", peak.material().label())
        .put("name", peak.material().name())
        .put("tissue", peak.material().tissue().name())
        .put("cube_side_m", peak.cubeSideM());
  }

  private void addLimits(ObjectNode json, Region region, PeakSar peak) {
    if (!Icnirp.covers(exposure.frequencyHz())) {
      json.putNull("icnirp");
      return;
    }
    ObjectNode icnirp = json.putObject("icnirp");
    for (Icnirp group : Icnirp.values()) {
      icnirp
          .putObject(Wording.group(group))
          .put("restriction_w_kg", region.restrictionWKg(group))
          .put("share_of_restriction", peak.sarWKg() / region.restrictionWKg(group))
          .put("reference_level_w_m2", group.localReferenceLevelWM2(exposure.frequencyHz()))
          .put(
              "share_of_restriction_at_reference_level",
              shareAtReferenceLevel(group, region, peak));
    }
  }

  String text() {
    var text = new StringBuilder();
    for (RegionalPeaks overMass : peaks) {
      for (Region region : PARTS) {
        region.of(overMass).ifPresent(peak -> text.append(line(overMass, region, peak)));
      }
    }
    text.append("  (from the back, the right and the bottom of the body's bounding box)\n");
    text.append("  ").append(limbs.description()).append('\n');
    if (Icnirp.covers(exposure.frequencyHz())) {
      for (Icnirp group : Icnirp.values()) {
        for (Region region : PARTS) {
          region.of(peaks.get(1)).ifPresent(peak -> text.append(line(group, region, peak)));
        }
      }
    }
    return text.toString();
  }

  private static String line(RegionalPeaks overMass, Region region, PeakSar peak) {
    return Text.format(
        "Peak over %2d g, %-15s %s in %s, at x %.3f, y %.3f, z %.3f m\n",
        grams(overMass),
        region.words,
        Wording.scaled(peak.sarWKg(), "W/kg"),
        peak.material().name().replaceAll("\\p{Cc}", " "),
        peak.xM(),
        peak.yM(),
        peak.zM());
  }

  private String line(Icnirp group, Region region, PeakSar peak) {
    return Text.format(
        "ICNIRP %s, 10 g: %s of the %.0f W/kg for %s; %s at the local reference level of %.3g W/m²\n",
        Wording.group(group),
        Wording.percent(peak.sarWKg() / region.restrictionWKg(group)),
        region.restrictionWKg(group),
        region.words,
        Wording.percent(shareAtReferenceLevel(group, region, peak)),
        group.localReferenceLevelWM2(exposure.frequencyHz()));
  }

  private double shareAtReferenceLevel(Icnirp group, Region region, PeakSar peak) {
    return region == Region.LIMBS
        ? group.limbs10gShare(peak.sarWKg(), exposure.powerDensityWM2(), exposure.frequencyHz())
        : group.headAndTrunk10gShare(
            peak.sarWKg(), exposure.powerDensityWM2(), exposure.frequencyHz());
  }

  private static long grams(RegionalPeaks peaks) {
    return Math.round(1e3 * peaks.massKg());
  }
}
