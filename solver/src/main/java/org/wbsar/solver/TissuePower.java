package org.wbsar.solver;

import java.util.Arrays;
import java.util.List;
import org.wbsar.phantoms.Phantom;
import org.wbsar.solver.internal.sweep.Organs;

/** What one material of the body absorbs. {@code tissue} is the library's name for it. */
public record TissuePower(String name, String tissue, double massKg, double absorbedPowerW) {
  /** What each of the body's organ groups absorbs in its solution. Both names are the group's. */
  public static List<TissuePower> ofOrganGroups(Phantom body, Solution solution) {
    List<Integer> labels =
        Arrays.stream(Organs.listed(body)).mapToObj(i -> body.materials().get(i).label()).toList();
    return Organs.powers(Organs.labels(body), labels, solution.tissues());
  }
}
