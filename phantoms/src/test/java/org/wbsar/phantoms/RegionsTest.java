package org.wbsar.phantoms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wbsar.inputs.InputException;

class RegionsTest {
  private static final Phantom CHILD = BuiltInBodies.generate("child", 0.01, true);
  private static final int TRUNK = 0;
  private static final int ARM = 1;
  private static final int LEG = 2;

  /** In centimetres, 176 tall and 170 wide, with the arms at an angle from hanging down. */
  private static Phantom doll(double armsDeg) {
    double sin = Math.sin(Math.toRadians(armsDeg));
    double cos = Math.cos(Math.toRadians(armsDeg));
    Phantom.Voxels voxels =
        (i, j, z) -> {
          double x = i - 14.5;
          double y = Math.abs(j - 84.5);
          double along = (y - 20) * sin + (141 - z) * cos;
          double across = (y - 20) * cos - (141 - z) * sin;
          if (z >= 82 && Math.hypot(x, z < 147 ? y * 11 / 17 : y) < (z < 147 ? 11 : 7)) {
            return TRUNK;
          } else if (z < 82 && Math.hypot(x, y - 9) < 4 + z / 20.0) {
            return LEG;
          }
          return along > -4 && along < 60 && Math.hypot(x, across) < 4.5 ? ARM : Phantom.AIR;
        };
    Tissue muscle = TissueLibrary.get("muscle");
    List<Material> materials =
        List.of(
            new Material(1, "Trunk", muscle, 1000),
            new Material(2, "UpperArms", muscle, 1000),
            new Material(3, "Legs, both", muscle, 1000));
    return Phantom.of("doll", 0.01, materials, 30, 170, 176, voxels);
  }

  private static double limbShare(Phantom body, int material) {
    Limbs limbs = body.limbs();
    var voxels = body.tissue().where((x, y, z) -> body.materialAt(x, y, z) == material);
    return (double) voxels.where(limbs::contains).count() / voxels.count();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 5, 40, 90})
  void armsAndLegsAreFoundWhetherTheArmsTouchOrAreSpread(double armsDeg) {
    Phantom doll = doll(armsDeg);
    assertThat(limbShare(doll, TRUNK)).isLessThan(0.005);
    assertThat(limbShare(doll, ARM)).isGreaterThan(0.8);
    assertThat(limbShare(doll, LEG)).isGreaterThan(0.95);
  }

  @Test
  void noOrganOfADrawnBodyIsInALimb() {
    for (int index = 0; index < CHILD.materials().size(); index++) {
      if (CHILD.materials().get(index).name().matches("Lung|Liver|Intestine|.* matter")) {
        assertThat(limbShare(CHILD, index)).isZero();
      }
    }
    assertThat(CHILD.limbs().massKg() / CHILD.massKg()).isBetween(0.3, 0.45);
  }

  @Test
  void aPartOfABodyHasNoLimbsAndSaysWhy() {
    Phantom head =
        Phantom.of(
            "head",
            0.01,
            CHILD.materials(),
            CHILD.sizeX(),
            CHILD.sizeY(),
            25,
            (x, y, z) -> CHILD.materialAt(x, y, CHILD.sizeZ() - 25 + z));
    assertThat(head.limbs().isEmpty()).isTrue();
    assertThat(head.limbs().description()).contains("not a whole", "--limbs");
    assertThat(head.withLimbs("all").limbs().massKg()).isCloseTo(head.massKg(), within(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "none; 0; 0",
        "below=82cm; 0; 1",
        "beside=17cm, below=0.82m; 1; 1",
        "labels=arms; 1; 0",
        "labels=2-3; 1; 1"
      })
  void theUsersRuleReplacesTheSearch(String rule, double ofArms, double ofLegs) {
    Phantom doll = doll(90).withLimbs(rule);
    assertThat(doll.limbs().rule()).isEqualTo(rule);
    assertThat(limbShare(doll, TRUNK)).isZero();
    assertThat(limbShare(doll, ARM)).isCloseTo(ofArms, within(0.02));
    assertThat(limbShare(doll, LEG)).isEqualTo(ofLegs);
  }

  @ParameterizedTest
  @ValueSource(strings = {"arms", "below=", "below=3m", "beside=1m", "labels=", "labels=ear"})
  void aRuleThatDoesNotFitIsRefusedBeforeAnySolve(String rule) {
    assertThatThrownBy(() -> CHILD.withLimbs(rule))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("--limbs");
  }

  @Test
  void organsAreGroupedWithTheSkinThatMixturesHold() {
    Phantom body = CHILD.withGroup("Chest", "lung,11-12").withGroup("brain", "grey matter");
    assertThat(CHILD.organGroups())
        .containsExactly(
            new OrganGroup("brain", List.of(7, 8)), new OrganGroup("skin", List.of(0)));
    assertThat(body.withSkinThicknessM(0.002).organGroups())
        .containsExactly(
            new OrganGroup("brain", List.of(7)),
            new OrganGroup("skin", List.of(0)),
            new OrganGroup("chest", List.of(6, 10, 11)));
    assertThatThrownBy(() -> CHILD.withGroup("gut", "colon")).hasMessageContaining("'colon'");
    assertThatThrownBy(() -> CHILD.withGroup("1,2", "1,2")).hasMessageContaining("one word");
  }
}
