package org.wbsar.phantoms.internal.anatomy;

import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.interpolation.LinearInterpolator;
import org.wbsar.phantoms.internal.anatomy.Loft.Section;

/**
 * How one body departs from the man that {@link Figure} draws. Lengths are in centimetres.
 *
 * @param heights the heights of the landmarks: sole, ankle, knee, crotch, hip, waist, chest,
 *     shoulder, chin and crown
 * @param widths at each landmark, the body's width as a multiple of the man's
 * @param depths likewise from front to back
 * @param fats likewise the thickness of the fat below the skin
 * @param arms the arms' girth as a multiple of the man's
 * @param breast the radius of a breast, or 0
 */
public record Physique(
    List<Double> heights,
    List<Double> widths,
    List<Double> depths,
    List<Double> fats,
    double arms,
    double skin,
    double breast) {
  private static final List<Double> SAME = List.of(1., 1., 1., 1., 1., 1., 1., 1., 1., 1.);
  private static final int HIP = 4;
  private static final int SHOULDER = 7;

  public static final Physique MAN =
      new Physique(
          List.of(0., 8., 50., 82., 91., 106., 129., 144., 153., 176.),
          SAME,
          SAME,
          SAME,
          1,
          0.16,
          0);

  public static final Physique WOMAN =
      new Physique(
          List.of(0., 7.2, 45.5, 75., 83.5, 99., 119., 133., 141.3, 163.),
          List.of(0.89, 0.91, 0.98, 1.04, 1.04, 0.90, 0.88, 0.885, 0.93, 0.96),
          List.of(0.90, 0.91, 0.98, 1.02, 1.00, 0.92, 0.90, 0.88, 0.93, 0.95),
          List.of(1.3, 1.9, 1.55, 1.35, 1.3, 1.05, 1.45, 1.65, 1.2, 1.0),
          0.89,
          0.13,
          6.8);

  public static final Physique CHILD =
      new Physique(
          List.of(0., 5.3, 31., 50., 56., 67.5, 82., 91.5, 96.8, 116.),
          List.of(0.67, 0.68, 0.6, 0.545, 0.56, 0.605, 0.59, 0.62, 0.84, 0.92),
          List.of(0.68, 0.68, 0.6, 0.56, 0.58, 0.665, 0.585, 0.61, 0.84, 0.90),
          List.of(0.8, 0.7, 0.6, 0.6, 0.5, 0.4, 0.45, 0.5, 0.8, 0.7),
          0.57,
          0.08,
          0);

  /** The physique that lies this share of the way to another. */
  public Physique toward(Physique other, double share) {
    DoubleBinaryOperator mix = (own, theirs) -> own + share * (theirs - own);
    BinaryOperator<List<Double>> each =
        (own, theirs) ->
            IntStream.range(0, own.size())
                .mapToObj(i -> mix.applyAsDouble(own.get(i), theirs.get(i)))
                .toList();
    return new Physique(
        each.apply(heights, other.heights),
        each.apply(widths, other.widths),
        each.apply(depths, other.depths),
        each.apply(fats, other.fats),
        mix.applyAsDouble(arms, other.arms),
        mix.applyAsDouble(skin, other.skin),
        mix.applyAsDouble(breast, other.breast));
  }

  public double height() {
    return heights.get(heights.size() - 1);
  }

  /** A section of the man's head, trunk or leg, as it is in this body. */
  Section axial(Section man) {
    double width = at(man.z(), widths);
    double depth = at(man.z(), depths);
    return new Section(
        at(man.z(), heights),
        man.x() * depth,
        man.y() * width,
        man.radiusX() * depth,
        man.radiusY() * width,
        man.fat() * at(man.z(), fats));
  }

  /** Likewise of his arm, which hangs from the shoulder and clears the hip. */
  Section arm(Section man) {
    double shoulder = MAN.heights.get(SHOULDER);
    double down = Math.min(1, (shoulder - man.z()) / (shoulder - MAN.heights.get(HIP)));
    double spread = Math.max(0, widths.get(HIP) - widths.get(SHOULDER)) * Figure.HIP_RADIUS;
    return new Section(
        heights.get(SHOULDER) - (shoulder - man.z()) * height() / MAN.height(),
        man.x() * arms,
        man.y() * widths.get(SHOULDER) + down * spread,
        man.radiusX() * arms,
        man.radiusY() * arms,
        man.fat() * fats.get(SHOULDER));
  }

  private static double at(double manZ, List<Double> values) {
    return new LinearInterpolator().interpolate(array(MAN.heights), array(values)).value(manZ);
  }

  private static double[] array(List<Double> values) {
    return values.stream().mapToDouble(Double::doubleValue).toArray();
  }
}
