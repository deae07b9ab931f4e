package org.wbsar.solver.internal.local;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.wbsar.phantoms.Phantom;

/** The averages of steps 2 and 4 on every voxel, with none left out as the search does. */
record EveryCube(List<Average> centred, List<Average> onFace) {
  static EveryCube of(Phantom body, VoxelValues sarWKg, double massKg) {
    var cubes = new Cubes(new SummedVolumes(body, sarWKg), massKg);
    var all = new EveryCube(new ArrayList<>(), new ArrayList<>());
    for (int z = 0; z < body.sizeZ(); z++) {
      for (int y = 0; y < body.sizeY(); y++) {
        for (int x = 0; x < body.sizeX(); x++) {
          if (body.materialAt(x, y, z) != Phantom.AIR) {
            all.add(cubes, x, y, z);
          }
        }
      }
    }
    return all;
  }

  private void add(Cubes cubes, int x, int y, int z) {
    Average cube = cubes.centred(x, y, z);
    if (cubes.isValid(cube)) {
      centred.add(cube);
    } else if (!cubes.isEnclosed(x, y, z)) {
      Stream.ofNullable(cubes.onFace(x, y, z)).forEach(onFace::add);
    }
  }

  Stream<Average> both() {
    return Stream.concat(centred.stream(), onFace.stream());
  }
}
