package org.wbsar.phantoms.internal.formats;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wbsar.phantoms.internal.formats.models.VirtualFamily;

/**
 * What a phantom file holds. What the file does not say is null, or missing from the notes.
 *
 * @param spacingM the three edges of a voxel as the header gives them, not yet checked
 * @param cornerM where the first voxel is in the header's space, measured along the file's axes
 */
public record LabelFile(
    String format,
    LabelGrid grid,
    @Nullable List<Double> spacingM,
    @Nullable Axes axes,
    Map<Integer, LabelNote> notes,
    List<Mixed> mixtures,
    @Nullable List<Double> cornerM) {

  /** A label whose voxels hold two others: a share of the outer one, and the rest of the lower. */
  public record Mixed(int label, int outerLabel, int belowLabel, double outerShare) {}

  public LabelFile(
      String format,
      LabelGrid grid,
      @Nullable List<Double> spacingM,
      @Nullable Axes axes,
      Map<Integer, LabelNote> notes) {
    this(format, grid, spacingM, axes, notes, List.of(), null);
  }

  LabelFile withNotes(Map<Integer, LabelNote> others) {
    return new LabelFile(format, grid, spacingM, axes, others, mixtures, cornerM);
  }

  /** With its first voxel at a point of the space in which its axes have these directions. */
  public LabelFile placedAt(double[] point, double[][] directions, double unitM) {
    double[] along = new double[3];
    Arrays.setAll(along, i -> Axes.dot(point, directions[i]) / Axes.length(directions[i]));
    return new LabelFile(format, grid, spacingM, axes, notes, mixtures, spacingM(along, unitM));
  }

  /** Whether it is wbsar's own file, which is cut to the body and has one label for all air. */
  public boolean isConverted() {
    return format.equals(WbsarHdf5.NAME);
  }

  /** Whether the voxels were made here, from surfaces. */
  public boolean isMesh() {
    return format.contains("mesh");
  }

  /** Whether the names are those of the IT'IS database, whose "Fat" is not IFAC's. */
  public boolean hasItisNames() {
    return format.equals(VirtualFamily.FORMAT);
  }

  public static List<Double> spacingM(double[] edges, double unitM) {
    return List.of(edges[0] * unitM, edges[1] * unitM, edges[2] * unitM);
  }

  public static List<Double> spacingM(double[][] vectors, double unitM) {
    return spacingM(
        new double[] {Axes.length(vectors[0]), Axes.length(vectors[1]), Axes.length(vectors[2])},
        unitM);
  }
}
