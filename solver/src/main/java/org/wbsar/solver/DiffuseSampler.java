package org.wbsar.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.wbsar.exposure.Diffuse;
import org.wbsar.exposure.Waves;
import org.wbsar.kernels.internal.scheme.Grid;

/**
 * Draws the waves whose SARs estimate that of a diffuse field.
 *
 * <p>A round is a spiral of directions at even steps of sin(elevation), shifted and turned at
 * random, so that each round is an unbiased sample, independent of the others. Each direction is
 * circularly polarised, which is V and H at once. Two waves whose vertical wavenumbers differ by 2π
 * over the body's height hardly interfere in its total. So a tall body takes a round in one solve,
 * and a body that is small against the wavelength needs several.
 */
final class DiffuseSampler {
  private static final int FEWEST_DIRECTIONS = 12;
  private static final int DIRECTIONS_OF_LOCAL_FIELD = 32;
  private static final int FEWEST_ROUNDS = 4;
  private static final double GOLDEN_ANGLE_DEG = 180 * (3 - Math.sqrt(5));

  private final Diffuse field;
  private final boolean grounded;
  private final int directionsPerSolve;
  private final SplittableRandom random;
  private final SummaryStatistics rounds = new SummaryStatistics();

  DiffuseSampler(Diffuse field, BodyGrid body) {
    this.field = field;
    grounded = body.grid().isGrounded();
    double heightM = body.phantom().sizeZ() * body.phantom().voxelSizeM();
    directionsPerSolve = (int) Math.ceil(2 * heightM * field.frequencyHz() / Grid.LIGHT_SPEED_M_S);
    random = new SplittableRandom(field.seed());
  }

  /** The solves of a round, whose powers are to be averaged. */
  List<Waves> nextRound() {
    return spiral(
        (FEWEST_DIRECTIONS + directionsPerSolve - 1) / directionsPerSolve, directionsPerSolve);
  }

  /**
   * One direction to a solve, since waves that cancel in the total still interfere in each place.
   */
  List<Waves> forLocalField() {
    return spiral(DIRECTIONS_OF_LOCAL_FIELD, 1);
  }

  private List<Waves> spiral(int solves, int directionsEach) {
    List<List<Waves.Wave>> sets = new ArrayList<>();
    IntStream.range(0, solves).forEach(solve -> sets.add(new ArrayList<>()));
    int directions = solves * directionsEach;
    double shift = 1 - random.nextDouble();
    double turnDeg = random.nextDouble(360);
    for (int i = 0; i < directions; i++) {
      double share = (i + shift) / directions;
      double elevationDeg = Math.toDegrees(Math.asin(grounded ? share : 2 * share - 1));
      double phaseDeg = random.nextDouble(360);
      for (Polarization polarization : Polarization.values()) {
        var wave =
            new PlaneWave(
                field.frequencyHz(), polarization, elevationDeg, turnDeg + i * GOLDEN_ANGLE_DEG, 1);
        sets.get(i % solves).add(new Waves.Wave(wave, phaseDeg));
        phaseDeg += random.nextBoolean() ? 90 : -90;
      }
    }
    return sets.stream().map(Waves::new).toList();
  }

  void add(double powerOfRound) {
    rounds.addValue(powerOfRound);
  }

  /**
   * The standard error over the mean. The factor (n − 1)/(n − 3) on its variance is Student's: it
   * allows for a scatter that is itself estimated from few rounds.
   */
  double relativeError() {
    long n = rounds.getN();
    return n < FEWEST_ROUNDS
        ? Double.POSITIVE_INFINITY
        : Math.sqrt(rounds.getVariance() / n * (n - 1) / (n - 3)) / rounds.getMean();
  }

  /** How many rounds the tolerance seems to need in all. */
  double expectedRounds() {
    long n = rounds.getN();
    return n < FEWEST_ROUNDS
        ? FEWEST_ROUNDS
        : Math.max(n + 1.0, n * Math.pow(relativeError() / field.tolerance(), 2));
  }
}
