package org.wbsar.solver.internal.validation;

import org.wbsar.kernels.internal.scheme.Grid;
import org.wbsar.kernels.internal.scheme.Medium;
import org.wbsar.phantoms.Phantom;
import org.wbsar.solver.LocalField;

/**
 * How far the local SAR in a homogeneous sphere, under a frontal V wave, is from the exact one.
 *
 * @param total the sum over the voxels over the exact sum, less 1
 * @param scatter the sum of the voxels' errors without their signs, over the exact sum
 */
record LocalError(double total, double scatter) {
  /** Leaves out the outermost cells, where the staircase and the sphere are different bodies. */
  static LocalError of(LocalField field, LayeredSphere sphere, int surfaceCells) {
    Medium.Matter matter = sphere.layers().get(0).matter();
    var exact = new MieField(sphere.radiusM(), matter, field.exposure().frequencyHz());
    Phantom body = field.phantom();
    double cellM = body.voxelSizeM();
    double sarPerSquare =
        matter.conductivitySPerM()
            * Grid.IMPEDANCE_OHM
            * field.exposure().powerDensityWM2()
            / body.materials().get(0).densityKgM3();
    int half = body.sizeX() / 2;
    double exactSum = 0;
    double errors = 0;
    double sizes = 0;
    // The wave's two mirror planes make the four quarters alike.
    for (int z = half; z < 2 * half; z++) {
      for (int y = half; y < 2 * half; y++) {
        for (int x = 0; x < 2 * half; x++) {
          double xM = (x + 0.5 - half) * cellM;
          double yM = (y + 0.5 - half) * cellM;
          double zM = (z + 0.5 - half) * cellM;
          if (Math.sqrt(xM * xM + yM * yM + zM * zM) < sphere.radiusM() - surfaceCells * cellM) {
            double sarWKg = sarPerSquare * exact.peakSquared(xM, yM, zM);
            exactSum += sarWKg;
            errors += field.sarWKg(x, y, z) - sarWKg;
            sizes += Math.abs(field.sarWKg(x, y, z) - sarWKg);
          }
        }
      }
    }
    return new LocalError(errors / exactSum, sizes / exactSum);
  }
}
