package org.wbsar.calibration;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wbsar.calibration.internal.Applicability;
import org.wbsar.inputs.InputException;
import org.wbsar.inputs.Text;
import org.wbsar.phantoms.BodyMeasures;
import org.wbsar.phantoms.Dielectric;
import org.wbsar.solver.PlaneWave;
import org.wbsar.solver.Scheme;
import org.wbsar.solver.Sweep;
import org.wbsar.solver.SweptBody;
import org.wbsar.surrogate.Ellipsoid;

/**
 * What a calibration is fitted to: one body's whole-body SARs, from any solver.
 *
 * @param warnings what casts doubt on them, such as a body with no skin or a coarse grid
 * @param scheme how its tissues were put on the grid
 */
public record SolvedBody(Body body, List<Solve> solves, List<String> warnings, Scheme scheme) {

  /** One exposure's SAR, with the body's shadow along the direction of arrival where known. */
  public record Solve(PlaneWave wave, double wholeBodySarWKg, @Nullable Double shadowAreaM2) {
    public Solve {
      if (!(wholeBodySarWKg > 0) || Double.isInfinite(wholeBodySarWKg)) {
        throw new InputException("The SAR must be positive, but is " + wholeBodySarWKg + " W/kg.");
      }
      if (shadowAreaM2 != null && !(shadowAreaM2 > 0 && Double.isFinite(shadowAreaM2))) {
        throw new InputException("The shadow must be positive, but is " + shadowAreaM2 + " m².");
      }
    }

    double sarAtUnitPowerWKg() {
      return wholeBodySarWKg / wave.powerDensityWM2();
    }
  }

  public SolvedBody {
    solves = List.copyOf(solves);
    warnings = List.copyOf(warnings);
  }

  /** Solves of the standard scheme. */
  public SolvedBody(Body body, List<Solve> solves, List<String> warnings) {
    this(body, solves, warnings, Scheme.STANDARD);
  }

  /**
   * Reads what {@code wbsar calibrate} reads: sweeps' folders, and tables from any solver.
   *
   * @param given its measures replace those of the tables, or else of the sweeps, of one body
   * @param notes told what was assumed. The warnings stay with the bodies
   */
  public static List<SolvedBody> read(
      List<Path> sources, SweepTable.Given given, Consumer<String> notes) {
    return SweepSources.read(sources, given, notes);
  }

  /**
   * A sweep's single plane waves, with L and P as measured on its body unless they are given.
   * Refuses a sweep that is on the ground, or has only many waves or diffuse fields.
   */
  public static SolvedBody of(
      Sweep sweep, @Nullable Double shoulderWidthM, @Nullable Double waistDepthM) {
    Optional<String> refusal = Applicability.refusal(sweep);
    if (refusal.isPresent()) {
      throw new InputException(refusal.get());
    }
    SweptBody swept = sweep.body();
    BodyMeasures measures = swept.measures();
    double widthM = shoulderWidthM == null ? measures.shoulderWidthM() : shoulderWidthM;
    double depthM = waistDepthM == null ? measures.waistDepthM() : waistDepthM;
    if (widthM == 0 || depthM == 0) {
      throw new InputException(
          swept.name()
              + " has no tissue where shoulders and waist are measured."
              + " Give --shoulder-width and --waist-depth.");
    }
    // Where each frequency has its own grid, the finest gives the best measures for all.
    var body =
        new Body(
            swept.name(),
            new Ellipsoid(widthM, depthM),
            swept.massKg(),
            sweep.hasAutoResolution() ? null : swept.grid().voxelSizeM(),
            fingerprint(swept) + (sweep.hasAutoResolution() ? "-auto" : ""));
    List<Solve> solves =
        sweep.rows().stream()
            .filter(row -> Applicability.obstacleIn(row.solution()).isEmpty())
            .map(
                row ->
                    new Solve(
                        row.wave(),
                        row.wholeBodySarWKg(),
                        shadowFor(
                            body,
                            row.shadowAreaM2(),
                            sweep.bodyAt(row.wave().frequencyHz()).massKg())))
            .toList();
    List<String> warnings = new ArrayList<>(sweep.warnings());
    if (solves.size() < sweep.rows().size()) {
      warnings.add(
          Text.format(
              "Left out %d of the %d solves of %s, which have many waves or a diffuse field: the"
                  + " formula is for one plane wave.",
              sweep.rows().size() - solves.size(), sweep.rows().size(), swept.name()));
    }
    return new SolvedBody(body, solves, warnings, sweep.setup().scheme());
  }

  /** The shadow that gives a solve's true ratio with the body's mass, where its own differs. */
  static @Nullable Double shadowFor(Body body, @Nullable Double shadowM2, @Nullable Double ownKg) {
    Double bodyKg = body.massKg();
    if (shadowM2 == null
        || ownKg == null
        || bodyKg == null
        || Math.abs(bodyKg / ownKg - 1) < 1e-9) {
      return shadowM2;
    }
    return shadowM2 * bodyKg / ownKg;
  }

  SolvedBody alsoWarning(List<String> more) {
    List<String> all = Stream.concat(warnings.stream(), more.stream()).toList();
    return new SolvedBody(body, solves, all, scheme);
  }

  /** The sweep's own covers the voxels alone, but other tissues make another body. */
  private static String fingerprint(SweptBody body) {
    List<String> tissues = body.tissues().stream().map(SolvedBody::identity).toList();
    return body.fingerprint() + "-" + Integer.toHexString(tissues.hashCode());
  }

  /** A library tissue has its values by its name. Fixed ones all have the same name. */
  private static String identity(SweptBody.Label label) {
    var identity =
        new StringBuilder(
            Text.format("%d %s %.3f", label.label(), label.tissue(), label.densityKgM3()));
    if (label.tissue().equals("fixed")) {
      for (Dielectric values : label.dielectrics().values()) {
        identity.append(
            Text.format(" %.6e %.6e", values.relativePermittivity(), values.conductivitySPerM()));
      }
    }
    return identity.toString();
  }
}
