package org.wbsar.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.wbsar.cli.internal.Invocation.wbsar;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LocalOptionsTest {
  @TempDir Path folder;

  @Test
  void thePeaksComeWithTheirPlaceTissueAndShareOfTheLimit() throws IOException {
    Path fields = folder.resolve("fields.h5");
    Invocation run =
        wbsar(
            TinyBody.in(folder)
                .command(
                    "solve",
                    "--device=java",
                    "--peak-sar",
                    "--limbs=below=2cm",
                    "--power-density=2",
                    "--fields",
                    fields,
                    "--json"));
    JsonNode json = run.json();
    double tenGramsWKg = json.get("peak_sar_10g_w_kg").asDouble();
    assertThat(tenGramsWKg).isPositive().isLessThan(json.get("peak_sar_1g_w_kg").asDouble());
    assertThat(json.at("/peak_sar_1g/tissue").asText()).isEqualTo("muscle");
    assertThat(json.at("/peak_sar_10g/position_m")).hasSize(3);
    JsonNode limit = json.at("/peak_sar_10g/icnirp/occupational");
    assertThat(limit.get("share_of_restriction").asDouble())
        .isCloseTo(tenGramsWKg / 10, withinPercentage(1e-9));
    assertThat(limit.get("share_of_restriction_at_reference_level").asDouble())
        .isCloseTo(tenGramsWKg * 200 / 2 / 10, withinPercentage(1e-9));
    assertThat(json.get("warnings").toString()).contains("1 g cube is only 1.0 voxels across");
    assertThat(fields).isNotEmptyFile();

    double trunkWKg = json.get("peak_sar_10g_head_trunk_w_kg").asDouble();
    double limbsWKg = json.get("peak_sar_10g_limbs_w_kg").asDouble();
    assertThat(Math.max(trunkWKg, limbsWKg)).isEqualTo(tenGramsWKg);
    assertThat(json.at("/peak_sar_1g_limbs/position_m/2").asDouble()).isLessThan(0.02);
    assertThat(json.at("/peak_sar_1g_head_trunk/position_m/2").asDouble()).isGreaterThan(0.02);
    String share = "/icnirp/public/share_of_restriction_at_reference_level";
    assertThat(json.at("/peak_sar_10g_head_trunk" + share).asDouble())
        .isCloseTo(trunkWKg * 40 / 2 / 2, withinPercentage(1e-9));
    assertThat(json.at("/peak_sar_10g_limbs" + share).asDouble())
        .isCloseTo(limbsWKg * 40 / 2 / 4, withinPercentage(1e-9));
  }

  @Test
  void aBodyWithNoLimbsIsHeldToTheRestrictionForHeadAndTrunkAlone() throws IOException {
    assertThat(wbsar(TinyBody.in(folder).command("solve", "--device=java", "--peak-sar")).out())
        .contains(
            "Peak over  1 g",
            "Peak over 10 g",
            "2 W/kg for head and trunk",
            "local reference level of 40.0 W/m²")
        .doesNotContain("W/kg for limbs");
  }

  @ParameterizedTest
  @CsvSource({
    "fields.txt, gives no format",
    "absent/fields.h5, There is no folder",
    "folder.h5, is a folder",
    "body.h5, is the phantom itself"
  })
  void aWrongTargetIsRefusedBeforeTheBodyIsRead(String target, String cause) throws IOException {
    Files.createDirectory(folder.resolve("folder.h5"));
    Path body = Files.writeString(folder.resolve("body.h5"), "never read");
    Invocation run = wbsar("solve", body, "--fields", folder.resolve(target));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(cause);
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("folder.h5", "body.h5");
  }

  @Test
  void aTargetThatTheFileSystemRefusesIsFoundBeforeTheBodyIsRead() {
    Invocation run =
        wbsar("solve", "absent.nii", "--fields", folder.resolve("x".repeat(300) + ".h5"));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("Cannot write");
  }
}
