package org.wbsar.solver.internal.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.wbsar.exposure.Diffuse;
import org.wbsar.kernels.Device;
import org.wbsar.kernels.internal.scheme.Grid;
import org.wbsar.kernels.internal.scheme.Medium;
import org.wbsar.solver.LocalField;
import org.wbsar.solver.PlaneWave;
import org.wbsar.solver.Polarization;
import org.wbsar.solver.Scheme;
import org.wbsar.solver.Setup;
import org.wbsar.solver.Solution;
import org.wbsar.solver.Solver;

class ValidationTest {
  static List<SphereCase> spheres() {
    return SphereCase.all();
  }

  @ParameterizedTest
  @MethodSource("spheres")
  void theMieSeriesMatchesOutsideValues(SphereCase reference) {
    assertThat(
            MieSeries.absorptionCrossSectionM2(reference.sphere(), reference.frequencyHz())
                / reference.exactW())
        .isCloseTo(1, within(1e-4));
  }

  @Test
  void aTinySphereAbsorbsAsADipole() {
    var matter = new Medium.Matter(5, 0.01);
    double frequencyHz = 1e8;
    double loss = matter.imaginaryPermittivity(frequencyHz);
    double k = 2 * Math.PI * frequencyHz / Grid.LIGHT_SPEED_M_S;
    double rayleigh = 4 * Math.PI * k * Math.pow(0.002, 3) * 3 * loss / (7 * 7 + loss * loss);
    var sphere = new LayeredSphere(List.of(new LayeredSphere.Layer(0.002, matter)));
    assertThat(MieSeries.absorptionCrossSectionM2(sphere, frequencyHz))
        .isCloseTo(rayleigh, withinPercentage(0.02));
  }

  @Test
  void wrongSpheresFailEveryCheck() {
    var coarse = new Validation.Sphere("a", 1e9, 0.002, 1.10, 1, 1.10);
    var fine = new Validation.Sphere("a", 1e9, 0.001, 1.08, 1, 1.04);
    assertThat(Validation.judge(List.of(coarse, fine)))
        .hasSize(2)
        .noneMatch(Validation.Check::passed);
    assertThat(
            Validation.judgeRefined(
                List.of(new Validation.RefinedSphere("a", 2.1e9, 0.002, 0.94, 1))))
        .hasSize(2)
        .noneMatch(Validation.Check::passed);
  }

  @Test
  void theLossOfTheMieFieldAddsUpToTheSpheresAbsorption() {
    double radiusM = 0.03;
    var matter = new Medium.Matter(53.16, 1.514);
    var field = new MieField(radiusM, matter, 2.1e9);
    int steps = 100;
    double sum = 0;
    for (int i = 0; i < steps * steps; i++) {
      int shell = i / steps;
      double r = (shell + 0.5) / steps * radiusM;
      double cos = 2 * (i % steps + 0.5) / steps - 1;
      // Halfway between the planes of E and H, |E|² has its mean around the axis.
      double across = r * Math.sqrt((1 - cos * cos) / 2);
      sum +=
          field.peakSquared(r * cos, across, across)
              * 4
              * Math.PI
              * r
              * r
              * radiusM
              / steps
              / steps;
    }
    var sphere = new LayeredSphere(List.of(new LayeredSphere.Layer(radiusM, matter)));
    assertThat(sum * matter.conductivitySPerM() * Grid.IMPEDANCE_OHM)
        .isCloseTo(MieSeries.absorptionCrossSectionM2(sphere, 2.1e9), withinPercentage(0.1));
  }

  @Tag("slow")
  @Test
  void aSphereInADiffuseFieldAbsorbsAsMieSaysWithinTheErrorOfItsGrid() {
    Device device = Device.select("auto").get(0);
    assumeTrue(device.isOpenCl(), "there is no OpenCL device");
    var sphere =
        new LayeredSphere(List.of(new LayeredSphere.Layer(0.035, new Medium.Matter(5.3, 0.4))));
    Setup refined = Setup.defaults().withScheme(Scheme.REFINED);
    try (Solver solver = Solver.open(sphere.voxels(0.005), 2.1e9, refined, device, warning -> {})) {
      Solution diffuse = solver.solveWholeBody(new Diffuse(2.1e9, 3, 0.02, 1), share -> {});
      double relativeError = diffuse.standardErrorWKg() / diffuse.wholeBodySarWKg();
      assertThat(relativeError).isStrictlyBetween(0.0, 0.02);
      LocalField field = solver.localField();
      // The grid's own error is least along an axis or a diagonal, and greatest along the other.
      double exactM2 = MieSeries.absorptionCrossSectionM2(sphere, 2.1e9);
      DoubleSummaryStatistics single =
          Stream.of(
                  new PlaneWave(2.1e9, Polarization.V, 0, 0, 1),
                  new PlaneWave(2.1e9, Polarization.V, 35.26, 45, 1))
              .mapToDouble(
                  wave -> solver.solveWholeBody(wave, share -> {}).crossSectionM2() / exactM2)
              .summaryStatistics();
      assertThat(diffuse.crossSectionM2() / exactM2)
          .isBetween(single.getMin() - 2 * relativeError, single.getMax() + 2 * relativeError);
      assertThat(List.of(field.sarWKg(7, 1, 7), field.sarWKg(7, 7, 12), field.sarWKg(12, 6, 6)))
          .allSatisfy(
              sar -> assertThat(sar).isCloseTo(field.sarWKg(1, 7, 7), withinPercentage(10)));
    }
  }
}
