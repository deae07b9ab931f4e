package org.wbsar.phantoms;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wbsar.inputs.Table;
import org.wbsar.phantoms.internal.tissues.TissueNames;

/** Which column of a tissue table holds what. */
final class TissueColumns {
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

  private static final String[] TISSUE = {"tissue", "material", "tissue_type"};

  /** A column with one of these names holds the user's choice, whatever other columns say. */
  private static final String[] ASSIGNED = {
    "assigned_tissue",
    "assigned_material",
    "assigned_materials",
    "assigned",
    "mapped_tissue",
    "dielectric_tissue",
    "library_tissue",
    "gabriel_tissue",
    "itis_tissue"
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
  private static final Pattern FREQUENCY =
      Pattern.compile("(?:frequency|frequenz|frequence|freq|f(?=.*hz))(?:in)?([kmg]?hz)?");
  private static final Pattern AT_FREQUENCY = Pattern.compile("(?:at)?\\d[\\dp]*[kmg]?hz");
  private static final Pattern DENSITY = Pattern.compile("(?:(?:mass)?density|rho|ρ)(?:in)?(.*)");
  private static final Map<String, Double> DENSITY_UNITS =
      Map.of("", 1.0, "kgm3", 1.0, "gcm3", 1e3, "gcc", 1e3, "gml", 1e3, "kgl", 1e3);

  private static final Pattern NOTE = Pattern.compile("|notes?|comments?|remarks?|source");

  /** Colours, and the codes in 3D Slicer's tables, none of which bears on a result. */
  private static final Pattern IDLE =
      Pattern.compile(
          "suggestions|(colou?r)?([rgba]|red|green|blue|alpha)?|abbreviation"
              + "|.*(codingscheme|codevalue|codemeaning)");

  final Table.Column label;
  final Optional<Table.Column> assigned;
  final Optional<Table.Column> tissue;
  final Optional<Table.Column> name;
  final Optional<Table.Column> permittivity;
  final Optional<Table.Column> conductivity;
  final Optional<Table.Column> density;
  final Optional<Table.Column> frequency;
  private final Table table;

  /** Finds the columns, or refuses a header that lacks those needed. */
  TissueColumns(Table table) {
    this.table = table;
    // In "index,label" the label is the name.
    Table.Column first = table.require(LABEL);
    boolean named = !table.rows().isEmpty() && all(first, cell -> !cell.matches("\\W{0,2}\\d.*"));
    label =
        named
            ? table
                .find("id", "index", "value")
                .orElseThrow(
                    () -> table.headerError(first.name() + " must hold the labels' numbers."))
            : first;
    name = table.find(NAME).or(() -> Optional.of(first).filter(any -> !first.equals(label)));
    tissue = table.find(TISSUE);
    Optional<Table.Column> material =
        table
            .find("material")
            .filter(c -> !tissue.equals(Optional.of(c)))
            .filter(c -> all(c, cell -> TissueNames.match(cell).isPresent()));
    assigned = table.find(ASSIGNED).or(() -> material);
    boolean onePair =
        atFrequency(PERMITTIVITY).size() == 1 && atFrequency(CONDUCTIVITY).size() == 1;
    permittivity =
        onePair ? atFrequency(PERMITTIVITY).stream().findAny() : table.find(PERMITTIVITY);
    conductivity =
        onePair ? atFrequency(CONDUCTIVITY).stream().findAny() : table.find(CONDUCTIVITY);
    frequency = called(FREQUENCY).stream().findFirst();
    if (called(DENSITY).size() > 1) {
      throw table.headerError("more than one column holds a density. Keep density_kg_m3 only.");
    }
    density = called(DENSITY).stream().findFirst();
    if (permittivity.isPresent() != conductivity.isPresent()) {
      throw table.headerError("fixed values need both of the columns eps_r and sigma_s_m.");
    }
    if (Stream.of(assigned, tissue, name, permittivity).allMatch(Optional::isEmpty)) {
      throw table.headerError("it needs a column tissue, or the columns eps_r and sigma_s_m.");
    }
  }

  /** The names that tell the header from a title above it. */
  static String[] known() {
    return Stream.of(LABEL, ASSIGNED, TISSUE, NAME, PERMITTIVITY, CONDUCTIVITY)
        .flatMap(Stream::of)
        .toArray(String[]::new);
  }

  /** The columns of free text. */
  List<Table.Column> notes() {
    return called(NOTE);
  }

  /** The names of the columns that are not read, and might bear on the result. */
  List<String> unused() {
    List<Table.Column> unused = new ArrayList<>(table.columns());
    unused.remove(label);
    unused.removeAll(notes());
    unused.removeAll(called(IDLE));
    Stream.of(assigned, tissue, name, permittivity, conductivity, density, frequency)
        .flatMap(Optional::stream)
        .forEach(unused::remove);
    return unused.stream().map(Table.Column::name).toList();
  }

  /** The unit that the name of the column of frequencies gives, or nothing. */
  String frequencyUnit() {
    return FREQUENCY.matcher(Table.key(frequency.orElseThrow().name())).replaceFirst("$1");
  }

  /** How many kg/m³ the unit of the column of densities is. */
  double densityUnitKgM3() {
    String unit = DENSITY.matcher(Table.key(density.orElseThrow().name())).replaceFirst("$1");
    Double factor = DENSITY_UNITS.get(unit);
    if (factor == null) {
      throw table.headerError("the density's unit is unknown. Call the column density_kg_m3.");
    }
    return factor;
  }

  private List<Table.Column> called(Pattern key) {
    return table.columns().stream()
        .filter(c -> key.matcher(Table.key(c.name())).matches())
        .toList();
  }

  /** The columns with one of these names, which may be followed by a frequency. */
  private List<Table.Column> atFrequency(String[] names) {
    Set<String> keys = Stream.of(names).map(Table::key).collect(Collectors.toSet());
    return table.columns().stream()
        .filter(c -> keys.contains(AT_FREQUENCY.matcher(Table.key(c.name())).replaceFirst("")))
        .toList();
  }

  private boolean all(Table.Column column, Predicate<String> test) {
    return table.rows().stream().flatMap(row -> row.text(column).stream()).allMatch(test);
  }
}
