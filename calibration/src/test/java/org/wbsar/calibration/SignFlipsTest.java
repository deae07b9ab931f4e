package org.wbsar.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wbsar.calibration.SimulatedSweeps.Law;
import org.wbsar.calibration.SimulatedSweeps.Layout;

class SignFlipsTest {
  @Tag("slow")
  @ParameterizedTest
  @CsvSource({
    "EVERY_10,SMOOTH",
    "EVERY_10,SYMMETRIC",
    "HALF_CIRCLE,VERY_SMOOTH",
    "THREE_MISSING,SYMMETRIC",
    "THREE_ELEVATIONS,SYMMETRIC",
    "THREE_BODIES,SMOOTH"
  })
  void rejectsAboutOneNormalSweepInTwentyWhereLillieforsRejectsFarMore(Layout layout, Law law) {
    double[] rejected = SimulatedSweeps.rejected(layout, law, 500);
    // A share of 5 % has a deviation of 1 % in 500 trials.
    assertThat(rejected[0]).isBetween(0.02, 0.08);
    assertThat(rejected[1]).isGreaterThan(0.15);
  }

  @ParameterizedTest
  @CsvSource({"EXPONENTIAL,0.7", "TWO_LEVELS,0.9", "SMOOTH_LOGNORMAL,0.4"})
  void rejectsLawsThatAreNotNormal(Law law, double power) {
    assertThat(SimulatedSweeps.rejected(Layout.EVERY_10, law, 200)[0]).isGreaterThan(power);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void onEvenStepsThePatternsAreThoseOfFourier(boolean smooth) {
    double[][] patterns = Harmonics.at(Layout.EVERY_30.places, smooth);
    for (int n = 1; n < 6; n++) {
      for (double shift : new double[] {0, Math.PI / 2}) {
        double step = n * Math.PI / 6;
        double best =
            Arrays.stream(patterns)
                .mapToDouble(
                    p ->
                        IntStream.range(0, 12)
                            .mapToDouble(i -> p[i] * Math.cos(i * step - shift))
                            .sum())
                .map(Math::abs)
                .max()
                .orElseThrow();
        assertThat(best).isCloseTo(Math.sqrt(6), within(1e-9));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 10, 30})
  void aSinusoidIsNotRejectedAtAnyStep(int stepDeg) {
    SolvedBody body =
        Synthetic.body("a", 2100, stepDeg, deg -> 0.8 + 0.05 * Math.cos(Math.toRadians(2 * deg)));
    List<Ratio> ratios =
        Ratio.ofEllipsoid(body.solves().stream().map(s -> Sample.of(body.body(), s)).toList());
    assertThat(
            new SignFlips(Harmonics.places(List.of(ratios)))
                .pValue(Ratio.values(List.of(ratios)), 99, 1))
        .isGreaterThan(0.4);
  }

  @Test
  void austinMansVerdictDoesNotDependOnTheStep() {
    Fit fit = Calibration.shipped().main();
    List<Ratio> every30 =
        Ratio.ofEllipsoid(fit.bodies().get(0).samples()).stream()
            .filter(ratio -> ratio.azimuthDeg() % 30 == 0)
            .toList();
    assertThat(fit.ellipsoid().normality().lillieforsPValue()).isLessThan(0.05);
    assertThat(fit.ellipsoid().normality().normal()).isTrue();
    assertThat(Normality.of(List.of(every30)).normal()).isTrue();
  }
}
