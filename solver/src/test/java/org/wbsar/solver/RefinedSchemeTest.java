package org.wbsar.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wbsar.kernels.Device;
import org.wbsar.kernels.internal.scheme.Component;
import org.wbsar.kernels.internal.scheme.Engine;
import org.wbsar.kernels.internal.scheme.JavaEngine;
import org.wbsar.kernels.internal.scheme.Medium;
import org.wbsar.kernels.internal.scheme.Patch;
import org.wbsar.kernels.internal.scheme.Scene;
import org.wbsar.phantoms.Dielectric;
import org.wbsar.phantoms.Material;
import org.wbsar.phantoms.Phantom;
import org.wbsar.phantoms.TissueLibrary;

class RefinedSchemeTest {
  private static final Setup REFINED = Setup.defaults().withScheme(Scheme.REFINED);

  private static Material material(String tissue) {
    return new Material(1, tissue, TissueLibrary.get(tissue), 1000);
  }

  @Test
  void aWaveAlongAnAxisHasItsTrueWavelengthAndImpedance() {
    double hz = 3.5e9;
    double radians = 2 * Math.PI * hz * 0.002 / 299_792_458.0;
    Medium.Matter matter =
        new GridTissue(new Dielectric(51.44, 2.558), hz, 0.002).in(Scheme.REFINED);
    Complex index =
        new Complex(matter.relativePermittivity(), matter.imaginaryPermittivity(hz))
            .multiply(matter.relativePermeability())
            .sqrt();
    // The grid's dispersion relation: sin(kΔ/2) = n ωΔ/2c.
    Complex onGrid = index.multiply(radians / 2).asin().multiply(2 / radians);
    // Uncorrected, the wavelength is 5 % short and the admittance 14 % low.
    assertThat(onGrid.getReal()).isCloseTo(7.2295, withinPercentage(1));
    Complex admittance =
        index.divide(matter.relativePermeability()).multiply(onGrid.multiply(radians / 2).cos());
    assertThat(admittance.getReal()).isCloseTo(7.2295, withinPercentage(1));
  }

  /** The last is far too coarse for the correction, and the one before is nearly all conduction. */
  @Tag("slow")
  @ParameterizedTest
  @CsvSource({"3500e6, 0.002, 0.5", "900e6, 0.012, 0.85", "6000e6, 0.004, 0.2"})
  void randomVoxelsOfEveryTissueStayStableFor200Periods(double hz, double cellM, double airShare) {
    List<Material> all = TissueLibrary.names().stream().map(RefinedSchemeTest::material).toList();
    var random = new Random(1);
    int[] voxels =
        IntStream.range(0, 14 * 8 * 8)
            .map(i -> random.nextDouble() < airShare ? Phantom.AIR : i % all.size())
            .toArray();
    BodyGrid body =
        BodyGrid.of(
            Phantom.of("noise", cellM, all, 14, 8, 8, (x, y, z) -> voxels[(z * 8 + y) * 14 + x]),
            hz,
            REFINED);
    try (Engine engine = new JavaEngine(new Scene(body.grid(), body.medium()))) {
      engine.start(
          Incidence.on(body, Incidence.waves(new PlaneWave(hz, Polarization.V, 33, 40, 1))));
      double[] energy = new double[2];
      for (int half = 0; half < 2; half++) {
        engine.advance(100 * body.grid().stepsPerPeriod());
        for (float value : engine.read(Patch.planes(body.grid(), Component.values()))) {
          energy[half] += (double) value * value;
        }
      }
      assertThat(energy[1]).isCloseTo(energy[0], withinPercentage(0.1));
    }
  }

  @Test
  void aGridTooCoarseForTheCorrectionIsToldOf() {
    Phantom cube = Phantom.of("cube", 0.002, List.of(material("muscle")), 4, 4, 4, (x, y, z) -> 0);
    assertThat(BodyGrid.of(cube, 3.5e9, REFINED).warnings()).isEmpty();
    assertThat(BodyGrid.of(cube, 6e9, REFINED).warnings())
        .singleElement()
        .asString()
        .contains("corrects only part", "1.7mm");
  }

  @Test
  void aThreadOfTissueHasAboutTheSarThatTheStandardSchemeGivesItAmongItsLike() {
    var materials = List.of(material("muscle"), material("blood"));
    Phantom block =
        Phantom.of(
            "block",
            0.004,
            materials,
            9,
            9,
            9,
            (x, y, z) -> x == 6 && y == 4 && z > 1 && z < 7 ? 1 : 0);
    double[] shares = new double[2];
    for (Scheme scheme : Scheme.values()) {
      try (Solver solver =
          Solver.open(
              block,
              1e9,
              REFINED.withScheme(scheme),
              Device.select("java").get(0),
              warning -> {})) {
        Solution solution = solver.solve(new PlaneWave(1e9, Polarization.V, 0, 0, 1), share -> {});
        shares[Arrays.asList(Scheme.values()).indexOf(scheme)] =
            solution.tissues().get(1).absorbedPowerW() / solution.absorbedPowerW();
      }
    }
    assertThat(shares[1]).isCloseTo(shares[0], withinPercentage(25));
  }
}
