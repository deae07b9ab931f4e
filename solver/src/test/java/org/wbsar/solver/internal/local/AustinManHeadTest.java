package org.wbsar.solver.internal.local;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wbsar.inputs.RealData;
import org.wbsar.kernels.Device;
import org.wbsar.phantoms.LoadOptions;
import org.wbsar.phantoms.Phantom;
import org.wbsar.phantoms.Phantoms;
import org.wbsar.phantoms.VoxelSize;
import org.wbsar.solver.LocalField;
import org.wbsar.solver.PeakSar;
import org.wbsar.solver.PlaneWave;
import org.wbsar.solver.Polarization;
import org.wbsar.solver.Solver;

/** AustinMan's top 110 slices at 2 mm, under 1 W/m² at 2100 MHz from azimuth 30°. */
class AustinManHeadTest {
  private static LocalField field;

  @BeforeAll
  static void solve() {
    Phantom man =
        Phantoms.load(
            RealData.file("bodies/AustinMan-v2_6-2x2x2_pngs.zip").toString(),
            LoadOptions.defaults()
                .withVoxelSize(VoxelSize.cubic(0.002))
                .withAxes("ALS")
                .withTissues(RealData.file("bodies/austinman-tissues.csv")),
            warning -> {});
    Phantom head =
        Phantom.of(
            "head",
            0.002,
            man.materials(),
            man.sizeX(),
            man.sizeY(),
            110,
            (x, y, z) -> man.materialAt(x, y, z + man.sizeZ() - 110));
    try (Solver solver = Solver.open(head, 2.1e9, Device.select("auto").get(0), warning -> {})) {
      solver.solve(new PlaneWave(2.1e9, Polarization.V, 0, 30, 1), share -> {});
      field = solver.localField();
    }
  }

  /**
   * The values are from a whole run of openEMS v0.0.36-156. Its default method, SIMPLE, gives them
   * on this field too. That method takes centred cubes, valid or not, that hold the mass to 5 %.
   */
  @ParameterizedTest
  @CsvSource({"0.001, 0.1257", "0.010, 0.05224"})
  void theHighestCentredCubeIsThePeakThatOpenEmsFinds(double massKg, double openEmsWKg) {
    Phantom head = field.phantom();
    var cubes = new Cubes(new SummedVolumes(head, field::sarWKg), massKg);
    double highest = 0;
    for (int z = 0; z < head.sizeZ(); z++) {
      for (int y = 0; y < head.sizeY(); y++) {
        for (int x = 0; x < head.sizeX(); x++) {
          if (head.materialAt(x, y, z) != Phantom.AIR) {
            highest = Math.max(highest, cubes.centred(x, y, z).sarWKg());
          }
        }
      }
    }
    assertThat(highest).isCloseTo(openEmsWKg, withinPercentage(3));
  }

  /** The values are openEMS's on this field, made as {@link OpenEmsAveragesTest} says. */
  @Test
  void theStandardsPeaksAreOnTheNoseAndAreThoseOfOpenEms() {
    List<PeakSar> peaks = PeakSar.of(field, 0.001, 0.010);
    assertThat(peaks.get(0).sarWKg()).isCloseTo(0.12217, withinPercentage(1));
    assertThat(peaks.get(1).sarWKg()).isCloseTo(0.04794, withinPercentage(1));
    double noseTipM = field.phantom().sizeX() * 0.002;
    assertThat(peaks).allSatisfy(peak -> assertThat(peak.xM()).isGreaterThan(noseTipM - 0.015));
  }
}
