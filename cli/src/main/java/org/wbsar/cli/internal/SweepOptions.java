package org.wbsar.cli.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.wbsar.exposure.Exposure;
import org.wbsar.exposure.internal.Wording;
import org.wbsar.inputs.InputException;
import org.wbsar.inputs.Text;
import org.wbsar.kernels.Device;
import org.wbsar.phantoms.LoadOptions;
import org.wbsar.phantoms.Phantom;
import org.wbsar.phantoms.Phantoms;
import org.wbsar.solver.Scheme;
import org.wbsar.solver.Setup;
import org.wbsar.solver.Sweep;
import org.wbsar.solver.SweepFolder;
import org.wbsar.solver.SweepListener;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What {@code sweep} and {@code run} share: the exposures, their folder, and who solves them. */
final class SweepOptions {
  @Heading("Results")
  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "The folder for the results. What it already holds is not solved again.")
  private Path out = Path.of("");

  @Heading("Results")
  @Option(
      names = "--peak-sar",
      description = "Also find each exposure's peak SAR over 10 g, in head and trunk and in limbs.")
  private boolean peakSar;

  @Heading("Results")
  @Option(
      names = "--organ-sar",
      description =
          "Solve on until deep organs have settled too, and give the SAR of organ groups."
              + " --peak-sar and --group imply it.")
  private boolean organSar;

  @Mixin private PhantomOptions body;
  @Mixin private ExposureOptions exposures;
  @Mixin private SetupOptions solver;
  @Mixin private DeviceOptions devices;

  @Heading("On a cluster")
  @Option(
      names = "--shard",
      paramLabel = "I/N",
      description = "Solve only the I-th of N parts, as one of N jobs that share the folder.")
  private @Nullable String shard;

  @Mixin private SlurmOptions slurm;

  SweepPlan plan(ExposureOptions.Seed seed, Terminal terminal) {
    return plan(seed.of(exposures), terminal);
  }

  /** Checks the options first, since loading the body takes a while. The seed is --diffuse's. */
  SweepPlan plan(long seed, Terminal terminal) {
    if (slurm.wanted() && sharded()) {
      throw new InputException("Give either --slurm or --shard: --slurm makes its own shards.");
    }
    Shard part = shard == null ? Shard.WHOLE : Shard.parse(shard);
    List<Exposure> wanted = SweepFolder.distinct(exposures.all(seed, terminal));
    Setup setup = solver.setupFor(wanted, terminal);
    SweepFolder folder = folder(setup.scheme() == Scheme.REFINED, terminal).withSetup(setup);
    if (organSar || terminal.arguments().parsed().hasMatchedOption("--group")) {
      folder = folder.withOrganSar();
    }
    return new SweepPlan(peakSar ? folder.withPeakSar() : folder, wanted, part.of(wanted));
  }

  /** What the folder keeps of the command line and the warnings names no other folder. */
  private SweepFolder folder(boolean mixtures, Terminal terminal) {
    Arguments arguments = terminal.arguments();
    if (!body.autoResolution()) {
      Phantom phantom = body.load(terminal, mixtures);
      List<String> warnings = terminal.warnings().stream().map(arguments::withoutFolders).toList();
      return SweepFolder.of(out, phantom, warnings, arguments.withoutFolders());
    }
    LoadOptions options = body.loadOptions().withMixtures(mixtures);
    List<String> earlier = terminal.warnings().stream().map(arguments::withoutFolders).toList();
    return SweepFolder.atAutoResolution(
        out,
        (cellM, warnings) -> {
          earlier.forEach(warnings);
          return Phantoms.load(
              body.source(),
              options.withResolutionM(cellM),
              warning -> warnings.accept(arguments.withoutFolders(warning)));
        },
        arguments.withoutFolders());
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

  /**
   * Solves this process's share, also for a listener that draws. Gives all that the folder holds.
   */
  Sweep solve(SweepPlan plan, Terminal terminal, SweepListener pictures) {
    // A shard also refuses what only the other shards would fail on.
    Set<Exposure> unsolved = Set.copyOf(plan.folder().missing(plan.exposures()));
    int total = plan.share().size();
    int missing = (int) plan.share().stream().filter(unsolved::contains).count();
    if (missing == 0) {
      plan.folder().prepare(plan.exposures(), terminal::warn);
      terminal.note("Nothing to solve: " + out + " holds every exposure asked for.");
      Sweep sweep = Sweep.read(out);
      sweep.warnings().forEach(terminal::warn);
      return sweep;
    }
    List<Device> chosen = devices(terminal);
    terminal.note(
        Text.format(
            "Solving %s%s on %s",
            missing == total ? "" : "the missing " + missing + " of ",
            Wording.count(total, "exposure"),
            chosen.stream().map(Device::name).collect(Collectors.joining(" and "))));
    try (var display = new SweepDisplay(terminal, total, missing, pictures)) {
      return plan.folder().solve(plan.share(), chosen, display);
    }
  }
}
