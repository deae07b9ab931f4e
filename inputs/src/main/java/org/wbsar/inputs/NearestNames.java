package org.wbsar.inputs;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Ranks a wide table's columns by how much they look like the names that were sought. */
final class NearestNames {
  private static final int SHOWN = 5;
  private static final double LEAST_LIKENESS = 0.25;

  private NearestNames() {}

  static List<String> among(List<String> names, List<String> sought) {
    List<Set<String>> targets = sought.stream().map(NearestNames::triples).toList();
    record Scored(String name, double likeness) {}
    return names.stream()
        .map(name -> new Scored(name, likeness(triples(name), targets)))
        .filter(each -> each.likeness() >= LEAST_LIKENESS)
        .sorted(Comparator.comparingDouble(Scored::likeness).reversed())
        .limit(SHOWN)
        .map(Scored::name)
        .toList();
  }

  /** Dice's coefficient, which forgives abbreviations, slips and another order of words. */
  private static double likeness(Set<String> name, List<Set<String>> targets) {
    return targets.stream()
        .mapToDouble(
            target ->
                2.0
                    * name.stream().filter(target::contains).count()
                    / (name.size() + target.size()))
        .max()
        .orElse(0);
  }

  private static Set<String> triples(String name) {
    String padded = "  " + Table.key(name) + " ";
    Set<String> triples = new HashSet<>();
    for (int i = 0; i + 3 <= padded.length(); i++) {
      triples.add(padded.substring(i, i + 3));
    }
    return triples;
  }
}
