package org.wbsar.cli.internal;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.wbsar.calibration.Calibration;
import org.wbsar.calibration.SolvedBody;
import org.wbsar.solver.Sweep;
import org.wbsar.surrogate.MonteCarlo;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options and the steps of {@code run} between its sweep and its report. */
final class RunStatistics {
  static final String CALIBRATION = "calibration.json";
  static final String POPULATION = "population.json";

  @Option(
      names = "--population",
      paramLabel = "NAME|FILE",
      description =
          "As for 'wbsar population' (default: french-adults, a reconstruction). Repeat it"
              + " for a survey in several files.")
  private List<Path> population = new ArrayList<>();

  @Mixin private SurveyOptions survey;

  @Mixin private CalibrationOptions fitting;
  @Mixin private MonteCarloOptions sampling;

  /** What was found. Both are null where no wave arrived horizontally. */
  record Result(@Nullable Calibration calibration, @Nullable PopulationResult population) {
    /** Adds the keys {@code calibration} and {@code population}. */
    void addTo(ObjectNode json) {
      json.set("calibration", calibration == null ? null : CalibrationSummary.json(calibration));
      json.set("population", population == null ? null : population.json());
    }

    String text() {
      return calibration == null || population == null
          ? "No calibration and no population: no wave arrived horizontally."
          : CalibrationSummary.text(calibration) + "\n\n" + population.text();
    }
  }

  /** Refuses wrong options. Call it before the sweep, which may take hours. */
  void check() {
    fitting.shoulderWidthM();
    fitting.waistDepthM();
    fitting.maxElevationDeg();
    sampling.monteCarlo();
    sampling.percents();
    people(warning -> {});
  }

  /** Writes calibration.json and population.json for the sweep in the folder. */
  Result write(Path folder, Terminal terminal) throws IOException {
    Sweep sweep = Sweep.read(folder);
    double maxElevationDeg = fitting.maxElevationDeg();
    if (sweep.rows().stream()
        .noneMatch(r -> Math.abs(r.wave().elevationDeg()) <= maxElevationDeg)) {
      terminal.warn(
          "The formula is for horizontal arrival, and no such wave was solved, so there is no"
              + " calibration and no population. Add --elevation 0, or pool up to 30° with"
              + " --max-elevation.");
      // Those of an earlier run with other options would pass for this one's.
      Files.deleteIfExists(folder.resolve(CALIBRATION));
      Files.deleteIfExists(folder.resolve(POPULATION));
      return new Result(null, null);
    }
    Calibration calibration =
        Calibration.fit(
            List.of(SolvedBody.of(sweep, fitting.shoulderWidthM(), fitting.waistDepthM())),
            maxElevationDeg);
    // The sweep has said its own.
    calibration.warnings().stream()
        .skip(calibration.sweepWarnings().size())
        .forEach(terminal::warn);
    calibration.write(folder.resolve(CALIBRATION));

    List<String> warnings = new ArrayList<>(calibration.sweepWarnings());
    ChosenCoefficient chosen = ChosenCoefficient.mainOf(CALIBRATION, calibration, warnings::add);
    MonteCarlo monteCarlo = sampling.monteCarlo();
    if (monteCarlo.scatter() && chosen.k().standardDeviation() == null) {
      warnings.add("One solve shows no scatter of k, so --scatter has no effect.");
      monteCarlo = new MonteCarlo(monteCarlo.samples(), monteCarlo.seed(), false);
    }
    PopulationResult result =
        PopulationResult.of(
            people(warnings::add),
            chosen,
            monteCarlo,
            sweep.rows().get(0).wave().powerDensityWM2(),
            sampling.percents(),
            warnings);
    result.warnings().stream()
        .filter(warning -> !calibration.warnings().contains(warning))
        .forEach(terminal::warn);
    ResultFile.write(folder.resolve(POPULATION), result.fileText(), population);
    return new Result(calibration, result);
  }

  private People people(Consumer<String> warnings) {
    return survey.people(
        population.isEmpty() ? List.of(Path.of("french-adults")) : population, warnings);
  }
}
