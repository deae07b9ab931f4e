package org.wbsar.phantoms;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SortedSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wbsar.inputs.InputException;
import org.wbsar.inputs.Table;
import org.wbsar.inputs.Text;
import org.wbsar.inputs.TextFile;
import org.wbsar.phantoms.internal.formats.LabelLists;
import org.wbsar.phantoms.internal.tissues.FixedTissue;
import org.wbsar.phantoms.internal.tissues.StatedFrequency;
import org.wbsar.phantoms.internal.tissues.TissueNames;

/** Reads the file of {@code --tissues}: the user's own table, or another program's list. */
final class TissueTable {
  private static final int MOST_BYTES = 16 << 20;

  /** Below foam, and above any density that is written in g/cm³. */
  private static final double LEAST_DENSITY_KG_M3 = 25;

  private static final double MOST_DENSITY_KG_M3 = 23_000;

  private final Path file;
  private final Table table;
  private final TissueColumns columns;
  private final Set<String> notInLibrary = new LinkedHashSet<>();
  private final Set<String> notFrequencies = new LinkedHashSet<>();

  private TissueTable(Path file, String text) {
    this.file = file;
    table = Table.parse(file.toString(), text, TissueColumns.known());
    columns = new TissueColumns(table);
  }

  /** The rows by their label. */
  static Map<Integer, Label> read(Path file, Consumer<String> warnings) {
    if (file.toFile().length() > MOST_BYTES) {
      throw new InputException(
          file + " is beyond the limit of 16 MiB for a list of labels. Check that it is one.");
    }
    String text = TextFile.read(file);
    TissueTable reader;
    try {
      reader = new TissueTable(file, text);
    } catch (InputException notATable) {
      List<String> lines = text.replace('\u00a0', ' ').lines().toList();
      Map<Integer, Label> labels = new HashMap<>();
      LabelLists.read(file.toString(), lines, warnings)
          .orElseThrow(() -> notATable)
          .forEach((number, note) -> labels.put(number, Label.of(number, note)));
      return labels;
    }
    Map<Integer, Label> labels = reader.labels(reader.tableFrequencyHz(warnings));
    reader.reportUnused(warnings);
    return labels;
  }

  private Map<Integer, Label> labels(Optional<Double> tableFrequencyHz) {
    if (table.rows().isEmpty()) {
      throw table.headerError("no rows follow the header.");
    }
    Map<Integer, Label> labels = new HashMap<>();
    Map<Integer, Integer> lines = new HashMap<>();
    for (Table.Row row : table.rows()) {
      Label read = label(row, tableFrequencyHz);
      Label earlier = labels.putIfAbsent(read.number(), read);
      lines.putIfAbsent(read.number(), row.line());
      if (earlier != null && !earlier.equals(read)) {
        throw row.error(
            Text.format(
                "label %d is also on line %d, with other values. Keep %s.",
                read.number(),
                lines.get(read.number()),
                columns.frequency.isPresent()
                    ? "the rows of one frequency"
                    : "one of the two rows"));
      }
    }
    return labels;
  }

  private void reportUnused(Consumer<String> warnings) {
    List<String> unused = columns.unused();
    if (!unused.isEmpty()) {
      warnings.accept(
          Text.format(
              "%s: not using the column %s. The columns read are label, name, tissue, eps_r,"
                  + " sigma_s_m, frequency and density_kg_m3.",
              file, String.join(", nor ", unused)));
    }
    if (!notInLibrary.isEmpty()) {
      warnings.accept(
          Text.format(
              "%s: the library has no %s, so those rows use the column %s.",
              file, some(notInLibrary), columns.tissue.orElseThrow().name()));
    }
    if (!notFrequencies.isEmpty()) {
      warnings.accept(
          Text.format(
              "%s: %s is not one frequency, such as 900 MHz. Check that the fixed values are for"
                  + " the frequency that you solve at.",
              file, some(notFrequencies)));
    }
  }

  private static String some(Set<String> cells) {
    return cells.stream().limit(5).collect(Collectors.joining("' or '", "'", "'"));
  }

  private Label label(Table.Row row, Optional<Double> tableFrequencyHz) {
    double number = row.requireNumber(columns.label);
    if (number != (int) number) {
      throw row.error(
          "the label must be a whole number, but is " + row.requireText(columns.label) + ".");
    }
    // Beside a column of assigned tissues, the column "tissue" is what the label is called.
    Optional<String> name =
        columns
            .name
            .flatMap(row::text)
            .or(() -> columns.assigned.flatMap(any -> columns.tissue).flatMap(row::text));
    FixedTissue fixed =
        values(row)
            .map(
                it -> new FixedTissue(it, frequencyHz(row).or(() -> tableFrequencyHz).orElse(null)))
            .orElse(null);
    var read = new Label((int) number, name.orElse(null), tissue(row), null, fixed, null);
    Double densityKgM3 = read.isAir() ? densityOfAir(row) : densityKgM3(row);
    return new Label(read.number(), read.name(), read.tissue(), densityKgM3, fixed, null);
  }

  private @Nullable String tissue(Table.Row row) {
    Optional<String> own = columns.tissue.flatMap(row::text);
    Optional<String> chosen = columns.assigned.flatMap(row::text);
    if (chosen.isPresent()
        && chosen.flatMap(TissueNames::match).isEmpty()
        && own.flatMap(TissueNames::match).isPresent()) {
      notInLibrary.add(chosen.get());
      return own.get();
    }
    return chosen.or(() -> own).orElse(null);
  }

  private Optional<Dielectric> values(Table.Row row) {
    OptionalDouble epsR = columns.permittivity.map(row::number).orElse(OptionalDouble.empty());
    OptionalDouble sigma =
        columns
            .conductivity
            .map(column -> row.number(column, "S/m"))
            .orElse(OptionalDouble.empty());
    if (epsR.isEmpty() && sigma.isEmpty()) {
      return Optional.empty();
    }
    if (epsR.isEmpty() || sigma.isEmpty()) {
      throw row.error("give both eps_r and sigma_s_m, or leave both empty and name a tissue.");
    }
    try {
      return Optional.of(new Dielectric(epsR.getAsDouble(), sigma.getAsDouble()));
    } catch (InputException e) {
      throw row.error(String.valueOf(e.getMessage()));
    }
  }

  /** The frequency in the headings of the fixed values, or else in the titles and comments. */
  private Optional<Double> tableFrequencyHz(Consumer<String> warnings) {
    if (table.rows().stream()
        .allMatch(row -> values(row).isEmpty() || frequencyHz(row).isPresent())) {
      return Optional.empty();
    }
    List<String> remarks = new ArrayList<>();
    Stream.concat(columns.permittivity.stream(), columns.conductivity.stream())
        .map(Table.Column::name)
        .filter(heading -> !StatedFrequency.in(heading).isEmpty())
        .forEach(remarks::add);
    if (remarks.isEmpty()) {
      table.remarks().forEach(remark -> remarks.add(remark.text()));
    }
    return StatedFrequency.ofTable(file.toString(), remarks, warnings);
  }

  /** The frequency in the row's own column, or else in its name or its notes. */
  private Optional<Double> frequencyHz(Table.Row row) {
    Optional<String> cell = columns.frequency.flatMap(row::text);
    if (cell.isPresent()) {
      Optional<Double> stated = only("frequency " + columns.frequencyUnit() + "=" + cell.get());
      if (stated.isEmpty()) {
        notFrequencies.add(cell.get());
      }
      return stated;
    }
    return Stream.of(columns.name.stream(), columns.tissue.stream(), columns.notes().stream())
        .flatMap(some -> some)
        .flatMap(column -> row.text(column).flatMap(TissueTable::only).stream())
        .findFirst();
  }

  private static Optional<Double> only(String text) {
    SortedSet<Double> found = StatedFrequency.in(text);
    return found.size() == 1 ? Optional.of(found.first()) : Optional.empty();
  }

  /** A true density of air is below the range of tissues, and is no mistake. */
  private @Nullable Double densityOfAir(Table.Row row) {
    try {
      return densityKgM3(row);
    } catch (InputException outOfRange) {
      return null;
    }
  }

  private @Nullable Double densityKgM3(Table.Row row) {
    if (columns.density.flatMap(row::text).isEmpty()) {
      return null;
    }
    Table.Column column = columns.density.get();
    double factor = row.unit(column).isPresent() ? 1 : columns.densityUnitKgM3();
    double value = Math.rint(row.number(column, "kg/m3").orElseThrow() * factor * 1e6) / 1e6;
    if (value > 0 && value < LEAST_DENSITY_KG_M3 && factor == 1) {
      throw row.error(
          Text.format(
              "the density %s looks like g/cm³, but must be in kg/m³. Multiply the column by 1000,"
                  + " or call it density_g_cm3.",
              row.requireText(column)));
    }
    if (!isPlausibleDensity(value)) {
      throw row.error(
          Text.format(
              "%s is %s, but a density must lie between %.0f and %.0f kg/m³. For a label without"
                  + " mass, give the tissue air.",
              column.name(), row.requireText(column), LEAST_DENSITY_KG_M3, MOST_DENSITY_KG_M3));
    }
    return value;
  }

  static boolean isPlausibleDensity(double kgM3) {
    return kgM3 >= LEAST_DENSITY_KG_M3 && kgM3 <= MOST_DENSITY_KG_M3;
  }
}
