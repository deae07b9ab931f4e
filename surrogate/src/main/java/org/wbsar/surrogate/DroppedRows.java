package org.wbsar.surrogate;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.wbsar.inputs.Text;

/** The lines of a survey that could not be used, by the reason. */
final class DroppedRows {
  static final String MISSING = "a missing or unreadable value";
  static final String IMPOSSIBLE = "an impossible value";
  static final String SUMMARY = "a summary of the rest";

  private static final int LINES_SHOWN = 5;

  private final Map<String, List<Integer>> linesByReason = new LinkedHashMap<>();

  void add(String reason, int line) {
    linesByReason.computeIfAbsent(reason, unused -> new ArrayList<>()).add(line);
  }

  int count() {
    return linesByReason.values().stream().mapToInt(List::size).sum();
  }

  void warn(Path file, int rows, Consumer<String> warnings) {
    if (count() > 0) {
      warnings.accept(Text.format("%s: dropped %d of %d rows: %s.", file, count(), rows, why()));
    }
  }

  static String lines(List<Integer> numbers) {
    return numbers.stream()
        .limit(LINES_SHOWN)
        .map(String::valueOf)
        .collect(Collectors.joining(", ", "line ", numbers.size() > LINES_SHOWN ? ", …" : ""));
  }

  private String why() {
    return linesByReason.entrySet().stream()
        .map(
            each ->
                Text.format(
                    "%d with %s (%s)",
                    each.getValue().size(), each.getKey(), lines(each.getValue())))
        .collect(Collectors.joining("; "));
  }
}
