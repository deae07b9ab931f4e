package org.wbsar.surrogate;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import org.wbsar.inputs.Table;
import org.wbsar.inputs.Text;
import org.wbsar.inputs.internal.Columns;
import org.wbsar.inputs.internal.Heading;
import org.wbsar.inputs.internal.Unit;

/** A survey's column of height, mass, age or sampling weight, with its numbers. */
final class SizeColumn {
  /** What a column measures, with patterns for its heading's letters and digits, the best first. */
  enum Measure {
    HEIGHT(
        "height",
        "--height-column",
        Unit.M,
        "bmxht|stature|(standing|body|measured)height",
        "height|ht|hgt|htval",
        "height(measured|standing)|bodylength|length"),
    MASS(
        "mass",
        "--mass-column",
        Unit.KG,
        "bmxwt|(body|measured)?mass|(body|measured)weight",
        "weight|wt|wgt|wtval",
        "weightmeasured"),
    AGE("age", "--age-column", Unit.YEARS, "ridageyr|age", "ridexagm|ageat.*|agey|agemos"),
    SAMPLING_WEIGHT("sampling weight", "--weight-column", null, "wtmec.*", SurveyDoubts.WEIGHT);

    final String words;
    final String flag;
    private final @Nullable Unit base;

    @SuppressWarnings("ImmutableEnumChecker") // List.of makes it so.
    private final List<String> patterns;

    Measure(String words, String flag, @Nullable Unit base, String... patterns) {
      this.words = words;
      this.flag = flag;
      this.base = base;
      this.patterns = List.of(patterns);
    }

    /** 0 is the best, and -1 is not at all. */
    int rank(Table.Column column) {
      String key = Table.key(column.name());
      Unit unit = unitIn(column);
      String stem = unit == null ? key : String.join("", Heading.of(column.name()).words());
      return IntStream.range(0, patterns.size())
          .filter(i -> stem.matches("(" + patterns.get(i) + ")(in)?" + units()))
          .findFirst()
          .orElse(-1);
    }

    /** As in {@code Height (cm)}, {@code weightkg} or NCHS's names for months. */
    private @Nullable Unit unitIn(Table.Column column) {
      if (base == null) {
        return null;
      }
      String key = Table.key(column.name());
      if (this == AGE && key.matches("ridexagm|ridagemn|agemos")) {
        return Unit.MONTHS;
      }
      Unit named = Heading.of(column.name()).unit();
      if (named == null) {
        named = Unit.named(key.replaceFirst("^(" + String.join("|", patterns) + ")", ""));
      }
      return named != null && named.kind() == base.kind() ? named : null;
    }

    private String units() {
      return base == null ? "" : "(mm|cm|m|in|inches|kg|lbs?|g|y|yrs?|years|mo|months)?";
    }
  }

  private final Table.Column column;
  private final @Nullable Unit stated;
  private final @Nullable Unit[] ownUnits;

  /** As written, with NaN where one is missing. */
  private final double[] numbers;

  private SizeColumn(Table table, Table.Column column, Measure measure) {
    this.column = column;
    List<Table.Row> rows = table.rows();
    ownUnits = new Unit[rows.size()];
    for (int i = 0; measure.base != null && i < ownUnits.length; i++) {
      Unit own = rows.get(i).unit(column).map(Unit::named).orElse(null);
      ownUnits[i] = own != null && own.kind() == measure.base.kind() ? own : null;
    }
    Unit named = measure.unitIn(column);
    stated =
        named != null
            ? named
            : Arrays.stream(ownUnits).flatMap(Stream::ofNullable).findFirst().orElse(null);
    numbers = SurveyColumn.numbers(rows, column, ownUnits);
    if (Double.isNaN(median(numbers)) && measure != Measure.AGE) {
      throw table.headerError("the column " + heading() + " holds no " + measure.words + ".");
    }
  }

  /** The column that the user named, or else the best named of those that are not taken. */
  static Optional<SizeColumn> find(
      Columns columns, Measure measure, @Nullable String given, Consumer<String> warnings) {
    Table table = columns.table();
    List<Table.Column> named =
        given != null
            ? List.of(table.require(given))
            : columns.unused().stream()
                .filter(column -> measure.rank(column) >= 0)
                .filter(it -> measure != Measure.SAMPLING_WEIGHT || !SurveyDoubts.mayCount(it))
                .sorted(Comparator.comparingInt(measure::rank))
                .toList();
    if (named.isEmpty()) {
      return Optional.empty();
    }
    Table.Column best = table.require(named.get(0).name()); // Refuses two columns of that name.
    List<Table.Column> rivals =
        named.stream().skip(1).filter(it -> measure.rank(it) == measure.rank(best)).toList();
    if (!rivals.isEmpty()) {
      warnings.accept(
          Text.format(
              "the %s is taken from %s, and not from %s. To choose, use %s.",
              measure.words, best.name(), Columns.listed(rivals), measure.flag));
    }
    columns.take(best);
    return Optional.of(new SizeColumn(table, best, measure));
  }

  String heading() {
    return column.name();
  }

  /** That of the heading, or else of the cells. */
  Optional<Unit> statedUnit() {
    return Optional.ofNullable(stated);
  }

  /** As written, with NaN where one is missing. */
  double number(int row) {
    return numbers[row];
  }

  /** In the base unit, given that of the rows that name none. */
  double[] values(Unit bare) {
    double[] values = new double[numbers.length];
    double usual = bare.toBase(1);
    for (int i = 0; i < values.length; i++) {
      Unit own = ownUnits[i];
      values[i] = numbers[i] * (own == null ? usual : own.toBase(1));
    }
    return values;
  }

  /** Of the positive ones. NaN if there is none. */
  static double median(double[] values) {
    return StatUtils.percentile(Arrays.stream(values).filter(each -> each > 0).toArray(), 50);
  }
}
