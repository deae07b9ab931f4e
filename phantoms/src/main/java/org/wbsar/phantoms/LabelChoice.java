package org.wbsar.phantoms;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.wbsar.inputs.InputException;
import org.wbsar.inputs.Text;

/** Picks materials by a list such as {@code 12,40-43,kidney}: labels, ranges and whole words. */
final class LabelChoice {
  private static final Pattern RANGE = Pattern.compile("(\\d{1,9})(?:\\s*[-:]\\s*(\\d{1,9}))?");

  private LabelChoice() {}

  /** The indices of the pure materials that the list names. Each of its items must name one. */
  static List<Integer> of(String flag, String list, Phantom body) {
    List<Material> materials = body.materials();
    Set<Integer> chosen = new TreeSet<>();
    for (String item : list.split(",", -1)) {
      Predicate<Material> named = test(item.strip());
      List<Integer> found =
          IntStream.range(0, materials.size())
              .filter(
                  index -> !materials.get(index).isMixture() && named.test(materials.get(index)))
              .boxed()
              .toList();
      if (found.isEmpty()) {
        throw new InputException(
            Text.format(
                "%s names '%s', which is no label of %s and no word in a label's name or tissue."
                    + " 'wbsar phantom info' lists them.",
                flag, item.strip(), body.name()));
      }
      chosen.addAll(found);
    }
    return List.copyOf(chosen);
  }

  private static Predicate<Material> test(String item) {
    Matcher range = RANGE.matcher(item);
    if (range.matches()) {
      int first = Integer.parseInt(range.group(1));
      int last = range.group(2) == null ? first : Integer.parseInt(range.group(2));
      return material -> material.label() >= first && material.label() <= last;
    }
    String words = words(item);
    return material ->
        !words.isBlank()
            && (words(material.name()).contains(words)
                || words(material.tissue().name()).contains(words));
  }

  /** In lower case and with a space on both sides of each, so that "ear" is not in "heart". */
  private static String words(String text) {
    return (" " + text.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " ") + " ")
        .replaceAll("[^\\p{L}\\p{N}]+", " ")
        .toLowerCase(Locale.ROOT);
  }
}
