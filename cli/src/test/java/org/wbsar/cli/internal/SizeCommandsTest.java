package org.wbsar.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wbsar.surrogate.Estimate;
import org.wbsar.surrogate.SizeModel;

/** The commands on people who are known by height and mass. */
class SizeCommandsTest {
  private static final String CHILD = "predict --height 1.16m --mass 19kg ";

  @TempDir Path folder;

  @Test
  void aPredictionAndItsIntervalScaleWithThePowerDensity() throws IOException {
    Invocation run = wbsar(CHILD + "--frequency 900MHz --diffuse --power-density 4 --json");
    Estimate unit = SizeModel.shipped().diffuse(1.16, 19, 900e6);

    assertThat(run.json().get("whole_body_sar_w_kg").asDouble()).isEqualTo(4 * unit.value());
    assertThat(run.json().at("/interval_w_kg/0").asDouble()).isEqualTo(4 * unit.low());
    assertThat(run.json().at("/interval_w_kg/1").asDouble()).isEqualTo(4 * unit.high());
    assertThat(run.err()).isEmpty();
  }

  @Test
  void anAgeAloneGivesTheMedianOfTheGrowthCharts() throws IOException {
    JsonNode json = wbsar("predict --age 6 --sex F --json").json();
    assertThat(json.get("height_m").asDouble()).isCloseTo(1.147, withinPercentage(0.01));
    assertThat(json.get("mass_kg").asDouble()).isCloseTo(20.2, withinPercentage(0.01));
  }

  @Test
  void theStudysRowsGiveTheShippedModelAgain() throws IOException {
    Path file = folder.resolve("sizes.json");
    JsonNode fit = wbsar("calibrate ../study/sizes/rows.csv --json --out " + file).json();

    assertThat(file).hasContent(SizeModel.shipped().toJson());
    assertThat(fit.at("/left_out/share_within_interval").asDouble()).isBetween(0.92, 0.98);
    assertThat(wbsar(CHILD + "--calibration " + file).out()).contains("sizes.json");
    assertThat(wbsar("population french-adults --calibration " + file).err())
        .contains("no k for shoulder and waist");
  }

  @Test
  void aSurveyWithShoulderAndWaistKeepsThePapersFormulaUnlessHeightIsNamed() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("both.csv"),
            "shoulder_width_cm,waist_cm,height_cm,mass_kg\n"
                + "40,90,175,80\n38,80,165,60\n43,104,182,95\n37,84,160,66\n".repeat(30));

    assertThat(wbsar("population " + file + " --samples 1000 --json").json().has("law")).isTrue();
    JsonNode bySize = wbsar("population " + file + " --height-column height_cm --json").json();
    assertThat(bySize.at("/frontal/p95_w_kg").asDouble())
        .isCloseTo(
            SizeModel.shipped().planeWave(1.65, 60, 2.1e9, 0).value(), withinPercentage(0.02));
  }

  @Test
  void youngerChildrenAbsorbMore() throws IOException {
    JsonNode groups = wbsar("population us-residents --ages 2:17 --json").json().get("age_groups");
    assertThat(groups.findValuesAsText("ages")).containsExactly("2 to 5", "6 to 11", "12 to 17");
    assertThat(groups.at("/0/frontal/p95_w_kg").asDouble())
        .isGreaterThan(groups.at("/2/frontal/p95_interval_w_kg/1").asDouble());
  }

  @Test
  @Tag("slow")
  void aRunSetsItsBodyBesideTheModelAndKeepsItsPeopleForTheReport() throws IOException {
    JsonNode json =
        wbsar(
                "run builtin:person --age 3 --resolution 7mm --frequency 700MHz --azimuth 0"
                    + " --scheme refined --population children-who --json --out "
                    + folder)
            .json();

    assertThat(json.at("/size_model/0/within_interval").asBoolean()).isTrue();
    assertThat(json.at("/population_by_size/frequency_hz").asDouble()).isEqualTo(700e6);
    assertThat(json.get("warnings"))
        .map(JsonNode::asText)
        .filteredOn(each -> each.contains("The population's"))
        .singleElement()
        .asString()
        .startsWith("For french-adults");
    assertThat(wbsar("report " + folder).status()).isZero();
    assertThat(folder.resolve("report.html"))
        .content()
        .contains("children-who", "model-age.svg", "model-frequency.svg", "model-solved.svg")
        .contains("Frontal, aged 2 to 5");
  }

  @ParameterizedTest
  @CsvSource({
    "predict,--height and --mass",
    "predict --height 1.2m,--age",
    "predict --age 1,2 years or more",
    CHILD + "--age 40,not that of an adult",
    CHILD + "--shoulder-width 30cm,Give either",
    CHILD + "--diffuse --azimuth 0,not both",
    CHILD + "--polarization H,V waves",
    CHILD + "--calibration paper,the paper's formula",
    "predict --height 1.16m --mass 1900kg,No person",
    "predict --shoulder-width 40cm --waist-size 85cm --diffuse,one wave",
    "population french-adults --ages 2:17,--height-column",
    "population us-residents --ages 17:2,must rise",
    "population us-residents --weight-column w,a survey's file",
    "population us-resident,children-cdc",
    "calibrate ../study/sizes/rows.csv --waist-depth 20cm,--model ellipsoid"
  })
  void mistakesAreRefusedWithTheirCause(String command, String cause) {
    Invocation run = wbsar(command);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(cause);
  }

  private static Invocation wbsar(String command) {
    return Invocation.wbsar((Object[]) command.split(" "));
  }
}
