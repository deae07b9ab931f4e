package org.wbsar.cli.internal;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import org.wbsar.inputs.InputException;
import org.wbsar.kernels.DeviceException;
import org.wbsar.solver.ConvergenceException;
import org.wbsar.solver.Version;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The subcommands, and how their failures are told. */
@Command(
    name = "wbsar",
    description = "Whole-body SAR of voxel bodies under plane waves, and of populations.",
    mixinStandardHelpOptions = true,
    versionProvider = Wbsar.Release.class,
    scope = ScopeType.INHERIT,
    sortOptions = false,
    commandListHeading = "%nCommands:%n",
    abbreviateSynopsis = true,
    subcommands = {
      RunCommand.class,
      SolveCommand.class,
      SweepCommand.class,
      CalibrateCommand.class,
      PredictCommand.class,
      PopulationCommand.class,
      ReportCommand.class,
      PhantomCommand.class,
      TissuesCommand.class,
      DevicesCommand.class,
      BenchmarkCommand.class,
      ValidateCommand.class,
      CompletionCommand.class
    })
@Example("wbsar run builtin:adult-male --azimuth 0:180:30 --out demo")
public final class Wbsar {
  private Wbsar() {}

  static final class Release implements IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"wbsar " + Version.current()};
    }
  }

  /** Runs a command line, and returns its exit status. */
  public static int run(String[] args) {
    int status;
    try {
      status = commandLine().execute(args);
    } catch (OutOfMemoryError e) {
      System.err.println(
          "Error: Java ran out of memory. Try a coarser --resolution, or a larger heap with"
              + " WBSAR_JAVA_OPTS=-Xmx16g.");
      status = ExitCode.SOFTWARE;
    }
    if (status == ExitCode.OK && System.out.checkError()) {
      System.err.println("Error: the result could not be written to standard output.");
      status = ExitCode.SOFTWARE;
    }
    return status;
  }

  static CommandLine commandLine() {
    return HelpPage.layOut(new CommandLine(new Wbsar()))
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExpandAtFiles(false)
        .setParameterExceptionHandler((mistake, args) -> explain(mistake))
        .setExecutionExceptionHandler(Wbsar::explain);
  }

  private static int explain(ParameterException mistake) {
    CommandLine command = mistake.getCommandLine();
    PrintWriter err = command.getErr();
    err.println(
        "Error: "
            + (mistake.getCause() instanceof InputException cause ? cause : mistake).getMessage());
    UnmatchedArgumentException.printSuggestions(mistake, err);
    if (command.getSubcommands().isEmpty()) {
      err.println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
    } else {
      command.usage(err);
    }
    return ExitCode.USAGE;
  }

  /** Only a fault of the program's own ends in a stack trace. */
  private static int explain(Exception failure, CommandLine command, ParseResult parsed)
      throws Exception {
    if (failure instanceof InputException
        || failure instanceof ConvergenceException
        || failure instanceof DeviceException
        || failure instanceof IOException
        || failure instanceof UncheckedIOException) {
      command
          .getErr()
          .println("Error: " + (failure instanceof IOException ? failure : failure.getMessage()));
      return failure instanceof InputException ? ExitCode.USAGE : ExitCode.SOFTWARE;
    }
    throw failure;
  }
}
