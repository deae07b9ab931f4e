package org.wbsar.cli.internal;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.concurrent.Callable;
import org.wbsar.solver.Sweep;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "run",
    description = "Sweep a body, fit the coefficient, apply it to a population, and report.",
    footer = WaveOptions.LISTS)
final class RunCommand implements Callable<Integer> {
  @Mixin private SweepOptions options;
  @Mixin private RunStatistics statistics;
  @Mixin private Terminal terminal;

  @Override
  public Integer call() throws IOException {
    statistics.check();
    SweepPlan plan = options.plan(terminal);
    if (options.onSlurm()) {
      options.submit(plan, true, terminal);
      return 0;
    }
    var pictures = new ReportPictures(plan, terminal);
    Sweep sweep = options.solve(plan, terminal, pictures::solved);
    var summary = new SweepSummary(plan.out(), sweep);
    ObjectNode json = summary.json();
    if (options.sharded()) {
      terminal.result(
          json,
          summary.text()
              + "\nThe command without --shard calibrates and reports, once all is solved.");
      return 0;
    }
    RunStatistics.Result found = statistics.write(plan.out(), terminal);
    found.addTo(json);
    pictures.complete(() -> options.devices(terminal));
    Report.Written report = Report.write(plan.out());
    json.put("report", report.page().toString());
    terminal.result(json, summary.text() + "\n" + found.text() + "\n\nReport: " + report.page());
    return 0;
  }
}
