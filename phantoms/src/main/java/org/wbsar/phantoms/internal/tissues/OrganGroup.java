package org.wbsar.phantoms.internal.tissues;

import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;
import org.wbsar.inputs.Table;
import org.wbsar.phantoms.Material;

/** The organs that results and checks single out, whichever labels a body splits them into. */
public enum OrganGroup {
  BRAIN(
      "brain_.*|cerebellum",
      ".*(brainstem|midbrain|oblongata|hypothalamus).*|(left|right)?medulla"),
  EYES(
      "cornea|eye_sclera|lens_.*|retina|vitreous_humor",
      ".*(aqueous|ciliary(body|muscle)|iris|uvea).*|.*eye.*(choroid|chamber).*|choroid"),
  SKIN("skin_.*", "(?!)"),
  GONADS("ovary|testis", "(?!)"),
  FAT("fat_.*|breast_fat", "(?!)");

  /** Labels that only borrow the tissue of a group. */
  private static final Pattern BORROWERS = Pattern.compile("epididym|seminal|prostate|spinalcord");

  private final Pattern tissues;

  /** The group's parts that take a tissue from outside it. */
  private final Pattern parts;

  OrganGroup(String tissues, String parts) {
    this.tissues = Pattern.compile(tissues);
    this.parts = Pattern.compile(parts);
  }

  /**
   * The group that the label's name belongs to, or else its tissue. The name comes first because
   * organs borrow each other's values: IT'IS's retina has those of grey matter. Skin and fat are
   * kinds of tissue, so for them a library tissue decides.
   */
  public static Optional<OrganGroup> of(Material material) {
    Optional<OrganGroup> byTissue = ofTissue(material.tissue().name());
    String key = Table.key(material.name());
    Optional<Match> named = TissueNames.match(material.name());
    Optional<OrganGroup> byName =
        named.flatMap(
            match ->
                Arrays.stream(values())
                    .filter(group -> group.parts.matcher(key).matches())
                    .findFirst()
                    .or(() -> ofTissue(match.tissue())));
    if (!material.tissue().isFixed() && (isLayer(byTissue) || isLayer(byName))) {
      return byTissue;
    }
    return BORROWERS.matcher(key).find() ? Optional.empty() : byName.or(() -> byTissue);
  }

  private static boolean isLayer(Optional<OrganGroup> group) {
    return group.filter(each -> each == SKIN || each == FAT).isPresent();
  }

  private static Optional<OrganGroup> ofTissue(String tissue) {
    return Arrays.stream(values())
        .filter(group -> group.tissues.matcher(tissue).matches())
        .findFirst();
  }
}
