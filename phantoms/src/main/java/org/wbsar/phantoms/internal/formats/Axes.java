package org.wbsar.phantoms.internal.formats;

import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.wbsar.inputs.InputException;
import org.wbsar.inputs.Text;

/** Where each axis of a file points in the body, fastest axis first, such as {@code LPS}. */
public record Axes(String letters) {
  /** The body frame's +x, +y and +z, then their opposites. */
  private static final String DIRECTIONS = "ALSPRI";

  private static final double SHEAR_COSINE = 0.01;
  private static final double TILT_WORTH_A_WARNING_DEG = 1;
  private static final double AMBIGUOUS_TILT_DEG = 35;

  public Axes {
    String given = letters;
    letters = given.strip().toUpperCase(Locale.ROOT);
    if (!areValid(letters)) {
      throw new InputException(
          "The axes '"
              + given
              + "' must be three letters, one each of L or R, A or P, and S or I, that say where"
              + " the file's axes point, fastest first. An example is --axes LPS.");
    }
  }

  public static boolean areValid(String letters) {
    return letters.matches("(?=.*[LR])(?=.*[AP])(?=.*[SI])[A-Z]{3}");
  }

  /**
   * The axes nearest to the three vectors of a header.
   *
   * @param space where the vectors' own components point
   * @return null where a vector has no direction, or the grid lies too obliquely to tell
   */
  public static @Nullable Axes nearest(double[][] vectors, Axes space, Consumer<String> warnings) {
    var letters = new StringBuilder();
    double tiltDeg = 0;
    for (int axis = 0; axis < 3; axis++) {
      double[] vector = vectors[axis];
      if (!(length(vector) > 0) || Double.isInfinite(length(vector))) {
        return null;
      }
      int largest = 0;
      for (int i = 1; i < 3; i++) {
        largest = Math.abs(vector[i]) > Math.abs(vector[largest]) ? i : largest;
      }
      int direction = DIRECTIONS.indexOf(space.letters.charAt(largest));
      letters.append(DIRECTIONS.charAt(vector[largest] > 0 ? direction : (direction + 3) % 6));
      double cosine = Math.min(1, Math.abs(vector[largest]) / length(vector));
      tiltDeg = Math.max(tiltDeg, Math.toDegrees(Math.acos(cosine)));
    }
    requireRightAngles(vectors);
    if (tiltDeg > TILT_WORTH_A_WARNING_DEG) {
      warnings.accept(
          Text.format(
              "The file's grid is tilted by %.0f° against the body's axes. The body keeps that"
                  + " tilt, and the wave's angles refer to the grid.",
              tiltDeg));
    }
    return tiltDeg > AMBIGUOUS_TILT_DEG ? null : new Axes(letters.toString());
  }

  private static void requireRightAngles(double[][] vectors) {
    for (int axis = 0; axis < 3; axis++) {
      double[] a = vectors[axis];
      double[] b = vectors[(axis + 1) % 3];
      if (Math.abs(dot(a, b)) > SHEAR_COSINE * length(a) * length(b)) {
        throw new InputException(
            "Its axes are not at right angles, as after a scan with a tilted gantry. Resample it"
                + " to a rectangular grid in the program that wrote it.");
      }
    }
  }

  public static double length(double[] vector) {
    return Math.sqrt(dot(vector, vector));
  }

  public static double dot(double[] a, double[] b) {
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
  }

  /** The axis of the body frame (0 for x) along which this axis of the file runs. */
  public int bodyAxis(int fileAxis) {
    return DIRECTIONS.indexOf(letters.charAt(fileAxis)) % 3;
  }

  /** Whether this axis of the file runs against the body frame's. */
  public boolean isReversed(int fileAxis) {
    return DIRECTIONS.indexOf(letters.charAt(fileAxis)) >= 3;
  }

  public boolean isRightHanded() {
    boolean cyclic = (bodyAxis(0) + 1) % 3 == bodyAxis(1);
    return cyclic ^ isReversed(0) ^ isReversed(1) ^ isReversed(2);
  }
}
