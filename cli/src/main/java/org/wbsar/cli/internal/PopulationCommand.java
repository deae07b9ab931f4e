package org.wbsar.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wbsar.surrogate.internal.PopulationJson;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "population",
    description = "The distribution of whole-body SAR over a population, by Monte Carlo.",
    sortOptions = false)
@Example("wbsar population french-adults --frequency 1800MHz --field-strength 6")
final class PopulationCommand implements Runnable {

  @Parameters(
      arity = "1..*",
      paramLabel = "NAME|FILE",
      description =
          "french-adults (a reconstruction), ansur-ii, ansur-ii-male, ansur-ii-female or"
              + " ansur-ii-bideltoid; or the tables of a survey, with a row for each person.")
  private List<Path> sources = new ArrayList<>();

  @Mixin private SurveyOptions survey;

  @Heading("Results")
  @Option(
      names = "--out",
      paramLabel = "F.json",
      description = "Also write the result here, with the SAR's densities.")
  private @Nullable Path out;

  @Mixin private MonteCarloOptions sampling;
  @Mixin private CoefficientOptions coefficient;
  @Mixin private PowerDensityOptions power;
  @Mixin private Terminal terminal;

  @Override
  public void run() {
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
    if (out != null) {
      ResultFile.write(
          out, result.fileText(), Stream.concat(sources.stream(), coefficient.file()).toList());
    }
    terminal.result(result.printed(), new PopulationSummary(result).text());
  }
}
