package org.wbsar.phantoms.internal.tissues;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.wbsar.inputs.Table;

/**
 * Reads a name word by word, by the rules of anatomy-rules.csv: in "left hepatic vein" one word
 * names the tissue and the others say where it lies. A word that no rule expects refuses the name.
 */
final class WordRules {
  private static final Pattern CLASS_IN_WORD = Pattern.compile("<(\\w+)>");
  private static final WordRules SHIPPED = new WordRules();

  private final Map<String, List<Pattern>> classes = new HashMap<>();
  private final Map<String, String> classesAsText = new HashMap<>();
  private final List<Rule> rules = new ArrayList<>();

  private record Rule(
      String tissue, Optional<String> other, List<List<Pattern>> needs, List<Pattern> allowed) {
    boolean fits(List<String> words) {
      return needs.stream().allMatch(group -> words.stream().anyMatch(word -> has(group, word)))
          && words.stream().allMatch(word -> has(allowed, word));
    }

    Match match(List<String> words) {
      String deciding =
          words.stream()
              .filter(word -> needs.stream().anyMatch(group -> has(group, word)))
              .distinct()
              .collect(Collectors.joining(" "));
      String rule = (deciding.contains(" ") ? "the words '" : "the word '") + deciding + "'";
      return new Match(tissue, rule, other.map(it -> new Match.Choice(tissue, it, "")));
    }

    private static boolean has(List<Pattern> group, String word) {
      return group.stream().anyMatch(pattern -> pattern.matcher(word).matches());
    }
  }

  private WordRules() {
    Table words = ShippedTable.read("anatomy-words.csv");
    for (Table.Row row : words.rows()) {
      String name = row.requireText(words.require("class"));
      String text = row.requireText(words.require("words"));
      classes.computeIfAbsent(name, key -> new ArrayList<>()).addAll(patterns(text));
      classesAsText.merge(name, text.replace(' ', '|'), (old, more) -> old + "|" + more);
    }
    Table table = ShippedTable.read("anatomy-rules.csv");
    for (Table.Row row : table.rows()) {
      List<List<Pattern>> needs = new ArrayList<>();
      for (String group : row.requireText(table.require("needs")).split(" \\+ ", -1)) {
        needs.add(patterns(group));
      }
      List<Pattern> allowed = new ArrayList<>();
      needs.forEach(allowed::addAll);
      allowed.addAll(patterns("Idle " + row.text(table.require("may_have")).orElse("")));
      String tissue = row.requireText(table.require("tissue"));
      rules.add(new Rule(tissue, row.text(table.require("rather_than")), needs, allowed));
    }
  }

  /** The first rule's tissue that accounts for all of these words, which are in lower case. */
  static Optional<Match> match(List<String> words) {
    return SHIPPED.rules.stream()
        .filter(rule -> rule.fits(words))
        .findFirst()
        .map(rule -> rule.match(words));
  }

  /** One pattern for the plain words of a list, and those of each class that it names. */
  private List<Pattern> patterns(String list) {
    List<Pattern> patterns = new ArrayList<>();
    List<String> plain = new ArrayList<>();
    for (String word : StringUtils.split(list)) {
      if (Character.isUpperCase(word.charAt(0))) {
        patterns.addAll(Objects.requireNonNull(classes.get(word), word));
      } else {
        plain.add(
            CLASS_IN_WORD
                .matcher(word)
                .replaceAll(it -> Matcher.quoteReplacement(classesAsText.get(it.group(1)))));
      }
    }
    if (!plain.isEmpty()) {
      patterns.add(0, Pattern.compile("(?:" + String.join("|", plain) + ")(?:e?s)?"));
    }
    return patterns;
  }
}
