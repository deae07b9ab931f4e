package org.wbsar.surrogate.internal;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * SAR = S · c · A / m, where A is the skin area of DuBois and DuBois (1916), and ln c is a sum of
 * terms. A term is a constant times the variables that its name spells, so {@code bx} stands for
 * the constant of b · x. docs/size-model.md defines the variables.
 */
public final class SizeFormula {
  /** The name of the term that has no variable. */
  public static final String ALONE = "1";

  static final double CENTRAL_FREQUENCY_HZ = 2e9;

  private static final String VARIABLES = "xbtsrd";
  private static final double CENTRAL_BMI = 22;
  private static final double CENTRAL_HEIGHT_M = 1.5;

  private final String[] terms;
  private final double[] constants;

  public SizeFormula(Map<String, Double> constantsByTerm) {
    terms = constantsByTerm.keySet().toArray(String[]::new);
    constants = constantsByTerm.values().stream().mapToDouble(each -> each).toArray();
    for (String term : terms) {
      if (!term.matches(ALONE + "|[" + VARIABLES + "]+")) {
        throw new IllegalArgumentException("The term '" + term + "' is not known.");
      }
    }
  }

  /** A body in a wave. The azimuth is null for a diffuse field. */
  public record Case(
      double heightM, double massKg, double frequencyHz, @Nullable Double azimuthDeg) {
    /** From the front, with b and t at 0. */
    public static Case central(double frequencyHz) {
      return new Case(
          CENTRAL_HEIGHT_M, CENTRAL_BMI * CENTRAL_HEIGHT_M * CENTRAL_HEIGHT_M, frequencyHz, 0.0);
    }

    /** In m²/kg. */
    public double areaPerMass() {
      return 0.007184 * Math.pow(massKg, 0.425) * Math.pow(100 * heightM, 0.725) / massKg;
    }

    /** The product of the variables that the term spells. */
    public double valueOf(String term) {
      return product(term, variables());
    }

    private double[] variables() {
      double cosine = azimuthDeg == null ? 1 : Math.cos(Math.toRadians(azimuthDeg));
      return new double[] {
        Math.log(frequencyHz / CENTRAL_FREQUENCY_HZ),
        Math.log(massKg / (heightM * heightM) / CENTRAL_BMI),
        Math.log(heightM / CENTRAL_HEIGHT_M),
        1 - cosine * cosine,
        (1 - cosine) / 2,
        azimuthDeg == null ? 1 : 0
      };
    }
  }

  /** The formula's c. */
  public double coefficient(Case exposed) {
    double[] variables = exposed.variables();
    double sum = 0;
    for (int i = 0; i < terms.length; i++) {
      sum += constants[i] * product(terms[i], variables);
    }
    return Math.exp(sum);
  }

  /** At 1 W/m². */
  public double sarWKg(Case exposed) {
    return coefficient(exposed) * exposed.areaPerMass();
  }

  private static double product(String term, double[] variables) {
    double product = 1;
    for (int i = 0; !term.equals(ALONE) && i < term.length(); i++) {
      product *= variables[VARIABLES.indexOf(term.charAt(i))];
    }
    return product;
  }
}
