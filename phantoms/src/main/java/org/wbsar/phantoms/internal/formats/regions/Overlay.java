package org.wbsar.phantoms.internal.formats.regions;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.wbsar.inputs.InputException;
import org.wbsar.inputs.Text;
import org.wbsar.phantoms.GridSize;
import org.wbsar.phantoms.internal.formats.LabelGrid;
import org.wbsar.phantoms.internal.formats.LabelNote;
import org.wbsar.phantoms.internal.formats.Numbers;
import org.wbsar.phantoms.internal.tissues.TissueNames;

/**
 * Paints regions into one grid, the largest first, so that the smaller of two that overlap wins. An
 * organ then shows in the body around it, and a ventricle in its brain.
 */
public final class Overlay {
  private static final int MOST_NAMED = 6;

  /** Of the other parts. Eyes and teeth may stand out of a body's surface. */
  private static final double SHARE_ENCLOSED = 0.9;

  /** Of all voxels. A real skin has well under a tenth. */
  private static final double SHARE_OF_A_FILLED_SKIN = 0.5;

  private final List<Region> regions;
  private final LabelGrid grid;
  private final Map<Integer, Long> kept = new HashMap<>();
  private final Map<Integer, LabelNote> notes = new HashMap<>();

  /** Paints the regions, and gives the outer body the tissue that the user names for it. */
  public Overlay(
      GridSize size, List<Region> unordered, Optional<String> tissue, Consumer<String> warnings) {
    regions =
        unordered.stream().sorted(Comparator.comparingLong(Region::voxels).reversed()).toList();
    grid = new LabelGrid(size.first(), size.second(), size.third());
    paint();
    List<Integer> labels = grid.labels();
    for (int code = 0; code < labels.size(); code++) {
      kept.put(labels.get(code), grid.count(code));
    }
    regions.forEach(region -> notes.put(region.label(), LabelNote.named(region.name())));
    List<Region> filled = fillOuterBody(tissue, warnings);
    reportOverlaps(filled, warnings);
  }

  public LabelGrid grid() {
    return grid;
  }

  public Map<Integer, LabelNote> notes() {
    return notes;
  }

  private void paint() {
    double[] row = new double[grid.size().first()];
    int[] next = new int[regions.size()];
    for (int k = 0; k < grid.size().third(); k++) {
      for (int j = 0; j < grid.size().second(); j++) {
        Arrays.fill(row, 0);
        for (int r = 0; r < next.length; r++) {
          next[r] = paint(regions.get(r), next[r], k, j, row);
        }
        grid.addRow(row);
      }
    }
  }

  private static int paint(Region region, int firstRun, int k, int j, double[] row) {
    int run = firstRun;
    for (; run < region.runs() && region.plane(run) == k && region.row(run) == j; run++) {
      Arrays.fill(row, region.from(run), region.to(run), region.label());
    }
    return run;
  }

  private long kept(Region region) {
    return kept.getOrDefault(region.label(), 0L);
  }

  /** Returns the regions that took the tissue. */
  private List<Region> fillOuterBody(Optional<String> tissue, Consumer<String> warnings) {
    List<Region> named = regions.stream().filter(r -> TissueNames.isOuterBody(r.name())).toList();
    for (Region body : named) {
      notes.put(
          body.label(),
          tissue.isPresent()
              ? LabelNote.of(body.name(), tissue.get())
              : LabelNote.unusable(
                  body.name(), "it is the outer body; name what fills it, as in --tissue muscle"));
    }
    if (!named.isEmpty()) {
      return named;
    }
    Region largest = regions.get(0);
    long all = regions.stream().mapToLong(this::kept).sum();
    boolean enclosesTheRest =
        largest.voxels() - kept(largest) >= SHARE_ENCLOSED * (all - kept(largest));
    if (tissue.isEmpty()) {
      if (isSkin(largest) && enclosesTheRest && kept(largest) > SHARE_OF_A_FILLED_SKIN * all) {
        warnings.accept(
            Text.format(
                "%s fills %.0f %% of the body with skin. If it is the body's surface, name what"
                    + " is inside with --tissue, and give it a skin with --skin-thickness.",
                largest.name(), 100.0 * kept(largest) / all));
      }
      return List.of();
    }
    if (!enclosesTheRest) {
      throw new InputException(
          "--tissue is for the outer body, but none of its parts is called body or encloses the"
              + " others. Leave it out. For gaps inside a body there is --fill.");
    }
    warnings.accept(
        "--tissue " + tissue.get() + " fills " + largest.name() + ", which encloses the rest.");
    notes.put(largest.label(), LabelNote.of("body", tissue.get()));
    return List.of(largest);
  }

  private static boolean isSkin(Region region) {
    return TissueNames.match(region.name()).filter(m -> m.tissue().startsWith("skin")).isPresent();
  }

  private void reportOverlaps(List<Region> outer, Consumer<String> warnings) {
    List<String> losses =
        regions.stream()
            .filter(region -> kept(region) < region.voxels() && !outer.contains(region))
            .sorted(Comparator.comparingDouble(region -> (double) kept(region) / region.voxels()))
            .map(r -> r.name() + " " + Numbers.percent(1 - (double) kept(r) / r.voxels()))
            .toList();
    if (!losses.isEmpty()) {
      warnings.accept(
          "Where two parts of the body overlap, the smaller one wins. These lose some of their"
              + " volume: "
              + Numbers.listed(losses, MOST_NAMED)
              + ".");
    }
  }
}
