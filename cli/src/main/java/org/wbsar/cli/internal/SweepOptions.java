package org.wbsar.cli.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.wbsar.exposure.internal.Wording;
import org.wbsar.inputs.InputException;
import org.wbsar.inputs.Text;
import org.wbsar.kernels.Device;
import org.wbsar.phantoms.Phantom;
import org.wbsar.solver.LocalField;
import org.wbsar.solver.PlaneWave;
import org.wbsar.solver.Sweep;
import org.wbsar.solver.SweepFolder;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What {@code sweep} and {@code run} share: the exposures, their folder, and who solves them. */
final class SweepOptions {
  @Mixin private PhantomOptions body;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "The folder for the results. What it already holds is not solved again.")
  private Path out = Path.of("");

  @Mixin private WaveOptions waves;
  @Mixin private DeviceOptions devices;

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      description = "Solve only the I-th of N parts, as one of N jobs that share the folder.")
  private @Nullable String shard;

  @Mixin private SlurmOptions slurm;

  /** Checks the options first, since loading the body takes a while. */
  SweepPlan plan(Terminal terminal) {
    if (slurm.wanted() && sharded()) {
      throw new InputException("Give either --slurm or --shard: --slurm makes its own shards.");
    }
    Shard part = shard == null ? Shard.WHOLE : Shard.parse(shard);
    List<PlaneWave> wanted = SweepFolder.distinct(waves.all());
    Phantom phantom = body.load(terminal);
    Arguments arguments = terminal.arguments();
    List<String> warnings = terminal.warnings().stream().map(arguments::withoutFolders).toList();
    SweepFolder folder = SweepFolder.of(out, phantom, warnings, arguments.withoutFolders());
    return new SweepPlan(phantom, out, folder, wanted, part.of(wanted));
  }

  boolean sharded() {
    return shard != null;
  }

  boolean onSlurm() {
    return slurm.wanted();
  }

  void submit(SweepPlan plan, boolean report, Terminal terminal) {
    new SlurmSubmission(plan, slurm, terminal).submit(report);
  }

  List<Device> devices(Terminal terminal) {
    return devices.select(terminal);
  }

  /** Solves this process's share. Gives all that the folder then holds. */
  Sweep solve(
      SweepPlan plan, Terminal terminal, BiConsumer<Sweep.Row, Supplier<LocalField>> afterSolve) {
    plan.folder().prepare(plan.waves());
    int total = plan.share().size();
    int missing = plan.folder().missing(plan.share()).size();
    if (missing == 0) {
      terminal.note("Nothing to solve: " + out + " holds every exposure asked for.");
      Sweep sweep = Sweep.read(out);
      sweep.solverWarnings().forEach(terminal::warn);
      return sweep;
    }
    List<Device> chosen = devices(terminal);
    terminal.note(
        Text.format(
            "Solving %s%s of %s on %s",
            missing == total ? "" : "the missing " + missing + " of ",
            Wording.count(total, "exposure"),
            plan.phantom().name(),
            chosen.stream().map(Device::name).collect(Collectors.joining(" and "))));
    try (var display = new SweepDisplay(terminal, total, missing, afterSolve)) {
      return plan.folder().solve(plan.share(), chosen, display);
    }
  }
}
