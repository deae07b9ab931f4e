package org.wbsar.solver.internal.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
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
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wbsar.kernels.DeviceException;
import org.wbsar.solver.PlaneWave;
import org.wbsar.solver.Setup;
import org.wbsar.solver.Solver;
import org.wbsar.solver.Sweep;

/** A folder of 450 rows, which takes four more before sweep.json is rewritten. */
class LargeSweepTest {
  private static final int ROWS = 450;

  @TempDir Path folder;
  private SweepJob job;

  @BeforeEach
  void fill() throws IOException {
    job = job(folder, block());
    var sweep = new StoredSweep(Setup.defaults(), false, job.body().first().at(List.of(9e8)));
    for (int i = 0; i < ROWS; i++) {
      StoredRow row = row(waves(i / 10.0).get(0));
      sweep.rows.put(row.key(), row);
    }
    new SweepFiles(folder).write(new SweepFiles.Reading(sweep, List.of()));
  }

  private static StoredRow row(PlaneWave wave) {
    var row = new Sweep.Row(solution(block(), wave, "one"), 1, "0.1.0");
    return new StoredRow(row, 0.01, Solver.settings(), "");
  }

  /** Leaves the folder as a process does that is killed after these rows. */
  private void addAndDie(List<PlaneWave> waves) {
    try (SweepStore store = SweepStore.open(job, waves, warning -> {})) {
      waves.forEach(wave -> store.add(row(wave), job.body().first(), List.of("Too coarse.")));
    }
  }

  private long rowsOfTable() throws IOException {
    return Files.readAllLines(folder.resolve("sweep.csv")).size() - 1;
  }

  @Test
  void storingARowAndLookingForTheNextNeverOpenTheWholeSweep() throws IOException {
    Path json = folder.resolve("sweep.json");
    try (SweepStore store = SweepStore.open(job, waves(100, 101), warning -> {})) {
      // The file keeps its stamp, but reading it would fail.
      FileTime time = Files.getLastModifiedTime(json);
      byte[] zeros = new byte[(int) Files.size(json)];
      Files.setLastModifiedTime(Files.write(json, zeros), time);

      store.add(row(waves(100).get(0)), job.body().first(), List.of());

      assertThat(store.find(ExposureKey.of(waves(100).get(0)))).isPresent();
      assertThat(store.find(ExposureKey.of(waves(101).get(0)))).isEmpty();
      assertThat(json).hasBinaryContent(zeros);
    }
  }

  @Test
  void pendingRowsOutliveAKillAndAreNotSolvedAgain() throws IOException {
    addAndDie(List.of(waves(100).get(0), frontal(18e8, 1).get(0)));
    Files.writeString(folder.resolve("sweep.pending/.half.json.1234.part"), "{");
    Sweep killed = Sweep.read(folder);
    assertThat(rowsOfTable()).isEqualTo(ROWS);
    assertThat(killed.rows()).hasSize(ROWS + 2);
    assertThat(killed.solverWarnings()).containsExactly("Too coarse.");
    assertThat(killed.body().tissues().get(0).dielectrics()).containsOnlyKeys(9e8, 18e8);

    assertThat(solve(job, waves(100))).isEqualTo(killed);
    assertThat(rowsOfTable()).isEqualTo(ROWS + 2);
    assertThat(folder.toFile().list()).containsOnly("sweep.json", "sweep.csv", ".wbsar");
  }

  @Test
  void theTableLagsByNoMoreThanAHundredth() throws IOException {
    addAndDie(waves(100, 101, 102, 103, 104, 105));
    assertThat(rowsOfTable()).isEqualTo(ROWS + 5);
  }

  @Test
  void aSweepThatEndsOrFailsLeavesNothingPending() throws IOException {
    solve(job, waves(100), device());
    assertThat(rowsOfTable()).isEqualTo(ROWS + 1);
    SweepDevice failing =
        device(
            "one",
            wave -> {
              if (wave.azimuthDeg() == 102) {
                throw new DeviceException("It fell off the bus.");
              }
            });
    assertThatThrownBy(() -> solve(job, waves(101, 102), failing)).hasMessageContaining("bus");
    assertThat(rowsOfTable()).isEqualTo(ROWS + 2);
  }

  @Test
  void aRowThatAnotherProcessLeftPendingIsNotSolvedAgain() {
    List<PlaneWave> solved = new ArrayList<>();
    SweepDevice overtaken =
        device(
            "one",
            wave -> {
              solved.add(wave);
              addAndDie(waves(101));
            });
    assertThat(solve(job, waves(100, 101), overtaken).rows()).hasSize(ROWS + 2);
    assertThat(solved).isEqualTo(waves(100));
  }

  @Test
  void pendingRowsNeverJoinAnotherSweep(@TempDir Path other) throws IOException {
    addAndDie(waves(100));
    Files.delete(folder.resolve("sweep.json"));
    Files.delete(folder.resolve("sweep.csv"));
    assertThatThrownBy(() -> solve(job, waves(0), device()))
        .hasMessageContaining("sweep.pending but no sweep.json");

    solve(job(other, block(0.01, 7, block().materials().get(1))), waves(0), device());
    Files.copy(other.resolve("sweep.json"), folder.resolve("sweep.json"));
    assertThatThrownBy(() -> Sweep.read(folder)).hasMessageContaining("rows of another sweep");
  }
}
