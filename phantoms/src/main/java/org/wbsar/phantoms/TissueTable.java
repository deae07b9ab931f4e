package org.wbsar.phantoms;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wbsar.inputs.InputException;
import org.wbsar.inputs.Table;
import org.wbsar.inputs.Text;
import org.wbsar.phantoms.internal.tissues.FixedTissue;

/** Reads the user's table of labels: the file of {@code --tissues}. */
final class TissueTable {
  // Each column's names, best first.
  private static final String[] LABEL = {
    "label",
    "label_id",
    "label_value",
    "label_number",
    "id",
    "tissue_id",
    "organ_id",
    "index",
    "value"
  };
  private static final String[] TISSUE = {
    "tissue",
    "assigned_tissue",
    "assigned_material",
    "assigned_materials",
    "material",
    "tissue_type"
  };
  private static final String[] NAME = {
    "name",
    "label_name",
    "tissue_name",
    "organ",
    "organ_name",
    "segment",
    "structure",
    "briskit_materials"
  };
  private static final String[] PERMITTIVITY = {
    "eps_r", "epsilon_r", "εr", "relative_permittivity", "permittivity", "eps", "epsilon", "ε"
  };
  private static final String[] CONDUCTIVITY = {
    "sigma_s_m", "σ_s_m", "conductivity_s_m", "elec_cond_s_m", "sigma", "σ", "conductivity"
  };
  private static final Pattern DENSITY = Pattern.compile("(?:(?:mass)?density|rho|ρ)(?:in)?(.*)");
  private static final Map<String, Double> DENSITY_UNITS =
      Map.of("", 1.0, "kgm3", 1.0, "gcm3", 1e3, "gcc", 1e3, "gml", 1e3, "kgl", 1e3);
  private static final Set<String> REMARKS =
      Set.of(
          "",
          "suggestions",
          "note",
          "notes",
          "comment",
          "comments",
          "source",
          "color",
          "colour",
          "r",
          "g",
          "b",
          "a");

  /** Below foam, and above any density that is written in g/cm³. */
  private static final double LEAST_DENSITY_KG_M3 = 25;

  private static final double MOST_DENSITY_KG_M3 = 23_000;

  private final Table table;
  private final Table.Column label;
  private final Optional<Table.Column> tissue;
  private final Optional<Table.Column> name;
  private final Optional<Table.Column> permittivity;
  private final Optional<Table.Column> conductivity;
  private final Optional<Table.Column> density;

  private TissueTable(Table table) {
    this.table = table;
    label = table.require(LABEL);
    tissue = table.find(TISSUE);
    name = table.find(NAME);
    permittivity = table.find(PERMITTIVITY);
    conductivity = table.find(CONDUCTIVITY);
    List<Table.Column> densities =
        table.columns().stream()
            .filter(c -> DENSITY.matcher(Table.key(c.name())).matches())
            .toList();
    if (densities.size() > 1) {
      throw table.headerError("more than one column holds a density. Keep density_kg_m3 only.");
    }
    density = densities.stream().findFirst();
    if (permittivity.isPresent() != conductivity.isPresent()) {
      throw table.headerError("fixed values need both of the columns eps_r and sigma_s_m.");
    }
    if (tissue.isEmpty() && name.isEmpty() && permittivity.isEmpty()) {
      throw table.headerError("it needs a column tissue, or the columns eps_r and sigma_s_m.");
    }
  }

  /** The table's rows by their label. */
  static Map<Integer, Label> read(Path file, Consumer<String> warnings) {
    String[] known =
        Stream.of(LABEL, TISSUE, NAME, PERMITTIVITY, CONDUCTIVITY)
            .flatMap(Stream::of)
            .toArray(String[]::new);
    var reader = new TissueTable(Table.read(file, known));
    Map<Integer, Label> labels = reader.labels();
    List<String> unused = reader.unusedColumns();
    if (!unused.isEmpty()) {
      warnings.accept(
          Text.format(
              "%s: not using the column %s. The columns read are label, name, tissue, eps_r,"
                  + " sigma_s_m and density_kg_m3.",
              file, String.join(", nor ", unused)));
    }
    return labels;
  }

  private Map<Integer, Label> labels() {
    if (table.rows().isEmpty()) {
      throw table.headerError("no rows follow the header.");
    }
    Map<Integer, Label> labels = new HashMap<>();
    Map<Integer, Integer> lines = new HashMap<>();
    for (Table.Row row : table.rows()) {
      Label read = label(row);
      Label earlier = labels.putIfAbsent(read.number(), read);
      lines.putIfAbsent(read.number(), row.line());
      if (earlier != null && !earlier.equals(read)) {
        throw row.error(
            Text.format(
                "label %d is also on line %d, with other values. Keep one of the two rows.",
                read.number(), lines.get(read.number())));
      }
    }
    return labels;
  }

  private List<String> unusedColumns() {
    List<Table.Column> unused = new ArrayList<>(table.columns());
    unused.remove(label);
    Stream.of(tissue, name, permittivity, conductivity, density)
        .flatMap(Optional::stream)
        .forEach(unused::remove);
    return unused.stream()
        .map(Table.Column::name)
        .filter(c -> !REMARKS.contains(Table.key(c)))
        .toList();
  }

  private Label label(Table.Row row) {
    double number = row.requireNumber(label);
    if (number != (int) number) {
      throw row.error("the label must be a whole number, but is " + row.requireText(label) + ".");
    }
    var read =
        new Label(
            (int) number,
            name.flatMap(row::text).orElse(null),
            tissue.flatMap(row::text).orElse(null),
            null,
            fixed(row),
            null);
    Double densityKgM3 = read.isAir() ? null : densityKgM3(row);
    return new Label(read.number(), read.name(), read.tissue(), densityKgM3, read.fixed(), null);
  }

  private @Nullable FixedTissue fixed(Table.Row row) {
    OptionalDouble epsR = number(row, permittivity);
    OptionalDouble sigma = number(row, conductivity);
    if (epsR.isEmpty() && sigma.isEmpty()) {
      return null;
    }
    if (epsR.isEmpty() || sigma.isEmpty()) {
      throw row.error("give both eps_r and sigma_s_m, or leave both empty and name a tissue.");
    }
    try {
      return new FixedTissue(new Dielectric(epsR.getAsDouble(), sigma.getAsDouble()), null);
    } catch (InputException e) {
      throw row.error(String.valueOf(e.getMessage()));
    }
  }

  private @Nullable Double densityKgM3(Table.Row row) {
    OptionalDouble typed = number(row, density);
    if (typed.isEmpty()) {
      return null;
    }
    Table.Column column = density.orElseThrow();
    Matcher header = DENSITY.matcher(Table.key(column.name()));
    Double factor = header.matches() ? DENSITY_UNITS.get(header.group(1)) : null;
    if (factor == null) {
      throw table.headerError("the density's unit is unknown. Call the column density_kg_m3.");
    }
    double value = Math.rint(typed.getAsDouble() * factor * 1e6) / 1e6;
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

  private static OptionalDouble number(Table.Row row, Optional<Table.Column> column) {
    return column.map(row::number).orElse(OptionalDouble.empty());
  }
}
