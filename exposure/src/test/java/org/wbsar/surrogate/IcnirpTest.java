package org.wbsar.surrogate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IcnirpTest {
  @ParameterizedTest
  @CsvSource({"30e6,2", "400e6,2", "900e6,4.5", "2e9,10", "2.1e9,10", "6e9,10"})
  void referenceLevelFollowsTheGuidelines(double frequencyHz, double publicWM2) {
    assertThat(Icnirp.PUBLIC.referenceLevelWM2(frequencyHz)).isEqualTo(publicWM2);
    assertThat(Icnirp.OCCUPATIONAL.referenceLevelWM2(frequencyHz)).isEqualTo(5 * publicWM2);
  }

  @Test
  void sharesAreTakenAtTheReferenceLevel() {
    assertThat(Icnirp.OCCUPATIONAL.wholeBodyWKg()).isEqualTo(0.4);
    assertThat(Icnirp.PUBLIC.wholeBodyShare(0.012, 2, 2.1e9)).isCloseTo(0.75, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource({"30e6,10", "400e6,10", "900e6,20.14", "2e9,40.02", "2.1e9,40", "6e9,40"})
  void localReferenceLevelFollowsTheGuidelines(double frequencyHz, double publicWM2) {
    assertThat(Icnirp.PUBLIC.localReferenceLevelWM2(frequencyHz))
        .isCloseTo(publicWM2, within(0.01));
    assertThat(Icnirp.OCCUPATIONAL.localReferenceLevelWM2(frequencyHz))
        .isCloseTo(5 * publicWM2, within(0.05));
  }

  @Test
  void sharesOverTenGramsAreTakenAtTheLocalReferenceLevel() {
    assertThat(Icnirp.PUBLIC.headAndTrunk10gShare(0.1, 2, 2.1e9)).isCloseTo(1, within(1e-12));
    assertThat(Icnirp.OCCUPATIONAL.limbs10gShare(0.1, 2, 2.1e9)).isCloseTo(0.5, within(1e-12));
  }

  @Test
  void frequenciesOutsideTheRangeAreRefused() {
    assertThat(Icnirp.covers(29e6)).isFalse();
    assertThatThrownBy(() -> Icnirp.PUBLIC.referenceLevelWM2(7e9)).hasMessageContaining("6 GHz");
    assertThatThrownBy(() -> Icnirp.PUBLIC.localReferenceLevelWM2(7e9))
        .hasMessageContaining("6 GHz");
  }
}
