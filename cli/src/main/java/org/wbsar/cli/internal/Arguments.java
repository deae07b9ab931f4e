package org.wbsar.cli.internal;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** A command's arguments, to be given again: to a batch job, or to the reader of a report. */
record Arguments(ParseResult parsed) {
  /** Options that say where the work is done or how it is shown, not what it is. */
  private static final Set<String> INCIDENTAL =
      Set.of("--slurm", "--sbatch", "--sbatch-report", "--tasks", "--dry-run", "--shard", "--json");

  /** The words after {@code wbsar} that do the same work here and now. */
  List<String> words() {
    return words(UnaryOperator.identity());
  }

  /** The command line with only the names of its files, fit to be published. */
  String withoutFolders() {
    return "wbsar " + quoted(words(Arguments::fileName));
  }

  /** A message without the folders of the files that the command line gave, or that lie by them. */
  String withoutFolders(String message) {
    List<String> folders =
        parsed.matchedArgs().stream()
            .filter(Arguments::isPath)
            .flatMap(argument -> argument.originalStringValues().stream())
            .map(Path::of)
            .flatMap(p -> Stream.of(p, p.toAbsolutePath(), p.toAbsolutePath().normalize()))
            .filter(path -> path.getNameCount() > 1)
            .map(path -> path.getParent() + File.separator)
            .sorted(Comparator.comparingInt(String::length).reversed())
            .toList();
    String text = message;
    for (String folder : folders) {
      text = text.replaceAll("(?<![\\p{L}\\d])" + Pattern.quote(folder), "");
    }
    return text;
  }

  private List<String> words(UnaryOperator<String> path) {
    List<String> words = new ArrayList<>(List.of(parsed.commandSpec().name()));
    for (ArgSpec argument : parsed.matchedArgs().stream().distinct().toList()) {
      String name = argument instanceof OptionSpec option ? option.longestName() : "";
      if (INCIDENTAL.contains(name)) {
        continue;
      }
      if (argument.arity().max() == 0) {
        words.add(name);
        continue;
      }
      for (String typed : argument.originalStringValues()) {
        String value = isPath(argument) ? path.apply(typed) : typed;
        if (name.isEmpty()) {
          words.add(value.startsWith("-") ? "./" + value : value);
        } else {
          words.addAll(value.startsWith("-") ? List.of(name + "=" + value) : List.of(name, value));
        }
      }
    }
    return words;
  }

  private static boolean isPath(ArgSpec argument) {
    return argument.isPositional()
        ? !argument.originalStringValues().get(0).startsWith("builtin:")
        : List.of(argument.auxiliaryTypes()).contains(Path.class);
  }

  private static String fileName(String path) {
    Path name = Path.of(path).toAbsolutePath().normalize().getFileName();
    return name == null ? path : name.toString();
  }

  /** The words as a POSIX shell takes them. */
  static String quoted(List<String> words) {
    return words.stream().map(Arguments::quoted).collect(Collectors.joining(" "));
  }

  static String quoted(String word) {
    return word.matches("[\\w@%+=:,./-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }
}
