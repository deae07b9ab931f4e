package org.wbsar.phantoms;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wbsar.phantoms.internal.formats.Axes;
import org.wbsar.phantoms.internal.formats.LabelGrid;
import org.wbsar.phantoms.internal.formats.SizeLimits;
import org.wbsar.phantoms.internal.shape.Gaps;
import org.wbsar.phantoms.internal.shape.Mask;

/**
 * A file's voxels seen in the body frame and cut to the body's bounding box, without a copy. Its
 * voxels need not be cubes.
 */
final class OrientedBody implements Phantom.Voxels {
  private final LabelGrid grid;
  private final List<Material> materials;
  private final int[] materialOfCode;
  private final int[] size = new int[3];
  private final double[] edgeM = new double[3];

  /** For each axis, whether the file ends with the body on its low side and on its high side. */
  private final boolean[][] cut = new boolean[3][2];

  // File index i is origin[i] + step[i] · (x, y, z).
  private final int[] origin = new int[3];
  private final int[][] step = new int[3][3];

  private final Mask labelledAir;
  private Mask tissue;
  private @Nullable Mask filled;

  /** Voxels of one code along x, from one position up to, but without, another. */
  @FunctionalInterface
  private interface Run {
    void visit(int code, int fromX, int toX, int y, int z);
  }

  OrientedBody(
      String name,
      LabelGrid grid,
      VoxelSize voxelSize,
      Axes axes,
      List<Material> materials,
      Set<Integer> calledAir) {
    this.grid = grid;
    this.materials = new ArrayList<>(materials);
    List<Integer> labelOfMaterial = materials.stream().map(Material::label).toList();
    materialOfCode = grid.labels().stream().mapToInt(labelOfMaterial::indexOf).toArray();
    Bounds bounds =
        Bounds.of(grid.size(), (i, j, k) -> materialOfCode[grid.codeAt(i, j, k)], this::endOfRun);
    if (bounds.isEmpty()) {
      throw Phantom.empty(name);
    }
    int[] fileSize = {grid.size().first(), grid.size().second(), grid.size().third()};
    for (int i = 0; i < 3; i++) {
      int axis = axes.bodyAxis(i);
      boolean reversed = axes.isReversed(i);
      step[i][axis] = reversed ? -1 : 1;
      origin[i] = reversed ? bounds.high(i) : bounds.low(i);
      size[axis] = bounds.size(i);
      edgeM[axis] = voxelSize.edgeM(i);
      cut[axis][reversed ? 1 : 0] = bounds.low(i) == 0;
      cut[axis][reversed ? 0 : 1] = bounds.high(i) == fileSize[i] - 1;
    }
    tissue = new Mask(size[0], size[1], size[2]);
    labelledAir = tissue.none();
    boolean[] background = background(calledAir);
    forEachRun(
        (code, from, to, y, z) -> {
          if (materialOfCode[code] != Phantom.AIR) {
            tissue.addRun(from, to, y, z);
          } else if (!background[code]) {
            labelledAir.addRun(from, to, y, z);
          }
        });
  }

  /** For each code, whether it is air that nothing calls air, or is 0 or less, or in a corner. */
  private boolean[] background(Set<Integer> calledAir) {
    List<Integer> labels = grid.labels();
    boolean[] background = new boolean[labels.size()];
    for (int code = 0; code < background.length; code++) {
      background[code] = labels.get(code) <= 0 || !calledAir.contains(labels.get(code));
    }
    GridSize file = grid.size();
    for (int corner = 0; corner < 8; corner++) {
      int i = (corner & 1) * (file.first() - 1);
      int j = (corner >> 1 & 1) * (file.second() - 1);
      background[grid.codeAt(i, j, (corner >> 2) * (file.third() - 1))] = true;
    }
    return background;
  }

  private boolean hasCodesOfOneByte() {
    return materialOfCode.length <= 1 << Byte.SIZE;
  }

  /** In the file's own indices. */
  private int endOfRun(int i, int j, int k) {
    int row = j * grid.size().first();
    return hasCodesOfOneByte()
        ? LabelGrid.endOfRun(grid.plane(k), row + i, row + grid.size().first()) - row
        : i + 1;
  }

  /** Several planes at once. A body has over ten voxels to a run, so this is much the cheaper. */
  private void forEachRun(Run run) {
    boolean asStored = step[0][0] != 0 && hasCodesOfOneByte();
    IntStream.range(0, size[2])
        .parallel()
        .forEach(
            z -> {
              for (int y = 0; y < size[1]; y++) {
                if (asStored) {
                  runsOfStoredRow(y, z, run);
                } else {
                  runsOfRow(y, z, run);
                }
              }
            });
  }

  private void runsOfStoredRow(int y, int z, Run run) {
    byte[] plane = grid.plane(fileIndex(2, 0, y, z));
    boolean reversed = step[0][0] < 0;
    int start =
        fileIndex(1, 0, y, z) * grid.size().first()
            + fileIndex(0, reversed ? size[0] - 1 : 0, y, z);
    for (int from = 0; from < size[0]; ) {
      int to = LabelGrid.endOfRun(plane, start + from, start + size[0]) - start;
      int code = Byte.toUnsignedInt(plane[start + from]);
      run.visit(code, reversed ? size[0] - to : from, reversed ? size[0] - from : to, y, z);
      from = to;
    }
  }

  private void runsOfRow(int y, int z, Run run) {
    int from = 0;
    int code = codeAt(0, y, z);
    for (int x = 1; x < size[0]; x++) {
      int next = codeAt(x, y, z);
      if (next != code) {
        run.visit(code, from, x, y, z);
        from = x;
        code = next;
      }
    }
    run.visit(code, from, size[0], y, z);
  }

  private int fileIndex(int fileAxis, int x, int y, int z) {
    return origin[fileAxis] + step[fileAxis][0] * x + step[fileAxis][1] * y + step[fileAxis][2] * z;
  }

  private int codeAt(int x, int y, int z) {
    return grid.codeAt(fileIndex(0, x, y, z), fileIndex(1, x, y, z), fileIndex(2, x, y, z));
  }

  /** Air beyond the bounding box. */
  @Override
  public int materialAt(int x, int y, int z) {
    if (!tissue.contains(x, y, z)) {
      return Phantom.AIR;
    }
    int material = materialOfCode[codeAt(x, y, z)];
    return material == Phantom.AIR ? materials.size() - 1 : material;
  }

  /**
   * The enclosed voxels that have the background's label.
   *
   * @param cropped whether the file was cut to the body, so that its sides tell of no cut
   */
  Mask gaps(boolean cropped) {
    return Gaps.of(tissue, labelledAir, cropped ? new boolean[3][2] : cut);
  }

  /** A quick estimate of the volume of the {@link #gaps}, which is seldom less and often more. */
  double suspectedGapsM3() {
    return Gaps.suspects(tissue, labelledAir).count() * voxelM3();
  }

  /** Makes these voxels of air a new material. Call it once at most. */
  void fill(Mask gaps, Material material) {
    materials.add(material);
    tissue = tissue.or(gaps);
    filled = gaps;
  }

  List<Material> materials() {
    return materials;
  }

  int size(int axis) {
    return size[axis];
  }

  double edgeM(int axis) {
    return edgeM[axis];
  }

  double voxelM3() {
    return edgeM[0] * edgeM[1] * edgeM[2];
  }

  double volumeM3() {
    return Arrays.stream(volumesM3()).sum();
  }

  /** The volume of each material. */
  double[] volumesM3() {
    return Arrays.stream(counts()).mapToDouble(count -> count * voxelM3()).toArray();
  }

  private long[] counts() {
    long[] counts = new long[materials.size()];
    counts[counts.length - 1] = filled == null ? 0 : filled.count();
    for (int code = 0; code < materialOfCode.length; code++) {
      if (materialOfCode[code] != Phantom.AIR) {
        counts[materialOfCode[code]] += grid.count(code);
      }
    }
    return counts;
  }

  double massKg() {
    return massKg(part -> true);
  }

  double skinMassKg() {
    return massKg(part -> part.skinShare() > 0);
  }

  private double massKg(Predicate<Material> counted) {
    double[] volumesM3 = volumesM3();
    double sum = 0;
    for (int index = 0; index < volumesM3.length; index++) {
      for (Material.Part part : materials.get(index).parts()) {
        if (counted.test(part.material())) {
          sum += volumesM3[index] * part.share() * part.material().densityKgM3();
        }
      }
    }
    return sum;
  }

  double skinShare() {
    return Skin.shareOfSurface(tissue, edgeM, materials, this);
  }

  /** Copies the voxels as they are, which must be cubes of this size. */
  Phantom toPhantom(String name, double voxelSizeM) {
    SizeLimits.grid(name + ": Its body", size[0], size[1], size[2], 3);
    var copy = new VoxelGrid(tissue);
    forEachRun((code, from, to, y, z) -> copy.setRun(from, to, y, z, materialOfCode[code]));
    if (filled != null) {
      filled.forEachInParallel((x, y, z) -> copy.set(x, y, z, materials.size() - 1));
    }
    return new Phantom(name, voxelSizeM, materials, copy, counts(), Regions.DEFAULT);
  }
}
