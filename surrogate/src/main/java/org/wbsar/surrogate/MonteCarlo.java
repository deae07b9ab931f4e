package org.wbsar.surrogate;

import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.wbsar.inputs.InputException;

/**
 * Applies the surrogate to people drawn from a population. The sample is cut into blocks that each
 * have their own random stream, and only counts are added up, so the result depends on the seed and
 * not on the threads.
 *
 * @param scatter whether each person gets a k of their own from the calibration's normal law
 */
public record MonteCarlo(long samples, long seed, boolean scatter) {
  /** A million samples with seed 1 and one k for all. */
  public static final MonteCarlo DEFAULT = new MonteCarlo(1_000_000, 1, false);

  private static final int BLOCK = 1 << 14;
  private static final long MOST_SAMPLES = 10_000_000_000L;

  public MonteCarlo {
    if (samples < 1 || samples > MOST_SAMPLES) {
      throw new InputException(
          "The number of samples must be from 1 to 10 billion, but is " + samples + ".");
    }
  }

  /** Runs on all processors. */
  public PopulationSar run(Population population, Coefficient coefficient, double powerDensityWM2) {
    return run(
        population, coefficient, powerDensityWM2, Runtime.getRuntime().availableProcessors());
  }

  /** Runs on at most this many threads. */
  public PopulationSar run(
      Population population, Coefficient coefficient, double powerDensityWM2, int threads) {
    if (threads < 1) {
      throw new InputException("The number of threads must be 1 or more, but is " + threads + ".");
    }
    if (!(powerDensityWM2 > 0) || Double.isInfinite(powerDensityWM2)) {
      throw new InputException(
          "The power density must be positive, but is " + powerDensityWM2 + " W/m².");
    }
    double spread = relativeScatter(coefficient);
    long[] seeds = new SplittableRandom(seed).longs((samples + BLOCK - 1) / BLOCK).toArray();
    var next = new AtomicInteger();
    Tally all =
        IntStream.range(0, Math.min(threads, seeds.length))
            .parallel()
            .mapToObj(
                thread -> {
                  var tally = new Tally();
                  for (int i = next.getAndIncrement();
                      i < seeds.length;
                      i = next.getAndIncrement()) {
                    int people = (int) Math.min(BLOCK, samples - (long) i * BLOCK);
                    tally.draw(people, seeds[i], population, coefficient, spread);
                  }
                  return tally;
                })
            .reduce(Tally::plus)
            .orElseThrow();
    double scale = coefficient.value() * powerDensityWM2;
    return new PopulationSar(
        all.frontal.times(scale),
        all.side.times(scale),
        all.anyAzimuth.times(scale),
        (double) all.deeperThanWide / (double) samples,
        (double) all.outsideSizes / (double) samples);
  }

  private double relativeScatter(Coefficient coefficient) {
    if (!scatter) {
      return 0;
    }
    Double deviation = coefficient.standardDeviation();
    if (deviation == null) {
      throw new InputException(
          "The scatter of k is not known ("
              + coefficient.source()
              + "). Use a calibration from two solves or more, or do without the scatter.");
    }
    return deviation / coefficient.value();
  }

  /** Everyone, and apart from them those whose size k does not hold for. */
  private static final class Counts {
    private final LogHistogram all = new LogHistogram();
    private final LogHistogram outside = new LogHistogram();

    void add(double value, boolean covered) {
      all.add(value);
      if (!covered) {
        outside.add(value);
      }
    }

    void addAll(Counts other) {
      all.addAll(other.all);
      outside.addAll(other.outside);
    }

    SarDistribution times(double scale) {
      return new SarDistribution(all, outside, scale);
    }
  }

  /** One thread's counts of surface over mass. */
  private static final class Tally {
    private final Counts frontal = new Counts();
    private final Counts side = new Counts();
    private final Counts anyAzimuth = new Counts();
    private long deeperThanWide;
    private long outsideSizes;

    void draw(int people, long seed, Population population, Coefficient k, double spread) {
      var random = new SplittableRandom(seed);
      // A stream of its own, so that the same people are drawn with the scatter and without.
      SplittableRandom forScatter = random.split();
      for (int i = 0; i < people; i++) {
        Ellipsoid body = population.draw(random);
        double factor = spread == 0 ? 1 : positiveFactor(forScatter, spread);
        // The formula is symmetric, so a quarter of the circle stands for all of it.
        double cosAzimuth = Math.cos(Math.PI / 2 * random.nextDouble());
        boolean covered = k.covers(body);
        frontal.add(factor * body.surfacePerMass(1), covered);
        side.add(factor * body.surfacePerMass(0), covered);
        anyAzimuth.add(factor * body.surfacePerMass(cosAzimuth), covered);
        deeperThanWide += body.deeperThanWide() ? 1 : 0;
        outsideSizes += covered ? 0 : 1;
      }
    }

    Tally plus(Tally other) {
      frontal.addAll(other.frontal);
      side.addAll(other.side);
      anyAzimuth.addAll(other.anyAzimuth);
      deeperThanWide += other.deeperThanWide;
      outsideSizes += other.outsideSizes;
      return this;
    }

    private static double positiveFactor(SplittableRandom random, double spread) {
      double factor;
      do {
        factor = 1 + spread * NormalPair.draw(random).first();
      } while (factor <= 0);
      return factor;
    }
  }
}
