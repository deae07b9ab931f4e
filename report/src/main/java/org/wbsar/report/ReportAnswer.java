package org.wbsar.report;

import static org.wbsar.exposure.internal.Wording.percent;
import static org.wbsar.report.Phrases.milli;
import static org.wbsar.report.Phrases.rounded;
import static org.wbsar.report.Phrases.signedPercent;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.wbsar.calibration.Calibration;
import org.wbsar.calibration.Fit;
import org.wbsar.calibration.Interval;
import org.wbsar.calibration.Normality;
import org.wbsar.calibration.SurfaceFit;
import org.wbsar.calibration.internal.Statements;
import org.wbsar.exposure.Diffuse;
import org.wbsar.exposure.internal.Wording;
import org.wbsar.inputs.Text;
import org.wbsar.report.ReportPage.Card;
import org.wbsar.solver.Solution;
import org.wbsar.solver.Sweep;
import org.wbsar.surrogate.Icnirp;
import org.wbsar.surrogate.internal.PopulationJson;
import org.wbsar.surrogate.internal.PopulationJson.Arrival;

/** What a report leads with: the body's own SAR, k, and those percentiles that k covers. */
final class ReportAnswer {
  private final List<Card> cards = new ArrayList<>();
  private final List<String> sentences = new ArrayList<>();

  ReportAnswer(ReportSources sources) {
    highest(sources);
    limits(sources.sweep());
    Calibration calibration = sources.calibration();
    PopulationJson people = sources.population();
    if (calibration != null && people != null) {
      coefficient(calibration.main());
      population(people, calibration);
    }
    sentences.add(
        "No figure here is corrected for the error of the grid, which is stated under “How it was made”.");
  }

  List<Card> cards() {
    return List.copyOf(cards);
  }

  List<String> sentences() {
    return List.copyOf(sentences);
  }

  private void highest(ReportSources sources) {
    Sweep.Row row = ReportSources.highest(sources.sweep());
    Solution solution = row.solution();
    boolean alone = sources.sweep().rows().size() == 1;
    String sar = milli(row.wholeBodySarWKg());
    cards.add(
        new Card(
            alone ? "Whole-body SAR" : "Highest whole-body SAR",
            sar,
            "mW/kg",
            "at " + Phrases.density(row) + ": " + Phrases.exposure(row)));
    String found =
        Text.format(
            alone
                ? "The body's SAR is %s mW/kg at %s (%s)."
                : "Over the exposures solved, the body's SAR is at most %s mW/kg at %s (%s).",
            sar,
            Phrases.density(row),
            Phrases.exposure(row));
    if (row.exposure() instanceof Diffuse) {
      String error =
          Text.format(
              "standard error of %.2g mW/kg from %s",
              1e3 * solution.standardErrorWKg(), Wording.count(solution.solves(), "solve"));
      found +=
          " That is a mean over directions, with a "
              + error
              + ". A single direction can give more.";
      cards.add(
          new Card(
              "Absorption cross-section",
              Text.format("%.3g", solution.crossSectionM2()),
              "m²",
              "standard error " + percent(solution.standardErrorWKg() / row.wholeBodySarWKg())));
    }
    if (sources.budget() != null) {
      cards.add(
          new Card(
              "Its uncertainty",
              Text.format("%.1f", 100 * sources.budget().budget().combined()),
              "%",
              "one standard uncertainty, without the difference between people"));
    }
    sentences.add(found);
  }

  private void limits(Sweep sweep) {
    List<Sweep.WorstCase> cases = sweep.worstCasesAtReferenceLevel(Icnirp.PUBLIC);
    if (cases.isEmpty()) {
      sentences.add(Wording.NO_LIMITS);
    }
    for (Sweep.WorstCase worst : cases) {
      String level =
          Text.format(
              "%sreference level of %s W/m²",
              worst.region() == Sweep.Region.WHOLE_BODY ? "" : "local ",
              rounded(worst.referenceLevelWM2()));
      String restricted = Phrases.restricted(worst.region());
      double share = worst.shareAtReferenceLevel();
      cards.add(
          new Card(
              "Share of the ICNIRP limit, " + restricted,
              Text.format("%.1f", 100 * share),
              "%",
              "this body at the " + level));
      sentences.add(
          Text.format(
              "For the %s, the worst exposure solved (%s) gives %s of the public restriction of %s W/kg at the %s. It reaches the restriction at %s W/m².",
              worst.region() == Sweep.Region.WHOLE_BODY ? restricted : "peak over " + restricted,
              Phrases.exposure(worst.row()),
              percent(share),
              rounded(worst.restrictionWKg()),
              level,
              Phrases.threeDigits(worst.powerDensityWM2())));
    }
  }

  private void coefficient(Fit fit) {
    SurfaceFit k = fit.ellipsoid();
    Interval interval = k.interval();
    cards.add(
        new Card(
            "Coefficient k",
            Text.format("%.3f", k.coefficient()),
            "",
            fit.label()
                + "; "
                + (interval == null
                    ? "too few azimuths for an interval"
                    : Statements.INTERVAL_NAME
                        + " alone, "
                        + Phrases.interval(interval).replace(' ', '\u00a0'))));
    String found =
        Text.format(
            "At %s, whole-body SAR = k × power density × surface / mass of the body's ellipsoid,"
                + " with k = %.3f from %s.",
            fit.label(), k.coefficient(), Wording.count(k.samples(), "solve"));
    if (k.samples() > 1) {
      found +=
          Text.format(
              " Over those the formula errs by %s to %s, and by %s on average.",
              signedPercent(k.errors().min(), 1),
              signedPercent(k.errors().max(), 1),
              percent(k.errors().meanAbsolute()));
    }
    sentences.add(
        found + " " + verdict(fit) + (interval == null ? "" : " " + Statements.INTERVAL_COVERS));
  }

  private static String verdict(Fit fit) {
    Normality test = fit.ellipsoid().normality();
    if (test == null) {
      return "The test of normality was not made: it takes four ratios that differ.";
    }
    return Text.format(
        "A normal law for the ratios behind k is %s (Kolmogorov–Smirnov D = %.3f; p = %.2g, allowing for the likeness of neighbouring azimuths)%s",
        test.normal() ? "not rejected" : "rejected",
        test.ksStatistic(),
        test.pValue(),
        fit.tooFewToTest() ? ", but so few solves say little either way." : ".");
  }

  private void population(PopulationJson people, Calibration calibration) {
    Fit fit = calibration.main();
    List<String> doubts = new ArrayList<>();
    calibration.coefficient(fit.frequencyHz(), fit.polarization(), doubts::add);
    if (!ReportSources.restsOn(people, calibration)) {
      withhold(people, "they come from another k than this one");
    } else if (people.extrapolated() == null) {
      withhold(people, "population.json does not say whether k covers them");
    } else if (people.extrapolated()
        || people.arrivals().stream().noneMatch(ReportAnswer::covered)) {
      withhold(people, "the people who make them are outside the body sizes that this k covers");
    } else if (!doubts.isEmpty()) {
      withhold(people, "this k may not hold for them, as the warnings below say");
    } else {
      percentiles(people, fit);
    }
  }

  private static boolean covered(Map.Entry<String, Arrival> arrival) {
    return Boolean.FALSE.equals(arrival.getValue().p95Extrapolated());
  }

  private void withhold(PopulationJson people, String reason) {
    sentences.add(
        Text.format(
            "The 95th percentiles of %s are not quoted here, since %s. They are under “The population”.",
            people.population(), reason));
  }

  private void percentiles(PopulationJson people, Fit fit) {
    for (Map.Entry<String, Arrival> arrival : people.arrivals()) {
      if (covered(arrival)) {
        cards.add(
            new Card(
                "95th percentile, " + arrival.getKey(),
                milli(arrival.getValue().p95WKg()),
                "mW/kg",
                Text.format(
                    "%s at %s W/m²", people.population(), rounded(people.powerDensityWM2()))));
      } else {
        sentences.add(
            "The 95th percentile for "
                + arrival.getKey()
                + " arrival is extrapolated, and is not quoted here.");
      }
    }
    Map.Entry<String, Arrival> worst =
        Collections.max(
            people.arrivals(), Comparator.comparingDouble(each -> each.getValue().p95WKg()));
    String margin =
        worst
            .getValue()
            .limit(Icnirp.PUBLIC)
            .filter(limit -> covered(worst))
            .map(
                limit ->
                    Text.format(
                        " At the public reference level, the 95th percentile for %s arrival is %s of the restriction.",
                        worst.getKey(), percent(limit.p95ShareOfRestrictionAtReferenceLevel())))
            .orElse("");
    sentences.add(
        Text.format(
            "The population is %s: %s.%s Its figures apply this one body's k to every build, and move by %s if its waist is measured 1 cm deeper.",
            people.population(),
            people.description(),
            margin,
            signedPercent(
                fit.bodies().get(0).shiftPerCmOfWaistDepth() / fit.ellipsoid().coefficient(), 1)));
  }
}
