package org.wbsar.exposure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class FreeSpaceTest {
  @Test
  void tenWattsPerSquareMetreAreTheGuidelinesSixtyOneVoltsPerMetre() {
    assertThat(FreeSpace.rmsFieldStrengthVM(10)).isCloseTo(61.4, within(0.05));
    assertThat(FreeSpace.powerDensityWM2(61.4)).isCloseTo(10, within(0.01));
  }
}
