package org.wbsar.surrogate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wbsar.inputs.RealData;

class SurveyTest {
  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();

  @ParameterizedTest
  @CsvSource({
    "ANSUR_II,MALE FEMALE,,6068",
    "ANSUR_II_MALE,MALE,,4082",
    "ANSUR_II_FEMALE,FEMALE,,1986",
    "ANSUR_II_BIDELTOID,MALE FEMALE,bideltoidbreadth,6068"
  })
  void presetsAreTheFitsToAnsur(PopulationPreset preset, String sexes, String column, int people) {
    List<Path> files =
        Arrays.stream(sexes.split(" "))
            .map(sex -> RealData.file("anthropometry/ANSUR II " + sex + " Public.csv"))
            .toList();
    Survey survey =
        SurveyTable.read(files, new SurveyTable.Columns(column, null, null), warnings::add)
            .survey();
    assertThat(survey.people()).hasSize(people);
    assertThat(warnings)
        .hasSize(column == null ? 0 : files.size())
        .allMatch(warning -> warning.contains("bideltoid breadth"));
    assertThat(survey.fit())
        .usingRecursiveComparison()
        .withEqualsForType((Double a, Double b) -> Math.abs(a - b) < 6e-6, Double.class)
        .isEqualTo(preset.law());
  }

  @Test
  void likelihoodsAreThoseOfScipy() {
    var survey =
        new Survey(
            Arrays.stream(new double[] {.71, .76, .78, .82, .85, .88, .93, .99, 1.08, 1.24})
                .mapToObj(waist -> new Survey.Person(waist / 2, waist))
                .toList());
    List<LawFit> laws = survey.waistSizeLaws();
    assertThat(laws).extracting(LawFit::law).containsExactly("lognormal", "gamma", "normal");
    assertThat(laws.stream().mapToDouble(LawFit::logLikelihood).toArray())
        .containsExactly(new double[] {5.14618859, 4.97462849, 4.53807534}, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "shoulder_width,waist_size|406.4,889",
        "Shoulder Width,Waist|40.64,88.9",
        "biacromialbreadth,waistcircumference|0.4064,0.889",
        "shoulder,waist|16,35",
        "Shoulder breadth (mm),Waist girth (cm)|406.4,88.9",
        "shoulder,waist|406.4,88.9",
        "shoulder_cm;waist_in|40,64;35",
        "shoulder,waist|40.64 cm,35 in",
        "shoulder_mm,waist_mm|40.64cm,889",
        "shoulder,waist,unit|16,35,inches",
        "ANKLE_HT,BIACROMIAL_BRTH,WAIST_HT-OMPHALION,WAIST_CIRC-OMPHALION|70,406.4,1050,889",
        "sho.gi,bia.di,nav.gi|110,40.64,88.9",
        "Width of shoulders [cm],BMXWAIST,waist_hip_ratio|40.64,88.9,0.9"
      })
  void unitsComeFromTheHeadingOrFromWhatFitsPeople(String header, String row) throws IOException {
    Survey.Person person = read(header + "\n" + row + "\n", null).survey().people().get(0);
    assertThat(person.shoulderWidthM()).isCloseTo(0.4064, within(1e-12));
    assertThat(person.waistSizeM()).isCloseTo(0.889, within(1e-12));
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "biacromial,waist.girth,navel.girth/40,80,90|from navel.girth, and not from the column waist.girth",
        "shoulder,Waist (cm),Girth at umbilicus (cm)/40,80,90|not from the column Waist (cm)",
        "shoulder_width,biacromial_diameter,waist/44,40,90|not from the column shoulder_width",
        "shoulder,waist,waist_omphalion/40,90,|not from the column waist_omphalion",
        "shoulder,waist1,waist2/40,90,91|not from the column waist2",
        "shoulder,waist_circ_natural/40,90|narrowest waist",
        "shoulder,waist,sample_weight/40,90,1200/38,80,300|sample_weight seems to weight",
        "shoulder,waist,weight/40,90,0.8/38,80,1.3|weight seems to weight",
        "id,shoulder,waist/7,40,90/7,40,91/8,38,80|names 2 people on 3 rows",
        "shoulder,waist,pregnant/40,90,yes/38,80,no|pregnant marks 1",
        "name,shoulder,waist/Max,40,90/Ann,38,80/Mean,39,85/Max,40,90|2 with a summary of the rest (line 4, 5)",
        "percentile,shoulder,waist/50,40,90/95,44,110|statistics of a survey",
        "shoulder,waist/400,900/400,999/390,999/380,999/410,999/420,999|is 999 on 5 rows"
      })
  void whatBearsOnTheResultIsUsedOrNamed(String lines, String warning) throws IOException {
    Survey.Person first = read(lines.replace('/', '\n'), null).survey().people().get(0);
    assertThat(first.shoulderWidthM()).isCloseTo(0.4, within(1e-12));
    assertThat(first.waistSizeM()).isCloseTo(0.9, within(1e-12));
    assertThat(warnings).singleElement().asString().contains("survey.csv", warning);
  }

  @Test
  void aBodysWeightAndARowsNumberAreNoSamplingWeights() throws IOException {
    read("n,shoulder,waist,weight\n1,40,90,81.5\n2,38,80,62\n", null);
    assertThat(warnings).isEmpty();
  }

  @Test
  void aWideSurveyWithOtherNamesSuggestsItsNearestColumns() {
    assertThatThrownBy(() -> read("EAR_HT,".repeat(20) + "BIACRML_BRDTH,waist\n", null))
        .hasMessageContainingAll("--shoulder-column", "are: BIACRML_BRDTH");
  }

  @Test
  void aCopyOfAnEarlierFileIsWarnedOf() throws IOException {
    Path one = Files.writeString(folder.resolve("a.csv"), "shoulder,waist\n40,90\n38,80\n");
    Path copy = Files.copy(one, folder.resolve("b.csv"));
    SurveyTable.read(List.of(one, copy), SurveyTable.Columns.BY_NAME, warnings::add);
    assertThat(warnings).singleElement().asString().contains("b.csv repeats");
  }

  @Test
  void centimetresOrInchesIsAskedNotGuessed() throws IOException {
    String toddler = "shoulder,waist\n22,48\n";
    assertThatThrownBy(() -> read(toddler, null)).hasMessageContaining("--unit");
    assertThat(read(toddler, "cm").survey().people().get(0).waistSizeM()).isEqualTo(0.48);
  }

  @Test
  void unitThatFitsNoPeopleIsRefused() {
    assertThatThrownBy(() -> read("shoulder,waist\n400,900\n", "cm"))
        .hasMessageContaining("400.0 cm, which is no human shoulder width");
  }

  @Test
  void droppedRowsAreCountedWithTheirLines() throws IOException {
    SurveyTable table =
        read("shoulder,waist\n400,900\nNA,800\n380,declined\n390,-999\n41,880\n420,950\n", null);
    assertThat(table.survey().people()).hasSize(2);
    assertThat(table.droppedRows()).isEqualTo(4);
    assertThat(warnings)
        .singleElement()
        .asString()
        .contains("4 of 6", "unreadable value (line 3, 4)", "impossible value (line 5, 6)");
  }

  @Test
  void columnOfTextIsRefusedNotDropped() {
    assertThatThrownBy(() -> read("shoulder,waist\n400,large\n380,small\n390,850\n", null))
        .hasMessageContaining("line 2: waist is 'large'");
  }

  @ParameterizedTest
  @CsvSource({"waistdepth,220", "waist_to_floor,1050", "waist_level,1050", "waist_back,480"})
  void anotherMeasureOfTheWaistIsNotTakenForTheCircumference(String name, int mm) {
    assertThatThrownBy(() -> read("shoulder," + name + "\n400," + mm + "\n", null))
        .hasMessageContaining("--waist-column");
  }

  @Test
  void aRowInInchesAmongCentimetresIsKeptAndNamed() throws IOException {
    SurveyTable table = read("shoulder,waist\n40,90\n38,80\n16,35\n42,112\n36,74\n", null);

    assertThat(table.survey().people()).hasSize(5);
    assertThat(warnings).singleElement().asString().contains("far from the rest (line 4)");
  }

  @Test
  void shouldersTooWideToBeBiacromialAreWarnedOf() throws IOException {
    read("shoulder_breadth,waist\n470,900\n490,950\n510,1000\n", null);

    assertThat(warnings).singleElement().asString().contains("0.490 m", "bideltoid");
  }

  @Test
  void peopleWhoAreAllAlikeHaveNoLaw() throws IOException {
    Survey survey = read("shoulder,waist\n400,900\n400,800\n400,850\n", null).survey();
    assertThatThrownBy(survey::fit).hasMessageContaining("--law none");
  }

  private SurveyTable read(String text, String unit) throws IOException {
    Path file = Files.writeString(folder.resolve("survey.csv"), text);
    return SurveyTable.read(
        List.of(file), new SurveyTable.Columns(null, null, unit), warnings::add);
  }
}
