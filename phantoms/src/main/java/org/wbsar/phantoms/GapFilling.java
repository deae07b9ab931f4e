package org.wbsar.phantoms;

import java.util.Optional;
import java.util.function.Consumer;
import org.wbsar.inputs.Text;
import org.wbsar.phantoms.internal.formats.LabelFile;
import org.wbsar.phantoms.internal.shape.Mask;
import org.wbsar.phantoms.internal.tissues.Match;
import org.wbsar.phantoms.internal.tissues.TissueNames;

/** Fills a body's gaps with what the user names, or else says that they are solved as air. */
final class GapFilling {
  /** Of the volume of tissue and gaps. Whole bodies have less in pockets between their limbs. */
  private static final double SHARE_WORTH_A_WARNING = 0.005;

  /**
   * wbsar's own file has one label for all air, so its airways and gut cannot be told from gaps.
   */
  private static final double CONVERTED_SHARE_WORTH_A_WARNING = 0.05;

  private GapFilling() {}

  static void apply(
      String name,
      OrientedBody body,
      LabelFile file,
      Optional<String> fill,
      Consumer<String> warnings) {
    if (fill.flatMap(TissueNames::match).filter(Match::isAir).isPresent()) {
      return;
    }
    Optional<Tissue> tissue = fill.map(words -> TissueLibrary.match(words, warnings));
    double worthAWarning =
        file.isConverted() ? CONVERTED_SHARE_WORTH_A_WARNING : SHARE_WORTH_A_WARNING;
    if (tissue.isEmpty() && body.suspectedGapsM3() < worthAWarning * body.volumeM3()) {
      return;
    }
    Mask gaps = body.gaps(file.isConverted() || file.isMesh());
    double gapsM3 = gaps.count() * body.voxelM3();
    double share = gapsM3 / (gapsM3 + body.volumeM3());
    if (tissue.isPresent() && share == 0) {
      warnings.accept(
          "--fill changes nothing, since " + name + " encloses no voxel that is unlabelled.");
    } else if (tissue.isPresent()) {
      body.fill(
          gaps,
          new Material(
              Material.freeLabel(body.materials()),
              "Filled gaps",
              tissue.get(),
              TissueLibrary.densityKgM3(tissue.get().name())));
    } else if (share > worthAWarning) {
      warnings.accept(
          Text.format(
              "%.1f %% of the volume enclosed by %s (%.3g L) is unlabelled, and is taken as air."
                  + " That changes its mass and its SAR. Say what these gaps are with --fill"
                  + " TISSUE|air, such as --fill muscle.",
              100 * share, name, 1e3 * gapsM3));
    }
  }
}
