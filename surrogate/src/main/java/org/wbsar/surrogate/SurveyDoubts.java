package org.wbsar.surrogate;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.wbsar.exposure.internal.Wording;
import org.wbsar.inputs.Table;
import org.wbsar.inputs.Text;

/** Signs that a survey's rows are not one person each, all counting the same. */
final class SurveyDoubts {
  static final String WEIGHT =
      "(sampl(e|ing)|survey|person|exam|case|stat(istical)?|design|final|pop(ulation)?|p|s|f)"
          + "(weights?|wt|wgt)|wt(mec|int).*|counts?|freq(uency)?|n|(n|number|no)(of)?(people|subjects)";
  private static final String PERSON =
      "(subject|participant|person|patient)(id|no|number)?|id|seqn";
  private static final String STATISTIC =
      "(?i)mean|average|avg|median|total|sum|sd|st(d|dev)|standard deviation|(min|max)(imum)?|n|count"
          + "|p\\d{1,2}|\\d{1,2}(st|nd|rd|th)? ?(%|percentile|pct)";

  /** Labels and names stand in the first columns. */
  private static final int LABEL_COLUMNS = 3;

  private SurveyDoubts() {}

  /** How many of the last rows are statistics of the rest. Max may be a name, but Mean is not. */
  static int summaryRows(Table table) {
    List<Table.Row> rows = table.rows();
    int start = rows.size();
    while (start > 0 && labelled(table, rows.get(start - 1), STATISTIC)) {
      start--;
    }
    boolean sure =
        rows.subList(start, rows.size()).stream()
            .anyMatch(row -> labelled(table, row, "(?i)mean|average|avg|median|total"));
    return sure && start > 0 ? rows.size() - start : 0;
  }

  static void ofRows(Table table, Consumer<String> warnings) {
    List<Table.Row> rows = table.rows();
    if (rows.stream().allMatch(row -> labelled(table, row, STATISTIC))
        || table.columns().stream()
            .anyMatch(it -> Table.key(it.name()).matches("(per)?centile|quantile"))) {
      warnings.accept("its rows seem to be statistics of a survey, but each is taken as a person.");
    }
    for (Table.Column column : table.columns()) {
      String key = Table.key(column.name());
      if (key.matches(PERSON)) {
        List<String> people = cells(rows, column);
        long distinct = people.stream().distinct().count();
        if (distinct < people.size()) {
          warnings.accept(
              Text.format(
                  "%s names %d people on %d rows, but each row counts as a person.",
                  column.name(), distinct, people.size()));
        }
      }
    }
  }

  /** Warns of those among these columns that seem to be sampling weights. */
  static void ofWeights(
      Table table, List<Table.Column> unused, String remedy, Consumer<String> warnings) {
    for (Table.Column column : unused) {
      String key = Table.key(column.name());
      if (key.matches(WEIGHT + "|weights?|wt|wgt") && weighs(key, cells(table.rows(), column))) {
        warnings.accept(
            column.name()
                + " seems to weight the rows, but is not used: each counts as one person."
                + remedy);
      }
    }
  }

  /** Whether a heading that may be a sampling weight's may as well be something else. */
  static boolean mayCount(Table.Column column) {
    return Table.key(column.name()).matches("n|counts?|freq(uency)?|[psf](weights?|wt|wgt)");
  }

  static void ofPregnancy(
      Table table, List<Table.Row> rows, String effect, Consumer<String> warnings) {
    for (Table.Column column : table.columns()) {
      if (Table.key(column.name()).matches("(is)?pregnan(t|cy)|ridexprg")) {
        long count =
            cells(rows, column).stream()
                .filter(it -> it.matches("(?i)1([.,]0)?|y(es)?|true"))
                .count();
        if (count > 0) {
          warnings.accept(
              Text.format("%s marks %d rows, which are kept. %s", column.name(), count, effect));
        }
      }
    }
  }

  /** A code such as 999 can be a possible waist. It shows by being far commoner than the rest. */
  static void ofCodes(
      String heading, IntToDoubleFunction number, List<Integer> rows, Consumer<String> warnings) {
    Map<Double, Integer> counts = new HashMap<>();
    rows.forEach(row -> counts.merge(number.applyAsDouble(row), 1, Integer::sum));
    for (double code : new double[] {77.7, 88.8, 99, 99.9, 777, 888, 999, 999.9}) {
      int count = counts.getOrDefault(code, 0);
      int beside =
          counts.entrySet().stream()
              .filter(it -> it.getKey() != code && Math.abs(it.getKey() / code - 1) < 0.1)
              .mapToInt(Map.Entry::getValue)
              .max()
              .orElse(1);
      if (count >= 3 * beside + 2) {
        warnings.accept(
            Text.format(
                "%s is %s on %d rows, which are kept. If that is a code for 'missing', empty those"
                    + " cells.",
                heading, Wording.plain(code), count));
      }
    }
  }

  /** A plain "weight" is a body's unless it is about 1, and a plain "n" may number the rows. */
  private static boolean weighs(String key, List<String> cells) {
    if (cells.stream().distinct().count() < 2
        || !cells.stream().allMatch(it -> it.matches("[\\d.,eE+-]+"))) {
      return false;
    }
    if (!key.matches(WEIGHT)) {
      return 2 * cells.stream().filter(it -> it.matches("[0-2]([.,]\\d*)?")).count() > cells.size();
    }
    return !key.equals("n") || cells.stream().distinct().count() < cells.size();
  }

  private static List<String> cells(List<Table.Row> rows, Table.Column column) {
    return rows.stream().map(row -> row.text(column)).flatMap(Optional::stream).toList();
  }

  private static boolean labelled(Table table, Table.Row row, String pattern) {
    List<Table.Column> columns = table.columns();
    return IntStream.range(0, Math.min(LABEL_COLUMNS, columns.size()))
        .anyMatch(
            i -> row.text(columns.get(i)).orElse("").replaceAll("[.:]$", "").matches(pattern));
  }
}
