package org.wbsar.cli.internal;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.wbsar.calibration.Calibration;
import org.wbsar.calibration.internal.SizeComparison;
import org.wbsar.report.Report;
import org.wbsar.report.Run;
import org.wbsar.solver.Sweep;
import org.wbsar.solver.SweepListener;
import org.wbsar.surrogate.Cohort;
import org.wbsar.surrogate.internal.CohortJson;
import org.wbsar.surrogate.internal.PopulationJson;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "run",
    description = "Sweep a body, fit the coefficient, apply it to a population, and report.",
    footer = ExposureOptions.LISTS)
@Example("wbsar run builtin:adult-male --resolution 4mm --frequency 900MHz --out demo")
final class RunCommand implements Callable<Integer> {
  @Mixin private SweepOptions options;

  @Heading("The population")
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
  @Mixin private UncertaintyOptions uncertainty;
  @Mixin private Terminal terminal;

  @Override
  public Integer call() throws IOException {
    // Wrong options are refused before the sweep, which may take hours.
    Run run =
        Run.defaults()
            .withMeasures(fitting.shoulderWidthM(), fitting.waistDepthM())
            .withMaxElevationDeg(fitting.maxElevationDeg())
            .withSampling(sampling.monteCarlo(), sampling.percents());
    List<Path> sources = population.isEmpty() ? List.of(Path.of("french-adults")) : population;
    Cohort cohort = survey.cohort(sources).orElse(null);
    run = cohort == null ? run.withPeople(survey.people(sources)) : run.withCohort(cohort);
    run = uncertainty.ranges().map(run::withUncertainty).orElse(run);
    SweepPlan plan = options.plan(sampling.monteCarlo().seed(), terminal);
    if (options.onSlurm()) {
      options.submit(plan, true, terminal);
      return 0;
    }
    SweepListener pictures = Run.pictures(plan.folder(), plan.exposures());
    Sweep sweep = options.solve(plan, terminal, pictures);
    var summary = new SweepSummary(plan.out(), sweep);
    ObjectNode json = summary.json();
    if (options.sharded()) {
      terminal.result(
          json,
          summary.text()
              + "\nThe command without --shard calibrates and reports, once all is solved.");
      return 0;
    }
    Report report = run.finish(plan.folder(), () -> options.devices(terminal), terminal::note);
    // The sweep has said its own.
    report.warnings().stream()
        .filter(each -> !sweep.warnings().contains(each))
        .forEach(terminal::warn);
    Stream.concat(
            report.warnings().stream(),
            terminal.warnings().stream().map(terminal.arguments()::withoutFolders))
        .distinct()
        .forEach(json.putArray("warnings")::add);
    String text = summary.text();
    if (report.uncertainty().isPresent()) {
      double highestWKg =
          sweep.rows().stream().mapToDouble(Sweep.Row::wholeBodySarWKg).max().orElseThrow();
      var budget = new UncertaintySummary(report.uncertainty().get(), highestWKg);
      json.set("uncertainty", budget.json());
      text += "\nFor the exposure with the highest SAR:\n" + budget.text().strip() + "\n";
    }
    var beside = new SizeComparisonSummary(SizeComparison.of(sweep));
    json.set("size_model", beside.json());
    text += beside.text();
    json.putNull("population_by_size")
        .putNull("calibration")
        .putNull("population")
        .put("report", report.page().toString());
    Calibration calibration = report.calibration().orElse(null);
    if (calibration != null) {
      PopulationJson people = PopulationJson.read(plan.out().resolve("population.json"));
      json.set("calibration", CalibrationSummary.json(calibration));
      json.set("population", people.printed());
      text += "\n" + CalibrationSummary.text(calibration) + "\n";
      if (cohort == null) {
        text += "\n" + new PopulationSummary(people).textUnlessExtrapolated() + "\n";
      }
    }
    if (cohort != null) {
      CohortJson people = CohortJson.read(plan.out().resolve(CohortJson.FILE));
      json.set("population_by_size", people.printed());
      text += "\n" + new CohortSummary(people).text() + "\n";
    }
    terminal.result(json, text + "\nReport: " + report.page());
    return 0;
  }
}
