package org.wbsar.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wbsar.calibration.internal.Applicability;
import org.wbsar.exposure.Diffuse;
import org.wbsar.exposure.Exposure;
import org.wbsar.exposure.Ground;
import org.wbsar.exposure.Waves;
import org.wbsar.inputs.InputException;
import org.wbsar.phantoms.BodyMeasures;
import org.wbsar.solver.Convergence;
import org.wbsar.solver.Effort;
import org.wbsar.solver.PlaneWave;
import org.wbsar.solver.Polarization;
import org.wbsar.solver.Scheme;
import org.wbsar.solver.Setup;
import org.wbsar.solver.Solution;
import org.wbsar.solver.Sweep;
import org.wbsar.solver.SweptBody;

class SolvedBodyTest {
  private static final PlaneWave FRONTAL = new PlaneWave(2.1e9, Polarization.V, 0, 0, 1);
  private static final Diffuse DIFFUSE = new Diffuse(2.1e9, 1, 0.02, 1);
  private static final Setup FREE = Setup.defaults();

  @Test
  void whatTheFormulaDoesNotDescribeIsRefusedWithTheReason() {
    var two = new Waves(List.of(new Waves.Wave(FRONTAL, 0), new Waves.Wave(FRONTAL, 90)));
    Map.of(
            "on the ground", sweep(FREE.withGround(new Ground(0)), Map.of(), FRONTAL),
            "many waves", sweep(FREE, Map.of(), two),
            "diffuse field", sweep(FREE, Map.of(), DIFFUSE))
        .forEach(
            (reason, sweep) -> {
              assertThatThrownBy(() -> SolvedBody.of(sweep, null, null))
                  .isInstanceOf(InputException.class)
                  .hasMessageContainingAll(reason, "one plane wave on a body in free space");
              assertThat(Applicability.obstacle(sweep, 0)).get().asString().contains(reason);
            });
  }

  @Test
  void singleWavesBesideOtherExposuresAreFittedInTheirScheme() {
    Sweep sweep = sweep(FREE.withScheme(Scheme.REFINED), Map.of(), DIFFUSE, FRONTAL);
    Calibration calibration = Calibration.fit(List.of(SolvedBody.of(sweep, null, null)));
    assertThat(Applicability.obstacle(sweep, 0)).isEmpty();
    assertThat(calibration.scheme()).isEqualTo(Scheme.REFINED);
    assertThat(calibration.main().ellipsoid().coefficient()).isCloseTo(0.8, within(1e-12));
    assertThat(calibration.sweepWarnings()).singleElement().asString().contains("1 of the 2");
  }

  @Test
  void theShadowsRatioTakesTheMassOfTheGridThatSolvedIt() {
    Sweep sweep = sweep(FREE, Map.of(2.1e9, body(76)), FRONTAL);
    Fit fit = Calibration.fit(List.of(SolvedBody.of(sweep, null, null))).main();
    assertThat(fit.shadow().coefficient()).isCloseTo(0.0048 * 76 / 0.5, within(1e-12));
  }

  @Test
  void theLibraryWarnsOfTablesThatShareTheMeasuresGiven(@TempDir Path folder) throws IOException {
    Path one = Files.writeString(folder.resolve("a.csv"), "azimuth,sar_w_kg\n0,0.0048\n");
    List<Path> both = List.of(one, Files.copy(one, folder.resolve("b.csv")));
    var given = new SweepTable.Given(0.4, 0.25, null, null, null);
    assertThat(Calibration.fit(SolvedBody.read(both, given, note -> {})).sweepWarnings())
        .singleElement()
        .asString()
        .startsWith("a.csv, b.csv all get the measures given");
  }

  private static SweptBody body(double massKg) {
    var measures = new BodyMeasures(1.8, 0.4, 0.25, 1);
    var grid = new SweptBody.Grid(0.002, 1, 1, 1);
    return new SweptBody("man", "hash", massKg, measures, grid, List.of(), List.of());
  }

  /** Every exposure gives 4.8 mW/kg. */
  private static Sweep sweep(Setup setup, Map<Double, SweptBody> grids, Exposure... exposures) {
    var settled = new Convergence(9, 0, 0);
    var effort = new Effort("none", 1, 1, 1);
    List<Sweep.Row> rows =
        Arrays.stream(exposures)
            .map(it -> new Solution(it, setup, 1, 0.0048, List.of(), settled, effort, 1, 0))
            .map(solution -> new Sweep.Row(solution, 0.5, "test"))
            .toList();
    return new Sweep(body(80), rows, List.of(), List.of(), setup, grids, Map.of());
  }
}
