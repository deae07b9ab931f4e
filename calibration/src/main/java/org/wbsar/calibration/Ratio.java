package org.wbsar.calibration;

import java.util.ArrayList;
import java.util.List;

/** One solve's ratio for one of the two surfaces. */
record Ratio(double elevationDeg, double azimuthDeg, double value) {
  static List<Ratio> ofEllipsoid(List<Sample> samples) {
    return samples.stream()
        .map(each -> new Ratio(each.elevationDeg(), each.azimuthDeg(), each.ellipsoidRatio()))
        .toList();
  }

  /** Empty unless every sample has a shadow. */
  static List<Ratio> ofShadow(List<Sample> samples) {
    var ratios = new ArrayList<Ratio>();
    for (Sample sample : samples) {
      Double value = sample.shadowRatio();
      if (value == null) {
        return List.of();
      }
      ratios.add(new Ratio(sample.elevationDeg(), sample.azimuthDeg(), value));
    }
    return ratios;
  }

  static double[] values(List<List<Ratio>> byBody) {
    return byBody.stream().flatMap(List::stream).mapToDouble(Ratio::value).toArray();
  }
}
