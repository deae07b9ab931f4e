package org.wbsar.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.OptionSpec;

class HelpPageTest {
  private static final CommandLine WBSAR = Wbsar.commandLine();
  private static final Set<String> COMMON = Set.of("--json", "--help", "--version");
  private static final int MOST_IN_ONE_LIST = 8;

  /** A word as a shell takes it. */
  private static final Pattern WORD = Pattern.compile("(?:'[^']*'|\"[^\"]*\"|\\S)+");

  static Stream<Named<CommandLine>> commands() {
    return withSubcommands(WBSAR)
        .map(each -> Named.of(each.getCommandSpec().qualifiedName(), each));
  }

  private static Stream<CommandLine> withSubcommands(CommandLine command) {
    return Stream.concat(
        Stream.of(command),
        command.getSubcommands().values().stream().flatMap(HelpPageTest::withSubcommands));
  }

  @ParameterizedTest
  @MethodSource("commands")
  void theHelpEndsWithExamplesOfThatCommandThatParse(CommandLine command) {
    String[] parts = command.getUsageMessage(Ansi.OFF).split("\\RExamples?:\\R", -1);
    assertThat(parts).as("the text before and after the heading of its @Example").hasSize(2);
    assertThat(parts[1].lines().map(String::strip))
        .isNotEmpty()
        .allSatisfy(
            example -> {
              assertThat(example).startsWith(command.getCommandSpec().qualifiedName());
              WBSAR.parseArgs(
                  WORD.matcher(example)
                      .results()
                      .skip(1)
                      .map(word -> word.group().replaceAll("['\"]", ""))
                      .takeWhile(word -> !word.matches("[>|#]"))
                      .toArray(String[]::new));
            });
  }

  @ParameterizedTest
  @MethodSource("commands")
  void aLongListOfOptionsIsGroupedUnderHeadings(CommandLine command) {
    List<OptionSpec> options =
        command.getCommandSpec().options().stream().filter(option -> !option.hidden()).toList();
    assertThat(command.getUsageMessage(Ansi.OFF))
        .contains(options.stream().map(OptionSpec::longestName).toList());
    if (options.size() > MOST_IN_ONE_LIST) {
      assertThat(options.stream().filter(option -> HelpPage.heading(option).isEmpty()))
          .map(OptionSpec::longestName)
          .as("the options with no @Heading")
          .isSubsetOf(COMMON);
    }
  }

  @Test
  void anOptionIsListedUnderItsHeading() {
    assertThat(Invocation.wbsar("sweep", "--help").out())
        .containsSubsequence("On a cluster:", "--slurm", "--dry-run", "Other options:", "--help");
  }
}
