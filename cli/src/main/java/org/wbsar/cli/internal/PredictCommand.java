package org.wbsar.cli.internal;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wbsar.exposure.internal.Wording;
import org.wbsar.inputs.InputException;
import org.wbsar.inputs.Quantity;
import org.wbsar.inputs.Text;
import org.wbsar.surrogate.Ellipsoid;
import org.wbsar.surrogate.internal.ChosenCoefficient;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "predict",
    description =
        "Whole-body SAR of one person by a closed formula: from height and mass, or the paper's.",
    sortOptions = false)
@Heading("For the paper's formula, in place of height and mass")
@Example({
  "wbsar predict --age 6 --frequency 3.5GHz",
  "wbsar predict --height 1.16m --mass 19kg --frequency 900MHz --diffuse",
  "wbsar predict --shoulder-width 40cm --waist-size 85cm --azimuth 30"
})
final class PredictCommand implements Runnable {
  @Mixin private PersonOptions person;

  @Option(
      names = "--shoulder-width",
      paramLabel = "L",
      description = "Biacromial breadth, such as 0.40m.")
  private @Nullable String shoulderWidth;

  @Option(
      names = "--waist-depth",
      paramLabel = "P",
      description = "Front to back at the navel, such as 22cm.")
  private @Nullable String waistDepth;

  @Option(
      names = "--waist-size",
      paramLabel = "W",
      description = "Waist circumference, in place of --waist-depth.")
  private @Nullable String waistSize;

  @Heading("The exposure")
  @Option(
      names = "--azimuth",
      paramLabel = "A",
      description = "Where the wave comes from, in degrees: 0 front (default), 90 left.")
  private @Nullable String azimuth;

  @Heading("The exposure")
  @Option(
      names = "--diffuse",
      description =
          "The mean over all directions and both polarisations. It needs height and mass.")
  private boolean diffuse;

  @Mixin private CoefficientOptions coefficient;
  @Mixin private PowerDensityOptions power;
  @Mixin private Terminal terminal;

  @Override
  public void run() {
    if (diffuse && azimuth != null) {
      throw new InputException("Give either --azimuth or --diffuse, and not both.");
    }
    double azimuthDeg = azimuth == null ? 0 : Quantity.degrees(azimuth);
    boolean bySize = person.person().isPresent();
    if (bySize && shoulderWidth == null && waistDepth == null && waistSize == null) {
      new SizePrediction(
              coefficient.sizeModel(diffuse),
              person.measured(),
              diffuse ? null : azimuthDeg,
              power.powerDensityWM2())
          .print(terminal);
    } else if (bySize || shoulderWidth == null) {
      throw new InputException(
          "Give either --height and --mass (or --age), or else --shoulder-width and a waist for the"
              + " paper's formula.");
    } else if (diffuse) {
      throw new InputException(
          "The paper's formula is for one wave. With --diffuse, give --height and --mass.");
    } else {
      byEllipsoid(body(shoulderWidth), azimuthDeg);
    }
  }

  private void byEllipsoid(Ellipsoid body, double azimuthDeg) {
    double powerDensityWM2 = power.powerDensityWM2();
    List<String> warnings = new ArrayList<>();
    ChosenCoefficient chosen = coefficient.choose(warnings::add);
    warnings.addAll(chosen.k().warnings(body));
    warnings.forEach(terminal::warn);

    double sarWKg = body.wholeBodySarWKg(chosen.k().value(), powerDensityWM2, azimuthDeg);
    var limits = new Limits(sarWKg, powerDensityWM2, chosen.frequencyHz());
    Boolean extrapolated = chosen.extrapolates(chosen.k().covers(body) ? 0 : 1);
    ObjectNode json =
        Terminal.object().put("whole_body_sar_w_kg", sarWKg).put("extrapolated", extrapolated);
    json.put("coefficient", chosen.k().value())
        .put("coefficient_standard_deviation", chosen.k().standardDeviation())
        .put("calibration", chosen.calibration())
        .put("calibration_source", chosen.k().source())
        .put("frequency_hz", chosen.frequencyHz())
        .put("polarization", chosen.polarization().name())
        .put("power_density_w_m2", powerDensityWM2)
        .put("azimuth_deg", azimuthDeg)
        .put("shoulder_width_m", body.shoulderWidthM())
        .put("waist_depth_m", body.waistDepthM());
    limits.addTo(json);
    warnings.forEach(json.putArray("warnings")::add);
    terminal.result(
        json,
        String.join(
            "\n",
            Text.format(
                "Whole-body SAR%s: %s at %.4g W/m², %s MHz %s, azimuth %s°",
                Boolean.TRUE.equals(extrapolated) ? ", extrapolated beyond the calibration" : "",
                Wording.scaled(sarWKg, "W/kg"),
                powerDensityWM2,
                Wording.plain(chosen.frequencyHz() / 1e6),
                chosen.polarization(),
                Wording.plain(azimuthDeg)),
            Text.format(
                "Body: shoulder width %.3f m, waist depth %.3f m%s",
                body.shoulderWidthM(),
                body.waistDepthM(),
                waistSize == null ? "" : " (from the waist size)"),
            PopulationSummary.coefficient(
                chosen.k().value(), chosen.calibration(), chosen.k().source()),
            limits.text()));
  }

  private Ellipsoid body(String width) {
    double widthM = Quantity.lengthM(width, "shoulder width", 0.02, 1.5);
    if (waistDepth != null && waistSize == null) {
      return new Ellipsoid(widthM, Quantity.lengthM(waistDepth, "waist depth", 0.02, 1.5));
    }
    if (waistSize != null && waistDepth == null) {
      return Ellipsoid.fromWaistSize(widthM, Quantity.lengthM(waistSize, "waist size", 0.1, 4));
    }
    throw new InputException("Give either --waist-depth or --waist-size, and not both.");
  }
}
