package org.wbsar.cli.internal;

import static picocli.CommandLine.Model.UsageMessageSpec.SECTION_KEY_OPTION_LIST;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Lays out {@code --help} by {@link Heading} and {@link Example}. Picocli's own headings need
 * argument groups, which cannot hold mixins.
 */
final class HelpPage {
  private static final String EXAMPLES = "examples";

  private HelpPage() {}

  /** Applies to the subcommands too. */
  static CommandLine layOut(CommandLine command) {
    var sections = new LinkedHashMap<>(command.getHelpSectionMap());
    sections.put(SECTION_KEY_OPTION_LIST, HelpPage::options);
    sections.put(EXAMPLES, HelpPage::examples);
    return command
        .setHelpSectionMap(sections)
        .setHelpSectionKeys(
            Stream.concat(command.getHelpSectionKeys().stream(), Stream.of(EXAMPLES)).toList());
  }

  /** Headings come in the order of their first options, and options without one come last. */
  private static String options(Help help) {
    Map<String, List<OptionSpec>> groups = new LinkedHashMap<>();
    for (OptionSpec option : help.commandSpec().options()) {
      if (!option.hidden()) {
        groups.computeIfAbsent(heading(option), heading -> new ArrayList<>()).add(option);
      }
    }
    List<OptionSpec> others = groups.remove("");
    if (others != null) {
      groups.put(groups.isEmpty() ? "Options" : "Other options", others);
    }
    var text = new StringBuilder();
    groups.forEach(
        (heading, options) ->
            text.append(help.createHeading("%n%s:%n", heading))
                .append(
                    help.optionListExcludingGroups(
                        options, help.createDefaultLayout(), null, help.parameterLabelRenderer())));
    return text.toString();
  }

  /** Empty for an option that has none. */
  static String heading(OptionSpec option) {
    if (!(option.userObject() instanceof Field field)) {
      return "";
    }
    Heading heading =
        field.isAnnotationPresent(Heading.class)
            ? field.getAnnotation(Heading.class)
            : field.getDeclaringClass().getAnnotation(Heading.class);
    return heading == null ? "" : heading.value();
  }

  /** They are not wrapped, so that they can be pasted. */
  private static String examples(Help help) {
    Example example = help.commandSpec().userObject().getClass().getAnnotation(Example.class);
    if (example == null) {
      return "";
    }
    return help.createHeading(example.value().length == 1 ? "%nExample:%n" : "%nExamples:%n")
        + Stream.of(example.value())
            .map(line -> "  " + line + System.lineSeparator())
            .collect(Collectors.joining());
  }
}
