package org.wbsar.kernels.internal.tuning;

import java.util.stream.IntStream;
import org.jocl.cl_kernel;
import org.jocl.cl_mem;
import org.jocl.cl_program;
import org.wbsar.kernels.internal.opencl.KernelSource;
import org.wbsar.kernels.internal.opencl.OpenClDevice;
import org.wbsar.kernels.internal.opencl.OpenClQueue;

/**
 * What memory delivers to a loop that only streams: the best of several passes that add one array
 * to another, both too long for a cache.
 */
public final class Bandwidth {
  private static final int GROUP = 128;
  private static final int PASSES = 7;
  private static final double MOST_NANOS = 2e9;
  private static final int JAVA_PIECE = 1 << 16;

  private Bandwidth() {}

  public static double bytesPerSecond(OpenClDevice device) {
    int width = device.isGpu() ? 4 : 16;
    long bytes = Math.min(device.memoryBytes() / 8, device.largestBufferBytes());
    long floats = Math.min(1L << 27, Long.highestOneBit(bytes / Float.BYTES));
    long[] items = {floats / width};
    try (OpenClQueue queue = new OpenClQueue(device)) {
      cl_program program = queue.build(KernelSource.read("stream.cl"), "-w -Dreal=float" + width);
      cl_mem a = queue.buffer(floats);
      cl_mem b = queue.buffer(floats);
      cl_kernel fill = queue.kernel(program, "fill");
      cl_kernel stream = queue.kernel(program, "stream");
      queue.setArguments(fill, 0, a, b, floats / width);
      queue.setArguments(stream, 0, a, b, floats / width);
      queue.launch(fill, items, new long[] {GROUP});
      return best(
          floats,
          () -> {
            queue.launch(stream, items, new long[] {GROUP});
            queue.finish();
          });
    }
  }

  static double ofJava() {
    int floats = (int) Math.min(1 << 26, Long.highestOneBit(Runtime.getRuntime().maxMemory() / 32));
    float[] a = new float[floats];
    float[] b = new float[floats];
    return best(
        floats,
        () ->
            IntStream.range(0, floats / JAVA_PIECE)
                .parallel()
                .forEach(
                    piece -> {
                      for (int i = piece * JAVA_PIECE; i < (piece + 1) * JAVA_PIECE; i++) {
                        a[i] += b[i];
                      }
                    }));
  }

  private static double best(long floats, Runnable pass) {
    pass.run();
    long start = System.nanoTime();
    long shortest = Long.MAX_VALUE;
    for (int n = 0; n < PASSES && System.nanoTime() - start < MOST_NANOS; n++) {
      long began = System.nanoTime();
      pass.run();
      shortest = Math.min(shortest, System.nanoTime() - began);
    }
    return 3e9 * Float.BYTES * floats / shortest;
  }
}
