package org.wbsar.surrogate;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wbsar.inputs.Table;
import org.wbsar.inputs.Text;
import org.wbsar.inputs.internal.Unit;

/** The units in which a survey's heights, masses and ages are those of people. */
final class SizeUnits {
  /** These keep centimetres apart from inches. */
  private static final double LEAST_MEDIAN_HEIGHT_M = 0.79;

  private static final double GREATEST_MEDIAN_HEIGHT_M = 2;

  /** Of the usual mass at each height. Their ratio is under that of a kilogram to a pound. */
  private static final double LEAST_MEDIAN_SHARE = 0.7;

  private static final double GREATEST_MEDIAN_SHARE = 1.5;

  /** A column in its base unit, and the unit in which it was written. */
  record Taken(SizeColumn column, String unit, List<Double> values) {
    private static Taken of(SizeColumn column, String unit, double[] values) {
      return new Taken(column, unit, Arrays.stream(values).boxed().toList());
    }

    @Override
    public String toString() {
      return column.heading() + " (" + unit + ")";
    }
  }

  private SizeUnits() {}

  static Taken heights(Table table, SizeColumn column, @Nullable Unit given) {
    Unit known = given != null ? given : column.statedUnit().orElse(null);
    for (Unit unit : known == null ? SurveyMeasure.UNITS : List.of(known)) {
      double[] heightsM = column.values(unit);
      double medianM = SizeColumn.median(heightsM);
      if (known == null
          ? medianM >= LEAST_MEDIAN_HEIGHT_M && medianM <= GREATEST_MEDIAN_HEIGHT_M
          : medianM >= 0.4 && medianM <= 2.3) {
        return Taken.of(column, unit.symbol(), heightsM);
      }
    }
    throw table.headerError(
        Text.format(
            "the median of %s is %.4g, which is no human height in %s. Check --unit and"
                + " --height-column.",
            column.heading(),
            SizeColumn.median(column.values(known == null ? Unit.M : known))
                / (known == null ? 1 : known.toBase(1)),
            known == null ? "mm, cm, m or inches" : known.symbol()));
  }

  static Taken masses(Table table, SizeColumn column, Taken heights, Consumer<String> warnings) {
    Unit stated = column.statedUnit().orElse(null);
    for (Unit unit : stated == null ? Unit.Kind.MASS.units() : List.of(stated)) {
      double share = medianShare(column.values(unit), heights);
      if (stated == null ? isUsual(share) : share >= 0.55 && share <= 3) {
        if (stated == null && unit == Unit.LB) {
          warnings.accept(
              column.heading()
                  + " names no unit, and is taken in pounds. If it is in kilograms, end its heading"
                  + " in _kg.");
        }
        return Taken.of(column, unit.symbol(), column.values(unit));
      }
    }
    // ANSUR II's weightkg is in tenths of a kilogram.
    double[] tenths = Arrays.stream(column.values(Unit.KG)).map(each -> each / 10).toArray();
    if ((stated == null || stated == Unit.KG) && isUsual(medianShare(tenths, heights))) {
      warnings.accept(
          column.heading() + " is ten times a person's kilograms, and is divided by 10.");
      return Taken.of(column, "0.1 kg", tenths);
    }
    throw table.headerError(
        Text.format(
            "%s is not the mass of people of these heights in %s. Check --mass-column, and end its"
                + " heading in its unit.",
            column.heading(), stated == null ? "kg, g or lb" : stated.symbol()));
  }

  /** Months taken as years would put small children among the adults. */
  static Taken ages(Table table, SizeColumn column, Taken heights) {
    Unit unit = column.statedUnit().orElse(Unit.YEARS);
    // Twelve times a twelfth must not fall short of a birthday.
    double[] years = Arrays.stream(column.values(unit)).map(each -> each + 1e-9).toArray();
    double[] ofAdultsM =
        IntStream.range(0, years.length)
            .mapToDouble(i -> years[i] >= 20 ? heights.values().get(i) : Double.NaN)
            .toArray();
    if (SizeColumn.median(ofAdultsM) < 1.35 || SizeColumn.median(years) > 100) {
      throw table.headerError(
          column.heading()
              + " is not these people's age in "
              + unit.symbol()
              + ". If it is in months, end its heading in _months.");
    }
    return Taken.of(column, unit.symbol(), years);
  }

  private static boolean isUsual(double share) {
    return share >= LEAST_MEDIAN_SHARE && share <= GREATEST_MEDIAN_SHARE;
  }

  /** The usual body mass index rises from 16 at 1.25 m to 25 at 1.60 m. */
  private static double medianShare(double[] massesKg, Taken heights) {
    return SizeColumn.median(
        IntStream.range(0, massesKg.length)
            .mapToDouble(
                i -> {
                  double heightM = heights.values().get(i);
                  double grown = Math.max(0, Math.min(1, (heightM - 1.25) / 0.35));
                  return massesKg[i] / (heightM * heightM) / (16 + 9 * grown);
                })
            .toArray());
  }
}
