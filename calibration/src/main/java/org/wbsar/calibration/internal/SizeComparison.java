package org.wbsar.calibration.internal;

import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import org.wbsar.exposure.internal.Wording;
import org.wbsar.solver.Sweep;
import org.wbsar.surrogate.Estimate;
import org.wbsar.surrogate.SizeModel;
import org.wbsar.surrogate.internal.Sector;
import org.wbsar.surrogate.internal.SizeFormula.Case;

/** A solve beside the shipped size model's prediction for the body's size, both at 1 W/m². */
public record SizeComparison(Case exposed, double solvedWKg, Estimate modelWKg) {
  /** For those of a sweep's solves that the model describes without extrapolating. */
  public static List<SizeComparison> of(Sweep sweep) {
    List<SizeSample> samples =
        SizeSample.of(sweep, "", "").stream()
            .filter(each -> SizeModel.isHuman(each.exposed().heightM(), each.exposed().massKg()))
            .toList();
    if (samples.isEmpty()) {
      return List.of();
    }
    SizeModel model = SizeModel.shipped();
    return samples.stream()
        .map(each -> new SizeComparison(each.exposed(), each.sarWKg(), of(model, each.exposed())))
        .filter(each -> !each.modelWKg().extrapolated())
        .toList();
  }

  private static Estimate of(SizeModel model, Case exposed) {
    Double azimuthDeg = exposed.azimuthDeg();
    return azimuthDeg == null
        ? model.diffuse(exposed.heightM(), exposed.massKg(), exposed.frequencyHz())
        : model.planeWave(exposed.heightM(), exposed.massKg(), exposed.frequencyHz(), azimuthDeg);
  }

  /** At each frequency, the solve nearest the middle of each {@link Sector}. */
  public static List<SizeComparison> chief(List<SizeComparison> all) {
    var groups =
        new TreeMap<SizeComparison, SizeComparison>(
            Comparator.comparingDouble((SizeComparison each) -> each.exposed().frequencyHz())
                .thenComparing(each -> Sector.of(each.exposed().azimuthDeg())));
    all.forEach(
        each -> groups.merge(each, each, (a, b) -> b.offMiddleDeg() < a.offMiddleDeg() ? b : a));
    return List.copyOf(groups.values());
  }

  /** Positive where the model is the higher. */
  public double error() {
    return modelWKg.value() / solvedWKg - 1;
  }

  public boolean withinInterval() {
    return solvedWKg >= modelWKg.low() && solvedWKg <= modelWKg.high();
  }

  /** Such as "900 MHz, azimuth 90°". */
  public String exposure() {
    Double azimuthDeg = exposed.azimuthDeg();
    return Wording.plain(exposed.frequencyHz() / 1e6)
        + " MHz, "
        + (azimuthDeg == null ? "diffuse" : "azimuth " + Wording.plain(azimuthDeg) + "°");
  }

  private double offMiddleDeg() {
    Double azimuthDeg = exposed.azimuthDeg();
    return azimuthDeg == null ? 0 : Math.abs(Math.IEEEremainder(azimuthDeg, 45));
  }
}
