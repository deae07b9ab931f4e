package org.wbsar.phantoms;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.wbsar.inputs.InputException;
import org.wbsar.phantoms.internal.tissues.OrganGroup;

/**
 * One label of a body that is not air: its number and name in the file, its tissue and density. A
 * mixture fills the voxels that a thin skin shares with what lies below it, and has the mean of the
 * values of its {@link #parts}.
 */
public record Material(int label, String name, Tissue tissue, double densityKgM3) {
  /** Labels that wbsar adds start here, clear of those that a table for the file may list. */
  private static final int FIRST_ADDED_LABEL = 1000;

  /** A pure material, and its share of a voxel's volume, from 0 to 1. */
  public record Part(Material material, double share) {}

  public Material {
    if (!(densityKgM3 > 0) || Double.isInfinite(densityKgM3)) {
      throw new InputException(
          "The density of " + name + " must be positive, but is " + densityKgM3 + " kg/m³.");
    }
  }

  public boolean isMixture() {
    return tissue instanceof Mixture;
  }

  /** The outer part of a mixture and then the one below it, or a pure material alone. */
  public List<Part> parts() {
    return tissue instanceof Mixture mixture ? mixture.parts() : List.of(new Part(this, 1));
  }

  /** The share of its volume that is skin: by the tissue or, with fixed values, by the name. */
  double skinShare() {
    if (isMixture()) {
      return parts().stream().mapToDouble(part -> part.share * part.material.skinShare()).sum();
    }
    boolean skin =
        isCalledSkin()
            || (tissue.isFixed() && OrganGroup.of(this).equals(Optional.of(OrganGroup.SKIN)));
    return skin ? 1 : 0;
  }

  /** Resampling without mixtures closes only such skin, as stored sweeps rely on. */
  boolean isCalledSkin() {
    return (tissue.isFixed() ? name : tissue.name()).toLowerCase(Locale.ROOT).contains("skin");
  }

  /** A label for a material that is added to these. */
  static int freeLabel(List<Material> materials) {
    return materials.stream().mapToInt(m -> m.label + 1).reduce(FIRST_ADDED_LABEL, Math::max);
  }
}
