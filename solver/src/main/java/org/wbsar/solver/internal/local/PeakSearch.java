package org.wbsar.solver.internal.local;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wbsar.phantoms.Phantom;

/**
 * The highest of the {@link Cubes} in each region of a body, for one mass.
 *
 * <p>The search climbs the body in layers of blocks. A block whose cubes cannot beat the peaks of
 * the layers below is left out, and any other is split in eight. So few cubes are ever built, yet
 * the result is that of building them all, on any number of threads.
 */
public final class PeakSearch {
  private static final int BLOCK = 4;

  /** The region of each tissue voxel, numbered from 0. A cube belongs to that of its voxel. */
  @FunctionalInterface
  public interface Regions {
    int at(int x, int y, int z);
  }

  /** A cube that beats its region's peak, unless it is of step 4 and step 3 has its voxel. */
  private record Contender(Average cube, boolean onFace) {}

  /** A block with tissue, and one bit for each region in it. */
  private record Occupied(Block block, int regionBits) {}

  private final Phantom body;
  private final Cubes cubes;
  private final Regions regions;
  private final @Nullable Average[] peaks = new Average[Integer.SIZE];

  private PeakSearch(SummedVolumes sums, Regions regions, double massKg) {
    body = sums.body();
    cubes = new Cubes(sums, massKg);
    this.regions = regions;
  }

  /** One search for each mass, all in one pass. The body must be as heavy as each. */
  public static List<PeakSearch> run(
      Phantom body, VoxelValues sarWKg, Regions regions, double... massesKg) {
    var sums = new SummedVolumes(body, sarWKg);
    List<PeakSearch> searches =
        Arrays.stream(massesKg).mapToObj(massKg -> new PeakSearch(sums, regions, massKg)).toList();
    for (int z = 0; z < body.sizeZ(); z += BLOCK) {
      sums.moveUpTo(z);
      List<Occupied> layer = layer(body, regions, z);
      searches.forEach(search -> search.climb(layer));
    }
    return searches;
  }

  /** Empty where the region has no voxel, or none of its cubes holds the mass. */
  public Optional<Average> peak(int region) {
    return Optional.ofNullable(peaks[region]);
  }

  private static List<Occupied> layer(Phantom body, Regions regions, int z) {
    int across = (body.sizeX() + BLOCK - 1) / BLOCK;
    return IntStream.range(0, across * ((body.sizeY() + BLOCK - 1) / BLOCK))
        .parallel()
        .mapToObj(i -> new Block(i % across * BLOCK, i / across * BLOCK, z, BLOCK))
        .map(block -> new Occupied(block, regionBits(body, regions, block)))
        .filter(occupied -> occupied.regionBits() != 0)
        .toList();
  }

  private static int regionBits(Phantom body, Regions regions, Block block) {
    int bits = 0;
    for (int z = block.z(); z < block.z() + block.size(); z++) {
      for (int y = block.y(); y < block.y() + block.size(); y++) {
        for (int x = block.x(); x < block.x() + block.size(); x++) {
          if (body.materialAt(x, y, z) != Phantom.AIR) {
            bits |= 1 << regions.at(x, y, z);
          }
        }
      }
    }
    return bits;
  }

  private void climb(List<Occupied> layer) {
    List<Contender> contenders =
        layer.parallelStream()
            .collect(
                ArrayList::new,
                (found, occupied) -> search(occupied.block(), occupied.regionBits(), found),
                ArrayList::addAll);
    // The highest come first, so that the costly step 3 is asked of few.
    contenders.sort(Comparator.comparingDouble(contender -> -contender.cube().sarWKg()));
    for (Contender contender : contenders) {
      Average cube = contender.cube();
      int region = regions.at(cube.x(), cube.y(), cube.z());
      if (cube.sarWKg() > lowestPeakWKg(1 << region)
          && !(contender.onFace() && cubes.isEnclosed(cube.x(), cube.y(), cube.z()))) {
        peaks[region] = cube;
      }
    }
  }

  private void search(Block block, int regionBits, List<Contender> found) {
    double toBeatWKg = lowestPeakWKg(regionBits);
    if (regionBits == 0 || !cubes.mayExceed(block, toBeatWKg)) {
      return;
    }
    if (block.size() > 1) {
      for (int part = 0; part < 8; part++) {
        Block eighth = block.eighth(part);
        search(eighth, regionBits(body, regions, eighth), found);
      }
      return;
    }
    Average centred = cubes.centred(block.x(), block.y(), block.z());
    boolean valid = cubes.isValid(centred);
    Average cube = valid ? centred : cubes.onFace(block.x(), block.y(), block.z());
    if (cube != null && cube.sarWKg() > toBeatWKg) {
      found.add(new Contender(cube, !valid));
    }
  }

  private double lowestPeakWKg(int regionBits) {
    double lowest = Double.POSITIVE_INFINITY;
    for (int bits = regionBits; bits != 0; bits &= bits - 1) {
      Average peak = peaks[Integer.numberOfTrailingZeros(bits)];
      lowest = Math.min(lowest, peak == null ? Double.NEGATIVE_INFINITY : peak.sarWKg());
    }
    return lowest;
  }
}
