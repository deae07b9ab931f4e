package org.wbsar.solver;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.wbsar.phantoms.BodyMeasures;
import org.wbsar.phantoms.Dielectric;

/**
 * A sweep's record of its body: enough to calibrate and report without the phantom's file.
 *
 * @param fingerprint the SHA-256 of the voxels
 * @param warnings what was said when the body was loaded, such as that it has no skin
 */
public record SweptBody(
    String name,
    String fingerprint,
    double massKg,
    BodyMeasures measures,
    Grid grid,
    List<Label> tissues,
    List<String> warnings) {

  /** The body's bounding box, in cubic voxels. */
  public record Grid(double voxelSizeM, int sizeX, int sizeY, int sizeZ) {}

  /**
   * One of the materials that the body has voxels of.
   *
   * @param tissue the library's name for it, or {@code fixed}
   * @param dielectrics the values used, by frequency in Hz
   */
  public record Label(
      int label,
      String name,
      String tissue,
      double densityKgM3,
      double massKg,
      Map<Double, Dielectric> dielectrics) {
    public Label {
      dielectrics = Collections.unmodifiableMap(new TreeMap<>(dielectrics));
    }
  }

  public SweptBody {
    tissues = List.copyOf(tissues);
    warnings = List.copyOf(warnings);
  }
}
