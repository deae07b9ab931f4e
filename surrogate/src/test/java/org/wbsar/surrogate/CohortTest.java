package org.wbsar.surrogate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.wbsar.surrogate.SizeModelTest.SIMPLE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wbsar.inputs.InputException;
import org.wbsar.inputs.RealData;

class CohortTest {
  private static final double CHILD_WKG = SIMPLE.planeWave(1.2, 24, 2e9, 0).value();
  private static final double ADULT_WKG = SIMPLE.planeWave(1.8, 80, 2e9, 0).value();

  @TempDir Path folder;

  /** Each table has a child of 6 who counts once, and an adult of 40 who counts three times. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "height_m,mass_kg,age,sampling_weight|1.2,24,6,1|1.8,80,40,3",
        "RIDAGEYR,BMXHT,BMXWT,WTMEC2YR|6,120,24,1|40,180,80,3|1,,9,5|30,170,60,0",
        "Age (months);Stature (mm);Weight (lb);wtmec4yr|83;1200;52,911;10|480;1800;176,37;30"
      })
  void samplingWeightsAndUnitsAreFound(String table) throws IOException {
    Cohort people = read(table, Ages.ALL);
    CohortSar sar = frontal(people);

    assertThat(sar.mean().value())
        .isCloseTo((CHILD_WKG + 3 * ADULT_WKG) / 4, withinPercentage(0.02));
    assertThat(sar.percentile(74).value()).isCloseTo(ADULT_WKG, withinPercentage(0.02));
    assertThat(sar.percentile(76).value()).isCloseTo(CHILD_WKG, withinPercentage(0.02));
    assertThat(sar.shareAbove((CHILD_WKG + ADULT_WKG) / 2).value()).isCloseTo(0.25, within(1e-9));
    assertThat(frontal(read(table, Ages.parse("2:6"))).mean().value())
        .isCloseTo(CHILD_WKG, withinPercentage(0.02));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "height_m,age|1.2,6#--mass-column",
        "height_m,mass_kg|120,24#no human height",
        "height_cm,mass_kg|120,24000#--mass-column",
        "height_cm,mass_kg,age|100,15,40|110,18,60#_months"
      })
  void aDoubtfulTableIsRefusedWithItsRemedy(String table, String remedy) {
    assertThatThrownBy(() -> read(table, Ages.ALL))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(remedy);
  }

  @Test
  void anIntervalHoldsTheModelsErrorHoweverManyThePeople() {
    Estimate top = frontal(Cohort.preset("children-who", Ages.ALL).orElseThrow()).percentile(95);
    assertThat(top.high() / top.value()).isCloseTo(Math.exp(1.96 * 0.05), within(1e-9));
  }

  @Test
  void scatterSpreadsEqualPeopleByTheModelsDeviation() throws IOException {
    CohortSar sar =
        read("height_m,mass_kg|1.8,80", Ages.ALL)
            .sar(SIMPLE, 2e9, Cohort.Arrival.FRONTAL, true)
            .orElseThrow();
    assertThat(sar.percentile(95).value())
        .isCloseTo(ADULT_WKG * Math.exp(1.645 * 0.05), withinPercentage(0.05));
  }

  /** The WHO's medians at 6½ years are about 1.185 m and an index of 15.35. */
  @Test
  void theMedianChildOfAPresetIsThatOfItsReference() {
    Cohort six = Cohort.preset("children-who", Ages.parse("6")).orElseThrow();
    assertThat(frontal(six).percentile(50).value())
        .isCloseTo(SIMPLE.planeWave(1.185, 21.55, 2e9, 0).value(), withinPercentage(0.5));
    assertThatThrownBy(() -> Cohort.preset("children-who", Ages.parse("30:")))
        .hasMessageContaining("2 to 18");
  }

  @ParameterizedTest
  @ValueSource(strings = {"2:", "2:5", "6:11", "12:17", "18:"})
  void usResidentsFollowTheSurveyThatTheyWereFittedTo(String range) {
    Ages ages = Ages.parse(range);
    Cohort nhanes =
        Cohort.read(
            List.of(RealData.file("anthropometry/nhanes.csv")), Cohort.Columns.BY_NAME, ages);
    CohortSar measured = frontal(nhanes);
    CohortSar preset = frontal(Cohort.preset("us-residents", ages).orElseThrow());

    assertThat(nhanes.description()).contains("BMXHT (cm)", "BMXWT (kg)", "weighted by WTMEC2YR");
    for (double percent : new double[] {5, 50, 95}) {
      assertThat(preset.percentile(percent).value())
          .isCloseTo(measured.percentile(percent).value(), withinPercentage(2));
    }
  }

  private static CohortSar frontal(Cohort people) {
    return people.sar(SIMPLE, 2e9, Cohort.Arrival.FRONTAL, false).orElseThrow();
  }

  private Cohort read(String table, Ages ages) throws IOException {
    Path file = Files.writeString(folder.resolve("survey.csv"), table.replace('|', '\n') + "\n");
    return Cohort.read(List.of(file), Cohort.Columns.BY_NAME, ages);
  }
}
