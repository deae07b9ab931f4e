package org.wbsar.solver.internal.sweep;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.wbsar.phantoms.Material;
import org.wbsar.phantoms.OrganGroup;
import org.wbsar.phantoms.Phantom;
import org.wbsar.solver.TissuePower;

/** Adds up what the tissues of each organ group absorb. */
public final class Organs {
  private Organs() {}

  /** The labels of each group, by its name. */
  public static Map<String, List<Integer>> labels(Phantom body) {
    Map<String, List<Integer>> labels = new LinkedHashMap<>();
    for (OrganGroup group : body.organGroups()) {
      labels.put(
          group.name(),
          group.materials().stream().map(body.materials()::get).map(Material::label).toList());
    }
    return labels;
  }

  /** The indices of the materials that a solution lists: the pure ones that have any mass. */
  public static int[] listed(Phantom body) {
    double[] massesKg = body.unmixedMassesKg();
    return IntStream.range(0, massesKg.length).filter(index -> massesKg[index] > 0).toArray();
  }

  /** Takes the label of each of the tissues. A group that has none of them is left out. */
  public static List<TissuePower> powers(
      Map<String, List<Integer>> groups, List<Integer> labels, List<TissuePower> tissues) {
    List<TissuePower> organs = new ArrayList<>();
    groups.forEach(
        (name, members) -> {
          double massKg = 0;
          double powerW = 0;
          for (int i = 0; i < labels.size(); i++) {
            if (members.contains(labels.get(i))) {
              massKg += tissues.get(i).massKg();
              powerW += tissues.get(i).absorbedPowerW();
            }
          }
          if (massKg > 0) {
            organs.add(new TissuePower(name, name, massKg, powerW));
          }
        });
    return organs;
  }
}
