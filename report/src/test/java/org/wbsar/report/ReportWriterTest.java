package org.wbsar.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wbsar.solver.Sweep.Region.HEAD_AND_TRUNK;
import static org.wbsar.solver.Sweep.Region.LIMBS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wbsar.calibration.Calibration;
import org.wbsar.exposure.Diffuse;
import org.wbsar.exposure.Exposure;
import org.wbsar.exposure.Ground;
import org.wbsar.exposure.Waves;
import org.wbsar.solver.PlaneWave;
import org.wbsar.solver.Polarization;
import org.wbsar.solver.Scheme;
import org.wbsar.solver.Setup;
import org.wbsar.solver.Solution;
import org.wbsar.solver.Sweep;
import org.wbsar.solver.Uncertainty;
import org.wbsar.surrogate.MonteCarlo;
import org.wbsar.surrogate.People;
import org.wbsar.surrogate.PopulationPreset;

/** What the page says of made-up rows, and of the study's real ones. Nothing is solved. */
class ReportWriterTest {
  private static final Sweep MAN = Sweep.read(Path.of("../study/sweeps/austinman-2100-v"));
  private static final Setup GROUNDED =
      Setup.defaults().withScheme(Scheme.REFINED).withGround(new Ground(0.02));
  private static final Run RUN =
      Run.defaults().withSampling(new MonteCarlo(5000, 1, false), List.of(95.0));

  @TempDir Path folder;

  @Test
  void onlyPercentilesThatTheCalibrationCoversAreHeadlines() throws IOException {
    String slimPeople = page(MAN, RUN);
    assertThat(headline(slimPeople))
        .contains(
            "Coefficient k",
            "95 % interval over azimuth alone",
            "choice of tissues",
            "are not quoted here")
        .doesNotContain("95th percentile, ");
    assertThat(slimPeople)
        .containsPattern("<td>frontal</td><td>6\\.\\d+</td><td>9\\.\\d+ \\(extrapolated\\)");

    String slimBody =
        page(
            Sweep.read(Path.of("../study/sweeps/icrp-male-2100-v")),
            RUN.withPeople(People.of(PopulationPreset.ANSUR_II)));
    assertThat(headline(slimBody))
        .contains("95th percentile, frontal", "1 cm deeper")
        .doesNotContain("extrapolated");
  }

  @Test
  void aChildsShareOfTheLimitIsItsOwnAndNeverThatOfAdults() throws IOException {
    // Its 12.68 mW/kg at 1 W/m² is 158.5 % of 80 mW/kg at 10 W/m².
    String top = headline(page(Sweep.read(Path.of("../study/sweeps/builtin-child-2100-v")), RUN));
    assertThat(top)
        .containsOnlyOnce("Share of the ICNIRP limit")
        .contains("<b>158.5</b>", "outside the body sizes", "is a synthetic body")
        .doesNotContain("95th percentile, ");
  }

  @Test
  void eachRestrictionHasItsOwnLevelAndWorstCase() throws IOException {
    var peaks =
        List.of(
            new Sweep.Peak(HEAD_AND_TRUNK, 0.04, 0, 0, 1.6, "Nose"),
            new Sweep.Peak(LIMBS, 0.12, 0, 0, 0.1, "Ankle"));
    String page =
        page(
            sweep(
                GROUNDED,
                row(wave(70e6), GROUNDED, 0.06, 0, peaks),
                row(wave(2.1e9), GROUNDED, 0.01, 0, peaks)),
            RUN);

    // At 2 W/m²: 60 of 80 mW/kg at the level of 2 W/m², and 0.04 of 2 and 0.12 of 4 W/kg at 40
    // W/m².
    assertThat(headline(page))
        .contains(
            "whole body</div><div><b>75.0",
            "head and trunk</div><div><b>40.0",
            "a limb</div><div><b>60.0",
            "local reference level of 40 W/m²",
            "reaches the restriction at 2.67 W/m²")
        .contains("the refined scheme, 20.0 mm above the ground", "was solved on the ground")
        .doesNotContain("Coefficient k");
    assertThat(page).contains("Ankle", "share-frequency.svg");
    assertThat(folder.resolve("figures/sar-frequency-icnirp.svg"))
        .content()
        .contains(">Restriction<", ">100<", ">200<", ">500<", ">2000<");
  }

  @Test
  void aDiffuseFieldComesWithItsErrorAndCrossSection() throws IOException {
    String page =
        page(
            sweep(
                Setup.defaults(),
                row(new Diffuse(2.1e9, 2, 0.02, 1), Setup.defaults(), 0.006, 1.2e-4, List.of())),
            RUN);
    assertThat(headline(page))
        .contains(
            "1 diffuse field",
            "standard error of 0.12 mW/kg",
            "cross-section</div><div><b>0.300</b>",
            "has no azimuth");
  }

  @Test
  void aSetOfWavesIsNamedAndItsDirectionsAreDrawn() throws IOException {
    var set =
        new Waves(
            List.of(
                new Waves.Wave(wave(9e8), 0),
                new Waves.Wave(new PlaneWave(9e8, Polarization.H, 30, -45, 6), 90)));
    assertThat(page(sweep(Setup.defaults(), row(set, Setup.defaults(), 0.03, 0, List.of())), RUN))
        .contains("1 wave set of 8 W/m²", "900 MHz, 2 waves", "<td>skin and more</td>");
    assertThat(folder.resolve("figures/wave-directions.svg"))
        .content()
        .contains("H, 75.0 % of the power");
  }

  @Test
  void aStoredBudgetIsShownOnlyWhileItIsWholeAndThatOfTheHighestSar() throws IOException {
    Sweep.Row first = row(wave(70e6), GROUNDED, 0.06, 0, List.of());
    var terms =
        List.of(
            new Uncertainty.Term("grid", 0.03, "Both schemes."),
            new Uncertainty.Term("fat", 0.04, "The other fat."));
    StoredBudget.of(
            first, Uncertainty.Ranges.DEFAULT, new Uncertainty(terms, List.of("People differ.")))
        .write(folder);

    assertThat(page(sweep(GROUNDED, first), RUN))
        .contains(
            "Its uncertainty</div><div><b>5.0<",
            "<td>fat</td><td>4.0 %</td><td>The other fat.",
            "People differ.");
    assertThat(page(sweep(GROUNDED, first, row(wave(80e6), GROUNDED, 0.07, 0, List.of())), RUN))
        .contains("not that of the highest SAR")
        .doesNotContain("Its uncertainty");
    Files.writeString(folder.resolve("uncertainty.json"), "{\"format_version\": 1}");
    assertThat(page(sweep(GROUNDED, first), RUN)).contains("uncertainty.json is damaged");
  }

  private static PlaneWave wave(double frequencyHz) {
    return new PlaneWave(frequencyHz, Polarization.V, 0, 0, 2);
  }

  /** Of a body of 100 kg. */
  private static Sweep.Row row(
      Exposure exposure, Setup setup, double sarWKg, double errorWKg, List<Sweep.Peak> peaks) {
    Solution real = MAN.rows().get(0).solution();
    return new Sweep.Row(
        new Solution(
            exposure,
            setup,
            100,
            100 * sarWKg,
            real.tissues(),
            real.convergence(),
            real.effort(),
            5,
            errorWKg),
        0.6,
        "0.1.0",
        0,
        true,
        peaks);
  }

  private static Sweep sweep(Setup setup, Sweep.Row... rows) {
    return new Sweep(
        MAN.body(),
        List.of(rows),
        List.of(),
        List.of(),
        setup,
        Map.of(),
        Map.of("skin and more", List.of(135, 204)));
  }

  private String page(Sweep sweep, Run run) throws IOException {
    List<String> notices = new ArrayList<>();
    Calibration calibration = run.fit(sweep, notices);
    var sources =
        new ReportSources(
            sweep,
            calibration,
            calibration == null ? null : run.population(sweep, calibration),
            null,
            StoredBudget.read(folder, sweep, notices::add).orElse(null),
            notices);
    return Files.readString(new ReportWriter(folder, sources).write().page())
        .replaceAll("src=\"[^\"]*\"", "")
        .replace('\u00a0', ' ');
  }

  private static String headline(String page) {
    return page.substring(0, page.indexOf("<h2>"));
  }
}
