package org.wbsar.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wbsar.calibration.Calibration;
import org.wbsar.calibration.SizeCalibration;
import org.wbsar.calibration.SolvedBody;
import org.wbsar.calibration.SweepTable;
import org.wbsar.inputs.InputException;
import org.wbsar.inputs.Quantity;
import org.wbsar.solver.Polarization;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "calibrate",
    description =
        "Fit the paper's coefficient k, or the size model, to solved SARs, and check the fit.",
    sortOptions = false)
@Example({
  "wbsar calibrate man-900 man-2100 --out k.json",
  "wbsar calibrate other.csv --shoulder-width 45cm --waist-depth 29cm",
  "wbsar calibrate study/sizes/rows.csv --out sizes.json"
})
final class CalibrateCommand implements Runnable {
  private enum Model {
    ELLIPSOID,
    SIZE
  }

  @Parameters(
      arity = "1..*",
      paramLabel = "SWEEP",
      description =
          "A sweep's folder, or a table from any solver with azimuth_deg and whole_body_sar_w_kg.")
  private List<Path> sweeps = new ArrayList<>();

  @Heading("Results")
  @Option(names = "--out", paramLabel = "F.json", description = "Write the calibration here.")
  private @Nullable Path out;

  @Heading("The calibration")
  @Option(
      names = "--model",
      paramLabel = "ellipsoid|size",
      description =
          "The paper's formula, or that of height and mass (default: ellipsoid, but size for a table"
              + " of the study of body size).")
  private @Nullable Model model;

  @Heading("The calibration")
  @Option(
      names = "--anatomies",
      paramLabel = "LIST",
      description =
          "For the size model: the phantom that each sweep's body was made from, such as duke,duke,ella"
              + " (default: told by their labels).")
  private @Nullable String anatomies;

  @Mixin private CalibrationOptions options;

  @Heading("The exposure")
  @Option(
      names = "--frequency",
      paramLabel = "F",
      description = "For a table with no such column (default: 2100MHz).")
  private @Nullable String frequency;

  @Heading("The exposure")
  @Option(
      names = "--polarization",
      paramLabel = "V|H",
      description = "For a table with no such column (default: V).")
  private @Nullable Polarization polarization;

  @Mixin private PowerDensityOptions power;
  @Mixin private Terminal terminal;

  @Override
  public void run() {
    var given =
        new SweepTable.Given(
            options.shoulderWidthM(),
            options.waistDepthM(),
            frequency == null ? null : Quantity.frequencyHz(frequency),
            polarization,
            power.given() ? power.powerDensityWM2() : null);
    if (model == null
        ? anatomies != null || sweeps.stream().anyMatch(SizeCalibration::isStudyTable)
        : model == Model.SIZE) {
      fitSizes(given);
    } else if (anatomies != null) {
      throw new InputException("--anatomies is for --model size.");
    } else {
      fitEllipsoid(given);
    }
  }

  private void fitSizes(SweepTable.Given given) {
    if (options.shoulderWidthM() != null
        || options.waistDepthM() != null
        || options.maxElevationDeg() > 0) {
      throw new InputException(
          "--shoulder-width, --waist-depth and --max-elevation are for --model ellipsoid.");
    }
    List<String> names =
        anatomies == null ? List.of() : List.of(anatomies.strip().split(" *, *", -1));
    SizeCalibration fit = SizeCalibration.fit(sweeps, names, given, terminal::note);
    fit.warnings().forEach(terminal::warn);
    if (out != null) {
      ResultFile.write(out, fit.model().toJson(), sweeps);
    }
    var summary = new SizeCalibrationSummary(fit);
    terminal.result(summary.json(), summary.text());
  }

  private void fitEllipsoid(SweepTable.Given given) {
    List<SolvedBody> solved = SolvedBody.read(sweeps, given, terminal::note);
    Calibration calibration = Calibration.fit(solved, options.maxElevationDeg());
    calibration.warnings().forEach(terminal::warn);
    if (out != null) {
      ResultFile.write(out, calibration.toJson(), sweeps);
    }
    terminal.result(CalibrationSummary.json(calibration), CalibrationSummary.text(calibration));
  }
}
