package org.wbsar.calibration;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.wbsar.inputs.InputException;
import org.wbsar.inputs.Text;
import org.wbsar.solver.Polarization;

/**
 * The calibration at one frequency and polarisation, over all its bodies and for each.
 *
 * @param shadow null unless every body has its shadows and mass
 * @param fitOnOne each body's k tried on each other body
 * @param leaveOneOut each body predicted from all the others
 * @param warnings what weakens this fit
 */
public record Fit(
    double frequencyHz,
    Polarization polarization,
    SurfaceFit ellipsoid,
    @Nullable SurfaceFit shadow,
    List<BodyFit> bodies,
    List<Validation> fitOnOne,
    List<Validation> leaveOneOut,
    List<String> warnings) {
  /** Below this the test accepts most laws that are plainly not normal. */
  private static final int FEWEST_FOR_TEST = 20;

  public Fit {
    requireNonNull(polarization, "polarization");
    requireNonNull(ellipsoid, "ellipsoid");
    bodies = List.copyOf(bodies);
    fitOnOne = List.copyOf(fitOnOne);
    leaveOneOut = List.copyOf(leaveOneOut);
    warnings = List.copyOf(warnings);
    if (bodies.isEmpty() || !(frequencyHz > 0) || Double.isInfinite(frequencyHz)) {
      throw new InputException("A fit needs a body and a positive frequency.");
    }
  }

  static Fit of(double frequencyHz, Polarization polarization, List<BodyFit> bodies) {
    List<List<Sample>> samples = bodies.stream().map(BodyFit::samples).toList();
    BodyFit first = bodies.get(0);
    SurfaceFit ellipsoid = bodies.size() == 1 ? first.ellipsoid() : SurfaceFit.ofEllipsoid(samples);
    return new Fit(
        frequencyHz,
        polarization,
        ellipsoid,
        bodies.size() == 1 ? first.shadow() : SurfaceFit.ofShadow(samples),
        bodies,
        Validation.fitOnOne(bodies),
        Validation.leaveOneOut(bodies),
        weaknesses(ellipsoid, bodies));
  }

  /** Such as "2100 MHz V". */
  public String label() {
    return megahertz(frequencyHz) + " MHz " + polarization;
  }

  /** Whether too few samples were fitted for the test of normality to mean anything. */
  public boolean tooFewToTest() {
    return ellipsoid.samples() < FEWEST_FOR_TEST;
  }

  String bodyNames() {
    return bodies.stream().map(each -> each.body().name()).collect(Collectors.joining(", "));
  }

  static String megahertz(double frequencyHz) {
    return BigDecimal.valueOf(Math.round(frequencyHz), 6).stripTrailingZeros().toPlainString();
  }

  private static List<String> weaknesses(SurfaceFit fit, List<BodyFit> bodies) {
    List<String> warnings = new ArrayList<>();
    if (fit.samples() < FEWEST_FOR_TEST) {
      warnings.add(
          Text.format(
              "%d %s too few for the test of normality to mean anything. Solve at least %d"
                  + " azimuths, such as --azimuth 0:350:10.",
              fit.samples(), fit.samples() == 1 ? "sample is" : "samples are", FEWEST_FOR_TEST));
    }
    for (BodyFit each : bodies) {
      String name = each.body().name();
      if (each.bunched()) {
        warnings.add(
            Text.format(
                "The azimuths of %s are bunched, so its k stands for those directions only. Spread"
                    + " them evenly from 0° to 180°, or all round.",
                name));
      }
      warnings.addAll(each.doubts());
    }
    return warnings;
  }
}
