package org.wbsar.phantoms;

import java.util.List;
import org.wbsar.inputs.InputException;

/**
 * A layer thinner than a voxel on the material below it. The field in a body's outer layer runs
 * along it, and meets the two side by side, so ε and σ are the arithmetic means by volume.
 *
 * @param share the outer material's share of the volume
 */
record Mixture(Material outer, Material below, double share) implements Tissue {
  Mixture {
    if (!(share > 0 && share < 1) || outer.isMixture() || below.isMixture()) {
      throw new InputException(
          "A mixture needs two pure materials and a share between 0 and 1, not " + share + ".");
    }
  }

  Material asMaterial(int label) {
    return new Material(
        label,
        outer.name() + " over " + below.name(),
        this,
        mean(outer.densityKgM3(), below.densityKgM3()));
  }

  List<Material.Part> parts() {
    return List.of(new Material.Part(outer, share), new Material.Part(below, 1 - share));
  }

  @Override
  public String name() {
    return outer.tissue().name() + "+" + below.tissue().name();
  }

  @Override
  public Dielectric at(double frequencyHz) {
    Dielectric one = outer.tissue().at(frequencyHz);
    Dielectric other = below.tissue().at(frequencyHz);
    return new Dielectric(
        mean(one.relativePermittivity(), other.relativePermittivity()),
        mean(one.conductivitySPerM(), other.conductivitySPerM()));
  }

  private double mean(double ofOuter, double ofBelow) {
    return ofBelow + share * (ofOuter - ofBelow);
  }

  @Override
  public boolean isFixed() {
    return outer.tissue().isFixed() || below.tissue().isFixed();
  }
}
