package org.wbsar.surrogate.internal;

import static java.util.Objects.requireNonNull;
import static org.wbsar.surrogate.internal.Json.MAPPER;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wbsar.exposure.internal.Wording;
import org.wbsar.inputs.Text;
import org.wbsar.surrogate.Coefficient;
import org.wbsar.surrogate.Icnirp;
import org.wbsar.surrogate.JointLognormal;
import org.wbsar.surrogate.LawFit;
import org.wbsar.surrogate.Lognormal;
import org.wbsar.surrogate.MonteCarlo;
import org.wbsar.surrogate.People;
import org.wbsar.surrogate.PopulationSar;
import org.wbsar.surrogate.SarDistribution;
import org.wbsar.surrogate.Survey;
import org.wbsar.surrogate.SurveyTable;

/**
 * What population.json holds, key by key. docs/population.md says what each means. Whether a figure
 * is extrapolated is null for a bare k, and in the files of release 0.1.0.
 */
public record PopulationJson(
    String format,
    int formatVersion,
    String population,
    String description,
    @Nullable Law law,
    @Nullable Surveyed survey,
    double coefficient,
    @Nullable Double coefficientStandardDeviation,
    String calibration,
    String calibrationSource,
    double frequencyHz,
    String polarization,
    double powerDensityWM2,
    long samples,
    long seed,
    boolean scatter,
    double shareDeeperThanWide,
    @Nullable Double shareOutsideCalibratedSizes,
    @Nullable String calibratedSizes,
    @Nullable Boolean extrapolated,
    Arrival frontal,
    Arrival side,
    Arrival random,
    List<String> warnings) {
  private static final int VERSION = 1;
  private static final int DENSITY_POINTS = 100;

  /** Each capital starts a word, so that {@code meanWKg} is {@code mean_w_kg}. */
  /** The joint law of L and W. */
  public record Law(
      String name,
      Measure shoulderWidth,
      Measure waistSize,
      double logCorrelation,
      double correlation) {
    public Law {
      requireNonNull(shoulderWidth);
      requireNonNull(waistSize);
    }

    static Law of(JointLognormal law) {
      return new Law(
          "lognormal",
          Measure.of(law.shoulderWidth()),
          Measure.of(law.waistSize()),
          law.logCorrelation(),
          law.correlation());
    }
  }

  /** The law of one measure. */
  public record Measure(double medianM, double logMean, double logDeviation) {
    static Measure of(Lognormal law) {
      return new Measure(law.medianM(), law.logMean(), law.logDeviation());
    }
  }

  /** A survey. Its log-likelihoods are by measure and then by law, the best first. */
  public record Surveyed(
      int people,
      int droppedRows,
      List<Source> files,
      @JsonInclude(JsonInclude.Include.NON_EMPTY)
          @Nullable Map<String, Map<String, Double>> logLikelihoods) {
    static Surveyed of(SurveyTable table) {
      Survey survey = table.survey();
      Map<String, Map<String, Double>> likelihoods = new TreeMap<>();
      if (survey.canFit()) {
        likelihoods.put("shoulder_width", byLaw(survey.shoulderWidthLaws()));
        likelihoods.put("waist_size", byLaw(survey.waistSizeLaws()));
      }
      return new Surveyed(
          survey.people().size(),
          table.droppedRows(),
          table.sources().stream().map(Source::of).toList(),
          likelihoods);
    }

    private static Map<String, Double> byLaw(List<LawFit> fits) {
      Map<String, Double> byLaw = new LinkedHashMap<>();
      fits.forEach(fit -> byLaw.put(fit.law(), fit.logLikelihood()));
      return byLaw;
    }
  }

  /** How one file of a survey was read. */
  public record Source(
      String file,
      String shoulderColumn,
      String shoulderUnit,
      String waistColumn,
      String waistUnit,
      int droppedRows) {
    static Source of(SurveyTable.Source read) {
      return new Source(
          read.file().toString(),
          read.shoulder().name(),
          read.shoulder().unit(),
          read.waist().name(),
          read.waist().unit(),
          read.droppedRows());
    }
  }

  /** The SAR of the people for one direction of arrival. Its limits are by group. */
  public record Arrival(
      double p95WKg,
      double p95StandardErrorWKg,
      @Nullable Double p95ShareOutsideCalibratedSizes,
      @Nullable Boolean p95Extrapolated,
      double meanWKg,
      double standardDeviationWKg,
      List<Percentile> percentiles,
      @Nullable Map<String, Limit> icnirp,
      @Nullable Density density) {
    static Arrival of(
        SarDistribution sar,
        List<Double> percents,
        double powerDensityWM2,
        ChosenCoefficient chosen) {
      Map<String, Limit> limits = null;
      if (Icnirp.covers(chosen.frequencyHz())) {
        limits = new LinkedHashMap<>();
        for (Icnirp group : Icnirp.values()) {
          limits.put(Wording.group(group), Limit.of(group, sar, powerDensityWM2, chosen));
        }
      }
      List<SarDistribution.Density> points = sar.density(DENSITY_POINTS);
      Percentile p95 = Percentile.of(sar, 95, chosen);
      return new Arrival(
          p95.sarWKg(),
          p95.standardErrorWKg(),
          p95.shareOutsideCalibratedSizes(),
          p95.extrapolated(),
          sar.meanWKg(),
          sar.standardDeviationWKg(),
          percents.stream().map(percent -> Percentile.of(sar, percent, chosen)).toList(),
          limits,
          new Density(
              points.stream().map(SarDistribution.Density::sarWKg).toList(),
              points.stream().map(SarDistribution.Density::density).toList()));
    }

    /** Empty at a frequency that the limits do not cover. */
    public Optional<Limit> limit(Icnirp group) {
      return Optional.ofNullable(icnirp).map(limits -> limits.get(Wording.group(group)));
    }
  }

  /** One of the percentiles asked for. */
  public record Percentile(
      double percent,
      double sarWKg,
      double standardErrorWKg,
      @Nullable Double shareOutsideCalibratedSizes,
      @Nullable Boolean extrapolated) {
    static Percentile of(SarDistribution sar, double percent, ChosenCoefficient chosen) {
      SarDistribution.Percentile found = sar.percentile(percent);
      double outside = sar.shareOutsideSizes(percent);
      return new Percentile(
          percent,
          found.sarWKg(),
          found.standardErrorWKg(),
          chosen.k().sizes() == null ? null : outside,
          chosen.extrapolates(outside));
    }
  }

  /** The people against one group's whole-body restriction. */
  public record Limit(
      double restrictionWKg,
      double shareAbove,
      @Nullable Boolean shareAboveExtrapolated,
      double referenceLevelWM2,
      double shareAboveAtReferenceLevel,
      @Nullable Boolean shareAboveAtReferenceLevelExtrapolated,
      double p95ShareOfRestrictionAtReferenceLevel) {
    static Limit of(
        Icnirp group, SarDistribution sar, double powerDensityWM2, ChosenCoefficient chosen) {
      double levelWM2 = group.referenceLevelWM2(chosen.frequencyHz());
      double reachingWKg = group.wholeBodyWKg() * powerDensityWM2 / levelWM2;
      return new Limit(
          group.wholeBodyWKg(),
          sar.shareAbove(group.wholeBodyWKg()),
          chosen.extrapolates(outsideAbove(sar, group.wholeBodyWKg())),
          levelWM2,
          sar.shareAbove(reachingWKg),
          chosen.extrapolates(outsideAbove(sar, reachingWKg)),
          group.wholeBodyShare(sar.percentile(95).sarWKg(), powerDensityWM2, chosen.frequencyHz()));
    }

    /** That few or none are above a limit is a claim about the top of the population. */
    private static double outsideAbove(SarDistribution sar, double limitWKg) {
      return sar.shareOutsideSizes(
          Math.min(limitWKg, sar.percentile(99).sarWKg()), Double.POSITIVE_INFINITY);
    }
  }

  /** The probability density, for drawing. */
  public record Density(List<Double> sarWKg, List<Double> densityKgW) {
    public Density {
      if (List.copyOf(sarWKg).size() != List.copyOf(densityKgW).size()) {
        throw new IllegalArgumentException("Each SAR needs its density.");
      }
    }
  }

  public PopulationJson {
    Stream.of(population, description, frontal, side, random).forEach(Objects::requireNonNull);
    warnings = List.copyOf(Objects.requireNonNullElse(warnings, List.of()));
  }

  /** Runs the Monte Carlo, and adds its warnings to those of the people and of k. */
  public static PopulationJson of(
      People people,
      ChosenCoefficient chosen,
      List<String> warningsOfK,
      MonteCarlo monteCarlo,
      double powerDensityWM2,
      List<Double> percents) {
    Coefficient k = chosen.k();
    PopulationSar sar = monteCarlo.run(people.population(), k, powerDensityWM2);
    Function<SarDistribution, Arrival> arrival =
        each -> Arrival.of(each, percents, powerDensityWM2, chosen);
    return new PopulationJson(
        "wbsar population",
        VERSION,
        people.name(),
        people.description(),
        people.population() instanceof JointLognormal law ? Law.of(law) : null,
        people.table().map(Surveyed::of).orElse(null),
        k.value(),
        k.standardDeviation(),
        chosen.calibration(),
        k.source(),
        chosen.frequencyHz(),
        chosen.polarization().name(),
        powerDensityWM2,
        monteCarlo.samples(),
        monteCarlo.seed(),
        monteCarlo.scatter(),
        sar.shareDeeperThanWide(),
        k.sizes() == null ? null : sar.shareOutsideSizes(),
        Objects.toString(k.sizes(), null),
        chosen.extrapolates(sar.shareOutsideSizes()),
        arrival.apply(sar.frontal()),
        arrival.apply(sar.side()),
        arrival.apply(sar.random()),
        Stream.of(people.warnings(), warningsOfK, sar.warnings(k, percents))
            .flatMap(List::stream)
            .toList());
  }

  public static PopulationJson read(Path file) throws IOException {
    return Json.read(
        file,
        PopulationJson.class,
        VERSION,
        "was not written by 'wbsar run' or 'wbsar population --out'");
  }

  /** By name: frontal, side and random. */
  public List<Map.Entry<String, Arrival>> arrivals() {
    return List.of(
        Map.entry("frontal", frontal), Map.entry("side", side), Map.entry("random", random));
  }

  /** How the people were drawn, in words. */
  public String sampling() {
    return Text.format(
        "%,d samples, seed %d, %s",
        samples, seed, scatter ? "with the scatter of k" : "one k for all");
  }

  public String fileText() {
    return MAPPER.valueToTree(this).toPrettyString() + "\n";
  }

  /** What a command prints: all but the densities. */
  public ObjectNode printed() {
    ObjectNode json = MAPPER.valueToTree(this);
    arrivals().forEach(each -> json.withObjectProperty(each.getKey()).remove("density"));
    return json;
  }
}
