package org.wbsar.surrogate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import org.wbsar.inputs.InputException;
import org.wbsar.inputs.Table;
import org.wbsar.inputs.Text;
import org.wbsar.inputs.internal.Columns;
import org.wbsar.inputs.internal.Unit;

/** The column of one measure in a survey: which it is, its numbers, and the units that they fit. */
final class SurveyColumn {
  private final Table table;
  private final Table.Column column;

  /** As written, with NaN where one is missing. */
  private final double[] numbers;

  /** Of the rows that give their own. */
  private final @Nullable Unit[] ownUnits;

  private final List<Unit> units;

  private SurveyColumn(
      Table table, Table.Column column, SurveyMeasure measure, @Nullable Unit given) {
    this.table = table;
    this.column = column;
    Unit stated = given == null ? measure.unitIn(column.name()) : given;
    List<Table.Row> rows = table.rows();
    Table.Column unitColumn = stated == null ? unitColumn(table) : null;
    ownUnits = new Unit[rows.size()];
    for (int i = 0; i < ownUnits.length; i++) {
      Table.Row row = rows.get(i);
      Optional<String> own =
          row.unit(column).or(() -> unitColumn == null ? Optional.empty() : row.text(unitColumn));
      Unit unit = own.isEmpty() ? null : Unit.named(own.get());
      ownUnits[i] = unit != null && unit.kind() == Unit.Kind.LENGTH ? unit : null;
    }
    numbers = numbers(rows, column, ownUnits);
    units = fittingUnits(measure, stated);
  }

  /** The column that the user named, or else the best named of those that fit people. */
  static SurveyColumn find(
      Table table,
      SurveyMeasure measure,
      @Nullable String given,
      @Nullable Unit unit,
      Consumer<String> warnings) {
    if (given != null) {
      return new SurveyColumn(table, table.require(given), measure, unit);
    }
    List<Table.Column> named =
        table.columns().stream()
            .filter(column -> measure.rank(column.name()) >= 0)
            .sorted(Comparator.comparingInt(column -> measure.rank(column.name())))
            .toList();
    if (named.isEmpty()) {
      throw table.headerError(
          Text.format(
              "no column is named as the %s. Name it with %s.", measure.words, measure.flag),
          measure.stems());
    }
    List<SurveyColumn> fitting = new ArrayList<>();
    List<InputException> faults = new ArrayList<>();
    for (Table.Column column : named) {
      try {
        fitting.add(new SurveyColumn(table, column, measure, unit));
      } catch (InputException e) {
        faults.add(e);
      }
    }
    if (fitting.isEmpty()) {
      throw faults.get(0);
    }
    long fullest = fitting.stream().mapToLong(SurveyColumn::filled).max().orElseThrow();
    SurveyColumn best =
        fitting.stream().filter(each -> 2 * each.filled() >= fullest).findFirst().orElseThrow();
    table.require(best.heading()); // Refuses two columns of that name.
    best.warnOfRivals(measure, named, fitting, warnings);
    return best;
  }

  String heading() {
    return column.name();
  }

  /** As written, with NaN where one is missing. */
  double number(int row) {
    return numbers[row];
  }

  /** With the unit of those rows that give none. */
  double lengthM(int row, Unit bare) {
    Unit own = ownUnits[row];
    return numbers[row] * (own == null ? bare : own).toBase(1);
  }

  double medianM(Unit bare) {
    return median(IntStream.range(0, numbers.length).mapToDouble(i -> lengthM(i, bare)).toArray());
  }

  /** Only centimetres and inches can both fit. Then the other column's unit decides. */
  Unit unitBeside(SurveyColumn other) {
    if (units.size() == 1) {
      return units.get(0);
    }
    List<Unit> shared = units.stream().filter(other.units::contains).toList();
    if (shared.size() != 1) {
      throw table.headerError(
          heading() + " could be in centimetres or in inches. Say which with --unit.");
    }
    return shared.get(0);
  }

  /** A better name that was passed over is a rival too. The bideltoid breadth is none. */
  private void warnOfRivals(
      SurveyMeasure measure,
      List<Table.Column> named,
      List<SurveyColumn> fitting,
      Consumer<String> warnings) {
    int rank = measure.rank(heading());
    List<Table.Column> rivals =
        named.stream()
            .filter(it -> !it.equals(column))
            .filter(it -> rank > 0 || !Table.key(it.name()).contains("deltoid"))
            .filter(
                it ->
                    measure.rank(it.name()) < rank
                        || fitting.stream().anyMatch(each -> each.column.equals(it)))
            .toList();
    if (!rivals.isEmpty()) {
      warnings.accept(
          Text.format(
              "the %s is taken from %s, and not from %s. wbsar measures a body %s. To choose, use"
                  + " %s.",
              measure.words,
              heading(),
              Columns.listed(rivals),
              measure == SurveyMeasure.WAIST ? "at the navel" : "between the acromia",
              measure.flag));
    } else if (rank > 0 && Table.key(heading()).contains("abdom")) {
      warnings.accept(heading() + " is taken as the waist circumference at the navel.");
    }
  }

  private long filled() {
    return Arrays.stream(numbers).filter(number -> number > 0).count();
  }

  private List<Unit> fittingUnits(SurveyMeasure measure, @Nullable Unit stated) {
    if (filled() == 0) {
      throw table.headerError("the column " + heading() + " holds no measurement.");
    }
    double median =
        median(
            IntStream.range(0, numbers.length)
                .filter(i -> ownUnits[i] == null)
                .mapToDouble(i -> numbers[i])
                .toArray());
    // Where most rows give their unit, the rest have the first that is given.
    List<Unit> own = Arrays.stream(ownUnits).flatMap(Stream::ofNullable).toList();
    Unit known = stated == null && 2L * own.size() > filled() ? own.get(0) : stated;
    boolean byBareRows = known == null && !Double.isNaN(median);
    List<Unit> fitting =
        (known == null ? SurveyMeasure.UNITS : List.of(known))
            .stream()
                .filter(
                    unit -> measure.fitsMedian(byBareRows ? unit.toBase(median) : medianM(unit)))
                .toList();
    if (fitting.isEmpty()) {
      throw table.headerError(
          Text.format(
              "the median of %s is %.4g%s, which is no human %s%s. Check --unit and %s.",
              heading(),
              median(numbers),
              known == null ? "" : " " + known.symbol(),
              measure.words,
              known == null ? " in mm, cm, m or inches" : "",
              measure.flag));
    }
    return fitting;
  }

  private static double median(double[] values) {
    return StatUtils.percentile(Arrays.stream(values).filter(x -> x > 0).toArray(), 50);
  }

  private static Table.@Nullable Column unitColumn(Table table) {
    return table.columns().stream()
        .filter(column -> Table.key(column.name()).matches("(length|measurement)?units?"))
        .findFirst()
        .orElse(null);
  }

  /** A remark in place of a number counts as missing, unless most of the column is like that. */
  static double[] numbers(List<Table.Row> rows, Table.Column column, @Nullable Unit[] ownUnits) {
    double[] numbers = new double[rows.size()];
    List<InputException> remarks = new ArrayList<>();
    for (int i = 0; i < numbers.length; i++) {
      Unit own = ownUnits[i];
      try {
        numbers[i] =
            rows.get(i).number(column, own == null ? "m" : own.symbol()).orElse(Double.NaN);
      } catch (InputException e) {
        if ((own != null && rows.get(i).unit(column).isPresent())
            || rows.get(i).text(column).orElse("").matches("[\\d.,\\s]*")) {
          throw e; // Digits that could be read in two ways are for the user to settle.
        }
        remarks.add(e);
        numbers[i] = Double.NaN;
      }
    }
    if (2 * remarks.size() > rows.size()) {
      throw remarks.get(0);
    }
    return numbers;
  }
}
