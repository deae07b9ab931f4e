package org.wbsar.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.wbsar.exposure.Exposure;
import org.wbsar.exposure.internal.Wording;
import org.wbsar.inputs.InputException;
import org.wbsar.inputs.Text;

/** Submits what a sweep lacks to Slurm, and tells how to follow it. */
final class SlurmSubmission {
  private static final Pattern JOB = Pattern.compile("^(\\d+)(;\\S+)?$", Pattern.MULTILINE);

  private final SweepPlan plan;
  private final Terminal terminal;
  private final SlurmOptions options;
  private final SlurmScripts scripts;
  private final int missing;
  private final int shardCount;
  private final List<Integer> shards;

  SlurmSubmission(SweepPlan plan, SlurmOptions options, Terminal terminal) {
    this.plan = plan;
    this.terminal = terminal;
    List<String> command = new ArrayList<>(List.of(System.getProperty("wbsar.launcher", "wbsar")));
    command.addAll(terminal.arguments().words());
    scripts =
        new SlurmScripts(
            command, Path.of("").toAbsolutePath(), plan.out().toAbsolutePath().resolve("slurm"));
    this.options = options;
    Set<Exposure> unsolved = Set.copyOf(plan.folder().missing(plan.exposures()));
    missing = unsolved.size();
    int count = options.tasksFor(plan.exposures().size());
    shardCount = count;
    shards =
        IntStream.rangeClosed(1, count)
            .filter(
                i -> new Shard(i, count).of(plan.exposures()).stream().anyMatch(unsolved::contains))
            .boxed()
            .toList();
  }

  /** With {@code report}, a second job calibrates and reports once the array has succeeded. */
  void submit(boolean report) {
    if (!report && options.hasReportLines()) {
      throw new InputException("--sbatch-report is for run. A sweep has no job that reports.");
    }
    List<String> variables = options.forSolving().variables();
    if (!variables.isEmpty()) {
      terminal.note("sbatch also reads " + String.join(", ", variables) + ", but --sbatch wins.");
    }
    ObjectNode json =
        Terminal.object()
            .put("folder", plan.out().toString())
            .put("exposures", plan.exposures().size())
            .put("missing", missing)
            .put("tasks", shards.size());
    terminal.result(json, options.dryRun() ? rehearse(report, json) : send(report, json));
  }

  private String rehearse(boolean report, ObjectNode json) {
    List<String> texts = new ArrayList<>();
    if (missing > 0) {
      texts.add(scripts.array(shards, shardCount, options.forSolving()));
      json.put("array_script", texts.get(0));
    }
    if (report) {
      texts.add(scripts.report(options.forReporting(reportSolves())));
      json.put("report_script", texts.get(texts.size() - 1));
    }
    if (texts.size() == 2) {
      terminal.note("The second script would be submitted with --dependency=afterok on the first.");
    }
    return texts.isEmpty() ? nothingMissing() : String.join("\n", texts);
  }

  private String send(boolean report, ObjectNode json) {
    String arrayScript = scripts.array(shards, shardCount, options.forSolving());
    plan.folder().prepare(plan.exposures(), terminal::warn);
    if (missing == 0 && !report) {
      return nothingMissing();
    }
    makeLogFolder();
    List<String> jobs = new ArrayList<>();
    var text = new StringBuilder();
    if (missing > 0) {
      jobs.add(sbatch(arrayScript, options.forSolving(), List.of()));
      json.put("array_job", jobs.get(0));
      text.append(
          Text.format(
              "Submitted job array %s: %s for %d of %s.\n",
              jobs.get(0),
              Wording.count(shards.size(), "task"),
              missing,
              Wording.count(plan.exposures().size(), "exposure")));
    }
    if (report) {
      String job = submitReport(jobs);
      jobs.add(job);
      json.put("report_job", job);
      text.append("Submitted job " + job + ", which calibrates and reports once all is solved.\n");
    }
    return text
        + Text.format(
            """
              Follow   squeue --jobs %s
              Cancel   scancel %s
              Logs     %s
              Results  %s
            If a task fails or runs out of time, the same command submits what is still missing.
            """,
            String.join(",", jobs),
            String.join(" ", jobs),
            plan.out().resolve("slurm"),
            plan.out().resolve(report ? "report.html" : "sweep.csv"));
  }

  private String submitReport(List<String> after) {
    SlurmRequest request = options.forReporting(reportSolves());
    try {
      return sbatch(
          scripts.report(request),
          request,
          after.stream().map(job -> "--dependency=afterok:" + job).toList());
    } catch (InputException e) {
      after.forEach(
          job -> terminal.warn("Job array " + job + " is submitted, with no report job."));
      if (reportSolves()) {
        throw e;
      }
      throw new InputException(
          e.getMessage()
              + "\nThat job only reports, and asks for no GPU. If the partition insists on one, add"
              + " --sbatch-report=--partition=NAME or --sbatch-report=--gres=gpu:1.",
          e);
    }
  }

  /** An uncertainty budget takes further solves, so the job that makes it keeps its GPU. */
  private boolean reportSolves() {
    return terminal.arguments().parsed().hasMatchedOption("--uncertainty");
  }

  private String nothingMissing() {
    return "Nothing to submit: " + plan.out() + " holds every exposure.";
  }

  /** The logs name hosts and paths, so they stay out of a folder that is committed. */
  private void makeLogFolder() {
    try {
      Files.writeString(Files.createDirectories(scripts.logFolder()).resolve(".gitignore"), "*\n");
    } catch (IOException e) {
      throw new InputException("Cannot make the folder for Slurm's logs: " + e.getMessage(), e);
    }
  }

  private static String sbatch(String script, SlurmRequest request, List<String> more) {
    var command = new ProcessBuilder("sbatch", "--parsable").redirectErrorStream(true);
    command.command().addAll(request.arguments());
    command.command().addAll(more);
    // Entries that are put anew lose any bytes that are not in the locale's encoding.
    Map<String, String> environment = command.environment();
    environment.keySet().removeIf(name -> !request.environment().containsKey(name));
    request.environment().entrySet().stream()
        .filter(entry -> entry.getKey().matches("SBATCH_.*|LD_PRELOAD"))
        .forEach(entry -> environment.put(entry.getKey(), entry.getValue()));
    Process process;
    try {
      process = command.start();
    } catch (IOException e) {
      throw new InputException(
          "Cannot start sbatch. Use --slurm on a cluster's login node, or --shard I/N with any"
              + " other scheduler.",
          e);
    }
    try {
      boolean sent = feed(process, script);
      String answer = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
      Matcher job = JOB.matcher(answer);
      if (process.onExit().join().exitValue() != 0 || !sent || !job.find()) {
        throw new InputException("Slurm did not take the job. sbatch said:\n" + answer);
      }
      return job.group(1);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** False where sbatch gave up before reading the script; its answer then says why. */
  private static boolean feed(Process process, String script) {
    try (OutputStream in = process.getOutputStream()) {
      in.write(script.getBytes(UTF_8));
      return true;
    } catch (IOException closedEarly) {
      return false;
    }
  }
}
