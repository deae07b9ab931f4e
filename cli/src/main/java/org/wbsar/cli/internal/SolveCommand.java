package org.wbsar.cli.internal;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.wbsar.exposure.Diffuse;
import org.wbsar.exposure.Exposure;
import org.wbsar.kernels.Device;
import org.wbsar.phantoms.LoadOptions;
import org.wbsar.phantoms.LoadedPhantom;
import org.wbsar.phantoms.Phantom;
import org.wbsar.phantoms.Phantoms;
import org.wbsar.solver.LocalField;
import org.wbsar.solver.Scheme;
import org.wbsar.solver.Setup;
import org.wbsar.solver.Solution;
import org.wbsar.solver.Solver;
import org.wbsar.solver.Uncertainty;
import org.wbsar.solver.internal.sweep.BodySource;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "solve", description = "Solve one exposure of a body.")
@Example({
  "wbsar solve builtin:child --azimuth 90 --peak-sar",
  "wbsar solve builtin:adult-male --frequency 47MHz --resolution auto --ground",
  "wbsar solve builtin:child --diffuse --tolerance 3% --scheme refined"
})
final class SolveCommand implements Callable<Integer> {
  @Mixin private PhantomOptions body;
  @Mixin private ExposureOptions exposures;
  @Mixin private ExposureOptions.Seed seed;
  @Mixin private SetupOptions solving;
  @Mixin private DeviceOptions devices;
  @Mixin private LocalOptions local;
  @Mixin private UncertaintyOptions uncertainty;
  @Mixin private Terminal terminal;

  @Override
  public Integer call() throws IOException {
    Exposure exposure = exposures.one(seed.of(exposures), terminal);
    Setup setup = solving.setupFor(List.of(exposure), terminal);
    Optional<Uncertainty.Ranges> ranges = uncertainty.ranges();
    local.checkTarget(body.source());
    Device device = devices.select(terminal).get(0);
    Phantom phantom = load(exposure.frequencyHz(), setup.scheme());
    local.checkBody(phantom);
    terminal.note("Solving " + phantom.name() + " on " + device.name());
    Solution solution;
    LocalField field;
    try (Solver solver =
            Solver.open(phantom, exposure.frequencyHz(), setup, device, terminal::warn);
        Progress progress = terminal.progress(1)) {
      solution = solver.solve(exposure, progress::advanceTo);
      if (local.wanted() && exposure instanceof Diffuse) {
        progress.line("Solving single directions too, for the mean field inside the body");
      }
      field = local.wanted() ? solver.localField() : null;
    }
    var summary = new SolutionSummary(phantom, solution);
    ObjectNode json = summary.json();
    String peaks = field == null ? "" : local.addPeaks(field, json, terminal);
    String budget = "";
    try {
      if (ranges.isPresent()) {
        budget = addBudget(phantom, solution, device, ranges.get(), json);
      }
    } finally {
      // A failure in the budget's further solves must not cost the result.
      terminal.warnings().forEach(json.putArray("warnings")::add);
      terminal.result(json, summary.text(peaks) + budget);
      if (field != null) {
        local.writeFields(field, terminal);
      }
    }
    return 0;
  }

  /** Adds the budget to the JSON, and gives its lines for people. */
  private String addBudget(
      Phantom phantom,
      Solution solution,
      Device device,
      Uncertainty.Ranges ranges,
      ObjectNode json) {
    terminal.note(
        "The whole-body SAR is " + SolutionSummary.sar(solution) + ". Now for its uncertainty:");
    var summary =
        new UncertaintySummary(
            Uncertainty.of(phantom, solution, device, ranges, terminal::note),
            solution.wholeBodySarWKg());
    json.set("uncertainty", summary.json());
    return "\n" + summary.text();
  }

  private Phantom load(double frequencyHz, Scheme scheme) {
    boolean mixtures = scheme == Scheme.REFINED;
    if (!body.autoResolution()) {
      return body.load(terminal, mixtures);
    }
    LoadOptions options = body.loadOptions().withMixtures(mixtures);
    double cellM =
        BodySource.auto(
                (firstM, said) ->
                    Phantoms.load(body.source(), options.withResolutionM(firstM), said))
            .cellM(frequencyHz, scheme);
    LoadedPhantom loaded =
        Phantoms.open(body.source(), options.withResolutionM(cellM), terminal::warn);
    loaded.resamplingReport().ifPresent(terminal::note);
    return loaded.phantom();
  }
}
