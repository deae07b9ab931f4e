package org.wbsar.kernels.internal.opencl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.jocl.CL;
import org.jocl.CLException;
import org.jocl.cl_kernel;
import org.jocl.cl_mem;
import org.junit.jupiter.api.Test;
import org.wbsar.kernels.DeviceException;

class OpenClQueueTest {
  private static final String COUNT =
      """
      kernel void count(global float *visits) {
        size_t x = get_global_id(0), y = get_global_id(1);
        if (x < 10 && y < 7) visits[10 * y + x] += 1.0f;
      }
      """;

  @Test
  void aGroupBeyondTheKernelsLimitStillVisitsEveryItemOnce() {
    OpenClDevice device = Trial.device();
    float[] visits = new float[70];
    try (var queue = new OpenClQueue(device)) {
      cl_kernel kernel = queue.kernel(queue.build(COUNT, ""), "count");
      cl_mem buffer = queue.buffer(visits.length);
      queue.write(buffer, visits);
      queue.setArguments(kernel, 0, buffer);
      queue.launch(kernel, new long[] {10, 7}, new long[] {4, device.largestWorkGroup()});
      queue.read(buffer, visits);
    }
    assertThat(visits).containsOnly(1);
  }

  @Test
  void aFullMemoryIsNamedWithItsRemedy() {
    OpenClDevice device = Trial.device();
    try (var queue = new OpenClQueue(device)) {
      assertThatThrownBy(() -> queue.buffer(1L << 50))
          .isInstanceOf(DeviceException.class)
          .hasMessageContainingAll(device.name(), "memory", "--resolution");
    }
  }

  @Test
  void outOfResourcesIsAFullMemoryAtFirstUseAndAResetAfterwards() {
    var cause = new CLException("refused", CL.CL_OUT_OF_RESOURCES);
    assertThat(OpenClQueue.failure("a card", cause, true)).hasMessageContaining("--resolution");
    assertThat(OpenClQueue.failure("a card", cause, false))
        .hasMessageContainingAll("reset", "resumes")
        .hasMessageNotContaining("memory");
  }

  @Test
  void closingTwiceReleasesOnce() {
    var queue = new OpenClQueue(Trial.device());
    queue.buffer(1);
    queue.close();
    assertThatCode(queue::close).doesNotThrowAnyException();
  }
}
