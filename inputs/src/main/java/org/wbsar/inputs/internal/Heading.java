package org.wbsar.inputs.internal;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A column's name taken apart: {@code E_inc (V/m, RMS)} has the words e, inc and rms, and a unit.
 *
 * @param words in lower case, without those of the unit
 */
public record Heading(List<String> words, @Nullable Unit unit) {
  private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]+");
  private static final Pattern HUMPS = Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})");

  /** These may stand after the unit, or inside it. */
  private static final Pattern QUALIFIER = Pattern.compile("(?i)rms|peak|pk|eff");

  public static Heading of(String name) {
    String tidy =
        Normalizer.normalize(Unit.spelledOut(name), Normalizer.Form.NFKC)
            .replaceAll("(?<=[mg])\\^?[-−]1(?!\\d)|(?<=m)\\^?[-−]?(?=[23])", "")
            .replaceAll("(?i)(?<=\\b[evah])(rms|peak|pk)(?![a-z])", " $1");
    List<String> parts = new ArrayList<>();
    List<String> qualifiers = new ArrayList<>();
    PUNCTUATION
        .splitAsStream(tidy)
        .filter(part -> !part.isEmpty())
        .forEach(part -> (QUALIFIER.matcher(part).matches() ? qualifiers : parts).add(part));
    Unit unit = removeUnit(parts);
    List<String> words = new ArrayList<>(parts.stream().flatMap(HUMPS::splitAsStream).toList());
    if (unit == null) {
      unit = removeUnit(words);
    }
    words.addAll(qualifiers);
    return new Heading(words.stream().map(word -> word.toLowerCase(Locale.ROOT)).toList(), unit);
  }

  /** Whether some word matches this regular expression. */
  public boolean has(String word) {
    return words.stream().anyMatch(each -> each.matches(word));
  }

  /** Takes the longest unit off the end. The m of {@code E_m (V/m)} is a subscript, not milli. */
  private static @Nullable Unit removeUnit(List<String> parts) {
    for (int start = 0; start < parts.size(); start++) {
      List<String> end = parts.subList(start, parts.size());
      Unit unit = Unit.named(String.join(" ", end));
      if (unit != null && !(end.size() > 1 && end.get(0).matches("(?i)[mcunk]"))) {
        end.clear();
        return unit;
      }
    }
    return null;
  }
}
