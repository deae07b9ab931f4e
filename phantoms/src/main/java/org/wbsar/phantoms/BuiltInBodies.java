package org.wbsar.phantoms;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.wbsar.inputs.InputException;
import org.wbsar.inputs.Quantity;
import org.wbsar.phantoms.internal.anatomy.Organ;
import org.wbsar.phantoms.internal.anatomy.Physique;
import org.wbsar.phantoms.internal.anatomy.Sculpture;
import org.wbsar.phantoms.internal.reshaping.Growth;
import org.wbsar.phantoms.internal.reshaping.Reshaping;
import org.wbsar.phantoms.internal.reshaping.Size;

/** The synthetic bodies, which are drawn anew on whatever grid is asked for. */
final class BuiltInBodies {
  static final String PERSON = "person";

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
                      + "'. Choose builtin:adult-male, builtin:adult-female, builtin:child or"
                      + " builtin:person.");
        };
    if (!(resolutionM > 0 && resolutionM <= COARSEST_M)) {
      throw new InputException(
          "A built-in body cannot be drawn with voxels of "
              + Quantity.formatLength(resolutionM)
              + ". Choose a --resolution of at most 50 mm.");
    }
    Phantom drawn = draw("builtin:" + key, physique, resolutionM, mixtures);
    return mixtures ? drawn.withSkinThicknessM(physique.skin() / 100) : drawn;
  }

  /** The drawn man or woman, reshaped. A girl has the man's drawing until she matures. */
  static Phantom person(LoadOptions options, Consumer<String> warnings) {
    Person given = options.person().orElse(Person.unspecified());
    Person.Sex sex = given.sex().orElse(Person.Sex.MALE);
    Size size = given.withSex(sex).size(null, warnings);
    double resolutionM = options.resolutionM();
    Reshaped.checkGrid(size, resolutionM);
    boolean male = sex == Person.Sex.MALE;
    Physique adult = male ? Physique.MAN : Physique.WOMAN;
    Physique physique = Physique.MAN.toward(adult, Growth.maturity(size.ageYears()));
    String name = "builtin:person (" + (male ? "M, " : "F, ") + size.label() + ")";
    // The drawing has as many planes as the new body, so that little is lost between the grids.
    Phantom drawn =
        draw(name, physique, resolutionM * physique.height() / 100 / size.heightM(), true);
    double skinM =
        options.skinThicknessM().orElse(Growth.skinThicknessM(adult.skin() / 100, size.ageYears()));
    return new Reshaping(
            drawn.withSkinThicknessM(physique.skin() / 100), drawn.tissue(), size, resolutionM)
        .body(name, skinM);
  }

  private static Phantom draw(String name, Physique physique, double resolutionM, boolean bare) {
    var body = new Sculpture(physique, resolutionM, bare);
    List<Material> materials = Arrays.stream(Organ.values()).map(BuiltInBodies::material).toList();
    return Phantom.of(
        name,
        resolutionM,
        materials,
        body.sizeX(),
        body.sizeY(),
        body.sizeZ(),
        (x, y, z) -> body.labelAt(x, y, z) - 1); // Label 0 becomes Phantom.AIR.
  }

  private static Material material(Organ organ) {
    String tissue = organ.tissue();
    return new Material(
        organ.label(), organ.title(), TissueLibrary.get(tissue), TissueLibrary.densityKgM3(tissue));
  }
}
