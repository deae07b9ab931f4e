package org.wbsar.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

/** The stopping rule on scripted powers whose steady value, like the inflow, is 1. */
class SteadyStateTest {
  private static SteadyState settled(double tau, double firstPeriods, DoubleUnaryOperator powerAt) {
    var state = new SteadyState(new double[] {tau}, 1, parts -> parts);
    boolean boxWasRead = false;
    for (double t = firstPeriods; ; t += 0.25) {
      state.add(t, new double[] {powerAt.applyAsDouble(t)});
      if (boxWasRead && state.isNearlyOver() && state.isTotalSettled(() -> 1)) {
        return state;
      }
      boxWasRead = state.isNearlyOver();
    }
  }

  @Property(tries = 300, seed = "3")
  void aTailOfAboutTheExpectedLengthIsEstimatedWithinTheAim(
      @ForAll @DoubleRange(min = 0.1, max = 6) double tau,
      @ForAll @DoubleRange(min = 0.5, max = 2) double slower,
      @ForAll @DoubleRange(min = -1, max = 1) double size,
      @ForAll @DoubleRange(min = 1.5, max = 15) double firstPeriods) {
    var state =
        settled(tau, firstPeriods, t -> 1 - 0.9 * size * Math.exp(-2 * (t - 1.5) / (slower * tau)));
    assertThat(state.powersW()[0]).isCloseTo(1, withinPercentage(0.2));
  }

  @Property(tries = 300, seed = "4")
  void powersThatHoverAboutTheLimitEndInAResultWithinTheLimits(
      @ForAll long seed, @ForAll @DoubleRange(min = 0.1, max = 3) double tau) {
    var random = new Random(seed);
    var state = settled(tau, 20, t -> 1 + 0.004 * random.nextGaussian() * Math.exp((20 - t) / 10));
    assertThat(state.powersW()[0]).isCloseTo(1, withinPercentage(0.51));
  }

  @Test
  void powersThatStartToFallAtTheLimitSettleAtTheirLastValue() {
    double d = 0.00149888;
    var state = settled(0.1, 20, t -> t < 20.6 ? 1 : t < 20.8 ? 1 - d / 2 : 1 - d);
    assertThat(state.powersW()[0]).isCloseTo(1 - d, withinPercentage(0.02));
  }

  @Test
  void aPlateauIsNotTakenWhileEchoesAreStillStrong() {
    assertThat(settled(2, 2, t -> t < 11 ? 0.996 : 1).powersW()[0])
        .isCloseTo(1, withinPercentage(0.1));
  }

  @Test
  void aSmallOrganThatIsStillFillingIsWaitedForUnlessItsSarIsNegligible() {
    var state = new SteadyState(new double[] {1, 1}, 1, parts -> parts);
    for (int reading = 0; reading < 6; reading++) {
      state.add(10 + reading / 4.0, new double[] {1, 1e-6 * (4 + reading)});
    }
    assertThat(state.isLocallySettled(new double[] {0.9999, 0.0001})).isFalse();
    assertThat(state.isLocallySettled(new double[] {0.9, 0.1})).isTrue();
  }

  @Test
  void lossThatMovesFromPlaceToPlaceIsNotSettledThoughItsTotalIs() {
    var state = new SteadyState(new double[] {1}, 1, parts -> new double[] {parts[0] + parts[1]});
    double t = 10;
    for (; !state.isLocallySettled(new double[] {1}); t += 0.25) {
      double moving = Math.exp(10 - t) / 2;
      state.add(t, new double[] {0.5 + moving, 0.5 - moving});
    }
    assertThat(Math.exp(10 - t)).isBetween(0.001, 0.01);
    assertThat(state.isTotalSettled(() -> 1)).isTrue();
  }
}
