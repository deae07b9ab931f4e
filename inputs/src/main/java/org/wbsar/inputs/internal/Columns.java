package org.wbsar.inputs.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.wbsar.inputs.Table;
import org.wbsar.inputs.Text;

/** A table's columns as a reader takes them, so that it can name the ones that it left. */
public final class Columns {
  private static final int NAMES_SHOWN = 20;

  /**
   * A column of one quantity.
   *
   * @param unit that of its bare numbers
   * @param stated whether the table gives that unit, in the heading or in every cell
   */
  public record Numbers(Table.Column column, Unit unit, boolean stated) {
    public String name() {
      return column.name();
    }

    /** In the base unit. Null where the cell is empty. */
    public @Nullable Double orNull(Table.Row row) {
      OptionalDouble value = row.number(column, unit.symbol());
      return value.isPresent() ? unit.toBase(value.getAsDouble()) : null;
    }

    /** In the base unit. Refuses an empty cell. */
    public double in(Table.Row row) {
      Double value = orNull(row);
      if (value == null) {
        throw row.error(name() + " has no value.");
      }
      return value;
    }
  }

  private final Table table;
  private final Set<Table.Column> taken = new HashSet<>();

  public Columns(Table table) {
    this.table = table;
  }

  /** Each name with each unit of the kind and with none: what tells a header from a title. */
  public static List<String> spellings(List<String> stems, Unit.Kind kind) {
    List<String> names = new ArrayList<>(stems);
    for (String stem : stems) {
      kind.units().forEach(unit -> names.add(stem + "_" + unit.symbol()));
    }
    return names;
  }

  public Table table() {
    return table;
  }

  public void take(Table.Column column) {
    taken.add(column);
  }

  /** The column with the first of these names that the table has. */
  public Table.@Nullable Column take(String... names) {
    Optional<Table.Column> found = table.find(names);
    found.ifPresent(taken::add);
    return found.orElse(null);
  }

  /**
   * The column with the first of these stems, followed by a unit of the kind.
   *
   * @param bare the unit of a column that gives none, or null to pass such a column over
   */
  public @Nullable Numbers take(List<String> stems, Unit.Kind kind, @Nullable Unit bare) {
    for (String stem : stems) {
      Numbers best = null;
      for (Table.Column column : table.columns()) {
        Numbers found = taken.contains(column) ? null : match(column, Unit.key(stem), kind, bare);
        if (found != null && (best == null || rank(found) < rank(best))) {
          best = found;
        }
      }
      if (best != null) {
        taken.add(table.require(best.name()));
        return best;
      }
    }
    return null;
  }

  /** Refuses a column that is named for a quantity but has no known unit: it would be lost. */
  public void refuseUnknownUnit(List<String> stems, Unit.Kind kind) {
    for (Table.Column column : table.columns()) {
      String key = Unit.key(column.name());
      if (!taken.contains(column) && stems.stream().map(Unit::key).anyMatch(key::startsWith)) {
        throw table.headerError(
            Text.format(
                "the unit of %s is not known. Call the column %s, as its numbers are.",
                column.name(),
                kind.units().stream()
                    .limit(3)
                    .map(unit -> stems.get(0) + "_" + unit.ending())
                    .collect(Collectors.joining(" or "))));
      }
    }
  }

  /** The unit that a column's heading ends in, or else that all its cells carry. */
  public @Nullable Unit unitOf(Table.Column column) {
    Unit named = Heading.of(column.name()).unit();
    return named == null ? unitOfCells(column) : named;
  }

  /** The columns that hold something and were not taken. An unnamed first one numbers the rows. */
  public List<Table.Column> unused() {
    List<Table.Row> rows = table.rows();
    return table.columns().stream()
        .filter(column -> !taken.contains(column))
        .filter(column -> column.index() > 0 || !column.name().isEmpty())
        .filter(column -> rows.stream().anyMatch(row -> row.text(column).isPresent()))
        .toList();
  }

  /** Such as "the columns a, b". */
  public static String listed(List<Table.Column> columns) {
    return columns.stream()
        .limit(NAMES_SHOWN)
        .map(each -> each.name().isEmpty() ? "number " + (each.index() + 1) : each.name())
        .collect(
            Collectors.joining(
                ", ",
                columns.size() == 1 ? "the column " : "the columns ",
                columns.size() > NAMES_SHOWN ? ", …" : ""));
  }

  /** The first title or comment that gives values of the kind, unless some gives this value. */
  public Optional<Table.Remark> contradicting(Unit.Kind kind, double value) {
    List<Table.Remark> naming =
        table.remarks().stream().filter(it -> !Unit.valuesIn(it.text(), kind).isEmpty()).toList();
    boolean agreed =
        naming.stream()
            .flatMap(it -> Unit.valuesIn(it.text(), kind).stream())
            .anyMatch(named -> Math.abs(named / value - 1) < 0.01);
    return agreed ? Optional.empty() : naming.stream().findFirst();
  }

  private static int rank(Numbers numbers) {
    return numbers.stated()
        ? numbers.unit().kind().units().indexOf(numbers.unit())
        : Integer.MAX_VALUE;
  }

  private @Nullable Numbers match(
      Table.Column column, String stem, Unit.Kind kind, @Nullable Unit bare) {
    Heading heading = Heading.of(column.name());
    String key = Unit.key(column.name());
    Unit unit = null;
    if (key.equals(stem)) {
      unit = unitOfCells(column);
      if (unit == null && bare != null) {
        return new Numbers(column, bare, false);
      }
    } else if (String.join("", heading.words()).matches(stem + "(in)?")) {
      unit = heading.unit();
    } else if (key.startsWith(stem)) {
      unit = Unit.named(key.substring(stem.length()));
    }
    return unit != null && unit.kind() == kind ? new Numbers(column, unit, true) : null;
  }

  private @Nullable Unit unitOfCells(Table.Column column) {
    Unit first = null;
    for (Table.Row row : table.rows()) {
      Optional<String> own = row.unit(column);
      if (own.isEmpty() && row.text(column).isPresent()) {
        return null;
      }
      first = first == null && own.isPresent() ? Unit.named(own.get()) : first;
    }
    return first;
  }
}
