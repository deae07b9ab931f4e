package org.wbsar.solver.internal.local;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wbsar.phantoms.Dielectric;
import org.wbsar.phantoms.Material;
import org.wbsar.phantoms.Phantom;
import org.wbsar.phantoms.Tissue;

/**
 * The expected values are from the class SAR_Calculation in Debian's libopenEMS 0.0.35, method
 * IEEE_62704, called on this body and this SAR with 24 voxels of air on each side.
 *
 * <p>Steps 1 to 3 ran unchanged. In step 4 that version grows a box only half a side away from its
 * voxel, so it was given half the width for the other cells along that axis, with their true
 * volumes, which makes the box a cube. A search for a side that ran away was started again from a
 * larger guess, and after three tries its cube was left out.
 */
class OpenEmsAveragesTest {
  private static final Tissue TISSUE = Tissue.fixed(new Dielectric(40, 1));

  /** A block with a bone and a cavity in it, and a nose and a thin ear on it, in 2 mm voxels. */
  private static final Phantom BODY =
      Phantom.of(
          "boxes",
          0.002,
          List.of(new Material(1, "soft", TISSUE, 1047), new Material(2, "bone", TISSUE, 1903)),
          30,
          28,
          26,
          OpenEmsAveragesTest::materialAt);

  private static int materialAt(int x, int y, int z) {
    boolean cavity = x >= 13 && x < 19 && y >= 8 && y < 13 && z >= 6 && z < 14;
    boolean bone = x >= 3 && x < 10 && y >= 2 && y < 19 && z >= 12 && z < 23;
    boolean block = x < 22 && y < 23;
    boolean nose = x >= 22 && y >= 9 && y < 13 && z >= 8 && z < 15;
    boolean ear = x >= 7 && x < 9 && y >= 23 && z >= 10 && z < 19;
    if (cavity || !(block || nose || ear)) {
      return Phantom.AIR;
    }
    return bone ? 1 : 0;
  }

  /** Highest at the tip of the nose, with no symmetry that could hide a wrong cube. */
  private static double sarWKg(int x, int y, int z) {
    return Math.exp((x - 29) / 6.0) * (2 + Math.sin(0.7 * y + 0.3 * z));
  }

  @ParameterizedTest
  @CsvSource({
    "0.001, 6853, 0.1243020, 0.4976214, 3156, 0.1896999, 1.085614",
    "0.010, 2171, 0.1020434, 0.2944198, 2773, 0.1596071, 0.4858778"
  })
  void stepsTwoAndFourTakeTheVoxelsAndGiveTheAveragesThatTheyDoInOpenEms(
      double massKg,
      int voxels2,
      double mean2,
      double highest2,
      int voxels4,
      double mean4,
      double highest4) {
    var all = EveryCube.of(BODY, OpenEmsAveragesTest::sarWKg, massKg);
    assertStep(all.centred(), voxels2, mean2, highest2);
    assertStep(all.onFace(), voxels4, mean4, highest4);
  }

  private static void assertStep(
      List<Average> cubes, int voxels, double meanWKg, double highestWKg) {
    DoubleSummaryStatistics found = cubes.stream().mapToDouble(Average::sarWKg).summaryStatistics();
    assertThat(found.getCount()).isEqualTo(voxels);
    assertThat(found.getAverage()).isCloseTo(meanWKg, withinPercentage(0.01));
    assertThat(found.getMax()).isCloseTo(highestWKg, withinPercentage(0.01));
  }
}
