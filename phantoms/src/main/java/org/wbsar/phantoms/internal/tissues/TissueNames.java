package org.wbsar.phantoms.internal.tissues;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.wbsar.inputs.Table;
import org.wbsar.phantoms.TissueLibrary;

/**
 * Matches the names of labels to the library: as a whole by tissue-names.csv, or else word by word
 * by {@link WordRules}. Every word must be accounted for, so that "liver tumour" is not liver.
 * Likeness of spelling gives suggestions only.
 */
public final class TissueNames {
  private static final int LONGEST_NAME = 200;
  private static final Pattern BETWEEN_WORDS =
      Pattern.compile("[^\\p{L}\\p{N}]+|(?<=\\p{Ll})(?=\\p{Lu})");

  private static final Pattern CONJUNCTION =
      Pattern.compile("[/\\\\&+]|(?<!\\p{L})(?i:and|or)(?!\\p{L})|(?<=\\p{Ll})(And|Or)(?=\\p{Lu})");

  /** Where a word is glued to its neighbour, as in LVMyo, rib4 and leftatrium. */
  private static final Pattern GLUE =
      Pattern.compile(
          "(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll}{2})|(?<=\\p{L}{2})(?=\\d)|(?<=\\b[vV])(?=\\d)|(?<=\\b(?:left|right))");

  /** Sides, counts and vertebral levels, which say nothing about the tissue. */
  private static final Pattern IDLE_WORD = Pattern.compile("[lr]|[lr]h|of|the|[ctls]?\\d+");

  /** As in "2/3 muscle" or "fat 30 %", but not in "disc L4/5". */
  private static final Pattern PROPORTION =
      Pattern.compile("%|(?<![\\p{L}\\d])(\\d++ *+[/⁄] *+|0[.,])\\d");

  private static final Pattern OUTER_BODY =
      Pattern.compile(
          "(whole|full|outer|external)?body(body|outer|outline|surface|contour|shell|envelope)?"
              + "(act|activity)?|external|patient|outline|torso");

  private static final Pattern SIDE = Pattern.compile("left|(?<!b)right|\\d+$");
  private static final String PLACE =
      "(head|neck|trunk|torso|arms?|legs?|upper|middle|lower|half|lobe|superior|inferior|anterior"
          + "|posterior)*";
  private static final String BONE =
      "(bones?|skeleton|skull|cranium|mandible|maxilla|humer(us|i)|ulnae?|radi(us|i)|wrists?|hand"
          + "|clavic(les?|ula)|scapulae?|fem(ur|ora)|tibiae?|fibulae?|patellae?|ankles?|foot|and"
          + "|pelvis|hip|ribs?|sternum|sacrum|coccyx|(cervical|thoracic|lumbar)?(spine|vertebrae?"
          + "|vertebralcolumn)|(meta)?(carpal|tarsal)s?|phalanges|upper|lower|half)";

  private static final Map<String, String> LIBRARY =
      TissueLibrary.names().stream().collect(Collectors.toMap(Table::key, name -> name));
  private static final List<Rule> RULES = rules();

  private record Rule(Pattern pattern, Match match) {}

  private TissueNames() {}

  /** The tissue that the name stands for, whatever other names its body has. */
  public static Optional<Match> match(String name) {
    if (name.length() > LONGEST_NAME
        || PROPORTION.matcher(Normalizer.normalize(name, Normalizer.Form.NFKD)).find()) {
      return Optional.empty();
    }
    List<String> parts = List.of(CONJUNCTION.split(name, -1));
    if (parts.size() == 1) {
      return single(name);
    }
    List<Match> ofParts = parts.stream().flatMap(part -> single(part).stream()).toList();
    Optional<Match> known = asWhole(name);
    if (known.isPresent()) {
      return known.map(match -> withRival(match, ofParts));
    }
    // "Portal and splenic vein" has a part that means nothing alone, and is read as one name.
    Optional<Match> together =
        ofParts.size() == parts.size()
            ? ofParts.stream().findFirst()
            : byWords(String.join(" ", parts));
    return together.filter(
        match ->
            ofParts.stream().allMatch(part -> part.tissue().equals(match.tissue()))
                && parts.stream().noneMatch(TissueNames::isOuterBody));
  }

  private static Optional<Match> single(String name) {
    return asWhole(name).or(() -> byWords(name));
  }

  private static Optional<Match> asWhole(String name) {
    List<String> words = words(name);
    // Turning the words round reads "inflated lung" as "lung, inflated".
    for (int turn = 0; turn < words.size(); turn++) {
      Optional<Match> match = matchKey(SIDE.matcher(String.join("", words)).replaceAll(""));
      if (match.isPresent()) {
        return match;
      }
      Collections.rotate(words, 1);
    }
    return Optional.empty();
  }

  private static Optional<Match> byWords(String name) {
    List<String> words = words(GLUE.matcher(name.replace('_', ' ')).replaceAll(" "));
    return words.isEmpty() ? Optional.empty() : WordRules.match(words);
  }

  /** "Bone/Marrow" reads as bone marrow, but may be both. */
  private static Match withRival(Match match, List<Match> ofParts) {
    return ofParts.stream()
        .map(Match::tissue)
        .filter(tissue -> !tissue.equals(match.tissue()))
        .findFirst()
        .map(other -> Match.chosen(match.rule(), new Match.Choice(match.tissue(), other, "")))
        .orElse(match);
  }

  /** Whether this names the body's outer surface or what is left inside it, and no tissue. */
  public static boolean isOuterBody(String name) {
    return OUTER_BODY.matcher(Table.key(name)).matches();
  }

  /** Up to three library tissues that share a word with the name or are spelt nearly like it. */
  public static List<String> suggestions(String name) {
    if (name.length() > LONGEST_NAME) {
      return List.of();
    }
    List<String> parts = new ArrayList<>(words(name));
    parts.add(0, Table.key(name));
    Set<String> found = new LinkedHashSet<>();
    Map<String, Double> distances = new TreeMap<>();
    for (String part : parts) {
      single(part).ifPresent(match -> found.add(match.tissue()));
      for (String tissue : TissueLibrary.names()) {
        distances.merge(tissue, distance(part, Table.key(tissue)), Math::min);
        for (String word : words(tissue)) {
          distances.merge(tissue, distance(part, word) + 0.01, Math::min);
        }
      }
    }
    distances.entrySet().stream()
        .filter(entry -> entry.getValue() < 0.35)
        .sorted(Comparator.comparingDouble(Map.Entry::getValue))
        .forEach(entry -> found.add(entry.getKey()));
    return found.stream().limit(3).toList();
  }

  private static double distance(String a, String b) {
    int edits = LevenshteinDistance.getDefaultInstance().apply(a, b);
    return edits / (double) Math.max(a.length(), b.length());
  }

  private static Optional<Match> matchKey(String key) {
    String exact = LIBRARY.get(key);
    if (exact != null) {
      return Optional.of(new Match(exact, "the library's name", Optional.empty()));
    }
    return RULES.stream()
        .filter(rule -> rule.pattern().matcher(key).matches())
        .map(Rule::match)
        .findFirst();
  }

  private static List<String> words(String name) {
    return Arrays.stream(BETWEEN_WORDS.split(name, -1))
        .map(word -> Table.key(word.toLowerCase(Locale.ROOT)))
        .filter(word -> !word.isEmpty() && !IDLE_WORD.matcher(word).matches())
        .collect(Collectors.toCollection(ArrayList::new));
  }

  private static List<Rule> rules() {
    List<Rule> rules = new ArrayList<>();
    Table table = ShippedTable.read("tissue-names.csv");
    for (Table.Row row : table.rows()) {
      String tissue = row.requireText(table.require("tissue"));
      Optional<Match.Choice> choice =
          row.text(table.require("rather_than")).map(other -> new Match.Choice(tissue, other, ""));
      String names = row.requireText(table.require("names")).replace(' ', '|');
      rules.add(rule(names.replace("<bone>", BONE), new Match(tissue, "a known name", choice)));
    }
    LIBRARY.forEach(
        (key, tissue) ->
            rules.add(rule(key, new Match(tissue, "the library's name", Optional.empty()))));
    return rules;
  }

  private static Rule rule(String names, Match match) {
    // "Background tissue" is not air.
    String pattern = match.isAir() ? names : PLACE + "(" + names + ")(tissue)?" + PLACE;
    return new Rule(Pattern.compile(pattern), match);
  }
}
