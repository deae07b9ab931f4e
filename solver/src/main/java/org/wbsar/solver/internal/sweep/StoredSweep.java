package org.wbsar.solver.internal.sweep;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.wbsar.exposure.Exposure;
import org.wbsar.exposure.Waves;
import org.wbsar.solver.Setup;
import org.wbsar.solver.Sweep;
import org.wbsar.solver.SweptBody;

/** What a sweep's file holds. It grows in place, so that adding a row copies no others. */
final class StoredSweep {
  final Setup setup;
  final boolean autoResolution;
  final NavigableMap<ExposureKey, StoredRow> rows = new TreeMap<>();
  final Set<String> solverWarnings = new LinkedHashSet<>();
  final Set<String> commands = new LinkedHashSet<>();
  final Map<String, List<Integer>> organLabels = new LinkedHashMap<>();
  private final NavigableMap<Long, SweptBody> bodies = new TreeMap<>();

  StoredSweep(Setup setup, boolean autoResolution, SweptBody body) {
    this.setup = setup;
    this.autoResolution = autoResolution;
    add(body);
  }

  /** One for each grid, the finest first. */
  List<SweptBody> bodies() {
    return List.copyOf(bodies.values());
  }

  boolean hasGrid(double cellM) {
    return bodies.containsKey(BodySource.nanometres(cellM));
  }

  SweptBody body(double cellM) {
    return Objects.requireNonNull(bodies.get(BodySource.nanometres(cellM)));
  }

  /** The caller has made sure that it is the same body as any on that grid. */
  void add(SweptBody body) {
    bodies.merge(BodySource.nanometres(body.grid().voxelSizeM()), body, BodyOutline::merged);
  }

  /** A row that is here stays, unless the other has more to say. */
  void add(StoredSweep newer) {
    if (autoResolution && rows.isEmpty() && !newer.rows.isEmpty()) {
      bodies.clear(); // The grid that stood in until now solved nothing.
    }
    newer.bodies.values().forEach(this::add);
    newer.rows.forEach((key, row) -> rows.merge(key, row, (a, b) -> b.supersedes(a) ? b : a));
    solverWarnings.addAll(newer.solverWarnings);
    commands.addAll(newer.commands);
    organLabels.putAll(newer.organLabels);
  }

  /**
   * Scales the rows to the power densities of these exposures. Single waves and diffuse fields all
   * share one, and each set of waves has its own.
   */
  void scaleLike(Collection<? extends Exposure> exposures) {
    Map<String, Double> levels = new HashMap<>();
    exposures.forEach(each -> levels.putIfAbsent(level(each), each.powerDensityWM2()));
    rows.replaceAll(
        (key, stored) -> {
          Double level = levels.get(level(stored.row().exposure()));
          return level == null ? stored : stored.scaledTo(level);
        });
  }

  private static String level(Exposure exposure) {
    return exposure instanceof Waves ? ExposureKey.of(exposure).description() : "";
  }

  /** The cell of each frequency that has rows. */
  NavigableMap<Double, Double> cellsM() {
    NavigableMap<Double, Double> cells = new TreeMap<>();
    rows.forEach((key, row) -> cells.put((double) key.frequencyHz(), row.cellM()));
    return cells;
  }

  Sweep toSweep() {
    Map<Double, SweptBody> byFrequency = new TreeMap<>();
    if (autoResolution) {
      cellsM().forEach((hz, cellM) -> byFrequency.put(hz, body(cellM)));
    }
    List<String> warnings = new ArrayList<>(solverWarnings);
    MethodDifferences.within(rows.values()).ifPresent(warnings::add);
    if (rows.values().stream()
            .map(StoredRow::limbRule)
            .filter(rule -> !rule.isEmpty())
            .distinct()
            .count()
        > 1) {
      warnings.add(
          "The rows' peaks tell limbs from head and trunk by different --limbs rules, so their worst cases are not comparable. Sweep all exposures again with one rule.");
    }
    return new Sweep(
        bodies().get(0),
        rows.values().stream().map(StoredRow::row).toList(),
        warnings,
        List.copyOf(commands),
        setup,
        byFrequency,
        organLabels);
  }
}
