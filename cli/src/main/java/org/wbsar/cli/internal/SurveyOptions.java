package org.wbsar.cli.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.wbsar.surrogate.SurveyTable;
import picocli.CommandLine.Option;

/** How {@code population} and {@code run} read a user's survey. */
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

  People people(List<Path> sources, Consumer<String> warnings) {
    var columns = new SurveyTable.Columns(shoulderColumn, waistColumn, unit);
    return People.named(sources, columns, law == Law.NONE, warnings);
  }
}
