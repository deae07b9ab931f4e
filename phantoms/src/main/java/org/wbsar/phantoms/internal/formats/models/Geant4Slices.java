package org.wbsar.phantoms.internal.formats.models;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.wbsar.inputs.InputException;
import org.wbsar.inputs.Text;
import org.wbsar.phantoms.internal.formats.Entry;
import org.wbsar.phantoms.internal.formats.LabelFile;
import org.wbsar.phantoms.internal.formats.LabelGrid;
import org.wbsar.phantoms.internal.formats.Numbers;
import org.wbsar.phantoms.internal.formats.PhantomFiles;
import org.wbsar.phantoms.internal.formats.TextSamples;

/**
 * The ICRP 110 bodies as Geant4's example ships them. An index such as MaleData.dat gives the
 * numbers of slices, columns and rows, half of each edge in mm, a list of materials and the slices'
 * files. A slice begins with the whole body's size, and holds organs, not those materials.
 */
public final class Geant4Slices {
  public static final String SLICE_EXTENSION = ".g4dat";
  private static final String FOLDER = "ICRP110_g4dat/";
  private static final Pattern BEGINNING =
      Pattern.compile("\\s*+(\\d++\\s++){3}([\\d.]++\\s++){3}\\d++\\s");
  private static final int NUMBERS_BEFORE_MATERIALS = 7;

  private Geant4Slices() {}

  public static boolean recognises(String text) {
    return BEGINNING.matcher(text).lookingAt() && text.contains(SLICE_EXTENSION);
  }

  public static LabelFile read(Entry index, Consumer<String> warnings) throws IOException {
    String[] words = StringUtils.split(String.join(" ", index.lines()));
    if (words.length <= NUMBERS_BEFORE_MATERIALS) {
      throw new EOFException();
    }
    LabelGrid grid = LabelGrid.ofSize("Its size", words[1] + " " + words[2] + " " + words[0]);
    double[] halvesMm = Numbers.reals("Its voxel", words[3] + " " + words[4] + " " + words[5], 3);
    List<String> names = Stream.of(words).filter(word -> word.endsWith(SLICE_EXTENSION)).toList();
    int slices = grid.size().third();
    if (names.size() != slices) {
      String counts =
          Text.format("lists %d slices, and its first line says %d", names.size(), slices);
      if (names.size() < slices) {
        throw new InputException("It " + counts + ". It is truncated, or that line is wrong.");
      }
      warnings.accept(index.name() + " " + counts + ". As in Geant4, the rest are left out.");
    }
    warnOfGaps(index, names.subList(0, slices), warnings);
    String body = names.get(0).startsWith("AF") ? "AF" : "AM";
    for (String name : names.subList(0, slices)) {
      Entry slice =
          index.sibling(name).orElseGet(() -> index.requireSibling(FOLDER + body + "/" + name));
      PhantomFiles.reading(name, () -> add(slice, grid));
    }
    String list = body + "_organs.dat";
    Optional<Entry> organs =
        index.sibling(FOLDER + "P110_data_V1.2/" + body + "/" + list).or(() -> index.sibling(list));
    return new LabelFile(
        "Geant4's ICRP 110 " + body,
        grid,
        LabelFile.spacingM(halvesMm, 2e-3),
        Icrp.AXES,
        Icrp.notes(organs, true));
  }

  private static void warnOfGaps(Entry index, List<String> names, Consumer<String> warnings) {
    for (int i = 1; i < names.size(); i++) {
      if (number(names.get(i)) != number(names.get(i - 1)) + 1) {
        warnings.accept(
            Text.format(
                "%s puts %s directly on top of %s, so the body is not as the ICRP made it.",
                index.name(), names.get(i), names.get(i - 1)));
        return;
      }
    }
  }

  private static int number(String name) {
    String digits = name.replace(SLICE_EXTENSION, "").replaceAll("\\D", "");
    return Integer.parseInt("0" + StringUtils.right(digits, 6));
  }

  private static LabelGrid add(Entry slice, LabelGrid grid) throws IOException {
    try (InputStream in = slice.openUnpacked()) {
      TextSamples.readPlane(in, 3, grid);
    }
    return grid;
  }
}
