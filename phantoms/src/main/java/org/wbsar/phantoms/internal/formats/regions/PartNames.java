package org.wbsar.phantoms.internal.formats.regions;

import java.util.HashSet;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.wbsar.inputs.InputException;
import org.wbsar.phantoms.internal.formats.SizeLimits;
import org.wbsar.phantoms.internal.tissues.TissueNames;

/** The names of a body's parts, from those of their files or objects. */
public final class PartNames {
  private static final String SEPARATORS = "-_. ";

  /** Words that name no tissue alone, but make another one of the name beside them. */
  private static final Pattern QUALIFIER =
      Pattern.compile(
          "(?i)tumou?r|lesion|cyst|cancer|metasta|nodule|implant|cancellous|spongi|marrow|content");

  private PartNames() {}

  /** Without the words that all begin or end with, such as WholeBody_ or _mask. */
  public static List<String> of(List<String> names) {
    var seen = new HashSet<String>();
    for (String name : names) {
      if (!seen.add(name)) {
        throw new InputException(
            "It holds more than one phantom: two of its files are called "
                + name
                + ". Keep one file for each tissue of one body.");
      }
    }
    if (names.size() >= SizeLimits.LABELS) {
      throw new InputException("It has more parts than the limit of " + SizeLimits.LABELS + ".");
    }
    int start = sharedWords(names, UnaryOperator.identity());
    List<String> rest = names.stream().map(name -> name.substring(start)).toList();
    int end = sharedWords(rest, StringUtils::reverse);
    return rest.stream().map(name -> name.substring(0, name.length() - end)).toList();
  }

  /** The length of what all share, unless it says what they are, as in lung_left and lung_right. */
  private static int sharedWords(List<String> names, UnaryOperator<String> turn) {
    String shared = StringUtils.getCommonPrefix(names.stream().map(turn).toArray(String[]::new));
    int shortest = names.stream().mapToInt(String::length).min().orElse(0);
    for (int length = Math.min(shared.length(), shortest - 1); length > 0; length--) {
      if (names.size() > 1
          && SEPARATORS.indexOf(shared.charAt(length - 1)) >= 0
          && !namesATissue(turn.apply(shared.substring(0, length)))) {
        return length;
      }
    }
    return 0;
  }

  private static boolean namesATissue(String words) {
    return QUALIFIER.matcher(words).find()
        || Stream.of(StringUtils.split(words, SEPARATORS))
            .anyMatch(word -> TissueNames.match(word).filter(match -> !match.isAir()).isPresent());
  }
}
