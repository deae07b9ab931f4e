package org.wbsar.kernels.internal.opencl;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wbsar.kernels.internal.checks.EngineChecks;
import org.wbsar.kernels.internal.scheme.Direction;
import org.wbsar.kernels.internal.scheme.Grid;
import org.wbsar.kernels.internal.scheme.IncidentWave;
import org.wbsar.kernels.internal.scheme.JavaEngine;
import org.wbsar.kernels.internal.scheme.Medium;
import org.wbsar.kernels.internal.scheme.Scene;

class KernelEqualityTest {
  @ParameterizedTest
  @CsvSource({"16, 11, false", "16, 12, true", "8, 13, true", "4, 14, false"})
  void tilesOfAnySizeEqualTheJavaEngine(int width, long seed, boolean everything) {
    Function<Random, Shape> tiles =
        random ->
            new Shape.Tiles(
                width,
                1 + random.nextInt(13),
                1 + random.nextInt(9),
                1 + random.nextInt(20),
                1 + random.nextInt(3),
                1 + random.nextInt(3));
    assertThat(new Trial(seed, 26, everything).difference(tiles)).isLessThan(1e-4);
  }

  /** PoCL compiles again for each size of work-group, so each trial has only three. */
  @ParameterizedTest
  @CsvSource({"4, 5, 21, true", "1, 3, 22, false"})
  void theGpuShapesInAnyOrderEqualTheJavaEngine(
      int width, int rows, long seed, boolean everything) {
    int[] turn = {0};
    Function<Random, Shape> shapes =
        random ->
            switch (turn[0]++ % 3) {
              case 0 -> new Shape.Fused(width, rows, 1 + random.nextInt(40), 37);
              case 1 -> new Shape.Cells(7, 3, 1 + random.nextInt(9));
              default ->
                  new Shape.Blocks(
                      3 + random.nextInt(30), 3 + random.nextInt(30), 1 + random.nextInt(9));
            };
    assertThat(new Trial(seed, 20, everything).difference(shapes)).isLessThan(1e-4);
  }

  @ParameterizedTest
  @CsvSource({"0, 0, -1", "0.02, 0.01, 1"})
  void leavingOutWhatTheWaveHasNotReachedChangesNothingOnALongGrid(double x, double y, double z) {
    var rod = new Medium(3, 3, 400, (i, j, k) -> 0, List.of(new Medium.Matter(40, 1)));
    var scene = new Scene(Grid.around(3, 3, 400, Grid.MARGIN, 0.004, 2.1e9), rod);
    var wave = new IncidentWave(scene.grid(), new Direction(x, y, z), new Direction(1, 0, 0));
    try (var java = new JavaEngine(scene)) {
      java.start(wave);
      java.advance(600);
      for (Shape shape :
          List.of(new Shape.Tiles(16, 16, 8, 32, 2, 4), new Shape.Fused(4, 8, 24, 64))) {
        try (var engine = OpenClEngine.open(Trial.device(), shape, scene)) {
          engine.start(wave);
          engine.advance(600);
          assertThat(EngineChecks.difference(scene.grid(), engine, java))
              .as("%s", shape)
              .isLessThan(1e-4);
        }
      }
    }
  }
}
