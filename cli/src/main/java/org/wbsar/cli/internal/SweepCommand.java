package org.wbsar.cli.internal;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.stream.Stream;
import org.wbsar.solver.Sweep;
import org.wbsar.solver.SweepListener;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "sweep",
    description = "Solve many exposures into a folder. Running it again resumes.",
    footer = ExposureOptions.LISTS)
@Example({
  "wbsar sweep builtin:child --azimuth 0:330:30 --peak-sar --out child",
  "wbsar sweep body.h5 --frequency 30MHz:1GHz:log12 --resolution auto --out curve"
})
final class SweepCommand implements Runnable {
  @Mixin private SweepOptions options;
  @Mixin private ExposureOptions.Seed seed;
  @Mixin private Terminal terminal;

  @Override
  public void run() {
    SweepPlan plan = options.plan(seed, terminal);
    if (options.onSlurm()) {
      options.submit(plan, false, terminal);
      return;
    }
    Sweep sweep = options.solve(plan, terminal, SweepListener.SILENT);
    var summary = new SweepSummary(plan.out(), sweep);
    ObjectNode json = summary.json();
    Stream.concat(
            sweep.warnings().stream(),
            terminal.warnings().stream().map(terminal.arguments()::withoutFolders))
        .distinct()
        .forEach(json.putArray("warnings")::add);
    terminal.result(json, summary.text() + "\nThe rows are in " + plan.out().resolve("sweep.csv"));
  }
}
