package org.wbsar.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.wbsar.inputs.InputException;

/** Finds out before the work, not after it, that a file named by an option cannot be written. */
final class OutputFile {
  private OutputFile() {}

  /** Also refuses the phantom's own file, which {@code source} names. */
  static void check(String option, Path file, String source) {
    Path folder = file.toAbsolutePath().getParent();
    if (folder == null || Files.isDirectory(file)) {
      throw new InputException(file + " is a folder. Give " + option + " the name of a file.");
    }
    if (!Files.isDirectory(folder)) {
      throw new InputException(
          "There is no folder " + folder + ". Make it, or give " + option + " another place.");
    }
    try {
      if (!source.startsWith("builtin:")
          && Files.exists(file)
          && Files.exists(Path.of(source))
          && Files.isSameFile(file, Path.of(source))) {
        throw new InputException(
            file + " is the phantom itself. Give " + option + " another name.");
      }
      // Permissions do not tell of a read-only mount, nor of a name that is too long.
      Files.delete(
          Files.createTempFile(
              folder, "." + file.getFileName(), ".whether-it-can-be-written.part"));
    } catch (IOException e) {
      throw new InputException(
          "Cannot write " + file + " (" + e + "). Give " + option + " another place.", e);
    }
  }
}
