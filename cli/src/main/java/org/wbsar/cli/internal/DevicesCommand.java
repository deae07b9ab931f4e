package org.wbsar.cli.internal;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.wbsar.exposure.internal.Wording;
import org.wbsar.inputs.Text;
import org.wbsar.kernels.Device;
import org.wbsar.kernels.DeviceException;
import org.wbsar.kernels.internal.Engines;
import org.wbsar.kernels.internal.opencl.Drivers;
import org.wbsar.kernels.internal.opencl.OpenClDevice;
import org.wbsar.kernels.internal.opencl.Shape;
import org.wbsar.kernels.internal.tuning.TrialGrid;
import org.wbsar.kernels.internal.tuning.Tuner;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "devices", description = "List what can solve, with the numbers for --device.")
@Example({"wbsar devices", "wbsar devices --tune"})
final class DevicesCommand implements Callable<Integer> {
  @Option(
      names = "--tune",
      description = "Time and check each OpenCL device's kernels again, as its first use does.")
  private boolean tune;

  @Mixin private Terminal terminal;

  @Override
  public Integer call() {
    List<Device> chosen = Device.select("auto", terminal::note);
    ObjectNode json = Terminal.object();
    ArrayNode list = json.putArray("devices");
    var text = new StringBuilder();
    for (Device device : Device.all()) {
      String id = idOf(device);
      ObjectNode entry =
          list.addObject()
              .put("id", id)
              .put("name", device.name())
              .put("auto", chosen.contains(device));
      text.append(
          Text.format(
              "%-5s %s%s\n",
              id, device.name(), chosen.contains(device) ? "  (chosen by auto)" : ""));
      if (device.isOpenCl()) {
        describe(Engines.openCl(device), entry, text);
      } else {
        entry.put("type", "java").put("compute_units", Runtime.getRuntime().availableProcessors());
        text.append("      needs no driver, and is many times slower\n");
      }
    }
    describePlatforms(json.putArray("platforms"), text);
    terminal.result(json, text.toString());
    return list.findValue("error") == null ? ExitCode.OK : ExitCode.SOFTWARE;
  }

  /** What {@code --device} calls it. */
  static String idOf(Device device) {
    return device.isOpenCl() ? String.valueOf(device.number().orElseThrow()) : "java";
  }

  private String kernels(OpenClDevice device, TrialGrid size) {
    Optional<Shape> shape =
        tune ? Optional.of(Tuner.tune(device, size)) : Tuner.tunedShape(device, size);
    return shape.map(Shape::toString).orElse("to be tuned at first use");
  }

  private static void describePlatforms(ArrayNode json, StringBuilder text) {
    List<Drivers.Platform> platforms = Drivers.here().platforms();
    text.append(platforms.isEmpty() ? "" : "\nOpenCL platforms\n");
    for (Drivers.Platform platform : platforms) {
      ObjectNode entry =
          json.addObject().put("name", platform.name()).put("device_count", platform.devices());
      platform.error().ifPresent(error -> entry.put("error", error));
      text.append(
          Text.format(
              "      %s: %s%s\n",
              platform.name(),
              platform.devices() == 0 ? "no device" : Wording.count(platform.devices(), "device"),
              platform.error().map(error -> ". FAILED with " + error).orElse("")));
    }
  }

  private void describe(OpenClDevice device, ObjectNode json, StringBuilder text) {
    String kernels;
    try {
      kernels =
          TrialGrid.of(device).stream()
              .map(size -> kernels(device, size))
              .collect(Collectors.joining("; for small grids: "));
    } catch (DeviceException failure) {
      // One bad driver must not hide the devices that work.
      json.put("error", failure.getMessage());
      kernels = "FAILED. " + failure.getMessage();
    }
    json.put("type", device.type().name().toLowerCase(Locale.ROOT))
        .put("compute_units", device.computeUnits())
        .put("memory_bytes", device.memoryBytes())
        .put("platform", device.platformName())
        .put("driver", device.driver());
    text.append(
        Text.format(
            "      %s, %s, %.1f GB\n      %s, %s\n      kernels: %s\n",
            device.type(),
            Wording.count(device.computeUnits(), "compute unit"),
            device.memoryBytes() / 1e9,
            device.platformName(),
            device.driver(),
            kernels));
  }
}
