package org.wbsar.cli.internal;

import org.wbsar.inputs.InputException;
import picocli.CommandLine.Option;

/**
 * {@code --scheme} for the commands that solve nothing, where it decides only the body's voxels.
 */
@Heading("The body")
final class PhantomScheme {
  @Option(
      names = "--scheme",
      paramLabel = "standard|refined",
      description =
          "Take the body as this scheme does (default: standard). With refined, a drawn or"
              + " resampled body keeps its true amount of skin.")
  private String scheme = "standard";

  boolean mixtures() {
    if (!scheme.matches("(?i)standard|refined")) {
      throw new InputException("--scheme must be standard or refined, but is '" + scheme + "'.");
    }
    return scheme.equalsIgnoreCase("refined");
  }
}
