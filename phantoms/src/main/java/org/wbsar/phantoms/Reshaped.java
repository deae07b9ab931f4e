package org.wbsar.phantoms;

import java.util.Optional;
import java.util.function.Consumer;
import org.wbsar.inputs.InputException;
import org.wbsar.inputs.Quantity;
import org.wbsar.phantoms.internal.reshaping.Reshaping;
import org.wbsar.phantoms.internal.reshaping.Size;

/** Checks that a body can be reshaped, and says what is assumed on the way. */
final class Reshaped {
  /** On a coarser grid an arm is a voxel or two thick. */
  private static final int FEWEST_VOXELS_ALONG_HEIGHT = 40;

  private Reshaped() {}

  static Phantom of(
      Phantom body, Person person, Optional<Double> skinThicknessM, Consumer<String> warnings) {
    var shape = new BodyShape(body);
    Optional<String> doubt = shape.whyNotWhole().or(shape::whyNotUpright);
    if (doubt.isPresent()) {
      throw new InputException(
          "Only a whole, upright person can be reshaped, and "
              + body.name()
              + " is not one: "
              + doubt.get()
              + ". Check it with 'wbsar phantom info --preview'.");
    }
    Size size = person.size(Reshaping.sizeOf(body), warnings);
    checkGrid(size, body.voxelSizeM());
    var reshaping = new Reshaping(body, body.tissue(), size, body.voxelSizeM());
    if (!reshaping.hasFat()) {
      warnings.accept(
          body.name()
              + " has next to no fat, so its mass changes through the girth of all its tissues. A"
              + " person's changes mostly through fat, which absorbs less.");
    }
    if (!body.hasSkin()) {
      warnings.accept(
          body.name() + " has no skin, so it is given dry skin of the usual thickness.");
    }
    return reshaping.body(
        body.name() + " (" + size.label() + ")",
        skinThicknessM.orElseGet(reshaping::skinThicknessM));
  }

  static void checkGrid(Size size, double voxelM) {
    double coarsestM = Math.floor(1000 * size.heightM() / FEWEST_VOXELS_ALONG_HEIGHT) / 1000;
    if (voxelM > coarsestM) {
      throw new InputException(
          "A body of this height needs a --resolution of at most "
              + Quantity.formatLength(coarsestM)
              + ", but it is "
              + Quantity.formatLength(voxelM)
              + ".");
    }
  }
}
