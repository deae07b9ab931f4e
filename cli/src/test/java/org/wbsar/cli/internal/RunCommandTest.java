package org.wbsar.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wbsar.cli.internal.Invocation.wbsar;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunCommandTest {
  @TempDir Path folder;

  private Invocation run(Object... more) throws IOException {
    Stream<Object> options =
        Stream.of(
            "--out", folder.resolve("out"), "--azimuth=0,90", "--device=java", "--samples=1000");
    return wbsar(
        TinyBody.in(folder).command("run", Stream.concat(options, Stream.of(more)).toArray()));
  }

  @Test
  void thePopulationTakesTheCoefficientThatTheSweepGives() throws IOException {
    JsonNode json = run("--json").json();
    Path out = folder.resolve("out");
    JsonNode k =
        wbsar("calibrate", out, "--out", folder.resolve("k.json"), "--json")
            .json()
            .get("coefficient");
    assertThat(json.at("/calibration/coefficient")).isEqualTo(k);
    assertThat(
            new ObjectMapper().readTree(out.resolve("population.json").toFile()).get("coefficient"))
        .isEqualTo(k);
    assertThat(out.resolve("calibration.json")).isNotEmptyFile();
    assertThat(Path.of(json.get("report").asText()))
        .isEqualTo(out.resolve("report.html"))
        .isNotEmptyFile();
  }

  @Test
  @Tag("slow")
  void onTheGroundARunHasABudgetThatItKeepsAndSaysWhyItHasNoCoefficient() throws IOException {
    JsonNode json = run("--ground", "--uncertainty", "--json").json();
    Invocation again = run("--ground", "--uncertainty", "--json");

    assertThat(json.get("calibration").isNull()).isTrue();
    assertThat(json.get("warnings").toString()).contains("was solved on the ground");
    assertThat(json.at("/uncertainty/combined").asDouble()).isPositive();
    assertThat(again.json().get("uncertainty")).isEqualTo(json.get("uncertainty"));
    assertThat(again.err()).doesNotContain("Solving");
    // The block stands on 11 of its 12 lowest voxels.
    assertThat(folder.resolve("out/report.html"))
        .content()
        .contains("The budget", "touches over 11.0");
  }

  @Test
  void shardsOnlySolveAndLeaveTheReportItsPicture() throws IOException {
    assertThat(run("--shard=1/2").out()).contains("without --shard");
    assertThat(folder.resolve("out/calibration.json")).doesNotExist();

    run("--shard=2/2");
    assertThat(run().err()).doesNotContain("Solving");
    assertThat(folder.resolve("out/report.html")).content().contains("sar.png", "body.png");
  }
}
