package org.wbsar.kernels.internal.opencl;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jocl.CL;
import org.jocl.CLException;
import org.jocl.Pointer;
import org.jocl.Sizeof;
import org.jocl.cl_command_queue;
import org.jocl.cl_context;
import org.jocl.cl_context_properties;
import org.jocl.cl_device_id;
import org.jocl.cl_kernel;
import org.jocl.cl_mem;
import org.jocl.cl_program;
import org.wbsar.kernels.DeviceException;

/**
 * A context and an in-order queue on one device. Closing it releases all that it made. Every
 * failure of the driver is a {@link DeviceException} that names it.
 */
public final class OpenClQueue implements AutoCloseable {
  private static final String FULL =
      ". Its memory is probably full. Close other programs that use it, or choose a coarser --resolution or another --device.";
  private static final String HOST_FULL =
      ". Its driver ran out of the host's memory. Close other programs, or choose a coarser --resolution.";
  private static final String RESET =
      ". Its driver was probably reset, as happens after sleep, a driver update, overheating, or a screen that waited too long. Run the command again: a sweep resumes where it stopped. If it recurs, update the driver, undo any overclocking, or choose a --device that drives no screen.";

  /** Not in the standard: NVIDIA's driver gives it once a kernel has been stopped. */
  private static final int NVIDIA_CONTEXT_LOST = -9999;

  private final OpenClDevice device;

  /** Asked beforehand, since a device that has failed may no longer answer. */
  private final String description;

  private final Deque<Runnable> releases = new ArrayDeque<>();
  private final Map<cl_kernel, Long> largestGroups = new HashMap<>();
  private final long[] longestGroup;
  private final cl_context context;
  private final cl_command_queue queue;

  /** Whether no work has finished since the last buffer was made. */
  private boolean allocating = true;

  @SuppressWarnings("deprecation") // Its successor needs OpenCL 2.0, which Apple lacks.
  public OpenClQueue(OpenClDevice device) {
    this.device = device;
    description = device.name() + " (" + device.driver() + ")";
    longestGroup = device.longestWorkGroup();
    var properties = new cl_context_properties();
    properties.addProperty(CL.CL_CONTEXT_PLATFORM, device.platform());
    cl_device_id[] ids = {device.id()};
    context = call(() -> CL.clCreateContext(properties, 1, ids, null, null, null));
    try {
      queue = CL.clCreateCommandQueue(context, device.id(), 0, null);
    } catch (CLException e) {
      CL.clReleaseContext(context);
      throw failure(e);
    }
    releases.push(() -> CL.clReleaseContext(context));
    releases.push(() -> CL.clReleaseCommandQueue(queue));
  }

  public cl_program build(String source, String options) {
    cl_program program =
        call(() -> CL.clCreateProgramWithSource(context, 1, new String[] {source}, null, null));
    releases.push(() -> CL.clReleaseProgram(program));
    call(
        () -> CL.clBuildProgram(program, 1, new cl_device_id[] {device.id()}, options, null, null));
    return program;
  }

  public cl_kernel kernel(cl_program program, String name) {
    cl_kernel kernel = call(() -> CL.clCreateKernel(program, name, null));
    releases.push(() -> CL.clReleaseKernel(kernel));
    return kernel;
  }

  /** A buffer of this many floats or ints. */
  public cl_mem buffer(long length) {
    long bytes = Math.max(1, length) * Sizeof.cl_float;
    allocating = true;
    cl_mem buffer = call(() -> CL.clCreateBuffer(context, CL.CL_MEM_READ_WRITE, bytes, null, null));
    releases.push(() -> CL.clReleaseMemObject(buffer));
    return buffer;
  }

  cl_mem upload(int[] values) {
    cl_mem buffer = buffer(values.length);
    write(buffer, values);
    return buffer;
  }

  void write(cl_mem buffer, int[] values) {
    write(buffer, 0, values.length, Sizeof.cl_int, Pointer.to(values));
  }

  void write(cl_mem buffer, float[] values) {
    write(buffer, 0, values.length, Sizeof.cl_float, Pointer.to(values));
  }

  void write(cl_mem buffer, long offset, short[] values) {
    write(buffer, offset, values.length, Sizeof.cl_short, Pointer.to(values));
  }

  private void write(cl_mem buffer, long offset, long length, int bytesEach, Pointer values) {
    long start = offset * bytesEach;
    long bytes = length * bytesEach;
    if (bytes > 0) {
      call(() -> CL.clEnqueueWriteBuffer(queue, buffer, true, start, bytes, values, 0, null, null));
    }
  }

  void read(cl_mem buffer, float[] values) {
    read(buffer, 0, values);
  }

  void read(cl_mem buffer, long offset, float[] values) {
    long start = offset * Sizeof.cl_float;
    long bytes = (long) values.length * Sizeof.cl_float;
    Pointer target = Pointer.to(values);
    if (bytes > 0) {
      call(() -> CL.clEnqueueReadBuffer(queue, buffer, true, start, bytes, target, 0, null, null));
    }
  }

  /** Sets arguments from the given one on: buffers, ints, longs, and arrays as vectors. */
  public void setArguments(cl_kernel kernel, int first, Object... values) {
    int index = first;
    for (Object value : values) {
      if (value instanceof cl_mem buffer) {
        setArgument(kernel, index++, Sizeof.cl_mem, Pointer.to(buffer));
      } else if (value instanceof Long number) {
        setArgument(kernel, index++, Sizeof.cl_long, Pointer.to(new long[] {number}));
      } else if (value instanceof float[] vector) {
        setArgument(kernel, index++, vector.length * Sizeof.cl_float, Pointer.to(vector));
      } else {
        int[] vector = value instanceof Integer number ? new int[] {number} : (int[]) value;
        setArgument(kernel, index++, vector.length * Sizeof.cl_int, Pointer.to(vector));
      }
    }
  }

  private void setArgument(cl_kernel kernel, int index, int bytes, Pointer value) {
    call(() -> CL.clSetKernelArg(kernel, index, bytes, value));
  }

  /**
   * Queues a kernel over at least this many work-items, in whole groups. The group shrinks to what
   * the kernel allows, which its registers can make less than the device's limit. So no kernel may
   * count on the size of its group.
   */
  public void launch(cl_kernel kernel, long[] items, long[] wantedGroup) {
    long room = largestGroups.computeIfAbsent(kernel, this::largestGroup);
    long[] group = new long[items.length];
    for (int axis = 0; axis < items.length; axis++) {
      group[axis] = Math.min(wantedGroup[axis], Math.min(longestGroup[axis], room));
      room /= group[axis];
    }
    long[] rounded = new long[items.length];
    Arrays.setAll(rounded, axis -> (items[axis] + group[axis] - 1) / group[axis] * group[axis]);
    call(
        () ->
            CL.clEnqueueNDRangeKernel(
                queue, kernel, items.length, null, rounded, group, 0, null, null));
  }

  /** The most work-items that {@link #launch} puts in a group that has only one row. */
  long longestGroup(cl_kernel kernel) {
    return Math.min(longestGroup[0], largestGroups.computeIfAbsent(kernel, this::largestGroup));
  }

  private long largestGroup(cl_kernel kernel) {
    long[] size = new long[1];
    call(
        () ->
            CL.clGetKernelWorkGroupInfo(
                kernel,
                device.id(),
                CL.CL_KERNEL_WORK_GROUP_SIZE,
                Sizeof.size_t,
                Pointer.to(size),
                null));
    return size[0];
  }

  void flush() {
    call(() -> CL.clFlush(queue));
  }

  public void finish() {
    call(() -> CL.clFinish(queue));
    allocating = false;
  }

  /** Releases all that it can, even on a device that has failed. A second call does nothing. */
  @Override
  public void close() {
    CLException first = null;
    // The driver keeps whatever queued commands still use.
    while (!releases.isEmpty()) {
      try {
        releases.pop().run();
      } catch (CLException e) {
        first = first == null ? e : first;
      }
    }
    if (first != null) {
      throw failure(first);
    }
  }

  private <T> T call(Supplier<T> driver) {
    try {
      return driver.get();
    } catch (CLException e) {
      throw failure(e);
    }
  }

  private DeviceException failure(CLException cause) {
    return failure(description, cause, allocating);
  }

  /**
   * Most drivers allocate a buffer at its first use, so while {@code allocating} any call can find
   * the memory full. Later the same CL_OUT_OF_RESOURCES means that the GPU was reset.
   */
  public static DeviceException failure(String device, CLException cause, boolean allocating) {
    String advice =
        switch (cause.getStatus()) {
          case CL.CL_MEM_OBJECT_ALLOCATION_FAILURE, CL.CL_INVALID_BUFFER_SIZE -> FULL;
          case CL.CL_OUT_OF_HOST_MEMORY -> HOST_FULL;
          case CL.CL_OUT_OF_RESOURCES -> allocating ? FULL : RESET;
          case CL.CL_INVALID_COMMAND_QUEUE,
              CL.CL_DEVICE_NOT_AVAILABLE,
              CL.CL_EXEC_STATUS_ERROR_FOR_EVENTS_IN_WAIT_LIST,
              NVIDIA_CONTEXT_LOST ->
              RESET;
          default -> "";
        };
    return new DeviceException(device + " failed: " + cause.getMessage() + advice, cause);
  }
}
