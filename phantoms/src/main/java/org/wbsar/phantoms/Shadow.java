package org.wbsar.phantoms;

import java.util.BitSet;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.wbsar.inputs.InputException;
import org.wbsar.phantoms.internal.shape.Mask;

/** The area of a voxel body as a plane wave sees it. */
public final class Shadow {
  /** Rays per voxel along each axis of the screen. Along a grid axis, any number is exact. */
  private static final int RAYS_PER_VOXEL = 3;

  /** Keeps rays off the edges of voxels, where rounding would decide. */
  private static final double RAY_OFFSET = 0.4967;

  private final Vector3D across;
  private final Vector3D up;
  private final int radius;
  private final int width;
  private final BitSet blocked = new BitSet();

  // A cube's shadow is a hexagon: three strips, each parallel to the shadow of one edge.
  private final double[] normalU = new double[3];
  private final double[] normalV = new double[3];
  private final double[] halfWidth = new double[3];
  private final double reachU;
  private final double reachV;

  private Shadow(Phantom body, double azimuth, double elevation) {
    across = new Vector3D(RAYS_PER_VOXEL, new Vector3D(azimuth + Math.PI / 2, 0));
    up = new Vector3D(RAYS_PER_VOXEL, new Vector3D(azimuth, elevation + Math.PI / 2));
    double diagonal = new Vector3D(body.sizeX(), body.sizeY(), body.sizeZ()).getNorm();
    radius = (int) ((diagonal / 2 + 3) * RAYS_PER_VOXEL);
    width = 2 * radius;
    reachU = across.getNorm1() / 2;
    reachV = up.getNorm1() / 2;
    double[] edgeU = across.toArray();
    double[] edgeV = up.toArray();
    for (int strip = 0; strip < 3; strip++) {
      normalU[strip] = -edgeV[strip];
      normalV[strip] = edgeU[strip];
      halfWidth[strip] = 1e-9; // An edge along the rays bounds nothing.
      for (int edge = 0; edge < 3; edge++) {
        halfWidth[strip] +=
            Math.abs(normalU[strip] * edgeU[edge] + normalV[strip] * edgeV[edge]) / 2;
      }
    }
  }

  /** The area of the body's shadow, for a wave that comes from this direction. */
  public static double areaM2(Phantom body, double azimuthDeg, double elevationDeg) {
    if (!Double.isFinite(azimuthDeg + elevationDeg)) {
      throw new InputException("The azimuth and the elevation must be finite.");
    }
    var shadow = new Shadow(body, Math.toRadians(azimuthDeg), Math.toRadians(elevationDeg));
    Vector3D source = shadow.across.crossProduct(shadow.up);
    int stepX = source.getX() < 0 ? -1 : 1;
    int stepY = source.getY() < 0 ? -1 : 1;
    int stepZ = source.getZ() < 0 ? -1 : 1;
    Mask tissue = body.tissue();
    tissue
        .boundary()
        .forEach(
            (x, y, z) -> {
              // A ray can first meet only a voxel with a bare face toward the source.
              if (!tissue.contains(x + stepX, y, z)
                  || !tissue.contains(x, y + stepY, z)
                  || !tissue.contains(x, y, z + stepZ)) {
                shadow.block(x - body.sizeX() / 2, y - body.sizeY() / 2, z - body.sizeZ() / 2);
              }
            });
    return shadow.blocked.cardinality() * Math.pow(body.voxelSizeM() / RAYS_PER_VOXEL, 2);
  }

  private void block(int x, int y, int z) {
    var centre = new Vector3D(x + 0.5, y + 0.5, z + 0.5);
    double centreU = centre.dotProduct(across) + radius - RAY_OFFSET;
    double centreV = centre.dotProduct(up) + radius - RAY_OFFSET;
    for (int v = (int) Math.ceil(centreV - reachV); v <= centreV + reachV; v++) {
      for (int u = (int) Math.ceil(centreU - reachU); u <= centreU + reachU; u++) {
        if (inHexagon(u - centreU, v - centreV)) {
          blocked.set(Math.toIntExact((long) v * width + u));
        }
      }
    }
  }

  private boolean inHexagon(double u, double v) {
    for (int strip = 0; strip < 3; strip++) {
      if (Math.abs(normalU[strip] * u + normalV[strip] * v) > halfWidth[strip]) {
        return false;
      }
    }
    return true;
  }
}
