package org.wbsar.cli.internal;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.wbsar.report.Report;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "report",
    description = "Write report.html and its figures from the folder of a run or a sweep.")
@Example("wbsar report demo")
final class ReportCommand implements Callable<Integer> {
  @Parameters(paramLabel = "DIR", description = "The folder that --out named.")
  private Path folder = Path.of("");

  @Mixin private Terminal terminal;

  @Override
  public Integer call() throws IOException {
    Report report = Report.write(folder);
    report.notices().forEach(terminal::warn);
    ObjectNode json = Terminal.object().put("report", report.page().toString());
    report.figures().stream().map(Path::toString).forEach(json.putArray("figures")::add);
    report.notices().forEach(json.putArray("warnings")::add);
    terminal.result(
        json, "Wrote " + report.page() + ", and its figures in " + folder.resolve("figures"));
    return 0;
  }
}
