package org.wbsar.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wbsar.inputs.InputException;

class SlurmRequestTest {
  @Test
  void linesAreSplitAsSbatchSplitsThem() {
    String line = "-p gpu --comment=\"it's a \\\"#1\\\"\" -C 'a b' --wckey=x\\ y # and --not-this";
    SlurmRequest.check("--sbatch", line);
    assertThat(SlurmRequest.of(List.of(line), Map.of()).arguments())
        .containsExactly("-p", "gpu", "--comment=it's a \"#1\"", "-C", "a b", "--wckey=x y");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--gres=gpu:1",
        "--gres gpu:a100:2",
        "--gres=shard:1",
        "--gpus=1 --gpu-bind=closest",
        "-G 1",
        "-G1",
        "--gpus-per-node 1 --cpus-per-gpu=4",
        "--tres-per-task=gres/gpu:1",
        "--exclusive"
      })
  void theReportJobAsksForNoGpuHoweverThatIsWritten(String gpu) {
    var request = SlurmRequest.of(List.of("-p big " + gpu + " --time=30"), Map.of());
    assertThat(request.withoutGpus().lines()).containsExactly("-p big", "--time=30");
  }

  @Test
  void theReportJobKeepsOtherResourcesAndItsMemoryAndEndsWithItsOwnLines() {
    var request = SlurmRequest.of(List.of("--gres=gpu:1,scratch:10 --mem-per-gpu=8G"), Map.of());
    assertThat(request.withoutGpus().with(List.of("-p cpu")).arguments())
        .containsExactly("--gres=scratch:10", "--mem=8G", "-p", "cpu");
  }

  @ParameterizedTest
  @CsvSource({"--seed=1, false", "--uncertainty, true"})
  void theReportJobKeepsTheGpuOnlyIfItSolves(String option, boolean gpu, @TempDir Path folder)
      throws IOException {
    Object[] run =
        TinyBody.in(folder)
            .command(
                "run",
                "--out",
                folder.resolve("out"),
                option,
                "--slurm",
                "--dry-run",
                "--sbatch=--gpus=1",
                "--json");
    JsonNode scripts = Invocation.wbsar(run).json();
    assertThat(scripts.get("array_script").asText()).contains("#SBATCH --gpus=1");
    assertThat(scripts.get("report_script").asText().contains("--gpus")).isEqualTo(gpu);
  }

  @Test
  void aSitesVariablesAreKeptButForThoseThatWouldBreakTheJobs() {
    var request =
        SlurmRequest.of(
            List.of(),
            Map.of(
                "SBATCH_ACCOUNT", "lab",
                "SBATCH_GRES", "gpu:1",
                "SBATCH_GPUS_PER_NODE", "1",
                "SBATCH_ARRAY_INX", "1-9",
                "SBATCH_WAIT", "1"));
    assertThat(request.variables())
        .containsExactly("SBATCH_ACCOUNT", "SBATCH_GPUS_PER_NODE", "SBATCH_GRES");
    assertThat(request.withoutGpus().variables()).containsExactly("SBATCH_ACCOUNT");
  }

  @ParameterizedTest
  @ValueSource(strings = {"gpu", "", "--time=5 job.sh", "--comment=\"open", "-p a\n-t 5"})
  void whatIsNoLineOfOptionsIsRefused(String line) {
    assertThatThrownBy(() -> SlurmRequest.check("--sbatch", line))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("--sbatch takes");
  }
}
