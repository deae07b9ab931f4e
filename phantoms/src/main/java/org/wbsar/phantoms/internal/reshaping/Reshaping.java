package org.wbsar.phantoms.internal.reshaping;

import java.util.Arrays;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.wbsar.inputs.InputException;
import org.wbsar.inputs.Quantity;
import org.wbsar.inputs.Text;
import org.wbsar.phantoms.Phantom;
import org.wbsar.phantoms.internal.shape.Mask;

/**
 * Gives a whole, upright body another size.
 *
 * <ol>
 *   <li>The skin comes off, and the rest is stretched to the new height and proportions, and to the
 *       girth at which it has the lean mass of the new size.
 *   <li>The fat under the skin is thickened or thinned until the mass is right.
 *   <li>A new skin is laid over it.
 * </ol>
 */
public final class Reshaping {
  private static final double MASS_AIM = 0.004;
  private static final double MASS_PROMISE = 0.01;
  private static final int TRIES = 6;

  /** The mean over the skin of the fat that is gained, as a share of that at the waist. */
  private static final double MEAN_GAIN = 0.38;

  /** The share of the mass by which the estimates of the stretched body and its skin may err. */
  private static final double DOUBT = 0.025;

  /** Skin is about this much denser than the fat whose place it takes, in kg/m³. */
  private static final double SKIN_EXCESS_KG_M3 = 170;

  private static final double LEAST_GIRTH = 0.3;
  private static final double GREATEST_GIRTH = 3;

  private final Original original;
  private final Size from;
  private final Size to;
  private final double voxelM;

  /**
   * @param tissue the body's voxels that are not air
   * @param voxelM the grid of the new body
   */
  public Reshaping(Phantom body, Mask tissue, Size to, double voxelM) {
    original = new Original(body, tissue);
    from = sizeOf(body);
    this.to = to;
    this.voxelM = voxelM;
  }

  /** A phantom does not state its age, so that is judged from its height. */
  public static Size sizeOf(Phantom body) {
    double heightM = body.sizeZ() * body.voxelSizeM();
    return new Size(Size.ageFor(heightM, Medians.EITHER), heightM, body.massKg());
  }

  /** Without fat, the mass changes through the girth of all tissues alike. */
  public boolean hasFat() {
    return original.hasFat;
  }

  /** The body's own skin, changed as the age requires. */
  public double skinThicknessM() {
    Phantom body = original.body;
    double usualM = Growth.skinThicknessM(Growth.ADULT_SKIN_M, to.ageYears());
    if (!body.hasSkin()) {
      return usualM;
    }
    return from.ageYears() == Size.ADULT_YEARS
        ? Growth.skinThicknessM(body.skinThicknessM(), to.ageYears())
        : body.skinThicknessM()
            * usualM
            / Growth.skinThicknessM(Growth.ADULT_SKIN_M, from.ageYears());
  }

  /** The new body, with a skin of this thickness. */
  public Phantom body(String name, double skinM) {
    double skinVolume = skinM * areaM2(to.massKg());
    double bareKg = to.massKg() - SKIN_EXCESS_KG_M3 * skinVolume;
    FatLayer fat = fatLayer(bareKg, skinVolume);
    Phantom body = fat.weighing(name, bareKg).withSkinThicknessM(skinM);
    for (int tries = 1; tries < TRIES && miss(body) > MASS_AIM; tries++) {
      bareKg += to.massKg() - body.massKg();
      body = fat.weighing(name, bareKg).withSkinThicknessM(skinM);
    }
    if (miss(body) > MASS_PROMISE || Math.abs(body.sizeZ() - to.heightM() / voxelM) > 1) {
      throw new InputException(
          Text.format(
              "%s cannot be made of voxels of %s: the nearest is %.3g m and %.3g kg. Choose a"
                  + " finer --resolution.",
              name, Quantity.formatLength(voxelM), body.sizeZ() * voxelM, body.massKg()));
    }
    return body;
  }

  private double miss(Phantom body) {
    return Math.abs(body.massKg() / to.massKg() - 1);
  }

  /** DuBois's area of the skin. */
  private double areaM2(double massKg) {
    return 0.007184 * Math.pow(massKg, 0.425) * Math.pow(100 * to.heightM(), 0.725);
  }

  /** Where the fat under the skin cannot give the mass, the girth takes up the rest. */
  private FatLayer fatLayer(double bareKg, double skinVolume) {
    double leanKg = leanKg(bareKg, skinVolume);
    for (int tries = 1; ; tries++) {
      Frame frame = frame(leanKg);
      FatLayer fat = fatLayer(frame, bareKg);
      double spareKg = DOUBT / 4 * bareKg;
      double beyondKg = fat.nearestKg(bareKg - spareKg) - (bareKg - spareKg);
      double shortKg = bareKg + spareKg - fat.nearestKg(bareKg + spareKg);
      if ((beyondKg <= 0 && shortKg <= 0) || tries == TRIES) {
        return fat;
      }
      leanKg *= beyondKg > 0 ? 1 - (beyondKg + spareKg) / bareKg : 1 + (shortKg + spareKg) / bareKg;
    }
  }

  /** Of the new body without its skin, which {@link Growth} counts as lean. */
  private double leanKg(double bareKg, double skinVolume) {
    if (!original.hasFat) {
      return (1 - DOUBT / 2) * bareKg;
    }
    double leanKg = Arrays.stream(original.leanPlanesKg).sum() + original.body.skinMassKg();
    return Math.min(bareKg, Growth.leanMassKg(from, leanKg, to) - 1100 * skinVolume);
  }

  private Frame frame(double leanKg) {
    double girth =
        new BrentSolver(1e-4)
            .solve(
                100,
                tried ->
                    new Frame(from, to, original.neckShare, tried).stretched(original.leanPlanesKg)
                        - leanKg,
                LEAST_GIRTH,
                GREATEST_GIRTH);
    return new Frame(from, to, original.neckShare, girth);
  }

  private FatLayer fatLayer(Frame frame, double bareKg) {
    double stretchedKg = frame.stretched(original.planesKg);
    double missingKg = bareKg - stretchedKg;
    double unevenness = Growth.unevenness(to.ageYears());
    double kgPerM =
        original.materials.get(original.filler).densityKgM3()
            * Math.pow(MEAN_GAIN, unevenness)
            * areaM2((bareKg + stretchedKg) / 2);
    double gainM = Math.max(0, missingKg) / kgPerM;
    double mostKg = missingKg + DOUBT * bareKg;
    double reachM = mostKg > 0 ? 1.25 * mostKg / kgPerM + voxelM : 0;
    var body =
        new Stretched(
            original, frame, to.heightM(), voxelM, gainM, FatLayer.GREATEST_GAIN * reachM);
    return new FatLayer(original, body, voxelM, unevenness, missingKg < DOUBT * bareKg, reachM);
  }
}
