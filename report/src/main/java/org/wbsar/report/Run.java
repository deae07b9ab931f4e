package org.wbsar.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.wbsar.calibration.Calibration;
import org.wbsar.calibration.Fit;
import org.wbsar.calibration.SolvedBody;
import org.wbsar.calibration.internal.Applicability;
import org.wbsar.exposure.Exposure;
import org.wbsar.inputs.AtomicFile;
import org.wbsar.inputs.InputException;
import org.wbsar.kernels.Device;
import org.wbsar.kernels.DeviceException;
import org.wbsar.phantoms.Phantom;
import org.wbsar.solver.ConvergenceException;
import org.wbsar.solver.Sweep;
import org.wbsar.solver.SweepFolder;
import org.wbsar.solver.SweepListener;
import org.wbsar.solver.Uncertainty;
import org.wbsar.surrogate.Coefficient;
import org.wbsar.surrogate.Cohort;
import org.wbsar.surrogate.MonteCarlo;
import org.wbsar.surrogate.People;
import org.wbsar.surrogate.PopulationPreset;
import org.wbsar.surrogate.SizeModel;
import org.wbsar.surrogate.internal.ChosenCoefficient;
import org.wbsar.surrogate.internal.CohortAssessment;
import org.wbsar.surrogate.internal.CohortJson;
import org.wbsar.surrogate.internal.PopulationJson;

/**
 * What {@code wbsar run} does after its sweep: fit k, apply it to a population, and report. It is
 * immutable: start from {@link #defaults} and chain the {@code with}s.
 */
public final class Run {
  static final String CALIBRATION = "calibration.json";
  static final String POPULATION = "population.json";

  private @Nullable Double shoulderWidthM;
  private @Nullable Double waistDepthM;
  private double maxElevationDeg;
  private People people = People.of(PopulationPreset.FRENCH_ADULTS);
  private @Nullable Cohort cohort;
  private MonteCarlo monteCarlo = MonteCarlo.DEFAULT;
  private List<Double> percents = List.of(5.0, 50.0, 95.0, 99.0);
  private Uncertainty.@Nullable Ranges ranges;

  private Run() {}

  public static Run defaults() {
    return new Run();
  }

  /** L and P in place of those measured on the body. Null keeps the measured one. */
  public Run withMeasures(@Nullable Double shoulderWidthM, @Nullable Double waistDepthM) {
    Run run = copy();
    run.shoulderWidthM = shoulderWidthM;
    run.waistDepthM = waistDepthM;
    return run;
  }

  /** Also fits the waves up to this far off the horizontal, as if they were in it. */
  public Run withMaxElevationDeg(double value) {
    Run run = copy();
    run.maxElevationDeg = value;
    return run;
  }

  public Run withPeople(People value) {
    Run run = copy();
    run.people = value;
    return run;
  }

  /** Also applies the shipped size model to these people, and writes population-by-size.json. */
  public Run withCohort(Cohort value) {
    Run run = copy();
    run.cohort = value;
    return run;
  }

  /** How the people are drawn, and which percentiles population.json lists. */
  public Run withSampling(MonteCarlo monteCarlo, List<Double> percents) {
    Run run = copy();
    run.monteCarlo = monteCarlo;
    run.percents = List.copyOf(percents);
    return run;
  }

  /** Also works out the uncertainty of the highest SAR, which takes about 13 more solves. */
  public Run withUncertainty(Uncertainty.Ranges value) {
    Run run = copy();
    run.ranges = value;
    return run;
  }

  /** A listener for the sweep, which draws the local SAR and so saves {@link #finish} a solve. */
  public static SweepListener pictures(SweepFolder folder, List<? extends Exposure> planned) {
    return new ReportPictures(folder).during(planned);
  }

  /**
   * Writes calibration.json, population.json, the pictures and the report into a sweep's folder.
   * Where k cannot be fitted, the report says why and has no population.
   *
   * @param devices asked for only if something must be solved
   * @param notes hears of each such solve
   */
  public Report finish(SweepFolder solved, Supplier<List<Device>> devices, Consumer<String> notes)
      throws IOException {
    Path folder = solved.path();
    Sweep sweep = ReportSources.sweep(folder);
    List<String> notices = new ArrayList<>();
    Calibration calibration = fit(sweep, notices);
    PopulationJson population = calibration == null ? null : population(sweep, calibration);
    if (calibration == null || population == null) {
      // Those of an earlier run with other options would pass for this one's.
      Files.deleteIfExists(folder.resolve(CALIBRATION));
      Files.deleteIfExists(folder.resolve(POPULATION));
    } else {
      calibration.write(folder.resolve(CALIBRATION));
      AtomicFile.writeString(folder.resolve(POPULATION), population.fileText());
    }
    CohortJson bySize = cohort == null ? null : bySize(sweep, cohort);
    if (bySize == null) {
      Files.deleteIfExists(folder.resolve(CohortJson.FILE));
    } else {
      AtomicFile.writeString(folder.resolve(CohortJson.FILE), bySize.fileText());
    }
    new ReportPictures(solved).complete(sweep, devices, notes, notices::add);
    if (ranges != null) {
      storeBudget(solved, sweep, ranges, devices, notes, notices);
    }
    StoredBudget budget = StoredBudget.read(folder, sweep, notices::add).orElse(null);
    return new ReportWriter(
            folder, new ReportSources(sweep, calibration, population, bySize, budget, notices))
        .write();
  }

  /** A budget that fails costs a notice, and not the report of the sweep. */
  private static void storeBudget(
      SweepFolder solved,
      Sweep sweep,
      Uncertainty.Ranges ranges,
      Supplier<List<Device>> devices,
      Consumer<String> notes,
      List<String> notices)
      throws IOException {
    if (StoredBudget.read(solved.path(), sweep, stale -> {})
        .filter(each -> each.hasRanges(ranges))
        .isPresent()) {
      return;
    }
    Sweep.Row row = ReportSources.highest(sweep);
    notes.accept("Solving " + Phrases.exposure(row) + " with changes, for its uncertainty");
    try {
      Phantom body = solved.phantomAt(row.exposure().frequencyHz());
      Uncertainty budget =
          Uncertainty.of(body, row.solution(), devices.get().get(0), ranges, notes);
      StoredBudget.of(row, ranges, budget).write(solved.path());
    } catch (DeviceException | ConvergenceException | InputException e) {
      notices.add("The uncertainty that was asked for could not be worked out: " + e.getMessage());
    }
  }

  /** Null, with a notice of the reason, where the sweep cannot be fitted. */
  @Nullable Calibration fit(Sweep sweep, List<String> notices) {
    try {
      return Calibration.fit(
          List.of(SolvedBody.of(sweep, shoulderWidthM, waistDepthM)), maxElevationDeg);
    } catch (InputException cannotFit) {
      notices.add(
          "There is no coefficient and no population. "
              + Applicability.obstacle(sweep, maxElevationDeg).orElse(cannotFit.getMessage()));
      return null;
    }
  }

  PopulationJson population(Sweep sweep, Calibration calibration) {
    Fit main = calibration.main();
    List<String> warnings = new ArrayList<>(calibration.sweepWarnings());
    Coefficient k = calibration.coefficient(main.frequencyHz(), main.polarization(), warnings::add);
    MonteCarlo sampling = monteCarlo;
    if (sampling.scatter() && k.standardDeviation() == null) {
      warnings.add("One solve shows no scatter of k, so --scatter has no effect.");
      sampling = new MonteCarlo(sampling.samples(), sampling.seed(), false);
    }
    var chosen =
        new ChosenCoefficient(CALIBRATION, k, main.frequencyHz(), main.polarization(), true);
    return PopulationJson.of(
        people,
        chosen,
        warnings,
        sampling,
        SweepPlots.singleWaves(sweep).get(0).wave().powerDensityWM2(),
        percents);
  }

  /** At the frequency and the power density of the sweep's most typical exposure. */
  CohortJson bySize(Sweep sweep, Cohort whom) {
    Exposure typical = ReportPictures.typical(sweep).exposure();
    return new CohortAssessment(
            SizeModel.shipped(),
            "default",
            typical.frequencyHz(),
            typical.powerDensityWM2(),
            percents,
            monteCarlo.scatter())
        .of(whom);
  }

  private Run copy() {
    Run run = new Run();
    run.shoulderWidthM = shoulderWidthM;
    run.waistDepthM = waistDepthM;
    run.maxElevationDeg = maxElevationDeg;
    run.people = people;
    run.cohort = cohort;
    run.monteCarlo = monteCarlo;
    run.percents = percents;
    run.ranges = ranges;
    return run;
  }
}
