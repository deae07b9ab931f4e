package org.wbsar.solver;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.wbsar.inputs.InputException;
import org.wbsar.inputs.Text;
import org.wbsar.phantoms.Material;
import org.wbsar.phantoms.Phantom;
import org.wbsar.solver.internal.local.PeakSearch;

/**
 * The peak spatial-average SAR over a mass of tissue, by the cube method of IEC/IEEE 62704-1.
 *
 * @param xM with {@code yM} and {@code zM}, the centre of the voxel that has the peak: in the body
 *     frame, from the back, right and bottom of the body's bounding box
 * @param material that voxel's; the cube may hold others too
 * @param cubeSideM the side of the cube that was averaged
 */
public record PeakSar(
    double massKg,
    double sarWKg,
    double xM,
    double yM,
    double zM,
    Material material,
    double cubeSideM) {

  /** The peak over each mass, in that order. Several masses share the cost of setting up. */
  public static List<PeakSar> of(LocalField field, double... massesKg) {
    Phantom body = field.phantom();
    check(body, massesKg);
    List<PeakSearch> searches = PeakSearch.run(body, field::sarWKg, (x, y, z) -> 0, massesKg);
    return IntStream.range(0, massesKg.length)
        .mapToObj(
            i ->
                in(body, searches.get(i), 0, massesKg[i])
                    .orElseThrow(() -> tooLight(body, massesKg[i])))
        .toList();
  }

  /** Refuses, without a solve, a body that is too light for a mass. */
  public static void check(Phantom body, double... massesKg) {
    for (double massKg : massesKg) {
      if (!(massKg > 0)) {
        throw new InputException("The mass to average over must be positive: " + massKg + " kg.");
      }
      if (massKg > body.massKg()) {
        throw tooLight(body, massKg);
      }
    }
  }

  static Optional<PeakSar> in(Phantom body, PeakSearch search, int region, double massKg) {
    double voxelM = body.voxelSizeM();
    return search
        .peak(region)
        .map(
            peak ->
                new PeakSar(
                    massKg,
                    peak.sarWKg(),
                    (peak.x() + 0.5) * voxelM,
                    (peak.y() + 0.5) * voxelM,
                    (peak.z() + 0.5) * voxelM,
                    body.materials().get(body.materialAt(peak.x(), peak.y(), peak.z())),
                    peak.side() * voxelM));
  }

  static InputException tooLight(Phantom body, double massKg) {
    return new InputException(
        Text.format(
            "%s weighs %.3g g, too little to average over %.3g g. Check its voxel size.",
            body.name(), 1e3 * body.massKg(), 1e3 * massKg));
  }
}
