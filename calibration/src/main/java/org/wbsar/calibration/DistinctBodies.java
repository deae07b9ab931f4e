package org.wbsar.calibration;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.wbsar.calibration.SolvedBody.Solve;
import org.wbsar.inputs.InputException;
import org.wbsar.inputs.Text;
import org.wbsar.solver.PlaneWave;

/** Joins the sweeps of one body, so that no body and no exposure is counted twice. */
final class DistinctBodies {
  /** Two solves of one exposure differ by their convergence and their device, and no more. */
  private static final double REPEATABLE = 0.02;

  private DistinctBodies() {}

  /** Each body once, under a name of its own, in the order given. */
  static List<SolvedBody> of(List<SolvedBody> sweeps, Consumer<String> notes) {
    Map<Body, List<SolvedBody>> byBody = new LinkedHashMap<>();
    for (SolvedBody sweep : sweeps) {
      Body body = sweep.body();
      Body identity = body.fingerprint() == null ? body : body.named("");
      byBody.computeIfAbsent(identity, unused -> new ArrayList<>()).add(sweep);
    }
    Set<String> names = new HashSet<>();
    List<SolvedBody> bodies = new ArrayList<>();
    for (List<SolvedBody> same : byBody.values()) {
      Body first = same.get(0).body();
      String name = first.name();
      for (int i = 2; !names.add(name); i++) {
        name = first.name() + " (" + i + ")";
      }
      bodies.add(
          new SolvedBody(
              first.named(name),
              once(name, same.stream().flatMap(each -> each.solves().stream()).toList(), notes),
              same.stream().flatMap(each -> each.warnings().stream()).distinct().toList(),
              same.get(0).scheme()));
    }
    return bodies;
  }

  private static List<Solve> once(String body, List<Solve> solves, Consumer<String> notes) {
    Map<PlaneWave, Solve> byWave = new LinkedHashMap<>();
    for (Solve solve : solves) {
      PlaneWave wave = solve.wave();
      var key =
          new PlaneWave(
              Math.rint(wave.frequencyHz()),
              wave.polarization(),
              wave.elevationDeg() + 0.0, // −0 is 0.
              Azimuths.onCircle(wave.azimuthDeg()),
              1);
      Solve earlier = byWave.putIfAbsent(key, solve);
      if (earlier != null
          && Math.abs(solve.sarAtUnitPowerWKg() / earlier.sarAtUnitPowerWKg() - 1) > REPEATABLE) {
        throw new InputException(
            Text.format(
                "%s has two SARs for %s MHz %s, elevation %s°, azimuth %s°: %.4g and %.4g W/kg at 1"
                    + " W/m². Keep one. In a table, tell the rows apart with a column body,"
                    + " frequency_hz, polarization or elevation_deg.",
                body,
                Fit.megahertz(key.frequencyHz()),
                key.polarization(),
                key.elevationDeg(),
                key.azimuthDeg(),
                earlier.sarAtUnitPowerWKg(),
                solve.sarAtUnitPowerWKg()));
      }
    }
    int repeats = solves.size() - byWave.size();
    if (repeats > 0) {
      notes.accept(
          Text.format(
              "Left out %d of the %d solves of %s as repeats of an earlier exposure.",
              repeats, solves.size(), body));
    }
    return List.copyOf(byWave.values());
  }
}
