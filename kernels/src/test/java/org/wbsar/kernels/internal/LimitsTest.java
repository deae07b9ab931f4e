package org.wbsar.kernels.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wbsar.inputs.InputException;
import org.wbsar.kernels.internal.opencl.OpenClDevice;
import org.wbsar.kernels.internal.opencl.Trial;
import org.wbsar.kernels.internal.scheme.Grid;
import org.wbsar.kernels.internal.scheme.Medium;
import org.wbsar.kernels.internal.scheme.Scene;

class LimitsTest {
  private static final Grid GRID = new Grid(1200, 1200, 1200, 0.001, 2.1e9);

  @Test
  void aGridBeyondTheHeapIsRefusedWithItsRemedy() {
    assertThatThrownBy(() -> new Footprint(GRID, 1L << 50, 1).requireHeap())
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("1200 × 1200 × 1200", "Java heap", "--resolution");
  }

  @Test
  void aGridBeyondTheDeviceOrOneOfItsBuffersIsRefused() {
    OpenClDevice device = Trial.device();
    assertThatThrownBy(() -> new Footprint(GRID, device.memoryBytes() + 1, 1).requireDevice(device))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(device.name(), "--resolution");
    assertThatThrownBy(
            () -> new Footprint(GRID, 1, device.largestBufferBytes() + 1).requireDevice(device))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("one buffer");
  }

  @ParameterizedTest
  @CsvSource({"2e9, true, 0.25e9", "24e9, true, 1e9", "24e9, false, 0"})
  void onlyAGpuThatMayDriveAScreenKeepsMemoryForIt(double memory, boolean screen, double kept) {
    assertThat(Footprint.headroomBytes((long) memory, screen)).isEqualTo((long) kept);
  }

  @Test
  void theLargestBufferOfAFlatGridIsTheAbsorbers() {
    var flat = new Scene(new Grid(96, 100, 25, 0.002, 2.1e9), Medium.freeSpace());
    assertThat(Footprint.of(flat, Short.BYTES).largestBytes()).isEqualTo(96 * 100 * 16 * 4 * 4);
  }

  @Test
  void aFlatGridWhoseAbsorberWouldOverflowIsRefused() {
    assertThatThrownBy(() -> new Grid(6000, 6000, 25, 0.001, 2.1e9))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("in a face");
  }

  @ParameterizedTest
  @CsvSource({
    "1600, 0.001, 2.1e9, beyond the limit",
    "32, 0.05, 2.1e9, cannot carry",
    "32, 0.002, 50, single precision"
  })
  void aGridThatCannotBeSteppedIsRefused(int size, double cellM, double frequencyHz, String cause) {
    assertThatThrownBy(() -> new Grid(size, size, size, cellM, frequencyHz))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }
}
