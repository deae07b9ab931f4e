package org.wbsar.calibration;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wbsar.calibration.SolvedBody.Solve;
import org.wbsar.inputs.AtomicFile;
import org.wbsar.inputs.InputException;
import org.wbsar.inputs.Text;
import org.wbsar.solver.Polarization;
import org.wbsar.solver.Scheme;
import org.wbsar.surrogate.Coefficient;

/**
 * The surrogate's coefficient as fitted to solved SARs: what calibration.json holds.
 *
 * @param fits one for each polarisation and frequency, in that order
 * @param notes what was pooled and what was left out
 * @param sweepWarnings what casts doubt on the sweeps and tables, their bodies or their grids
 * @param scheme that of every solve fitted
 */
public record Calibration(
    List<Fit> fits, List<String> notes, List<String> sweepWarnings, Scheme scheme) {
  /** The paper's frequency, and the default of every command. */
  public static final double DEFAULT_FREQUENCY_HZ = 2.1e9;

  private static final double STEEPEST_DEG = 30;

  private record Wave(Polarization polarization, double frequencyHz) {}

  public Calibration {
    fits =
        fits.stream()
            .sorted(Comparator.comparing(Fit::polarization).thenComparingDouble(Fit::frequencyHz))
            .toList();
    notes = List.copyOf(notes);
    sweepWarnings = List.copyOf(sweepWarnings);
    if (fits.isEmpty() || fits.stream().map(Fit::label).distinct().count() < fits.size()) {
      throw new InputException("A calibration needs one fit for each of its frequencies.");
    }
  }

  /** A calibration of the standard scheme. */
  public Calibration(List<Fit> fits, List<String> notes, List<String> sweepWarnings) {
    this(fits, notes, sweepWarnings, Scheme.STANDARD);
  }

  /** Fits the waves that arrive in the horizontal plane, which is what the formula is for. */
  public static Calibration fit(List<SolvedBody> sweeps) {
    return fit(sweeps, 0);
  }

  /** Also pools the waves up to this far above or below the horizontal, as if they were in it. */
  public static Calibration fit(List<SolvedBody> sweeps, double maxElevationDeg) {
    if (!(maxElevationDeg >= 0 && maxElevationDeg <= STEEPEST_DEG)) {
      throw new InputException(
          "The formula is for horizontal arrival: the greatest elevation to pool must be from 0°"
              + " to 30°, but is "
              + maxElevationDeg
              + "°.");
    }
    Scheme scheme = oneScheme(sweeps);
    List<String> notes = new ArrayList<>();
    List<String> warnings = new ArrayList<>();
    Map<Wave, List<BodyFit>> byWave =
        new TreeMap<>(
            Comparator.comparing(Wave::polarization).thenComparingDouble(Wave::frequencyHz));
    for (SolvedBody solved : DistinctBodies.of(sweeps, notes::add)) {
      Body body = solved.body();
      for (String warning : solved.warnings()) {
        warnings.add(warning.contains(body.name()) ? warning : body.name() + ": " + warning);
      }
      level(solved, maxElevationDeg, notes).stream()
          .collect(
              Collectors.groupingBy(
                  each ->
                      new Wave(each.wave().polarization(), Math.rint(each.wave().frequencyHz()))))
          .forEach(
              (wave, solves) ->
                  byWave
                      .computeIfAbsent(wave, unused -> new ArrayList<>())
                      .add(BodyFit.of(body, solves)));
    }
    if (byWave.isEmpty()) {
      throw new InputException(
          sweeps.stream().allMatch(each -> each.solves().isEmpty())
              ? "There is no solve to fit yet. Run the sweep first."
              : "No solve has horizontal arrival, which is what the formula is for. Sweep at"
                  + " --elevation 0, or pool up to 30° with 'calibrate --max-elevation'.");
    }
    List<Fit> fits = new ArrayList<>();
    byWave.forEach(
        (wave, bodies) -> fits.add(Fit.of(wave.frequencyHz(), wave.polarization(), bodies)));
    return new Calibration(fits, notes, warnings, scheme);
  }

  /** The calibration that comes with wbsar, fitted to its own solves of AustinMan. */
  public static Calibration shipped() {
    try (InputStream in = Calibration.class.getResourceAsStream("austinman.json")) {
      return CalibrationJson.read(Objects.requireNonNull(in), "The default calibration");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Reads a calibration.json of this or an earlier release. */
  public static Calibration read(Path file) {
    return CalibrationJson.read(file);
  }

  /** Writes {@link #toJson} so that the file is never half written. */
  public void write(Path file) throws IOException {
    AtomicFile.writeString(file, toJson());
  }

  /** The text of calibration.json. */
  public String toJson() {
    return CalibrationJson.text(this);
  }

  /** The fit that speaks for the whole: V if there is one, and the nearest to 2100 MHz. */
  public Fit main() {
    return fits.stream()
        .min(
            Comparator.comparing(Fit::polarization)
                .thenComparingDouble(fit -> Math.abs(fit.frequencyHz() - DEFAULT_FREQUENCY_HZ)))
        .orElseThrow();
  }

  /** The sweeps' warnings, then those of each fit. One that several fits share stands once. */
  public List<String> warnings() {
    Map<String, List<String>> fitsByWarning = new LinkedHashMap<>();
    for (Fit fit : fits) {
      for (String warning : fit.warnings()) {
        fitsByWarning.computeIfAbsent(warning, unused -> new ArrayList<>()).add(fit.label());
      }
    }
    return Stream.concat(
            sweepWarnings.stream(),
            fitsByWarning.entrySet().stream()
                .map(each -> String.join(", ", each.getValue()) + ": " + each.getKey()))
        .toList();
  }

  /**
   * The ellipsoid's k for a wave, linear in frequency between the fits on either side. Beyond the
   * frequencies or polarisations solved it is that of the nearest fit, with a warning.
   */
  public Coefficient coefficient(
      double frequencyHz, Polarization polarization, Consumer<String> warnings) {
    Coefficient k = Interpolation.at(fits, frequencyHz, polarization, warnings);
    return scheme == Scheme.STANDARD
        ? k
        : new Coefficient(
            k.value(), k.standardDeviation(), k.source() + ", " + scheme + " scheme", k.sizes());
  }

  private static Scheme oneScheme(List<SolvedBody> sweeps) {
    Map<Scheme, String> bodies = new TreeMap<>();
    sweeps.stream()
        .filter(each -> !each.solves().isEmpty())
        .forEach(each -> bodies.putIfAbsent(each.scheme(), each.body().name()));
    if (bodies.size() > 1) {
      throw new InputException(
          bodies.entrySet().stream()
              .map(each -> each.getKey() + " (" + each.getValue() + ")")
              .collect(
                  Collectors.joining(
                      " and ",
                      "A calibration does not mix schemes, since they give different SARs, but"
                          + " these solves are ",
                      ". Calibrate each scheme apart. A table with no column scheme counts as"
                          + " standard.")));
    }
    return bodies.keySet().stream().findAny().orElse(Scheme.STANDARD);
  }

  private static List<Solve> level(SolvedBody solved, double maxDeg, List<String> notes) {
    List<Solve> kept =
        solved.solves().stream()
            .filter(each -> Math.abs(each.wave().elevationDeg()) <= maxDeg)
            .toList();
    long tilted = kept.stream().filter(each -> each.wave().elevationDeg() != 0).count();
    String name = solved.body().name();
    int all = solved.solves().size();
    if (all == 0) {
      notes.add("Left out " + name + ", which has no solve yet.");
    }
    if (kept.size() < all) {
      notes.add(
          Text.format(
              "Left out %d of the %d solves of %s for their elevation: the formula is for"
                  + " horizontal arrival.",
              all - kept.size(), all, name));
    }
    if (tilted > 0) {
      notes.add(
          Text.format(
              "Pooled %d of the %d solves of %s as if they were horizontal, up to %s° of elevation.",
              tilted, all, name, maxDeg));
    }
    return kept;
  }
}
