package org.wbsar.phantoms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wbsar.inputs.InputException;
import org.wbsar.inputs.RealData;
import org.wbsar.phantoms.internal.tissues.FixedTissue;

class TissueAssignmentTest {
  private static final List<Label> NAMELESS = List.of(Label.unnamed(0), Label.unnamed(1));

  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();

  private Map<Integer, Material> resolve(List<Label> labels, Path table) {
    return TissueAssignment.resolve(
            labels, false, table, new UnfinishedTable("body.nii.gz", folder), warnings::add)
        .materials();
  }

  private Path table(String text) throws IOException {
    return Files.writeString(folder.resolve("mine.csv"), text.replace("\\n", "\n"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"AM", "AF"})
  void icrpNamesAloneGiveTheReferenceAssignment(String body) {
    Path table = RealData.file("bodies/icrp110-" + body + "-tissues.csv");
    List<Label> named =
        TissueTable.read(table, warnings::add).values().stream()
            .map(row -> new Label(row.number(), row.name(), null, row.densityKgM3(), null, null))
            .toList();
    assertThat(resolve(named, null)).hasSize(139).isEqualTo(resolve(named, table));
  }

  @Test
  void austinMansNamesAloneGiveTheReferenceAssignmentButForHeartMuscle() {
    Path table = RealData.file("bodies/austinman-tissues.csv");
    List<Label> named =
        TissueTable.read(table, warnings::add).values().stream()
            .map(row -> Label.named(row.number(), row.name()))
            .toList();
    var expected = resolve(named, table);
    expected.put(61, new Material(61, "HeartMuscle", TissueLibrary.get("heart"), 1080.8));
    assertThat(resolve(named, null)).isEqualTo(expected);
  }

  @Test
  void aUsersOwnAustinManTableIsReadAsItIs() {
    Path reference = RealData.file("bodies/austinman-tissues.csv");
    List<Label> labels =
        TissueTable.read(reference, warnings::add).keySet().stream().map(Label::unnamed).toList();
    var expected = resolve(labels, reference);
    expected.put(204, new Material(204, "SkinDry", TissueLibrary.get("skin_wet"), 1109));
    assertThat(resolve(labels, RealData.file("formats/ImportAustinXXX_TissuesMaterialv2_3.txt")))
        .isEqualTo(expected);
  }

  @Test
  void fatFollowsTheConventionOfTheOtherNamesAndIsAlwaysShown() {
    assertThat(resolve(List.of(Label.named(1, "Fat")), null).get(1).tissue().name())
        .isEqualTo("fat_not_infiltrated");
    assertThat(
            resolve(List.of(Label.named(1, "Fat"), Label.named(2, "SAT")), null)
                .get(1)
                .tissue()
                .name())
        .isEqualTo("fat_average_infiltrated");
    assertThat(warnings.get(0)).contains("'Fat': taken as fat_not_infiltrated");
    assertThat(warnings.get(1)).contains("taken as fat_average_infiltrated", "because 'SAT'");
  }

  @Test
  void theSpellingOfOneAirLabelDoesNotChangeTheFat() {
    assertThat(tissues("Fat", "Air (Internal)")).containsExactly("fat_not_infiltrated");
  }

  @Test
  void amongItisNamesEachTakesTheFitThatItisGivesIt() {
    assertThat(
            tissues(
                "Brain",
                "Ductus Deferens",
                "Extracellular Fluids",
                "Eye (Lens)",
                "Eye (Retina)",
                "Medulla Oblongata",
                "Midbrain",
                "Mucous Membrane",
                "Ureter\\Urethra",
                "Vagina"))
        .containsExactly(
            "cerebellum",
            "aorta",
            "cerebrospinal_fluid",
            "lens_nucleus",
            "brain_grey_matter",
            "cerebellum",
            "cerebellum",
            "muscle",
            "aorta",
            "colon");
    assertThat(warnings)
        .singleElement()
        .asString()
        .contains("'Vagina': taken as colon, not muscle, because 'Extracellular Fluids' and");
    assertThat(tissues("Brain", "Midbrain", "Eye lens", "Vagina", "SAT"))
        .startsWith("brain_grey_matter", "spinal_cord", "lens_cortex", "muscle");
  }

  @Test
  void aVirtualFamilyFileHasItisNamesButTheLibrarysOwnNameStillWins() throws IOException {
    var labels = List.of(Label.named(1, "Eye_lens"), Label.named(2, "Mucosa"));
    Path table = table("label,tissue\n2,mucous_membrane");
    var assigned =
        TissueAssignment.resolve(
            labels, true, table, new UnfinishedTable("Duke", folder), warnings::add);
    assertThat(assigned.materials().values())
        .map(material -> material.tissue().name())
        .containsExactly("lens_nucleus", "mucous_membrane");
    assertThat(assigned.reasons().values())
        .containsExactly("as in IT'IS; could be lens_cortex", "the table");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Assigned Tissue", "Assigned Material", "Material"})
  void anAssignedTissueWinsAndTheOtherColumnIsTheName(String heading) throws IOException {
    Path table = table("ID,Tissue," + heading + "\n1,Skin,SkinWet\n2,Liver,");
    assertThat(resolve(List.of(Label.unnamed(1), Label.unnamed(2)), table).values())
        .containsExactly(
            new Material(1, "Skin", TissueLibrary.get("skin_wet"), 1109),
            new Material(2, "Liver", TissueLibrary.get("liver"), 1078.8));
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "label,tissue\\n7,muscle | has no effect",
        "label,name\\n1,Liver\\n2,Skin | disagree on what 2 labels are",
        "label,name\\n1,sinus | 'sinus': taken as air, not blood",
        "label,name,density\\n1,Airway,1030 | label 1 is that of a tissue, but the name is taken as air",
        "label,tissue\\n0,muscle | gives a tissue to label 0",
        "label,tissue,assigned\\n1,Skin,SAM shell | no 'SAM shell', so those rows use the column tissue",
        "label,tissue,eps_r,sigma\\n1,air,4,0 | both a tissue and fixed values",
        "label,eps_r,sigma,frequency\\n1,40,1,GSM | 'GSM' is not one frequency"
      })
  void aTableThatMayNotMeanWhatItDoesIsMentioned(String text, String message) throws IOException {
    resolve(
        List.of(Label.unnamed(0), Label.named(1, "Skin"), Label.named(2, "Liver")), table(text));
    assertThat(warnings).anyMatch(warning -> warning.contains(message));
  }

  @Test
  void aWallIsMentionedWhereOnlyAnotherOrgansContentsAreLabelled() {
    assertThat(tissues("Bladder", "Blood")).containsExactly("bladder", "blood");
    assertThat(warnings).singleElement().asString().contains("not body_fluid, because 'Blood'");
  }

  @Test
  void airWithItsMeasuredValuesHasNoMass() throws IOException {
    assertThat(resolve(NAMELESS, table("label,eps_r,sigma,density\n0,1.0006,0,1.2\n1,40,1,1000")))
        .containsOnlyKeys(1);
  }

  @Test
  void aTableOverridesOnlyWhatItSays() throws IOException {
    var labels = List.of(new Label(1, "Skin", null, 1090.0, null, null), Label.named(2, "Liver"));
    assertThat(resolve(labels, table("label,tissue\n1,skin_wet\n9,absent from the body")).values())
        .containsExactly(
            new Material(1, "Skin", TissueLibrary.get("skin_wet"), 1090),
            new Material(2, "Liver", TissueLibrary.get("liver"), 1078.8));
    assertThat(warnings).isEmpty();
  }

  private List<String> tissues(String... names) {
    List<Label> labels =
        IntStream.range(0, names.length).mapToObj(i -> Label.named(i + 1, names[i])).toList();
    return resolve(labels, null).values().stream().map(each -> each.tissue().name()).toList();
  }

  @Test
  void aHollowOrganThatIsLabelledWholeIsItsContentsAndTheUserIsTold() {
    assertThat(tissues("aorta", "urinary_bladder", "gallbladder", "trachea", "Ureter"))
        .containsExactly("blood", "body_fluid", "gall_bladder_bile", "bladder");
    assertThat(warnings)
        .singleElement()
        .asString()
        .contains("'aorta': taken as blood, not aorta", "'trachea': taken as air, not trachea");
  }

  @Test
  void aHollowOrganIsItsWallWhereTheNamesOrTheTableSaySo() throws IOException {
    assertThat(tissues("Aorta", "Blood")).containsExactly("aorta", "blood");
    assertThat(tissues("Trachea", "Trachea_lumen")).containsExactly("trachea");
    assertThat(tissues("Bladder wall")).containsExactly("bladder");
    Path table = table("label,tissue\n1,aorta");
    assertThat(resolve(List.of(Label.named(1, "aorta")), table).get(1).tissue().name())
        .isEqualTo("aorta");
    assertThat(warnings).isEmpty();
  }

  @Test
  void aConventionIsToldAlsoWhereOnlyATableToFinishIsLeft() {
    assertThatThrownBy(() -> tissues("Fat", "Widget")).hasMessageContaining("Widget");
    assertThat(warnings).singleElement().asString().contains("taken as fat_not_infiltrated");
  }

  @Test
  void aConvertedLabelThatGetsAnotherTissueKeepsOnlyADensityOfItsOwn() throws IOException {
    var labels =
        List.of(
            new Label(1, "Fat", "fat_not_infiltrated", 911.0, null, null),
            new Label(2, "Fat", "fat_not_infiltrated", 950.0, null, null),
            new Label(3, "Fat", "fat_not_infiltrated", 911.0, null, null));
    Path table = table("label,tissue,eps_r,sigma_s_m\n1,muscle\n2,muscle\n3,,5,0.1");
    assertThat(resolve(labels, table).values())
        .map(Material::densityKgM3)
        .containsExactly(1090.4, 950.0, 911.0);
  }

  @Test
  void aNewNameChangesTheTissueOnlyIfItStandsForAnother() throws IOException {
    var labels =
        List.of(
            new Label(1, "Fat", "fat_not_infiltrated", 911.0, null, null),
            new Label(2, "Skin", "skin_wet", 1109.0, null, null),
            new Label(3, "Liver", "liver", 1050.0, null, null),
            new Label(
                4, "SkinDry", null, null, new FixedTissue(new Dielectric(41, 0.9), null), null),
            new Label(5, "label 5", null, null, null, "there is no materials file"));
    Path table = table("label,name\n1,Muscle\n2,Skin\n3,Target\n4,Skin\n5,Spleen");
    assertThat(resolve(labels, table).values())
        .map(material -> material.tissue().name())
        .containsExactly("muscle", "skin_wet", "liver", "fixed", "spleen");
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1.05, 1_050_000})
  void aFilesOwnDensityInAWrongUnitIsRefused(double density) {
    var labels = List.of(new Label(1, "Liver", null, density, null, null));
    assertThatThrownBy(() -> resolve(labels, null))
        .hasMessageContaining("Liver: the file gives it a density of " + density);
  }

  @Test
  void fixedValuesWithoutADensityTakeWatersAndSaySo() throws IOException {
    assertThat(
            resolve(NAMELESS, table("label,name,eps_r,sigma_s_m\n0,,1,0\n1,gel,40,1.5")).values())
        .containsExactly(new Material(1, "gel", Tissue.fixed(new Dielectric(40, 1.5)), 1000));
    assertThat(warnings).singleElement().asString().contains("no density for label 1");
  }

  @Test
  void aDensityIsConvertedWhereItsHeaderGivesTheUnit() throws IOException {
    Path table = table("ID;Tissue;Density [g/cm³]\n0;air;0,0012\n1;muscle;1,050");
    assertThat(resolve(NAMELESS, table).get(1).densityKgM3()).isEqualTo(1050);
  }

  @Test
  void aMisspeltColumnIsNotDroppedSilently() throws IOException {
    resolve(NAMELESS, table("label,tissue,densty\n1,muscle,1050"));
    assertThat(warnings).singleElement().asString().contains("not using the column densty");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "label,tissue,density_kg_m3\\n1,muscle,1.05 | line 2: the density 1.05 looks like g/cm³",
        "label,tissue,density_g_cm3\\n1,muscle,1050 | line 2: density_g_cm3 is 1050, but",
        "label,tissue,density\\n1,muscle,0 | line 2: density is 0, but",
        "label,tissue,density_lb_ft3\\n1,muscle,65 | line 1: the density's unit is unknown",
        "label,eps_r,sigma_s_m\\n1,40,-1 | line 2: The conductivity must be 0 S/m or more",
        "label,eps_r,sigma_s_m\\n1,0.5,1 | line 2: The relative permittivity must be 1 or more",
        "label,eps_r,sigma_s_m\\n1,40, | line 2: give both eps_r and sigma_s_m",
        "label,eps_r,sigma_ms_m\\n1,40,1500 | line 1: fixed values need both",
        "label,tissue\\n1,muscle\\n1,liver | line 3: label 1 is also on line 2",
        "label,tissue\\n1.5,muscle | line 2: the label must be a whole number",
        "1,muscle,1050\\n2,liver,1060 | line 1: there is no column label"
      })
  void aWrongTableIsRefusedWithFileAndLine(String text, String message) throws IOException {
    Path table = table(text);
    assertThatThrownBy(() -> resolve(NAMELESS, table))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("mine.csv, " + message);
  }

  @Test
  void allUnmatchedLabelsAreListedAndTheTableLeftForThemWorksOnceFinished() throws IOException {
    var labels =
        List.of(
            Label.unnamed(0),
            Label.named(1, "Skin"),
            Label.named(2, "=liver tumour"),
            Label.unnamed(7));
    assertThatThrownBy(() -> resolve(labels, null))
        .hasMessageContainingAll(
            "2 labels", "2  =liver tumour (perhaps liver", "without a name: 7", "body-tissues.csv");
    Path left = folder.resolve("body-tissues.csv");
    assertThatThrownBy(() -> resolve(labels, left)).hasMessageContaining("2 labels");
    String text = Files.readString(left);
    Files.writeString(
        left, text.replace("'=liver tumour,", "'=liver tumour,blood").replace("7,,", "7,,air"));
    assertThat(resolve(labels, left).values())
        .containsExactly(
            new Material(1, "Skin", TissueLibrary.get("skin_dry"), 1109),
            new Material(2, "=liver tumour", TissueLibrary.get("blood"), 1049.8));
  }

  @Test
  void theTableToFinishNeverReplacesAFileNorMultiplies() throws IOException {
    Path usersOwn = Files.writeString(folder.resolve("body-tissues.csv"), "half finished");
    for (int attempt = 0; attempt < 2; attempt++) {
      assertThatThrownBy(() -> resolve(NAMELESS, null)).hasMessageContaining("body-tissues-2.csv");
    }
    assertThat(usersOwn).hasContent("half finished");
  }

  @Test
  void aFilesFixedValuesGetNoInventedDensity() {
    var labels =
        List.of(
            new Label(
                3, "bakelite", null, null, new FixedTissue(new Dielectric(3.5, 0), null), null));
    assertThatThrownBy(() -> resolve(labels, null))
        .hasMessageContaining("bakelite: the file gives it no density");
  }
}
