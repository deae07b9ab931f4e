package org.wbsar.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

class NormalityTest {
  @ParameterizedTest
  @CsvFileSource(resources = "scipy-ks.csv", numLinesToSkip = 1)
  void statisticAndPValuesAreThoseOfScipy(double d, double p, double lilliefors, String values) {
    Normality test =
        Normality.of(Arrays.stream(values.split(" ")).mapToDouble(Double::parseDouble).toArray());
    assertThat(test.ksStatistic()).isCloseTo(d, within(1e-12));
    assertThat(test.ksPValue()).isCloseTo(p, within(1e-6));
    assertThat(test.lillieforsPValue()).isCloseTo(lilliefors, within(0.015));
  }

  @ParameterizedTest
  @CsvSource({"12", "36", "300"})
  void lillieforsRejectsAboutOneNormalSampleInTwentyAndTheTextbookTestAlmostNone(int n) {
    var random = new Random(n);
    List<Normality> tests =
        IntStream.range(0, 2000)
            .mapToObj(i -> IntStream.range(0, n).mapToDouble(j -> 9 + random.nextGaussian()))
            .map(sample -> Normality.of(sample.toArray()))
            .toList();
    // 100 are expected, with a deviation of 10.
    assertThat(tests.stream().filter(test -> test.lillieforsPValue() < 0.05).count())
        .isBetween(70L, 130L);
    assertThat(tests.stream().filter(test -> test.ksPValue() < 0.05).count()).isLessThan(4);
  }

  @Test
  void pValuesStayInRangeFarInTheTail() {
    double[] values = new double[100];
    values[0] = 1;
    Normality test = Normality.of(values);
    assertThat(test.ksPValue()).isBetween(0.0, 1e-9);
    assertThat(test.lillieforsPValue()).isStrictlyBetween(0.0, 2e-4);
  }

  @Test
  void threeValuesOrEqualOnesAreNotTested() {
    assertThat(Normality.of(new double[] {1, 2, 4})).isNull();
    assertThat(Normality.of(new double[] {0.8, 0.8, Math.nextUp(0.8), 0.8, 0.8})).isNull();
  }
}
