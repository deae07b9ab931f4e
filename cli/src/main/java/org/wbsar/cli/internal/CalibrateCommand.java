package org.wbsar.cli.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wbsar.calibration.Body;
import org.wbsar.calibration.Calibration;
import org.wbsar.calibration.SolvedBody;
import org.wbsar.calibration.SweepTable;
import org.wbsar.inputs.InputException;
import org.wbsar.inputs.Quantity;
import org.wbsar.solver.Polarization;
import org.wbsar.solver.Sweep;
import org.wbsar.surrogate.Ellipsoid;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "calibrate",
    description = "Fit the surrogate's coefficient k to solved SARs, and check the fit.",
    sortOptions = false)
final class CalibrateCommand implements Runnable {
  private static final String SWEEP_CSV = "sweep.csv";

  @Parameters(
      arity = "1..*",
      paramLabel = "SWEEP",
      description =
          "A sweep's folder, or a table from any solver with azimuth_deg and whole_body_sar_w_kg.")
  private List<Path> sweeps = new ArrayList<>();

  @Option(names = "--out", paramLabel = "F.json", description = "Write the calibration here.")
  private @Nullable Path out;

  @Mixin private CalibrationOptions options;

  @Option(
      names = "--frequency",
      paramLabel = "F",
      description = "For a table with no such column (default: 2100MHz).")
  private @Nullable String frequency;

  @Option(
      names = "--polarization",
      paramLabel = "V|H",
      description = "For a table with no such column (default: V).")
  private @Nullable Polarization polarization;

  @Mixin private PowerDensityOptions power;
  @Mixin private Terminal terminal;

  @Override
  public void run() {
    List<SolvedBody> solved = new ArrayList<>();
    List<SolvedBody> withGivenMeasures = new ArrayList<>();
    boolean onlySweeps = sweeps.stream().allMatch(path -> folderOf(path) != null);
    for (Path path : sweeps) {
      Path folder = folderOf(path);
      if (folder != null && !onlySweeps) {
        solved.add(SolvedBody.of(Sweep.read(folder), null, null));
        continue;
      }
      List<SolvedBody> read =
          folder == null
              ? table(Files.isDirectory(path) ? path.resolve(SWEEP_CSV) : path)
              : List.of(measured(folder));
      solved.addAll(read);
      withGivenMeasures.addAll(read);
    }
    if (options.shoulderWidthM() != null || options.waistDepthM() != null) {
      checkOneBody(withGivenMeasures);
    }
    if (onlySweeps && (frequency != null || polarization != null || power.given())) {
      terminal.warn(
          "A sweep records its own frequency, polarisation and power density. The options for"
              + " them apply to tables only.");
    }
    Calibration calibration = Calibration.fit(solved, options.maxElevationDeg());
    calibration.warnings().forEach(terminal::warn);
    if (out != null) {
      ResultFile.write(out, calibration.toJson(), sweeps);
    }
    terminal.result(CalibrationSummary.json(calibration), CalibrationSummary.text(calibration));
  }

  private SolvedBody measured(Path folder) {
    return SolvedBody.of(Sweep.read(folder), options.shoulderWidthM(), options.waistDepthM());
  }

  /** A sweep's own table gives the rows, and its folder gives the body and the warnings. */
  private List<SolvedBody> table(Path file) {
    Path folder = file.toAbsolutePath().getParent();
    if (!file.endsWith(SWEEP_CSV) || folder == null || !Sweep.isIn(folder)) {
      return rows(file, options.shoulderWidthM(), options.waistDepthM());
    }
    SolvedBody swept = measured(folder);
    Ellipsoid ellipsoid = swept.body().ellipsoid();
    SolvedBody listed = rows(file, ellipsoid.shoulderWidthM(), ellipsoid.waistDepthM()).get(0);
    List<String> warnings =
        Stream.concat(swept.warnings().stream(), listed.warnings().stream()).toList();
    return List.of(new SolvedBody(swept.body(), listed.solves(), warnings));
  }

  private List<SolvedBody> rows(Path file, @Nullable Double widthM, @Nullable Double depthM) {
    var given =
        new SweepTable.Given(
            widthM,
            depthM,
            frequency == null ? null : Quantity.frequencyHz(frequency),
            polarization,
            power.given() ? power.powerDensityWM2() : null);
    return SweepTable.read(file, given, terminal::note);
  }

  /** Sweeps show whether they are of one body. Tables do not, so they get a warning. */
  private void checkOneBody(List<SolvedBody> solved) {
    List<Body> bodies = solved.stream().map(SolvedBody::body).distinct().toList();
    String remedy =
        " Calibrate them one by one, or list their rows in a table with the columns body,"
            + " shoulder_width_m and waist_depth_m.";
    if (bodies.stream().map(Body::fingerprint).filter(Objects::nonNull).distinct().count() > 1) {
      throw new InputException(
          "--shoulder-width and --waist-depth describe one body, but the sweeps are of several."
              + remedy);
    }
    if (bodies.size() > 1 && bodies.stream().anyMatch(body -> body.fingerprint() == null)) {
      terminal.warn(
          bodies.stream().map(Body::name).collect(Collectors.joining(", "))
              + " all get the measures given. If they are different bodies, k is wrong."
              + remedy);
    }
  }

  /** The sweep's folder that a path stands for, or null for a table or a folder with only that. */
  private static @Nullable Path folderOf(Path path) {
    if (Files.isDirectory(path)) {
      return !Sweep.isIn(path) && Files.exists(path.resolve(SWEEP_CSV)) ? null : path;
    }
    return path.endsWith("sweep.json") ? path.toAbsolutePath().getParent() : null;
  }
}
