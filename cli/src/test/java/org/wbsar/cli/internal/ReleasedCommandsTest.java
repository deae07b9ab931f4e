package org.wbsar.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.wbsar.cli.internal.Invocation.wbsar;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** A script written for be0864a keeps working. */
class ReleasedCommandsTest {
  @TempDir Path folder;

  @Test
  void everyFlagIsStillTakenInTheSameWayAndNoOtherIsRequired() throws IOException {
    CommandLine root = Wbsar.commandLine();
    for (Map.Entry<String, List<String>> listed : Released.listing("flags.txt").entrySet()) {
      CommandSpec command = root.getCommandSpec();
      for (String name : Stream.of(listed.getKey().split(" ", -1)).skip(1).toList()) {
        assertThat(command.subcommands()).containsKey(name);
        command = command.subcommands().get(name).getCommandSpec();
      }
      for (String flag : listed.getValue()) {
        OptionSpec option = command.optionsMap().get(flag.split(" ", -1)[0]);
        String what = listed.getKey() + " " + flag;
        assertThat(option).as(what).isNotNull();
        assertThat(option.arity().contains(flag.contains(" VALUE") ? 1 : 0)).as(what).isTrue();
        assertThat(option.isMultiValue() || !flag.contains(" repeated")).as(what).isTrue();
      }
      assertThat(command.options().stream().filter(OptionSpec::required))
          .allMatch(option -> listed.getValue().contains(option.longestName() + " VALUE required"));
    }
  }

  /** The keys of validate are checked where that command runs anyway. */
  static Stream<String> commandLines() throws IOException {
    return Released.listing("json-keys.txt").keySet().stream()
        .filter(line -> !line.equals("wbsar validate"));
  }

  @ParameterizedTest
  @MethodSource("commandLines")
  void everyJsonKeyIsStillPrintedWithItsType(String commandLine) throws IOException {
    Released.copyTo(folder);
    String[] words = (commandLine + " --json").split(" ", -1);
    Stream<Object> arguments =
        Stream.of(words)
            .skip(2)
            .map(word -> word.matches("run|new|\\w+\\.(h5|csv)") ? folder.resolve(word) : word);
    Released.assertKeysKept(
        commandLine, wbsar(Stream.concat(Stream.of(words[1]), arguments).toArray()).json());
  }

  @Test
  void aKeyThatIsLostOrChangesItsTypeIsFound() throws IOException {
    var json = (ObjectNode) wbsar("tissues", "muscle", "--json").json();
    json.put("frequency_hz", "2100MHz").withObject("/tissues/0").remove("eps_r");
    assertThatThrownBy(() -> Released.assertKeysKept("wbsar tissues muscle", json))
        .hasMessageContainingAll("frequency_hz number", "tissues[].eps_r number");
  }
}
