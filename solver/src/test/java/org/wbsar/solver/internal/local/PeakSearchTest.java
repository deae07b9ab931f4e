package org.wbsar.solver.internal.local;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.wbsar.phantoms.Dielectric;
import org.wbsar.phantoms.Material;
import org.wbsar.phantoms.Phantom;
import org.wbsar.phantoms.Tissue;

class PeakSearchTest {
  private static final List<Material> MATERIALS =
      Stream.of(394.0, 1090.0, 1908.0)
          .map(density -> new Material(1, "any", Tissue.fixed(new Dielectric(40, 1)), density))
          .toList();

  /** Overlapping balls of three densities along z, with specks in the air and gaps between them. */
  private static Phantom beads(Random random) {
    double[][] balls = new double[8][];
    for (int i = 0; i < balls.length; i++) {
      balls[i] =
          new double[] {
            random.nextDouble(3, 11), random.nextDouble(3, 11), 5 * i, random.nextDouble(1.5, 6)
          };
    }
    double[] draws = random.doubles(14 * 14 * 40).toArray();
    return Phantom.of(
        "beads",
        0.002,
        MATERIALS,
        14,
        14,
        40,
        (x, y, z) -> {
          for (int i = 0; i < balls.length; i++) {
            double[] ball = balls[i];
            if (Math.hypot(Math.hypot(x - ball[0], y - ball[1]), z - ball[2]) < ball[3]) {
              return i % 3;
            }
          }
          return draws[(z * 14 + y) * 14 + x] < 0.003 ? 1 : Phantom.AIR;
        });
  }

  @Property(tries = 12, seed = "12", shrinking = ShrinkingMode.OFF)
  void leavingBlocksOutChangesNoRegionsPeak(@ForAll long seed) {
    var random = new Random(seed);
    Phantom body = beads(random);
    double[] slope = random.doubles(3, -0.5, 0.5).toArray();
    double[] noise = random.doubles(14 * 14 * 40).map(u -> 1 + 50 * Math.pow(u, 200)).toArray();
    VoxelValues sar =
        (x, y, z) ->
            Math.exp(slope[0] * x + slope[1] * y + slope[2] * z / 4) * noise[(z * 14 + y) * 14 + x];
    // Many small regions make many peaks to compare, and most of them are low.
    PeakSearch.Regions regions = (x, y, z) -> x / 7 + 2 * (y / 7) + 4 * (z / 10);
    double[] massesKg = {random.nextDouble(5e-6, 2e-4), random.nextDouble(2e-4, 1e-3)};

    List<PeakSearch> searches = PeakSearch.run(body, sar, regions, massesKg);
    for (int i = 0; i < massesKg.length; i++) {
      double[] highest = new double[16];
      for (Average cube : EveryCube.of(body, sar, massesKg[i]).both().toList()) {
        int region = regions.at(cube.x(), cube.y(), cube.z());
        highest[region] = Math.max(highest[region], cube.sarWKg());
      }
      for (int region = 0; region < highest.length; region++) {
        assertThat(searches.get(i).peak(region).map(Average::sarWKg).orElse(0.0))
            .isCloseTo(highest[region], withinPercentage(1e-3));
      }
    }
  }
}
