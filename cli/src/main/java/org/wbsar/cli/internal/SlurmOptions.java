package org.wbsar.cli.internal;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wbsar.inputs.InputException;
import picocli.CommandLine.Option;

/** Whether and how a sweep goes to Slurm. */
@Heading("On a cluster")
final class SlurmOptions {
  /** Well within the usual limits on an array's size and on one user's jobs. */
  private static final int DEFAULT_TASKS = 100;

  @Option(names = "--slurm", description = "Submit what is missing as a Slurm job array.")
  private boolean slurm;

  @Option(
      names = "--sbatch",
      paramLabel = "OPTIONS",
      description = "An #SBATCH line for the jobs, such as --sbatch=--gres=gpu:1. May be repeated.")
  private List<String> sbatch = new ArrayList<>();

  @Option(
      names = "--sbatch-report",
      paramLabel = "OPTIONS",
      description =
          "A further line for the job with which run calibrates and reports. That job gets the"
              + " lines of --sbatch, but no GPU unless it solves for --uncertainty.")
  private List<String> sbatchReport = new ArrayList<>();

  @Option(
      names = "--tasks",
      paramLabel = "N",
      description = "Tasks to divide the sweep among (default: one an exposure, at most 100).")
  private @Nullable Integer tasks;

  @Option(names = "--dry-run", description = "With --slurm: print the script, submit nothing.")
  private boolean dryRun;

  /** Also refuses options that make no sense. */
  boolean wanted() {
    if (!slurm && (dryRun || tasks != null || !sbatch.isEmpty() || !sbatchReport.isEmpty())) {
      throw new InputException("--sbatch, --sbatch-report, --tasks and --dry-run need --slurm.");
    }
    if (tasks != null && tasks < 1) {
      throw new InputException("--tasks must be 1 or more, but is " + tasks + ".");
    }
    sbatch.forEach(line -> SlurmRequest.check("--sbatch", line));
    sbatchReport.forEach(line -> SlurmRequest.check("--sbatch-report", line));
    return slurm;
  }

  SlurmRequest forSolving() {
    return SlurmRequest.of(sbatch.stream().map(String::strip).toList(), System.getenv());
  }

  SlurmRequest forReporting(boolean solves) {
    SlurmRequest request = solves ? forSolving() : forSolving().withoutGpus();
    return request.with(sbatchReport.stream().map(String::strip).toList());
  }

  boolean hasReportLines() {
    return !sbatchReport.isEmpty();
  }

  int tasksFor(int exposures) {
    return Math.min(exposures, tasks == null ? DEFAULT_TASKS : tasks);
  }

  boolean dryRun() {
    return dryRun;
  }
}
