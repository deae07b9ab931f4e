package org.wbsar.kernels.internal.checks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wbsar.kernels.internal.opencl.OpenClEngine;
import org.wbsar.kernels.internal.opencl.Shape;
import org.wbsar.kernels.internal.opencl.Trial;
import org.wbsar.kernels.internal.scheme.Component;
import org.wbsar.kernels.internal.scheme.Direction;
import org.wbsar.kernels.internal.scheme.Engine;
import org.wbsar.kernels.internal.scheme.Grid;
import org.wbsar.kernels.internal.scheme.GridWave;
import org.wbsar.kernels.internal.scheme.IncidentWave;
import org.wbsar.kernels.internal.scheme.Medium;
import org.wbsar.kernels.internal.scheme.Patch;
import org.wbsar.kernels.internal.scheme.Scene;

class SourceAndAbsorberTest {
  private static Engine open(Scene scene) {
    return OpenClEngine.open(Trial.device(), new Shape.Tiles(16, 16, 8, 16, 1, 2), scene);
  }

  @ParameterizedTest
  @CsvSource({
    "-1, 0, 0, 0.002",
    "0, 0, 1, 0.002",
    "1, 1, 0, 0.002",
    "0.3, -0.8, 0.5, 0.002",
    "-0.2, 0.5, -0.7, 0.012"
  })
  void anEmptyBoxHoldsTheIncidentWaveAndLeaksNothing(double x, double y, double z, double cellM) {
    Grid grid = new Grid(48, 41, 53, cellM, 2.1e9);
    try (Engine engine = open(new Scene(grid, Medium.freeSpace()))) {
      var box =
          EngineChecks.emptyBox(
              engine,
              grid,
              new IncidentWave(grid, new Direction(x, y, z), new Direction(0.1, 1, 0.7)));
      assertThat(box.insideError()).isLessThan(1e-3);
      assertThat(box.leakageDb()).isLessThan(-80);
    }
  }

  @Test
  void anEmptyBoxOnTheGroundHoldsItsWavesAndTheirReflectionsAndLeaksNothing() {
    Grid grid = new Grid(48, 41, 53, 0.002, 2.1e9).onGround(0);
    var origin = new Direction(20, 20, Grid.GROUND);
    var waves =
        List.of(
            new GridWave(grid, new Direction(1, 0.3, 0), new Direction(0, 0, 1), 0.6, 0, origin),
            new GridWave(
                grid, new Direction(-0.2, 0.5, -0.7), new Direction(1, 1, 0), 0.8, 2, origin));
    try (Engine engine = open(new Scene(grid, Medium.freeSpace()))) {
      var box = EngineChecks.emptyBox(engine, grid, new IncidentWave(grid, waves));
      assertThat(box.insideError()).isLessThan(1e-3);
      assertThat(box.leakageDb()).isLessThan(-80);
    }
  }

  @Test
  void theAbsorberReflectsLessThanMinus50Decibels() {
    assertThat(EngineChecks.reflectionDb(SourceAndAbsorberTest::open)).isLessThan(-50);
  }

  @Test
  void theRampHasNoPartAtZeroFrequency() {
    Grid grid = new Grid(32, 25, 25, 0.002, 2.1e9);
    var wave = new IncidentWave(grid, new Direction(1, 0, 0), new Direction(0, 0, 1));
    int period = grid.stepsPerPeriod();
    double integral = 0;
    double meanOverLastPeriod = 0;
    for (int step = 0; step < 4 * period; step++) {
      integral +=
          wave.steadyValue(Component.EZ, 12, 12, 12, step)
              * wave.strength(12, 12, 12, step)
              * grid.radiansPerStep();
      meanOverLastPeriod += step < 3 * period ? 0 : integral / period;
    }
    assertThat(meanOverLastPeriod).isCloseTo(0, within(1e-4));
  }

  @Test
  void aMetalStaysStable() {
    var plate = new Medium(6, 6, 2, (x, y, z) -> 0, List.of(new Medium.Matter(1, 6e7)));
    Grid grid = Grid.around(6, 6, 2, Grid.MARGIN, 0.002, 2.1e9);
    try (Engine engine = open(new Scene(grid, plate))) {
      engine.start(new IncidentWave(grid, new Direction(0, 1, -1), new Direction(1, 0, 0)));
      engine.advance(40_000);
      for (float value : engine.read(List.of(Patch.plane(grid, Component.EX, grid.nz() / 2)))) {
        assertThat(Math.abs(value)).isLessThan(10);
      }
    }
  }
}
