package org.wbsar.surrogate;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.wbsar.inputs.InputException;
import org.wbsar.inputs.Quantity;
import org.wbsar.inputs.Text;
import org.wbsar.inputs.TextFile;
import org.wbsar.surrogate.internal.Sector;
import org.wbsar.surrogate.internal.SizeFormula;
import org.wbsar.surrogate.internal.SizeModelJson;

/**
 * The whole-body SAR of a person in free space, from height, mass and frequency. Its SARs are in
 * W/kg at 1 W/m². docs/size-model.md gives the formula and its errors.
 */
public final class SizeModel {
  private static final double RESONANT_BELOW_HZ = 400e6;

  private final SizeModelJson fit;
  private final SizeFormula formula;
  private final SolvedSizes sizes;
  private final DoubleSummaryStatistics frequenciesHz;

  private SizeModel(SizeModelJson fit) {
    this.fit = fit;
    formula = new SizeFormula(fit.constants());
    sizes = new SolvedSizes(fit.solves());
    frequenciesHz =
        fit.solves().stream().mapToDouble(SizeModelJson.Solve::frequencyHz).summaryStatistics();
  }

  /** The fit to the study of body size. */
  public static SizeModel shipped() {
    try (InputStream file =
        Objects.requireNonNull(SizeModel.class.getResourceAsStream("size-model.json"))) {
      return fromJson(new String(file.readAllBytes(), UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Reads what {@code wbsar calibrate --model size} wrote. */
  public static SizeModel read(Path file) {
    return new SizeModel(SizeModelJson.parse(file.toString(), TextFile.read(file)));
  }

  public static SizeModel fromJson(String text) {
    return new SizeModel(SizeModelJson.parse("The size model", text));
  }

  /** From a premature infant to beyond the heaviest whom NHANES has measured. */
  public static boolean isHuman(double heightM, double massKg) {
    double bmi = massKg / (heightM * heightM);
    return heightM >= 0.3 && heightM <= 2.5 && bmi >= 8 && bmi <= 120;
  }

  /** The text of its file. */
  public String toJson() {
    return fit.text();
  }

  /** What it was fitted to, in words. */
  public String source() {
    return fit.source();
  }

  /** Under one horizontal, vertically polarised wave. Azimuth 0° is the front. */
  public Estimate planeWave(double heightM, double massKg, double frequencyHz, double azimuthDeg) {
    if (!Double.isFinite(azimuthDeg)) {
      throw new InputException("The azimuth must be a number, but is " + azimuthDeg + ".");
    }
    return estimate(heightM, massKg, frequencyHz, azimuthDeg);
  }

  /** The mean over all directions and both polarisations. */
  public Estimate diffuse(double heightM, double massKg, double frequencyHz) {
    return estimate(heightM, massKg, frequencyHz, null);
  }

  /** What casts doubt on this person's estimates, in whole sentences. */
  public List<String> warnings(double heightM, double massKg, double frequencyHz) {
    List<String> warnings = new ArrayList<>(warnings(frequencyHz));
    if (!covers(heightM, massKg)) {
      warnings.add(
          Text.format(
              "%.2f m and %.1f kg, a body mass index of %.1f, lie outside the sizes that were solved"
                  + " (%s). The SAR is extrapolated, and its interval may not hold.",
              heightM, massKg, massKg / (heightM * heightM), sizes.near(heightM)));
    }
    return warnings;
  }

  List<String> warnings(double frequencyHz) {
    List<String> warnings = new ArrayList<>();
    fit.warnings().forEach(warning -> warnings.add("In the model's fit: " + warning));
    if (!covers(frequencyHz)) {
      warnings.add(
          Text.format(
              "%s lies outside the frequencies that were solved. The SAR is that at the nearest of"
                  + " them, %s, and its interval does not hold.%s",
              Quantity.formatFrequency(frequencyHz),
              Quantity.formatFrequency(nearestSolvedHz(frequencyHz)),
              frequencyHz < RESONANT_BELOW_HZ
                  ? " Near a body's resonance the true SAR can be several times as high."
                  : ""));
    }
    return warnings;
  }

  boolean covers(double heightM, double massKg) {
    return sizes.contains(heightM, massKg);
  }

  boolean covers(double frequencyHz) {
    return Math.abs(nearestSolvedHz(frequencyHz) / frequencyHz - 1) < 1e-6;
  }

  boolean solved(Sector sector) {
    return fit.logDeviations().containsKey(sector.key());
  }

  double logDeviation(double frequencyHz, @Nullable Double azimuthDeg) {
    return fit.logDeviation(Sector.of(azimuthDeg), nearestSolvedHz(frequencyHz));
  }

  /** A curve in frequency runs wild beyond its ends, so it is held there. */
  double sarWKg(double heightM, double massKg, double frequencyHz, @Nullable Double azimuthDeg) {
    return formula.sarWKg(
        new SizeFormula.Case(heightM, massKg, nearestSolvedHz(frequencyHz), azimuthDeg));
  }

  private double nearestSolvedHz(double frequencyHz) {
    return Math.max(frequenciesHz.getMin(), Math.min(frequenciesHz.getMax(), frequencyHz));
  }

  private Estimate estimate(
      double heightM, double massKg, double frequencyHz, @Nullable Double azimuthDeg) {
    if (!isHuman(heightM, massKg)) {
      throw new InputException(
          Text.format(
              "No person is %.3g m tall and weighs %.4g kg. Check --height, --mass and their units.",
              heightM, massKg));
    }
    if (!(frequencyHz > 0 && Double.isFinite(frequencyHz))) {
      throw new InputException("The frequency must be positive, but is " + frequencyHz + " Hz.");
    }
    double factor = Math.exp(SizeModelJson.COVERAGE_FACTOR * logDeviation(frequencyHz, azimuthDeg));
    double sarWKg = sarWKg(heightM, massKg, frequencyHz, azimuthDeg);
    return new Estimate(
        sarWKg, sarWKg / factor, sarWKg * factor, !covers(heightM, massKg) || !covers(frequencyHz));
  }
}
