package org.wbsar.calibration.internal;

import static org.wbsar.surrogate.internal.SizeModelJson.growth;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.wbsar.calibration.Errors;
import org.wbsar.surrogate.internal.Sector;
import org.wbsar.surrogate.internal.SizeModelJson;
import org.wbsar.surrogate.internal.SizeModelJson.Solve;

/**
 * How a size model did on some of its solves, when their anatomy was left out of the fit.
 *
 * @param covered the share of them that lie within the prediction's 95 % interval
 */
public record LeftOutErrors(int solves, Errors errors, double covered) {
  /** Some solve must be chosen. */
  public static LeftOutErrors of(SizeModelJson fit, Predicate<Solve> chosen) {
    List<Solve> solves = fit.solves().stream().filter(chosen).toList();
    DoubleSummaryStatistics signed =
        solves.stream().mapToDouble(Solve::leftOutError).summaryStatistics();
    double meanAbsolute =
        solves.stream().mapToDouble(each -> Math.abs(each.leftOutError())).average().orElseThrow();
    long covered =
        solves.stream()
            .filter(
                each ->
                    Math.abs(Math.log1p(each.leftOutError()))
                        <= SizeModelJson.COVERAGE_FACTOR
                            * fit.logDeviation(each.sector(), each.frequencyHz()))
            .count();
    return new LeftOutErrors(
        solves.size(),
        new Errors(signed.getMin(), signed.getMax(), signed.getAverage(), meanAbsolute),
        (double) covered / solves.size());
  }

  /** The root mean square of the errors in ln SAR, each scaled to 2 GHz by this exponent. */
  public static double logDeviation(List<Solve> solves, double exponent) {
    return Math.sqrt(
        solves.stream()
            .mapToDouble(
                each -> Math.log1p(each.leftOutError()) / growth(each.frequencyHz(), exponent))
            .map(error -> error * error)
            .average()
            .orElseThrow());
  }

  /**
   * The likeliest power of the frequency with which the errors grow, from −1 to 1. They do grow,
   * since the skin's thickness, which differs between people, matters more to a short wave.
   */
  public static double exponent(List<Solve> solves) {
    if (solves.stream().map(Solve::frequencyHz).distinct().count() == 1) {
      return 0;
    }
    return IntStream.rangeClosed(-20, 20)
        .mapToObj(step -> step / 20.0)
        .min(Comparator.comparingDouble(exponent -> meanLogWidth(solves, exponent)))
        .orElseThrow();
  }

  /** For normal errors, this is the negative log-likelihood but for constants. */
  private static double meanLogWidth(List<Solve> solves, double exponent) {
    double central = logDeviation(solves, exponent);
    return solves.stream()
        .mapToDouble(each -> Math.log(central * growth(each.frequencyHz(), exponent)))
        .average()
        .orElseThrow();
  }

  /** By the key of each sector that was solved. */
  public static Map<String, LeftOutErrors> bySector(SizeModelJson fit) {
    Map<String, LeftOutErrors> groups = new LinkedHashMap<>();
    for (Sector sector : fit.solves().stream().map(Solve::sector).distinct().sorted().toList()) {
      groups.put(sector.key(), of(fit, each -> each.sector() == sector));
    }
    return groups;
  }

  public static Map<String, LeftOutErrors> byAnatomy(SizeModelJson fit) {
    Map<String, LeftOutErrors> groups = new LinkedHashMap<>();
    for (String anatomy : fit.solves().stream().map(Solve::anatomy).distinct().toList()) {
      groups.put(anatomy, of(fit, each -> each.anatomy().equals(anatomy)));
    }
    return groups;
  }
}
