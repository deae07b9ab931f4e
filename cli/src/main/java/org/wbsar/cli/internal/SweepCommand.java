package org.wbsar.cli.internal;

import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "sweep",
    description = "Solve many exposures into a folder. Running it again resumes.",
    footer = WaveOptions.LISTS)
final class SweepCommand implements Runnable {
  @Mixin private SweepOptions options;
  @Mixin private Terminal terminal;

  @Override
  public void run() {
    SweepPlan plan = options.plan(terminal);
    if (options.onSlurm()) {
      options.submit(plan, false, terminal);
      return;
    }
    var summary = new SweepSummary(plan.out(), options.solve(plan, terminal, (row, field) -> {}));
    terminal.result(
        summary.json(), summary.text() + "\nThe rows are in " + plan.out().resolve("sweep.csv"));
  }
}
