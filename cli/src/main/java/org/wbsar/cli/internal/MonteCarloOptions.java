package org.wbsar.cli.internal;

import java.util.List;
import java.util.stream.Stream;
import org.wbsar.inputs.InputException;
import org.wbsar.inputs.Quantity;
import org.wbsar.surrogate.MonteCarlo;
import picocli.CommandLine.Option;

/** How a population is sampled, and which percentiles are read from the sample. */
@Heading("Sampling")
final class MonteCarloOptions {
  @Option(
      names = "--samples",
      paramLabel = "N",
      description = "How many people to draw, such as 1e7 (default: 1000000).")
  private double samples = (double) MonteCarlo.DEFAULT.samples();

  @Option(
      names = "--seed",
      paramLabel = "N",
      description =
          "The same seed gives the same result (default: 1). In run it also seeds --diffuse.")
  private long seed = MonteCarlo.DEFAULT.seed();

  @Option(
      names = "--percentiles",
      paramLabel = "LIST",
      description = "Such as 50,99.9 or 10:90:10 (default: 5,50,95,99). 95 is always given.")
  private String percentiles = "5,50,95,99";

  @Option(
      names = "--scatter",
      description =
          "Let each person scatter about the formula, as the solves of its calibration do.")
  private boolean scatter;

  MonteCarlo monteCarlo() {
    if (samples != Math.rint(samples)) {
      throw new InputException("--samples must be a whole number, but is " + samples + ".");
    }
    return new MonteCarlo((long) samples, seed, scatter);
  }

  /** Ascending, with 95 among them. */
  List<Double> percents() {
    return Stream.concat(
            Quantity.list(percentiles, MonteCarloOptions::percent).stream(), Stream.of(95.0))
        .map(percent -> Math.rint(percent * 1e6) / 1e6)
        .distinct()
        .sorted()
        .toList();
  }

  private static double percent(String text) {
    double percent = text.strip().matches("\\d+\\.?\\d*|\\.\\d+") ? Double.parseDouble(text) : 0;
    if (!(percent >= 1e-6 && percent <= 100 - 1e-6)) {
      throw new InputException(
          "--percentiles takes numbers between 0 and 100, such as 50,99.9, not '" + text + "'.");
    }
    return percent;
  }
}
