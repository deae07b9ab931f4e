package org.wbsar.phantoms;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.wbsar.inputs.InputException;
import org.wbsar.phantoms.internal.formats.SizeLimits;
import org.wbsar.phantoms.internal.shape.Mask;

/**
 * Puts a body on a grid of cubes, centred on its bounding box.
 *
 * <ol>
 *   <li>Each cube takes the material at its centre, which favours no tissue, however thin.
 *   <li>A cube on the surface becomes skin if the body has skin there that the centre missed. The
 *       skin is then closed, and no thicker than one cube where it was thinner.
 *   <li>If the mass is off by more than 0.5 %, as on coarse grids, the surface gives up its
 *       emptiest cubes or gains the fullest ones beside it.
 * </ol>
 *
 * <p>Where mixtures are allowed and this changed the amount of skin, the second step gives way to
 * {@link Skin#withVolumes}.
 */
final class Resampler {
  private static final double MASS_TOLERANCE = 0.005;
  private static final double SKIN_TOLERANCE = 0.01;
  private static final int MOST_CORRECTIONS = 8;

  /** Keeps rounding from deciding a centre that lies exactly between two voxels. */
  private static final double TIE = 1e-6;

  private final OrientedBody source;
  private final double resolutionM;
  private final boolean[] skin;
  private final int[] size = new int[3];
  private final short[] cubes;

  /** A cube at the surface, the share of it that the body fills, and the material it would take. */
  private record Candidate(int index, double fill, int material) {}

  private Resampler(OrientedBody source, double resolutionM) {
    this.source = source;
    this.resolutionM = resolutionM;
    skin = Skin.flags(source.materials());
    for (int axis = 0; axis < 3; axis++) {
      size[axis] = Math.max(1, (int) Math.ceil(source.size(axis) / ratio(axis) - 1e-3));
    }
    // Two bytes here and two in the phantom, beside the file's own voxels.
    SizeLimits.grid(
        "At a --resolution of " + VoxelSize.cubic(resolutionM) + ", the body's grid",
        size[0],
        size[1],
        size[2],
        5);
    cubes = new short[size[0] * size[1] * size[2]];
  }

  /** A body that has mixtures keeps them, whether or not they are allowed. */
  static Phantom resample(String name, OrientedBody source, double resolutionM, boolean mixtures) {
    var grid = new Resampler(source, resolutionM);
    if (source.materials().stream().noneMatch(Material::isMixture)) {
      grid.sample(name, true);
      double skinKg = source.skinMassKg();
      if (!mixtures || Math.abs(grid.massKg(true) - skinKg) <= SKIN_TOLERANCE * skinKg) {
        int[] size = grid.size;
        return Phantom.of(
            name, resolutionM, source.materials(), size[0], size[1], size[2], grid::at);
      }
    }
    grid.sample(name, false);
    double[] volumes =
        Arrays.stream(source.volumesM3()).map(m3 -> m3 / Math.pow(resolutionM, 3)).toArray();
    return Skin.withVolumes(
        name, resolutionM, source.materials(), grid.tissue(), grid::at, volumes, grid::skinOver);
  }

  private void sample(String name, boolean closingSkin) {
    sampleCentres();
    if (closingSkin) {
      closeSkin();
    }
    if (massKg(false) == 0) {
      throw new InputException(
          name
              + " falls between voxels of "
              + VoxelSize.cubic(resolutionM)
              + ". Choose a finer --resolution.");
    }
    keepMass(closingSkin);
  }

  /** Source voxels per cube. */
  private double ratio(int axis) {
    return resolutionM / source.edgeM(axis);
  }

  /** The source voxel at a position in cubes, where cube i spans i to i + 1. */
  private int sourceIndex(int axis, double position) {
    return (int)
        Math.floor(source.size(axis) / 2.0 + (position - size[axis] / 2.0) * ratio(axis) + TIE);
  }

  private int index(int x, int y, int z) {
    return (z * size[1] + y) * size[0] + x;
  }

  private int at(int x, int y, int z) {
    boolean inside = x >= 0 && y >= 0 && z >= 0 && x < size[0] && y < size[1] && z < size[2];
    return inside ? cubes[index(x, y, z)] : Phantom.AIR;
  }

  private void sampleCentres() {
    int[] columns = new int[size[0]];
    for (int x = 0; x < size[0]; x++) {
      columns[x] = sourceIndex(0, x + 0.5);
    }
    IntStream.range(0, size[2]).parallel().forEach(z -> samplePlane(columns, z));
  }

  private void samplePlane(int[] columns, int z) {
    int plane = sourceIndex(2, z + 0.5);
    for (int y = 0; y < size[1]; y++) {
      int row = sourceIndex(1, y + 0.5);
      for (int x = 0; x < size[0]; x++) {
        cubes[index(x, y, z)] = (short) source.materialAt(columns[x], row, plane);
      }
    }
  }

  private Mask tissue() {
    var tissue = new Mask(size[0], size[1], size[2]);
    for (int z = 0; z < size[2]; z++) {
      for (int y = 0; y < size[1]; y++) {
        tissue.addRow(y, z, cubes, index(0, y, z));
      }
    }
    return tissue;
  }

  @FunctionalInterface
  private interface Face {
    void visit(int x, int y, int z, int[] outward);
  }

  /** Visits every face between a cube of tissue and air. */
  private void forEachFace(Face face) {
    tissue()
        .boundary()
        .forEach(
            (x, y, z) -> {
              for (int[] outward : VoxelGrid.NEIGHBOURS) {
                if (at(x + outward[0], y + outward[1], z + outward[2]) == Phantom.AIR) {
                  face.visit(x, y, z, outward);
                }
              }
            });
  }

  private void closeSkin() {
    boolean[] closed = new boolean[skin.length];
    for (int material = 0; material < closed.length; material++) {
      closed[material] = source.materials().get(material).isCalledSkin();
    }
    forEachFace(
        (x, y, z, outward) -> {
          if (!closed[at(x, y, z)]) {
            int outermost = outermostMaterial(new int[] {x, y, z}, outward, 0);
            if (outermost != Phantom.AIR && closed[outermost]) {
              cubes[index(x, y, z)] = (short) outermost;
            }
          }
        });
  }

  /** The source's skin in a cube so many layers deep, or at the surface near it; else air. */
  private int skinOver(int x, int y, int z, int depth) {
    if (skin[at(x, y, z)]) {
      return at(x, y, z);
    }
    // A cube that was added for the mass has its centre in the air, so is seen from its neighbours.
    boolean added =
        source.materialAt(sourceIndex(0, x + 0.5), sourceIndex(1, y + 0.5), sourceIndex(2, z + 0.5))
            == Phantom.AIR;
    for (int distance = 1; distance <= 2 * depth + 2; distance++) {
      for (int[] way : VoxelGrid.NEIGHBOURS) {
        if (added
            || at(x + distance * way[0], y + distance * way[1], z + distance * way[2])
                == Phantom.AIR) {
          int[] start =
              added ? new int[] {x - way[0], y - way[1], z - way[2]} : new int[] {x, y, z};
          int outermost = outermostMaterial(start, way, 2 * depth);
          if (outermost != Phantom.AIR && skin[outermost]) {
            return outermost;
          }
        }
      }
    }
    return Phantom.AIR;
  }

  /** The source's last material before air, going outward from the cube's centre; else air. */
  private int outermostMaterial(int[] cube, int[] outward, int depth) {
    int[] voxel = new int[3];
    int steps = 0;
    for (int axis = 0; axis < 3; axis++) {
      voxel[axis] = sourceIndex(axis, cube[axis] + 0.5);
      // Three cubes, since keepMass may have removed those that held the source's surface.
      double end = cube[axis] + 0.5 + (3 + depth) * outward[axis];
      steps += Math.abs(sourceIndex(axis, end) - voxel[axis]);
    }
    int last = Phantom.AIR;
    for (int i = 0; i <= steps; i++) {
      int material =
          source.materialAt(
              voxel[0] + i * outward[0], voxel[1] + i * outward[1], voxel[2] + i * outward[2]);
      if (material == Phantom.AIR) {
        return last;
      }
      last = material;
    }
    return Phantom.AIR;
  }

  private void keepMass(boolean closingSkin) {
    double wantedKg = source.massKg();
    for (int round = 0; round < MOST_CORRECTIONS; round++) {
      double excessKg = massKg(false) - wantedKg;
      if (Math.abs(excessKg) <= MASS_TOLERANCE * wantedKg) {
        return;
      }
      boolean shrink = excessKg > 0;
      double leftKg = Math.abs(excessKg);
      for (Candidate candidate : candidates(shrink)) {
        double cubeKg = cubeKg(candidate.material());
        if (leftKg > cubeKg / 2) {
          cubes[candidate.index()] = (short) (shrink ? Phantom.AIR : candidate.material());
          leftKg -= cubeKg;
        }
      }
      if (closingSkin) {
        closeSkin();
      }
    }
  }

  /**
   * The partly filled cubes just inside the surface, or just outside it, the best to turn first.
   */
  private List<Candidate> candidates(boolean inside) {
    var seen = new BitSet(cubes.length);
    var candidates = new ArrayList<Candidate>();
    forEachFace(
        (x, y, z, outward) -> {
          int[] cube = {x, y, z};
          for (int axis = 0; axis < 3 && !inside; axis++) {
            cube[axis] = Math.max(0, Math.min(size[axis] - 1, cube[axis] + outward[axis]));
          }
          int index = index(cube[0], cube[1], cube[2]);
          if (!seen.get(index) && inside == (cubes[index] != Phantom.AIR)) {
            seen.set(index);
            double fill = fill(cube);
            if (inside ? fill < 1 : fill > 0) {
              candidates.add(new Candidate(index, fill, at(x, y, z)));
            }
          }
        });
    candidates.sort(Comparator.comparingDouble(c -> inside ? c.fill() : -c.fill()));
    return candidates;
  }

  /** The share of a cube that the body fills, from 4 × 4 × 4 points. */
  private double fill(int[] cube) {
    int filled = 0;
    for (int point = 0; point < 64; point++) {
      int x = sourceIndex(0, cube[0] + (point % 4 + 0.5) / 4);
      int y = sourceIndex(1, cube[1] + ((point >> 2) % 4 + 0.5) / 4);
      int z = sourceIndex(2, cube[2] + ((point >> 4) + 0.5) / 4);
      filled += source.materialAt(x, y, z) == Phantom.AIR ? 0 : 1;
    }
    return filled / 64.0;
  }

  private double massKg(boolean ofSkinAlone) {
    long[] counts = new long[skin.length];
    for (short material : cubes) {
      if (material != Phantom.AIR) {
        counts[material]++;
      }
    }
    double sum = 0;
    for (int material = 0; material < counts.length; material++) {
      sum += skin[material] || !ofSkinAlone ? counts[material] * cubeKg(material) : 0;
    }
    return sum;
  }

  private double cubeKg(int material) {
    return source.materials().get(material).densityKgM3() * Math.pow(resolutionM, 3);
  }
}
