package org.wbsar.phantoms.internal.formats.models;

import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.wbsar.inputs.InputException;
import org.wbsar.inputs.Text;
import org.wbsar.phantoms.GridSize;
import org.wbsar.phantoms.internal.formats.Axes;
import org.wbsar.phantoms.internal.formats.BinarySamples;
import org.wbsar.phantoms.internal.formats.Entry;
import org.wbsar.phantoms.internal.formats.LabelFile;
import org.wbsar.phantoms.internal.formats.LabelGrid;
import org.wbsar.phantoms.internal.formats.LabelLists;
import org.wbsar.phantoms.internal.formats.LabelNote;
import org.wbsar.phantoms.internal.formats.SampleType;
import org.wbsar.phantoms.internal.formats.TextSamples;

/**
 * The reference bodies of the ICRP: the adults of Publication 110 and the children of Publication
 * 143. Their labels are text or bytes with no header, so the number of labels tells the body. A
 * list of organs lies beside them.
 */
public final class Icrp {
  static final Axes AXES = new Axes("LPS");
  private static final int SKIN_CAP = 141;

  /** A boy and a girl under 15 have the same grid, so a code may leave the sex open. */
  private record Body(String code, GridSize size, double pixelMm, double sliceMm) {
    long voxels() {
      return (long) size.first() * size.second() * size.third();
    }

    boolean isAdult() {
      return code.startsWith("A");
    }
  }

  private static final List<Body> BODIES =
      List.of(
          new Body("AM", new GridSize(254, 127, 222), 2.137, 8),
          new Body("AF", new GridSize(299, 137, 348), 1.775, 4.84),
          new Body("00[MF]", new GridSize(345, 211, 716), 0.663, 0.663),
          new Body("01[MF]", new GridSize(393, 248, 546), 0.663, 1.4),
          new Body("05[MF]", new GridSize(419, 230, 572), 0.85, 1.928),
          new Body("10[MF]", new GridSize(419, 226, 576), 0.99, 2.425),
          new Body("15M", new GridSize(407, 225, 586), 1.25, 2.832),
          new Body("15F", new GridSize(401, 236, 571), 1.2, 2.828));
  private static final long MOST_VOXELS = BODIES.stream().mapToLong(Body::voxels).max().orElse(0);

  private Icrp() {}

  public static boolean isAdult(GridSize size) {
    return BODIES.stream().anyMatch(body -> body.isAdult() && body.size().equals(size));
  }

  public static boolean isBinary(Entry file) throws IOException {
    return binaryBody(file).isPresent();
  }

  /** By its length or else by its name, so that a truncated file is refused as that. */
  private static Optional<Body> binaryBody(Entry file) throws IOException {
    return withVoxels(file.size())
        .or(
            () ->
                BODIES.stream()
                    .filter(body -> file.stem().matches("(?i)" + body.code() + "_binary"))
                    .findFirst());
  }

  private static Optional<Body> withVoxels(long count) {
    return BODIES.stream().filter(body -> body.voxels() == count).findFirst();
  }

  public static LabelFile readBinary(Entry file, Consumer<String> warnings) throws IOException {
    Body body = binaryBody(file).orElseThrow();
    LabelGrid grid = emptyGrid(body);
    try (InputStream in = file.openUnpacked()) {
      new BinarySamples(SampleType.parse("uint8")).read(in, grid);
    }
    return described(body, grid, file, warnings);
  }

  public static LabelFile readText(Entry file, Consumer<String> warnings) throws IOException {
    long count = countNumbers(file);
    Optional<Body> body = withVoxels(count);
    if (body.isEmpty()) {
      long next = BODIES.stream().mapToLong(Body::voxels).filter(n -> n > count).min().orElse(0);
      throw new InputException(
          Text.format(
              "It holds %s labels as text, which no body of ICRP 110 or 143 has%s. If it is one of"
                  + " them, it is truncated or damaged. For another body give --size, --voxel-size"
                  + " and --axes.",
              next == 0 ? "too many" : Text.format("%,d", count),
              next == 0 ? "" : Text.format(" (the next larger has %,d)", next)));
    }
    LabelGrid grid = emptyGrid(body.get());
    try (InputStream in = file.openUnpacked()) {
      TextSamples.read(in, grid);
    }
    return described(body.get(), grid, file, warnings);
  }

  private static LabelGrid emptyGrid(Body body) {
    return new LabelGrid(body.size().first(), body.size().second(), body.size().third());
  }

  private static long countNumbers(Entry file) throws IOException {
    long count = 0;
    try (InputStream in = file.openUnpacked()) {
      byte[] buffer = new byte[Entry.BUFFER_BYTES];
      boolean inNumber = false;
      for (int n = in.read(buffer); n > 0 && count <= MOST_VOXELS; n = in.read(buffer)) {
        for (int i = 0; i < n; i++) {
          boolean printed = buffer[i] > ' ';
          count += printed && !inNumber ? 1 : 0;
          inNumber = printed;
        }
      }
    }
    return count;
  }

  private static LabelFile described(
      Body body, LabelGrid grid, Entry file, Consumer<String> warnings) throws IOException {
    String stem = file.stem().replaceFirst("(?i)_(ascii|binary)$", "");
    String code = stem.matches(body.code()) ? stem : body.code().replace("[MF]", "M or F");
    Optional<Entry> organs = organList(file, List.of(Pattern.quote(stem), body.code()));
    if (organs.isEmpty()) {
      warnings.accept(
          code + "_organs.dat, which names the labels, is not beside " + file.name() + ".");
    }
    double[] edgesMm = {body.pixelMm(), body.pixelMm(), body.sliceMm()};
    return new LabelFile(
        (body.isAdult() ? "ICRP 110 " : "ICRP 143 ") + code,
        grid,
        LabelFile.spacingM(edgesMm, 1e-3),
        AXES,
        notes(organs, body.isAdult()));
  }

  private static Optional<Entry> organList(Entry file, List<String> stems) throws IOException {
    List<Entry> siblings = file.siblings();
    for (String stem : stems) {
      Pattern name = Pattern.compile("(?i)" + stem + "_organs\\.dat");
      List<Entry> lists = siblings.stream().filter(s -> name.matcher(s.name()).matches()).toList();
      if (lists.size() == 1) {
        return Optional.of(lists.get(0));
      }
    }
    return Optional.empty();
  }

  static Map<Integer, LabelNote> notes(Optional<Entry> organs, boolean adult) throws IOException {
    var notes = new HashMap<Integer, LabelNote>();
    if (organs.isPresent()) {
      notes.putAll(LabelLists.icrp(organs.get().name(), organs.get().lines()));
    }
    notes.put(0, LabelNote.air("Outside"));
    if (adult) {
      // The caps lie beyond the reference height and are no part of the reference mass.
      notes.put(SKIN_CAP, LabelNote.air("Skin cap outside the reference height"));
    }
    return notes;
  }
}
