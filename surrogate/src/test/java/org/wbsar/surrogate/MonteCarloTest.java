package org.wbsar.surrogate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MonteCarloTest {
  private static final JointLognormal FRENCH = PopulationPreset.FRENCH_ADULTS.law();
  private static final Coefficient K = Coefficient.of(0.75);
  private static final Survey ONE_PERSON = new Survey(List.of(new Survey.Person(0.4, 0.9)));
  private static final Ellipsoid THAT_PERSON = Ellipsoid.fromWaistSize(0.4, 0.9);

  @ParameterizedTest
  @CsvSource({"5,-1.6448536", "50,0", "95,1.6448536", "99.9,3.0902323"})
  void frontalAndSidePercentilesAreThoseOfTheExactLognormalLaws(double percent, double score) {
    // Frontal SAR is 1.5 k π² L / (ρ W²) and side SAR is 1.5 k / (ρ L).
    double a = 0.08;
    double b = 0.14;
    double spread = Math.sqrt(a * a + 4 * b * b - 4 * FRENCH.logCorrelation() * a * b);
    double front = 0.75 * 1.5e-3 * Math.PI * Math.PI * 0.3875 / (0.849 * 0.849);
    PopulationSar sar = new MonteCarlo(400_000, 3, false).run(FRENCH, K, 1);
    var frontal = sar.frontal().percentile(percent);
    var side = sar.side().percentile(percent);
    assertThat(frontal.sarWKg())
        .isCloseTo(front * Math.exp(score * spread), within(4 * frontal.standardErrorWKg()));
    assertThat(side.sarWKg())
        .isCloseTo(
            0.75 * 1.5e-3 / 0.3875 * Math.exp(score * a), within(4 * side.standardErrorWKg()));
    assertThat(sar.frontal().meanWKg())
        .isCloseTo(front * Math.exp(spread * spread / 2), withinPercentage(0.15));
    assertThat(sar.frontal().shareAbove(frontal.sarWKg()))
        .isCloseTo(1 - percent / 100, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({"ANSUR_II,0.75,7.76,3.21,6.66", "ANSUR_II_BIDELTOID,0.75,9.01,2.65,7.81"})
  void ansurGivesTheIndependentPercentiles(
      PopulationPreset preset, double k, double frontal, double side, double random) {
    PopulationSar sar = MonteCarlo.DEFAULT.run(preset.law(), Coefficient.of(k), 1);
    assertThat(1e3 * sar.frontal().percentile(95).sarWKg()).isCloseTo(frontal, within(0.02));
    assertThat(1e3 * sar.side().percentile(95).sarWKg()).isCloseTo(side, within(0.02));
    assertThat(1e3 * sar.random().percentile(95).sarWKg()).isCloseTo(random, within(0.02));
  }

  @Test
  void drawnPeopleHaveThePearsonCorrelationAskedFor() {
    var random = new Random(1);
    List<Ellipsoid> people =
        IntStream.range(0, 400_000).mapToObj(i -> FRENCH.draw(random)).toList();
    double correlation =
        new PearsonsCorrelation()
            .correlation(
                people.stream().mapToDouble(Ellipsoid::shoulderWidthM).toArray(),
                people.stream().mapToDouble(Ellipsoid::waistSizeM).toArray());
    assertThat(correlation).isCloseTo(0.67, within(0.003));
    assertThat(FRENCH.correlation()).isCloseTo(0.67, within(1e-12));
    assertThat(FRENCH.logCorrelation()).isCloseTo(0.671841, within(1e-6));
  }

  @Test
  void resultDependsOnTheSeedAndNotOnTheThreads() {
    var sampling = new MonteCarlo(100_001, 9, true);
    PopulationSar alone = sampling.run(FRENCH, Coefficient.PAPER, 1, 1);
    assertThat(alone.random().samples()).isEqualTo(100_001);
    for (int threads : new int[] {2, 3, 64}) {
      assertThat(sampling.run(FRENCH, Coefficient.PAPER, 1, threads))
          .usingRecursiveComparison()
          .isEqualTo(alone);
    }
    assertThat(new MonteCarlo(100_001, 10, true).run(FRENCH, Coefficient.PAPER, 1).side().meanWKg())
        .isNotEqualTo(alone.side().meanWKg());
  }

  @Test
  void statedErrorIsTheScatterOverSeeds() {
    var percentiles =
        IntStream.range(0, 150)
            .mapToObj(seed -> new MonteCarlo(5000, seed, false).run(FRENCH, K, 1))
            .map(sar -> sar.random().percentile(95))
            .toList();
    double[] values = percentiles.stream().mapToDouble(each -> each.sarWKg()).toArray();
    double[] stated = percentiles.stream().mapToDouble(each -> each.standardErrorWKg()).toArray();
    assertThat(StatUtils.mean(stated))
        .isCloseTo(Math.sqrt(StatUtils.variance(values)), withinPercentage(15));
  }

  @Test
  void onePersonsMedianOverAzimuthIsTheSarAt45Degrees() {
    PopulationSar sar = new MonteCarlo(200_000, 1, false).run(ONE_PERSON, K, 10);
    assertThat(sar.frontal().percentile(95).sarWKg())
        .isCloseTo(THAT_PERSON.wholeBodySarWKg(0.75, 10, 0), withinPercentage(0.007));
    assertThat(sar.random().percentile(50).sarWKg())
        .isCloseTo(THAT_PERSON.wholeBodySarWKg(0.75, 10, 45), withinPercentage(0.3));
    assertThat(sar.frontal().shareAbove(0)).isEqualTo(1);
    assertThat(sar.frontal().shareAbove(1)).isZero();
  }

  @Test
  void scatterGivesOnePersonTheCalibrationsDeviation() {
    SarDistribution sar =
        new MonteCarlo(200_000, 1, true).run(ONE_PERSON, Coefficient.PAPER, 1).frontal();
    assertThat(sar.standardDeviationWKg() / sar.meanWKg())
        .isCloseTo(0.032 / 0.75, withinPercentage(1));
    assertThatThrownBy(() -> new MonteCarlo(10, 1, true).run(ONE_PERSON, K, 1))
        .hasMessageContaining("scatter of k is not known");
  }

  @Test
  void densityHoldsAllButTheOuterTails() {
    var density = new MonteCarlo(100_000, 1, false).run(FRENCH, K, 1).random().density(50);
    double width = density.get(1).sarWKg() - density.get(0).sarWKg();
    assertThat(density.stream().mapToDouble(point -> point.density() * width).sum())
        .isCloseTo(0.9998, within(1e-6));
  }

  @Test
  void oddBodiesAreCounted() {
    var survey =
        new Survey(
            List.of(
                new Survey.Person(0.4, 0.9),
                new Survey.Person(0.35, 1.3),
                new Survey.Person(0.25, 0.55),
                new Survey.Person(0.26, 0.56)));
    PopulationSar sar = new MonteCarlo(100_000, 1, false).run(survey, Coefficient.PAPER, 1);
    assertThat(sar.shareDeeperThanWide()).isCloseTo(0.25, within(0.01));
    assertThat(sar.shareOutsideSizes()).isCloseTo(0.5, within(0.01));
  }

  @Test
  void thePeopleBeyondAPercentileDecideItsShareOutsideTheSizes() {
    // W is uniform from 0.6 to 1.1 m, and the frontal SAR falls with it. The thinnest 2 % are
    // outside.
    Population people = random -> Ellipsoid.fromWaistSize(0.4, 0.6 + 0.5 * random.nextDouble());
    var k = new Coefficient(1, null, "test", new SizeRange(0.3, 0.5, 0.61, 2));
    PopulationSar sar = new MonteCarlo(100_000, 1, false).run(people, k, 1);

    assertThat(sar.frontal().shareOutsideSizes(95)).isCloseTo(0.4, within(0.03));
    assertThat(sar.frontal().shareOutsideSizes(99)).isEqualTo(1, within(1e-9));
    assertThat(sar.frontal().shareOutsideSizes(50)).isCloseTo(0.02, within(0.002));
    assertThat(sar.frontal().shareOutsideSizes(5)).isZero();
    assertThat(sar.warnings(k, List.of(5.0, 50.0))).isEmpty();
    assertThat(sar.warnings(k, List.of(95.0)))
        .singleElement()
        .asString()
        .contains("percentile 95 is extrapolated");
  }
}
