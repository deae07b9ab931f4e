package org.wbsar.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wbsar.inputs.InputException;
import org.wbsar.kernels.Device;
import org.wbsar.phantoms.Dielectric;
import org.wbsar.phantoms.Material;
import org.wbsar.phantoms.Phantom;
import org.wbsar.phantoms.Tissue;
import org.wbsar.phantoms.TissueLibrary;

class SolverTest {
  private static final double HZ = 900e6;
  private static final List<Material> HALVES =
      List.of(material("low", "muscle"), material("high", "muscle"));

  static Device openCl() {
    Device device = Device.select("auto").get(0);
    assumeTrue(device.isOpenCl(), "there is no OpenCL device");
    return device;
  }

  private static Material material(String name, String tissue) {
    return new Material(1, name, TissueLibrary.get(tissue), 1000);
  }

  private static Solver open(Phantom phantom) {
    return Solver.open(phantom, HZ, openCl(), warning -> {});
  }

  private static Solution solve(
      Solver solver, Polarization polarization, double elevation, double azimuth) {
    return solver.solve(new PlaneWave(HZ, polarization, elevation, azimuth, 1), share -> {});
  }

  private static Phantom cube(int splitAxis) {
    return Phantom.of(
        "cube", 0.008, HALVES, 16, 16, 16, (x, y, z) -> new int[] {x, y, z}[splitAxis] / 8);
  }

  @ParameterizedTest
  @CsvSource({"0, 0, 0", "1, 0, 90", "2, 90, 0"})
  void theSideThatTheWaveComesFromAbsorbsMost(int axis, double elevation, double azimuth) {
    try (Solver solver = open(cube(axis))) {
      var tissues = solve(solver, Polarization.V, elevation, azimuth).tissues();
      assertThat(tissues.get(1).absorbedPowerW())
          .isGreaterThan(1.5 * tissues.get(0).absorbedPowerW());
    }
  }

  @Test
  void anUprightRodTakesFarMoreFromVThanFromH() {
    try (Solver solver = open(Phantom.of("rod", 0.008, HALVES, 2, 2, 16, (x, y, z) -> 0))) {
      assertThat(solve(solver, Polarization.V, 0, 40).absorbedPowerW())
          .isGreaterThan(20 * solve(solver, Polarization.H, 0, 40).absorbedPowerW());
    }
  }

  @Test
  void directionsThatACubeCannotTellApartGiveOneResult() {
    try (Solver solver = open(cube(0))) {
      double expected = solve(solver, Polarization.V, 0, 30).absorbedPowerW();
      assertThat(
              List.of(
                  solve(solver, Polarization.V, 0, 240),
                  solve(solver, Polarization.H, 30, 90),
                  solve(solver, Polarization.H, -60, 180)))
          .allSatisfy(
              other ->
                  assertThat(other.absorbedPowerW()).isCloseTo(expected, withinPercentage(0.2)));
    }
  }

  @Test
  void aRunTenTimesLongerDoesNotDrift() {
    var layers = List.of(material("core", "muscle"), material("coat", "fat_not_infiltrated"));
    try (Solver solver =
        open(
            Phantom.of("block", 0.008, layers, 16, 16, 16, (x, y, z) -> x > 11 || z < 3 ? 1 : 0))) {
      var wave = new PlaneWave(HZ, Polarization.H, 20, 35, 1);
      Transient run = solver.run(Incidence.waves(wave), Transient.Goal.TOTAL, share -> {});
      double earlyW = Arrays.stream(run.powersW()).sum();
      run.settleAgainAfter(10 * run.steps());
      assertThat(earlyW).isCloseTo(Arrays.stream(run.powersW()).sum(), withinPercentage(0.2));
      assertThat(run.convergence().powerBalanceError()).isCloseTo(0, within(1e-4));
    }
  }

  @Test
  void aResultDoesNotDependOnEarlierSolvesAndScalesWithThePowerDensity() {
    try (Solver solver = open(cube(0))) {
      Solution first = solve(solver, Polarization.V, 10, 20);
      double field = solver.localField().rmsVPerM(15, 8, 8);
      solve(solver, Polarization.H, -50, 200);
      List<Double> shares = new ArrayList<>();
      Solution again = solver.solve(new PlaneWave(HZ, Polarization.V, 10, 20, 4), shares::add);
      assertThat(again.absorbedPowerW()).isEqualTo(4 * first.absorbedPowerW());
      assertThat(solver.localField().rmsVPerM(15, 8, 8))
          .isCloseTo(2 * field, withinPercentage(1e-4));
      assertThat(shares).isSorted().endsWith(1.0);
    }
  }

  @Test
  void theFieldInNearlyEmptySpaceIsTheIncidentOne() {
    var mist = List.of(new Material(1, "mist", Tissue.fixed(new Dielectric(1, 1e-3)), 1));
    try (Solver solver = open(Phantom.of("mist", 0.008, mist, 2, 2, 2, (x, y, z) -> 0))) {
      Solution solution = solve(solver, Polarization.V, 0, 0);
      assertThat(solver.localField().rmsVPerM(1, 0, 1))
          .isCloseTo(Math.sqrt(376.73), withinPercentage(0.5));
      assertThat(solution.wholeBodySarWKg()).isCloseTo(1e-3 * 376.73, withinPercentage(0.5));
    }
  }

  @Test
  void aCoarseGridIsWarnedOfOnlyWhereItIsOverFivePerCentOfTheMass() {
    var materials = List.of(material("Muscle", "muscle"), material("Fat", "fat_not_infiltrated"));
    Phantom six = Phantom.of("six", 0.008, materials, 100, 1, 1, (x, y, z) -> x < 6 ? 0 : 1);
    Phantom four = Phantom.of("four", 0.008, materials, 100, 1, 1, (x, y, z) -> x < 4 ? 0 : 1);
    assertThat(BodyGrid.of(six, HZ, Setup.defaults()).warnings())
        .singleElement()
        .asString()
        .contains("6 % of the mass", "Muscle has 5.5", "5.5mm");
    assertThat(BodyGrid.of(four, HZ, Setup.defaults()).warnings()).isEmpty();
  }

  @Test
  void aBodyThatCannotAbsorbIsRefused() {
    var glass = List.of(new Material(1, "glass", Tissue.fixed(new Dielectric(4, 0)), 2500));
    assertThatThrownBy(
            () ->
                BodyGrid.of(
                    Phantom.of("bead", 0.008, glass, 2, 2, 2, (x, y, z) -> 0),
                    HZ,
                    Setup.defaults()))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("absorbs nothing");
  }

  @Test
  void wholeTurnsOfAzimuthChangeNothingHoweverMany() {
    try (Solver solver = open(cube(0))) {
      assertThat(solve(solver, Polarization.V, 0, 360 * 0x1p60).absorbedPowerW())
          .isEqualTo(solve(solver, Polarization.V, 0, 0).absorbedPowerW());
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-50, 1e40})
  void aPowerDensityThatWouldMakeTheFieldZeroOrInfiniteIsRefused(double powerDensityWM2) {
    assertThatThrownBy(() -> new PlaneWave(HZ, Polarization.V, 0, 0, powerDensityWM2))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("from 1e-20 to 1e20");
  }

  @Test
  void anotherFrequencyThanTheGridsIsRefused() {
    try (Solver solver = Solver.open(cube(0), HZ, Device.select("java").get(0), warning -> {})) {
      assertThatThrownBy(
              () -> solver.solve(new PlaneWave(1e9, Polarization.V, 0, 0, 1), share -> {}))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("each frequency");
    }
  }
}
