package org.wbsar.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.wbsar.calibration.Interval;
import org.wbsar.exposure.Diffuse;
import org.wbsar.exposure.Exposure;
import org.wbsar.exposure.Waves;
import org.wbsar.exposure.internal.Wording;
import org.wbsar.inputs.Text;
import org.wbsar.solver.Sweep;
import org.wbsar.solver.Sweep.Row;
import org.wbsar.solver.internal.sweep.ExposureKey;

/** Figures and names as the report writes them. */
final class Phrases {
  private Phrases() {}

  static String signedPercent(double share, int decimals) {
    return Text.format("%+." + decimals + "f %%", 100 * share).replace('-', '−');
  }

  static String milli(double value) {
    return Text.format(value >= 0.1 ? "%.0f" : "%.3g", 1e3 * value);
  }

  /** Up to four digits. */
  static String rounded(double value) {
    return Wording.plain(Double.parseDouble(Text.format("%.4g", value)));
  }

  /** Three digits, with no exponent. */
  static String threeDigits(double value) {
    return new BigDecimal(value, new MathContext(3)).toPlainString();
  }

  static String interval(Interval interval) {
    return Text.format("%.3f to %.3f", interval.lower(), interval.upper());
  }

  static String exposure(Row row) {
    return ExposureKey.of(row.exposure()).toString();
  }

  static String density(Row row) {
    return rounded(row.exposure().powerDensityWM2()) + " W/m²";
  }

  /** What a region's restriction is on. */
  static String restricted(Sweep.Region region) {
    return switch (region) {
      case WHOLE_BODY -> "whole body";
      case HEAD_AND_TRUNK -> "10 g of head and trunk";
      case LIMBS -> "10 g of a limb";
    };
  }

  /** Such as "36 plane waves and 1 diffuse field". */
  static String exposures(Sweep sweep) {
    return sweep.rows().stream()
        .collect(
            Collectors.groupingBy(
                row -> kind(row.exposure()), LinkedHashMap::new, Collectors.counting()))
        .entrySet()
        .stream()
        .map(each -> Wording.count(each.getValue(), each.getKey()))
        .collect(Collectors.joining(" and "));
  }

  /** The cell, or the range of cells where it was chosen for each frequency. */
  static String cellsMm(Sweep sweep) {
    return range(
            sweep,
            row -> 1e3 * sweep.bodyAt(row.exposure().frequencyHz()).grid().voxelSizeM(),
            Wording::plain)
        + " mm";
  }

  /** The least and the greatest value of the rows, or one where they read alike. */
  static String range(Sweep sweep, ToDoubleFunction<Row> value, DoubleFunction<String> words) {
    DoubleSummaryStatistics all = sweep.rows().stream().mapToDouble(value).summaryStatistics();
    String least = words.apply(all.getMin());
    String most = words.apply(all.getMax());
    return least.equals(most) ? least : least + " to " + most;
  }

  private static String kind(Exposure exposure) {
    return exposure instanceof Waves
        ? "wave set"
        : exposure instanceof Diffuse ? "diffuse field" : "plane wave";
  }
}
