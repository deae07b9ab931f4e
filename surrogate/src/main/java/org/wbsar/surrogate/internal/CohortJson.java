package org.wbsar.surrogate.internal;

import static org.wbsar.surrogate.internal.Json.MAPPER;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wbsar.inputs.Text;
import org.wbsar.surrogate.Estimate;

/**
 * A cohort's SAR by the size model, key by key. docs/population.md says what each means. An arrival
 * is null where the model was fitted to no such solve, and an interval is its low and its high end.
 */
public record CohortJson(
    String format,
    int formatVersion,
    String population,
    String description,
    @Nullable Double coefficient,
    String calibration,
    String calibrationSource,
    double frequencyHz,
    String polarization,
    double powerDensityWM2,
    boolean scatter,
    double shareOutsideCalibratedSizes,
    boolean extrapolated,
    @Nullable Arrival frontal,
    @Nullable Arrival side,
    @Nullable Arrival random,
    @Nullable Arrival diffuse,
    List<Band> bands,
    List<AgeGroup> ageGroups,
    List<AtAge> frontalByAge,
    List<String> warnings) {

  /** Its name in the folder of a run. */
  public static final String FILE = "population-by-size.json";

  static final int VERSION = 1;

  /** The people under one kind of exposure. */
  public record Arrival(
      double p95WKg,
      List<Double> p95IntervalWKg,
      boolean p95Extrapolated,
      double meanWKg,
      List<Double> meanIntervalWKg,
      boolean meanExtrapolated,
      List<Percentile> percentiles,
      @Nullable Map<String, Limit> icnirp) {
    public String meanText() {
      return milli(meanWKg, meanIntervalWKg, meanExtrapolated);
    }

    public String p95Text() {
      return milli(p95WKg, p95IntervalWKg, p95Extrapolated);
    }
  }

  /** One of the percentiles asked for. */
  public record Percentile(
      double percent, double sarWKg, List<Double> intervalWKg, boolean extrapolated) {
    /** In mW/kg, such as "9.21 (8.40 to 10.1)". A star marks it as extrapolated. */
    @Override
    public String toString() {
      return milli(sarWKg, intervalWKg, extrapolated);
    }
  }

  /** The people against one group's whole-body restriction. */
  public record Limit(
      double restrictionWKg,
      double shareAbove,
      List<Double> shareAboveInterval,
      boolean shareAboveExtrapolated,
      double referenceLevelWM2,
      double shareAboveAtReferenceLevel,
      List<Double> shareAboveAtReferenceLevelInterval,
      boolean shareAboveAtReferenceLevelExtrapolated,
      double p95ShareOfRestrictionAtReferenceLevel) {
    public Share atReferenceLevel() {
      return new Share(
          shareAboveAtReferenceLevel,
          shareAboveAtReferenceLevelInterval,
          shareAboveAtReferenceLevelExtrapolated);
    }
  }

  /** A share of the people. */
  public record Share(double share, List<Double> interval, boolean extrapolated) {
    /** Such as "12.0 % (3.1 to 30.2)". A star marks it as extrapolated. */
    @Override
    public String toString() {
      return Text.format(
          "%.1f %% (%.1f to %.1f)%s",
          100 * share, 100 * interval.get(0), 100 * interval.get(1), extrapolated ? " *" : "");
    }

    static Share of(Estimate estimate) {
      return new Share(estimate.value(), ends(estimate, 1), estimate.extrapolated());
    }
  }

  /** Those above the restriction, at the public reference level of one mobile band. */
  public record Band(
      double frequencyHz,
      double referenceLevelWM2,
      @Nullable Share frontal,
      @Nullable Share diffuse) {}

  /** The people of some ages. */
  public record AgeGroup(
      String ages,
      int fromYears,
      int toYears,
      double shareOfPeople,
      @Nullable Arrival frontal,
      @Nullable Arrival side,
      @Nullable Arrival random,
      @Nullable Arrival diffuse,
      List<Band> bands) {
    public Map<String, Arrival> arrivals() {
      return named(frontal, side, random, diffuse);
    }
  }

  /** A point of the curve against age. */
  public record AtAge(double ageYears, double p5WKg, double p50WKg, double p95WKg) {}

  public CohortJson {
    Stream.of(population, description, calibrationSource, bands, ageGroups, frontalByAge, warnings)
        .forEach(Objects::requireNonNull);
  }

  public static CohortJson read(Path file) throws IOException {
    return Json.read(file, CohortJson.class, VERSION, "is not a population of heights and masses");
  }

  /** By their names for people, without those that are null. */
  public Map<String, Arrival> arrivals() {
    return named(frontal, side, random, diffuse);
  }

  public ObjectNode printed() {
    return MAPPER.valueToTree(this);
  }

  public String fileText() {
    return printed().toPrettyString() + "\n";
  }

  static List<Double> ends(Estimate estimate, double scale) {
    return List.of(scale * estimate.low(), scale * estimate.high());
  }

  private static String milli(double sarWKg, List<Double> intervalWKg, boolean extrapolated) {
    return Text.format(
        "%s (%s to %s)%s",
        milli(sarWKg),
        milli(intervalWKg.get(0)),
        milli(intervalWKg.get(1)),
        extrapolated ? " *" : "");
  }

  private static String milli(double sarWKg) {
    return new BigDecimal(1e3 * sarWKg, new MathContext(3)).toPlainString();
  }

  private static Map<String, Arrival> named(@Nullable Arrival... arrivals) {
    List<String> names = List.of("frontal", "side", "random azimuth", "diffuse");
    Map<String, Arrival> named = new LinkedHashMap<>();
    for (int i = 0; i < arrivals.length; i++) {
      Arrival arrival = arrivals[i];
      if (arrival != null) {
        named.put(names.get(i), arrival);
      }
    }
    return named;
  }
}
