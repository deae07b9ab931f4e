package org.wbsar.surrogate;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.wbsar.inputs.Text;
import org.wbsar.surrogate.internal.SizeModelJson.Solve;

/**
 * The heights and body mass indices that lie among those solved: their convex hull, with a margin.
 * Two plain ranges would pass a toddler with the index of the heaviest adult.
 */
final class SolvedSizes {
  private static final double HEIGHT_MARGIN = 0.04;
  private static final double BMI_MARGIN = 0.08;
  private static final int DIRECTIONS = 48;
  private static final double[] COSINES = around(0);
  private static final double[] SINES = around(Math.PI / 2);

  private final List<Solve> solves;

  /** How far the hull reaches in each direction, in margins. */
  private final double[] reach = new double[DIRECTIONS];

  SolvedSizes(List<Solve> solves) {
    this.solves = solves;
    Arrays.setAll(
        reach,
        i ->
            1
                + solves.stream()
                    .mapToDouble(each -> along(i, place(each.heightM(), each.massKg())))
                    .max()
                    .orElseThrow());
  }

  boolean contains(double heightM, double massKg) {
    double[] place = place(heightM, massKg);
    for (int i = 0; i < DIRECTIONS; i++) {
      if (along(i, place) > reach[i]) {
        return false;
      }
    }
    return true;
  }

  /** Such as "at this height, an index from 13.2 to 24.0". */
  String near(double heightM) {
    DoubleSummaryStatistics inside =
        IntStream.rangeClosed(80, 1200)
            .mapToDouble(tenths -> tenths / 10.0)
            .filter(bmi -> contains(heightM, bmi * heightM * heightM))
            .summaryStatistics();
    if (inside.getCount() > 0) {
      return Text.format(
          "at this height, an index from %.1f to %.1f", inside.getMin(), inside.getMax());
    }
    var heights = solves.stream().mapToDouble(Solve::heightM).summaryStatistics();
    return Text.format("heights from %.2f to %.2f m", heights.getMin(), heights.getMax());
  }

  private static double[] place(double heightM, double massKg) {
    return new double[] {
      Math.log(heightM) / HEIGHT_MARGIN, Math.log(massKg / (heightM * heightM)) / BMI_MARGIN
    };
  }

  private static double along(int direction, double[] place) {
    return COSINES[direction] * place[0] + SINES[direction] * place[1];
  }

  private static double[] around(double lagRad) {
    return IntStream.range(0, DIRECTIONS)
        .mapToDouble(i -> Math.cos(2 * Math.PI * i / DIRECTIONS - lagRad))
        .toArray();
  }
}
