package org.wbsar.cli.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.wbsar.inputs.InputException;
import picocli.CommandLine.Option;

/** Whether and how a sweep goes to Slurm. */
@Heading("On a cluster")
final class SlurmOptions {
  /** Well within the usual limits on an array's size and on one user's jobs. */
  private static final int DEFAULT_TASKS = 100;

  private static final Pattern ARRAY = Pattern.compile("(^|\\s)(-a|--array)");

  @Option(names = "--slurm", description = "Submit what is missing as a Slurm job array.")
  private boolean slurm;

  @Option(
      names = "--sbatch",
      paramLabel = "OPTIONS",
      description = "An #SBATCH line for the jobs, such as --sbatch=--gres=gpu:1. May be repeated.")
  private List<String> sbatch = new ArrayList<>();

  @Option(
      names = "--tasks",
      paramLabel = "N",
      description = "Tasks to divide the sweep among (default: one an exposure, at most 100).")
  private @Nullable Integer tasks;

  @Option(names = "--dry-run", description = "With --slurm: print the script, submit nothing.")
  private boolean dryRun;

  /** Also refuses options that make no sense. */
  boolean wanted() {
    if (!slurm && (dryRun || tasks != null || !sbatch.isEmpty())) {
      throw new InputException("--sbatch, --tasks and --dry-run need --slurm.");
    }
    if (tasks != null && tasks < 1) {
      throw new InputException("--tasks must be 1 or more, but is " + tasks + ".");
    }
    for (String line : sbatch) {
      if (!line.strip().startsWith("-") || line.lines().count() > 1) {
        throw new InputException(
            "--sbatch takes a line of sbatch's options, such as --sbatch=--partition=gpu, not '"
                + line
                + "'.");
      }
      if (ARRAY.matcher(line).find()) {
        throw new InputException("wbsar chooses the job array itself. Use --tasks for its size.");
      }
    }
    return slurm;
  }

  List<String> sbatchLines() {
    return sbatch.stream().map(String::strip).toList();
  }

  int tasksFor(int exposures) {
    return Math.min(exposures, tasks == null ? DEFAULT_TASKS : tasks);
  }

  boolean dryRun() {
    return dryRun;
  }
}
