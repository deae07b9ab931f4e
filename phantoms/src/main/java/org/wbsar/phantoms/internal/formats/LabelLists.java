package org.wbsar.phantoms.internal.formats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wbsar.inputs.InputException;
import org.wbsar.inputs.Text;
import org.wbsar.phantoms.internal.tissues.StatedFrequency;
import org.wbsar.phantoms.internal.tissues.TissueNames;

/** Reads the lists of labels that other programs write, which are told apart by their content. */
public final class LabelLists {
  private static final int MOST_LINES = 200_000;
  private static final int ICRP_SKIN_CAP = 141;
  private static final Pattern COMMENT = Pattern.compile("#|//|%");

  /** Zubal's list is printed in several columns. */
  private static final Pattern NEXT_COLUMN =
      Pattern.compile("(?<=[\\p{L})])(?:\\s{2,}+|\\t)(?=\\d++\\s++\\p{L}{2})");

  /** The header of a table with more columns than a label and a name. */
  private static final Pattern WIDER_HEADER =
      Pattern.compile(
          "(?i)\\W*+(label|id|index)\\W.{0,40}"
              + "(name\\W++(tissue|material)|tissue\\W++name\\W++\\w|eps|sigma|densit|permitt)");

  private LabelLists() {}

  /**
   * What the list says of each label, or nothing if the lines are in no known layout.
   *
   * @throws InputException if they are in one, but damaged
   */
  public static Optional<Map<Integer, LabelNote>> read(
      String file, List<String> lines, Consumer<String> warnings) {
    if (lines.size() > MOST_LINES) {
      return Optional.empty();
    }
    if (GprMaxMaterials.recognises(lines)) {
      return Optional.of(gprMax(file, lines, warnings));
    }
    List<String> content = lines.stream().map(String::strip).filter(LabelLists::isContent).toList();
    boolean widerTable =
        lines.stream().limit(20).anyMatch(line -> WIDER_HEADER.matcher(line).lookingAt());
    return Arrays.stream(ListLayout.values())
        .filter(layout -> !widerTable || layout == ListLayout.ICRP || layout == ListLayout.CST)
        .filter(layout -> layout.fits(layout == ListLayout.PLAIN ? inOneColumn(content) : content))
        .findFirst()
        .map(layout -> read(layout, file, lines, warnings));
  }

  /** The materials of a gprMax geometry, whose labels count from 0 in their order. */
  static Map<Integer, LabelNote> gprMax(
      String file, List<String> lines, Consumer<String> warnings) {
    Map<Integer, LabelNote> notes = GprMaxMaterials.read(file, lines, warnings);
    stateFrequency(file, GprMaxMaterials.comments(lines), notes, warnings);
    return notes;
  }

  /** The organs of an ICRP phantom, with their densities. */
  public static Map<Integer, LabelNote> icrp(String file, List<String> lines) {
    return read(ListLayout.ICRP, file, lines, warning -> {});
  }

  private static boolean isContent(String line) {
    return !line.isEmpty() && !COMMENT.matcher(line).lookingAt();
  }

  private static List<String> inOneColumn(List<String> lines) {
    return lines.stream().flatMap(NEXT_COLUMN::splitAsStream).toList();
  }

  private static Map<Integer, LabelNote> read(
      ListLayout layout, String file, List<String> lines, Consumer<String> warnings) {
    Map<Integer, LabelNote> notes = new HashMap<>();
    List<String> remarks = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i).strip();
      if (!isContent(line) || !layout.shouldBeRow(line)) {
        remarks.add(line);
        continue;
      }
      String place = "Line " + (i + 1) + " of " + file;
      for (String row : layout == ListLayout.PLAIN ? inOneColumn(List.of(line)) : List.of(line)) {
        add(layout, place, row, notes);
      }
    }
    switch (layout) {
      case CST -> stateFrequency(file, remarks, notes, warnings);
      case VIRTUAL_FAMILY -> cutModelName(notes);
      // The organs that were given no activity cannot be told from the background.
      case XCAT -> warnOfInactive(file, notes.remove(0), warnings);
      case ICRP -> {
        if (remarks.stream().anyMatch(title -> title.contains("of the adult"))) {
          notes.putIfAbsent(ICRP_SKIN_CAP, LabelNote.air("Skin cap outside the reference height"));
        }
      }
      default -> {}
    }
    return notes;
  }

  private static void warnOfInactive(
      String file, @Nullable LabelNote note, Consumer<String> warnings) {
    List<String> tissues =
        Stream.of(
                note == null || note.name() == null
                    ? new String[0]
                    : note.name().split(" \\+ ", -1))
            .filter(
                name ->
                    TissueNames.isOuterBody(name)
                        || TissueNames.match(name).filter(m -> !m.isAir()).isPresent())
            .toList();
    if (!tissues.isEmpty()) {
      warnings.accept(
          Text.format(
              "%s gives the activity 0 to %s, so their voxels cannot be told from the background and are air. Give each organ an activity of its own.",
              file, String.join(", ", tissues)));
    }
  }

  private static void add(
      ListLayout layout, String place, String line, Map<Integer, LabelNote> notes) {
    Matcher row = layout.matcher(line);
    if (!row.matches()) {
      throw new InputException(
          Text.format(
              "%s is not %s, as the other lines are: %s. The file may be cut short or damaged.",
              place, layout.description(), Numbers.quoted(line)));
    }
    int label = Numbers.label(place, row.group("label"));
    notes.merge(
        label,
        layout.note(place, row),
        (first, second) -> {
          if (layout == ListLayout.XCAT) {
            // Organs may share an activity. Joined names match only if they are all one tissue.
            return LabelNote.named(first.name() + " + " + second.name());
          }
          String problem = Text.format("%s lists it again, as %s", place, second.name());
          return first.equals(second) ? first : LabelNote.unusable(first.name(), problem);
        });
  }

  private static void stateFrequency(
      String file, List<String> remarks, Map<Integer, LabelNote> notes, Consumer<String> warnings) {
    if (notes.values().stream().anyMatch(note -> note.fixed() != null)) {
      Double frequencyHz = StatedFrequency.ofTable(file, remarks, warnings).orElse(null);
      notes.replaceAll(
          (label, note) ->
              new LabelNote(
                  note.name(),
                  note.tissue(),
                  note.densityKgM3(),
                  note.fixed(),
                  note.problem(),
                  frequencyHz));
    }
  }

  /**
   * The Virtual Family writes Model/Tissue. Only a prefix that all rows share is a model's name.
   */
  private static void cutModelName(Map<Integer, LabelNote> notes) {
    List<String> prefixes =
        notes.values().stream()
            .map(note -> note.name().substring(0, note.name().indexOf('/') + 1))
            .distinct()
            .toList();
    if (prefixes.size() == 1 && notes.size() > 1) {
      notes.replaceAll(
          (label, note) ->
              note.problem() != null
                  ? note
                  : LabelNote.named(note.name().substring(prefixes.get(0).length())));
    }
  }
}
