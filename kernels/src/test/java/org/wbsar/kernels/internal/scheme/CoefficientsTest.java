package org.wbsar.kernels.internal.scheme;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CoefficientsTest {
  @ParameterizedTest
  @CsvSource({"53.16, 1.514", "5.317, 0.0899", "2000, 0.001"})
  void roundingToHalfPrecisionKeepsATissuesValuesInTheMean(double permittivity, double sigma) {
    var block =
        new Medium(40, 30, 30, (x, y, z) -> 0, List.of(new Medium.Matter(permittivity, sigma)));
    Grid grid = Grid.around(40, 30, 30, Grid.MARGIN, 0.002, 2.1e9);
    var table = new Coefficients(grid, block);
    short[] values = new short[(int) table.length()];
    table.writeTo((offset, part) -> System.arraycopy(part, 0, values, (int) offset, part.length));
    double gain = 0;
    double drain = 0;
    for (int i = 0; i < 28 * 28 * 16; i++) {
      int segment =
          ((Grid.MARGIN + 1 + i / 16 / 28) * grid.ny() + Grid.MARGIN + 1 + i / 16 % 28) * 4 + 1;
      int at = table.entries()[segment] * table.entryLength() + i % 16;
      gain += Half.toFloat(values[at]) / (28.0 * 28 * 16 * Coefficients.SCALE);
      drain += Half.toFloat(values[at + 16]) / (28.0 * 28 * 16 * Coefficients.SCALE);
    }
    double loss = drain / gain * grid.courant() / 2;
    double stepSeconds = 1 / grid.frequencyHz() / grid.stepsPerPeriod();
    assertThat((1 / gain - loss) / permittivity).isCloseTo(1, within(2e-5));
    assertThat(2 * loss * 8.8541878128e-12 / stepSeconds / sigma).isCloseTo(1, within(2e-5));
  }

  @ParameterizedTest
  @CsvSource({
    "1, 0x3c00",
    "8192, 0x7000",
    "65504, 0x7bff",
    "0.000000059604644775390625, 0x0001",
    "0, 0"
  })
  void halvesHaveTheStandardsBits(double value, int bits) {
    assertThat(Half.round(value, -1)).isEqualTo((short) bits);
    assertThat(Half.toFloat((short) bits)).isEqualTo((float) value);
  }
}
