package org.wbsar.inputs;

import de.siegmar.fastcsv.reader.CommentStrategy;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds a table in text: its separator, its header and the lines below that. */
record TableLayout(char separator, Line header, List<Line> body, List<Table.Remark> remarks) {
  /** A comma comes after the others, since it also occurs in numbers and names. */
  private static final String SEPARATORS = "\t;|, ";

  private static final int LINES_SEARCHED = 200;
  private static final String END = "\0";

  /** Starts with #, but is no spreadsheet's error value; or is the fence of a pasted table. */
  private static final Pattern COMMENT =
      Pattern.compile("#(?!N/A$|NV$|[A-Z/0]+[!?]$).*|```\\w*", Pattern.DOTALL);

  /** A record of the file, with its cells trimmed and without empty ones at its end. */
  record Line(int number, List<String> cells, int widthWithEmptyCells) {
    boolean isComment() {
      return COMMENT.matcher(cells.get(0)).matches();
    }
  }

  /**
   * The header is the first line with the most of the known columns. It may be marked as a comment,
   * as NumPy writes it. Where no line has any, it is the first that is as wide as the table.
   */
  static TableLayout find(String source, String text, Set<String> knownKeys) {
    String start = text.lines().limit(LINES_SEARCHED).collect(Collectors.joining("\n"));
    Candidate best = null;
    for (int i = 0; i < SEPARATORS.length(); i++) {
      char separator = SEPARATORS.charAt(i);
      List<Line> lines = split(source, start, separator, false);
      int width = usualWidth(lines);
      if (separator == ' '
          && lines.size() == 2
          && lines.stream().noneMatch(Line::isComment)
          && lines.get(1).cells().size() == 1) {
        continue; // Two lines have no usual width, and this one has no spaces to split at.
      }
      for (Line line : lines) {
        var candidate = new Candidate(separator, line, score(line, separator, width, knownKeys));
        if (candidate.beats(best)) {
          best = candidate;
        }
      }
    }
    if (best == null) {
      throw new InputException(source + " is empty. It should be a table with a header row.");
    }
    int headerNumber = best.line().number();
    List<Line> all = split(source, text, best.separator(), true);
    List<Line> lines = all.stream().filter(line -> !line.isComment()).toList();
    requireNoTableAbove(source, lines, headerNumber, knownKeys);
    List<Line> body = lines.stream().filter(line -> line.number() > headerNumber).toList();
    List<String> asWritten = text.lines().toList();
    List<Table.Remark> remarks =
        all.stream()
            .filter(line -> line.number() < headerNumber || line.isComment())
            .filter(line -> line.number() != headerNumber)
            .map(line -> new Table.Remark(line.number(), asWritten.get(line.number() - 1).strip()))
            .toList();
    return new TableLayout(best.separator(), best.line(), body, remarks);
  }

  /** The rows of an earlier table with fewer columns must not be passed over as titles. */
  private static void requireNoTableAbove(
      String source, List<Line> lines, int headerNumber, Set<String> knownKeys) {
    for (int i = 1; i < lines.size() && lines.get(i).number() < headerNumber; i++) {
      boolean data = lines.get(i).cells().stream().anyMatch(DecimalMark.POINT::reads);
      if (data && knownColumns(lines.get(i - 1), knownKeys) > 1) {
        throw new InputException(
            Text.format(
                "%s, line %d: a second table begins, below the one on line %d. Give all rows one"
                    + " header.",
                source, headerNumber, lines.get(i - 1).number()));
      }
    }
  }

  private static long knownColumns(Line line, Set<String> knownKeys) {
    return line.cells().stream().map(Table::key).distinct().filter(knownKeys::contains).count();
  }

  private record Candidate(char separator, Line line, long score) {
    boolean beats(@Nullable Candidate other) {
      return score > (other == null ? 0 : other.score());
    }
  }

  private static long score(Line line, char separator, int usualWidth, Set<String> knownKeys) {
    int width = line.cells().size();
    // Any sentence splits at its spaces, so those must give the table's own width.
    if (separator == ' ' && (width != usualWidth || width == 1)) {
      return 0;
    }
    long known = knownColumns(line, knownKeys);
    boolean fits = usualWidth > 1 && width >= usualWidth;
    if (line.isComment()) {
      return known > 0 && fits ? 4 * known : 0;
    }
    // A title may be the name of a column, but is narrower than the table.
    return 4 * known + (fits && separator != ' ' ? 3 : 1);
  }

  /** The median width, which titles and notes do not move. */
  private static int usualWidth(List<Line> lines) {
    int[] widths =
        lines.stream()
            .filter(line -> !line.isComment())
            .mapToInt(line -> line.cells().size())
            .sorted()
            .toArray();
    return widths.length == 0 ? 0 : widths[widths.length / 2];
  }

  private static List<Line> split(String source, String text, char separator, boolean whole) {
    // A quote that is never closed swallows the rest of the file, and this last line with it.
    String tidy = tidy(text, separator) + "\n" + END;
    List<Line> lines = new ArrayList<>();
    try (CsvReader<CsvRecord> reader =
        CsvReader.builder()
            .fieldSeparator(separator)
            .commentStrategy(CommentStrategy.NONE)
            .ignoreDifferentFieldCount(true)
            .ofCsvRecord(tidy)) {
      for (CsvRecord record : reader) {
        int number = (int) record.getStartingLineNumber();
        String last = record.getField(record.getFieldCount() - 1);
        if (!last.endsWith(END)) {
          List<String> cells = cells(record);
          if (!cells.isEmpty()) {
            lines.add(new Line(number, cells, record.getFieldCount()));
          }
        } else if (whole && !last.equals(END)) {
          throw new InputException(
              source + ", line " + number + ": a quotation mark is opened and never closed.");
        }
      }
    } catch (CsvParseException e) {
      if (whole) {
        throw new InputException(source + " is not a table: " + e.getMessage(), e);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return lines;
  }

  /** Removes what would mislead a CSV parser, and keeps the numbers of the lines. */
  private static String tidy(String text, char separator) {
    String withoutLoneQuotesInComments = text.replaceAll("(?m)^#[^\"\n]*+\"[^\"\n]*+$", "#");
    if (separator == ' ') {
      return withoutLoneQuotesInComments
          .replaceAll("(?m)^[ \t]*+(?:(#)[ \t]*+)?", "$1")
          .replaceAll("[ \t]++", " ");
    }
    String spaceBeforeOpeningQuote = Text.format("(?<=[%1$c]) ++(?=\"[^\"\n%1$c])", separator);
    return withoutLoneQuotesInComments.replaceAll(spaceBeforeOpeningQuote, "");
  }

  private static List<String> cells(CsvRecord record) {
    List<String> cells = new ArrayList<>(record.getFieldCount());
    for (String field : record.getFields()) {
      String cell =
          field
              .replace('\u00A0', ' ')
              .replace('\u202F', ' ')
              .replace('\u2009', ' ')
              .replace("\u200B", "")
              .strip();
      // A spreadsheet's way of keeping a cell as text.
      boolean formula = cell.length() > 2 && cell.startsWith("=\"") && cell.endsWith("\"");
      cells.add(formula ? cell.substring(2, cell.length() - 1) : cell);
    }
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    return cells;
  }
}
