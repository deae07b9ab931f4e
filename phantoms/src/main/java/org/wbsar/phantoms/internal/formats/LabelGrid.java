package org.wbsar.phantoms.internal.formats;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.wbsar.inputs.InputException;
import org.wbsar.inputs.Text;
import org.wbsar.phantoms.GridSize;

/**
 * A file's labels in the file's own order. A voxel holds a code, the index of its label in {@link
 * #labels}: one byte while there are at most 256 labels. Planes are allocated as their data arrive,
 * so a header alone takes no memory.
 */
public final class LabelGrid implements Rows {
  static final String NOT_LABELS =
      "It looks like a CT or MR image, or a label map that was interpolated. A phantom has one"
          + " whole-number label per tissue: give the segmentation instead.";

  private static final int FEWEST_GREY_LEVELS = 64;
  private static final double LONGEST_MEAN_RUN_IN_AN_IMAGE = 1.6;

  private final GridSize size;
  private final byte[][] lowBytes;
  private final byte[][] highBytes;
  private final int[] labels = new int[SizeLimits.LABELS];
  private final Map<Integer, Integer> codes = new HashMap<>();

  /** By a label's low byte, the code that it last had. This spares the map millions of calls. */
  private final int[] recentCodes = new int[256];

  private final long[] counts = new long[SizeLimits.LABELS];
  private final long[] runs = new long[SizeLimits.LABELS];
  private int rowsAdded;

  public LabelGrid(long first, long second, long third) {
    size = SizeLimits.grid("Its grid", first, second, third, 1);
    lowBytes = new byte[size.third()][0];
    highBytes = new byte[size.third()][0];
    Arrays.fill(recentCodes, -1);
  }

  /** An empty grid of the size in a header's field. */
  public static LabelGrid ofSize(String field, String text) {
    String[] counts = Numbers.words(field, text, 3);
    return new LabelGrid(
        Numbers.whole(field, counts[0]),
        Numbers.whole(field, counts[1]),
        Numbers.whole(field, counts[2]));
  }

  @Override
  public void addRow(double[] row) {
    int plane = rowsAdded / size.second();
    int offset = rowsAdded % size.second() * row.length;
    if (offset == 0) {
      lowBytes[plane] = new byte[size.first() * size.second()];
    }
    int start = 0;
    while (start < row.length) {
      int end = start + 1;
      while (end < row.length && row[end] == row[start]) {
        end++;
      }
      int code = code(label(row[start]));
      Arrays.fill(lowBytes[plane], offset + start, offset + end, (byte) code);
      if (code > 255) {
        Arrays.fill(highPlane(plane), offset + start, offset + end, (byte) (code >> 8));
      }
      counts[code] += end - start;
      runs[code]++;
      start = end;
    }
    rowsAdded++;
  }

  /**
   * Appends the next plane of labels from 0 to 255, and keeps the array. A grid takes either rows
   * or planes.
   */
  public void addPlane(byte[] plane) {
    for (int start = 0; start < plane.length; start += size.first()) {
      encode(plane, start, start + size.first());
    }
    lowBytes[rowsAdded / size.second()] = plane;
    rowsAdded += size.second();
  }

  private void encode(byte[] plane, int from, int to) {
    int start = from;
    while (start < to) {
      byte label = plane[start];
      int end = endOfRun(plane, start, to);
      int code = code(Byte.toUnsignedInt(label));
      if ((byte) code != label) {
        Arrays.fill(plane, start, end, (byte) code);
      }
      counts[code] += end - start;
      runs[code]++;
      start = end;
    }
  }

  /** The first index from which the bytes differ from that at the start, or else the limit. */
  public static int endOfRun(byte[] bytes, int start, int limit) {
    int same = Arrays.mismatch(bytes, start, limit - 1, bytes, start + 1, limit);
    return same < 0 ? limit : start + same + 1;
  }

  private byte[] highPlane(int plane) {
    if (highBytes[plane].length == 0) {
      SizeLimits.memory("Its grid of " + size + " voxels", 2 * voxels());
      highBytes[plane] = new byte[lowBytes[plane].length];
    }
    return highBytes[plane];
  }

  private static int label(double value) {
    int label = (int) Math.rint(value);
    // Labels that went through single precision and a scale factor are not quite whole.
    if (!(Math.abs(value - label) <= 1e-3) || label < -1) {
      throw new InputException(
          Text.format("It holds the value %.6g, which is not a label. %s", value, NOT_LABELS));
    }
    return label;
  }

  private int code(int label) {
    int recent = recentCodes[label & 255];
    return recent >= 0 && labels[recent] == label ? recent : lookUp(label);
  }

  private int lookUp(int label) {
    int code = codes.computeIfAbsent(label, this::newCode);
    recentCodes[label & 255] = code;
    return code;
  }

  private int newCode(int label) {
    if (codes.size() == SizeLimits.LABELS) {
      throw new InputException(
          "It holds more than " + SizeLimits.LABELS + " different values. " + NOT_LABELS);
    }
    labels[codes.size()] = label;
    return codes.size();
  }

  @Override
  public GridSize size() {
    return size;
  }

  /** The labels that occur, by code. */
  public List<Integer> labels() {
    return Arrays.stream(labels, 0, codes.size()).boxed().toList();
  }

  public long count(int code) {
    return counts[code];
  }

  public int codeAt(int i, int j, int k) {
    int index = j * size.first() + i;
    int low = Byte.toUnsignedInt(lowBytes[k][index]);
    return highBytes[k].length == 0 ? low : low | highBytes[k][index] << 8;
  }

  /** The codes of one row along the fastest axis. */
  public void readRow(int j, int k, int[] row) {
    for (int i = 0; i < size.first(); i++) {
      row[i] = codeAt(i, j, k);
    }
  }

  /** The stored codes of a plane, not a copy. They are whole only with at most 256 labels. */
  public byte[] plane(int k) {
    return lowBytes[k];
  }

  /** Whether, apart from the background, there are many values that change from voxel to voxel. */
  public boolean looksLikeAnImage() {
    int background = 0;
    for (int code = 1; code < codes.size(); code++) {
      background = counts[code] > counts[background] ? code : background;
    }
    long otherRuns = Arrays.stream(runs).sum() - runs[background];
    return codes.size() >= FEWEST_GREY_LEVELS
        && voxels() - counts[background] < LONGEST_MEAN_RUN_IN_AN_IMAGE * otherRuns;
  }

  /** The refusal of a grid that {@link #looksLikeAnImage}. */
  public String whyNotLabels(String name) {
    return Text.format(
        "%s: It holds %d values that change from voxel to voxel. %s",
        name, codes.size(), NOT_LABELS);
  }
}
