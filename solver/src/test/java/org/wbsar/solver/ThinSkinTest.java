package org.wbsar.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wbsar.kernels.Device;
import org.wbsar.phantoms.GridSize;
import org.wbsar.phantoms.LoadOptions;
import org.wbsar.phantoms.Phantom;
import org.wbsar.phantoms.Phantoms;
import org.wbsar.phantoms.VoxelSize;

/** Muscle, fat and a skin thinner than the 2 mm cell, in a sphere of radius 60 mm at 2100 MHz. */
@Tag("slow")
class ThinSkinTest {
  private static final String TABLE =
      "label,tissue\n1,skin_dry\n2,fat_average_infiltrated\n3,muscle\n";

  @TempDir Path folder;

  /** A file of 2 mm has a whole voxel of skin, and a finer one the true shell. */
  private Phantom sphere(double skinMm, double fatMm, double fileMm) throws IOException {
    int side = (int) Math.round(120 / fileMm);
    double middle = (side - 1) / 2.0;
    double drawnMm = Math.max(skinMm, fileMm);
    byte[] labels = new byte[side * side * side];
    for (int i = 0; i < labels.length; i++) {
      double x = i % side - middle;
      double y = i / side % side - middle;
      double z = i / side / side - middle;
      double depth = 60 - fileMm * Math.sqrt(x * x + y * y + z * z);
      labels[i] = (byte) (depth < 0 ? 0 : depth < drawnMm ? 1 : depth < skinMm + fatMm ? 2 : 3);
    }
    LoadOptions options =
        LoadOptions.defaults()
            .withAxes("ALS")
            .withSize(new GridSize(side, side, side))
            .withVoxelSize(VoxelSize.cubic(fileMm / 1e3))
            .withTissues(Files.writeString(folder.resolve("tissues.csv"), TABLE));
    return Phantoms.load(
        Files.write(folder.resolve("sphere.raw"), labels).toString(),
        fileMm == 2 ? options.withSkinThicknessM(skinMm / 1e3) : options.withMixtures(true),
        warning -> {});
  }

  /** With a whole voxel of skin, these absorb 18 % and 14 % less than the Mie series. */
  @ParameterizedTest
  @CsvSource({"0.7, 8, 2, 18.203", "1.3, 8, 0.5, 16.603"})
  void aSkinThatIsGivenOrResampledAbsorbsAsInTheMieSeries(
      double skinMm, double fatMm, double fileMm, double exactMw) throws IOException {
    Setup refined = Setup.defaults().withScheme(Scheme.REFINED);
    Device device = Device.select("auto").get(0);
    try (var solver = Solver.open(sphere(skinMm, fatMm, fileMm), 2.1e9, refined, device, w -> {})) {
      Solution solution = solver.solve(new PlaneWave(2.1e9, Polarization.V, 0, 0, 1), done -> {});
      assertThat(1e3 * solution.absorbedPowerW()).isCloseTo(exactMw, withinPercentage(3));
      assertThat(solution.tissues()).hasSize(3);
      assertThat(solution.tissues().stream().mapToDouble(TissuePower::absorbedPowerW).sum())
          .isCloseTo(solution.absorbedPowerW(), withinPercentage(1e-6));
    }
  }
}
