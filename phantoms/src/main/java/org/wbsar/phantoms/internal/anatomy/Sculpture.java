package org.wbsar.phantoms.internal.anatomy;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.wbsar.inputs.InputException;
import org.wbsar.inputs.Quantity;
import org.wbsar.inputs.Text;

/** A {@link Figure} in voxels. Each takes what lies at its centre, and the outermost are skin. */
public final class Sculpture {
  /** The grid's reach from the body's axis as shares of its height: to the front, and to a side. */
  private static final double REACH_X = 0.115;

  private static final double REACH_Y = 0.185;

  /** Bones and organs stay this far below the skin, in centimetres. */
  private static final double LEAST_COVER = 0.15;

  private final Physique physique;
  private final boolean bare;
  private final Figure figure;
  private final double voxel;
  private final int sizeX;
  private final int sizeY;
  private final byte[][] slices;

  /** A bare body has fat where its skin would be, so that a thin one can be laid over it. */
  public Sculpture(Physique physique, double voxelSizeM, boolean bare) {
    this.bare = bare;
    this.physique = physique;
    figure = new Figure(physique);
    voxel = 100 * voxelSizeM;
    double tall = physique.height() / voxel;
    double voxels = 4 * REACH_X * REACH_Y * tall * tall * tall;
    // One byte a voxel here, and two in the phantom that is made of it.
    if (voxels > Integer.MAX_VALUE || 3 * voxels > Runtime.getRuntime().maxMemory()) {
      throw new InputException(
          Text.format(
              "At %s this body has %.0f million voxels, more than fit in memory. Choose a coarser"
                  + " --resolution.",
              Quantity.formatLength(voxelSizeM), voxels / 1e6));
    }
    sizeX = 2 * (int) Math.ceil(REACH_X * tall);
    sizeY = 2 * (int) Math.ceil(REACH_Y * tall);
    slices =
        IntStream.range(0, (int) Math.round(tall))
            .parallel()
            .mapToObj(this::slice)
            .toArray(byte[][]::new);
    if (!bare) {
      IntStream.range(0, slices.length).forEach(this::closeSkin);
    }
  }

  public int sizeX() {
    return sizeX;
  }

  public int sizeY() {
    return sizeY;
  }

  public int sizeZ() {
    return slices.length;
  }

  /** The {@link Organ#label} of a voxel, or 0 for air. */
  public int labelAt(int x, int y, int z) {
    boolean inside = x >= 0 && y >= 0 && z >= 0 && x < sizeX && y < sizeY && z < slices.length;
    return inside ? slices[z][y * sizeX + x] : 0;
  }

  private byte[] slice(int index) {
    double z = (index + 0.5) * voxel;
    // How far each voxel lies below the body's surface, and below that of its muscle.
    double[] inBody = new double[sizeX * sizeY];
    Arrays.fill(inBody, -physique.height());
    double[] inMuscle = inBody.clone();
    for (Figure.Mass mass : figure.outline()) {
      if (mass.shape().reaches(z)) {
        Loft.Cut cut = mass.shape().cut(z);
        double cover = physique.skin() + cut.oval().fat();
        // The blend fades toward a shape's ends, where it would leave a step.
        double blend = Math.min(mass.blend(), cut.toEnd() + 1e-6);
        visit(
            cut,
            2 * blend,
            (cell, depth) -> {
              inBody[cell] = smoothMax(inBody[cell], depth, blend);
              inMuscle[cell] = smoothMax(inMuscle[cell], depth - cover, blend);
            });
      }
    }
    byte[] labels = new byte[inBody.length];
    for (int cell = 0; cell < labels.length; cell++) {
      if (inBody[cell] > 0) {
        Organ below = inMuscle[cell] > 0 ? Organ.MUSCLE : Organ.FAT;
        labels[cell] =
            (byte) (!bare && inBody[cell] < physique.skin() ? Organ.SKIN : below).label();
      }
    }
    for (Figure.Inlay inlay : figure.inlays()) {
      if (inlay.shape().reaches(z)) {
        visit(
            inlay.shape().cut(z),
            0,
            (cell, depth) -> {
              for (Figure.Layer layer : inlay.layers()) {
                if (depth > layer.depth() && inBody[cell] > physique.skin() + LEAST_COVER) {
                  labels[cell] = (byte) layer.organ().label();
                }
              }
            });
      }
    }
    return labels;
  }

  private interface CellVisitor {
    void visit(int cell, double depth);
  }

  /** Visits the cells of the rectangle around a cut. */
  private void visit(Loft.Cut cut, double margin, CellVisitor visitor) {
    Loft.Section oval = cut.oval();
    int fromX = index(oval.x() - oval.radiusX() - margin, sizeX);
    int toX = index(oval.x() + oval.radiusX() + margin, sizeX);
    int toY = index(oval.y() + oval.radiusY() + margin, sizeY);
    for (int y = index(oval.y() - oval.radiusY() - margin, sizeY); y <= toY; y++) {
      for (int x = fromX; x <= toX; x++) {
        visitor.visit(y * sizeX + x, cut.depth(position(x, sizeX), position(y, sizeY)));
      }
    }
  }

  private int index(double position, int size) {
    return Math.max(0, Math.min(size - 1, (int) Math.floor(position / voxel + size / 2.0)));
  }

  private double position(int index, int size) {
    return (index + 0.5 - size / 2.0) * voxel;
  }

  /** The larger of the two, rounded off where they differ by less than the blend. */
  private static double smoothMax(double a, double b, double blend) {
    double overlap = Math.max(0, blend - Math.abs(a - b));
    return Math.max(a, b) + overlap * overlap / (4 * blend);
  }

  /** Real skin is thinner than most voxels, and would otherwise have holes. */
  private void closeSkin(int z) {
    for (int y = 0; y < sizeY; y++) {
      for (int x = 0; x < sizeX; x++) {
        if (slices[z][y * sizeX + x] != 0
            && (labelAt(x - 1, y, z) == 0
                || labelAt(x + 1, y, z) == 0
                || labelAt(x, y - 1, z) == 0
                || labelAt(x, y + 1, z) == 0
                || labelAt(x, y, z - 1) == 0
                || labelAt(x, y, z + 1) == 0)) {
          slices[z][y * sizeX + x] = (byte) Organ.SKIN.label();
        }
      }
    }
  }
}
