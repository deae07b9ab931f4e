package org.wbsar.phantoms;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.wbsar.inputs.InputException;
import org.wbsar.inputs.Quantity;
import org.wbsar.phantoms.internal.anatomy.Organ;
import org.wbsar.phantoms.internal.anatomy.Physique;
import org.wbsar.phantoms.internal.anatomy.Sculpture;

/** The three synthetic bodies, which are drawn anew on whatever grid is asked for. */
final class BuiltInBodies {
  private static final double COARSEST_M = 0.05;

  private BuiltInBodies() {}

  /**
   * The body with this name, which is given without {@code builtin:}.
   *
   * @param mixtures whether its skin has its true thickness, or else at least one whole voxel
   */
  static Phantom generate(String name, double resolutionM, boolean mixtures) {
    String key = name.strip().toLowerCase(Locale.ROOT).replace('_', '-');
    Physique physique =
        switch (key) {
          case "adult-male" -> Physique.MAN;
          case "adult-female" -> Physique.WOMAN;
          case "child" -> Physique.CHILD;
          default ->
              throw new InputException(
                  "There is no built-in body '"
                      + name
                      + "'. Choose builtin:adult-male, builtin:adult-female or builtin:child.");
        };
    if (!(resolutionM > 0 && resolutionM <= COARSEST_M)) {
      throw new InputException(
          "A built-in body cannot be drawn with voxels of "
              + Quantity.formatLength(resolutionM)
              + ". Choose a --resolution of at most 50 mm.");
    }
    var body = new Sculpture(physique, resolutionM, mixtures);
    List<Material> materials = Arrays.stream(Organ.values()).map(BuiltInBodies::material).toList();
    Phantom drawn =
        Phantom.of(
            "builtin:" + key,
            resolutionM,
            materials,
            body.sizeX(),
            body.sizeY(),
            body.sizeZ(),
            (x, y, z) -> body.labelAt(x, y, z) - 1); // Label 0 becomes Phantom.AIR.
    return mixtures ? drawn.withSkinThicknessM(physique.skin() / 100) : drawn;
  }

  private static Material material(Organ organ) {
    String tissue = organ.tissue();
    return new Material(
        organ.label(), organ.title(), TissueLibrary.get(tissue), TissueLibrary.densityKgM3(tissue));
  }
}
