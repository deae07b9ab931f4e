package org.wbsar.phantoms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BuiltInBodiesTest {
  @ParameterizedTest
  @CsvSource({"adult-male,1.76,73", "adult-female,1.63,60", "child,1.16,19"})
  void heightAndMassHoldOnEveryGrid(String name, double heightM, double massKg) {
    for (double resolutionM : new double[] {0.002, 0.0047, 0.008, 0.01}) {
      Phantom body = BuiltInBodies.generate(name, resolutionM, false);
      assertThat(body.massKg()).as("at %s m", resolutionM).isCloseTo(massKg, withinPercentage(3));
      assertThat(body.sizeZ() * resolutionM).isCloseTo(heightM, within(resolutionM));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"adult-male", "adult-female", "child"})
  void everyOrganIsThereAndOnlySkinTouchesAir(String name) {
    Phantom body = BuiltInBodies.generate(name, 0.005, false);
    assertThat(IntStream.range(0, body.materials().size())).allMatch(i -> body.massKg(i) > 0);
    int bare = 0;
    for (int z = 0; z < body.sizeZ(); z++) {
      for (int y = 0; y < body.sizeY(); y++) {
        for (int x = 0; x < body.sizeX(); x++) {
          for (int step = -1; step <= 1 && body.materialAt(x, y, z) > 0; step += 2) {
            bare += body.materialAt(x + step, y, z) == Phantom.AIR ? 1 : 0;
            bare += body.materialAt(x, y + step, z) == Phantom.AIR ? 1 : 0;
            bare += body.materialAt(x, y, z + step) == Phantom.AIR ? 1 : 0;
          }
        }
      }
    }
    assertThat(body.materials().get(0).tissue().name()).isEqualTo("skin_dry");
    assertThat(bare).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"adult-male", "adult-female", "child"})
  void eachPassesForAWholeUprightPerson(String name) {
    for (double resolutionM : new double[] {0.004, 0.01, 0.02}) {
      List<String> warnings = new ArrayList<>();
      Phantoms.load(
          "builtin:" + name, LoadOptions.defaults().withResolutionM(resolutionM), warnings::add);
      assertThat(warnings).as("at %s m", resolutionM).isEmpty();
    }
  }

  @Test
  void theManMeasuresLikeTheReferenceManOfIcrp() {
    var measures = BodyMeasures.of(BuiltInBodies.generate("adult-male", 0.005, false));
    assertThat(measures.shoulderWidthM()).isCloseTo(0.392, within(0.015));
    assertThat(measures.waistDepthM()).isCloseTo(0.202, within(0.015));
  }

  @Test
  void anUnknownNameOrAnImpossibleGridIsRefused() {
    assertThatThrownBy(() -> BuiltInBodies.generate("man", 0.01, false))
        .hasMessageContaining("builtin:adult-male");
    assertThatThrownBy(() -> BuiltInBodies.generate("child", 1e-4, false))
        .hasMessageContaining("coarser");
    assertThatThrownBy(() -> BuiltInBodies.generate("child", 2, false))
        .hasMessageContaining("at most 50 mm");
  }
}
