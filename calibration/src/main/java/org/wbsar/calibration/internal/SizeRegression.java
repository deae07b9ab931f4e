package org.wbsar.calibration.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealVector;
import org.wbsar.surrogate.internal.SizeFormula;

/** Fits the constants of {@link SizeFormula} to ln c by least squares. */
public final class SizeRegression {
  /** The model's form, with the terms that matter most first. */
  public static final List<String> TERMS =
      List.of("1", "s", "d", "x", "t", "b", "bx", "bt", "st", "sx", "r");

  /** A term that varies less than this, apart from the earlier ones, would fit only noise. */
  private static final double LEAST_SPREAD = 0.01;

  private SizeRegression() {}

  /** Leaves out a term that these samples do not determine, such as x at one frequency. */
  public static Map<String, Double> constants(List<SizeSample> samples, List<String> wanted) {
    double[] scales = scales(samples);
    List<String> terms = new ArrayList<>();
    for (String term : wanted) {
      terms.add(term);
      int last = terms.size() - 1;
      if (last > 0
          && (2 * terms.size() > samples.size()
              || Math.abs(design(samples, terms, scales).getR().getEntry(last, last))
                  < LEAST_SPREAD)) {
        terms.remove(last);
      }
    }
    RealVector logs = new ArrayRealVector(samples.size());
    for (int i = 0; i < samples.size(); i++) {
      logs.setEntry(i, scales[i] * Math.log(samples.get(i).coefficient()));
    }
    RealVector solved = design(samples, terms, scales).getSolver().solve(logs);
    Map<String, Double> constants = new LinkedHashMap<>();
    for (int i = 0; i < terms.size(); i++) {
      // To the digits that the manual prints, so that the page gives the program's own results.
      constants.put(terms.get(i), Math.rint(1e4 * solved.getEntry(i)) / 1e4);
    }
    return constants;
  }

  /** Each sample's SAR by a fit to the samples of all other groups. */
  public static double[] leftOutWKg(
      List<SizeSample> samples, List<String> terms, Function<SizeSample, String> group) {
    Map<String, SizeFormula> without = new LinkedHashMap<>();
    for (String name : samples.stream().map(group).distinct().toList()) {
      List<SizeSample> others =
          samples.stream().filter(each -> !group.apply(each).equals(name)).toList();
      without.put(name, new SizeFormula(constants(others, terms)));
    }
    return samples.stream()
        .mapToDouble(
            each -> Objects.requireNonNull(without.get(group.apply(each))).sarWKg(each.exposed()))
        .toArray();
  }

  /** Roots of weights that sum to 1. A body's many azimuths in one sector count as one solve. */
  private static double[] scales(List<SizeSample> samples) {
    Function<SizeSample, String> key =
        each -> each.body() + " " + each.exposed().frequencyHz() + " " + each.sector();
    Map<String, Long> counts =
        samples.stream().collect(Collectors.groupingBy(key, Collectors.counting()));
    return samples.stream()
        .mapToDouble(
            each ->
                1 / Math.sqrt(counts.getOrDefault(key.apply(each), 1L) * (double) counts.size()))
        .toArray();
  }

  private static QRDecomposition design(
      List<SizeSample> samples, List<String> terms, double[] scales) {
    var design = new Array2DRowRealMatrix(samples.size(), terms.size());
    for (int i = 0; i < samples.size(); i++) {
      for (int j = 0; j < terms.size(); j++) {
        design.setEntry(i, j, scales[i] * samples.get(i).exposed().valueOf(terms.get(j)));
      }
    }
    return new QRDecomposition(design);
  }
}
