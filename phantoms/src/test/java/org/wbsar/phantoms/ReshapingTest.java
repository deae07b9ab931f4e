package org.wbsar.phantoms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wbsar.inputs.InputException;
import org.wbsar.inputs.RealData;
import org.wbsar.phantoms.internal.reshaping.Size;

class ReshapingTest {
  private static final Person ANYONE = Person.unspecified();
  private static final Phantom MAN = BuiltInBodies.generate("adult-male", 0.012, true);

  private final List<String> warnings = new ArrayList<>();

  private static Person sized(double heightM, double massKg) {
    return ANYONE.withHeightM(heightM).withMassKg(massKg);
  }

  private static LoadOptions at(double resolutionM, Person person) {
    return LoadOptions.defaults().withResolutionM(resolutionM).withPerson(person);
  }

  private Phantom reshaped(Phantom body, Person person) {
    return Reshaped.of(body, person, Optional.empty(), warnings::add);
  }

  private static double massKg(Phantom body, String tissue) {
    double[] massesKg = body.unmixedMassesKg();
    return IntStream.range(0, massesKg.length)
        .filter(index -> body.materials().get(index).tissue().name().startsWith(tissue))
        .mapToDouble(index -> massesKg[index])
        .sum();
  }

  private static void assertSize(Phantom body, double heightM, double massKg, double skinMm) {
    assertThat(body.sizeZ() * body.voxelSizeM()).isCloseTo(heightM, within(body.voxelSizeM()));
    assertThat(body.massKg()).isCloseTo(massKg, withinPercentage(1));
    assertThat(body.skinShareOfSurface()).isGreaterThan(0.995);
    assertThat(1e3 * body.skinThicknessM()).isCloseTo(skinMm, withinPercentage(5));
  }

  /** The waists are those of a regression on height and mass in NHANES, which scatter by 6 %. */
  @ParameterizedTest
  @CsvSource({
    "MALE,    2, 0.87,  12.7, 0.66, 0.472",
    "FEMALE, 10, 1.40,  55,   0.66, 0.874",
    "MALE,   35, 1.76,  57,   1.6,  0.743",
    "MALE,   35, 1.76, 150,   1.6,  1.477",
    "FEMALE, 35, 1.55, 128,   1.3,  1.422"
  })
  void aPersonHasTheSizeThatIsAskedForAndTheWaistOfSuchPeople(
      Person.Sex sex, double age, double heightM, double massKg, double skinMm, double waistM) {
    Person person = sized(heightM, massKg).withSex(sex).withAgeYears(age);
    Phantom body = Phantoms.load("builtin:person", at(heightM / 130, person), warnings::add);
    assertSize(body, heightM, massKg, skinMm);
    assertThat(BodyMeasures.of(body).waistSizeM()).isCloseTo(waistM, withinPercentage(12));
    assertThat(warnings).isEmpty();
  }

  @Test
  void mostOfAGainIsFatAndNoneOfItIsBrain() {
    Phantom fatter = reshaped(MAN, ANYONE.withMassKg(MAN.massKg() + 40));
    assertThat(fatter.sizeZ()).isEqualTo(MAN.sizeZ());
    assertThat(massKg(fatter, "fat") - massKg(MAN, "fat")).isBetween(24.0, 30.0);
    assertThat(massKg(fatter, "brain")).isCloseTo(massKg(MAN, "brain"), withinPercentage(3));
    // Two legs at the knees, and two hands beside the hips.
    assertThat(piecesAcross(fatter, 0.28)).isEqualTo(2);
    assertThat(piecesAcross(fatter, 0.5)).isEqualTo(3);
  }

  private static long piecesAcross(Phantom body, double share) {
    int z = (int) (share * body.sizeZ());
    return IntStream.range(0, body.sizeY())
        .filter(y -> body.tissue().last(y, z) >= 0)
        .filter(y -> y == 0 || body.tissue().last(y - 1, z) < 0)
        .count();
  }

  @Test
  void aBodyReshapedToItsOwnSizeKeepsItsMeasuresAndItsFat() {
    Phantom same = reshaped(MAN, ANYONE.withMassKg(MAN.massKg()));
    assertThat(massKg(same, "fat")).isCloseTo(massKg(MAN, "fat"), withinPercentage(3));
    assertThat(BodyMeasures.of(same).waistSizeM())
        .isCloseTo(BodyMeasures.of(MAN).waistSizeM(), withinPercentage(2));
  }

  /** The waist is the mean of Snyder's boys of five, and the fat is ICRP 89's at that age. */
  @Test
  void austinManBecomesAChildWhoIsStoredWhole(@TempDir Path folder) throws IOException {
    LoadOptions options =
        at(0.008, sized(1.09, 19).withAgeYears(5))
            .withVoxelSize(VoxelSize.cubic(0.008))
            .withAxes("ALS")
            .withTissues(RealData.file("bodies/austinman-tissues.csv"));
    String file = RealData.file("bodies/AustinMan-v2_6-8x8x8_pngs.zip").toString();
    Phantom child = Phantoms.reshape(file, options, warnings::add);
    assertSize(child, 1.09, 19, 0.66);
    assertThat(massKg(child, "fat")).isCloseTo(5.0, withinPercentage(10));
    assertThat(BodyMeasures.of(child).waistSizeM()).isCloseTo(0.51, withinPercentage(15));

    Path stored = folder.resolve("child.h5");
    Phantoms.save(child, stored);
    Phantom loaded =
        Phantoms.load(
            stored.toString(), LoadOptions.defaults().withResolutionM(0.008), warnings::add);
    assertThat(loaded.fingerprint()).isEqualTo(child.fingerprint());
  }

  @Test
  void aBodyWithoutFatChangesInGirthAndSaysSo() {
    Phantom solid =
        MAN.withMaterials(
            material ->
                material.name().equals("Fat")
                    ? new Material(material.label(), "Flesh", TissueLibrary.get("muscle"), 1000)
                    : material);
    assertSize(reshaped(solid, sized(1.6, 50)), 1.6, 50, 1.6);
    assertThat(warnings).singleElement().asString().contains("no fat");
  }

  @Test
  void whatIsLeftOutIsTheMedianAtThatAge() {
    Person girl = ANYONE.withSex(Person.Sex.FEMALE).withAgeYears(6);
    assertThat(girl.size(null, warnings::add).label()).isEqualTo("6 y, 1.147 m, 20.2 kg");
    assertThat(girl.withHeightM(1.25).size(null, warnings::add).bmi())
        .isCloseTo(20.2 / 1.147 / 1.147, within(1e-9));
    assertThat(warnings).isEmpty();
    Size child = sized(1.15, 19).size(new Size(35, 1.76, 73), warnings::add);
    assertThat(child.ageYears()).isEqualTo(6);
    assertThat(warnings).singleElement().asString().contains("child aged 6.0");
  }

  @ParameterizedTest
  @CsvSource({
    "1, 0.76, 10, --age",
    "6, 1.76, 60, --height",
    "35, 1.0, 20, --height",
    "35, 1.76, 19, --mass",
    "3, 0.95, 60, --mass",
    "35, 1.76, 400, --mass"
  })
  void whatNoPersonMeasuresIsRefused(double age, double heightM, double massKg, String flag) {
    LoadOptions options = at(0.02, sized(heightM, massKg).withAgeYears(age));
    assertThatThrownBy(() -> Phantoms.load("builtin:person", options, warnings::add))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(flag);
  }

  @Test
  void aSizeIsNeitherIgnoredNorGivenToPartOfABody() {
    assertThatThrownBy(() -> Phantoms.load("builtin:child", at(0.02, sized(1, 15)), warnings::add))
        .hasMessageContaining("phantom reshape");
    assertThatThrownBy(() -> Phantoms.reshape("builtin:child", at(0.02, ANYONE), warnings::add))
        .hasMessageContaining("--height, --mass or --age");
    Phantom legs =
        Phantom.of("legs", 0.012, MAN.materials(), MAN.sizeX(), MAN.sizeY(), 60, MAN::materialAt);
    assertThatThrownBy(() -> reshaped(legs, sized(1.7, 70))).hasMessageContaining("whole, upright");
  }
}
