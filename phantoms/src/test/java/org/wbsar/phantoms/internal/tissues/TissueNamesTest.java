package org.wbsar.phantoms.internal.tissues;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.wbsar.inputs.Table;
import org.wbsar.phantoms.Dielectric;
import org.wbsar.phantoms.Material;
import org.wbsar.phantoms.Tissue;
import org.wbsar.phantoms.TissueLibrary;

class TissueNamesTest {
  private static final Table NAMES = ShippedTable.read("names.csv");

  private static Stream<String> column(Table table, String name) {
    return table.rows().stream().flatMap(row -> row.text(table.require(name)).stream());
  }

  @Test
  void plainAnatomicalNamesGetTheirTissue() {
    assertThat(NAMES.rows()).hasSizeGreaterThan(100);
    for (Table.Row row : NAMES.rows()) {
      String name = row.requireText(NAMES.require("name"));
      assertThat(TissueNames.match(name).map(Match::tissue))
          .as(name)
          .hasValue(row.requireText(NAMES.require("tissue")));
    }
  }

  @Test
  void aDiseaseOrDeviceBesideAnyNameRefusesIt() {
    List<String> words = List.of("tumour", "tumoral", "cyst", "implant", "prosthetic", "necrotic");
    assertThat(
            column(NAMES, "name")
                .flatMap(name -> words.stream().map(word -> name + " " + word))
                .filter(name -> TissueNames.match(name).isPresent()))
        .isEmpty();
  }

  @Test
  void mixturesAndNamesThatCouldBeSomethingElseAreNotGuessed() {
    String names =
        """
        Skin/Fat|Skin, fat|SkinAndFat|Muscle+Bone|muscle_bone|liver and hepatic veins|brain skull
        skin and body|Eye Retina/Choroid/Sclera|gray white matter|left ventricle|cortex|wall|test
        renal sinus|spongy urethra|carotid body|aortic valve|pterygoid process|thoracic cavity
        hepatoma|cystic kidney|fatty liver|artificial lens|contact lens|brain simulating liquid
        non-muscle|muscle fascia|background tissue|Other-Tissues|body_activity|Electrode|Mat_1""";
    assertThat(names.split("[|\n]", -1)).allMatch(name -> TissueNames.match(name).isEmpty());
  }

  @Test
  void aMatchSaysWhichWordsMadeItAndWhatElseItCouldBe() {
    assertThat(TissueNames.match("left_hepatic_vein").map(Match::reason))
        .hasValue("the word 'vein'");
    assertThat(TissueNames.match("spinal canal").map(Match::reason))
        .hasValue("the words 'spinal canal'; could be spinal_cord");
    assertThat(TissueNames.match("Bone + marrow").map(Match::reason))
        .hasValue("a known name; could be bone_cortical");
  }

  @Test
  void everyRuleGivesATissueOfTheLibrary() {
    for (String file : List.of("tissue-names.csv", "anatomy-rules.csv")) {
      Table rules = ShippedTable.read(file);
      assertThat(Stream.concat(column(rules, "tissue"), column(rules, "rather_than")))
          .filteredOn(tissue -> !tissue.equals(Match.AIR))
          .isSubsetOf(TissueLibrary.names());
    }
  }

  @Test
  void anOuterBodyIsToldFromOrgansThatAreCalledBodies() {
    assertThat(List.of("Body", "WholeBody_Body", "body_activity", "External"))
        .allMatch(TissueNames::isOuterBody);
    assertThat(List.of("Pineal body", "WholeBody_Liver", "body fat"))
        .noneMatch(TissueNames::isOuterBody);
  }

  private static Optional<OrganGroup> group(String name, String tissue) {
    Tissue values =
        tissue.isEmpty() ? Tissue.fixed(new Dielectric(40, 1)) : TissueLibrary.get(tissue);
    return OrganGroup.of(new Material(1, name, values, 1000));
  }

  @Test
  void aLabelBelongsToItsOwnOrganAndNotToTheOneWhoseValuesItBorrows() {
    assertThat(group("Eye (Retina)", "brain_grey_matter")).hasValue(OrganGroup.EYES);
    assertThat(group("Eye Aqueous", "cerebrospinal_fluid")).hasValue(OrganGroup.EYES);
    assertThat(group("Midbrain", "spinal_cord")).hasValue(OrganGroup.BRAIN);
    assertThat(group("label 3", "cerebellum")).hasValue(OrganGroup.BRAIN);
    assertThat(group("Scalp", "")).hasValue(OrganGroup.SKIN);
    assertThat(group("Epididymis", "testis")).isEmpty();
    assertThat(group("Kidney medulla", "kidney")).isEmpty();
    assertThat(group("Skin", "muscle")).isEmpty();
  }
}
