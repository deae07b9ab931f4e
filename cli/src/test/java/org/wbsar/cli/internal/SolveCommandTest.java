package org.wbsar.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.wbsar.cli.internal.Invocation.wbsar;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SolveCommandTest {
  @TempDir Path folder;
  private TinyBody body;

  @BeforeEach
  void prepare() throws IOException {
    body = TinyBody.in(folder);
  }

  @Test
  void theJsonHasTheKeysThatScriptsRelyOn() throws IOException {
    JsonNode json = wbsar(body.command("solve", "--device=java", "--json")).json();
    assertThat(json.fieldNames())
        .toIterable()
        .contains(
            "converged", "power_balance_error", "cells", "steps", "stepping_seconds", "device");
    assertThat(json.get("whole_body_sar_w_kg").asDouble())
        .isPositive()
        .isEqualTo(json.get("absorbed_power_w").asDouble() / json.get("mass_kg").asDouble());
    JsonNode muscle = json.get("tissues").get(0);
    assertThat(muscle.get("name").asText()).isNotBlank();
    assertThat(muscle.get("mass_kg")).isEqualTo(json.get("mass_kg"));
    assertThat(muscle.get("absorbed_power_w")).isEqualTo(json.get("absorbed_power_w"));
  }

  @Test
  void theReferenceFieldStrengthGivesTheSarAtTheReferenceLevel() throws IOException {
    JsonNode unit = wbsar(body.command("solve", "--device=java", "--json")).json();
    JsonNode strong =
        wbsar(body.command("solve", "--device=java", "--json", "--field-strength=61.38")).json();
    assertThat(strong.get("whole_body_sar_w_kg").asDouble())
        .isCloseTo(
            unit.at("/icnirp/public/sar_at_reference_level_w_kg").asDouble(),
            withinPercentage(0.02));
  }

  @Test
  void aPersonGetsTheSarWithItsUnitAndWhatItMeans() {
    assertThat(wbsar(body.command("solve", "--device=java")).out())
        .containsPattern("Whole-body SAR  [\\d.]+ mW/kg")
        .contains("ICNIRP public", "muscle", "power balance");
  }

  @Test
  void aTablesLevelsStandUnlessAPowerDensityScalesTheirSum() throws IOException {
    Path table =
        Files.writeString(
            folder.resolve("waves.csv"),
            "azimuth_deg,elevation_deg,polarization,power_density_w_m2,phase_deg\n"
                + "0,0,V,2,0\n90,20,H,3,45\n");
    JsonNode own = solve("--waves", table);
    JsonNode scaled = solve("--waves", table, "--power-density=10");
    assertThat(own.get("power_density_w_m2").asDouble()).isEqualTo(5);
    assertThat(own.get("waves").asInt()).isEqualTo(2);
    assertThat(scaled.get("whole_body_sar_w_kg").asDouble())
        .isCloseTo(2 * own.get("whole_body_sar_w_kg").asDouble(), withinPercentage(0.01));
  }

  @Test
  void onTheGroundTheUserLearnsOfTheContactAndOfTheFactorFour() throws IOException {
    Invocation run = wbsar(body.command("solve", "--device=java", "--ground", "--scheme=Refined"));
    assertThat(run.out())
        .contains("the refined scheme, on the ground, which it touches over 11.0 cm²");
    assertThat(run.err()).contains("four times");
  }

  @Test
  @Tag("slow")
  void aDiffuseFieldComesWithItsStandardErrorAndCrossSection() throws IOException {
    JsonNode json = solve("--diffuse", "--tolerance=30%", "--seed=3", "--power-density=4");
    assertThat(json.get("standard_error_w_kg").asDouble())
        .isPositive()
        .isLessThanOrEqualTo(0.3 * json.get("whole_body_sar_w_kg").asDouble());
    assertThat(json.get("cross_section_m2").asDouble())
        .isEqualTo(json.get("absorbed_power_w").asDouble() / 4);
    assertThat(json.get("seed").asInt()).isEqualTo(3);
    assertThat(json.has("azimuth_deg")).isFalse();
  }

  @Test
  void anOrganGroupOfEveryLabelHasTheSarOfTheWholeBody() throws IOException {
    JsonNode json = solve("--group=all=1");
    assertThat(json.at("/organ_groups/0/name").asText()).isEqualTo("all");
    assertThat(json.at("/organ_groups/0/sar_w_kg")).isEqualTo(json.get("whole_body_sar_w_kg"));
  }

  @Test
  @Tag("slow")
  void theUncertaintyBudgetVariesTheTissuesAsAskedAndAddsItsTermsInQuadrature() throws IOException {
    JsonNode budget = solve("--uncertainty", "--conductivity-range=25%").get("uncertainty");
    double squares =
        budget.findValues("relative").stream().mapToDouble(r -> Math.pow(r.asDouble(), 2)).sum();
    assertThat(budget.get("combined").asDouble())
        .isPositive()
        .isCloseTo(Math.sqrt(squares), withinPercentage(1e-9));
    assertThat(budget.get("terms"))
        .filteredOn(term -> term.get("method").asText().contains("25.0 %"))
        .extracting(term -> term.get("name").asText())
        .containsExactly("conductivity");
    assertThat(budget.get("left_out")).isNotEmpty();
  }

  @Test
  void aRangeWithoutABudgetIsRefused() {
    Invocation run = wbsar(body.command("solve", "--skin-range=5%"));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("--skin-range needs --uncertainty");
  }

  private JsonNode solve(Object... more) throws IOException {
    Object[] options =
        Stream.concat(Stream.of("--device=java", "--json"), Stream.of(more)).toArray();
    return wbsar(body.command("solve", options)).json();
  }

  @Test
  void severalExposuresPointToSweep() {
    Invocation run = wbsar(body.command("solve", "--azimuth=0,90"));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("wbsar sweep");
  }
}
