package org.wbsar.phantoms;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.wbsar.inputs.InputException;
import org.wbsar.inputs.Table;
import org.wbsar.inputs.Text;
import org.wbsar.phantoms.internal.tissues.Conventions;
import org.wbsar.phantoms.internal.tissues.Match;
import org.wbsar.phantoms.internal.tissues.ShippedTable;
import org.wbsar.phantoms.internal.tissues.TissueNames;

/**
 * The tissues of Gabriel et al. (1996), from 10 Hz to 100 GHz, with the IT'IS database's densities.
 * Tissues are equal by value, and a library tissue is stored as its {@link Tissue#name}.
 */
public final class TissueLibrary {
  private static final Map<String, Entry> ENTRIES = load();

  private record Entry(ColeColeTissue tissue, String fit, double densityKgM3) {}

  private TissueLibrary() {}

  /** The tissues' names in alphabetical order. */
  public static List<String> names() {
    return List.copyOf(ENTRIES.keySet());
  }

  /** The tissue with exactly this one of the {@link #names}. */
  public static Tissue get(String name) {
    return entry(name).tissue();
  }

  /** The usual density of the tissue with this one of the {@link #names}. */
  public static double densityKgM3(String name) {
    return entry(name).densityKgM3();
  }

  /** The tissue whose measurements this one uses: itself, or one like it. */
  public static String fitOf(String name) {
    return entry(name).fit();
  }

  /**
   * The tissue that a name from a phantom or a table stands for, such as {@code Kidney, left}.
   *
   * @param warnings told which was taken where the name fits more than one
   */
  public static Tissue match(String name, Consumer<String> warnings) {
    Match match = Conventions.alone(name).orElseThrow(() -> unknown(name));
    if (match.isAir()) {
      throw new InputException("'" + name + "' is air, which has no loss and no mass.");
    }
    match.choice().ifPresent(choice -> warnings.accept(choice.describe(List.of(name))));
    Conventions.itisFit(name)
        .filter(fit -> !fit.equals(match.tissue()))
        .filter(fit -> match.choice().filter(choice -> choice.other().equals(fit)).isEmpty())
        .ifPresent(
            fit ->
                warnings.accept(
                    Text.format(
                        "'%s' is %s here, but %s in a body whose names are IT'IS's.",
                        name, match.tissue(), fit)));
    return get(match.tissue());
  }

  private static Entry entry(String name) {
    Entry entry = ENTRIES.get(name);
    if (entry == null) {
      throw unknown(name);
    }
    return entry;
  }

  private static InputException unknown(String name) {
    List<String> similar = TissueNames.suggestions(name);
    return new InputException(
        "The library has no tissue '"
            + name
            + "'. "
            + (similar.isEmpty() ? "" : "Did you mean " + String.join(" or ", similar) + "? ")
            + "'wbsar tissues' lists them all.");
  }

  private static Map<String, Entry> load() {
    Map<String, Entry> entries = new TreeMap<>();
    Table fits = ShippedTable.read("gabriel-cole-cole.csv");
    for (Table.Row row : fits.rows()) {
      ToDoubleFunction<String> value = column -> row.requireNumber(fits.require(column));
      List<ColeColeTissue.Term> terms = new ArrayList<>();
      for (int n = 1; n <= 4; n++) {
        terms.add(
            new ColeColeTissue.Term(
                value.applyAsDouble("delta" + n),
                value.applyAsDouble("tau" + n + "_s"),
                value.applyAsDouble("alpha" + n)));
      }
      String name = row.requireText(fits.require("tissue"));
      var tissue =
          new ColeColeTissue(
              name,
              value.applyAsDouble("eps_inf"),
              List.copyOf(terms),
              value.applyAsDouble("sigma_ionic"));
      entries.put(name, new Entry(tissue, name, value.applyAsDouble("density_kg_m3")));
    }
    Table aliases = ShippedTable.read("aliases.csv");
    for (Table.Row row : aliases.rows()) {
      String name = row.requireText(aliases.require("tissue"));
      String fit = row.requireText(aliases.require("uses_parameters_of"));
      ColeColeTissue tissue = Objects.requireNonNull(entries.get(fit)).tissue().named(name);
      entries.put(
          name, new Entry(tissue, fit, row.requireNumber(aliases.require("density_kg_m3"))));
    }
    return entries;
  }
}
