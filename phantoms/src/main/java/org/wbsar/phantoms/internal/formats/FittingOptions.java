package org.wbsar.phantoms.internal.formats;

import java.util.HashMap;
import java.util.List;
import java.util.function.Consumer;
import org.wbsar.inputs.InputException;
import org.wbsar.inputs.Text;
import org.wbsar.phantoms.GridSize;
import org.wbsar.phantoms.LoadOptions;
import org.wbsar.phantoms.internal.formats.arrays.Headerless;
import org.wbsar.phantoms.internal.tissues.TissueNames;

/** Sees to it that no option about a file is passed over in silence. */
final class FittingOptions {
  private FittingOptions() {}

  static LabelFile applied(LabelFile file, LoadOptions options, Consumer<String> warnings) {
    GridSize size = file.grid().size();
    if (!options.size().orElse(size).equals(size)) {
      throw new InputException(
          Text.format("It is %s with %s voxels. Leave out --size.", file.format(), size));
    }
    if (options.materials().isPresent() && !file.format().equals(GprMax.FORMAT)) {
      throw new InputException(
          "It is not a geometry of gprMax, which --materials is for. Give a table with --tissues.");
    }
    Consumer<String> unused =
        flag -> warnings.accept(flag + " is not used, since the file is " + file.format() + ".");
    if (options.rawType().isPresent() && !file.format().equals(Headerless.FORMAT)) {
      unused.accept("--raw-type");
    }
    if (options.headerBytes().isPresent() && options.size().isEmpty()) {
      unused.accept("--header-bytes");
    }
    if (options.meshUnitM().isPresent() && !file.isMesh()) {
      unused.accept("--mesh-unit");
    }
    return options.tissue().map(tissue -> withOuterBodyOf(tissue, file)).orElse(file);
  }

  /** The outer body is the labels that are named so, or else the only label. */
  private static LabelFile withOuterBodyOf(String tissue, LabelFile file) {
    var notes = new HashMap<>(file.notes());
    boolean named = notes.values().stream().anyMatch(note -> TissueNames.isOuterBody(note.name()));
    List<Integer> labels = file.grid().labels().stream().filter(label -> label > 0).toList();
    if (named) {
      notes.replaceAll(
          (label, note) ->
              TissueNames.isOuterBody(note.name()) ? LabelNote.of(note.name(), tissue) : note);
    } else if (labels.size() == 1) {
      notes.put(labels.get(0), LabelNote.of("body", tissue));
    } else {
      throw new InputException(
          Text.format(
              "It has %d labels and none is called body, so --tissue does not say which is %s."
                  + " Give a table with --tissues. For gaps inside a body there is --fill.",
              labels.size(), tissue));
    }
    return file.withNotes(notes);
  }
}
