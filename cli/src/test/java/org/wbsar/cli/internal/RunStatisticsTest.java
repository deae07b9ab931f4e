package org.wbsar.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.wbsar.cli.internal.Invocation.wbsar;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wbsar.calibration.Calibration;
import org.wbsar.calibration.Fit;
import org.wbsar.solver.Sweep;

class RunStatisticsTest {
  @TempDir Path folder;

  @Test
  void oneAzimuthGivesACoefficientWithWarningsAndNoVerdict() throws IOException {
    Invocation run = run("--azimuth=0", "--waist-depth=3cm", "--power-density=5");
    JsonNode calibration = run.json().get("calibration");
    double sarWKg = Sweep.read(out()).rows().get(0).wholeBodySarWKg();
    assertThat(calibration.get("coefficient").asDouble())
        .isCloseTo(sarWKg / (5 * 1.5e-3 / 0.03), withinPercentage(1e-9));
    assertThat(calibration.get("normal").isNull()).isTrue();
    assertThat(run.err()).contains("too few", "bunched");
    JsonNode population = new ObjectMapper().readTree(out().resolve("population.json").toFile());
    assertThat(population.get("coefficient")).isEqualTo(calibration.get("coefficient"));
    assertThat(population.get("power_density_w_m2").asDouble()).isEqualTo(5);
    assertThat(population.get("warnings").toString()).contains("bunched", "body size");
  }

  @Test
  void severalWavesAreFittedApartAndCalibrateAgrees() throws IOException {
    JsonNode json = run("--azimuth=0", "--frequency=1800MHz,2100MHz", "--elevation=0,45").json();
    Calibration written = Calibration.read(out().resolve("calibration.json"));
    assertThat(written.fits()).extracting(Fit::label).containsExactly("1800 MHz V", "2100 MHz V");
    assertThat(written.notes()).singleElement().asString().contains("Left out 2 of the 4");
    assertThat(json.at("/population/frequency_hz").asDouble()).isEqualTo(2.1e9);
    assertThat(wbsar("calibrate", out(), "--json").json()).isEqualTo(json.get("calibration"));
    assertThat(
            wbsar("calibrate", out().resolve("sweep.csv"), "--json")
                .json()
                .at("/fits/1/shadow/coefficient")
                .asDouble())
        .isCloseTo(written.main().shadow().coefficient(), withinPercentage(1e-9));
  }

  @Test
  void tiltedWavesAloneGiveNoCoefficientAndSaySo() throws IOException {
    Invocation run = run("--azimuth=0", "--elevation=45");
    assertThat(run.json().get("calibration").isNull()).isTrue();
    assertThat(run.err()).contains("horizontal arrival");
    assertThat(out().resolve("calibration.json")).doesNotExist();
  }

  @Test
  void aSurveyIsReadAsPopulationReadsIt() throws IOException {
    Path men = Files.writeString(folder.resolve("men.csv"), "a,b\n40,90\n42,100\n");
    Path women = Files.writeString(folder.resolve("women.csv"), "a,b\n36,75\n");

    JsonNode population =
        run(
                "--azimuth=0",
                "--population=" + men,
                "--population=" + women,
                "--shoulder-column=a",
                "--waist-column=b",
                "--law=none")
            .json()
            .get("population");

    assertThat(population.at("/survey/people").asInt()).isEqualTo(3);
    assertThat(population.get("law").isNull()).isTrue();
    assertThat(Sweep.read(out()).commands().get(0))
        .contains("--population men.csv --population women.csv");
  }

  @Test
  void aWarningOfTheSweepIsSaidOnceAndKeptWithThePopulation() throws IOException {
    Invocation run = run("--azimuth=0");

    assertThat(run.err()).containsOnlyOnce("cells per wavelength");
    assertThat(run.json().at("/population/warnings").toString()).contains("cells per wavelength");
  }

  @Test
  void wrongPopulationIsFoundBeforeTheSweep() throws IOException {
    assertThat(run("--population=martians").status()).isEqualTo(2);
    assertThat(out()).doesNotExist();
  }

  private Path out() {
    return folder.resolve("out");
  }

  private Invocation run(String... more) throws IOException {
    Stream<Object> always = Stream.of("--out", out(), "--device=java", "--samples=10000", "--json");
    return wbsar(
        TinyBody.in(folder).command("run", Stream.concat(always, Stream.of(more)).toArray()));
  }
}
