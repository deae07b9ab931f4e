package org.wbsar.cli.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.wbsar.inputs.InputException;
import org.wbsar.inputs.Text;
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
      description = "Of both columns (default: from their headings, or the one that fits people).")
  private @Nullable String unit;

  @Option(
      names = "--law",
      paramLabel = "lognormal|none",
      description = "Fit a joint lognormal law (default), or take the people as measured.")
  private Law law = Law.LOGNORMAL;

  /** One preset's name, or files to read as one survey. */
  People people(List<Path> sources) {
    var columns = new SurveyTable.Columns(shoulderColumn, waistColumn, unit);
    Optional<PopulationPreset> preset = PopulationPreset.named(sources.get(0).toString());
    if (preset.isPresent() && sources.size() == 1) {
      if (law == Law.NONE || !columns.equals(SurveyTable.Columns.BY_NAME)) {
        throw new InputException(
            preset.get().id()
                + " is a fitted law. --law none, --unit and the column options are for a survey's"
                + " file.");
      }
      return People.of(preset.get());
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
    return People.read(sources, columns, law == Law.NONE);
  }
}
