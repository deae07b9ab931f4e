package org.wbsar.cli.internal;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wbsar.calibration.BodyFit;
import org.wbsar.calibration.Calibration;
import org.wbsar.calibration.Errors;
import org.wbsar.calibration.Fit;
import org.wbsar.calibration.Interval;
import org.wbsar.calibration.SurfaceFit;
import org.wbsar.calibration.Validation;
import org.wbsar.calibration.internal.Statements;
import org.wbsar.exposure.internal.Wording;
import org.wbsar.inputs.Text;
import org.wbsar.solver.Scheme;

/** A calibration as the terminal shows it. */
final class CalibrationSummary {
  private CalibrationSummary() {}

  /** The content of calibration.json, with all warnings in one list. */
  static ObjectNode json(Calibration calibration) {
    try {
      var json = (ObjectNode) new ObjectMapper().readTree(calibration.toJson());
      calibration.warnings().forEach(json.putArray("warnings")::add);
      return json;
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  static String text(Calibration calibration) {
    List<String> parts = new ArrayList<>();
    calibration
        .fits()
        .forEach(fit -> parts.add(String.join("\n", lines(fit, calibration.scheme()))));
    List<String> notes = new ArrayList<>(calibration.notes());
    if (calibration.fits().size() > 1) {
      notes.add(
          "Frequencies and polarisations are fitted apart. The main fit is "
              + calibration.main().label()
              + ".");
    }
    if (calibration.fits().stream().anyMatch(fit -> fit.ellipsoid().interval() != null)) {
      notes.add(Statements.INTERVAL_COVERS);
    }
    if (!notes.isEmpty()) {
      parts.add(String.join("\n", notes));
    }
    return String.join("\n\n", parts);
  }

  private static List<String> lines(Fit fit, Scheme scheme) {
    List<String> lines = new ArrayList<>();
    int bodies = fit.bodies().size();
    lines.add(
        Text.format(
            "Calibration at %s: %s %s, %s scheme",
            fit.label(),
            Wording.count(fit.ellipsoid().samples(), "solve"),
            bodies == 1
                ? "of " + fit.bodies().get(0).body().name()
                : "pooled from " + bodies + " bodies",
            scheme));
    surface("Ellipsoid", fit, fit.ellipsoid(), lines);
    surface("Shadow", fit, fit.shadow(), lines);
    for (BodyFit each : fit.bodies()) {
      if (bodies > 1) {
        SurfaceFit shadow = each.shadow();
        lines.add(
            Text.format(
                "  %s, %s: ellipsoid %s%s",
                each.body().name(),
                Wording.count(each.samples().size(), "solve"),
                value(each.ellipsoid()),
                shadow == null ? "" : "; shadow " + value(shadow)));
      }
      lines.add(
          Text.format(
              "%sL = %.3f m, P = %.3f m; 1 cm more moves k by %+.3f (L) and %+.3f (P)",
              bodies > 1 ? "    " : "  Measures   ",
              each.body().ellipsoid().shoulderWidthM(),
              each.body().ellipsoid().waistDepthM(),
              each.shiftPerCmOfShoulderWidth(),
              each.shiftPerCmOfWaistDepth()));
    }
    if (bodies > 1) {
      lines.add("  Fitted on one body, tried on another (ellipsoid):");
      fit.fitOnOne().forEach(each -> lines.add(trial(each.fittedOn().get(0) + " on ", each)));
    }
    if (bodies > 2) {
      lines.add("  Each body left out and predicted from the rest (ellipsoid):");
      fit.leaveOneOut().forEach(each -> lines.add(trial("", each)));
    }
    return lines;
  }

  private static void surface(
      String name, Fit fit, @Nullable SurfaceFit surface, List<String> lines) {
    if (surface == null) {
      lines.add(Text.format("  %-10s not fitted: it takes shadow_area_m2 and mass_kg", name));
      return;
    }
    Interval interval = surface.interval();
    lines.add(
        Text.format(
            "  %-10s %s%s",
            name,
            value(surface),
            interval == null
                ? ", too few azimuths for an interval"
                : Text.format(
                    ", %s %.3f to %.3f",
                    Statements.INTERVAL_NAME, interval.lower(), interval.upper())));
    if (surface.samples() > 1) {
      lines.add(" ".repeat(13) + "error " + errors(surface.errors()));
    }
    lines.add(" ".repeat(13) + Statements.verdict(fit, surface));
  }

  private static String value(SurfaceFit surface) {
    Double deviation = surface.standardDeviation();
    return Text.format("k = %.3f", surface.coefficient())
        + (deviation == null ? "" : Text.format(", deviation %.3f", deviation));
  }

  private static String trial(String prefix, Validation validation) {
    Double frontal = validation.ellipsoid().frontalError();
    return Text.format(
        "    %s%s: %sall azimuths %s",
        prefix,
        validation.predicted(),
        frontal == null ? "" : Text.format("frontal %+.1f %%, ", 100 * frontal),
        errors(validation.ellipsoid().errors()));
  }

  private static String errors(Errors errors) {
    return Text.format(
        "%+.1f to %+.1f %%, mean size %.1f %%",
        100 * errors.min(), 100 * errors.max(), 100 * errors.meanAbsolute());
  }
}
