package org.wbsar.cli.internal;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.concurrent.Callable;
import org.wbsar.exposure.internal.Wording;
import org.wbsar.inputs.Text;
import org.wbsar.kernels.Device;
import org.wbsar.kernels.DeviceException;
import org.wbsar.solver.ConvergenceException;
import org.wbsar.solver.internal.validation.Validation;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;

@Command(
    name = "validate",
    description = "Check the solver against exact solutions, on this device.")
@Example("wbsar validate --device 0")
final class ValidateCommand implements Callable<Integer> {
  @Mixin private DeviceOptions devices;
  @Mixin private Terminal terminal;

  @Override
  public Integer call() {
    ObjectNode json = Terminal.object();
    ArrayNode results = json.putArray("devices");
    var text = new StringBuilder();
    boolean passed = true;
    for (Device device : devices.select(terminal)) {
      ObjectNode result = results.addObject().put("device", device.name());
      text.append(device.name()).append("\n\n");
      try {
        Validation validation = Validation.on(device, terminal::note);
        passed &= validation.passed();
        addSpheres(validation, result.putArray("spheres"), text);
        addRefinedSpheres(validation, result.putArray("refined_spheres"), text);
        addChecks(validation, result.putArray("checks"), text);
      } catch (DeviceException | ConvergenceException failure) {
        passed = false;
        result.put("error", failure.getMessage());
        text.append("FAILED ").append(failure.getMessage()).append("\n\n");
      }
    }
    text.append(
        passed
            ? "All checks passed. The error against Mie is the grid's own, and a body's SAR carries one like it."
            : "A check FAILED. Do not use the results of a device that fails one: update its driver, or choose another --device.");
    terminal.result(json.put("passed", passed), text.toString());
    return passed ? ExitCode.OK : ExitCode.SOFTWARE;
  }

  private static void addSpheres(Validation validation, ArrayNode json, StringBuilder text) {
    text.append(
        "Standard scheme   MHz  Cell, mm  Solved, mW   Mie, mW  Against Mie  Against another solver\n");
    for (Validation.Sphere sphere : validation.spheres()) {
      json.addObject()
          .put("name", sphere.name())
          .put("frequency_hz", sphere.frequencyHz())
          .put("resolution_m", sphere.voxelM())
          .put("absorbed_power_w", sphere.solvedW())
          .put("exact_w", sphere.exactW())
          .put("same_scheme_w", sphere.sameSchemeW());
      text.append(
          Text.format(
              "%-15s %5.0f %9.0f %11.4f %9.4f %+10.1f %% %+21.2f %%\n",
              sphere.name(),
              sphere.frequencyHz() / 1e6,
              sphere.voxelM() * 1e3,
              sphere.solvedW() * 1e3,
              sphere.exactW() * 1e3,
              100 * sphere.gridError(),
              100 * sphere.schemeError()));
    }
    text.append('\n');
  }

  private static void addRefinedSpheres(Validation validation, ArrayNode json, StringBuilder text) {
    text.append("Refined scheme    MHz  Cell, mm  Solved, mW   Mie, mW  Against Mie\n");
    for (Validation.RefinedSphere sphere : validation.refinedSpheres()) {
      json.addObject()
          .put("name", sphere.name())
          .put("frequency_hz", sphere.frequencyHz())
          .put("resolution_m", sphere.voxelM())
          .put("absorbed_power_w", sphere.solvedW())
          .put("exact_w", sphere.exactW());
      text.append(
          Text.format(
              "%-15s %5.0f %9.0f %11.4f %9.4f %+10.1f %%\n",
              sphere.name(),
              sphere.frequencyHz() / 1e6,
              sphere.voxelM() * 1e3,
              sphere.solvedW() * 1e3,
              sphere.exactW() * 1e3,
              100 * sphere.gridError()));
    }
    text.append('\n');
  }

  private static void addChecks(Validation validation, ArrayNode json, StringBuilder text) {
    for (Validation.Check check : validation.checks()) {
      json.addObject()
          .put("name", check.name())
          .put("value", check.value())
          .put("limit", check.limit())
          .put("unit", check.unit())
          .put("passed", check.passed());
      text.append(
          Text.format(
              "%-6s %-48s %9.3g %-2s (limit %s)\n",
              check.passed() ? "ok" : "FAILED",
              check.name(),
              check.value(),
              check.unit(),
              Wording.plain(check.limit())));
    }
    text.append('\n');
  }
}
