package org.wbsar.solver.internal.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.wbsar.inputs.Text;
import org.wbsar.phantoms.Dielectric;
import org.wbsar.solver.SweptBody;

/** What would make one body's results wrong for another. Mere names would not. */
final class BodyDifferences {
  private static final int MOST_SHOWN = 6;

  private BodyDifferences() {}

  /** A line for each difference, on the grids that both have. */
  static List<String> between(StoredSweep stored, StoredSweep given) {
    if (!stored.setup.equals(given.setup)) {
      return List.of("it has " + stored.setup + " there, and " + given.setup + " here");
    }
    if (stored.autoResolution != given.autoResolution) {
      return List.of(
          "the grid is " + resolution(stored) + " there, and " + resolution(given) + " here");
    }
    if (!stored.autoResolution) {
      return between(stored.bodies().get(0), given.bodies().get(0));
    }
    return given.bodies().stream()
        .filter(body -> stored.hasGrid(body.grid().voxelSizeM()))
        .map(body -> between(stored.body(body.grid().voxelSizeM()), body))
        .filter(lines -> !lines.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  private static String resolution(StoredSweep sweep) {
    return sweep.autoResolution
        ? "chosen by frequency (--resolution auto)"
        : Text.format("%.4g mm", sweep.bodies().get(0).grid().voxelSizeM() * 1e3);
  }

  /** Tissue values are compared at the frequencies that both have. */
  private static List<String> between(SweptBody stored, SweptBody given) {
    if (differ(stored.grid().voxelSizeM(), given.grid().voxelSizeM())) {
      return List.of(
          Text.format(
              "the grid is %.4g mm there, and %.4g mm here",
              stored.grid().voxelSizeM() * 1e3, given.grid().voxelSizeM() * 1e3));
    }
    if (!stored.fingerprint().equals(given.fingerprint())
        || !labels(stored).equals(labels(given))) {
      return List.of(
          "the body is " + describe(stored) + " there, and " + describe(given) + " here");
    }
    List<String> lines = new ArrayList<>();
    for (int i = 0; i < stored.tissues().size(); i++) {
      compare(stored.tissues().get(i), given.tissues().get(i), lines);
    }
    if (lines.size() > MOST_SHOWN) {
      int more = lines.size() - MOST_SHOWN;
      lines.subList(MOST_SHOWN, lines.size()).clear();
      lines.add("and " + more + " more in the tissues");
    }
    return lines;
  }

  private static void compare(SweptBody.Label stored, SweptBody.Label given, List<String> lines) {
    String label = "label " + stored.label() + " (" + stored.name() + ")";
    if (differ(stored.densityKgM3(), given.densityKgM3())) {
      lines.add(
          Text.format(
              "%s has a density of %s kg/m³ there, and %s kg/m³ here",
              label, stored.densityKgM3(), given.densityKgM3()));
    }
    if (!stored.tissue().equals(given.tissue())) {
      lines.add(
          Text.format(
              "%s has the tissue %s there, and %s here", label, stored.tissue(), given.tissue()));
      return;
    }
    for (Map.Entry<Double, Dielectric> entry : stored.dielectrics().entrySet()) {
      Dielectric there = entry.getValue();
      Dielectric here = given.dielectrics().getOrDefault(entry.getKey(), there);
      if (differ(there.relativePermittivity(), here.relativePermittivity())
          || differ(there.conductivitySPerM(), here.conductivitySPerM())) {
        lines.add(
            Text.format(
                "%s has the tissue values εr %s and σ %s S/m there, and %s and %s S/m here",
                label,
                there.relativePermittivity(),
                there.conductivitySPerM(),
                here.relativePermittivity(),
                here.conductivitySPerM()));
        return;
      }
    }
  }

  private static List<Integer> labels(SweptBody body) {
    return body.tissues().stream().map(SweptBody.Label::label).toList();
  }

  private static String describe(SweptBody body) {
    return Text.format(
        "%s (%d × %d × %d voxels, %.4g kg, hash %.12s)",
        body.name(),
        body.grid().sizeX(),
        body.grid().sizeY(),
        body.grid().sizeZ(),
        body.massKg(),
        body.fingerprint());
  }

  /** Runtimes may differ in the last bits of a power or a sine. */
  private static boolean differ(double a, double b) {
    return Math.abs(a - b) > 1e-9 * Math.max(Math.abs(a), Math.abs(b));
  }
}
