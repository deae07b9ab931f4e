package org.wbsar.calibration;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wbsar.inputs.InputException;
import org.wbsar.inputs.Text;
import org.wbsar.solver.Polarization;
import org.wbsar.surrogate.Coefficient;
import org.wbsar.surrogate.Ellipsoid;
import org.wbsar.surrogate.SizeRange;

/** The coefficient between the frequencies that were solved. */
final class Interpolation {
  /** Where the reference levels begin to rise, above the resonance of the smallest child. */
  private static final double RESONANCE_HZ = 400e6;

  private Interpolation() {}

  /** The fits are in ascending order of frequency within each polarisation. */
  static Coefficient at(
      List<Fit> all, double frequencyHz, Polarization polarization, Consumer<String> warnings) {
    if (!(frequencyHz > 0) || Double.isInfinite(frequencyHz)) {
      throw new InputException("The frequency must be positive, but is " + frequencyHz + " Hz.");
    }
    List<Fit> fits = all.stream().filter(fit -> fit.polarization() == polarization).toList();
    if (fits.isEmpty()) {
      fits = all;
      warnings.accept(
          Text.format(
              "The calibration does not cover %s polarisation, so k is that of %s. Sweep with"
                  + " --polarization %s and calibrate on that.",
              polarization, all.get(0).polarization(), polarization));
    }
    double wantedHz = Math.rint(frequencyHz);
    Fit below = fits.get(0);
    Fit above = fits.get(fits.size() - 1);
    if (wantedHz < below.frequencyHz() || wantedHz > above.frequencyHz()) {
      Fit nearest = wantedHz < below.frequencyHz() ? below : above;
      warnings.accept(
          Text.format(
              "The frequency %s MHz is outside the calibration, which covers %s, so k is that of"
                  + " %s. Sweep at this frequency and calibrate on that.",
              Fit.megahertz(wantedHz), span(below, above), nearest.label()));
      return of(nearest, warnings);
    }
    for (Fit fit : fits) {
      if (fit.frequencyHz() == wantedHz) {
        return of(fit, warnings);
      }
      if (fit.frequencyHz() > wantedHz) {
        above = fit;
        break;
      }
      below = fit;
    }
    if (!ellipsoids(below).equals(ellipsoids(above))) {
      warnings.accept(
          Text.format(
              "k is interpolated between fits to different bodies: %s at %s, and %s at %s.",
              below.bodyNames(), below.label(), above.bodyNames(), above.label()));
    }
    if (above.frequencyHz() > 2 * below.frequencyHz()) {
      warnings.accept(
          Text.format(
              "k is interpolated over more than an octave, %s, where it need not be linear.",
              span(below, above)));
    }
    warnOfWeakness(below, warnings);
    warnOfWeakness(above, warnings);
    return between(below, above, wantedHz);
  }

  private static void warnOfWeakness(Fit fit, Consumer<String> warnings) {
    if (fit.bodies().stream().allMatch(BodyFit::bunched)) {
      warnings.accept(
          "k at " + fit.label() + " was fitted on bunched azimuths, and may not hold for others.");
    }
    if (fit.frequencyHz() < RESONANCE_HZ) {
      warnings.accept(
          "At "
              + fit.label()
              + " a body is near or below its resonance, where its SAR follows its height. The"
              + " formula has no height in it, so k holds only for bodies like those fitted.");
    }
    for (BodyFit body : fit.bodies()) {
      body.doubts().forEach(doubt -> warnings.accept(fit.label() + ": " + doubt));
    }
  }

  private static Coefficient of(Fit fit, Consumer<String> warnings) {
    warnOfWeakness(fit, warnings);
    SurfaceFit surface = fit.ellipsoid();
    return new Coefficient(
        surface.coefficient(),
        surface.standardDeviation(),
        Text.format(
            "%s, %s, %d %s",
            fit.bodyNames(),
            fit.label(),
            surface.samples(),
            surface.samples() == 1 ? "solve" : "solves"),
        sizes(Stream.of(fit)));
  }

  private static Coefficient between(Fit below, Fit above, double frequencyHz) {
    double weight =
        (frequencyHz - below.frequencyHz()) / (above.frequencyHz() - below.frequencyHz());
    Double low = below.ellipsoid().standardDeviation();
    Double high = above.ellipsoid().standardDeviation();
    return new Coefficient(
        (1 - weight) * below.ellipsoid().coefficient() + weight * above.ellipsoid().coefficient(),
        low == null || high == null ? null : (1 - weight) * low + weight * high,
        Text.format(
            "%s, interpolated at %s MHz from %s and %s",
            Stream.of(below, above)
                .map(Fit::bodyNames)
                .distinct()
                .collect(Collectors.joining(" and ")),
            Fit.megahertz(frequencyHz),
            below.label(),
            above.label()),
        sizes(Stream.of(below, above)));
  }

  private static SizeRange sizes(Stream<Fit> fits) {
    return SizeRange.around(fits.flatMap(fit -> ellipsoids(fit).stream()).toList());
  }

  private static Set<Ellipsoid> ellipsoids(Fit fit) {
    return fit.bodies().stream().map(each -> each.body().ellipsoid()).collect(Collectors.toSet());
  }

  private static String span(Fit lowest, Fit highest) {
    String from = Fit.megahertz(lowest.frequencyHz());
    String to = Fit.megahertz(highest.frequencyHz());
    return from.equals(to) ? from + " MHz only" : from + " to " + to + " MHz";
  }
}
