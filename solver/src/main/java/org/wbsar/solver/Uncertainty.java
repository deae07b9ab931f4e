package org.wbsar.solver;

import java.util.List;
import java.util.function.Consumer;
import org.wbsar.inputs.InputException;
import org.wbsar.inputs.Text;
import org.wbsar.kernels.Device;
import org.wbsar.phantoms.Phantom;

/**
 * The uncertainty budget of one whole-body SAR. Each term comes from solving again with one thing
 * changed.
 *
 * @param leftOut what bears on the SAR but has no term, each as a sentence
 */
public record Uncertainty(List<Term> terms, List<String> leftOut) {
  /**
   * One line of the budget.
   *
   * @param relative its standard uncertainty over the SAR
   * @param method what was changed, and what that did
   */
  public record Term(String name, double relative, String method) {}

  /** How far each property may be from the body's own to either side, as a share of it. */
  public record Ranges(double permittivity, double conductivity, double skinThickness) {
    public static final Ranges DEFAULT = new Ranges(0.1, 0.1, 0.3);

    public Ranges {
      for (double range : new double[] {permittivity, conductivity, skinThickness}) {
        if (!(range > 0 && range <= 0.9)) {
          throw new InputException(
              Text.format(
                  "A range of uncertainty must be above 0 and at most 90 %%, but is %.3g %%.",
                  100 * range));
        }
      }
    }
  }

  public Uncertainty {
    terms = List.copyOf(terms);
    leftOut = List.copyOf(leftOut);
  }

  /**
   * Takes about 13 solves, or as many rounds of a diffuse field, and tells {@code progress} of
   * each. It opens solvers of its own, so close any that holds the device's memory.
   */
  public static Uncertainty of(
      Phantom phantom, Solution solution, Device device, Ranges ranges, Consumer<String> progress) {
    return new Variations(phantom, solution, device, progress).budget(ranges);
  }

  /** The combined standard uncertainty over the SAR: the terms in quadrature, as in the GUM. */
  public double combined() {
    return Math.sqrt(terms.stream().mapToDouble(term -> term.relative * term.relative).sum());
  }
}
