package org.wbsar.cli.internal;

import java.util.List;
import org.jspecify.annotations.Nullable;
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

  private @Nullable List<Device> selected;

  /** Once, so that a command with several stages tells of a fall-back once. */
  List<Device> select(Terminal terminal) {
    if (selected == null) {
      selected = Device.select(choice, terminal::note);
    }
    return selected;
  }
}
