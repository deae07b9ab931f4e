package org.wbsar.solver.internal.local;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;
import org.wbsar.phantoms.Dielectric;
import org.wbsar.phantoms.Material;
import org.wbsar.phantoms.Phantom;
import org.wbsar.phantoms.Tissue;

class CubesTest {
  private static final Tissue TISSUE = Tissue.fixed(new Dielectric(40, 1));

  /** A clipped ball of three densities, with holes in it and specks around it. */
  private static Phantom lump(Random random) {
    List<Material> materials =
        Stream.of(394.0, 1090.0, 1908.0)
            .map(density -> new Material(1, "any", TISSUE, density + random.nextDouble()))
            .toList();
    int[] size = random.ints(3, 5, 10).toArray();
    double holes = 0.15 * Math.pow(random.nextDouble(), 2);
    double[] draws = random.doubles(1000).toArray();
    int[] kinds = random.ints(1000, 0, 3).toArray();
    return Phantom.of(
        "lump",
        0.002,
        materials,
        size[0],
        size[1],
        size[2],
        (x, y, z) -> {
          int i = 100 * z + 10 * y + x;
          boolean inside = Math.hypot(Math.hypot(x - 3, y - 3), z - 3) < 4.3;
          return draws[i] > (inside ? holes : 0.9) ? kinds[i] : Phantom.AIR;
        });
  }

  @Property(tries = 30, seed = "62704", shrinking = ShrinkingMode.OFF)
  void everyVoxelHasTheAverageThatBruteForceGivesIt(@ForAll long seed) {
    var random = new Random(seed);
    Phantom body = lump(random);
    double[] sars = random.doubles(1000).map(u -> Math.exp(5 * u)).toArray();
    VoxelValues sar = (x, y, z) -> sars[100 * z + 10 * y + x];
    // From less than one voxel up to a cube six voxels across.
    double massKg =
        Math.min(0.6 * body.massKg(), 9e-6 * Math.pow(0.8 + 5 * random.nextDouble(), 3));

    var slow = new BruteForce(body, sar, massKg);
    Map<List<Integer>, Double> expected = new HashMap<>(slow.centred);
    expected.putAll(slow.onFace);
    List<Average> found = EveryCube.of(body, sar, massKg).both().toList();

    assertThat(found).hasSize(expected.size());
    for (Average each : found) {
      assertThat(each.sarWKg())
          .isCloseTo(expected.get(List.of(each.x(), each.y(), each.z())), withinPercentage(0.01));
    }
    expected.putAll(slow.enclosed);
    PeakSearch search = PeakSearch.run(body, sar, (x, y, z) -> 0, massKg).get(0);
    assertThat(search.peak(0).orElseThrow().sarWKg())
        .isCloseTo(expected.values().stream().reduce(0.0, Math::max), withinPercentage(0.01));
    Statistics.collect(Stream.of(slow.centred, slow.enclosed, slow.onFace).noneMatch(Map::isEmpty));
    Statistics.coverage(allSteps -> allSteps.check(true).count(bodies -> bodies >= 6));
  }
}
