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
import org.wbsar.exposure.Diffuse;
import org.wbsar.exposure.Exposure;
import org.wbsar.inputs.InputException;
import org.wbsar.inputs.Text;
import org.wbsar.kernels.Device;
import org.wbsar.kernels.DeviceException;
import org.wbsar.phantoms.Phantom;
import org.wbsar.report.internal.figures.Png;
import org.wbsar.report.internal.figures.SarPicture;
import org.wbsar.solver.ConvergenceException;
import org.wbsar.solver.LocalField;
import org.wbsar.solver.Setup;
import org.wbsar.solver.Solver;
import org.wbsar.solver.Sweep;
import org.wbsar.solver.SweepFolder;
import org.wbsar.solver.SweepListener;
import org.wbsar.solver.internal.sweep.ExposureKey;

/**
 * The report's pictures. They need the voxels and the field, which a sweep does not keep, so a
 * {@link Run} draws them. A picture that fails costs a warning, never the run.
 */
record ReportPictures(SweepFolder folder) {
  static final String BODY = "body.png";
  static final String SAR = "sar.png";

  /** The exposure that stands for a sweep comes first: the nearest to the paper's frontal one. */
  static final Comparator<Exposure> MOST_TYPICAL =
      Comparator.comparing(
          ExposureKey::of,
          Comparator.comparing((ExposureKey key) -> key.rank() > 1)
              .thenComparingLong(key -> Math.abs(key.elevationMicrodeg()))
              .thenComparingInt(ExposureKey::rank)
              .thenComparingDouble(
                  key -> Math.abs((double) key.frequencyHz() - Calibration.DEFAULT_FREQUENCY_HZ))
              .thenComparingDouble(
                  key -> Math.abs(Math.IEEEremainder((double) key.azimuthMicrodeg(), 360e6)))
              .thenComparing(Comparator.naturalOrder()));

  static Sweep.Row typical(Sweep sweep) {
    return Collections.min(sweep.rows(), Comparator.comparing(Sweep.Row::exposure, MOST_TYPICAL));
  }

  /** A picture in the folder, unless it is damaged or shows another body than the sweep's. */
  static Optional<byte[]> stored(Path folder, String name, Sweep sweep) throws IOException {
    Path file = folder.resolve(ReportWriter.FIGURES).resolve(name);
    if (!Files.isRegularFile(file)) {
      return Optional.empty();
    }
    byte[] png = Files.readAllBytes(file);
    return sweep.rows().stream()
        .map(row -> sweep.bodyAt(row.exposure().frequencyHz()).fingerprint())
        .distinct()
        .filter(fingerprint -> Png.isFrom(fingerprint, png))
        .findAny()
        .map(fingerprint -> png);
  }

  /** Draws the most typical of the planned exposures when the sweep has solved it. */
  SweepListener during(List<? extends Exposure> planned) {
    Optional<ExposureKey> pictured = planned.stream().min(MOST_TYPICAL).map(ExposureKey::of);
    return new SweepListener() {
      @Override
      public boolean wantsField(Exposure exposure) {
        return pictured.filter(ExposureKey.of(exposure)::equals).isPresent();
      }

      @Override
      public void solved(Sweep.Row row, Supplier<LocalField> field) {
        // The mean field of a diffuse exposure costs many solves, unless its peaks have paid them.
        boolean affordable = !(row.exposure() instanceof Diffuse && row.peaks().isEmpty());
        if (wantsField(row.exposure()) && affordable && !hasMoreTypicalPicture(row)) {
          // If this fails, complete() tries again and says why.
          drawSar(row, field, failure -> {});
        }
      }
    };
  }

  /** A run that only adds exposures to a folder leaves it the picture of its most typical one. */
  private boolean hasMoreTypicalPicture(Sweep.Row row) {
    return Files.exists(folder.path().resolve(ReportWriter.FIGURES).resolve(SAR))
        && MOST_TYPICAL.compare(typical(Sweep.read(folder.path())).exposure(), row.exposure()) < 0;
  }

  /** Draws the body, and solves the most typical exposure again if it has no picture. */
  void complete(
      Sweep sweep,
      Supplier<List<Device>> devices,
      Consumer<String> notes,
      Consumer<String> warnings)
      throws IOException {
    Sweep.Row row = typical(sweep);
    Phantom body = folder.phantomAt(row.exposure().frequencyHz());
    Report.preview(body, ReportWriter.figure(folder.path(), BODY));
    if (!(row.exposure() instanceof Diffuse) && stored(folder.path(), SAR, sweep).isEmpty()) {
      notes.accept("Solving " + Phrases.exposure(row) + " once more, for the picture of its SAR");
      drawSar(row, () -> solve(body, row.exposure(), devices.get().get(0)), warnings);
    }
  }

  private LocalField solve(Phantom body, Exposure exposure, Device device) {
    try (Solver solver =
        Solver.open(body, exposure.frequencyHz(), folder.setup(), device, said -> {})) {
      solver.solve(exposure, done -> {});
      return solver.localField();
    }
  }

  private void drawSar(Sweep.Row row, Supplier<LocalField> source, Consumer<String> warnings) {
    try {
      LocalField field = source.get();
      String title =
          Text.format(
              "%s: %s, %s", field.phantom().name(), Phrases.exposure(row), Phrases.density(row));
      if (!folder.setup().equals(Setup.defaults())) {
        title += "; " + folder.setup();
      }
      Png.write(
          SarPicture.of(field, title),
          field.phantom().fingerprint(),
          ReportWriter.figure(folder.path(), SAR));
    } catch (IOException | DeviceException | ConvergenceException | InputException e) {
      warnings.accept("There is no picture of the SAR: " + e.getMessage());
    } catch (OutOfMemoryError e) {
      warnings.accept("There is no picture of the SAR: Java has too little memory for its field.");
    }
  }
}
