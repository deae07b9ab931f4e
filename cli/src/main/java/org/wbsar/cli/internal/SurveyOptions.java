package org.wbsar.cli.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wbsar.inputs.InputException;
import org.wbsar.inputs.Text;
import org.wbsar.surrogate.Ages;
import org.wbsar.surrogate.Cohort;
import org.wbsar.surrogate.People;
import org.wbsar.surrogate.PopulationPreset;
import org.wbsar.surrogate.SurveyTable;
import picocli.CommandLine.Option;

/** How {@code population} and {@code run} read a user's survey. */
@Heading("The population")
final class SurveyOptions {
  private enum Law {
    LOGNORMAL,
    NONE
  }

  @Option(
      names = "--ages",
      paramLabel = "FROM:TO",
      description = "Only people of these whole years, such as 2:17, 6 or 18:.")
  private @Nullable String ages;

  @Option(
      names = "--height-column",
      paramLabel = "NAME",
      description =
          "The survey's column of height (default: found by name). It chooses the size model even"
              + " for a survey with shoulder and waist.")
  private @Nullable String heightColumn;

  @Option(
      names = "--mass-column",
      paramLabel = "NAME",
      description = "The survey's column of body mass (default: found by name).")
  private @Nullable String massColumn;

  @Option(
      names = "--age-column",
      paramLabel = "NAME",
      description = "The survey's column of age, or none (default: found by name).")
  private @Nullable String ageColumn;

  @Option(
      names = "--weight-column",
      paramLabel = "NAME",
      description = "The survey's column of sampling weights, or none (default: found by name).")
  private @Nullable String weightColumn;

  @Option(
      names = "--shoulder-column",
      paramLabel = "NAME",
      description = "The survey's column of shoulder width (default: found by name).")
  private @Nullable String shoulderColumn;

  @Option(
      names = "--waist-column",
      paramLabel = "NAME",
      description = "The survey's column of waist circumference (default: found by name).")
  private @Nullable String waistColumn;

  @Option(
      names = "--unit",
      paramLabel = "mm|cm|m|in",
      description =
          "Of the columns of lengths (default: from their headings, or the one that fits people).")
  private @Nullable String unit;

  @Option(
      names = "--law",
      paramLabel = "lognormal|none",
      description =
          "For shoulder and waist: fit a joint lognormal law (default), or take the people as measured.")
  private @Nullable Law law;

  /** The people, if they are known by height and mass. Empty if by shoulder and waist. */
  Optional<Cohort> cohort(List<Path> sources) {
    String first = sources.get(0).toString();
    if (PopulationPreset.named(first).isPresent()) {
      return Optional.empty();
    }
    Ages wanted = ages == null ? Ages.ALL : Ages.parse(ages);
    var columns = new Cohort.Columns(heightColumn, massColumn, ageColumn, weightColumn, unit);
    boolean ofPaper = shoulderColumn != null || waistColumn != null || law == Law.LOGNORMAL;
    Optional<Cohort> preset = sources.size() == 1 ? Cohort.preset(first, wanted) : Optional.empty();
    if (preset.isPresent()) {
      if (ofPaper || law != null || !columns.equals(Cohort.Columns.BY_NAME)) {
        throw forSurveysOnly(first);
      }
      return preset;
    }
    requireFiles(sources);
    boolean named = heightColumn != null || massColumn != null;
    if (named && ofPaper) {
      throw new InputException(
          "--shoulder-column, --waist-column and --law lognormal are for the paper's formula, and"
              + " --height-column and --mass-column for the size model. Choose one.");
    }
    return named || (!ofPaper && Cohort.suits(sources.get(0)))
        ? Optional.of(Cohort.read(sources, columns, wanted))
        : Optional.empty();
  }

  /** One preset's name, or files to read as one survey, by shoulder and waist. */
  People people(List<Path> sources) {
    if (Stream.of(ages, heightColumn, massColumn, ageColumn, weightColumn)
        .anyMatch(Objects::nonNull)) {
      throw new InputException(
          "--ages and the columns of height, mass, age and sampling weight are for the size model."
              + " Use us-residents, or a survey with --height-column.");
    }
    var columns = new SurveyTable.Columns(shoulderColumn, waistColumn, unit);
    Optional<PopulationPreset> preset = PopulationPreset.named(sources.get(0).toString());
    if (preset.isPresent() && sources.size() == 1) {
      if (law == Law.NONE || !columns.equals(SurveyTable.Columns.BY_NAME)) {
        throw forSurveysOnly(preset.get().id());
      }
      return People.of(preset.get());
    }
    requireFiles(sources);
    return People.read(sources, columns, law == Law.NONE);
  }

  private static InputException forSurveysOnly(String preset) {
    return new InputException(
        preset
            + " is a fitted law. --law none, --unit and the column options are for a survey's file.");
  }

  private static void requireFiles(List<Path> sources) {
    for (Path source : sources) {
      if (!Files.exists(source)) {
        throw new InputException(
            Text.format(
                "There is no file %s. Give survey files, or one of %s.",
                source,
                Stream.concat(
                        Cohort.presets().stream(),
                        Arrays.stream(PopulationPreset.values()).map(PopulationPreset::id))
                    .collect(Collectors.joining(", "))));
      }
    }
  }
}
