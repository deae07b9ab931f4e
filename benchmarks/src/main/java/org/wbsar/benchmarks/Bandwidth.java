package org.wbsar.benchmarks;

import java.io.IOException;
import org.jocl.cl_kernel;
import org.jocl.cl_mem;
import org.jocl.cl_program;
import org.wbsar.kernels.internal.opencl.OpenClDevice;
import org.wbsar.kernels.internal.opencl.OpenClQueue;

/** What a device's memory delivers to a kernel that only streams. */
final class Bandwidth {
  private static final int GROUP = 128;

  private Bandwidth() {}

  /** The best of several passes over two buffers that no cache holds. */
  static double bytesPerSecond(OpenClDevice device) throws IOException {
    int width = device.isGpu() ? 4 : 16;
    long floats = Math.min(1L << 28, Long.highestOneBit(device.memoryBytes() / 32));
    try (OpenClQueue queue = new OpenClQueue(device)) {
      cl_program program = queue.build(Bench.resource("stream.cl"), "-w -Dreal=float" + width);
      cl_mem a = queue.buffer(floats);
      cl_mem b = queue.buffer(floats);
      double best = 0;
      for (int pass = 0; pass < 8; pass++) {
        cl_kernel kernel = queue.kernel(program, pass == 0 ? "fill" : "stream");
        queue.setArguments(kernel, 0, a, b);
        long began = System.nanoTime();
        queue.launch(kernel, new long[] {floats / width}, new long[] {GROUP});
        queue.finish();
        best =
            pass == 0
                ? 0
                : Math.max(best, 3e9 * Float.BYTES * floats / (System.nanoTime() - began));
      }
      return best;
    }
  }
}
