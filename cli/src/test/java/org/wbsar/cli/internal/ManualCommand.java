package org.wbsar.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * A command that a page shows as an indented line.
 *
 * @param shown the lines of the {@code text} block that directly follows it, if there is one
 */
record ManualCommand(String line, List<String> shown) {
  private static final Pattern FENCE_OR_COMMAND =
      Pattern.compile("(?ms)^```.*?^```|^ {4}(\\S[^\\n]*)(?:\\n\\n```text\\n(.*?)^```)?");

  static List<ManualCommand> in(Path page) throws IOException {
    String joined = Files.readString(page).replaceAll(" \\\\\n +", " ");
    return FENCE_OR_COMMAND
        .matcher(joined)
        .results()
        .filter(match -> match.group(1) != null)
        .map(ManualCommand::of)
        .toList();
  }

  private static ManualCommand of(MatchResult match) {
    return new ManualCommand(
        match.group(1).replaceFirst(" +#.*", "").replaceFirst("^\\./wbsar ", "wbsar "),
        match.group(2) == null ? List.of() : match.group(2).lines().toList());
  }

  boolean isWbsar() {
    return line.startsWith("wbsar ");
  }

  /** The words after {@code wbsar}, with the names of files as paths in this folder. */
  List<String> argumentsIn(Path folder) {
    List<String> words = new ArrayList<>(List.of(line.split(" +")));
    for (int i = 1; i < words.size(); i++) {
      String word = words.get(i);
      if (words.get(i - 1).equals("--out")
          || word.matches(".*\\.(zip|h5|png|txt|csv|json)")
          || Files.exists(folder.resolve(word))) {
        words.set(i, folder.resolve(word).toString());
      }
    }
    return words.subList(1, words.size());
  }
}
