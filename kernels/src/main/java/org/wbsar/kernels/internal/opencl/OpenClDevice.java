package org.wbsar.kernels.internal.opencl;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.LongBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jocl.CL;
import org.jocl.CLException;
import org.jocl.Pointer;
import org.jocl.cl_device_id;
import org.jocl.cl_platform_id;
import org.jspecify.annotations.Nullable;

/** An OpenCL device, and what its driver says of it. */
public final class OpenClDevice {
  /** What the driver calls it. An accelerator may be anything, such as an emulated FPGA. */
  public enum Type {
    GPU,
    CPU,
    ACCELERATOR
  }

  /** {@code bindingFailed} says that JOCL's own native library would not load. */
  private record Found(List<OpenClDevice> devices, boolean bindingFailed) {
    /** Found once, on first use. */
    static final Found HERE = discover();
  }

  @FunctionalInterface
  private interface Query {
    void ask(long size, @Nullable Pointer value, long @Nullable [] sizeNeeded);
  }

  private final cl_platform_id platform;
  private final cl_device_id id;
  private final AutoChoice.Listing listing;

  private OpenClDevice(int number, int platformNumber, cl_platform_id platform, cl_device_id id) {
    this.platform = platform;
    this.id = id;
    ByteBuffer platformName =
        answer(
            (size, value, needed) ->
                CL.clGetPlatformInfo(platform, CL.CL_PLATFORM_NAME, size, value, needed));
    listing =
        new AutoChoice.Listing(
            number,
            platformNumber,
            text(platformName),
            info(CL.CL_DEVICE_VENDOR_ID).getInt(),
            type(),
            sharesHostMemory(),
            computeUnits(),
            info(CL.CL_DEVICE_AVAILABLE).getInt() != 0
                && info(CL.CL_DEVICE_COMPILER_AVAILABLE).getInt() != 0
                && !text(CL.CL_DEVICE_OPENCL_C_VERSION).matches("OpenCL C 1\\.[01]\\b.*"));
  }

  /** The devices of all platforms; none where there is no driver. */
  public static List<OpenClDevice> all() {
    return Found.HERE.devices;
  }

  /** The places in {@link #all} of those that {@code --device auto} takes. */
  public static List<Integer> chosenByAuto() {
    return AutoChoice.among(all().stream().map(device -> device.listing).toList());
  }

  /** Whether no driver could be asked, because JOCL's own native library would not load. */
  public static boolean bindingFailed() {
    return Found.HERE.bindingFailed;
  }

  private static Found discover() {
    // JOCL unpacks its native library under a fixed name, on which parallel starts would race.
    System.getProperties().putIfAbsent("uniqueLibraryNames", "true");
    try {
      CL.setExceptionsEnabled(true);
    } catch (LinkageError failure) {
      return new Found(
          List.of(), String.valueOf(failure.getMessage()).contains("loading native library"));
    }
    List<OpenClDevice> devices = new ArrayList<>();
    List<cl_platform_id> platforms = orNone(OpenClDevice::platforms);
    for (int i = 0; i < platforms.size(); i++) {
      int platformNumber = i;
      cl_platform_id platform = platforms.get(i);
      for (cl_device_id id : orNone(() -> devicesOf(platform))) {
        devices.addAll(
            orNone(() -> List.of(new OpenClDevice(devices.size(), platformNumber, platform, id))));
      }
    }
    return new Found(List.copyOf(devices), false);
  }

  /** OpenCL reports an empty list as an error, and one broken driver must not hide the others. */
  private static <T> List<T> orNone(Supplier<List<T>> list) {
    try {
      return list.get();
    } catch (CLException none) {
      return List.of();
    }
  }

  private static List<cl_platform_id> platforms() {
    int[] count = new int[1];
    CL.clGetPlatformIDs(0, null, count);
    cl_platform_id[] platforms = new cl_platform_id[count[0]];
    CL.clGetPlatformIDs(platforms.length, platforms, null);
    return List.of(platforms);
  }

  private static List<cl_device_id> devicesOf(cl_platform_id platform) {
    int[] count = new int[1];
    CL.clGetDeviceIDs(platform, CL.CL_DEVICE_TYPE_ALL, 0, null, count);
    cl_device_id[] ids = new cl_device_id[count[0]];
    CL.clGetDeviceIDs(platform, CL.CL_DEVICE_TYPE_ALL, ids.length, ids, null);
    return List.of(ids);
  }

  cl_platform_id platform() {
    return platform;
  }

  cl_device_id id() {
    return id;
  }

  public String name() {
    return text(CL.CL_DEVICE_NAME);
  }

  public String driver() {
    return text(CL.CL_DEVICE_VERSION) + ", driver " + text(CL.CL_DRIVER_VERSION);
  }

  public Type type() {
    long bits = info(CL.CL_DEVICE_TYPE).getLong();
    if ((bits & CL.CL_DEVICE_TYPE_GPU) != 0) {
      return Type.GPU;
    }
    return (bits & CL.CL_DEVICE_TYPE_CPU) != 0 ? Type.CPU : Type.ACCELERATOR;
  }

  public boolean isGpu() {
    return type() == Type.GPU;
  }

  /** Whether it works in the host's memory, as CPUs and integrated GPUs do. */
  @SuppressWarnings("deprecation") // Since OpenCL 2.0, but the only way to ask in 1.2.
  public boolean sharesHostMemory() {
    return info(CL.CL_DEVICE_HOST_UNIFIED_MEMORY).getInt() != 0;
  }

  public long memoryBytes() {
    return info(CL.CL_DEVICE_GLOBAL_MEM_SIZE).getLong();
  }

  public long largestBufferBytes() {
    return info(CL.CL_DEVICE_MAX_MEM_ALLOC_SIZE).getLong();
  }

  public int computeUnits() {
    return info(CL.CL_DEVICE_MAX_COMPUTE_UNITS).getInt();
  }

  int vectorWidth() {
    return info(CL.CL_DEVICE_NATIVE_VECTOR_WIDTH_FLOAT).getInt();
  }

  long largestWorkGroup() {
    return info(CL.CL_DEVICE_MAX_WORK_GROUP_SIZE).getLong();
  }

  /** The most work-items that a group may have along each axis. */
  long[] longestWorkGroup() {
    LongBuffer sizes = info(CL.CL_DEVICE_MAX_WORK_ITEM_SIZES).asLongBuffer();
    long[] longest = new long[sizes.remaining()];
    sizes.get(longest);
    return longest;
  }

  private String text(int property) {
    return text(info(property));
  }

  private static String text(ByteBuffer bytes) {
    return StandardCharsets.UTF_8.decode(bytes).toString().replace('\0', ' ').strip();
  }

  private ByteBuffer info(int property) {
    return answer((size, value, needed) -> CL.clGetDeviceInfo(id, property, size, value, needed));
  }

  private static ByteBuffer answer(Query query) {
    long[] size = new long[1];
    query.ask(0, null, size);
    byte[] bytes = new byte[(int) size[0]];
    query.ask(bytes.length, Pointer.to(bytes), null);
    return ByteBuffer.wrap(bytes).order(ByteOrder.nativeOrder());
  }
}
