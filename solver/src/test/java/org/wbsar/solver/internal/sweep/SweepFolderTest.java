package org.wbsar.solver.internal.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.wbsar.solver.internal.sweep.SweepFixtures.azimuths;
import static org.wbsar.solver.internal.sweep.SweepFixtures.block;
import static org.wbsar.solver.internal.sweep.SweepFixtures.device;
import static org.wbsar.solver.internal.sweep.SweepFixtures.frontal;
import static org.wbsar.solver.internal.sweep.SweepFixtures.job;
import static org.wbsar.solver.internal.sweep.SweepFixtures.solve;
import static org.wbsar.solver.internal.sweep.SweepFixtures.waves;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.wbsar.inputs.InputException;
import org.wbsar.phantoms.Dielectric;
import org.wbsar.phantoms.Material;
import org.wbsar.phantoms.Phantom;
import org.wbsar.phantoms.Tissue;
import org.wbsar.solver.PlaneWave;
import org.wbsar.solver.Solution;
import org.wbsar.solver.Sweep;
import org.wbsar.solver.SweepFolder;
import org.wbsar.solver.SweepListener;
import org.wbsar.solver.internal.sweep.SweepFixtures.Dispersive;

class SweepFolderTest {
  private static final Material CORE = block().materials().get(1);
  private static final Phantom FIXED =
      block(0.01, 6, new Material(7, "Gel", Tissue.fixed(new Dielectric(40, 1)), 1000));

  @TempDir Path folder;
  private final List<PlaneWave> solved = new ArrayList<>();

  private Sweep sweep(Phantom body, List<PlaneWave> waves) {
    return solve(job(folder, body), waves, device("one", solved::add));
  }

  @Test
  void whatWasSolvedIsReadBackExactly() {
    sweep(block(), waves(90, 0));
    Sweep read = Sweep.read(folder);
    assertThat(read.rows())
        .extracting(Sweep.Row::solution)
        .containsExactlyElementsOf(
            waves(0, 90).stream().map(w -> SweepFixtures.solution(block(), w, "one")).toList());
    assertThat(read.body())
        .isEqualTo(BodyOutline.of(block(), List.of("It has no skin.")).at(List.of(9e8)));
    assertThat(read.rows().get(0).shadowAreaM2()).isCloseTo(0.04 * 0.06, within(1e-5));
    assertThat(read.rows().get(1).shadowAreaM2()).isCloseTo(0.03 * 0.06, within(1e-5));
    assertThat(read.rows().get(0).programVersion()).matches("\\d+\\.\\d+\\.\\d+.*");
    assertThat(read.commands()).containsExactly("wbsar sweep block");
  }

  @Test
  void forAListenerThatMayAskForFieldsEachRowIsOnTheDiskBeforeTheNextSolve() {
    List<Integer> seen = new ArrayList<>();
    SweepDevice watcher = device("one", w -> seen.add(Sweep.read(folder).rows().size()));
    solve(job(folder, block()), waves(0, 1, 2), new SweepListener() {}, watcher);
    assertThat(seen).containsExactly(0, 1, 2);
  }

  @Test
  void moreAnglesSolveOnlyWhatIsMissing() {
    sweep(block(), waves(0, 90));
    solved.clear();
    assertThat(azimuths(sweep(block(), waves(0, 45, 90)))).containsExactly(0.0, 45.0, 90.0);
    assertThat(solved).isEqualTo(waves(45));
  }

  @Test
  void runningAgainLeavesTheFileAlone() throws IOException {
    sweep(block(), waves(0, 90));
    String before = Files.readString(folder.resolve("sweep.json"));
    FileTime longAgo = FileTime.fromMillis(1_000_000);
    Files.setLastModifiedTime(folder.resolve("sweep.json"), longAgo);
    sweep(block(), waves(0, 90));
    assertThat(folder.resolve("sweep.json")).hasContent(before);
    assertThat(Files.getLastModifiedTime(folder.resolve("sweep.json"))).isEqualTo(longAgo);
    assertThat(solved).hasSize(2);
  }

  @Test
  void wholeTurnsAndRoundingErrorsAreTheSameAzimuth() {
    Sweep sweep = sweep(block(), waves(0, 360, -0.0, -1e-9, -30, 330, 0.3, 0.1 + 0.2));
    assertThat(azimuths(sweep)).containsExactly(0.0, 0.3, 330.0);
    assertThat(solved).hasSize(3);
  }

  @Test
  void anotherPowerDensityScalesEveryRowWithoutSolving() {
    Solution one = sweep(block(), waves(0, 90)).rows().get(1).solution();
    Solution ten = sweep(block(), frontal(9e8, 10)).rows().get(1).solution();
    assertThat(solved).hasSize(2);
    assertThat(ten.wave().powerDensityWM2()).isEqualTo(10);
    assertThat(ten.absorbedPowerW()).isEqualTo(10 * one.absorbedPowerW());
    assertThat(ten.tissues().get(1).absorbedPowerW())
        .isEqualTo(10 * one.tissues().get(1).absorbedPowerW());
  }

  static Stream<Arguments> otherBodies() {
    return Stream.of(
        Arguments.of(block(0.02, 6, CORE), "the grid is 10.00 mm there, and 20.00 mm here"),
        Arguments.of(block(0.01, 7, CORE), "3 × 4 × 7 voxels"),
        Arguments.of(
            block(0.01, 6, new Material(7, "Core", CORE.tissue(), 1050)),
            "label 7 (Core) has a density of 1000.0 kg/m³ there, and 1050.0 kg/m³ here"),
        Arguments.of(
            block(0.01, 6, new Material(7, "Core", new Dispersive("fat", 1), 1000)),
            "the tissue muscle there, and fat here"),
        Arguments.of(
            block(0.01, 6, new Material(7, "Core", new Dispersive("muscle", 2), 1000)),
            "σ 0.9 S/m there, and 10.0 and 1.8 S/m here"));
  }

  @ParameterizedTest
  @MethodSource("otherBodies")
  void anotherBodyIsRefusedWithWhatDiffers(Phantom other, String difference) {
    Sweep before = sweep(block(), waves(0));
    assertThatThrownBy(() -> sweep(other, waves(90)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(difference);
    assertThat(Sweep.read(folder)).isEqualTo(before);
  }

  @Test
  void aFolderWithNoRowsTakesAnotherGrid() {
    SweepFolder.of(folder, block()).prepare(waves(0));
    assertThat(sweep(block(0.02, 6, CORE), waves(0)).body().grid().voxelSizeM()).isEqualTo(0.02);
  }

  @Test
  void aFolderWhoseFirstSolveIsUnderWayRefusesAnotherGrid() {
    SweepDevice intruded =
        device(
            "one",
            wave ->
                assertThatThrownBy(() -> sweep(block(0.02, 6, CORE), waves(5)))
                    .hasMessageContaining("the grid is"));
    solve(job(folder, block()), waves(0), intruded);
    assertThat(azimuths(Sweep.read(folder))).containsExactly(0.0);
  }

  @Test
  void fixedValuesAreRefusedOverSeveralFrequenciesEvenOneAtATime() {
    List<PlaneWave> both = List.of(frontal(9e8, 1).get(0), frontal(18e8, 1).get(0));
    assertThatThrownBy(() -> sweep(FIXED, both)).hasMessageContainingAll("900, 1800 MHz", "Gel");
    assertThat(folder).isEmptyDirectory();
    sweep(FIXED, frontal(9e8, 1));
    assertThatThrownBy(() -> sweep(FIXED, frontal(18e8, 1))).hasMessageContaining("one frequency");
  }

  @Test
  void anUnwritableFolderIsFoundBeforeAnySolve() throws IOException {
    folder = Files.createFile(folder.resolve("file")).resolve("below");
    assertThatThrownBy(() -> sweep(block(), waves(0)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("Cannot write to " + folder);
    assertThat(solved).isEmpty();
  }

  @Test
  void someoneElsesTableIsNotOverwritten() throws IOException {
    Path table = Files.writeString(folder.resolve("sweep.csv"), "precious");
    assertThatThrownBy(() -> sweep(block(), waves(0))).hasMessageContaining("no sweep.json");
    assertThat(table).hasContent("precious");
  }

  @Test
  void resumingMendsTheTableAndClearsHalfWrittenFiles() throws IOException {
    sweep(block(), waves(0));
    String table = Files.readString(folder.resolve("sweep.csv"));
    Files.writeString(folder.resolve("sweep.csv"), "saved;by;a;spreadsheet");
    Files.writeString(folder.resolve(".sweep.json.1234.part"), "{");
    sweep(block(), waves(0));
    assertThat(folder.resolve("sweep.csv")).hasContent(table);
    assertThat(table)
        .startsWith(
            "frequency_hz,polarization,elevation_deg,azimuth_deg,power_density_w_m2,whole_body_sar_w_kg,")
        .contains("\n900000000,V,0,0,1,0.00434027777");
    assertThat(folder.toFile().list()).containsOnly("sweep.json", "sweep.csv", ".wbsar");
  }

  @Test
  void aFrequencyThatTheGridCannotCarryIsRefusedBeforeAnySolve() {
    List<PlaneWave> both = List.of(frontal(9e8, 1).get(0), frontal(24e9, 1).get(0));

    assertThatThrownBy(() -> sweep(block(), both)).hasMessageContaining("cannot carry");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void rowsThatAnUnlockedWriterDroppedComeBackWithTheNext() {
    List<byte[]> empty = new ArrayList<>();
    Path file = folder.resolve("sweep.json");
    SweepDevice overwritten =
        device(
            "one",
            wave -> {
              try {
                empty.add(Files.readAllBytes(file));
                Files.write(file, empty.get(0));
              } catch (IOException e) {
                throw new AssertionError(e);
              }
            });
    Sweep sweep = solve(job(folder, block()), waves(0, 1, 2), new SweepListener() {}, overwritten);
    assertThat(azimuths(sweep)).containsExactly(0.0, 1.0, 2.0);
  }
}
