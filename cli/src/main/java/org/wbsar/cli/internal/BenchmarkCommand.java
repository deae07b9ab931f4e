package org.wbsar.cli.internal;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.concurrent.Callable;
import org.wbsar.inputs.Text;
import org.wbsar.kernels.Device;
import org.wbsar.kernels.DeviceException;
import org.wbsar.kernels.internal.Engines;
import org.wbsar.kernels.internal.scheme.Grid;
import org.wbsar.kernels.internal.tuning.DeviceSpeed;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "benchmark",
    description = "Measure each device's stepping rate and memory bandwidth, in about a minute.")
@Example({"wbsar benchmark", "wbsar benchmark --device 0 --json"})
final class BenchmarkCommand implements Callable<Integer> {
  /** Of stepping, shared among the devices. Compiling and filling grids take the rest. */
  private static final double SECONDS = 16;

  private static final String LEGEND =
      """
      Mcell/s is millions of cells stepped once in a second, with tissue, absorber and source.
      Bandwidth/rate is the bytes that the memory could stream while one cell takes one step.
      The two-pass limit is the bandwidth over the bytes that a pass for H and one for E move.
      A shape can exceed it by moving fewer.
      """;

  @Option(
      names = "--device",
      paramLabel = "all|auto|java|N[,N]",
      description = "Numbers from 'wbsar devices' (default: all).")
  private String choice = "all";

  @Mixin private Terminal terminal;

  @Override
  public Integer call() {
    List<Device> devices =
        choice.strip().equalsIgnoreCase("all")
            ? Device.all()
            : Device.select(choice, terminal::note);
    double seconds = SECONDS / Math.max(1, devices.stream().filter(Device::isOpenCl).count());
    ObjectNode json = Terminal.object();
    ArrayNode list = json.putArray("devices");
    var text = new StringBuilder();
    for (Device device : devices) {
      terminal.note("Timing " + device.name() + "...");
      ObjectNode entry = list.addObject().put("id", DevicesCommand.idOf(device));
      entry.put("name", device.name());
      text.append(Text.format("%-5s %s\n", DevicesCommand.idOf(device), device.name()));
      try {
        describe(Engines.speedOf(device, seconds), entry, text);
      } catch (DeviceException failure) {
        // One bad driver must not hide the devices that work.
        entry.put("error", failure.getMessage());
        text.append("      FAILED. ").append(failure.getMessage()).append('\n');
      }
      text.append('\n');
    }
    terminal.result(json, text + LEGEND);
    return list.findValue("error") == null ? ExitCode.OK : ExitCode.SOFTWARE;
  }

  private static void describe(DeviceSpeed speed, ObjectNode json, StringBuilder text) {
    Grid grid = speed.grid();
    json.put("bandwidth_bytes_s", speed.bytesPerSecond())
        .put("cells", grid.cells())
        .put("two_pass_bytes_per_cell_step", speed.twoPassBytes());
    text.append(
        Text.format(
            "      Memory bandwidth %.1f GB/s. Timed on %d × %d × %d cells.\n      %-24s %8s %15s %17s\n",
            speed.bytesPerSecond() / 1e9,
            grid.nx(),
            grid.ny(),
            grid.nz(),
            "Shape",
            "Mcell/s",
            "Bandwidth/rate",
            "× two-pass limit"));
    ArrayNode shapes = json.putArray("shapes");
    for (DeviceSpeed.Rate rate : speed.rates()) {
      shapes
          .addObject()
          .put("name", rate.kind())
          .put("shape", rate.shape())
          .put("mcells_per_s", rate.cellsPerSecond() / 1e6)
          .put("bandwidth_bytes_per_cell_step", speed.bytesPerCellStep(rate))
          .put("ratio_to_two_pass_limit", speed.overTwoPassLimit(rate));
      text.append(
          Text.format(
              "      %-24s %8.0f %15.1f %17.2f\n",
              rate.shape(),
              rate.cellsPerSecond() / 1e6,
              speed.bytesPerCellStep(rate),
              speed.overTwoPassLimit(rate)));
    }
    speed
        .failures()
        .forEach(
            (kind, why) -> {
              shapes.addObject().put("name", kind).put("error", why);
              text.append(Text.format("      %-24s FAILED. %s\n", kind, why));
            });
  }
}
