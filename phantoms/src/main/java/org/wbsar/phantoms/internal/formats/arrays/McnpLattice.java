package org.wbsar.phantoms.internal.formats.arrays;

import java.io.IOException;
import java.util.Arrays;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.wbsar.inputs.InputException;
import org.wbsar.inputs.Text;
import org.wbsar.phantoms.internal.formats.Entry;
import org.wbsar.phantoms.internal.formats.LabelFile;
import org.wbsar.phantoms.internal.formats.LabelGrid;
import org.wbsar.phantoms.internal.formats.Numbers;
import org.wbsar.phantoms.internal.formats.TextLines;

/**
 * The {@code fill} array of a lattice cell in an input of MCNP or PHITS. A label is the number of a
 * universe, and {@code 9r} repeats the last one nine more times.
 */
public final class McnpLattice {
  private static final String RANGE = "\\s*+(-?\\d{1,9})\\s*+:\\s*+(-?\\d{1,9})";
  private static final Pattern FILL = Pattern.compile("(?i)\\bfill\\s*+=?" + RANGE.repeat(3));
  private static final Pattern COMMENT = Pattern.compile("^ {0,4}[cC](\\s.*|$)|\\$.*");
  private static final Pattern HEXAGONAL = Pattern.compile("(?i)\\blat\\s*+=?\\s*+2");
  private static final Pattern REPEAT = Pattern.compile("\\d{0,10}[rR]");

  private final TextLines lines;
  private final LabelGrid grid;
  private final double[] row;
  private long count;
  private int universe = -1;

  private McnpLattice(TextLines lines, Matcher fill) {
    this.lines = lines;
    long[] size = new long[3];
    Arrays.setAll(
        size,
        i -> Long.parseLong(fill.group(2 * i + 2)) - Long.parseLong(fill.group(2 * i + 1)) + 1);
    grid = new LabelGrid(size[0], size[1], size[2]);
    row = new double[grid.size().first()];
  }

  public static boolean recognises(String text) {
    return FILL.matcher(text).find();
  }

  public static LabelFile read(Entry file) throws IOException {
    try (var lines = new TextLines(file)) {
      McnpLattice lattice = null;
      boolean inArray = false;
      boolean continued = false;
      for (String whole = lines.next(); whole != null; whole = lines.next()) {
        String line = COMMENT.matcher(whole).replaceFirst("");
        Matcher fill = FILL.matcher(line);
        boolean begins = fill.find();
        if (HEXAGONAL.matcher(line).find() || (begins && lattice != null)) {
          throw new InputException(
              "It is an MCNP input with a hexagonal lattice or with several. Save the cell of the"
                  + " body's rectangular lattice by itself.");
        }
        if (begins) {
          lattice = new McnpLattice(lines, fill);
          inArray = lattice.add(line.substring(fill.end()));
        } else if (lattice != null && inArray && !line.isBlank()) {
          // Only indentation or an ampersand tells more of the array from the next cell's number.
          boolean sameCard = continued || line.startsWith("     ") || line.startsWith("\t");
          inArray = sameCard && lattice.add(line);
        }
        continued = line.isBlank() ? continued : line.stripTrailing().endsWith("&");
      }
      if (lattice == null) {
        throw new InputException("It is an MCNP input, but has no line with fill=0:9 0:9 0:9.");
      }
      return new LabelFile("MCNP lattice", lattice.whole(), null, null, Map.of());
    }
  }

  /** Returns whether the array may go on in the next line. */
  private boolean add(String line) {
    for (String word : StringUtils.split(line, " \t&")) {
      if (count == grid.voxels() && !Character.isDigit(word.charAt(0))) {
        return false;
      }
      long times = 1;
      if (StringUtils.isNumeric(word)) {
        universe = Numbers.label(lines.place(), word);
      } else if (REPEAT.matcher(word).matches() && universe >= 0) {
        times = word.length() == 1 ? 1 : Long.parseLong(StringUtils.chop(word));
      } else {
        throw new InputException(
            Text.format(
                "%s has %s after %,d of the MCNP lattice's %,d voxels. Only universes and repeats"
                    + " such as 9r are read, and they must be in this file.",
                lines.place(), Numbers.quoted(word), count, grid.voxels()));
      }
      append(times);
    }
    return true;
  }

  private void append(long times) {
    if (count + times > grid.voxels()) {
      throw new InputException(
          lines.place() + " goes beyond the " + grid.size() + " voxels of the MCNP lattice.");
    }
    long end = count + times;
    while (count < end) {
      int from = (int) (count % row.length);
      int to = (int) Math.min(row.length, from + end - count);
      Arrays.fill(row, from, to, universe);
      count += to - from;
      if (to == row.length) {
        grid.addRow(row);
      }
    }
  }

  private LabelGrid whole() {
    if (count < grid.voxels()) {
      throw new InputException(
          Text.format(
              "Its MCNP lattice ends after %,d of %,d voxels. The file is truncated, or a line of"
                  + " the array is not indented by five spaces.",
              count, grid.voxels()));
    }
    return grid;
  }
}
