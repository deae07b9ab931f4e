package org.wbsar.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.wbsar.cli.internal.Invocation.wbsar;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wbsar.solver.Sweep;

class SweepCommandTest {
  @TempDir Path folder;
  private TinyBody body;
  private Path out;

  @BeforeEach
  void prepare() throws IOException {
    body = TinyBody.in(folder);
    out = folder.resolve("out");
  }

  private Invocation sweep(String azimuths, Object... more) {
    return wbsar(
        body.sweep(
            out,
            azimuths,
            Stream.concat(Stream.of("--device", "java"), Stream.of(more)).toArray()));
  }

  @Test
  void aRowThatSettlesEverywhereIsWhatSolveGivesEvenWithMixedVoxels() throws IOException {
    String[] how = {"--elevation=-20", "--polarization=h", "--skin-thickness=1mm", "--json"};
    JsonNode row =
        sweep("30", Stream.concat(Stream.of(how), Stream.of("--organ-sar")).toArray())
            .json()
            .at("/rows/0");
    Stream<String> wave = Stream.of("--azimuth=30", "--device=java");
    JsonNode alone =
        wbsar(body.command("solve", Stream.concat(Stream.of(how), wave).toArray())).json();
    assertThat(row.at("/organ_groups/0/name").asText()).isEqualTo("skin");
    for (String key : List.of("/whole_body_sar_w_kg", "/organ_groups/0/sar_w_kg")) {
      assertThat(row.at(key).asDouble())
          .isPositive()
          .isCloseTo(alone.at(key).asDouble(), withinPercentage(1e-6));
    }
  }

  @Test
  void everyCombinationIsSolvedAndShownAsItComes() {
    Invocation run = sweep("0", "--frequency", "2.1GHz,2400MHz", "--polarization", "V,H");
    assertThat(run.err())
        .containsSubsequence(
            "[1/4] 2100 MHz, V, elevation 0°, azimuth 0°: ",
            "[2/4] 2100 MHz, H",
            "[4/4] 2400 MHz, H")
        .doesNotContain("\r");
    assertThat(run.out()).contains("Highest at 1", "ICNIRP public", "sweep.csv");
  }

  @Test
  void atThePowerDensityThatItNamesTheWorstCaseIsAtEachRestriction() throws IOException {
    sweep("0");
    JsonNode json = sweep("0,90", "--peak-sar", "--json").json();
    assertThat(json.get("rows")).allMatch(row -> row.has("peak_sar_10g_head_trunk_w_kg"));
    double highest =
        json.get("rows").findValues("whole_body_sar_w_kg").stream()
            .mapToDouble(JsonNode::asDouble)
            .max()
            .orElseThrow();
    assertThat(json.at("/worst_case/whole_body_sar_w_kg").asDouble()).isEqualTo(highest);

    List<String> keys = List.of("whole_body_sar_w_kg", "peak_sar_10g_head_trunk_w_kg");
    for (int i = 0; i < keys.size(); i++) {
      JsonNode limit = json.get("restrictions").get(i);
      Invocation scaled =
          sweep("0,90", "--peak-sar", "--json", "--power-density", limit.get("reached_at_w_m2"));
      assertThat(scaled.err()).contains("Nothing to solve");
      assertThat(
              scaled.json().get("rows").get(limit.get("row").asInt()).get(keys.get(i)).asDouble())
          .isCloseTo(i == 0 ? 0.08 : 2, withinPercentage(1e-6));
    }
  }

  @Test
  void aJobArrayHasATaskForEachFrequencyAndRepeatsHowToSolveThem() {
    String how =
        "--frequency 30MHz:3GHz:log5 --diffuse --tolerance 5% --seed 7 --scheme refined --ground"
            + " --ground-gap 2cm --peak-sar";
    Stream<Object> words =
        Stream.of(
            "sweep", "builtin:child", "--resolution", "auto", "--out", out, "--slurm", "--dry-run");
    assertThat(wbsar(Stream.concat(words, Stream.of(how.split(" "))).toArray()).out())
        .contains("--array=1-5\n", "--resolution auto", how + " --shard");
  }

  @Test
  void theFolderKeepsTheWarningsAndTheCommandButNoPath() throws IOException {
    sweep("0", "--shard", "1/1", "--json");
    Sweep stored = Sweep.read(out);
    assertThat(stored.commands())
        .containsExactly(
            "wbsar sweep block.nrrd --tissues block.csv --resolution 10mm --out out --azimuth 0"
                + " --device java");
    assertThat(stored.body().warnings()).anyMatch(warning -> warning.contains("skin"));
    assertThat(stored.solverWarnings()).anyMatch(warning -> warning.contains("wavelength"));
    assertThat(out.resolve("sweep.json")).content().doesNotContain(folder.toString());
    assertThat(out.toFile().list()).containsOnly("sweep.json", "sweep.csv", ".wbsar");
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  void shardsCountedFromZeroOrOneCoverTheSweep(int first) throws IOException {
    assertThat(sweep("0:90:45", "--shard", first + "/2", "--json").json().get("exposures").asInt())
        .isEqualTo(1 + first);
    sweep("0:90:45", "--shard", first + 1 + "/2");
    body.assertComplete(out, "0:90:45");
  }

  @Test
  void aShardWithNothingInItSucceeds() {
    assertThat(sweep("0", "--shard", "2/3").status()).isZero();
    assertThat(Sweep.read(out).rows()).isEmpty();
  }

  @Test
  void aDryRunPrintsAScriptForWhatIsMissingAndMakesNoFolder() {
    assertThat(sweep("0:40:10", "--slurm", "--dry-run", "--sbatch=--gres=gpu:1").out())
        .startsWith("#!/bin/sh\n")
        .contains("\n#SBATCH --array=1-5\n", "\n#SBATCH --gres=gpu:1\n", "$SLURM_ARRAY_TASK_ID/5\"")
        .doesNotContain("--slurm", "--dry-run");
    assertThat(out).doesNotExist();
    sweep("10");
    assertThat(sweep("0:40:10", "--slurm", "--dry-run").out()).contains("--array=1,3-5\n");
    assertThat(sweep("10", "--slurm").out()).contains("Nothing to submit");
  }

  @Test
  void fixedValuesAreRefusedOverTwoFrequencies() throws IOException {
    Files.writeString(body.tissues(), "label,eps_r,sigma_s_m,density_kg_m3\n1,40,1.5,1000\n");
    Invocation run = sweep("0", "--frequency", "900MHz,1800MHz");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("one frequency");
  }

  @Test
  void anotherTissueTableIsRefused() throws IOException {
    sweep("0");
    Files.writeString(body.tissues(), "label,tissue\n1,liver\n");
    Invocation run = sweep("0");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("muscle there, and liver here");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --shard=3/2                    | --shard takes I/N
          --shard=1/0                    | --shard takes I/N
          --slurm --shard=1/2            | either --slurm or --shard
          --dry-run                      | need --slurm
          --slurm --tasks=0              | --tasks must be 1 or more
          --slurm --sbatch=gpu           | --sbatch takes
          --slurm --sbatch=--array=1-3   | Use --tasks
          --polarization=X               | must be V or H
          --elevation=0:120:60           | from -90 to 90
          --frequency=fast               | --frequency:
          --power-density=0              | --power-density: '0' must be
          --scheme=fine                  | --scheme must be standard or refined
          --ground --elevation=10,-10    | below the ground
          --ground --polarization=V,H    | H wave at elevation 0
          --ground-gap=2                 | --ground-gap:
          --diffuse                      | Leave out --azimuth
          --waves=w.csv                  | Leave out --azimuth
          --waves=w.csv --diffuse        | either --waves or --diffuse
          --tolerance=2%                 | --tolerance needs --diffuse
          --seed=2                       | --seed needs --diffuse
          --azimuht=3                    | --azimuth
          """)
  void aMistakeGetsItsCauseAndStatus2BeforeAnythingIsWritten(String options, String message) {
    Invocation run = sweep("0", (Object[]) options.split(" "));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err() + run.out()).contains("Error: ", message).doesNotContain("\tat ");
    assertThat(out).doesNotExist();
  }
}
