package org.wbsar.phantoms;

import java.util.Optional;
import java.util.function.Consumer;
import org.wbsar.inputs.Text;

/** Warns of what would make the SAR of a loaded body unlike a person's. */
final class BodyChecks {
  private static final double MASS_CHANGE_WORTH_A_WARNING = 0.01;
  private static final double SKIN_SHARE_WORTH_A_WARNING = 0.8;
  private static final double THICKENING_WORTH_A_WARNING = 1.5;

  private BodyChecks() {}

  static void check(LoadedPhantom loaded, Consumer<String> warnings) {
    checkMassAndSkin(loaded, warnings);
    checkShape(loaded, warnings);
  }

  private static void checkMassAndSkin(LoadedPhantom loaded, Consumer<String> warnings) {
    Phantom body = loaded.phantom();
    if (Math.abs(loaded.massChange()) > MASS_CHANGE_WORTH_A_WARNING) {
      warnings.accept(
          Text.format(
              "Resampling changed the mass of %s by %+.1f %%. Choose a finer --resolution.",
              body.name(), 100 * loaded.massChange()));
    }
    if (!body.hasSkin()) {
      warnings.accept(
          body.name()
              + " has no skin, which changes SAR by tens of per cent. Do not calibrate on it. If a"
              + " label is skin, say so with --tissues, or else add one with --skin-thickness.");
    } else if (loaded.skinShare() < SKIN_SHARE_WORTH_A_WARNING) {
      warnings.accept(
          Text.format(
              "Only %.0f %% of the surface of %s is skin. A punctured skin changes SAR by tens of"
                  + " per cent. --skin-thickness closes it.",
              100 * loaded.skinShare(), body.name()));
    }
    if (loaded.skinThickening() > THICKENING_WORTH_A_WARNING) {
      warnings.accept(
          Text.format(
              "Keeping the skin of %s closed on this grid made it %.1f times as thick, which"
                  + " changes SAR. Choose a finer --resolution, or keep its thickness with --scheme"
                  + " refined or --skin-thickness.",
              body.name(), loaded.skinThickening()));
    }
  }

  static void checkShape(LoadedPhantom loaded, Consumer<String> warnings) {
    Phantom body = loaded.phantom();
    var shape = new BodyShape(body);
    Optional<String> partial = shape.whyNotWhole();
    if (partial.isPresent()) {
      warnings.accept(
          Text.format(
              "%s seems to be only part of a body: %s. Do not calibrate on it. If it is whole,"
                  + " check the voxel size. Its orientation was not checked.",
              body.name(), partial.get()));
      return;
    }
    Optional<String> askew = shape.whyNotUpright();
    if (askew.isPresent()) {
      warnings.accept(
          Text.format(
              "With the axes %s, %s is not an upright body that faces forward: %s. Look at it with"
                  + " 'wbsar phantom info --preview', and correct --axes.",
              loaded.fileAxes(), body.name(), askew.get()));
      return;
    }
    if (shape.seemsMirrored()) {
      warnings.accept(
          Text.format(
              "With the axes %s, %s seems mirrored: its liver is on its left. Look at it with"
                  + " 'wbsar phantom info --preview', and swap L and R in --axes.",
              loaded.fileAxes(), body.name()));
    }
  }
}
