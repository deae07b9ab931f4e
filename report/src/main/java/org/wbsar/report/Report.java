package org.wbsar.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.wbsar.calibration.Calibration;
import org.wbsar.inputs.InputException;
import org.wbsar.phantoms.Phantom;
import org.wbsar.report.internal.figures.BodyPicture;
import org.wbsar.report.internal.figures.Png;
import org.wbsar.solver.Uncertainty;

/** A report.html that has been written, with its figures. */
public final class Report {
  private final Path page;
  private final List<Path> figures;
  private final ReportSources sources;

  Report(Path page, List<Path> figures, ReportSources sources) {
    this.page = page;
    this.figures = List.copyOf(figures);
    this.sources = sources;
  }

  /** Reports on what the folder of a sweep or a {@link Run} holds. It needs no phantom. */
  public static Report write(Path folder) throws IOException {
    if (Files.isDirectory(folder) && !Files.isWritable(folder)) {
      throw new InputException("Cannot write in " + folder + ". Report on a copy of it.");
    }
    return new ReportWriter(folder, ReportSources.read(folder)).write();
  }

  /** Draws three labelled slices and the limbs as a PNG, to check how a body was read. */
  public static void preview(Phantom body, Path file) throws IOException {
    Png.write(BodyPicture.of(body), body.fingerprint(), file);
  }

  public Path page() {
    return page;
  }

  public List<Path> figures() {
    return figures;
  }

  /** The fit that the page shows. Empty where the formula does not describe the solves. */
  public Optional<Calibration> calibration() {
    return Optional.ofNullable(sources.calibration());
  }

  /** The budget of the highest SAR, where a run has worked it out. */
  public Optional<Uncertainty> uncertainty() {
    return Optional.ofNullable(sources.budget()).map(StoredBudget::budget);
  }

  /** All that the page warns of: the body, the grid, the fit, the population and the notices. */
  public List<String> warnings() {
    return sources.warnings();
  }

  /** What the report had to work out afresh or leave out, and why. */
  public List<String> notices() {
    return List.copyOf(sources.notices());
  }
}
