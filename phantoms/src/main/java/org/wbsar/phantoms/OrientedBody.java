package org.wbsar.phantoms;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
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

  private Mask tissue;
  private long filledVoxels;

  OrientedBody(
      String name, LabelGrid grid, VoxelSize voxelSize, Axes axes, List<Material> materials) {
    this.grid = grid;
    this.materials = new ArrayList<>(materials);
    List<Integer> labelOfMaterial = materials.stream().map(Material::label).toList();
    materialOfCode = grid.labels().stream().mapToInt(labelOfMaterial::indexOf).toArray();
    Bounds bounds = Bounds.of(grid.size(), (i, j, k) -> materialOfCode[grid.codeAt(i, j, k)]);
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
    tissue = voxelsOf(materialOfCode);
  }

  /** The voxels whose code has a value that is not negative. */
  private Mask voxelsOf(int[] valueOfCode) {
    var found = new Mask(size[0], size[1], size[2]);
    IntStream.range(0, size[2])
        .parallel()
        .forEach(
            z -> {
              short[] row = new short[size[0]];
              for (int y = 0; y < size[1]; y++) {
                readRow(y, z, valueOfCode, row);
                found.addRow(y, z, row, 0);
              }
            });
    return found;
  }

  private void readRow(int y, int z, int[] valueOfCode, short[] row) {
    int i = fileIndex(0, 0, y, z);
    int j = fileIndex(1, 0, y, z);
    int k = fileIndex(2, 0, y, z);
    int alongI = step[0][0];
    int alongJ = step[1][0];
    int alongK = step[2][0];
    for (int x = 0; x < row.length; x++) {
      row[x] = (short) valueOfCode[grid.codeAt(i + x * alongI, j + x * alongJ, k + x * alongK)];
    }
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
   * The enclosed voxels that have the background's label: air that nothing calls air, or whose
   * label is 0 or less or lies in a corner of the file.
   *
   * @param cropped whether the file was cut to the body, so that its sides tell of no cut
   */
  Mask gaps(Set<Integer> labelledAir, boolean cropped) {
    List<Integer> labels = grid.labels();
    boolean[] background = new boolean[labels.size()];
    for (int code = 0; code < background.length; code++) {
      background[code] = labels.get(code) <= 0 || !labelledAir.contains(labels.get(code));
    }
    GridSize file = grid.size();
    for (int corner = 0; corner < 8; corner++) {
      int i = (corner & 1) * (file.first() - 1);
      int j = (corner >> 1 & 1) * (file.second() - 1);
      background[grid.codeAt(i, j, (corner >> 2) * (file.third() - 1))] = true;
    }
    boolean labelsAir =
        IntStream.range(0, labels.size())
            .anyMatch(code -> materialOfCode[code] == Phantom.AIR && !background[code]);
    Mask unlabelled =
        labelsAir
            ? voxelsOf(IntStream.range(0, labels.size()).map(c -> background[c] ? 0 : -1).toArray())
                .without(tissue)
            : tissue.complement();
    return Gaps.of(tissue, unlabelled, cropped ? new boolean[3][2] : cut);
  }

  /** Makes these voxels of air a new material. Call it once at most. */
  void fill(Mask gaps, Material material) {
    materials.add(material);
    tissue = tissue.or(gaps);
    filledVoxels = gaps.count();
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
    double[] volumes = new double[materials.size()];
    volumes[volumes.length - 1] = filledVoxels * voxelM3();
    for (int code = 0; code < materialOfCode.length; code++) {
      if (materialOfCode[code] != Phantom.AIR) {
        volumes[materialOfCode[code]] += grid.count(code) * voxelM3();
      }
    }
    return volumes;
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
    return new Phantom(name, voxelSizeM, materials, VoxelGrid.of(tissue, this));
  }
}
