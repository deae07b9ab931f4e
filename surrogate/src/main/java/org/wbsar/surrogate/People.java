package org.wbsar.surrogate;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.wbsar.inputs.Text;

/** A population with its name and origin: a preset, or a user's survey. */
public final class People {
  private static final int SMALL_SURVEY = 100;

  private final String name;
  private final String description;
  private final Population population;
  private final @Nullable SurveyTable table;
  private final List<String> warnings;

  private People(
      String name,
      String description,
      Population population,
      @Nullable SurveyTable table,
      List<String> warnings) {
    this.name = name;
    this.description = description;
    this.population = population;
    this.table = table;
    this.warnings = List.copyOf(warnings);
  }

  public static People of(PopulationPreset preset) {
    return new People(preset.id(), preset.description(), preset.law(), null, List.of());
  }

  /**
   * Reads the files as one survey.
   *
   * @param asMeasured whether to draw from the people themselves, and not from a law fitted to them
   */
  public static People read(List<Path> files, SurveyTable.Columns columns, boolean asMeasured) {
    List<String> warnings = new ArrayList<>();
    SurveyTable table = SurveyTable.read(files, columns, warnings::add);
    Survey survey = table.survey();
    int people = survey.people().size();
    if (people < SMALL_SURVEY) {
      warnings.add(
          Text.format(
              "A survey of %d says little about the tails of a population. The Monte Carlo error"
                  + " does not include that.",
              people));
    }
    return new People(
        files.stream()
            .map(file -> String.valueOf(file.getFileName()))
            .collect(Collectors.joining(", ")),
        people + " people, " + (asMeasured ? "as measured" : "fitted with a joint lognormal law"),
        asMeasured ? survey : survey.fit(),
        table,
        warnings);
  }

  public String name() {
    return name;
  }

  public String description() {
    return description;
  }

  /** What {@link MonteCarlo} draws from. */
  public Population population() {
    return population;
  }

  /** Empty for a preset. */
  public Optional<SurveyTable> table() {
    return Optional.ofNullable(table);
  }

  /** What was said on reading the survey. */
  public List<String> warnings() {
    return warnings;
  }
}
