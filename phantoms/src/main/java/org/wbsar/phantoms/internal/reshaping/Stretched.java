package org.wbsar.phantoms.internal.reshaping;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.wbsar.inputs.InputException;
import org.wbsar.inputs.Quantity;
import org.wbsar.inputs.Text;
import org.wbsar.phantoms.Phantom;
import org.wbsar.phantoms.internal.shape.Mask;

/**
 * The original in its new {@link Frame}, on a grid with room for more fat. The arms and legs stand
 * off by about as much as that fat will take, so that the gaps stay open below armpit and thigh.
 */
final class Stretched {
  // By level, how far a limb moves, as a multiple of the fat that the waist gains.
  private static final Curve ARM_SHIFT = Curve.of(0.45, 1.3, 0.62, 1.05, 0.8, 0);
  private static final Curve LEG_SHIFT = Curve.of(0.3, 0.3, 0.46, 0);

  /** This grid, the order of its voxels, and the body with and without skin: two bytes each. */
  private static final int BYTES_PER_VOXEL = 8;

  final int sizeX;
  final int sizeY;
  final int sizeZ;

  /** The upright axis, in voxels. */
  final int axisX;

  final int axisY;

  /** The level of each plane. */
  final double[] levels;

  /** The tissue and the cavities. */
  final Mask solid;

  final Mask arms;

  private final Original original;
  private final Frame frame;
  private final double voxelM;
  private final short[][] planes;

  /**
   * @param gainM the thickness of fat that the waist is expected to gain
   * @param roomM the air to leave around the body
   */
  Stretched(
      Original original, Frame frame, double heightM, double voxelM, double gainM, double roomM) {
    this.original = original;
    this.frame = frame;
    this.voxelM = voxelM;
    Phantom body = original.body;
    sizeZ = (int) Math.round(heightM / voxelM);
    levels = IntStream.range(0, sizeZ).mapToDouble(z -> frame.level((z + 0.5) / sizeZ)).toArray();
    double widest =
        Arrays.stream(levels).map(frame::scale).max().orElseThrow() * body.voxelSizeM() / voxelM;
    double margin = (roomM + ARM_SHIFT.at(0) * gainM) / voxelM + 1;
    axisX = (int) (original.axisX * widest + margin);
    axisY = (int) (original.axisY * widest + margin);
    sizeX = axisX + (int) ((body.sizeX() - original.axisX) * widest + margin);
    sizeY = axisY + (int) ((body.sizeY() - original.axisY) * widest + margin);
    double voxels = (double) sizeX * sizeY * sizeZ;
    if (voxels > Integer.MAX_VALUE || BYTES_PER_VOXEL * voxels > Runtime.getRuntime().maxMemory()) {
      throw new InputException(
          Text.format(
              "At %s this body needs %.0f million voxels, more than fit in memory. Choose a coarser"
                  + " --resolution.",
              Quantity.formatLength(voxelM), voxels / 1e6));
    }
    solid = new Mask(sizeX, sizeY, sizeZ);
    arms = solid.none();
    planes =
        IntStream.range(0, sizeZ)
            .parallel()
            .mapToObj(z -> plane(z, gainM / voxelM))
            .toArray(short[][]::new);
  }

  /** As {@link Original#materialAt}. */
  int materialAt(int x, int y, int z) {
    return planes[z][y * sizeX + x];
  }

  private short[] plane(int z, double gain) {
    short[] plane = new short[sizeX * sizeY];
    Arrays.fill(plane, (short) Phantom.AIR);
    int from = (int) (frame.formerShare(levels[z]) * original.body.sizeZ());
    double armShift = gain * ARM_SHIFT.at(levels[z]);
    for (int side = 0; side < 2; side++) {
      double legShift = (2 * side - 1) * gain * LEG_SHIFT.at(levels[z]);
      copy(plane, z, from, side, false, 0, legShift);
    }
    for (int side = 0; side < 2; side++) {
      double[] away = original.awayFromTrunk(side, from);
      copy(plane, z, from, side, true, armShift * away[0], armShift * away[1]);
    }
    return plane;
  }

  /** Copies one side's arm, or all else on that side, from a plane of the original. */
  private void copy(
      short[] plane, int z, int from, int side, boolean arm, double shiftX, double shiftY) {
    double step = voxelM / original.body.voxelSizeM() / frame.scale(levels[z]);
    Mask formerArms = original.arms;
    for (int y = 0; y < sizeY; y++) {
      double aside = (y + 0.5 - axisY - shiftY) * step;
      int j = (int) Math.floor(original.axisY + aside);
      boolean onSide = (j + 0.5 < (arm ? original.axisY : original.gapsY[from]) ? 0 : 1) == side;
      if (!onSide || j < 0 || j >= formerArms.size(1) || (arm && formerArms.last(j, from) < 0)) {
        continue;
      }
      for (int x = 0; x < sizeX; x++) {
        int i = (int) Math.floor(original.axisX + (x + 0.5 - axisX - shiftX) * step);
        int material = original.materialAt(i, j, from);
        if (material != Phantom.AIR && formerArms.contains(i, j, from) == arm) {
          plane[y * sizeX + x] = (short) material;
          solid.add(x, y, z);
          if (arm) {
            arms.add(x, y, z);
          }
        }
      }
    }
  }
}
