package org.wbsar.phantoms.internal.formats.models;

import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.wbsar.inputs.InputException;
import org.wbsar.inputs.Text;
import org.wbsar.phantoms.internal.formats.BinarySamples;
import org.wbsar.phantoms.internal.formats.Entry;
import org.wbsar.phantoms.internal.formats.LabelFile;
import org.wbsar.phantoms.internal.formats.LabelGrid;
import org.wbsar.phantoms.internal.formats.LabelNote;
import org.wbsar.phantoms.internal.formats.Numbers;
import org.wbsar.phantoms.internal.formats.SampleType;

/** An export of the Virtual Family: a .raw of bytes, and a .txt of tissues, size and steps. */
public final class VirtualFamily {
  public static final String FORMAT = "Virtual Family";

  private static final Pattern HEADING = Pattern.compile("(?im)^[^\\w\\r\\n]*+grid\\W{1,3}extent");

  private final Entry description;
  private final Map<Integer, String> names = new HashMap<>();
  private final Map<String, String> values = new HashMap<>();

  private VirtualFamily(Entry description, Consumer<String> warnings) throws IOException {
    this.description = description;
    List<String> lines = description.lines();
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i).strip();
      String[] words = line.split("\\s+", 5);
      String first = words[0].toLowerCase(Locale.ROOT);
      String place = Text.format("Line %d of %s", i + 1, description.name());
      if (first.matches("[nd][xyz]") && words.length == 2) {
        // Windows writes the decimal mark of its locale.
        String value = first.startsWith("d") ? words[1].replace(',', '.') : words[1];
        String earlier = values.put(first, value);
        if (earlier != null && !earlier.equals(value)) {
          warnings.accept(
              Text.format("%s changes %s from %s to %s.", place, first, earlier, value));
        }
      } else if (first.matches("\\d+")) {
        addTissue(place, words);
      } else if (first.equals("spatial") && !line.endsWith("[m]")) {
        throw new InputException(place + " must give the steps in metres: Spatial steps [m].");
      }
    }
  }

  private void addTissue(String place, String[] words) {
    if (words.length < 5) {
      throw new InputException(place + " is not a label, three colours and a name.");
    }
    if (names.put(Numbers.label(place, words[0]), words[4]) != null) {
      throw new InputException(place + " lists the label " + words[0] + " a second time.");
    }
  }

  public static boolean recognises(String text) {
    return HEADING.matcher(text).find();
  }

  public static LabelFile read(Entry description, Entry raw, Consumer<String> warnings)
      throws IOException {
    return new VirtualFamily(description, warnings).read(raw);
  }

  /** Only the model's name is cut off, which all tissues share. Skin/Fat stays whole. */
  private Map<Integer, LabelNote> notes() {
    String shared =
        StringUtils.getCommonPrefix(
            names.keySet().stream().filter(n -> n > 0).map(names::get).toArray(String[]::new));
    String model = shared.substring(0, shared.indexOf('/') + 1);
    var notes = new HashMap<Integer, LabelNote>();
    names.forEach(
        (label, name) ->
            notes.put(
                label,
                LabelNote.named(name.startsWith(model) ? name.substring(model.length()) : name)));
    return notes;
  }

  private LabelFile read(Entry raw) throws IOException {
    LabelGrid grid = LabelGrid.ofSize("nx, ny, nz", triple("n"));
    double[] stepsM = Numbers.reals("dx, dy, dz", triple("d"), 3);
    try (InputStream in = raw.openUnpacked()) {
      new BinarySamples(SampleType.parse("uint8")).read(in, grid);
    }
    return new LabelFile(FORMAT, grid, LabelFile.spacingM(stepsM, 1), null, notes());
  }

  private String triple(String prefix) {
    var text = new StringBuilder();
    for (String axis : List.of("x", "y", "z")) {
      String value = values.get(prefix + axis);
      if (value == null) {
        throw new InputException(description.name() + " lacks the line " + prefix + axis + ".");
      }
      text.append(value).append(' ');
    }
    return text.toString();
  }
}
