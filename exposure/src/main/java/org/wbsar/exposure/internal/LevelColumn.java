package org.wbsar.exposure.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wbsar.exposure.FreeSpace;
import org.wbsar.inputs.Table;
import org.wbsar.inputs.internal.Columns;
import org.wbsar.inputs.internal.Columns.Numbers;
import org.wbsar.inputs.internal.Heading;
import org.wbsar.inputs.internal.Unit;
import org.wbsar.inputs.internal.Unit.Kind;

/** The column that says how strong the incident wave is. Its unit identifies it, not its name. */
public record LevelColumn(Numbers numbers) {
  private static final List<String> POWER_DENSITY = List.of("power_density");
  private static final List<Kind> KINDS =
      List.of(Kind.POWER_DENSITY, Kind.ELECTRIC_FIELD, Kind.MAGNETIC_FIELD);

  /** Words of a result in the body, or of one part of a field. */
  private static final String NOT_INCIDENT =
      ".*sar.*|s?ab|abs|absorbed|apd|induced|ind|internal|int|inside|tissue|skin|brain|local"
          + "|scattered|scat|reflected|transmitted|limit|ref|reference|error|std|sd"
          + "|re|im|real|imag|e?[xyz]|e?theta|e?phi";

  private static final String INCIDENT =
      "[sephi]|[seh]?0|[sep]?inc|incident|in|i?pd|dsp|power|density|flux|field|strength|electric"
          + "|magnetic|plane|wave|source|exposure|level|amplitude|magnitude|rms|eff|peak|pk";

  /** The best of the table's columns, which is then taken. */
  public static Optional<LevelColumn> take(Columns columns) {
    Numbers named = columns.take(POWER_DENSITY, Kind.POWER_DENSITY, null);
    if (named != null) {
      return Optional.of(new LevelColumn(named));
    }
    Optional<LevelColumn> best =
        columns.unused().stream()
            .flatMap(column -> Optional.ofNullable(of(columns, column)).stream())
            .min(Comparator.comparingInt(each -> KINDS.indexOf(each.numbers.unit().kind())));
    best.ifPresent(each -> columns.take(each.numbers.column()));
    columns.refuseUnknownUnit(POWER_DENSITY, Kind.POWER_DENSITY);
    return best;
  }

  /** Whether it is a field that the heading calls neither RMS nor peak. It is read as RMS. */
  public boolean isUnstatedField() {
    return numbers.unit().kind() != Kind.POWER_DENSITY && !heading().has("rms|eff|peak|pk");
  }

  /** What the column is taken for, such as "the RMS field strength". */
  public String meaning() {
    return numbers.unit().kind() == Kind.POWER_DENSITY
        ? "the incident power density"
        : "the " + (isPeak() ? "peak" : "RMS") + " field strength of the incident wave";
  }

  /** The time average, in W/m². */
  public double powerDensityWM2(Table.Row row) {
    double value = numbers.in(row);
    if (value < 0) {
      throw row.error(numbers.name() + " must not be negative.");
    }
    double rms = isPeak() ? value / Math.sqrt(2) : value;
    return switch (numbers.unit().kind()) {
      case ELECTRIC_FIELD -> FreeSpace.powerDensityWM2(rms);
      case MAGNETIC_FIELD -> rms * rms / FreeSpace.powerDensityWM2(1);
      default -> value;
    };
  }

  private boolean isPeak() {
    return heading().has("peak|pk") && !heading().has("rms|eff");
  }

  private Heading heading() {
    return Heading.of(numbers.name());
  }

  private static @Nullable LevelColumn of(Columns columns, Table.Column column) {
    Heading heading = Heading.of(column.name());
    Unit unit = columns.unitOf(column);
    if (unit == null || !KINDS.contains(unit.kind()) || heading.has(NOT_INCIDENT)) {
      return null;
    }
    // Under any other name, what changes from row to row is more likely a result.
    boolean incident =
        heading.words().stream().allMatch(word -> word.matches(INCIDENT))
            || heading.has("[sep]?inc|incident")
            || (!heading.has("max|min|mean")
                && columns.table().rows().size() > 1
                && columns.table().rows().stream().map(row -> row.text(column)).distinct().count()
                    == 1);
    return incident ? new LevelColumn(new Numbers(column, unit, true)) : null;
  }
}
