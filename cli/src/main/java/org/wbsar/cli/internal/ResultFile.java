package org.wbsar.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.wbsar.inputs.AtomicFile;
import org.wbsar.inputs.InputException;

/** Writes what {@code calibrate} and {@code population} found, never over what they read. */
final class ResultFile {
  private ResultFile() {}

  static void write(Path file, String text, List<Path> inputs) {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new InputException(file + " is a folder or a device. Give --out the name of a file.");
    }
    Path folder = file.toAbsolutePath().getParent();
    if (file.endsWith("sweep.json") || file.endsWith("sweep.csv")) {
      throw new InputException(file + " is the name of a sweep's own file. Give --out another.");
    }
    try {
      for (Path input : inputs) {
        if (Files.exists(file) && Files.exists(input) && Files.isSameFile(file, input)) {
          throw new InputException(file + " is one of the inputs. Give --out another name.");
        }
      }
      if (folder != null && !Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      AtomicFile.writeString(file, text);
    } catch (IOException e) {
      throw new InputException(
          "Cannot write " + file + " (" + e + "). Choose a place that can be written to.", e);
    }
  }
}
