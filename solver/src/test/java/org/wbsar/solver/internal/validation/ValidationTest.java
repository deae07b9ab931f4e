package org.wbsar.solver.internal.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.wbsar.kernels.internal.scheme.Grid;
import org.wbsar.kernels.internal.scheme.Medium;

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
    var coarse = new Validation.Sphere("a", 1e9, 0.002, 1.10, 1, 1.10, 0);
    var fine = new Validation.Sphere("a", 1e9, 0.001, 1.08, 1, 1.04, -0.02);
    assertThat(Validation.judge(List.of(coarse, fine)))
        .hasSize(3)
        .noneMatch(Validation.Check::passed);
  }
}
