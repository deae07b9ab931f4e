package org.wbsar.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.wbsar.kernels.internal.opencl.Shape;
import org.wbsar.kernels.internal.scheme.Grid;
import org.wbsar.kernels.internal.scheme.Medium;
import org.wbsar.kernels.internal.scheme.Scene;

/** The model against sums that can be done by hand. */
class TrafficTest {
  private static final Scene SCENE =
      new Scene(new Grid(192, 96, 96, 0.002, 2.1e9), Medium.freeSpace());
  private static final Shape CELLS = new Shape.Cells(32, 4, 1);
  private static final Shape FUSED = new Shape.Fused(4, 12, 24, 192);

  /** Four ψ, read and written, in 16 slots along x and in 12 layers along y and z. */
  private static final double ABSORBER = 32 * (16 / 192.0 + 2 * 12 / 96.0);

  /** Four pairs on each of two faces across each axis, and an entry's number for 16 cells. */
  private static final double TABLES = 64 * (1 / 192.0 + 2 / 96.0) + 0.25;

  @Test
  void aCacheThatHoldsTheGridFetchesAndWritesItOnceInEveryShape() {
    for (Shape shape : new Shape[] {CELLS, FUSED, new Shape.Blocks(20, 30, 2)}) {
      assertThat(Traffic.bytesPerCellStep(SCENE, shape, Long.MAX_VALUE, 3))
          .isCloseTo((48 + ABSORBER + TABLES) / 3, within(1e-9));
    }
  }

  @Test
  void inASmallCacheTwoPassesMoveEachFieldThriceAndTheFusedShapeTwiceBesidesItsBorders() {
    double readInBothPasses = 64 / 192.0 + 0.25;
    assertThat(Traffic.bytesPerCellStep(SCENE, CELLS, 3_000_000, 2))
        .isCloseTo(72 + ABSORBER + TABLES + readInBothPasses, within(0.01));
    double borders = 16 * (7 + 3) / 96.0;
    assertThat(Traffic.bytesPerCellStep(SCENE, FUSED, 50_000, 2))
        .isCloseTo(48 + ABSORBER + TABLES + borders, within(0.01));
  }
}
