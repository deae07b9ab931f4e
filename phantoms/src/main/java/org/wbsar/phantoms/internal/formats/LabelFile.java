package org.wbsar.phantoms.internal.formats;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a phantom file holds. What the file does not say is null, or missing from the notes.
 *
 * @param spacingM the three edges of a voxel as the header gives them, not yet checked
 */
public record LabelFile(
    String format,
    LabelGrid grid,
    @Nullable List<Double> spacingM,
    @Nullable Axes axes,
    Map<Integer, LabelNote> notes,
    List<Mixed> mixtures) {

  /** A label whose voxels hold two others: a share of the outer one, and the rest of the lower. */
  public record Mixed(int label, int outerLabel, int belowLabel, double outerShare) {}

  public LabelFile(
      String format,
      LabelGrid grid,
      @Nullable List<Double> spacingM,
      @Nullable Axes axes,
      Map<Integer, LabelNote> notes) {
    this(format, grid, spacingM, axes, notes, List.of());
  }

  /** Whether it is wbsar's own file, which is cut to the body and has one label for all air. */
  public boolean isConverted() {
    return format.equals(WbsarHdf5.NAME);
  }

  /** Whether the names are those of the IT'IS database, whose "Fat" is not IFAC's. */
  public boolean hasItisNames() {
    return format.equals(VirtualFamily.FORMAT);
  }

  static List<Double> spacingM(double[] edges, double unitM) {
    return List.of(edges[0] * unitM, edges[1] * unitM, edges[2] * unitM);
  }

  static List<Double> spacingM(double[][] vectors, double unitM) {
    return spacingM(
        new double[] {Axes.length(vectors[0]), Axes.length(vectors[1]), Axes.length(vectors[2])},
        unitM);
  }
}
