package org.wbsar.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;

class BlockBootstrapTest {
  @Test
  void azimuthsABlockApartGiveScipysStudentInterval() {
    Interval interval = interval(new double[] {.8, .9, .7, .85, .75, .86});
    assertThat(new double[] {interval.lower(), interval.upper()})
        .containsExactly(new double[] {0.73146743, 0.88853257}, within(1e-7));
  }

  @Test
  void coversTheMeanOfCorrelatedRatiosWhereTheTextbookIntervalDoesNot() {
    var random = new Random(5);
    int covered = 0;
    int textbook = 0;
    for (int trial = 0; trial < 1000; trial++) {
      double[] noise = IntStream.range(0, 36).mapToDouble(i -> random.nextGaussian()).toArray();
      double[] ratios = new double[36];
      Arrays.setAll(
          ratios, i -> 20 + IntStream.range(i, i + 4).mapToDouble(j -> noise[j % 36]).sum());
      Interval interval = interval(ratios);
      covered += interval.lower() < 20 && interval.upper() > 20 ? 1 : 0;
      double half = 2.03 * Math.sqrt(StatUtils.variance(ratios) / 36);
      textbook += Math.abs(StatUtils.mean(ratios) - 20) < half ? 1 : 0;
    }
    assertThat(covered).isBetween(900, 970);
    assertThat(textbook).isLessThan(750);
  }

  @Test
  void finerStepsOnTheSameCurveDoNotNarrowIt() {
    assertThat(width(360)).isCloseTo(width(36), withinPercentage(2));
  }

  @Test
  void threeScatteredAzimuthsGiveNoNegativeCoefficient() {
    Interval interval = interval(new double[] {0.3, 0.8, 1.3});

    assertThat(interval.lower()).isZero();
    assertThat(interval.upper()).isCloseTo(0.8 + 4.302653 * 0.5 / Math.sqrt(3), within(1e-6));
  }

  @Test
  void twoAzimuthsGiveNone() {
    assertThat(interval(new double[] {0.7, 0.8})).isNull();
  }

  private static double width(int n) {
    Interval interval =
        interval(
            IntStream.range(0, n).mapToDouble(i -> 2 + Math.cos(4 * Math.PI * i / n)).toArray());
    return interval.upper() - interval.lower();
  }

  private static Interval interval(double[] ratios) {
    return BlockBootstrap.interval(
        List.of(
            IntStream.range(0, ratios.length)
                .mapToObj(i -> new Ratio(0, 360.0 * i / ratios.length, ratios[i]))
                .toList()));
  }
}
