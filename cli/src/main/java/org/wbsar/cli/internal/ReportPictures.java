package org.wbsar.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.wbsar.calibration.Calibration;
import org.wbsar.exposure.internal.Wording;
import org.wbsar.inputs.InputException;
import org.wbsar.inputs.Text;
import org.wbsar.kernels.Device;
import org.wbsar.kernels.DeviceException;
import org.wbsar.report.internal.figures.BodyPicture;
import org.wbsar.report.internal.figures.Png;
import org.wbsar.report.internal.figures.SarPicture;
import org.wbsar.solver.ConvergenceException;
import org.wbsar.solver.LocalField;
import org.wbsar.solver.PlaneWave;
import org.wbsar.solver.Solver;
import org.wbsar.solver.Sweep;

/**
 * The report's pictures. They need the voxels and the field, which a sweep does not keep, so {@code
 * run} draws them. A picture that fails costs a warning, never the run.
 */
final class ReportPictures {
  static final String BODY = "body.png";
  static final String SAR = "sar.png";

  /** The exposure that stands for a sweep comes first: the nearest to the paper's frontal one. */
  static final Comparator<PlaneWave> MOST_TYPICAL =
      Comparator.<PlaneWave>comparingDouble(wave -> Math.abs(wave.elevationDeg()))
          .thenComparing(PlaneWave::polarization)
          .thenComparingDouble(w -> Math.abs(w.frequencyHz() - Calibration.DEFAULT_FREQUENCY_HZ))
          .thenComparingDouble(wave -> Math.abs(Math.IEEEremainder(wave.azimuthDeg(), 360)))
          .thenComparingDouble(PlaneWave::azimuthDeg)
          .thenComparingDouble(PlaneWave::elevationDeg)
          .thenComparingDouble(PlaneWave::frequencyHz);

  private final SweepPlan plan;
  private final Terminal terminal;
  private final PlaneWave pictured;
  private boolean attempted;

  ReportPictures(SweepPlan plan, Terminal terminal) {
    this.plan = plan;
    this.terminal = terminal;
    pictured = plan.waves().stream().min(MOST_TYPICAL).orElseThrow();
  }

  /** A picture in the folder, unless it is damaged or shows another body than the sweep's. */
  static Optional<byte[]> stored(Path folder, String name, String fingerprint) throws IOException {
    Path file = folder.resolve(Report.FIGURES).resolve(name);
    return Files.isRegularFile(file)
        ? Optional.of(Files.readAllBytes(file)).filter(png -> Png.isFrom(fingerprint, png))
        : Optional.empty();
  }

  /** The sweep's hook. It asks for the field of one exposure only. */
  void solved(Sweep.Row row, Supplier<LocalField> field) {
    if (Wording.wave(row.wave()).equals(Wording.wave(pictured)) && !hasMoreTypicalPicture()) {
      drawSar(field);
    }
  }

  /** A run that only adds exposures to a folder leaves it the picture of its most typical one. */
  private boolean hasMoreTypicalPicture() {
    return Files.exists(plan.out().resolve(Report.FIGURES).resolve(SAR))
        && Sweep.read(plan.out()).rows().stream()
            .anyMatch(row -> MOST_TYPICAL.compare(row.wave(), pictured) < 0);
  }

  /** Draws the body, and solves the pictured exposure again if something else had solved it. */
  void complete(Supplier<List<Device>> devices) throws IOException {
    String fingerprint = plan.phantom().fingerprint();
    Png.write(BodyPicture.of(plan.phantom()), fingerprint, Report.figure(plan.out(), BODY));
    if (!attempted && stored(plan.out(), SAR, fingerprint).isEmpty()) {
      terminal.note("Solving " + Wording.wave(pictured) + " once more, for the picture of its SAR");
      drawSar(() -> solveAgain(devices.get().get(0)));
    }
  }

  private LocalField solveAgain(Device device) {
    try (Solver solver = Solver.open(plan.phantom(), pictured.frequencyHz(), device, said -> {});
        Progress progress = terminal.progress(1)) {
      solver.solve(pictured, progress::advanceTo);
      return solver.localField();
    }
  }

  private void drawSar(Supplier<LocalField> field) {
    attempted = true;
    String title =
        Text.format(
            "%s: %s, %s W/m²",
            plan.phantom().name(),
            Wording.wave(pictured),
            ReportAnswer.density(pictured.powerDensityWM2()));
    try {
      Png.write(
          SarPicture.of(field.get(), title),
          plan.phantom().fingerprint(),
          Report.figure(plan.out(), SAR));
    } catch (IOException | DeviceException | ConvergenceException | InputException e) {
      terminal.warn("There is no picture of the SAR: " + e.getMessage());
    } catch (OutOfMemoryError e) {
      terminal.warn("There is no picture of the SAR: Java has too little memory for its field.");
    }
  }
}
