package org.wbsar.cli.internal;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wbsar.exposure.Diffuse;
import org.wbsar.exposure.Exposure;
import org.wbsar.exposure.Ground;
import org.wbsar.inputs.Quantity;
import org.wbsar.solver.Scheme;
import org.wbsar.solver.Setup;
import org.wbsar.solver.internal.sweep.GroundJump;
import picocli.CommandLine.Option;

/** How a body is solved. */
@Heading("The solver")
final class SetupOptions {
  @Option(
      names = "--scheme",
      paramLabel = "standard|refined",
      description =
          "refined removes most of the grid's error and keeps a skin thinner than a cell;"
              + " standard is what other solvers compute (default: standard).")
  private String scheme = "standard";

  @Option(names = "--ground", description = "Stand the body on a perfectly conducting plane.")
  private boolean ground;

  @Option(
      names = "--ground-gap",
      paramLabel = "SIZE",
      description = "Air between the feet and that plane, such as 2cm for shoes. Implies --ground.")
  private @Nullable String groundGap;

  /** Refuses exposures that cannot exist with it. */
  Setup setupFor(List<Exposure> exposures, Terminal terminal) {
    Setup setup = Setup.defaults().withScheme(OptionValue.choice("--scheme", scheme, Scheme.class));
    if (!ground && groundGap == null) {
      return setup;
    }
    var plane =
        new Ground(
            groundGap == null ? 0 : OptionValue.read("--ground-gap", groundGap, Quantity::gapM));
    exposures.forEach(plane::requirePossible);
    if (!(exposures.get(0) instanceof Diffuse)) {
      terminal.note(GroundJump.WORDS);
    }
    return setup.withGround(plane);
  }
}
