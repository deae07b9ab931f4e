package org.wbsar.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;

/**
 * The orthonormal patterns in which smooth ratios vary independently over the solved directions.
 *
 * <p>They are the eigenvectors of a covariance that falls with the angle between two directions,
 * and with the angle between one and the other's mirror image. On even steps all round these are
 * cos nφ and sin nφ, whatever the constants below. The constants only shape the patterns of other
 * sweeps, and keep the eigenvalues apart.
 */
final class Harmonics {
  private static final double MIRROR = 0.9;
  private static final double SAME_BODY = 0.7;

  /** Where one ratio was solved. */
  record Place(int body, double elevationDeg, double azimuthDeg) {
    Place mirrored() {
      return new Place(body, elevationDeg, Azimuths.onCircle(-azimuthDeg));
    }
  }

  private Harmonics() {}

  static List<Place> places(List<List<Ratio>> byBody) {
    List<Place> places = new ArrayList<>();
    for (int body = 0; body < byBody.size(); body++) {
      for (Ratio ratio : byBody.get(body)) {
        places.add(
            new Place(body, ratio.elevationDeg() + 0.0, Azimuths.onCircle(ratio.azimuthDeg())));
      }
    }
    return places;
  }

  /** One pattern in each row. One of them is constant, and the rest have a mean of zero. */
  static double[][] at(List<Place> places, boolean smooth) {
    int n = places.size();
    Map<Place, Integer> index = new HashMap<>();
    IntStream.range(0, n).forEach(i -> index.put(places.get(i), i));
    int[] mirror = new int[n];
    Arrays.setAll(mirror, i -> index.getOrDefault(places.get(i).mirrored(), i));
    double[][] matrix = new double[n][n];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j <= i; j++) {
        // This sum keeps every pattern even or odd in left and right, also where a solve is
        // missing.
        matrix[i][j] =
            covariance(places.get(i), places.get(j), smooth)
                + covariance(places.get(mirror[i]), places.get(mirror[j]), smooth);
        matrix[j][i] = matrix[i][j];
      }
    }
    double[] means =
        Arrays.stream(matrix).mapToDouble(row -> Arrays.stream(row).sum() / n).toArray();
    double mean = Arrays.stream(means).sum() / n;
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        // Centred, with the constant pattern given an eigenvalue far from all others.
        matrix[i][j] += mean - (means[i] + means[j]) - 1;
      }
    }
    return new EigenDecomposition(new Array2DRowRealMatrix(matrix, false)).getVT().getData();
  }

  private static double covariance(Place one, Place other, boolean smooth) {
    return (fall(one.azimuthDeg() - other.azimuthDeg(), smooth)
            + MIRROR * fall(one.azimuthDeg() + other.azimuthDeg(), smooth))
        * fall(one.elevationDeg() - other.elevationDeg(), smooth)
        * (one.body() == other.body() ? 1 + SAME_BODY : 1);
  }

  /** Matérn's correlation of order 1/2 or 5/2, in the chord of an angle. */
  private static double fall(double angleDeg, boolean smooth) {
    double chord = 2 * Math.abs(StrictMath.sin(Math.toRadians(angleDeg) / 2));
    return smooth
        ? (1 + 3 * chord + 3 * chord * chord) * StrictMath.exp(-3 * chord)
        : StrictMath.exp(-chord);
  }
}
