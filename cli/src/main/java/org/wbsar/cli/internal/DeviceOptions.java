package org.wbsar.cli.internal;

import java.util.List;
import org.wbsar.kernels.Device;
import picocli.CommandLine.Option;

/** Where to solve. */
@Heading("The solver")
final class DeviceOptions {
  @Option(
      names = "--device",
      paramLabel = "auto|java|N[,N]",
      description =
          "Numbers from 'wbsar devices' (default: auto, which is the GPUs, else OpenCL on the CPU,"
              + " else Java).")
  private String choice = "auto";

  List<Device> select(Terminal terminal) {
    return Device.select(choice, terminal::note);
  }
}
