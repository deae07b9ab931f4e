package org.wbsar.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.wbsar.cli.internal.Invocation.wbsar;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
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
  void severalExposuresPointToSweep() {
    Invocation run = wbsar(body.command("solve", "--azimuth=0,90"));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("wbsar sweep");
  }
}
