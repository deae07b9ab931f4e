package org.wbsar.phantoms.internal.formats;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.wbsar.inputs.InputException;
import org.wbsar.inputs.Text;

/** Names the labels of a file that names none, from a list that lies beside it. */
final class ListBeside {
  private static final Set<String> EXTENSIONS =
      Set.of(".txt", ".ctbl", ".label", ".lut", ".dat", ".par", ".csv", ".tsv");
  private static final int MOST_BYTES = 1 << 20;
  private static final int MOST_TRIED = 100;

  private record Found(String name, Map<Integer, LabelNote> notes, List<String> warnings) {}

  private ListBeside() {}

  /**
   * A list whose name begins as the phantom's does comes first, and must name most of its labels.
   * Another must name all of them.
   *
   * @param onlyByName whether lists of other names are passed over
   */
  static LabelFile applied(
      LabelFile labels, Entry phantom, boolean onlyByName, Consumer<String> warnings)
      throws IOException {
    List<Integer> present = labels.grid().labels().stream().filter(label -> label > 0).toList();
    List<Entry> texts =
        phantom.siblings().stream()
            .filter(file -> EXTENSIONS.contains(file.extension()))
            .filter(file -> !file.name().equals(phantom.name()))
            .toList();
    Pattern ownName = Pattern.compile("(?i)" + Pattern.quote(phantom.stem()) + "[-_. ].*");
    List<Entry> own = texts.stream().filter(f -> ownName.matcher(f.name()).matches()).toList();
    List<Found> found = fitting(own, present, present.size() / 2 + 1, warnings);
    if (found.isEmpty() && !onlyByName) {
      List<Entry> others = texts.stream().filter(file -> !own.contains(file)).toList();
      found = fitting(others, present, Math.max(1, present.size()), warning -> {});
    }
    if (found.isEmpty()) {
      return labels;
    }
    if (found.stream().map(Found::notes).distinct().count() > 1) {
      warnings.accept(
          "Several lists could name the labels: "
              + Numbers.listed(found.stream().map(Found::name).toList(), 5)
              + ". Choose one with --tissues.");
      return labels;
    }
    Found list = found.get(0);
    warnings.accept(
        Text.format(
            "The labels are named by %s, which lies beside %s. To use another list, give --tissues.",
            list.name(), phantom.name()));
    list.warnings().forEach(warnings);
    return labels.withNotes(list.notes());
  }

  private static List<Found> fitting(
      List<Entry> files, List<Integer> present, int fewestNamed, Consumer<String> faults) {
    var found = new ArrayList<Found>();
    for (Entry file : files.subList(0, Math.min(files.size(), MOST_TRIED))) {
      try {
        var warnings = new ArrayList<String>();
        List<String> lines = file.size() <= MOST_BYTES ? file.lines() : List.of();
        LabelLists.read(file.name(), lines, warnings::add)
            .filter(notes -> present.stream().filter(notes::containsKey).count() >= fewestNamed)
            .ifPresent(notes -> found.add(new Found(file.name(), notes, warnings)));
      } catch (InputException | IOException e) {
        faults.accept(file.name() + " is not used to name the labels: " + e.getMessage());
      }
    }
    return found;
  }
}
