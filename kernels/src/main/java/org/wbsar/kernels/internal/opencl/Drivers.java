package org.wbsar.kernels.internal.opencl;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jocl.CL;
import org.jocl.CLException;
import org.jocl.cl_device_id;
import org.jocl.cl_platform_id;

/**
 * The OpenCL drivers of this machine and their devices. One broken driver does not hide the others,
 * and its error is kept. {@code bindingFailed} says that JOCL's own native library would not load.
 */
public record Drivers(List<Platform> platforms, List<OpenClDevice> devices, boolean bindingFailed) {
  /** JOCL's own constant is sign-extended to 64 bits, which Mesa and recent PoCL refuse. */
  private static final long ALL_DEVICE_TYPES = 0xFFFFFFFFL;

  /** The loader's answer where no driver is installed. */
  private static final int PLATFORM_NOT_FOUND = -1001;

  /** One driver. It may offer some devices and fail on another. */
  public record Platform(String name, int devices, Optional<String> error) {}

  private static final class Once {
    static final Drivers HERE = discover();
  }

  /** Found on first use. */
  public static Drivers here() {
    return Once.HERE;
  }

  private static Drivers discover() {
    // JOCL unpacks its native library under a fixed name, on which parallel starts would race.
    System.getProperties().putIfAbsent("uniqueLibraryNames", "true");
    try {
      CL.setExceptionsEnabled(true);
    } catch (LinkageError failure) {
      boolean binding = String.valueOf(failure.getMessage()).contains("loading native library");
      return new Drivers(List.of(), List.of(), binding);
    }
    List<Platform> platforms = new ArrayList<>();
    List<OpenClDevice> devices = new ArrayList<>();
    try {
      for (cl_platform_id platform : platformIds()) {
        platforms.add(addDevices(platform, platforms.size(), devices));
      }
    } catch (CLException failure) {
      if (failure.getStatus() != PLATFORM_NOT_FOUND) {
        platforms.add(new Platform("The OpenCL loader", 0, errorOf(failure)));
      }
    }
    return new Drivers(List.copyOf(platforms), List.copyOf(devices), false);
  }

  private static Platform addDevices(
      cl_platform_id platform, int number, List<OpenClDevice> devices) {
    int before = devices.size();
    String name = "Platform " + number;
    Optional<String> error = Optional.empty();
    try {
      name = OpenClDevice.nameOf(platform);
      for (cl_device_id id : deviceIds(platform)) {
        try {
          devices.add(new OpenClDevice(devices.size(), number, platform, id));
        } catch (CLException failure) {
          error = errorOf(failure);
        }
      }
    } catch (CLException failure) {
      // OpenCL reports an empty list as an error.
      error = failure.getStatus() == CL.CL_DEVICE_NOT_FOUND ? Optional.empty() : errorOf(failure);
    }
    return new Platform(name, devices.size() - before, error);
  }

  private static Optional<String> errorOf(CLException failure) {
    return Optional.of(String.valueOf(failure.getMessage()));
  }

  private static List<cl_platform_id> platformIds() {
    int[] count = new int[1];
    CL.clGetPlatformIDs(0, null, count);
    cl_platform_id[] ids = new cl_platform_id[count[0]];
    if (ids.length > 0) {
      CL.clGetPlatformIDs(ids.length, ids, null);
    }
    return List.of(ids);
  }

  private static List<cl_device_id> deviceIds(cl_platform_id platform) {
    int[] count = new int[1];
    CL.clGetDeviceIDs(platform, ALL_DEVICE_TYPES, 0, null, count);
    cl_device_id[] ids = new cl_device_id[count[0]];
    if (ids.length > 0) {
      CL.clGetDeviceIDs(platform, ALL_DEVICE_TYPES, ids.length, ids, null);
    }
    return List.of(ids);
  }

  /** The places in {@link #devices} of those that {@code --device auto} takes. */
  public List<Integer> chosenByAuto() {
    return AutoChoice.among(listings());
  }

  /** What to tell a user whose GPU {@code --device auto} does not take, with the remedy. */
  public Optional<String> missedGpu() {
    return MissedGpu.advice(listings(), platforms, MissedGpu.Machine.here());
  }

  private List<AutoChoice.Listing> listings() {
    return devices.stream().map(OpenClDevice::listing).toList();
  }
}
