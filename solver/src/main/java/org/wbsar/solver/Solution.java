package org.wbsar.solver;

import java.util.List;
import org.wbsar.exposure.Exposure;

/**
 * The steady state of one exposure. A solve that diverges or does not settle gives none.
 *
 * <p>A diffuse field is the mean of several solves. Its convergence is then the worst of theirs,
 * and its effort is their sum.
 *
 * @param standardErrorWKg that of the whole-body SAR from sampling a diffuse field, and otherwise 0
 */
public record Solution(
    Exposure exposure,
    Setup setup,
    double massKg,
    double absorbedPowerW,
    List<TissuePower> tissues,
    Convergence convergence,
    Effort effort,
    int solves,
    double standardErrorWKg) {
  public Solution {
    tissues = List.copyOf(tissues);
  }

  /** One wave in free space, by the standard scheme. */
  public Solution(
      PlaneWave wave,
      double massKg,
      double absorbedPowerW,
      List<TissuePower> tissues,
      Convergence convergence,
      Effort effort) {
    this(wave, Setup.defaults(), massKg, absorbedPowerW, tissues, convergence, effort, 1, 0);
  }

  /** The exposure, where it is a single wave. */
  public PlaneWave wave() {
    return singleWave(exposure);
  }

  public double wholeBodySarWKg() {
    return absorbedPowerW / massKg;
  }

  /** The absorbed power over the incident power density. */
  public double crossSectionM2() {
    return absorbedPowerW / exposure.powerDensityWM2();
  }

  static PlaneWave singleWave(Exposure exposure) {
    if (exposure instanceof PlaneWave wave) {
      return wave;
    }
    throw new IllegalStateException("The exposure is not a single wave. Ask for exposure().");
  }
}
