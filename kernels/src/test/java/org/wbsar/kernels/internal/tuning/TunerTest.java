package org.wbsar.kernels.internal.tuning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wbsar.inputs.InputException;
import org.wbsar.kernels.DeviceException;
import org.wbsar.kernels.internal.opencl.OpenClDevice;
import org.wbsar.kernels.internal.opencl.OpenClEngine;
import org.wbsar.kernels.internal.opencl.Shape;
import org.wbsar.kernels.internal.opencl.Trial;
import org.wbsar.kernels.internal.scheme.Grid;
import org.wbsar.kernels.internal.scheme.JavaEngine;
import org.wbsar.kernels.internal.scheme.Medium;
import org.wbsar.kernels.internal.scheme.Scene;

class TunerTest {
  private static final Shape FUSED = new Shape.Fused(4, 12, 24, 192);
  private static final Shape CELLS = new Shape.Cells(32, 4, 1);
  private static final Shape BLOCKS = new Shape.Blocks(76, 76, 8);

  @Test
  void aDriverThatBuildsWrongKernelsIsNamed() {
    OpenClDevice device = Trial.device();
    UnaryOperator<String> wrong = text -> text.replace("drain.y * e.y", "drain.z * e.y");
    assertThatThrownBy(
            () ->
                Tuner.firstRight(
                    device,
                    Candidates.of(device),
                    (shape, scene) -> OpenClEngine.open(device, shape, scene, wrong)))
        .isInstanceOf(DeviceException.class)
        .hasMessageContainingAll("wrong kernels", device.name(), device.driver());
  }

  @Test
  void theFastestShapeGivesWayWhereTheDriverFailsOnIt() {
    List<Shape> ranked =
        Tuner.fastestFirst(List.of(FUSED, CELLS, BLOCKS), Map.of(CELLS, 1e9, BLOCKS, 3e9));
    assertThat(ranked).containsExactly(BLOCKS, CELLS, FUSED);
    Shape chosen =
        Tuner.firstRight(
            Trial.device(),
            ranked,
            (shape, scene) -> {
              if (shape.equals(BLOCKS)) {
                throw new DeviceException("refused");
              }
              return new JavaEngine(scene);
            });
    assertThat(chosen).isEqualTo(CELLS);
  }

  @Test
  void aShapeIsNamedByItsKindOrInFullAndMustFit() {
    OpenClDevice device = Trial.device();
    var grid = new Grid(32, 25, 25, 0.002, 2.1e9);
    assertThat(Tuner.named("blocks", device, grid)).isInstanceOf(Shape.Blocks.class);
    for (Shape shape : Candidates.FOR_GPUS) {
      assertThat(Shape.parse(shape.toString())).contains(shape);
    }
    assertThatThrownBy(() -> Tuner.named("fast", device, grid))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("WBSAR_SHAPE", "fused");
    var wide = new Grid((int) (device.localMemoryBytes() / 16), 25, 25, 0.002, 2.1e9);
    assertThatThrownBy(() -> Tuner.named("fused", device, wide))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("local memory");
  }

  @Test
  void aDriverThatCannotBuildIsNamedWithItsLog() {
    OpenClDevice device = Trial.device();
    var scene = new Scene(new Grid(32, 25, 25, 0.002, 2.1e9), Medium.freeSpace());
    assertThatThrownBy(
            () ->
                OpenClEngine.open(
                    device,
                    new Shape.Cells(1, 1, 1),
                    scene,
                    text -> "kernel void k() { unheardOf = 1; }"))
        .isInstanceOf(DeviceException.class)
        .hasMessageContainingAll(device.name(), "unheardOf");
  }

  @Test
  void theChoiceIsACandidateAndIsKeptForTheNextRun() {
    OpenClDevice device = Trial.device();
    var grid = new Grid(32, 25, 25, 0.002, 2.1e9);
    Shape used = Tuner.shapeFor(device, grid);
    Shape kept = ShapeCache.of(device, TrialGrid.like(grid, device)).read().orElseThrow();
    assertThat(Candidates.of(device)).contains(kept);
    assertThat(used).isEqualTo(kept.fittedTo(grid));
  }

  @Test
  void aDamagedOrUnwritableCacheIsAsGoodAsNone(@TempDir Path folder) throws Exception {
    var cache = new ShapeCache(folder.resolve("shape.txt"), "a device");
    assertThat(cache.write(new Shape.Cells(64, 2, 8))).isTrue();
    assertThat(cache.read()).contains(new Shape.Cells(64, 2, 8));
    Files.writeString(cache.file(), "tiles 16 0 8 32 2 4");
    assertThat(cache.read()).isEmpty();
    assertThat(
            new ShapeCache(cache.file().resolve("below a file"), "a device")
                .write(new Shape.Cells(1, 1, 1)))
        .isFalse();
  }
}
