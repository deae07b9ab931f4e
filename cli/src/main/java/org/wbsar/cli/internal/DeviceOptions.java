package org.wbsar.cli.internal;

import java.util.List;
import org.wbsar.kernels.Device;
import picocli.CommandLine.Option;

/** Where to solve. */
final class DeviceOptions {
  @Option(
      names = "--device",
      paramLabel = "auto|java|N[,N]",
      description =
          "Numbers from 'wbsar devices' (default: auto, which is the GPUs, else OpenCL on the CPU,"
              + " else Java).")
  private String choice = "auto";

  List<Device> select(Terminal terminal) {
    List<Device> devices = Device.select(choice);
    if (!devices.get(0).isOpenCl() && choice.strip().equalsIgnoreCase("auto")) {
      terminal.note(Device.driverAdvice());
    }
    return devices;
  }
}
