package org.wbsar.surrogate.internal;

import static org.wbsar.surrogate.internal.CohortJson.ends;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wbsar.exposure.internal.Wording;
import org.wbsar.inputs.InputException;
import org.wbsar.surrogate.Ages;
import org.wbsar.surrogate.Cohort;
import org.wbsar.surrogate.Cohort.Arrival;
import org.wbsar.surrogate.CohortSar;
import org.wbsar.surrogate.Estimate;
import org.wbsar.surrogate.Icnirp;
import org.wbsar.surrogate.SizeModel;
import org.wbsar.surrogate.internal.CohortJson.Share;

/**
 * Works out all that {@link CohortJson} holds.
 *
 * @param calibration the name of the model's file, or {@code default}
 */
public record CohortAssessment(
    SizeModel model,
    String calibration,
    double frequencyHz,
    double powerDensityWM2,
    List<Double> percents,
    boolean scatter) {

  private static final List<Double> BANDS_HZ =
      List.of(700e6, 900e6, 1800e6, 2100e6, 2600e6, 3500e6);
  private static final List<Ages> GROUPS =
      Stream.of("0:1", "2:5", "6:11", "12:17", "18:39", "40:59", "60:").map(Ages::parse).toList();

  /** Each year of growth, and then each decade. */
  private static final List<Ages> STEPS =
      Stream.concat(
              IntStream.range(0, 20).mapToObj(year -> new Ages(year, year)),
              IntStream.range(2, 10).mapToObj(decade -> new Ages(10 * decade, 10 * decade + 9)))
          .toList();

  public CohortJson of(Cohort people) {
    CohortSar first =
        Stream.of(Arrival.values())
            .flatMap(arrival -> sar(people, arrival).stream())
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(
                        "This model was fitted to no frontal, side or diffuse exposure."));
    List<CohortJson.AgeGroup> groups = new ArrayList<>();
    for (Ages ages : GROUPS) {
      people.aged(ages).ifPresent(own -> groups.add(group(own, people.weight())));
    }
    return new CohortJson(
        "wbsar population by size",
        CohortJson.VERSION,
        people.name(),
        people.description(),
        sar(people, Arrival.FRONTAL).isPresent() ? frontalCoefficient() : null,
        calibration,
        model.source(),
        frequencyHz,
        "V",
        powerDensityWM2,
        scatter,
        first.shareOutsideSolvedSizes(),
        first.mean().extrapolated(),
        arrival(people, Arrival.FRONTAL),
        arrival(people, Arrival.SIDE),
        arrival(people, Arrival.RANDOM),
        arrival(people, Arrival.DIFFUSE),
        bands(people),
        groups,
        STEPS.parallelStream().flatMap(ages -> atAge(people, ages).stream()).toList(),
        first.warnings(percents));
  }

  /** Where the terms in size vanish. */
  private double frontalCoefficient() {
    var central = SizeFormula.Case.central(frequencyHz);
    return model.planeWave(central.heightM(), central.massKg(), frequencyHz, 0).value()
        / central.areaPerMass();
  }

  private Optional<CohortSar> sar(Cohort people, Arrival arrival) {
    return people.sar(model, frequencyHz, arrival, scatter);
  }

  private CohortJson.AgeGroup group(Cohort own, double totalWeight) {
    Ages ages = own.ages().orElseThrow();
    return new CohortJson.AgeGroup(
        ages.toString(),
        ages.from(),
        ages.to(),
        own.weight() / totalWeight,
        arrival(own, Arrival.FRONTAL),
        arrival(own, Arrival.SIDE),
        arrival(own, Arrival.RANDOM),
        arrival(own, Arrival.DIFFUSE),
        bands(own));
  }

  private Optional<CohortJson.AtAge> atAge(Cohort people, Ages ages) {
    return people
        .aged(ages)
        .flatMap(
            own -> {
              Ages found = own.ages().orElseThrow();
              return sar(own, Arrival.FRONTAL)
                  .map(
                      sar ->
                          new CohortJson.AtAge(
                              (found.from() + found.to() + 1) / 2.0,
                              powerDensityWM2 * sar.percentile(5).value(),
                              powerDensityWM2 * sar.percentile(50).value(),
                              powerDensityWM2 * sar.percentile(95).value()));
            });
  }

  private List<CohortJson.Band> bands(Cohort people) {
    return BANDS_HZ.stream()
        .map(
            hz ->
                new CohortJson.Band(
                    hz,
                    Icnirp.PUBLIC.referenceLevelWM2(hz),
                    above(people, hz, Arrival.FRONTAL),
                    above(people, hz, Arrival.DIFFUSE)))
        .toList();
  }

  private @Nullable Share above(Cohort people, double hz, Arrival arrival) {
    double limitWKg = Icnirp.PUBLIC.wholeBodyWKg() / Icnirp.PUBLIC.referenceLevelWM2(hz);
    return people
        .sar(model, hz, arrival, scatter)
        .map(sar -> Share.of(sar.shareAbove(limitWKg)))
        .orElse(null);
  }

  private CohortJson.@Nullable Arrival arrival(Cohort people, Arrival arrival) {
    CohortSar sar = sar(people, arrival).orElse(null);
    if (sar == null) {
      return null;
    }
    Estimate top = sar.percentile(95);
    Estimate mean = sar.mean();
    return new CohortJson.Arrival(
        powerDensityWM2 * top.value(),
        ends(top, powerDensityWM2),
        top.extrapolated(),
        powerDensityWM2 * mean.value(),
        ends(mean, powerDensityWM2),
        mean.extrapolated(),
        percents.stream().map(percent -> percentile(percent, sar.percentile(percent))).toList(),
        Icnirp.covers(frequencyHz) ? limits(sar) : null);
  }

  private CohortJson.Percentile percentile(double percent, Estimate sar) {
    return new CohortJson.Percentile(
        percent, powerDensityWM2 * sar.value(), ends(sar, powerDensityWM2), sar.extrapolated());
  }

  private Map<String, CohortJson.Limit> limits(CohortSar sar) {
    Map<String, CohortJson.Limit> limits = new LinkedHashMap<>();
    for (Icnirp group : Icnirp.values()) {
      double levelWM2 = group.referenceLevelWM2(frequencyHz);
      Estimate here = sar.shareAbove(group.wholeBodyWKg() / powerDensityWM2);
      Estimate atLevel = sar.shareAbove(group.wholeBodyWKg() / levelWM2);
      limits.put(
          Wording.group(group),
          new CohortJson.Limit(
              group.wholeBodyWKg(),
              here.value(),
              ends(here, 1),
              here.extrapolated(),
              levelWM2,
              atLevel.value(),
              ends(atLevel, 1),
              atLevel.extrapolated(),
              group.wholeBodyShare(sar.percentile(95).value(), 1, frequencyHz)));
    }
    return limits;
  }
}
