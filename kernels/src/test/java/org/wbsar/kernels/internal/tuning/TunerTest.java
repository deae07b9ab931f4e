package org.wbsar.kernels.internal.tuning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wbsar.kernels.DeviceException;
import org.wbsar.kernels.internal.opencl.KernelSource;
import org.wbsar.kernels.internal.opencl.OpenClDevice;
import org.wbsar.kernels.internal.opencl.OpenClEngine;
import org.wbsar.kernels.internal.opencl.Shape;
import org.wbsar.kernels.internal.opencl.Trial;
import org.wbsar.kernels.internal.scheme.Grid;
import org.wbsar.kernels.internal.scheme.Medium;
import org.wbsar.kernels.internal.scheme.Scene;

class TunerTest {
  @Test
  void aDriverThatBuildsWrongKernelsIsNamed() {
    OpenClDevice device = Trial.device();
    Shape shape = Shape.candidates(device).get(0);
    String wrong = KernelSource.text(shape).replace("drain.y * e.y", "drain.z * e.y");
    assertThatThrownBy(
            () ->
                Tuner.requireCorrect(
                    device, scene -> OpenClEngine.open(device, shape, scene, wrong)))
        .isInstanceOf(DeviceException.class)
        .hasMessageContainingAll("wrong kernels", device.name(), device.driver());
  }

  @Test
  void aDriverThatCannotBuildIsNamedWithItsLog() {
    OpenClDevice device = Trial.device();
    var scene = new Scene(new Grid(32, 25, 25, 0.002, 2.1e9), Medium.freeSpace());
    assertThatThrownBy(
            () ->
                OpenClEngine.open(
                    device, new Shape.Cells(1, 1, 1), scene, "kernel void k() { unheardOf = 1; }"))
        .isInstanceOf(DeviceException.class)
        .hasMessageContainingAll(device.name(), "unheardOf");
  }

  @Test
  void theChoiceIsACandidateAndIsKeptForTheNextRun() {
    OpenClDevice device = Trial.device();
    Shape shape = Tuner.shapeFor(device);
    assertThat(Shape.candidates(device)).contains(shape);
    assertThat(ShapeCache.of(device).read()).contains(shape);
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
