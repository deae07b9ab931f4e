package org.wbsar.cli.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wbsar.calibration.Calibration;
import org.wbsar.calibration.Fit;
import org.wbsar.inputs.InputException;
import org.wbsar.inputs.Quantity;
import org.wbsar.solver.Polarization;
import org.wbsar.surrogate.Coefficient;
import org.wbsar.surrogate.SizeModel;
import org.wbsar.surrogate.internal.ChosenCoefficient;
import picocli.CommandLine.Option;

/** Where {@code predict} and {@code population} take k or the size model from. */
@Heading("The calibration")
final class CoefficientOptions {
  /** A size model, with the name of its file or {@code default}. */
  record ChosenModel(String calibration, SizeModel model, double frequencyHz) {}

  @Option(
      names = "--calibration",
      paramLabel = "F.json",
      description =
          "A calibration file or a run's folder; 'paper' for the published k; 'default' for the"
              + " one shipped. For height and mass, a file of 'calibrate --model size'.")
  private @Nullable Path calibration;

  @Option(names = "--coefficient", paramLabel = "K", description = "Give k directly.")
  private @Nullable Double coefficient;

  @Heading("The exposure")
  @Option(
      names = "--frequency",
      paramLabel = "F",
      description =
          "It may lie between the frequencies solved (default: 2100MHz, or the nearest that"
              + " the calibration has).")
  private @Nullable String frequency;

  @Heading("The exposure")
  @Option(
      names = "--polarization",
      paramLabel = "V|H",
      description = "Default: V, unless the calibration has only H.")
  private @Nullable Polarization polarization;

  ChosenCoefficient choose(Consumer<String> warnings) {
    if (coefficient != null) {
      if (calibration != null) {
        throw new InputException("Give either --calibration or --coefficient, not both.");
      }
      return new ChosenCoefficient(
          "coefficient",
          Coefficient.of(coefficient),
          frequencyOr(Calibration.DEFAULT_FREQUENCY_HZ),
          polarizationOr(Polarization.V),
          true);
    }
    if (calibration == null || calibration.toString().equalsIgnoreCase("default")) {
      return from("default", Calibration.shipped(), warnings);
    }
    if (calibration.toString().equalsIgnoreCase("paper")) {
      return paper(warnings);
    }
    Path file = fileOf(calibration);
    Calibration read = Calibration.read(file);

    return from(file.toString(), read, warnings);
  }

  ChosenModel sizeModel(boolean diffuse) {
    if (coefficient != null || String.valueOf(calibration).equalsIgnoreCase("paper")) {
      throw new InputException(
          "--coefficient and '--calibration paper' are for the paper's formula, which takes"
              + " shoulder and waist. Leave them out for height and mass.");
    }
    if (diffuse ? polarization != null : polarization == Polarization.H) {
      throw new InputException(
          "The size model knows V waves, and diffuse fields of both polarisations. Leave"
              + " --polarization out, or use 'wbsar solve builtin:person'.");
    }
    double frequencyHz = frequencyOr(Calibration.DEFAULT_FREQUENCY_HZ);
    if (calibration == null || calibration.toString().equalsIgnoreCase("default")) {
      return new ChosenModel("default", SizeModel.shipped(), frequencyHz);
    }
    Path file = fileOf(calibration);
    return new ChosenModel(file.toString(), SizeModel.read(file), frequencyHz);
  }

  /** The file that --calibration names, if any. */
  Stream<Path> file() {
    return Stream.ofNullable(calibration).map(CoefficientOptions::fileOf);
  }

  private static Path fileOf(Path given) {
    return Files.isDirectory(given) ? given.resolve("calibration.json") : given;
  }

  private ChosenCoefficient paper(Consumer<String> warnings) {
    double frequencyHz = frequencyOr(Calibration.DEFAULT_FREQUENCY_HZ);
    Polarization wanted = polarizationOr(Polarization.V);
    boolean covered =
        Math.rint(frequencyHz) == Calibration.DEFAULT_FREQUENCY_HZ && wanted == Polarization.V;
    return new ChosenCoefficient(
        "paper", Coefficient.paper(frequencyHz, wanted, warnings), frequencyHz, wanted, covered);
  }

  private ChosenCoefficient from(String name, Calibration fitted, Consumer<String> warnings) {
    fitted
        .sweepWarnings()
        .forEach(warning -> warnings.accept("In the calibration's sweep: " + warning));
    double frequencyHz = frequencyOr(fitted.main().frequencyHz());
    Polarization wanted = polarizationOr(fitted.main().polarization());
    DoubleSummaryStatistics solved =
        fitted.fits().stream()
            .filter(fit -> fit.polarization() == wanted)
            .mapToDouble(Fit::frequencyHz)
            .summaryStatistics();
    boolean covered =
        Math.rint(frequencyHz) >= solved.getMin() && Math.rint(frequencyHz) <= solved.getMax();
    return new ChosenCoefficient(
        name, fitted.coefficient(frequencyHz, wanted, warnings), frequencyHz, wanted, covered);
  }

  private double frequencyOr(double defaultHz) {
    return frequency == null ? defaultHz : Quantity.frequencyHz(frequency);
  }

  private Polarization polarizationOr(Polarization otherwise) {
    return polarization == null ? otherwise : polarization;
  }
}
