package org.wbsar.report.internal.figures;

import java.awt.image.BufferedImage;
import java.util.function.IntBinaryOperator;
import org.wbsar.phantoms.Phantom;

/** A body as someone on one side of it sees it, never mirrored: u runs right and v down. */
record View(Phantom body, Side side) {
  /** Where the viewer stands, and which parts of the body are then at the picture's edges. */
  enum Side {
    FRONT("right", "left", "head", "feet"),
    LEFT("front", "back", "head", "feet"),
    BACK("left", "right", "head", "feet"),
    ABOVE("left", "right", "front", "back");

    final String atLeft;
    final String atRight;
    final String atTop;
    final String atBottom;

    Side(String atLeft, String atRight, String atTop, String atBottom) {
      this.atLeft = atLeft;
      this.atRight = atRight;
      this.atTop = atTop;
      this.atBottom = atBottom;
    }
  }

  record Voxel(int x, int y, int z) {}

  int width() {
    return side == Side.LEFT ? body.sizeX() : body.sizeY();
  }

  int height() {
    return side == Side.ABOVE ? body.sizeX() : body.sizeZ();
  }

  int depth() {
    return switch (side) {
      case FRONT, BACK -> body.sizeX();
      case LEFT -> body.sizeY();
      case ABOVE -> body.sizeZ();
    };
  }

  Voxel voxel(int u, int v, int depth) {
    int lastX = body.sizeX() - 1;
    int lastY = body.sizeY() - 1;
    int lastZ = body.sizeZ() - 1;
    return switch (side) {
      case FRONT -> new Voxel(lastX - depth, u, lastZ - v);
      case LEFT -> new Voxel(lastX - u, lastY - depth, lastZ - v);
      case BACK -> new Voxel(depth, lastY - u, lastZ - v);
      case ABOVE -> new Voxel(lastX - v, lastY - u, lastZ - depth);
    };
  }

  int materialAt(int u, int v, int depth) {
    Voxel voxel = voxel(u, v, depth);
    return body.materialAt(voxel.x(), voxel.y(), voxel.z());
  }

  /** How far a ray goes before it meets tissue, or -1 where it misses. */
  int surfaceDepth(int u, int v) {
    Voxel start = voxel(u, v, 0);
    Voxel next = voxel(u, v, 1);
    int dx = next.x() - start.x();
    int dy = next.y() - start.y();
    int dz = next.z() - start.z();
    int length = depth();
    for (int i = 0; i < length; i++) {
      if (body.materialAt(start.x() + i * dx, start.y() + i * dy, start.z() + i * dz)
          != Phantom.AIR) {
        return i;
      }
    }
    return -1;
  }

  /** The depth of the slice with half of the tissue before it: the midline, for a side view. */
  int middleDepth() {
    long[] upTo = new long[depth() + 1];
    for (int depth = 0; depth < depth(); depth++) {
      upTo[depth + 1] = upTo[depth];
      for (int v = 0; v < height(); v += 2) {
        for (int u = 0; u < width(); u += 2) {
          upTo[depth + 1] += materialAt(u, v, depth) == Phantom.AIR ? 0 : 1;
        }
      }
    }
    int middle = 0;
    while (2 * upTo[middle + 1] < upTo[depth()]) {
      middle++;
    }
    return middle;
  }

  /** One pixel for each voxel, from a function of u and v. */
  BufferedImage image(IntBinaryOperator colour) {
    var image = new BufferedImage(width(), height(), BufferedImage.TYPE_INT_RGB);
    for (int v = 0; v < height(); v++) {
      for (int u = 0; u < width(); u++) {
        image.setRGB(u, v, colour.applyAsInt(u, v));
      }
    }
    return image;
  }

  /** A slice coloured by a function of u and v, over the pale outline of the whole body. */
  BufferedImage slice(int depth, IntBinaryOperator tissueColour) {
    return image(
        (u, v) -> {
          if (materialAt(u, v, depth) != Phantom.AIR) {
            return tissueColour.applyAsInt(u, v);
          }
          return surfaceDepth(u, v) < 0 ? Plate.PAPER : Plate.SILHOUETTE;
        });
  }
}
