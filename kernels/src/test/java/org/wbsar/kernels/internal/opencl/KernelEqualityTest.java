package org.wbsar.kernels.internal.opencl;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wbsar.kernels.internal.checks.EngineChecks;
import org.wbsar.kernels.internal.scheme.Direction;
import org.wbsar.kernels.internal.scheme.Engine;
import org.wbsar.kernels.internal.scheme.Grid;
import org.wbsar.kernels.internal.scheme.IncidentWave;
import org.wbsar.kernels.internal.scheme.JavaEngine;
import org.wbsar.kernels.internal.scheme.Medium;
import org.wbsar.kernels.internal.scheme.Scene;

class KernelEqualityTest {
  @Property(tries = 3, seed = "11", shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
  void tilesOfAnySizeEqualTheJavaEngine(@ForAll long seed) {
    assertThat(new Trial(seed, 30).difference(16, 3)).isLessThan(1e-4);
  }

  @Property(tries = 2, seed = "12", shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
  void theGpuShapeEqualsTheJavaEngine(@ForAll long seed) {
    assertThat(new Trial(seed, 20).difference(1, 2)).isLessThan(1e-4);
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 8})
  void narrowerVectorsEqualTheJavaEngine(int width) {
    assertThat(new Trial(width, 20).difference(width, 2)).isLessThan(1e-4);
  }

  @ParameterizedTest
  @CsvSource({"0, 0, -1", "0.02, 0.01, 1"})
  void leavingOutWhatTheWaveHasNotReachedChangesNothingOnALongGrid(double x, double y, double z) {
    var rod = new Medium(3, 3, 400, (i, j, k) -> 0, List.of(new Medium.Matter(40, 1)));
    var scene = new Scene(Grid.around(3, 3, 400, Grid.MARGIN, 0.004, 2.1e9), rod);
    var wave = new IncidentWave(scene.grid(), new Direction(x, y, z), new Direction(1, 0, 0));
    try (var engine =
            OpenClEngine.open(Trial.device(), new Shape.Tiles(16, 16, 8, 32, 2, 4), scene);
        var java = new JavaEngine(scene)) {
      for (Engine each : List.of(engine, java)) {
        each.start(wave);
        each.advance(600);
      }
      assertThat(EngineChecks.difference(scene.grid(), engine, java)).isLessThan(1e-4);
    }
  }
}
