package org.wbsar.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wbsar.surrogate.Cohort;
import org.wbsar.surrogate.internal.CohortAssessment;
import org.wbsar.surrogate.internal.CohortJson;
import org.wbsar.surrogate.internal.PopulationJson;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "population",
    description = "The distribution of whole-body SAR over a population.",
    sortOptions = false)
@Example({
  "wbsar population us-residents --ages 2:17 --frequency 3.5GHz",
  "wbsar population french-adults --frequency 1800MHz --field-strength 6"
})
final class PopulationCommand implements Runnable {

  @Parameters(
      arity = "1..*",
      paramLabel = "NAME|FILE",
      description =
          "By height and mass: us-residents, children-who or children-cdc. By shoulder and waist:"
              + " french-adults (a reconstruction), ansur-ii, ansur-ii-male, ansur-ii-female or"
              + " ansur-ii-bideltoid. Or the tables of a survey, with a row for each person.")
  private List<Path> sources = new ArrayList<>();

  @Mixin private SurveyOptions survey;

  @Heading("Results")
  @Option(
      names = "--out",
      paramLabel = "F.json",
      description = "Also write the result here. The paper's formula adds the SAR's densities.")
  private @Nullable Path out;

  @Mixin private MonteCarloOptions sampling;
  @Mixin private CoefficientOptions coefficient;
  @Mixin private PowerDensityOptions power;
  @Mixin private Terminal terminal;

  @Override
  public void run() {
    survey.cohort(sources).ifPresentOrElse(this::bySize, this::byEllipsoid);
  }

  private void bySize(Cohort people) {
    CoefficientOptions.ChosenModel chosen = coefficient.sizeModel(false);
    if (Stream.of("--samples", "--seed")
        .anyMatch(terminal.arguments().parsed()::hasMatchedOption)) {
      terminal.note("Everyone is counted and nobody is drawn, so --samples and --seed do nothing.");
    }
    CohortJson result =
        new CohortAssessment(
                chosen.model(),
                chosen.calibration(),
                chosen.frequencyHz(),
                power.powerDensityWM2(),
                sampling.percents(),
                sampling.monteCarlo().scatter())
            .of(people);
    result.warnings().forEach(terminal::warn);
    store(result.fileText());
    terminal.result(result.printed(), new CohortSummary(result).text());
  }

  private void byEllipsoid() {
    List<String> warnings = new ArrayList<>();
    PopulationJson result =
        PopulationJson.of(
            survey.people(sources),
            coefficient.choose(warnings::add),
            warnings,
            sampling.monteCarlo(),
            power.powerDensityWM2(),
            sampling.percents());
    result.warnings().forEach(terminal::warn);
    store(result.fileText());
    terminal.result(result.printed(), new PopulationSummary(result).text());
  }

  private void store(String text) {
    if (out != null) {
      ResultFile.write(out, text, Stream.concat(sources.stream(), coefficient.file()).toList());
    }
  }
}
