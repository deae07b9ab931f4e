package org.wbsar.report;

import static org.wbsar.exposure.internal.Wording.percent;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wbsar.calibration.Fit;
import org.wbsar.calibration.Interval;
import org.wbsar.calibration.Normality;
import org.wbsar.calibration.SurfaceFit;
import org.wbsar.exposure.internal.Wording;
import org.wbsar.inputs.Text;
import org.wbsar.report.ReportPage.Card;
import org.wbsar.solver.Sweep;
import org.wbsar.surrogate.Icnirp;
import org.wbsar.surrogate.internal.PopulationJson;
import org.wbsar.surrogate.internal.PopulationJson.Arrival;

/** What a report leads with: k, the verdict on its law, the percentiles and the margin. */
final class ReportAnswer {
  private final List<Card> cards = new ArrayList<>();
  private final List<String> sentences = new ArrayList<>();

  ReportAnswer(ReportSources sources) {
    if (sources.calibration() != null) {
      coefficient(sources.calibration().main());
    }
    PopulationJson people = sources.population();
    if (people != null) {
      percentiles(people);
      margin(people, sources.sweep());
    }
    body(sources.sweep(), people == null);
    sentences.add(leftOut(sources));
  }

  List<Card> cards() {
    return List.copyOf(cards);
  }

  List<String> sentences() {
    return List.copyOf(sentences);
  }

  static String signedPercent(double share, int decimals) {
    return Text.format("%+." + decimals + "f %%", 100 * share).replace('-', '−');
  }

  static String milli(double value) {
    return Text.format(value >= 0.1 ? "%.0f" : "%.3g", 1e3 * value);
  }

  static String interval(SurfaceFit fit) {
    Interval interval = fit.interval();
    return interval == null
        ? "none"
        : Text.format("%.3f to %.3f", interval.lower(), interval.upper());
  }

  private void coefficient(Fit fit) {
    SurfaceFit k = fit.ellipsoid();
    String interval =
        k.interval() == null
            ? "too few azimuths for an interval"
            : "95 % interval " + interval(k).replace(' ', '\u00a0');
    cards.add(new Card("Coefficient k", Text.format("%.3f", k.coefficient()), "", interval));
    String found =
        Text.format(
            "At %s, whole-body SAR = k × power density × surface / mass of the body's ellipsoid,"
                + " with k = %.3f from %s.",
            fit.label(), k.coefficient(), Wording.count(k.samples(), "solve"));
    sentences.add(
        k.samples() == 1
            ? found
            : Text.format(
                "%s Over those the formula errs by %s to %s, and by %s on average.",
                found,
                signedPercent(k.errors().min(), 1),
                signedPercent(k.errors().max(), 1),
                percent(k.errors().meanAbsolute())));
    sentences.add(verdict(fit));
  }

  /** A figure that is quoted from the top of the page should take these along. */
  private static String leftOut(ReportSources sources) {
    String grid =
        "No figure here is corrected for the error of the grid, which is stated under “How"
            + " it was made”.";
    if (sources.calibration() == null) {
      return grid;
    }
    return Text.format(
        "%s The population's figures apply this one body's k to every build, and move by %s"
            + " if its waist is measured 1 cm deeper.",
        grid,
        signedPercent(
            sources.calibration().main().bodies().get(0).shiftPerCmOfWaistDepth()
                / sources.calibration().main().ellipsoid().coefficient(),
            1));
  }

  private static String verdict(Fit fit) {
    Normality test = fit.ellipsoid().normality();
    if (test == null) {
      return "The Kolmogorov–Smirnov test was not made: it takes four ratios that differ.";
    }
    return Text.format(
        "The Kolmogorov–Smirnov test %s a normal law for the ratios behind k (D = %.3f, Lilliefors"
            + " p = %.2g, at the 5 %% level)%s",
        test.normal() ? "does not reject" : "rejects",
        test.ksStatistic(),
        test.lillieforsPValue(),
        fit.tooFewToTest() ? ", but so few solves say little either way." : ".");
  }

  private void percentiles(PopulationJson people) {
    for (Map.Entry<String, Arrival> arrival : people.arrivals()) {
      cards.add(
          new Card(
              "95th percentile, " + arrival.getKey(),
              milli(arrival.getValue().p95WKg()),
              "mW/kg",
              Text.format(
                  "%s at %s W/m²", people.population(), density(people.powerDensityWM2()))));
    }
  }

  static String density(double powerDensityWM2) {
    return Wording.plain(Double.parseDouble(Text.format("%.4g", powerDensityWM2)));
  }

  private void margin(PopulationJson people, Sweep sweep) {
    Map.Entry<String, Arrival> worst =
        Collections.max(
            people.arrivals(), Comparator.comparingDouble(each -> each.getValue().p95WKg()));
    PopulationJson.Limit limit = worst.getValue().limit(Icnirp.PUBLIC).orElse(null);
    if (limit == null) {
      return;
    }
    double share = limit.p95ShareOfRestrictionAtReferenceLevel();
    String ofBody =
        nearestTheLimit(sweep).map(row -> "; this body " + percent(share(row))).orElse("");
    cards.add(
        shareCard(share, worst.getKey() + " 95th percentile at the reference level" + ofBody));
    sentences.add(
        Text.format(
            "At the ICNIRP public reference level of %s W/m², the 95th percentile for %s arrival is"
                + " %s, and %s of the people exceed the restriction. The population is %s: %s.",
            density(limit.referenceLevelWM2()),
            worst.getKey(),
            against(share),
            percent(limit.shareAboveAtReferenceLevel()),
            people.population(),
            people.description()));
  }

  private void body(Sweep sweep, boolean leads) {
    Sweep.Row highest =
        sweep.rows().stream()
            .max(Comparator.comparingDouble(Sweep.Row::wholeBodySarWKg))
            .orElseThrow();
    String wave = Wording.wave(highest.wave());
    if (leads) {
      cards.add(
          new Card("Highest whole-body SAR", milli(highest.wholeBodySarWKg()), "mW/kg", wave));
    }
    String found =
        Text.format(
            "Over the exposures solved, the body's own SAR is at most %s mW/kg at %s W/m² (%s).",
            milli(highest.wholeBodySarWKg()), density(highest.wave().powerDensityWM2()), wave);
    Sweep.Row nearest = nearestTheLimit(sweep).orElse(null);
    if (nearest == null) {
      sentences.add(found + " " + Wording.NO_LIMITS);
      return;
    }
    if (leads) {
      cards.add(shareCard(share(nearest), "this body at the reference level"));
    }
    sentences.add(
        Text.format(
            "%s At the public reference level its worst exposure%s gives %s.",
            found,
            nearest.equals(highest) ? "" : " (" + Wording.wave(nearest.wave()) + ")",
            against(share(nearest))));
  }

  private static Optional<Sweep.Row> nearestTheLimit(Sweep sweep) {
    return sweep.rows().stream()
        .filter(row -> Icnirp.covers(row.wave().frequencyHz()))
        .max(Comparator.comparingDouble(ReportAnswer::share));
  }

  /** Of the restriction, at the reference level. It is the same for both groups. */
  static double share(Sweep.Row row) {
    return Icnirp.PUBLIC.wholeBodyShare(
        row.wholeBodySarWKg(), row.wave().powerDensityWM2(), row.wave().frequencyHz());
  }

  private static Card shareCard(double share, String detail) {
    return new Card("Share of the ICNIRP limit", Text.format("%.1f", 100 * share), "%", detail);
  }

  private static String against(double share) {
    return Text.format(
        "%s of the %s W/kg restriction (%.1f dB %s it)",
        percent(share),
        Icnirp.PUBLIC.wholeBodyWKg(),
        Math.abs(10 * Math.log10(share)),
        share > 1 ? "above" : "below");
  }
}
