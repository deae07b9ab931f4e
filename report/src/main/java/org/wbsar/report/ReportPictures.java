package org.wbsar.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.wbsar.calibration.Calibration;
import org.wbsar.exposure.internal.Wording;
import org.wbsar.inputs.InputException;
import org.wbsar.inputs.Text;
import org.wbsar.kernels.Device;
import org.wbsar.kernels.DeviceException;
import org.wbsar.phantoms.Phantom;
import org.wbsar.report.internal.figures.Png;
import org.wbsar.report.internal.figures.SarPicture;
import org.wbsar.solver.ConvergenceException;
import org.wbsar.solver.LocalField;
import org.wbsar.solver.PlaneWave;
import org.wbsar.solver.Solver;
import org.wbsar.solver.Sweep;
import org.wbsar.solver.SweepFolder;
import org.wbsar.solver.SweepListener;

/**
 * The report's pictures. They need the voxels and the field, which a sweep does not keep, so {@code
 * run} draws them. A picture that fails costs a warning, never the run.
 */
record ReportPictures(Path folder, Phantom body) {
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

  /** A picture in the folder, unless it is damaged or shows another body than the sweep's. */
  static Optional<byte[]> stored(Path folder, String name, String fingerprint) throws IOException {
    Path file = folder.resolve(ReportWriter.FIGURES).resolve(name);
    return Files.isRegularFile(file)
        ? Optional.of(Files.readAllBytes(file)).filter(png -> Png.isFrom(fingerprint, png))
        : Optional.empty();
  }

  /** Draws the most typical of the planned exposures when the sweep has solved it. */
  SweepListener during(List<PlaneWave> planned) {
    PlaneWave pictured = Collections.min(SweepFolder.distinct(planned), MOST_TYPICAL);
    return new SweepListener() {
      @Override
      public void solved(Sweep.Row row, Supplier<LocalField> field) {
        if (row.wave().equals(pictured) && !hasMoreTypicalPicture(pictured)) {
          // If this fails, complete() tries again and says why.
          drawSar(field, failure -> {});
        }
      }
    };
  }

  /** A run that only adds exposures to a folder leaves it the picture of its most typical one. */
  private boolean hasMoreTypicalPicture(PlaneWave wave) {
    return Files.exists(folder.resolve(ReportWriter.FIGURES).resolve(SAR))
        && MOST_TYPICAL.compare(typical(Sweep.read(folder)), wave) < 0;
  }

  /** Draws the body, and solves the most typical exposure again if it has no picture. */
  void complete(
      Sweep sweep,
      Supplier<List<Device>> devices,
      Consumer<String> notes,
      Consumer<String> warnings)
      throws IOException {
    Report.preview(body, ReportWriter.figure(folder, BODY));
    if (stored(folder, SAR, body.fingerprint()).isEmpty()) {
      PlaneWave wave = typical(sweep);
      notes.accept("Solving " + Wording.wave(wave) + " once more, for the picture of its SAR");
      drawSar(() -> solve(wave, devices.get().get(0)), warnings);
    }
  }

  private static PlaneWave typical(Sweep sweep) {
    return sweep.rows().stream().map(Sweep.Row::wave).min(MOST_TYPICAL).orElseThrow();
  }

  private LocalField solve(PlaneWave wave, Device device) {
    try (Solver solver = Solver.open(body, wave.frequencyHz(), device, said -> {})) {
      solver.solve(wave, done -> {});
      return solver.localField();
    }
  }

  private void drawSar(Supplier<LocalField> source, Consumer<String> warnings) {
    try {
      LocalField field = source.get();
      String title =
          Text.format(
              "%s: %s, %s W/m²",
              body.name(),
              Wording.wave(field.wave()),
              ReportAnswer.density(field.wave().powerDensityWM2()));
      Png.write(SarPicture.of(field, title), body.fingerprint(), ReportWriter.figure(folder, SAR));
    } catch (IOException | DeviceException | ConvergenceException | InputException e) {
      warnings.accept("There is no picture of the SAR: " + e.getMessage());
    } catch (OutOfMemoryError e) {
      warnings.accept("There is no picture of the SAR: Java has too little memory for its field.");
    }
  }
}
