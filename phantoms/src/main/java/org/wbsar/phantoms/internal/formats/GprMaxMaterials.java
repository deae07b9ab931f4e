package org.wbsar.phantoms.internal.formats;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.wbsar.inputs.InputException;
import org.wbsar.inputs.Text;
import org.wbsar.phantoms.Dielectric;

/** gprMax's list of materials. A label is the position of a {@code #material} line, from 0. */
final class GprMaxMaterials {
  private static final String MATERIAL = "#material:";
  private static final String POLES = "#add_dispersion";
  private static final Pattern COMMAND = Pattern.compile("\\s*+#\\w++:");
  private static final Pattern MEANT_AS_COMMAND =
      Pattern.compile("(?i)[^\\w#]*+#\\s*+(material|add.dispersion\\w*+)\\W++\\d");

  private GprMaxMaterials() {}

  static boolean recognises(List<String> lines) {
    return lines.stream().anyMatch(line -> line.strip().startsWith(MATERIAL));
  }

  /** To gprMax, every line that is no command is a comment. */
  static List<String> comments(List<String> lines) {
    return lines.stream()
        .filter(line -> line.startsWith("#title:") || !COMMAND.matcher(line).lookingAt())
        .toList();
  }

  static Map<Integer, LabelNote> read(String file, List<String> lines, Consumer<String> warnings) {
    requireClearCommands(file, lines);
    Set<String> dispersive = new HashSet<>();
    for (String line : lines) {
      if (line.strip().startsWith(POLES)) {
        dispersive.addAll(List.of(StringUtils.split(line)));
      }
    }
    var notes = new HashMap<Integer, LabelNote>();
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i).strip();
      if (line.startsWith(MATERIAL)) {
        String place = "Line " + (i + 1) + " of " + file;
        String[] words = Numbers.words(place, line.substring(MATERIAL.length()), 5);
        // With poles, the line's own permittivity is the one at infinite frequency.
        notes.put(
            notes.size(),
            dispersive.contains(words[4]) ? LabelNote.named(words[4]) : material(place, words));
      }
    }
    if (!dispersive.isEmpty()) {
      warnings.accept(
          file + ": Its poles are not read: those materials take the library's tissue by name.");
    }
    return notes;
  }

  /**
   * A line that is wrongly passed over or counted would shift every later label, or drop a
   * material's poles. gprMax itself passes over indented lines.
   */
  private static void requireClearCommands(String file, List<String> lines) {
    boolean allIndented = lines.stream().noneMatch(line -> line.startsWith(MATERIAL));
    for (int i = 0; i < lines.size(); i++) {
      String line = allIndented ? lines.get(i).strip() : lines.get(i);
      if (MEANT_AS_COMMAND.matcher(line).lookingAt()
          && !line.startsWith(MATERIAL)
          && !line.startsWith(POLES)) {
        throw new InputException(
            Text.format(
                "Line %d of %s is neither a command of gprMax nor a comment: %s. Begin it with"
                    + " exactly %s or %s, not indented, or with ## to leave it out.",
                i + 1, file, Numbers.quoted(line), MATERIAL, POLES));
      }
    }
  }

  /** The words are εr, σ, μr, magnetic loss and the name. */
  private static LabelNote material(String place, String[] words) {
    String name = words[4];
    if (words[1].equalsIgnoreCase("inf")) {
      return LabelNote.unusable(name, "it is a perfect conductor, which is not modelled");
    }
    if (Numbers.real(place, words[2]) != 1 || Numbers.real(place, words[3]) != 0) {
      return LabelNote.unusable(name, "it is magnetic, which is not modelled");
    }
    double permittivity = Numbers.real(place, words[0]);
    double conductivity = Numbers.real(place, words[1]);
    Dielectric values =
        PhantomFiles.reading(place, () -> new Dielectric(permittivity, conductivity));
    return new LabelNote(name, null, null, values, null);
  }
}
