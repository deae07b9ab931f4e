package org.wbsar.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wbsar.calibration.Body;
import org.wbsar.calibration.BodyFit;
import org.wbsar.calibration.Calibration;
import org.wbsar.calibration.Sample;
import org.wbsar.calibration.SolvedBody;
import org.wbsar.calibration.internal.Applicability;
import org.wbsar.inputs.InputException;
import org.wbsar.inputs.Text;
import org.wbsar.solver.Sweep;
import org.wbsar.surrogate.internal.CohortJson;
import org.wbsar.surrogate.internal.PopulationJson;

/**
 * What a report is made from. It never sets a sweep beside a fit to other solves: what the folder
 * lacks or has outgrown is worked out afresh, and no file of results is changed.
 *
 * @param calibration null where the sweep cannot be fitted
 * @param bySize null unless the run was given people by height and mass
 * @param notices what was worked out afresh or left out, and why
 */
record ReportSources(
    Sweep sweep,
    @Nullable Calibration calibration,
    @Nullable PopulationJson population,
    @Nullable CohortJson bySize,
    @Nullable StoredBudget budget,
    List<String> notices) {

  static ReportSources read(Path folder) throws IOException {
    Sweep sweep = sweep(folder);
    List<String> notices = new ArrayList<>();
    Calibration calibration = calibration(folder, sweep, notices);
    PopulationJson population =
        calibration == null ? null : population(folder, sweep, calibration, notices);
    StoredBudget budget = StoredBudget.read(folder, sweep, notices::add).orElse(null);
    Path file = folder.resolve(CohortJson.FILE);
    CohortJson bySize = Files.exists(file) ? CohortJson.read(file) : null;
    return new ReportSources(sweep, calibration, population, bySize, budget, List.copyOf(notices));
  }

  static Sweep sweep(Path folder) {
    Sweep sweep = Sweep.read(folder);
    if (sweep.rows().isEmpty()) {
      throw new InputException(folder + " holds no solve yet. Report once the sweep has some.");
    }
    return sweep;
  }

  /** All that the sweep, the fit and the population warn of, and the notices. */
  List<String> warnings() {
    List<String> all = new ArrayList<>();
    if (sweep.body().name().startsWith("builtin:")) {
      all.add(
          sweep.body().name()
              + " is a synthetic body, made for trying the program. Use a real phantom for"
              + " figures that you will publish.");
    }
    all.addAll(sweep.warnings());
    // The fit and the population repeat the sweep's, with words in front.
    Stream.concat(
            Stream.ofNullable(calibration).flatMap(each -> each.warnings().stream()),
            Stream.ofNullable(population).flatMap(this::warningsOf))
        .filter(each -> sweep.warnings().stream().noneMatch(each::endsWith))
        .forEach(all::add);
    if (bySize != null) {
      all.addAll(bySize.warnings());
    }
    all.addAll(notices);
    return all.stream().distinct().toList();
  }

  /** Beside people by size, "the population" would be taken for them. */
  private Stream<String> warningsOf(PopulationJson people) {
    String whose = bySize == null ? "" : "For " + people.population() + " by the paper's formula: ";
    return people.warnings().stream()
        .map(each -> each.startsWith("The population") ? whose + each : each);
  }

  static Sweep.Row highest(Sweep sweep) {
    return Collections.max(sweep.rows(), Comparator.comparingDouble(Sweep.Row::wholeBodySarWKg));
  }

  /** Whether the population's figures come from this calibration's k. */
  static boolean restsOn(PopulationJson people, Calibration calibration) {
    return Math.abs(people.coefficient() / calibration.main().ellipsoid().coefficient() - 1) < 1e-6;
  }

  private static @Nullable Calibration calibration(Path folder, Sweep sweep, List<String> notices) {
    Path file = folder.resolve(Run.CALIBRATION);
    Calibration stored = Files.exists(file) ? Calibration.read(file) : null;
    // The user's own L and P, and the elevations that they pooled, carry over.
    List<BodyFit> own = stored == null ? List.of() : fitsOf(sweep, stored);
    Body body = own.isEmpty() ? null : own.get(0).body();
    double pooledDeg =
        own.stream()
            .flatMap(fit -> fit.samples().stream())
            .mapToDouble(sample -> Math.abs(sample.elevationDeg()))
            .max()
            .orElse(0);
    Run run = Run.defaults().withMaxElevationDeg(pooledDeg);
    if (body != null) {
      run = run.withMeasures(body.ellipsoid().shoulderWidthM(), body.ellipsoid().waistDepthM());
    }
    Calibration fresh = run.fit(sweep, notices);
    if (fresh == null) {
      return null;
    }
    if (stored == null) {
      notices.add("The folder has no calibration.json, so k was fitted for this report.");
    } else if (!samples(stored).equals(samples(fresh))) {
      notices.add(
          "calibration.json was fitted to other solves or another body than the folder now"
              + " holds, so k was fitted"
              + " again for this report.");
    }
    return fresh;
  }

  /** A fit knows a body by its voxels and tissues, whatever its L and P. */
  private static List<BodyFit> fitsOf(Sweep sweep, Calibration stored) {
    if (Applicability.refusal(sweep).isPresent()) {
      return List.of();
    }
    String fingerprint = SolvedBody.of(sweep, 1.0, 1.0).body().fingerprint();
    return stored.fits().stream()
        .flatMap(fit -> fit.bodies().stream())
        .filter(fit -> Objects.equals(fit.body().fingerprint(), fingerprint))
        .toList();
  }

  private static List<String> samples(Calibration calibration) {
    List<String> all = new ArrayList<>();
    calibration
        .fits()
        .forEach(
            fit ->
                fit.bodies().stream()
                    .flatMap(body -> body.samples().stream())
                    .forEach(sample -> all.add(fit.label() + identity(sample))));
    return all;
  }

  private static String identity(Sample sample) {
    return Text.format(
        " %.6f %.6f %.6e %.6e",
        sample.elevationDeg(),
        sample.azimuthDeg(),
        sample.wholeBodySarWKg(),
        sample.ellipsoidRatio());
  }

  private static PopulationJson population(
      Path folder, Sweep sweep, Calibration calibration, List<String> notices) throws IOException {
    Path file = folder.resolve(Run.POPULATION);
    if (!Files.exists(file)) {
      notices.add("The folder has no population.json, so french-adults is shown.");
      return Run.defaults().population(sweep, calibration);
    }
    PopulationJson stored = PopulationJson.read(file);
    if (!restsOn(stored, calibration)) {
      notices.add(
          Text.format(
              "The population's figures are those of population.json, which used k = %.4f, not"
                  + " the %.4f fitted here. 'wbsar run' on this folder brings them together.",
              stored.coefficient(), calibration.main().ellipsoid().coefficient()));
    } else if (stored.extrapolated() == null && stored.shareOutsideCalibratedSizes() != null) {
      notices.add(
          "population.json is from an earlier wbsar, and does not say which of its figures are extrapolated. 'wbsar run' on this folder finds that out.");
    }
    return stored;
  }
}
