package org.wbsar.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.wbsar.inputs.InputException;
import org.wbsar.inputs.Text;
import org.wbsar.phantoms.LoadedPhantom;
import org.wbsar.phantoms.Phantom;
import org.wbsar.phantoms.Phantoms;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "convert",
    description =
        "Write a body at --resolution, upright and with its tissues, as compressed HDF5 that"
            + " needs no further flags.")
@Example("wbsar phantom convert AM.zip male.h5 --resolution 3mm")
final class PhantomConvertCommand implements Callable<Integer> {
  @Mixin private PhantomOptions options;
  @Mixin private PhantomScheme scheme;
  @Mixin private Terminal terminal;

  @Parameters(index = "1", paramLabel = "OUT.h5", description = "The file to write.")
  private Path out = Path.of("");

  @Override
  public Integer call() throws IOException {
    checkTarget("convert", out, options);
    LoadedPhantom loaded = options.open(terminal, scheme.mixtures());
    loaded.resamplingReport().ifPresent(terminal::note);
    Phantom body = loaded.phantom();
    save(body, out, options, terminal);
    terminal.result(
        PhantomInfoCommand.describe(loaded).put("out", out.toString()),
        Text.format("Wrote %s: %s, %.5g kg.", out, PhantomInfoCommand.grid(body), body.massKg()));
    return 0;
  }

  static void save(Phantom body, Path out, PhantomOptions options, Terminal terminal)
      throws IOException {
    if (options.namesRegions()) {
      terminal.warn("The file does not store --limbs or --group. Give them again when you solve.");
    }
    Phantoms.save(body, out);
  }

  static void checkTarget(String command, Path out, PhantomOptions options) {
    if (!out.toString().matches("(?is).*\\.(h5|hdf5?|he5)")) {
      throw new InputException(
          command
              + " writes one HDF5 file, so "
              + out
              + " must be a file's name that ends in .h5.");
    }
    OutputFile.check(command, out, options.source());
  }
}
