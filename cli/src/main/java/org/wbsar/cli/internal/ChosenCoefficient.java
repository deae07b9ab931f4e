package org.wbsar.cli.internal;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.function.Consumer;
import org.wbsar.calibration.Calibration;
import org.wbsar.calibration.Fit;
import org.wbsar.inputs.Text;
import org.wbsar.solver.Polarization;
import org.wbsar.surrogate.Coefficient;

/**
 * The k that a prediction uses, and the wave that it is used for.
 *
 * @param calibration {@code default}, {@code paper}, {@code coefficient} or a file
 */
record ChosenCoefficient(
    String calibration, Coefficient k, double frequencyHz, Polarization polarization) {

  /** A calibration's main fit. */
  static ChosenCoefficient mainOf(String name, Calibration fitted, Consumer<String> warnings) {
    Fit main = fitted.main();
    return new ChosenCoefficient(
        name,
        fitted.coefficient(main.frequencyHz(), main.polarization(), warnings),
        main.frequencyHz(),
        main.polarization());
  }

  void addTo(ObjectNode result) {
    result
        .put("coefficient", k.value())
        .put("coefficient_standard_deviation", k.standardDeviation())
        .put("calibration", calibration)
        .put("calibration_source", k.source())
        .put("frequency_hz", frequencyHz)
        .put("polarization", polarization.name());
  }

  String text() {
    return calibration.equals("coefficient")
        ? Text.format("k = %.4g, given by --coefficient", k.value())
        : Text.format("k = %.4g from calibration '%s': %s", k.value(), calibration, k.source());
  }
}
