package org.wbsar.cli.internal;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wbsar.inputs.InputException;
import org.wbsar.inputs.Quantity;
import org.wbsar.solver.Uncertainty;
import picocli.CommandLine.Option;

/** Whether an uncertainty budget is wanted, and how far the tissues may be from the body's own. */
@Heading("Uncertainty")
final class UncertaintyOptions {
  @Option(
      names = "--uncertainty",
      description = "Give the whole-body SAR's uncertainty budget, from about 13 more solves.")
  private boolean wanted;

  @Option(
      names = "--permittivity-range",
      paramLabel = "SHARE",
      description = "How far permittivities may be off, to either side (default: 10%%).")
  private @Nullable String permittivity;

  @Option(
      names = "--conductivity-range",
      paramLabel = "SHARE",
      description = "The same for conductivities (default: 10%%).")
  private @Nullable String conductivity;

  @Option(
      names = "--skin-range",
      paramLabel = "SHARE",
      description = "The same for the skin's thickness (default: 30%%).")
  private @Nullable String skin;

  /** Empty where no budget is wanted. */
  Optional<Uncertainty.Ranges> ranges() {
    Uncertainty.Ranges usual = Uncertainty.Ranges.DEFAULT;
    var ranges =
        new Uncertainty.Ranges(
            range("--permittivity-range", permittivity, usual.permittivity()),
            range("--conductivity-range", conductivity, usual.conductivity()),
            range("--skin-range", skin, usual.skinThickness()));
    return wanted ? Optional.of(ranges) : Optional.empty();
  }

  private double range(String option, @Nullable String text, double otherwise) {
    if (text != null && !wanted) {
      throw new InputException(option + " needs --uncertainty.");
    }
    return text == null ? otherwise : OptionValue.read(option, text, Quantity::share);
  }
}
