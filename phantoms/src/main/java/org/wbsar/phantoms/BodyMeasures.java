package org.wbsar.phantoms;

import org.wbsar.inputs.InputException;
import org.wbsar.phantoms.internal.shape.Section;

/**
 * What a tailor would measure on an upright body, by fixed rules.
 *
 * @param shoulderWidthM L, the biacromial breadth: 0.815 of the greatest left-to-right extent
 *     between 0.77 and 0.82 of the height
 * @param waistDepthM P, the front-to-back extent of the trunk, which is the largest connected
 *     region of the slice at 0.60 of the height, less any arm that touches it
 * @param waistSizeM W, the perimeter of that region's convex hull
 */
public record BodyMeasures(
    double heightM, double shoulderWidthM, double waistDepthM, double waistSizeM) {
  // Means of the ANSUR II survey.
  private static final double NAVEL_OVER_STATURE = 0.60;
  private static final double BIACROMIAL_OVER_BIDELTOID = 0.815;

  /** 5 cm on an adult: more than a forearm's radius, and less than half of a trunk's depth. */
  private static final double LIMB_RADIUS_OVER_STATURE = 0.03;

  /** A measure is zero where the body has no tissue at the height that its rule looks at. */
  public BodyMeasures {
    for (double measure : new double[] {heightM, shoulderWidthM, waistDepthM, waistSizeM}) {
      if (!(measure >= 0) || Double.isInfinite(measure)) {
        throw new InputException("A body measure must be 0 m or more, but is " + measure + ".");
      }
    }
  }

  public static BodyMeasures of(Phantom body) {
    int shoulders = 0;
    for (int z = (int) (0.77 * body.sizeZ()); z <= (int) (0.82 * body.sizeZ()); z++) {
      shoulders = Math.max(shoulders, Section.of(body.tissue(), z).breadth());
    }
    Section trunk =
        Section.of(body.tissue(), (int) (NAVEL_OVER_STATURE * body.sizeZ()))
            .largestRegion()
            .withoutLimbs(LIMB_RADIUS_OVER_STATURE * body.sizeZ());
    double voxel = body.voxelSizeM();
    return new BodyMeasures(
        body.sizeZ() * voxel,
        BIACROMIAL_OVER_BIDELTOID * shoulders * voxel,
        trunk.depth() * voxel,
        trunk.hullPerimeter() * voxel);
  }

  /** The same as {@link #of}, which leaves the arms out. */
  public static BodyMeasures withoutArms(Phantom body) {
    return of(body);
  }
}
