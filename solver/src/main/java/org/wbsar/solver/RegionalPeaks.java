package org.wbsar.solver;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.wbsar.exposure.internal.Wording;
import org.wbsar.inputs.Text;
import org.wbsar.phantoms.Limbs;
import org.wbsar.phantoms.Phantom;
import org.wbsar.solver.internal.local.PeakSearch;

/**
 * The peak SAR over one mass in the head and trunk, and in the limbs, whose restrictions differ. A
 * cube belongs to the region of the voxel that it is built on. A region is empty where the body has
 * none, as a head has no limbs.
 */
public record RegionalPeaks(
    double massKg, Optional<PeakSar> headAndTrunk, Optional<PeakSar> limbs) {
  private static final int HEAD_AND_TRUNK = 0;
  private static final int LIMBS = 1;
  private static final int FEWEST_VOXELS_ACROSS = 3;
  private static final double WATER_KG_M3 = 1000;

  public RegionalPeaks {
    if (headAndTrunk.isEmpty() && limbs.isEmpty()) {
      throw new IllegalArgumentException("One of the regions must have a peak.");
    }
  }

  /** The peaks over each mass, in that order, with the limbs that the field's phantom has. */
  public static List<RegionalPeaks> of(
      LocalField field, Consumer<String> warnings, double... massesKg) {
    Phantom body = field.phantom();
    PeakSar.check(body, massesKg);
    Limbs limbs = body.limbs();
    List<PeakSearch> searches =
        PeakSearch.run(
            body,
            field::sarWKg,
            (x, y, z) -> limbs.contains(x, y, z) ? LIMBS : HEAD_AND_TRUNK,
            massesKg);
    List<RegionalPeaks> found = new ArrayList<>();
    for (int i = 0; i < massesKg.length; i++) {
      Optional<PeakSar> inTrunk = PeakSar.in(body, searches.get(i), HEAD_AND_TRUNK, massesKg[i]);
      Optional<PeakSar> inLimbs = PeakSar.in(body, searches.get(i), LIMBS, massesKg[i]);
      if (inTrunk.isEmpty() && inLimbs.isEmpty()) {
        throw PeakSar.tooLight(body, massesKg[i]);
      }
      var peaks = new RegionalPeaks(massesKg[i], inTrunk, inLimbs);
      peaks.warnIfCoarse(body.voxelSizeM(), warnings);
      found.add(peaks);
    }
    return List.copyOf(found);
  }

  /** The peak of the whole body, as {@link PeakSar#of} gives it. */
  public PeakSar highest() {
    return both().max(Comparator.comparingDouble(PeakSar::sarWKg)).orElseThrow();
  }

  private Stream<PeakSar> both() {
    return Stream.concat(headAndTrunk.stream(), limbs.stream());
  }

  /** Judged by a cube of water, so that every solve of a sweep gets the same words. */
  private void warnIfCoarse(double voxelSizeM, Consumer<String> warnings) {
    double voxels = Math.cbrt(massKg / WATER_KG_M3) / voxelSizeM;
    if (voxels < FEWEST_VOXELS_ACROSS) {
      warnings.accept(
          Text.format(
              "The %s g cube is only %.1f voxels across, so its peak SAR is rough. Use a"
                  + " --resolution of 2mm or finer.",
              Wording.plain(1e3 * massKg), voxels));
    }
  }
}
