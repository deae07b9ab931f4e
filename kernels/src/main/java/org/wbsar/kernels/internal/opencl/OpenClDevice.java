package org.wbsar.kernels.internal.opencl;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.LongBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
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

  /** Properties of the extensions cl_khr_pci_bus_info and cl_*_device_attribute_query. */
  private static final int PCI_BUS_INFO_KHR = 0x410F;

  private static final int TOPOLOGY_AMD = 0x4037;
  private static final int KERNEL_EXEC_TIMEOUT_NV = 0x4005;

  @FunctionalInterface
  private interface Query {
    void ask(long size, @Nullable Pointer value, long @Nullable [] sizeNeeded);
  }

  private final cl_platform_id platform;
  private final cl_device_id id;
  private final AutoChoice.Listing listing;

  OpenClDevice(int number, int platformNumber, cl_platform_id platform, cl_device_id id) {
    this.platform = platform;
    this.id = id;
    listing =
        new AutoChoice.Listing(
            number,
            text(CL.CL_DEVICE_NAME),
            platformNumber,
            nameOf(platform),
            info(CL.CL_DEVICE_VENDOR_ID).getInt(),
            pciPlace(),
            type(),
            sharesHostMemory(),
            computeUnits(),
            info(CL.CL_DEVICE_AVAILABLE).getInt() != 0
                && info(CL.CL_DEVICE_COMPILER_AVAILABLE).getInt() != 0
                && !text(CL.CL_DEVICE_OPENCL_C_VERSION).matches("OpenCL C 1\\.[01]\\b.*"));
  }

  /** The devices of all platforms; none where there is no driver. */
  public static List<OpenClDevice> all() {
    return Drivers.here().devices();
  }

  static String nameOf(cl_platform_id platform) {
    return text(
        answer(
            (size, value, needed) ->
                CL.clGetPlatformInfo(platform, CL.CL_PLATFORM_NAME, size, value, needed)));
  }

  AutoChoice.Listing listing() {
    return listing;
  }

  public String platformName() {
    return listing.platformName();
  }

  /** Its bus and its number there. AMD's answer has no domain, so none is compared. */
  private OptionalInt pciPlace() {
    return extensionInfo("cl_khr_pci_bus_info", PCI_BUS_INFO_KHR, 16)
        .map(info -> info.getInt(4) << 8 | info.getInt(8))
        .or(
            () ->
                extensionInfo("cl_amd_device_attribute_query", TOPOLOGY_AMD, 24)
                    .map(info -> (info.get(21) & 0xff) << 8 | (info.get(22) & 0xff)))
        .map(OptionalInt::of)
        .orElse(OptionalInt.empty());
  }

  /** Only NVIDIA's driver tells: it limits the time of a kernel on a GPU that has a screen. */
  public boolean mayDriveScreen() {
    return isGpu()
        && extensionInfo("cl_nv_device_attribute_query", KERNEL_EXEC_TIMEOUT_NV, 4)
            .map(info -> info.getInt() != 0)
            .orElse(true);
  }

  /** A device that will not answer an optional question is still of use. */
  private Optional<ByteBuffer> extensionInfo(String extension, int property, int bytes) {
    try {
      return text(CL.CL_DEVICE_EXTENSIONS).contains(extension)
          ? Optional.of(info(property)).filter(info -> info.remaining() >= bytes)
          : Optional.empty();
    } catch (CLException unanswered) {
      return Optional.empty();
    }
  }

  cl_platform_id platform() {
    return platform;
  }

  cl_device_id id() {
    return id;
  }

  /** Asked beforehand, since a device that has failed may no longer answer. */
  public String name() {
    return listing.name();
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

  public long localMemoryBytes() {
    return info(CL.CL_DEVICE_LOCAL_MEM_SIZE).getLong();
  }

  public int vectorWidth() {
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
    if (bytes.length > 0) {
      query.ask(bytes.length, Pointer.to(bytes), null);
    }
    return ByteBuffer.wrap(bytes).order(ByteOrder.nativeOrder());
  }
}
