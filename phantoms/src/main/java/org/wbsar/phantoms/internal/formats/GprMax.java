package org.wbsar.phantoms.internal.formats;

import io.jhdf.HdfFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.apache.commons.lang3.StringUtils;
import org.wbsar.inputs.TextFile;

/**
 * A geometry of gprMax: /data[x, y, z], so z is fastest, with −1 for empty. A label is the position
 * of a {@code #material} line in a text file.
 */
final class GprMax {
  static final String FORMAT = "gprMax with the axes z, y, x";
  static final String SPACING_ATTRIBUTE = "dx_dy_dz";
  private static final String MATERIAL = "#material:";

  /** −1 in a dataset of uint16, which gprMax casts to int16. */
  private static final int UNSIGNED_EMPTY = 65_535;

  private GprMax() {}

  static LabelFile read(HdfFile hdf, Entry file, Optional<Path> given, Consumer<String> warnings)
      throws IOException {
    List<Object> steps = Hdf5.attribute(hdf, SPACING_ATTRIBUTE, 3);
    List<Double> spacingM =
        List.of(Hdf5.real(steps.get(2)), Hdf5.real(steps.get(1)), Hdf5.real(steps.get(0)));
    LabelGrid grid = Hdf5Volume.read(Hdf5.dataset(hdf, "data"));
    // A geometry with keys into a database may number its materials unlike a text file beside it.
    boolean keyed = hdf.getChildren().containsKey("material_keys");
    Optional<Entry> beside = given.isPresent() || keyed ? Optional.empty() : materialsBeside(file);
    var notes = new HashMap<Integer, LabelNote>();
    String missing = "no materials file is clearly its own (give one with --materials)";
    if (given.isPresent() || beside.isPresent()) {
      String name = given.map(Path::toString).orElseGet(() -> beside.orElseThrow().name());
      List<String> lines =
          given.isPresent()
              ? TextFile.read(given.get()).replace('\u00a0', ' ').lines().toList()
              : beside.get().lines();
      notes.putAll(LabelLists.gprMax(name, lines, warnings));
      boolean unstated =
          notes.values().stream().anyMatch(n -> n.fixed() != null && n.frequencyHz() == null);
      warnings.accept(
          "The materials are from "
              + name
              + (unstated
                  ? ". Its fixed values hold at one frequency, which it does not state. Solve at"
                      + " that one, or give library tissues with --tissues."
                  : "."));
      missing = name + " lists only " + notes.size() + " materials";
    }
    notes.put(-1, LabelNote.air("empty"));
    notes.putIfAbsent(UNSIGNED_EMPTY, LabelNote.air("empty"));
    for (int label : grid.labels()) {
      notes.putIfAbsent(label, LabelNote.unusable("label " + label, missing));
    }
    return new LabelFile(FORMAT, grid, spacingM, null, notes);
  }

  /** The one file of materials whose name begins most like the geometry's. */
  private static Optional<Entry> materialsBeside(Entry file) throws IOException {
    var byLikeness = new TreeMap<Integer, List<Entry>>();
    for (Entry sibling : file.siblings()) {
      if (sibling.hasExtension(".txt") && sibling.startAsText().contains(MATERIAL)) {
        int likeness =
            sibling.name().equals(file.stem() + "_materials.txt")
                ? Integer.MAX_VALUE
                : StringUtils.getCommonPrefix(sibling.name(), file.name()).length();
        byLikeness.computeIfAbsent(likeness, key -> new ArrayList<>()).add(sibling);
      }
    }
    return Optional.ofNullable(byLikeness.lastEntry())
        .map(Map.Entry::getValue)
        .filter(best -> best.size() == 1)
        .map(best -> best.get(0));
  }
}
