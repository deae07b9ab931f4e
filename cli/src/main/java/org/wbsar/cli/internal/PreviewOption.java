package org.wbsar.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.wbsar.inputs.InputException;
import org.wbsar.phantoms.Phantom;
import org.wbsar.report.Report;
import picocli.CommandLine.Option;

/** {@code --preview}: a picture that shows whether a body was read the right way round. */
@Heading("Results")
final class PreviewOption {
  @Option(
      names = "--preview",
      paramLabel = "F.png",
      description = "Draw three labelled slices, to check which way the body faces.")
  private @Nullable Path file;

  /** Call it before loading the body from this source. */
  void check(String source) {
    if (file == null) {
      return;
    }
    if (!file.toString().toLowerCase(Locale.ROOT).endsWith(".png")) {
      throw new InputException("The preview is a PNG picture, so " + file + " must end in .png.");
    }
    OutputFile.check("--preview", file, source);
  }

  void write(Phantom body, Terminal terminal) throws IOException {
    if (file != null) {
      Report.preview(body, file);
      terminal.note("Wrote " + file);
    }
  }
}
