package org.wbsar.cli.internal;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Where a command speaks: its result on standard output, all else on standard error. */
final class Terminal {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Option(
      names = "--json",
      description = "Print one JSON object and nothing else on standard output.")
  private boolean json;

  private final List<String> warnings = new CopyOnWriteArrayList<>();

  static ObjectNode object() {
    return JsonNodeFactory.instance.objectNode();
  }

  /** Prints the result in the form that was asked for. */
  void result(JsonNode forScripts, String forPeople) {
    PrintWriter out = command.commandLine().getOut();
    try {
      out.println(
          json
              ? new ObjectMapper().writerWithDefaultPrettyPrinter().writeValueAsString(forScripts)
              : forPeople.stripTrailing());
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
    out.flush();
  }

  /** Only the launcher can tell whether standard error is a terminal. */
  Progress progress(int solves) {
    boolean interactive = Boolean.getBoolean("wbsar.terminal");
    return new Progress(command.commandLine().getErr(), interactive, solves, System::nanoTime);
  }

  /** The command line as it was typed. */
  Arguments arguments() {
    return new Arguments(command.commandLine().getParseResult());
  }

  void note(String message) {
    PrintWriter err = command.commandLine().getErr();
    err.println(message);
    err.flush();
  }

  void warn(String message) {
    warn(message, this::note);
  }

  /** Says nothing twice, not even with and without the folders of its files. */
  void warn(String message, Consumer<String> printer) {
    Arguments arguments = arguments();
    if (warnings.stream()
        .noneMatch(w -> w.equals(message) || arguments.withoutFolders(w).equals(message))) {
      warnings.add(message);
      printer.accept("Warning: " + message);
    }
  }

  /** All that {@link #warn} has said so far. */
  List<String> warnings() {
    return List.copyOf(warnings);
  }
}
