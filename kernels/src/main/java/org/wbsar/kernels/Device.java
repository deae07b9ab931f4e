package org.wbsar.kernels;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wbsar.inputs.InputException;
import org.wbsar.kernels.internal.opencl.Drivers;
import org.wbsar.kernels.internal.opencl.OpenClDevice;

/** Something that can step a grid: an OpenCL device, or the plain Java engine. */
public final class Device {
  private static final Device JAVA = new Device(-1);

  private final int number;

  private Device(int number) {
    this.number = number;
  }

  /** The OpenCL devices in the order of their numbers, then the Java engine. */
  public static List<Device> all() {
    Stream<Device> openCl = IntStream.range(0, OpenClDevice.all().size()).mapToObj(Device::new);
    return Stream.concat(openCl, Stream.of(JAVA)).toList();
  }

  /**
   * What {@code --device} means: {@code java}, numbers such as {@code 0,1}, or {@code auto} for the
   * GPUs with the largest first, else one CPU through OpenCL, else Java.
   */
  public static List<Device> select(String choice) {
    if (choice.strip().equalsIgnoreCase("java")) {
      return List.of(JAVA);
    }
    if (choice.strip().equalsIgnoreCase("auto")) {
      List<Device> best = Drivers.here().chosenByAuto().stream().map(Device::new).toList();
      return best.isEmpty() ? List.of(JAVA) : best;
    }
    List<Device> devices = new ArrayList<>();
    for (String part : choice.split(",", -1)) {
      Device device = numbered(part.strip());
      if (devices.contains(device)) {
        throw new InputException("Device " + part.strip() + " is named twice in '" + choice + "'.");
      }
      devices.add(device);
    }
    return List.copyOf(devices);
  }

  /**
   * As {@link #select(String)}. Where {@code auto} falls back on something slower than a GPU,
   * {@code notes} is told why, with the remedy.
   */
  public static List<Device> select(String choice, Consumer<String> notes) {
    List<Device> devices = select(choice);
    if (choice.strip().equalsIgnoreCase("auto")) {
      if (!Drivers.here().bindingFailed()) {
        Drivers.here().missedGpu().ifPresent(notes);
      }
      if (!devices.get(0).isOpenCl()) {
        notes.accept(driverAdvice());
      }
    }
    return devices;
  }

  /** One line on how to get an OpenCL driver, for a user who is left with the Java engine. */
  public static String driverAdvice() {
    if (Drivers.here().bindingFailed()) {
      return "Java's OpenCL binding did not load, so the much slower Java engine runs. It needs an x86-64 or ARM64 system, and is unpacked into "
          + System.getProperty("java.io.tmpdir")
          + ", which must be writable and not mounted noexec. Name another folder with WBSAR_JAVA_OPTS=-Djava.io.tmpdir=FOLDER.";
    }
    return (OpenClDevice.all().isEmpty()
            ? "No OpenCL driver was found"
            : "No OpenCL driver offers a real GPU or CPU with OpenCL C 1.2")
        + ", so the much slower Java engine runs. Install your GPU vendor's driver, or PoCL for the CPU (Debian and Ubuntu: apt install pocl-opencl-icd).";
  }

  private static Device numbered(String text) {
    if (!text.matches("\\d{1,6}")) {
      throw new InputException(
          "'"
              + text
              + "' is not a device. Give auto, java, or numbers from 'wbsar devices' such as 0,1.");
    }
    int count = OpenClDevice.all().size();
    if (Integer.parseInt(text) >= count) {
      throw new InputException(
          "There is no OpenCL device "
              + text
              + ": "
              + count
              + " found, numbered from 0. See 'wbsar devices'.");
    }
    return new Device(Integer.parseInt(text));
  }

  public String name() {
    return isOpenCl() ? OpenClDevice.all().get(number).name() : "Java engine";
  }

  public boolean isOpenCl() {
    return number >= 0;
  }

  /** Its number for {@code --device}. The Java engine has none. */
  public OptionalInt number() {
    return isOpenCl() ? OptionalInt.of(number) : OptionalInt.empty();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Device device && device.number == number;
  }

  @Override
  public int hashCode() {
    return number;
  }

  @Override
  public String toString() {
    return isOpenCl() ? number + ": " + name() : name();
  }
}
