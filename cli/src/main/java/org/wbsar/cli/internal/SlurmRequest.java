package org.wbsar.cli.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wbsar.inputs.InputException;
import org.wbsar.inputs.Text;

/**
 * What the user asks of Slurm for a job. sbatch ranks its command line above {@code SBATCH_*}
 * variables, and those above a script's lines, so the user's lines go on the command line too.
 *
 * @param lines each is the rest of an {@code #SBATCH} line
 */
record SlurmRequest(List<String> lines, Map<String, String> environment) {
  /** These would rename, multiply or hold up the jobs, or move the logs that wbsar points to. */
  private static final Set<String> WBSARS_OWN =
      Set.of("SBATCH_ARRAY_INX", "SBATCH_JOB_NAME", "SBATCH_OUTPUT", "SBATCH_ERROR", "SBATCH_WAIT");

  private static final Pattern WORD =
      Pattern.compile(
          "#.*|(?:\\\\.|\"(?:\\\\.|[^\"\\\\])*\"|'(?:\\\\.|[^'\\\\])*'|[^\\s\"'\\\\#])+");
  private static final Pattern QUOTED =
      Pattern.compile("\\\\.|\"((?:\\\\.|[^\"\\\\])*)\"|'((?:\\\\.|[^'\\\\])*)'");
  private static final Pattern OPTION = Pattern.compile("(--[^=\\s]+|-.)[=\\s]?(.*)");

  /** A whole node comes with its GPUs. */
  private static final Pattern GPU_OPTION =
      Pattern.compile("-G|--gpus?(-.*)?|--.*-per-gpu|--gres-flags|--tres-bind|--exclusive");

  private static final Pattern GPU_VARIABLE =
      Pattern.compile("SBATCH_(.*GPU.*|GRES_FLAGS|TRES_BIND|EXCLUSIVE)");
  private static final Pattern GPU_RESOURCE = Pattern.compile("(gres[/:])?(gpu|mps|shard)\\b.*");

  static SlurmRequest of(List<String> lines, Map<String, String> inherited) {
    Map<String, String> environment = new HashMap<>(inherited);
    environment.keySet().removeAll(WBSARS_OWN);
    // A job inherits this environment, and its own launcher preloads its own runtime's libjsig.
    environment.computeIfPresent(
        "LD_PRELOAD", (name, list) -> list.replaceAll("[^:]*libjsig\\.so:?", ""));
    return new SlurmRequest(lines, environment);
  }

  /** The lines as sbatch splits them. */
  List<String> arguments() {
    return lines.stream()
        .flatMap(line -> words(line).stream())
        .map(SlurmRequest::unquoted)
        .toList();
  }

  /** The variables that sbatch will read, which a script does not show. */
  List<String> variables() {
    return environment.keySet().stream()
        .filter(name -> name.startsWith("SBATCH_"))
        .sorted()
        .toList();
  }

  /** The same but for GPUs, with the memory that one GPU was to have. */
  SlurmRequest withoutGpus() {
    List<String> kept = new ArrayList<>();
    for (String option : options()) {
      Matcher parts = OPTION.matcher(option);
      String name = parts.matches() ? parts.group(1) : option;
      if (name.equals("--mem-per-gpu")) {
        kept.add("--mem=" + parts.group(2));
      } else if (name.equals("--gres") || name.equals("--tres-per-task")) {
        String others = otherResources(unquoted(parts.group(2)));
        if (!others.isEmpty()) {
          kept.add(name + "=" + others);
        }
      } else if (!GPU_OPTION.matcher(name).matches()) {
        kept.add(option);
      }
    }

    Map<String, String> variables = new HashMap<>(environment);
    String memory = variables.get("SBATCH_MEM_PER_GPU");
    if (memory != null) {
      variables.put("SBATCH_MEM_PER_NODE", memory);
    }
    variables.keySet().removeIf(GPU_VARIABLE.asMatchPredicate());
    for (String name : List.of("SBATCH_GRES", "SBATCH_TRES_PER_TASK")) {
      variables.computeIfPresent(name, (key, list) -> otherResources(list));
      variables.remove(name, "");
    }
    return new SlurmRequest(kept, variables);
  }

  SlurmRequest with(List<String> moreLines) {
    return new SlurmRequest(
        Stream.concat(lines.stream(), moreLines.stream()).toList(), environment);
  }

  private static String otherResources(String list) {
    return Stream.of(list.split(",", -1))
        .filter(GPU_RESOURCE.asMatchPredicate().negate())
        .collect(Collectors.joining(","));
  }

  /** Each option with its value, still quoted. */
  private List<String> options() {
    List<String> options = new ArrayList<>();
    for (String word : lines.stream().flatMap(line -> words(line).stream()).toList()) {
      options.add(word.startsWith("-") ? word : options.remove(options.size() - 1) + " " + word);
    }
    return options;
  }

  /**
   * Refuses all but options, since sbatch would take any other word on its command line for the
   * script to run.
   */
  static void check(String flag, String line) {
    List<String> words = words(line);
    boolean options = line.lines().count() == 1 && WORD.matcher(line).replaceAll("").isBlank();
    boolean valueMayFollow = false;
    for (String word : words) {
      options &= word.startsWith("-") || valueMayFollow;
      valueMayFollow = word.matches("-[^-]|--[^=]+");
    }
    if (words.isEmpty() || !options) {
      throw new InputException(
          Text.format(
              "%1$s takes a line of sbatch's options, such as %1$s=--partition=gpu, not '%2$s'.",
              flag, line));
    }
    if (words.stream().anyMatch(word -> word.startsWith("-a") || word.startsWith("--array"))) {
      throw new InputException("wbsar chooses the job array itself. Use --tasks for its size.");
    }
  }

  private static List<String> words(String line) {
    return WORD.matcher(line)
        .results()
        .map(MatchResult::group)
        .filter(w -> !w.startsWith("#"))
        .toList();
  }

  private static String unquoted(String word) {
    return QUOTED
        .matcher(word)
        .replaceAll(
            part -> {
              String text =
                  part.group(1) != null ? part.group(1) : part.group(part.group(2) != null ? 2 : 0);
              return Matcher.quoteReplacement(text.replaceAll("\\\\(.)", "$1"));
            });
  }
}
