package org.wbsar.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.wbsar.inputs.InputException;

/**
 * The batch scripts of a sweep. They repeat the user's command in the user's working folder.
 *
 * @param command the launcher and its arguments
 */
record SlurmScripts(List<String> command, Path workingFolder, Path logFolder) {

  /** An array with a task for each of the listed shards out of {@code count}. */
  String array(List<Integer> shards, int count, SlurmRequest request) {
    return script(
        List.of("--job-name=wbsar-sweep", "--array=" + ranges(shards), output("%A_%a.log")),
        request,
        " --shard \"$SLURM_ARRAY_TASK_ID/" + count + "\"");
  }

  /** The whole command, which finds everything solved and goes on to calibrate and report. */
  String report(SlurmRequest request) {
    return script(
        List.of("--job-name=wbsar-report", "--kill-on-invalid-dep=yes", output("%j.log")),
        request,
        "");
  }

  /** The user's lines come last, and so win. */
  private String script(List<String> directives, SlurmRequest request, String moreArguments) {
    List<String> lines = new ArrayList<>(List.of("#!/bin/sh"));
    directives.forEach(directive -> lines.add("#SBATCH " + directive));
    request.lines().forEach(directive -> lines.add("#SBATCH " + directive));
    lines.add("cd " + Arguments.quoted(workingFolder.toString()) + " || exit");
    lines.add("exec " + Arguments.quoted(command) + moreArguments);
    return String.join("\n", lines) + "\n";
  }

  /** Slurm has no way to name a log whose path has a backslash or a line break. */
  private String output(String pattern) {
    String folder = logFolder.toString();
    if (folder.contains("\\") || folder.lines().count() > 1) {
      throw new InputException(
          "Slurm cannot write logs below "
              + folder
              + ". Choose a path with no backslash or line break.");
    }
    return "--output=\"" + folder.replace("%", "%%").replace("\"", "\\\"") + "/" + pattern + "\"";
  }

  /** Ascending numbers as Slurm writes them: {@code 1-3,7}. */
  static String ranges(List<Integer> numbers) {
    var text = new StringJoiner(",");
    int start = 0;
    for (int i = 0; i < numbers.size(); i++) {
      if (i + 1 == numbers.size() || numbers.get(i + 1) != numbers.get(i) + 1) {
        text.add((start == i ? "" : numbers.get(start) + "-") + numbers.get(i));
        start = i + 1;
      }
    }
    return text.toString();
  }
}
