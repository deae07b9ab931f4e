package org.wbsar.phantoms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wbsar.inputs.InputException;

class SkinTest {
  private static final double RADIUS_MM = 30;
  private static final Material SKIN = material(1, "skin_dry");
  private static final Material FAT = material(2, "fat_average_infiltrated");
  private static final Material MUSCLE = material(3, "muscle");

  @TempDir Path folder;

  private static Material material(int label, String tissue) {
    return new Material(
        label, tissue, TissueLibrary.get(tissue), TissueLibrary.densityKgM3(tissue));
  }

  /** On a grid of 2 mm: muscle, fat down to a depth of 12 mm, and whole voxels of skin. */
  private static Phantom ball(double skinMm) {
    List<Material> materials = skinMm > 0 ? List.of(MUSCLE, FAT, SKIN) : List.of(MUSCLE, FAT);
    return Phantom.of(
        "ball",
        0.002,
        materials,
        30,
        30,
        30,
        (x, y, z) -> {
          double depth = RADIUS_MM - 2 * Math.hypot(Math.hypot(x - 14.5, y - 14.5), z - 14.5);
          return depth < 0 ? Phantom.AIR : depth < skinMm ? 2 : depth < 12 ? 1 : 0;
        });
  }

  private static double shellKg(double thicknessMm) {
    double mm3 = 4 * Math.PI / 3 * (Math.pow(RADIUS_MM, 3) - Math.pow(RADIUS_MM - thicknessMm, 3));
    return mm3 * 1e-9 * SKIN.densityKgM3();
  }

  private static Phantom load(Path file, LoadOptions options) {
    return Phantoms.load(file.toString(), options, warning -> {});
  }

  @ParameterizedTest
  @CsvSource({"0,0.7", "0,1.3", "2,0.7", "4,1.3", "1,2", "2,2.5", "0,6"})
  void aNewSkinIsClosedAndHasTheVolumeOfItsShell(double formerMm, double thicknessMm) {
    Phantom before = ball(formerMm);
    Phantom after = before.withSkinThicknessM(thicknessMm / 1e3);
    assertThat(after.skinMassKg()).isCloseTo(shellKg(thicknessMm), withinPercentage(1));
    assertThat(after.skinShareOfSurface()).isEqualTo(1);
    assertThat(after.massKg(0)).as("muscle").isEqualTo(before.massKg(0));
    assertThat(after.tissue().count()).isEqualTo(before.tissue().count());
    assertThat(after.materials()).filteredOn(Material::isMixture).hasSize(1);
  }

  @Test
  void aFlatFaceGetsTheSameShareAsACurvedOne() {
    Phantom block = Phantom.of("block", 0.002, List.of(MUSCLE), 40, 40, 40, (x, y, z) -> 0);
    for (Phantom body : List.of(block, ball(0))) {
      Phantom covered = body.withSkinThicknessM(0.0007);
      int middle = covered.sizeY() / 2;
      Material outer = covered.materials().get(covered.materialAt(0, middle, middle));
      assertThat(outer.parts().get(0).share()).isCloseTo(0.35, within(0.015));
      assertThat(covered.skinThicknessM()).isCloseTo(0.0007, withinPercentage(3));
      assertThat(covered.materialAt(1, middle, middle))
          .isEqualTo(body.materialAt(1, middle, middle));
    }
  }

  @Test
  void aMixtureHasTheMeanValuesAndHandsMassAndPowerToItsParts() {
    Phantom body = ball(2).withSkinThicknessM(0.001);
    Material mixture = body.materials().get(3);
    double share = mixture.parts().get(0).share();
    assertThat(mixture.parts()).extracting(Material.Part::material).containsExactly(SKIN, FAT);
    Dielectric skin = SKIN.tissue().at(2.1e9);
    Dielectric fat = FAT.tissue().at(2.1e9);
    assertThat(mixture.tissue().at(2.1e9).relativePermittivity())
        .isCloseTo(
            share * skin.relativePermittivity() + (1 - share) * fat.relativePermittivity(),
            within(1e-9));
    assertThat(Arrays.stream(body.unmixedMassesKg()).sum()).isCloseTo(body.massKg(), within(1e-12));
    double inSkin = share * skin.conductivitySPerM();
    double inFat = (1 - share) * fat.conductivitySPerM();
    assertThat(body.unmixedPowersW(new double[] {5, 1, 0, inSkin + inFat}, 2.1e9))
        .containsExactly(new double[] {5, 1 + inFat, inSkin, 0}, within(1e-12));
  }

  @Test
  void fixedValuesAreSkinByTheirName() {
    Tissue fixed = Tissue.fixed(new Dielectric(38, 1.3));
    Phantom body =
        ball(2).withMaterials(m -> m.equals(SKIN) ? new Material(1, "Epidermis", fixed, 1100) : m);
    assertThat(body.withSkinThicknessM(0.001).materials().get(3).name())
        .startsWith("Epidermis over");
  }

  @Test
  void aMixtureFollowsAChangeOfItsParts() {
    Phantom body = ball(2).withSkinThicknessM(0.001);
    Phantom heavier =
        body.withMaterials(m -> new Material(m.label(), m.name(), m.tissue(), 2 * m.densityKgM3()));
    assertThat(heavier.massKg(3)).isCloseTo(2 * body.massKg(3), within(1e-12));
    assertThat(heavier.fingerprint()).isEqualTo(body.fingerprint());
  }

  @Test
  void theFingerprintTellsThicknessesApartAndASecondSkinReplacesTheFirst() {
    Phantom thin = ball(2).withSkinThicknessM(0.0007);
    Phantom thick = ball(2).withSkinThicknessM(0.0013);
    assertThat(thin.fingerprint()).isNotEqualTo(thick.fingerprint());
    assertThat(thin.withSkinThicknessM(0.0013).fingerprint()).isEqualTo(thick.fingerprint());
  }

  @Test
  void mixturesSurviveSavingAndTheirPartsTakeATable() throws IOException {
    Phantom body = ball(2).withSkinThicknessM(0.0007);
    Path file = folder.resolve("ball.h5");
    Phantoms.save(body, file);
    Phantom read = load(file, LoadOptions.defaults());
    assertThat(read.fingerprint()).isEqualTo(body.fingerprint());
    assertThat(read.materials()).containsExactlyInAnyOrderElementsOf(body.materials());
    Path wet = Files.writeString(folder.resolve("wet.csv"), "label,tissue\n1,skin_wet\n");
    assertThat(load(file, LoadOptions.defaults().withTissues(wet)).materials())
        .anyMatch(material -> material.tissue().name().equals("skin_wet+fat_average_infiltrated"));
    Path air = Files.writeString(folder.resolve("air.csv"), "label,tissue\n1,air\n");
    assertThatThrownBy(() -> load(file, LoadOptions.defaults().withTissues(air)))
        .hasMessageContaining("part of a mixture");
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.7, 1, 3})
  void aSavedMixtureKeepsItsSkinOnAnotherGrid(double resolutionMm) throws IOException {
    Phantom body = ball(2).withSkinThicknessM(0.0013);
    Path file = folder.resolve("ball.h5");
    Phantoms.save(body, file);
    Phantom read = load(file, LoadOptions.defaults().withResolutionM(resolutionMm / 1e3));
    assertThat(read.skinMassKg()).isCloseTo(body.skinMassKg(), withinPercentage(1));
    assertThat(read.skinShareOfSurface()).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource({"child,0.8,19", "adult-female,1.3,60"})
  void aDrawnBodyHasItsTrueSkinAndMassOnACoarseGrid(String name, double skinMm, double massKg) {
    Phantom body = BuiltInBodies.generate(name, 0.01, true);
    assertThat(body.skinThicknessM()).isCloseTo(skinMm / 1e3, withinPercentage(3));
    assertThat(body.massKg()).isCloseTo(massKg, withinPercentage(2));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, -0.001, 1.3, Double.NaN})
  void anImpossibleThicknessIsRefused(double thicknessM) {
    assertThatThrownBy(() -> LoadOptions.defaults().withSkinThicknessM(thicknessM))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("--skin-thickness");
  }
}
