package org.wbsar.solver.internal.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.wbsar.solver.internal.sweep.SweepFixtures.block;
import static org.wbsar.solver.internal.sweep.SweepFixtures.device;
import static org.wbsar.solver.internal.sweep.SweepFixtures.frontal;
import static org.wbsar.solver.internal.sweep.SweepFixtures.job;
import static org.wbsar.solver.internal.sweep.SweepFixtures.solution;
import static org.wbsar.solver.internal.sweep.SweepFixtures.solve;
import static org.wbsar.solver.internal.sweep.SweepFixtures.waves;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wbsar.exposure.Diffuse;
import org.wbsar.exposure.Exposure;
import org.wbsar.exposure.Ground;
import org.wbsar.exposure.Waves;
import org.wbsar.inputs.InputException;
import org.wbsar.phantoms.Material;
import org.wbsar.phantoms.Phantom;
import org.wbsar.solver.PlaneWave;
import org.wbsar.solver.Polarization;
import org.wbsar.solver.Resolution;
import org.wbsar.solver.Scheme;
import org.wbsar.solver.Setup;
import org.wbsar.solver.Sweep;
import org.wbsar.solver.TissuePower;
import org.wbsar.surrogate.Icnirp;

/** Sweeps of more than single waves in free space on one grid. */
class SweptExposuresTest {
  private static final Setup GROUNDED = Setup.defaults().withGround(new Ground(0.02));
  private static final Waves.Wave FRONT = new Waves.Wave(frontal(9e8, 2).get(0), 0);
  private static final Waves.Wave SIDE =
      new Waves.Wave(new PlaneWave(9e8, Polarization.H, 20, 90, 0.7), -30);
  private static final Waves PAIR = new Waves(List.of(FRONT, SIDE));

  @TempDir Path folder;

  @Test
  void setsOfWavesAndDiffuseFieldsAreReadBackExactly() {
    List<Exposure> all = List.of(waves(0).get(0), PAIR, new Diffuse(9e8, 1, 0.02, Long.MAX_VALUE));
    solve(job(folder, block()), all, device());
    assertThat(Sweep.read(folder).rows())
        .extracting(Sweep.Row::solution)
        .isEqualTo(all.stream().map(each -> solution(block(), each, "one")).toList());
    assertThat(folder.resolve("sweep.csv"))
        .content()
        .contains("\n900000000,,,,2.7,", ",standard,waves,,", "\"diffuse to 2 %, seed 922");
  }

  @Test
  void aSetOfWavesIsTheSameInAnyOrderAndAtAnyLevelButNotWithAnotherPhaseOrBalance() {
    ExposureKey key = ExposureKey.of(PAIR);
    assertThat(ExposureKey.of(new Waves(List.of(SIDE, FRONT)).scaledTo(0.1))).isEqualTo(key);
    assertThat(ExposureKey.of(new Waves(List.of(FRONT, new Waves.Wave(SIDE.wave(), 330)))))
        .isEqualTo(key);
    assertThat(ExposureKey.of(new Waves(List.of(FRONT, new Waves.Wave(SIDE.wave(), 30)))))
        .isNotEqualTo(key);
    assertThat(ExposureKey.of(new Waves(List.of(new Waves.Wave(waves(0).get(0), 0), SIDE))))
        .isNotEqualTo(key);
  }

  @Test
  void aSetOfWavesKeepsItsOwnLevelWhileTheOtherRowsShareOne() {
    var diffuse = new Diffuse(9e8, 1, 0.02, 1);
    Sweep before = solve(job(folder, block()), List.of(waves(0).get(0), PAIR, diffuse), device());
    Sweep after = solve(job(folder, block()), frontal(9e8, 10));
    assertThat(after.rows().get(1)).isEqualTo(before.rows().get(1));
    assertThat(after.rows().get(2).solution().standardErrorWKg())
        .isEqualTo(10 * before.rows().get(2).solution().standardErrorWKg());

    assertThat(solve(job(folder, block()), List.of(PAIR.scaledTo(5.4))).rows())
        .extracting(row -> Math.round(1e6 * row.exposure().powerDensityWM2()))
        .containsExactly(10_000_000L, 5_400_000L, 10_000_000L);
  }

  @Test
  void aFolderKeepsItsSetupAndTakesNoOther() {
    solve(job(folder, block(), GROUNDED), waves(0), device());
    assertThat(Sweep.read(folder).rows().get(0).solution().setup()).isEqualTo(GROUNDED);
    for (Setup other :
        List.of(
            Setup.defaults(),
            GROUNDED.withScheme(Scheme.REFINED),
            GROUNDED.withGround(new Ground(0)))) {
      assertThatThrownBy(() -> solve(job(folder, block(), other), waves(90), device()))
          .isInstanceOf(InputException.class)
          .hasMessageContaining(GROUNDED + " there, and " + other + " here");
    }
  }

  @Test
  void aWaveFromBelowTheGroundIsRefusedBeforeAnySolve() {
    List<PlaneWave> waves = List.of(waves(0).get(0), waves(9e8, 1, new double[] {0}, -5).get(0));
    assertThatThrownBy(() -> solve(job(folder, block(), GROUNDED), waves, device()))
        .hasMessageContaining("below the ground");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void elevationsOnBothSidesOfTheGroundsJumpAreWarnedOf() {
    SweepJob job = job(folder, block(), GROUNDED);
    assertThat(solve(job, waves(0), device()).solverWarnings()).isEmpty();
    assertThat(solve(job, waves(9e8, 1, new double[] {0}, 5), device()).solverWarnings())
        .singleElement()
        .asString()
        .contains("four times");
  }

  @Test
  void organsAreGivenOnlyForRowsThatSettledEverywhereAndANewGroupNeedsNoSolve() throws IOException {
    solve(job(folder, block()), waves(0, 90), device());
    Sweep sweep = solve(settling(block()), waves(90), device("two", wave -> {}));
    assertThat(sweep.organs(sweep.rows().get(0))).isEmpty();
    assertThat(sweep.rows().get(1).solution().effort().device()).isEqualTo("two");
    assertThat(sweep.organs(sweep.rows().get(1)))
        .containsExactly(new TissuePower("skin", "skin", block().massKg(0), 91 / 3e3 / 4));

    solve(settling(block().withGroup("both", "1,7")), waves(90));
    List<String> table = Files.readAllLines(folder.resolve("sweep.csv"));
    assertThat(table.get(0)).endsWith(",organ_skin_sar_w_kg,organ_both_sar_w_kg");
    assertThat(table.get(1)).endsWith(",,");
    assertThat(Double.valueOf(table.get(2).replaceFirst(".*,", "")))
        .isCloseTo(sweep.rows().get(1).wholeBodySarWKg(), withinPercentage(1e-9));
  }

  private SweepJob settling(Phantom body) {
    return new SweepJob(
        folder, BodySource.fixed(body, List.of()), Setup.defaults(), true, null, "");
  }

  /** A pole 1.6 m tall, of about this thickness. */
  private SweepJob pole(double thicknessM, double densityKgM3, List<Double> loaded) {
    var core = new Material(7, "Core", new SweepFixtures.Dispersive("muscle", 1), densityKgM3);
    List<Material> materials = List.of(block().materials().get(0), core);
    BodySource body =
        BodySource.auto(
            (cellM, warnings) -> {
              loaded.add(cellM);
              warnings.accept("Resampled to " + cellM);
              int across = (int) Math.round(thicknessM / cellM);
              int height = (int) Math.round(1.61 / cellM);
              return Phantom.of(
                  "pole", cellM, materials, across, across, height, (x, y, z) -> x == 1 ? 1 : 0);
            });
    return new SweepJob(folder, body, Setup.defaults(), false, null, "");
  }

  @Test
  void atAutomaticResolutionEachRowHasTheGridAndMassOfItsFrequency() {
    List<PlaneWave> waves = List.of(frontal(1e8, 1).get(0), frontal(18e8, 1).get(0));
    solve(pole(0.03, 1000, new ArrayList<>()), waves, device());
    Sweep sweep = Sweep.read(folder);
    double fineM = Resolution.auto(18e8, Scheme.STANDARD, 1.608);
    assertThat(sweep.bodyAt(18e8)).isEqualTo(sweep.body());
    assertThat(sweep.bodyAt(18e8).grid().voxelSizeM()).isEqualTo(fineM);
    assertThat(sweep.bodyAt(1e8).grid().voxelSizeM()).isGreaterThan(fineM);
    assertThat(sweep.rows())
        .extracting(row -> row.solution().massKg())
        .doesNotHaveDuplicates()
        .containsExactly(sweep.bodyAt(1e8).massKg(), sweep.bodyAt(18e8).massKg());
    assertThat(sweep.warnings()).hasSize(2).contains("Resampled to " + fineM);

    List<Double> loaded = new ArrayList<>();
    assertThat(solve(pole(0.03, 1000, loaded), waves)).isEqualTo(sweep);
    assertThat(loaded).doesNotContain(fineM);
  }

  @Test
  void atAutomaticResolutionAnotherBodyIsRefusedEvenIfOnlyAFineGridShowsIt() {
    List<PlaneWave> waves = List.of(frontal(1e8, 1).get(0), frontal(18e8, 1).get(0));
    Sweep before = solve(pole(0.03, 1000, new ArrayList<>()), waves, device());
    assertThatThrownBy(() -> solve(pole(0.03, 900, new ArrayList<>()), frontal(9e8, 1), device()))
        .hasMessageContaining("density");
    assertThatThrownBy(
            () ->
                solve(
                    pole(0.034, 1000, new ArrayList<>()),
                    waves(18e8, 1, new double[] {90}, 0),
                    device()))
        .hasMessageContaining("the body is pole");
    assertThatThrownBy(() -> solve(job(folder, block()), waves(0), device()))
        .hasMessageContaining("(--resolution auto) there, and 10.00 mm here");
    assertThat(Sweep.read(folder)).isEqualTo(before);
  }

  @Test
  void theWorstCaseAtOnePowerDensityNeedNotBeTheWorstAtTheReferenceLevel() {
    PlaneWave low = waves(3e8, 4, new double[] {29}, 0).get(0);
    PlaneWave high = waves(21e8, 4, new double[] {14}, 0).get(0);
    Sweep sweep = solve(job(folder, block()), List.of(low, high), device());

    // Each absorbs (1 + azimuth) / 3000 W for 1 W/m², in 0.0768 kg.
    Sweep.WorstCase first = sweep.worstCases(Icnirp.PUBLIC).get(0);
    assertThat(first.row().wave()).isEqualTo(low);
    assertThat(first.powerDensityWM2()).isCloseTo(0.08 * 0.0768 / 0.01, withinPercentage(1e-9));
    assertThat(sweep.worstCasesAtReferenceLevel(Icnirp.OCCUPATIONAL))
        .singleElement()
        .satisfies(
            worst -> {
              assertThat(worst.row().wave()).isEqualTo(high);
              assertThat(worst.shareAtReferenceLevel())
                  .isCloseTo(50 * 0.005 / 0.0768 / 0.4, withinPercentage(1e-9));
            });
  }
}
