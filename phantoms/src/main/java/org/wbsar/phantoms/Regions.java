package org.wbsar.phantoms;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.wbsar.inputs.InputException;
import org.wbsar.phantoms.internal.tissues.OrganGroup;

/**
 * How the user divides a body for its results. It changes no voxel.
 *
 * @param groups for each of the user's own groups, a list as {@link LabelChoice} reads it
 */
record Regions(String limbs, Map<String, String> groups) {
  static final Regions DEFAULT = new Regions(Limbs.AUTO, Map.of());

  Regions withLimbs(String rule) {
    return new Regions(rule, groups);
  }

  Regions withGroup(String name, String labels) {
    // The name becomes part of a column's heading and of a JSON key.
    if (!name.matches("\\p{L}[\\p{L}\\p{N}_-]*")) {
      throw new InputException(
          "The name of a --group must be one word, such as kidneys, but is '" + name + "'.");
    }
    var more = new LinkedHashMap<>(groups);
    more.merge(name.toLowerCase(Locale.ROOT), labels, (first, second) -> first + "," + second);
    return new Regions(limbs, more);
  }

  /** Refuses a rule or a list that does not fit the body. */
  void check(Phantom body) {
    Limbs.by(limbs, body);
    groups.forEach((name, labels) -> LabelChoice.of("--group " + name, labels, body));
  }

  /** The usual groups, then the user's, which replace those of their name. Each has mass. */
  Map<String, List<Integer>> organGroups(Phantom body) {
    List<Material> materials = body.materials();
    Map<String, List<Integer>> members = new LinkedHashMap<>();
    for (var organ :
        List.of(OrganGroup.BRAIN, OrganGroup.EYES, OrganGroup.SKIN, OrganGroup.GONADS)) {
      members.put(
          organ.name().toLowerCase(Locale.ROOT),
          IntStream.range(0, materials.size())
              .filter(index -> !materials.get(index).isMixture())
              .filter(
                  index -> OrganGroup.of(materials.get(index)).filter(organ::equals).isPresent())
              .boxed()
              .toList());
    }
    groups.forEach(
        (name, labels) -> members.put(name, LabelChoice.of("--group " + name, labels, body)));
    double[] massesKg = body.unmixedMassesKg();
    members.values().removeIf(indices -> indices.stream().allMatch(i -> massesKg[i] == 0));
    return members;
  }
}
