package org.wbsar.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.wbsar.cli.internal.Invocation.wbsar;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CalibrateCommandTest {
  private static final String WIDTH = "--shoulder-width=0.4m";
  private static final String DEPTH = "--waist-depth=0.25m";

  /** Its ratios are 0.9, 0.8, 0.7 and 0.8. */
  private static final String TABLE =
      "azimuth_deg,whole_body_sar_w_kg\n0,0.0054\n90,0.003\n180,0.0042\n270,0.003\n";

  @TempDir Path folder;
  private Path table;

  @BeforeEach
  void writeTable() throws IOException {
    table = Files.writeString(folder.resolve("other.csv"), TABLE);
  }

  @Test
  void anotherSolversTableCalibratesPredict() throws Exception {
    Path out = folder.resolve("new/k.json");
    JsonNode json =
        wbsar("calibrate", table, WIDTH, DEPTH, "--frequency=900MHz", "--out", out, "--json")
            .json();
    assertThat(json.get("coefficient").asDouble()).isCloseTo(0.8, within(1e-12));
    assertThat(json.get("standard_deviation").asDouble()).isCloseTo(0.0816497, within(1e-7));
    assertThat(json.get("ks_statistic").asDouble()).isCloseTo(0.25, within(1e-9));
    // Four ratios in one harmonic: every change of sign gives the same D.
    assertThat(json.get("normality_p_value").asDouble()).isEqualTo(1);
    assertThat(json.get("normal").asText()).isEqualTo("true");
    assertThat(json.get("scheme").asText()).isEqualTo("standard");
    assertThat(json.get("interval_covers").asText()).contains("azimuth alone");

    Invocation predict = wbsar("predict", WIDTH, DEPTH, "--calibration", out, "--json");
    assertThat(predict.json().get("whole_body_sar_w_kg").asDouble())
        .isCloseTo(0.0048, within(1e-12));
    assertThat(predict.json().get("calibration_source").asText()).contains("other.csv, 900 MHz V");
    assertThat(predict.err()).isEmpty();
  }

  @Test
  void sweepsOfTheSameVoxelsAreOneBodyOnlyIfTheirTissuesAgree() throws IOException {
    TinyBody body = TinyBody.in(folder);
    wbsar(body.sweep(folder.resolve("front"), "0", "--device=java"));
    wbsar(body.sweep(folder.resolve("side"), "90", "--device=java"));
    Files.writeString(body.tissues(), "label,tissue,density_kg_m3\n1,blood,1090\n");
    wbsar(body.sweep(folder.resolve("back"), "180", "--device=java"));
    JsonNode bodies =
        wbsar(
                "calibrate",
                folder.resolve("front"),
                folder.resolve("side"),
                folder.resolve("back"),
                "--json")
            .json()
            .at("/fits/0/bodies");
    assertThat(bodies).extracting(each -> each.get("samples").size()).containsExactly(2, 1);
  }

  @Test
  void tableWithoutMeasuresIsRefused() {
    Invocation run = wbsar("calibrate", table);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("--shoulder-width and --waist-depth");
  }

  @Test
  void aSweepsWarningsReachPredictThroughItsFolderAndThroughItsTable() throws IOException {
    Path swept = folder.resolve("swept");
    List<String> warnings =
        wbsar(TinyBody.in(folder).sweep(swept, "0", "--device=java", "--json"))
            .json()
            .get("warnings")
            .valueStream()
            .map(JsonNode::asText)
            .toList();
    assertThat(String.join(" ", warnings)).contains("skin", "cells per wavelength");

    Path k = folder.resolve("k.json");
    for (Path source : List.of(swept, swept.resolve("sweep.csv"))) {
      assertThat(wbsar("calibrate", source, "--out", k).err()).contains(warnings);
      assertThat(wbsar("predict", WIDTH, DEPTH, "--calibration", k).err()).contains(warnings);
    }
    assertThat(
            wbsar("calibrate", swept, swept.resolve("sweep.csv"), "--json")
                .json()
                .get("samples")
                .asInt())
        .isOne();
  }

  @Test
  void otherFixedValuesMakeAnotherBody() throws IOException {
    TinyBody body = TinyBody.in(folder);
    for (String permittivity : List.of("40", "40.1")) {
      Files.writeString(
          body.tissues(), "label,eps_r,sigma_s_m,density_kg_m3\n1," + permittivity + ",1,1000\n");
      wbsar(body.sweep(folder.resolve(permittivity), "0", "--device=java"));
    }

    JsonNode json =
        wbsar("calibrate", folder.resolve("40"), folder.resolve("40.1"), "--json").json();

    assertThat(json.at("/fits/0/bodies")).hasSize(2);
  }

  @Test
  void tablesThatShareTheMeasuresGivenAreWarnedOf() throws IOException {
    Path second = Files.writeString(folder.resolve("second.csv"), TABLE);

    assertThat(wbsar("calibrate", table, second, WIDTH, DEPTH).err())
        .contains("other.csv, second.csv all get the measures");
    assertThat(wbsar("calibrate", table, WIDTH, DEPTH).err()).doesNotContain("all get");
  }

  @Test
  void noResultReplacesASweepOrTheCalibrationThatItUsed() throws IOException {
    Path swept = folder.resolve("swept");
    wbsar(TinyBody.in(folder).sweep(swept, "0", "--device=java"));
    Path rows = swept.resolve("sweep.json");
    Path k = swept.resolve("calibration.json");
    wbsar("calibrate", table, WIDTH, DEPTH, "--out", k);
    String before = Files.readString(rows) + Files.readString(k);

    assertThat(
            List.of(
                wbsar("calibrate", table, WIDTH, DEPTH, "--out", rows),
                wbsar("population", "ansur-ii", "--samples=100", "--calibration", k, "--out", k),
                wbsar(
                    "population", "ansur-ii", "--samples=100", "--calibration", swept, "--out", k)))
        .extracting(Invocation::status)
        .containsOnly(2);
    assertThat(Files.readString(rows) + Files.readString(k)).isEqualTo(before);
  }

  @Test
  void resultNeverReplacesItsInput() {
    assertThat(wbsar("calibrate", table, WIDTH, DEPTH, "--out", table).status()).isEqualTo(2);
    assertThat(table).hasContent(TABLE);
  }
}
