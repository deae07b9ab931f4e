package org.wbsar.surrogate;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** People known by height and mass, for the {@link SizeModel}: a preset, or a user's survey. */
public final class Cohort {
  /** What the user says of a survey's columns. What is null is found from the table. */
  public record Columns(
      @Nullable String height,
      @Nullable String mass,
      @Nullable String age,
      @Nullable String samplingWeight,
      @Nullable String heightUnit) {
    /** Leaves all to be found. */
    public static final Columns BY_NAME = new Columns(null, null, null, null, null);
  }

  /** How a wave meets the people. All but the diffuse field are one horizontal V wave. */
  public enum Arrival {
    FRONTAL,
    SIDE,
    /** From an azimuth that is uniform over the circle. */
    RANDOM,
    DIFFUSE
  }

  /** One person, who stands for as many as the weight says. An unknown age is NaN. */
  record Member(double heightM, double massKg, double ageYears, double weight) {}

  private final String name;
  private final String description;
  private final List<Member> members;
  private final boolean sampled;
  private final List<String> warnings;

  /** The members of a preset are no sample: they are the nodes of a sum over its law. */
  Cohort(
      String name,
      String description,
      List<Member> members,
      boolean sampled,
      List<String> warnings) {
    this.name = name;
    this.description = description;
    this.members = List.copyOf(members);
    this.sampled = sampled;
    this.warnings = List.copyOf(warnings);
  }

  /** The names that {@link #preset} takes. */
  public static List<String> presets() {
    return CohortPreset.names();
  }

  /** Empty if no preset has this name. */
  public static Optional<Cohort> preset(String name, Ages ages) {
    return CohortPreset.named(name).map(preset -> preset.aged(ages));
  }

  /** Pools the files' people of these ages. Rows that cannot be used are dropped and counted. */
  public static Cohort read(List<Path> files, Columns columns, Ages ages) {
    return SizeSurvey.read(files, columns, ages);
  }

  /**
   * Whether a survey has height or mass, and lacks the shoulder or waist of the paper's formula.
   */
  public static boolean suits(Path file) {
    return SizeSurvey.suits(file);
  }

  public String name() {
    return name;
  }

  /** For a survey, it names the columns and units that were taken. */
  public String description() {
    return description;
  }

  /** What was said on reading the survey. */
  public List<String> warnings() {
    return warnings;
  }

  /** Those of these ages, if there are any. */
  public Optional<Cohort> aged(Ages ages) {
    List<Member> kept = members.stream().filter(each -> ages.contains(each.ageYears())).toList();
    return kept.isEmpty()
        ? Optional.empty()
        : Optional.of(new Cohort(name, description, kept, sampled, warnings));
  }

  /** The youngest and the oldest, unless the ages are not known. */
  public Optional<Ages> ages() {
    var known =
        members.stream()
            .filter(each -> !Double.isNaN(each.ageYears()))
            .mapToInt(each -> (int) each.ageYears())
            .summaryStatistics();
    return known.getCount() == 0
        ? Optional.empty()
        : Optional.of(new Ages(known.getMin(), known.getMax()));
  }

  /** The sum of the sampling weights. */
  public double weight() {
    return members.stream().mapToDouble(Member::weight).sum();
  }

  /**
   * Their SAR at 1 W/m². Empty if the model was fitted to no such exposure.
   *
   * @param scatter whether each person's SAR scatters about the formula as the solved bodies' do
   */
  public Optional<CohortSar> sar(
      SizeModel model, double frequencyHz, Arrival arrival, boolean scatter) {
    return CohortSar.of(this, model, frequencyHz, arrival, scatter);
  }

  List<Member> members() {
    return members;
  }

  /** Kish's: so many people of equal weight would tell as much. Infinite for a preset. */
  double effectiveSize() {
    double total = weight();
    return sampled
        ? 1 / members.stream().mapToDouble(each -> Math.pow(each.weight() / total, 2)).sum()
        : Double.POSITIVE_INFINITY;
  }
}
