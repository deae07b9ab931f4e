package org.wbsar.phantoms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wbsar.inputs.RealData;
import org.wbsar.inputs.Table;
import org.wbsar.phantoms.internal.tissues.TissueNames;

class TissueLibraryTest {
  @Test
  void theFitsGiveTheValuesThatOthersTabulated() {
    Table table = Table.read(RealData.file("tissues/check-values.csv"));
    assertThat(table.rows()).hasSizeGreaterThan(300);
    for (Table.Row row : table.rows()) {
      Dielectric values =
          TissueLibrary.get(row.requireText(table.require("tissue")))
              .at(row.requireNumber(table.require("frequency_hz")));
      assertThat(values.relativePermittivity())
          .as("line %d", row.line())
          .isCloseTo(row.requireNumber(table.require("eps_r")), withinPercentage(0.1));
      assertThat(values.conductivitySPerM())
          .as("line %d", row.line())
          .isCloseTo(row.requireNumber(table.require("sigma")), withinPercentage(0.1));
    }
  }

  @Test
  void aTissueThatBorrowsAFitKeepsItsOwnNameAndDensity() {
    assertThat(TissueLibrary.get("tooth").at(1e9))
        .isEqualTo(TissueLibrary.get("bone_cortical").at(1e9));
    assertThat(TissueLibrary.get("tooth")).isNotEqualTo(TissueLibrary.get("bone_cortical"));
    assertThat(TissueLibrary.densityKgM3("tooth")).isEqualTo(2180);
  }

  @Test
  void everyTissueIsFoundByItsOwnName() {
    for (String name : TissueLibrary.names()) {
      assertThat(TissueLibrary.match(name, warning -> {}).name()).isEqualTo(name);
    }
  }

  @Test
  void aFrequencyBeyondTheFitsIsRefused() {
    assertThatThrownBy(() -> TissueLibrary.get("muscle").at(2.1e12))
        .hasMessageContaining("10 Hz to 100 GHz");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "LEFT KIDNEY|kidney",
        "kidney_r|kidney",
        "RightKidney|kidney",
        "leftkidney|kidney",
        "Brain (Grey Matter)|brain_grey_matter",
        "BRAINGRAYMATTER|brain_grey_matter",
        "Left-Cerebral-White-Matter|brain_white_matter",
        "inflated lung|lung_inflated",
        "Bone (Cancellous)|bone_cancellous",
        "cancellous bone|bone_cancellous",
        "Fat (Not Infiltrated)|fat_not_infiltrated",
        "Fat (Average Infiltrated)|fat_average_infiltrated",
        "Bone Marrow (Red)|bone_marrow_infiltrated",
        "wet skin|skin_wet",
        "Eye (Sclera)|eye_sclera",
        "vertebrae_T12|bone_cortical",
        "intervertebral disc L4/5|cartilage",
        "rib_left_10|bone_cortical",
        "lung_upper_lobe_left|lung_inflated",
        "lumbar vertebral column|bone_cortical",
        "inferior_vena_cava|blood",
        "gluteus_medius_right|muscle",
        "portal_vein_and_splenic_vein|blood",
        "costal_cartilages|cartilage",
        "small_bowel|small_intestine"
      })
  void namesMatchWhateverTheirCaseSpacingOrSide(String name, String tissue) {
    assertThat(TissueLibrary.match(name, warning -> {}).name()).isEqualTo(tissue);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Air_internal",
        "Adrenal_gland",
        "Artery",
        "Bladder",
        "Blood_vessel",
        "Bone",
        "Brain_grey_matter",
        "Brain_white_matter",
        "Breast",
        "Bronchi",
        "Bronchi_lumen",
        "Cartilage",
        "Cerebellum",
        "Cerebrospinal_fluid",
        "Commissura_anterior",
        "Commissura_posterior",
        "Connective_tissue",
        "Cornea",
        "Diaphragm",
        "Ear_cartilage",
        "Ear_skin",
        "Epididymis",
        "Esophagus",
        "Esophagus_lumen",
        "Eye_lens",
        "Eye_Sclera",
        "Eye_vitreous_humor",
        "Fat",
        "Gallbladder",
        "Heart_lumen",
        "Heart_muscle",
        "Hippocampus",
        "Hypophysis",
        "Hypothalamus",
        "Intervertebral_disc",
        "Kidney_cortex",
        "Kidney_medulla",
        "Large_intestine",
        "Large_intestine_lumen",
        "Larynx",
        "Liver",
        "Lung",
        "Mandible",
        "Marrow_red",
        "Medulla_oblongata",
        "Meniscus",
        "Midbrain",
        "Mucosa",
        "Muscle",
        "Nerve",
        "Ovary",
        "Pancreas",
        "Patella",
        "Penis",
        "Pharynx",
        "Pinealbody",
        "Pons",
        "Prostate",
        "SAT",
        "Skin",
        "Skull",
        "Small_intestine",
        "Small_intestine_lumen",
        "Spinal_cord",
        "Spleen",
        "Stomach",
        "Stomach_lumen",
        "Teeth",
        "Tendon_Ligament",
        "Testis",
        "Thalamus",
        "Thymus",
        "Thyroid_gland",
        "Tongue",
        "Trachea",
        "Trachea_lumen",
        "Ureter_Urethra",
        "Uterus",
        "Vagina",
        "Vein",
        "Vertebrae"
      })
  void theVirtualFamilysNamesNeedNoTable(String name) {
    assertThat(TissueNames.match(name)).isPresent();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "liver tumour",
        "kidney_cyst_left",
        "tissue",
        "Segment_1",
        "left",
        "head",
        "hand",
        "ventricle",
        "mucsle",
        "fat/muscle",
        "2/3 muscle",
        "⅔ muscle",
        "Muscle_0.67",
        "fat 30 %",
        "bone implant",
        "not skin",
        "background tissue",
        "upper half",
        ""
      })
  void aNameThatCouldBeSomethingElseIsNotGuessed(String name) {
    assertThat(TissueNames.match(name)).isEmpty();
  }
}
