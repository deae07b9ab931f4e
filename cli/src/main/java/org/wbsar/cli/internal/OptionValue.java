package org.wbsar.cli.internal;

import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.wbsar.inputs.InputException;

/** Reads an option's text, so that a mistake in it names the option. */
final class OptionValue {
  private OptionValue() {}

  static <T> T read(String option, String text, Function<String, T> parse) {
    try {
      return parse.apply(text);
    } catch (InputException e) {
      throw new InputException(option + ": " + e.getMessage(), e);
    }
  }

  static <E extends Enum<E>> E choice(String option, String text, Class<E> type) {
    for (E choice : type.getEnumConstants()) {
      if (choice.toString().equalsIgnoreCase(text.strip())) {
        return choice;
      }
    }
    String choices =
        Arrays.stream(type.getEnumConstants()).map(E::toString).collect(Collectors.joining(" or "));
    throw new InputException(option + " must be " + choices + ", but is '" + text + "'.");
  }
}
