package org.wbsar.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wbsar.cli.internal.Invocation.wbsar;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wbsar.inputs.Text;

class ReportTest {
  @TempDir Path folder;
  private TinyBody body;
  private Path out;

  @BeforeEach
  void prepare() throws IOException {
    body = TinyBody.in(folder);
    out = folder.resolve("out");
  }

  private Invocation on(String command, Object... more) {
    Stream<Object> always = Stream.of("--out", out, "--device=java", "--json");
    Invocation run = wbsar(body.command(command, Stream.concat(always, Stream.of(more)).toArray()));
    assertThat(run.status()).as(run.err()).isZero();
    return run;
  }

  private String page() throws IOException {
    return Files.readString(out.resolve("report.html"))
        .replaceAll("src=\"[^\"]*\"", "")
        .replace('\u00a0', ' ')
        .replace("&#x3D;", "=");
  }

  @Test
  void thePageLeadsWithTheFiguresThatRunPrints() throws IOException {
    JsonNode json = on("run", "--azimuth=0:90:30", "--samples=2000", "--power-density=2").json();
    String answer = page().substring(0, page().indexOf("<h2>"));
    double highestWKg =
        json.findValues("whole_body_sar_w_kg").stream()
            .mapToDouble(JsonNode::asDouble)
            .max()
            .orElseThrow();
    assertThat(answer)
        .contains(Text.format("<b>%.3f</b>", json.at("/calibration/coefficient").asDouble()))
        .contains(Text.format("<b>%.1f</b> %%", 100 * highestWKg * 5 / 0.08))
        .contains("Kolmogorov–Smirnov", "so few solves", "of 2 W/m²", "error of the grid")
        .contains("are not quoted here");
    assertThat(page())
        .contains(
            "27.45 V/m RMS",
            "Known grid error",
            "Power balance",
            "--azimuth",
            "sar.png",
            "outside what the calibration covers is 100.0 %");

    String written = page();
    assertThat(wbsar("report", out, "--json").json().get("warnings")).isEmpty();
    assertThat(page()).isEqualTo(written);
  }

  @Test
  void aPlainSweepGetsAWholeReportButForThePicturesWhichRunThenAddsOnce() throws IOException {
    on("sweep", "--azimuth=0,90");
    JsonNode report = wbsar("report", out, "--json").json();
    assertThat(report.get("warnings").toString()).contains("no calibration.json", "no population");
    assertThat(report.get("figures"))
        .isNotEmpty()
        .allSatisfy(f -> assertThat(Path.of(f.asText())).exists());
    assertThat(page()).contains("Coefficient k", "population-sar.svg", "draws both");
    assertThat(out.resolve("calibration.json")).doesNotExist();

    assertThat(on("run", "--azimuth=0,90", "--samples=1000").err()).contains("once more");
    assertThat(page()).contains("sar.png", "body.png").doesNotContain("draws both");
    assertThat(on("run", "--azimuth=0,90", "--samples=1000").err()).doesNotContain("Solving");
  }

  @Test
  void aSweepThatOutgrewItsCalibrationIsFittedAgainWithTheUsersMeasures() throws IOException {
    on("run", "--azimuth=0", "--waist-depth=2cm", "--samples=1000");
    assertThat(page()).contains("from 1 solve.", "test of normality was not made");
    on("sweep", "--azimuth=0,90");
    assertThat(wbsar("report", out).err()).contains("fitted again", "those of population.json");
    assertThat(page())
        .contains(
            "from 2 solves",
            "P = 0.020 m (given in place of the 0.040 m measured)",
            "fitted again");
  }

  @Test
  void wavesFromAboveGetTheirOwnChartsAndNoCoefficient() throws IOException {
    on("run", "--azimuth=0", "--elevation=45,90", "--frequency=1800MHz,2100MHz");
    assertThat(page())
        .contains("Highest whole-body SAR", "no coefficient", "sar-elevation", "sar-frequency")
        .doesNotContain("Coefficient k");
  }

  @Test
  void aDamagedOrNewerPopulationFileIsRefusedAndTheOldPageStays() throws IOException {
    on("run", "--azimuth=0", "--samples=1000");
    String written = page();
    Path file = out.resolve("population.json");
    String whole = Files.readString(file);
    Map<String, String> causes =
        Map.of(
            "",
            "is damaged",
            whole.substring(0, whole.length() / 2),
            "is damaged",
            whole.replace("\"p95_w_kg\"", "\"p95\""),
            "is damaged",
            whole.replace("\"format_version\" : 1", "\"format_version\" : 2"),
            "newer wbsar");
    for (var each : causes.entrySet()) {
      Files.writeString(file, each.getKey());
      Invocation run = wbsar("report", out);
      assertThat(run.status()).isEqualTo(2);
      assertThat(run.err()).contains("population.json", each.getValue());
    }
    assertThat(page()).isEqualTo(written);
  }

  @Test
  void aFolderWithNoSweepIsRefused() {
    Invocation run = wbsar("report", folder);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("holds no sweep");
  }

  @Test
  void chartsOfAnEarlierReportGoAndTheUsersOwnStay() throws IOException {
    on("run", "--azimuth=0", "--samples=1000");
    Path laws = out.resolve("figures/body-sizes.pdf");
    Path own = Files.copy(laws, out.resolve("figures/body-sizes-edited.pdf"));
    Path survey = Files.writeString(folder.resolve("survey.csv"), "shoulder,waist\n400,900\n");

    on("run", "--azimuth=0", "--samples=1000", "--population", survey, "--law=none");

    assertThat(laws).doesNotExist();
    assertThat(own).exists();
  }

  @Test
  void thePictureStaysWithTheMostTypicalExposureOfTheFolder() throws IOException {
    on("run", "--azimuth=30", "--samples=1000");
    Path picture = out.resolve("figures/sar.png");
    byte[] first = Files.readAllBytes(picture);

    on("run", "--azimuth=90", "--samples=1000");
    assertThat(picture).hasBinaryContent(first);
    on("run", "--azimuth=0", "--samples=1000");
    assertThat(Files.readAllBytes(picture)).isNotEqualTo(first);
  }

  @Test
  void aCalibrationFromElsewhereIsNotPassedOffAsTheOneShown() throws IOException {
    on("sweep", "--azimuth=0");
    Path copy = Files.copy(out.resolve("sweep.csv"), folder.resolve("copy.csv"));
    wbsar(
        "calibrate",
        copy,
        "--shoulder-width=5cm",
        "--waist-depth=2cm",
        "--out",
        out.resolve("calibration.json"));

    assertThat(wbsar("report", out).err()).contains("fitted again");
  }

  /** FreeType and HarfBuzz come only with libfontmanager, so a JRE without them works too. */
  @Test
  @Tag("slow")
  void aRunNeedsNoFontAndLoadsNoNativeFontLibrary() throws IOException {
    Path noFonts = Files.writeString(folder.resolve("fonts.conf"), "<fontconfig/>");
    Path log = folder.resolve("libraries.log");
    Invocation run =
        Subprocess.run(
            Map.of(
                "FONTCONFIG_FILE",
                noFonts.toString(),
                "JAVA_TOOL_OPTIONS",
                "-Djava.awt.headless=true -Xlog:library=info:file=" + log),
            Subprocess.launcher(folder),
            body.command(
                "run",
                "--out",
                out,
                "--azimuth=0,90",
                "--frequency=1GHz,2GHz",
                "--device=java",
                "--samples=1000"));
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(log).content().contains("libawt").doesNotContain("fontmanager");
    assertThat(out.resolve("figures").toFile().list())
        .contains("body.png", "sar.png", "tissues.pdf", "sar-azimuth.svg");
  }
}
