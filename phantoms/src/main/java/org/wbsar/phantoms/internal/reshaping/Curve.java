package org.wbsar.phantoms.internal.reshaping;

import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.interpolation.LinearInterpolator;
import org.apache.commons.math3.analysis.polynomials.PolynomialSplineFunction;

/** Straight lines through points, level beyond the first and the last. */
final class Curve {
  private final PolynomialSplineFunction lines;
  private final double first;
  private final double last;

  Curve(double[] xs, double[] ys) {
    lines = new LinearInterpolator().interpolate(xs, ys);
    first = xs[0];
    last = xs[xs.length - 1];
  }

  /** Through the points x, y, x, y and so on. */
  static Curve of(double... pairs) {
    return new Curve(
        IntStream.range(0, pairs.length / 2).mapToDouble(i -> pairs[2 * i]).toArray(),
        IntStream.range(0, pairs.length / 2).mapToDouble(i -> pairs[2 * i + 1]).toArray());
  }

  double at(double x) {
    return lines.value(Math.max(first, Math.min(last, x)));
  }
}
