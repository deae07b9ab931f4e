package org.wbsar.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.wbsar.kernels.Device;
import org.wbsar.phantoms.Dielectric;
import org.wbsar.phantoms.Material;
import org.wbsar.phantoms.Phantom;
import org.wbsar.phantoms.Tissue;

class UncertaintyTest {
  /** A small body of ε ≈ 1 takes σ|E|² with E its incident field over |1 + (ε − 1)/3|. */
  @Tag("slow")
  @Test
  void theTermsOfAFaintBodyAreThoseOfADipole() {
    double hz = 2e9;
    var faint = List.of(new Material(1, "foam", Tissue.fixed(new Dielectric(1.2, 0.02)), 100));
    Phantom cube = Phantom.of("cube", 0.005, faint, 2, 2, 2, (x, y, z) -> 0);
    Device java = Device.select("java").get(0);
    Solution solution;
    try (Solver solver = Solver.open(cube, hz, java, warning -> {})) {
      solution = solver.solve(new PlaneWave(hz, Polarization.V, 0, 0, 1), share -> {});
    }
    Uncertainty budget =
        Uncertainty.of(cube, solution, java, new Uncertainty.Ranges(0.1, 0.2, 0.3), note -> {});
    assertThat(budget.terms())
        .extracting(Uncertainty.Term::name)
        .containsExactly("grid", "stop", "absorber", "permittivity", "conductivity");
    List<Double> relative = budget.terms().stream().map(Uncertainty.Term::relative).toList();
    assertThat(relative.subList(1, 3)).allSatisfy(term -> assertThat(term).isBetween(0.0, 0.002));
    assertThat(relative.get(3) * Math.sqrt(3)).isBetween(0.03, Math.pow(3.2 / 3.08, 2) - 1);
    assertThat(relative.get(4) * Math.sqrt(3)).isCloseTo(0.2, within(0.003));
    assertThat(budget.leftOut())
        .anyMatch(s -> s.contains("between people"))
        .anyMatch(s -> s.contains("fat"))
        .anyMatch(s -> s.contains("skin"));
  }

  @Test
  void termsAddInQuadrature() {
    var terms = List.of(new Uncertainty.Term("a", 0.03, ""), new Uncertainty.Term("b", 0.04, ""));
    assertThat(new Uncertainty(terms, List.of()).combined()).isCloseTo(0.05, within(1e-15));
  }
}
