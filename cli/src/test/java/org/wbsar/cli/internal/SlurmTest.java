package org.wbsar.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wbsar.solver.Sweep;

class SlurmTest {
  @TempDir static Path state;
  private static SlurmCluster cluster;
  private TinyBody body;
  private Path wbsar;
  private Path out;

  @BeforeAll
  static void start() throws Exception {
    cluster = new SlurmCluster(state);
    if (SlurmCluster.isInstalled()) {
      cluster.start();
    }
  }

  @BeforeEach
  void prepare(@TempDir Path folder) throws Exception {
    assumeTrue(SlurmCluster.isInstalled(), "Slurm is not installed");
    Path awkward = Files.createDirectory(folder.resolve("it's a \"$HOME\" `#1` 50%j"));
    body = TinyBody.in(awkward);
    wbsar = Subprocess.launcher(awkward);
    out = awkward.resolve("my out");
  }

  @AfterAll
  static void stop() throws Exception {
    cluster.stop();
  }

  private Invocation submit(String command, String azimuths, Object... more) throws Exception {
    Stream<Object> options =
        Stream.of("--out", out, "--azimuth", azimuths, "--device", "java", "--slurm", "--json");
    Map<String, String> environment = new HashMap<>(cluster.environment());
    // What a login profile may set. Each would break these tests if it were obeyed.
    environment.put("SBATCH_PARTITION", "closed");
    environment.put("SBATCH_ARRAY_INX", "7");
    environment.put("SBATCH_OUTPUT", state.resolve("elsewhere.log").toString());
    return Subprocess.run(
        environment,
        wbsar,
        body.command(command, Stream.concat(options, Stream.of(more)).toArray()));
  }

  private long solvedInFirstShard() {
    return Sweep.read(out).rows().stream().filter(r -> r.wave().azimuthDeg() % 20 == 0).count();
  }

  @Test
  void aTaskCancelledHalfWayIsMadeUpForBySubmittingAgain() throws Exception {
    Object[] options = {"--tasks", 2, "--sbatch=--partition=open", "--sbatch", "--time=5"};
    String job = submit("sweep", "0:150:10", options).json().get("array_job").asText();
    cluster.await("row from the first task", () -> solvedInFirstShard() > 0);
    cluster.ask("scancel", job + "_1");
    cluster.awaitEmptyQueue();
    List<Sweep.Row> before = Sweep.read(out).rows();
    assertThat(before).hasSizeBetween(9, 15);
    assertThat(out.resolve("slurm/" + job + "_1.log")).content().contains("CANCELLED");

    JsonNode again = submit("sweep", "0:150:10", options).json();
    assertThat(again.get("tasks").asInt()).isEqualTo(1);
    assertThat(again.get("missing").asInt()).isEqualTo(16 - before.size());
    cluster.awaitEmptyQueue();
    assertThat(Sweep.read(out).rows()).containsAll(before);
    body.assertComplete(out, "0:150:10");
  }

  @Test
  void runAddsAJobThatCalibratesAndReportsAfterTheArray() throws Exception {
    JsonNode jobs = submit("run", "0:180:45", "--tasks", 2, "--sbatch=-p open").json();
    cluster.awaitEmptyQueue();
    assertThat(out.resolve("slurm/" + jobs.get("report_job").asText() + ".log"))
        .content()
        .contains("Nothing to solve")
        .doesNotContain("once more");
    assertThat(out.resolve("report.html")).content().contains("sar.png", "body.png");
    assertThat(out.toFile().list()).contains("calibration.json", "population.json", "report.html");
    body.assertComplete(out, "0:180:45");
  }

  @Test
  void whatSlurmRefusesIsPassedOnAsTheUsersMistake() throws Exception {
    Invocation refused = submit("sweep", "0", "--sbatch=--partition=nowhere");
    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err()).contains("invalid partition");
  }
}
