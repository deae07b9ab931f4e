package org.wbsar.cli.internal;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.wbsar.exposure.internal.Wording;
import org.wbsar.inputs.InputException;
import org.wbsar.inputs.Text;
import org.wbsar.surrogate.JointLognormal;
import org.wbsar.surrogate.LawFit;
import org.wbsar.surrogate.Lognormal;
import org.wbsar.surrogate.Population;
import org.wbsar.surrogate.PopulationPreset;
import org.wbsar.surrogate.Survey;
import org.wbsar.surrogate.SurveyTable;

/**
 * The population that was asked for: a preset, or a user's survey.
 *
 * @param population what is drawn from: a {@link JointLognormal} or a {@link Survey}
 * @param table null for a preset
 */
record People(String name, String description, Population population, @Nullable SurveyTable table) {
  private static final int SMALL_SURVEY = 100;

  static People of(PopulationPreset preset) {
    return new People(preset.id(), preset.description(), preset.law(), null);
  }

  /** One preset's name, or files to read as one survey. */
  static People named(
      List<Path> sources,
      SurveyTable.Columns columns,
      boolean asMeasured,
      Consumer<String> warnings) {
    Optional<PopulationPreset> preset = PopulationPreset.named(sources.get(0).toString());
    if (preset.isPresent() && sources.size() == 1) {
      if (asMeasured || !columns.equals(SurveyTable.Columns.BY_NAME)) {
        throw new InputException(
            preset.get().id()
                + " is a fitted law. --law none, --unit and the column options are for a survey's"
                + " file.");
      }
      return of(preset.get());
    }
    for (Path source : sources) {
      if (!Files.exists(source)) {
        throw new InputException(
            Text.format(
                "There is no file %s. Give survey files, or one of %s.",
                source,
                Arrays.stream(PopulationPreset.values())
                    .map(PopulationPreset::id)
                    .collect(Collectors.joining(", "))));
      }
    }
    SurveyTable table = SurveyTable.read(sources, columns, warnings);
    Survey survey = table.survey();
    int people = survey.people().size();
    if (people < SMALL_SURVEY) {
      warnings.accept(
          Text.format(
              "A survey of %d says little about the tails of a population. The Monte Carlo error"
                  + " does not include that.",
              people));
    }
    return new People(
        sources.stream()
            .map(file -> String.valueOf(file.getFileName()))
            .collect(Collectors.joining(", ")),
        Text.format(
            "%d people, %s",
            people, asMeasured ? "as measured" : "fitted with a joint lognormal law"),
        asMeasured ? survey : survey.fit(),
        table);
  }

  void addTo(ObjectNode result) {
    result.put("population", name).put("description", description);
    if (population instanceof JointLognormal law) {
      ObjectNode node = result.putObject("law").put("name", "lognormal");
      put(node.putObject("shoulder_width"), law.shoulderWidth());
      put(node.putObject("waist_size"), law.waistSize());
      node.put("log_correlation", law.logCorrelation()).put("correlation", law.correlation());
    } else {
      result.putNull("law");
    }
    if (table == null) {
      result.putNull("survey");
      return;
    }
    Survey survey = table.survey();
    ObjectNode node =
        result
            .putObject("survey")
            .put("people", survey.people().size())
            .put("dropped_rows", table.droppedRows());
    ArrayNode files = node.putArray("files");
    for (SurveyTable.Source source : table.sources()) {
      files
          .addObject()
          .put("file", source.file().toString())
          .put("shoulder_column", source.shoulder().name())
          .put("shoulder_unit", source.shoulder().unit())
          .put("waist_column", source.waist().name())
          .put("waist_unit", source.waist().unit())
          .put("dropped_rows", source.droppedRows());
    }
    if (survey.canFit()) {
      ObjectNode likelihoods = node.putObject("log_likelihoods");
      put(likelihoods.putObject("shoulder_width"), survey.shoulderWidthLaws());
      put(likelihoods.putObject("waist_size"), survey.waistSizeLaws());
    }
  }

  List<String> lines() {
    List<String> lines = new ArrayList<>(List.of("Population " + name + ": " + description));
    if (table != null) {
      for (SurveyTable.Source source : table.sources()) {
        lines.add(
            Text.format(
                "  %s: L from '%s' in %s, W from '%s' in %s; %s dropped",
                source.file().getFileName(),
                source.shoulder().name(),
                source.shoulder().unit(),
                source.waist().name(),
                source.waist().unit(),
                Wording.count(source.droppedRows(), "row")));
      }
    }
    if (population instanceof JointLognormal law) {
      lines.add(
          Text.format(
              "  L: median %.4f m, σ of ln %.4f; W: median %.4f m, σ of ln %.4f; correlation %.3f",
              law.shoulderWidth().medianM(),
              law.shoulderWidth().logDeviation(),
              law.waistSize().medianM(),
              law.waistSize().logDeviation(),
              law.correlation()));
    }
    if (table != null && table.survey().canFit()) {
      lines.add(likelihoods("L", table.survey().shoulderWidthLaws()));
      lines.add(likelihoods("W", table.survey().waistSizeLaws()));
    }
    return lines;
  }

  private static String likelihoods(String measure, List<LawFit> laws) {
    return laws.stream()
        .map(fit -> Text.format("%s %.1f", fit.law(), fit.logLikelihood()))
        .collect(Collectors.joining(", ", "  Log-likelihood of " + measure + ", best first: ", ""));
  }

  private static void put(ObjectNode node, Lognormal law) {
    node.put("median_m", law.medianM())
        .put("log_mean", law.logMean())
        .put("log_deviation", law.logDeviation());
  }

  private static void put(ObjectNode node, List<LawFit> laws) {
    laws.forEach(fit -> node.put(fit.law(), fit.logLikelihood()));
  }
}
