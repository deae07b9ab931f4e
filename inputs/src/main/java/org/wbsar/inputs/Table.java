package org.wbsar.inputs;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wbsar.inputs.internal.Heading;
import org.wbsar.inputs.internal.Unit;

/**
 * A table with a header row, as people save them: in any usual encoding, with any usual separator,
 * decimal points or commas, titles, comments and empty rows. Column names match whatever their
 * case, spacing and punctuation. Every complaint names the file and the line.
 */
public final class Table {
  private static final Set<String> MISSING =
      Set.of(
          "", "na", "n/a", "n.a.", "#n/a", "#nv", "<na>", "nan", "null", "none", "\\n", "-", "--",
          "–", "—", ".", "?");
  private static final Pattern NOT_IN_KEYS = Pattern.compile("[^\\p{L}\\p{N}]");
  private static final Pattern WITH_UNIT =
      Pattern.compile("([+-]?[\\d.,][\\d.,'’ ]*+(?:[eEdD][+-]?\\d{1,3})?+) ?([\\p{L}°%].{0,15})");
  private static final int COLUMNS_SHOWN = 12;

  private final String source;
  private final TableLayout layout;
  private final List<Column> columns = new ArrayList<>();
  private final List<Row> rows = new ArrayList<>();
  private final Map<Integer, Set<DecimalMark>> marksByColumn = new ConcurrentHashMap<>();

  /** A column: its name as the header spells it, and its position from 0. */
  public record Column(String name, int index) {}

  /** A title above the header, or a comment, with the number of its line from 1. */
  public record Remark(int line, String text) {}

  /** A cell's number as it is written, and the unit that follows it. */
  private record Numeral(String digits, @Nullable Unit unit) {}

  private Table(String source, TableLayout layout) {
    this.source = source;
    this.layout = layout;
    List<String> header = layout.header().cells();
    for (String name : header) {
      columns.add(new Column(name.replaceFirst("^#\\s*(?=.)", ""), columns.size()));
    }
    for (TableLayout.Line line : layout.body()) {
      if (repeats(line.cells(), header)) {
        continue; // Files joined end to end repeat their header.
      }
      var row = new Row(line);
      // A spreadsheet pads the header over remarks beside the table. Other extra cells are a slip.
      if (line.cells().size() > header.size()
          && line.widthWithEmptyCells() > layout.header().widthWithEmptyCells()) {
        throw row.error(
            Text.format(
                "there are %d cells, but the header on line %d names %d columns. %s",
                line.cells().size(),
                layout.header().number(),
                header.size(),
                layout.separator() == ','
                    ? "Put quotes around names and numbers that hold a comma."
                    : "Name every column, and put quotes around a cell that holds the separator."));
      }
      rows.add(row);
    }
  }

  private static boolean repeats(List<String> cells, List<String> header) {
    return cells.size() == header.size()
        && IntStream.range(0, cells.size())
            .allMatch(i -> cells.get(i).equalsIgnoreCase(header.get(i)));
  }

  /**
   * Reads a file.
   *
   * @param knownColumns names that the header may hold, which tell it from a title above it
   */
  public static Table read(Path file, String... knownColumns) {
    return parse(file.toString(), TextFile.read(file), knownColumns);
  }

  /** As {@link #read}, for text from elsewhere, which messages call {@code source}. */
  public static Table parse(String source, String text, String... knownColumns) {
    Set<String> keys = Arrays.stream(knownColumns).map(Table::key).collect(Collectors.toSet());
    return new Table(source, TableLayout.find(source, text, keys));
  }

  /** A name's letters and digits in lower case: {@code Density (kg/m³)} is {@code densitykgm3}. */
  public static String key(String name) {
    String decomposed = Normalizer.normalize(name, Normalizer.Form.NFKD);
    return NOT_IN_KEYS.matcher(decomposed).replaceAll("").toLowerCase(Locale.ROOT);
  }

  public List<Column> columns() {
    return List.copyOf(columns);
  }

  /** The rows below the header, without comments and empty ones. */
  public List<Row> rows() {
    return List.copyOf(rows);
  }

  /** The titles and comments, which may say what the columns do not. */
  public List<Remark> remarks() {
    return layout.remarks();
  }

  /** The column with the first of these names that the header has. */
  public Optional<Column> find(String... names) {
    for (String name : names) {
      String key = key(name);
      List<Column> found = columns.stream().filter(c -> key(c.name()).equals(key)).toList();
      if (found.size() > 1) {
        throw headerError("more than one column is called " + name + ". Rename or remove one.");
      }
      if (found.size() == 1) {
        return Optional.of(found.get(0));
      }
    }
    return Optional.empty();
  }

  /** As {@link #find}, refusing a table that has none of them. */
  public Column require(String... names) {
    return find(names)
        .orElseThrow(() -> headerError("there is no column " + names[0] + ".", List.of(names)));
  }

  /** A complaint about the header, which also lists its columns. */
  public InputException headerError(String problem) {
    return headerError(problem, List.of());
  }

  /** As {@link #headerError(String)}. Of a wide table it lists the columns nearest these names. */
  public InputException headerError(String problem, List<String> sought) {
    List<String> names = columns.stream().map(column -> brief(column.name())).toList();
    boolean wide = names.size() > COLUMNS_SHOWN;
    List<String> nearest = wide ? NearestNames.among(names, sought) : List.of();
    String listed =
        nearest.isEmpty()
            ? "The header has: "
                + names.stream().limit(COLUMNS_SHOWN).collect(Collectors.joining(", "))
                + (wide ? ", …" : "")
            : "The nearest of its " + names.size() + " columns are: " + String.join(", ", nearest);
    return new InputException(
        Text.format("%s, line %d: %s %s.", source, layout.header().number(), problem, listed));
  }

  private static String brief(String cell) {
    String line = cell.replaceAll("\\p{Cntrl}", " ");
    return line.length() > 60 ? line.substring(0, 60) + "…" : line;
  }

  private Set<DecimalMark> marksOf(Column column) {
    return marksByColumn.computeIfAbsent(
        column.index(),
        unused ->
            DecimalMark.provenBy(rows.stream().map(row -> row.numeral(column).digits()).toList()));
  }

  /** The decimal marks that the column's other numbers show, or else the table's. */
  private Set<DecimalMark> marksAround(Column column) {
    if (!marksOf(column).isEmpty()) {
      return marksOf(column);
    }
    Set<DecimalMark> marks = EnumSet.noneOf(DecimalMark.class);
    columns.forEach(other -> marks.addAll(marksOf(other)));
    return marks;
  }

  /** One row of data. */
  public final class Row {
    private final TableLayout.Line line;

    private Row(TableLayout.Line line) {
      this.line = line;
    }

    /** The number of the row's line in the file, from 1. */
    public int line() {
      return line.number();
    }

    /** The cell's text, unless it is empty or says {@code NA} or the like. */
    public Optional<String> text(Column column) {
      String cell = cell(column);
      return MISSING.contains(cell.toLowerCase(Locale.ROOT))
          ? Optional.empty()
          : Optional.of(Csv.withoutTextMark(cell));
    }

    /**
     * The cell's finite number, unless it is missing. One that carries a unit, as {@code 37.3 cm},
     * is converted to the unit that the column's name ends in. Anything else is refused.
     */
    public OptionalDouble number(Column column) {
      Numeral numeral = numeral(column);
      return number(
          column, numeral, numeral.unit() == null ? null : Heading.of(column.name()).unit());
    }

    /** As {@link #number(Column)}, for a column whose bare numbers are in this unit. */
    public OptionalDouble number(Column column, String unit) {
      return number(column, numeral(column), Unit.named(unit));
    }

    private OptionalDouble number(Column column, Numeral numeral, @Nullable Unit wanted) {
      if (text(column).isEmpty()) {
        return OptionalDouble.empty();
      }
      double value = markFor(numeral.digits(), column).value(numeral.digits());
      Unit own = numeral.unit();
      if (own != null) {
        if (wanted == null) {
          throw cellError(column, "which is not a number, and the column's name gives no unit.");
        }
        if (wanted.kind() != own.kind()) {
          throw cellError(column, "which is not a number of " + wanted.symbol() + ".");
        }
        value = own.to(wanted, value);
      }
      if (!Double.isFinite(value)) {
        throw cellError(column, "which is too large.");
      }
      return OptionalDouble.of(value);
    }

    /** The unit that the cell's number carries, such as {@code cm}. */
    public Optional<String> unit(Column column) {
      return Optional.ofNullable(numeral(column).unit()).map(Unit::symbol);
    }

    /** As {@link #text}, refusing a missing value. */
    public String requireText(Column column) {
      return text(column).orElseThrow(() -> error(column.name() + " has no value."));
    }

    /** As {@link #number}, refusing a missing value. */
    public double requireNumber(Column column) {
      return number(column).orElseThrow(() -> error(column.name() + " has no value."));
    }

    /** A complaint that starts with the file and this line. */
    public InputException error(String problem) {
      return new InputException(source + ", line " + line() + ": " + problem);
    }

    private InputException cellError(Column column, String problem) {
      return error(column.name() + " is '" + brief(cell(column)) + "', " + problem);
    }

    private String cell(Column column) {
      return column.index() < line.cells().size() ? line.cells().get(column.index()) : "";
    }

    private Numeral numeral(Column column) {
      String cell =
          Normalizer.normalize(cell(column).replace('º', '°'), Normalizer.Form.NFKC)
              .replace('−', '-');
      cell = cell.startsWith("'") ? cell.substring(1) : cell;
      Matcher parts = WITH_UNIT.matcher(cell.endsWith("\"") ? cell.replace("\"", "in") : cell);
      Unit unit = parts.matches() ? Unit.named(parts.group(2)) : null;
      return new Numeral(unit == null ? cell : parts.group(1).strip(), unit);
    }

    private DecimalMark markFor(String numeral, Column column) {
      boolean point = DecimalMark.POINT.reads(numeral);
      boolean comma = DecimalMark.COMMA.reads(numeral);
      if (!point && !comma) {
        throw cellError(column, "which is not a number.");
      }
      if (point != comma || !DecimalMark.hasMark(numeral)) {
        return point ? DecimalMark.POINT : DecimalMark.COMMA;
      }
      Set<DecimalMark> marks = marksAround(column);
      if (marks.size() == 1) {
        return marks.iterator().next();
      }
      if (marks.isEmpty() && numeral.contains(".")) {
        return DecimalMark.POINT;
      }
      throw cellError(
          column,
          Text.format(
              "which could be %s or %s. Write it in one of these two ways.",
              numeral.replace(',', '.') + "0", numeral.replaceAll("[.,]", "")));
    }
  }
}
