package org.wbsar.cli.internal;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.concurrent.Callable;
import org.wbsar.kernels.Device;
import org.wbsar.phantoms.Phantom;
import org.wbsar.solver.LocalField;
import org.wbsar.solver.PlaneWave;
import org.wbsar.solver.Solution;
import org.wbsar.solver.Solver;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "solve", description = "Solve one exposure of a body.")
final class SolveCommand implements Callable<Integer> {
  @Mixin private PhantomOptions body;
  @Mixin private WaveOptions waves;
  @Mixin private LocalOptions local;
  @Mixin private DeviceOptions devices;
  @Mixin private Terminal terminal;

  @Override
  public Integer call() throws IOException {
    PlaneWave wave = waves.one();
    local.checkTarget(body.source());
    Device device = devices.select(terminal).get(0);
    Phantom phantom = body.load(terminal);
    local.checkBody(phantom);
    terminal.note("Solving " + phantom.name() + " on " + device.name());
    Solution solution;
    LocalField field;
    try (Solver solver = Solver.open(phantom, wave.frequencyHz(), device, terminal::warn);
        Progress progress = terminal.progress(1)) {
      solution = solver.solve(wave, progress::advanceTo);
      field = local.wanted() ? solver.localField() : null;
    }
    var summary = new SolutionSummary(phantom, solution);
    ObjectNode json = summary.json();
    String peaks = field == null ? "" : local.addPeaks(field, json, terminal);
    terminal.warnings().forEach(json.putArray("warnings")::add);
    terminal.result(json, summary.text(peaks));
    if (field != null) {
      local.writeFields(field, terminal);
    }
    return 0;
  }
}
