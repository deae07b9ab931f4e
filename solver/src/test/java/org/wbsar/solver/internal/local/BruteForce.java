package org.wbsar.solver.internal.local;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.wbsar.phantoms.Phantom;

/** The four steps of the cube method as they are written, visiting every voxel for every cube. */
final class BruteForce {
  /** Each voxel's average, by the step that gave it. */
  final Map<List<Integer>, Double> centred = new HashMap<>();

  final Map<List<Integer>, Double> enclosed = new HashMap<>();
  final Map<List<Integer>, Double> onFace = new HashMap<>();

  private record Voxel(List<Integer> at, int[] low, double massKg, double sarWKg) {}

  private record Cube(double[] low, double side) {
    double overlap(Voxel voxel, int axis) {
      return Math.max(
          0,
          Math.min(low[axis] + side, voxel.low[axis] + 1) - Math.max(low[axis], voxel.low[axis]));
    }

    double share(Voxel voxel) {
      return overlap(voxel, 0) * overlap(voxel, 1) * overlap(voxel, 2);
    }
  }

  private final List<Voxel> voxels = new ArrayList<>();
  private final double massKg;

  BruteForce(Phantom body, VoxelValues sar, double massKg) {
    this.massKg = massKg;
    for (int i = 0; i < body.sizeX() * body.sizeY() * body.sizeZ(); i++) {
      int x = i % body.sizeX();
      int y = i / body.sizeX() % body.sizeY();
      int z = i / body.sizeX() / body.sizeY();
      if (body.materialAt(x, y, z) != Phantom.AIR) {
        double density = body.materials().get(body.materialAt(x, y, z)).densityKgM3();
        double kg = density * Math.pow(body.voxelSizeM(), 3);
        voxels.add(new Voxel(List.of(x, y, z), new int[] {x, y, z}, kg, sar.at(x, y, z)));
      }
    }
    List<Cube> valid = new ArrayList<>();
    for (Voxel voxel : voxels) {
      Cube cube = grow(voxel, -1);
      if (isValid(cube)) {
        valid.add(cube);
        centred.put(voxel.at, average(cube));
      }
    }
    for (Voxel voxel : voxels) {
      if (!centred.containsKey(voxel.at)) {
        valid.stream()
            .filter(cube -> cube.share(voxel) > 1 - 1e-9)
            .mapToDouble(this::average)
            .max()
            .ifPresentOrElse(highest -> enclosed.put(voxel.at, highest), () -> sixCubes(voxel));
      }
    }
  }

  private void sixCubes(Voxel voxel) {
    List<Cube> cubes = new ArrayList<>();
    for (int face = 0; face < 6; face++) {
      cubes.add(grow(voxel, face));
    }
    cubes.removeIf(cube -> mass(cube) < massKg * (1 - 1e-6));
    double smallest = cubes.stream().mapToDouble(c -> Math.pow(c.side, 3)).min().orElse(0);
    cubes.stream()
        .filter(cube -> Math.pow(cube.side, 3) <= 1.05 * smallest)
        .mapToDouble(this::average)
        .max()
        .ifPresent(highest -> onFace.put(voxel.at, highest));
  }

  /** Face −1 means centred. */
  private Cube grow(Voxel voxel, int face) {
    double small = 0;
    double large = 32;
    while (large - small > 1e-8) {
      double side = (small + large) / 2;
      if (mass(cube(voxel, face, side)) < massKg) {
        small = side;
      } else {
        large = side;
      }
    }
    return cube(voxel, face, large);
  }

  private static Cube cube(Voxel voxel, int face, double side) {
    double[] low = new double[3];
    for (int axis = 0; axis < 3; axis++) {
      low[axis] = voxel.low[axis] + 0.5 - side / 2;
    }
    if (face >= 0) {
      low[face / 2] = face % 2 == 0 ? voxel.low[face / 2] : voxel.low[face / 2] + 1 - side;
    }
    return new Cube(low, side);
  }

  private boolean isValid(Cube cube) {
    for (int face = 0; face < 6; face++) {
      int axis = face / 2;
      double plane = cube.low[axis] + face % 2 * cube.side;
      if (voxels.stream()
          .noneMatch(v -> cube.share(v) > 0 && v.low[axis] <= plane && plane <= v.low[axis] + 1)) {
        return false;
      }
    }
    return voxels.stream().mapToDouble(cube::share).sum() > 0.9 * Math.pow(cube.side, 3);
  }

  private double mass(Cube cube) {
    double sum = 0;
    for (Voxel voxel : voxels) {
      sum += cube.share(voxel) * voxel.massKg;
    }
    return sum;
  }

  private double average(Cube cube) {
    return voxels.stream().mapToDouble(v -> cube.share(v) * v.massKg * v.sarWKg).sum() / mass(cube);
  }
}
