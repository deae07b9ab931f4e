package org.wbsar.calibration;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.wbsar.calibration.SweepTable.Given;
import org.wbsar.exposure.FreeSpace;
import org.wbsar.exposure.internal.DirectionColumns;
import org.wbsar.exposure.internal.LevelColumn;
import org.wbsar.inputs.InputException;
import org.wbsar.inputs.Quantity;
import org.wbsar.inputs.Table;
import org.wbsar.inputs.Text;
import org.wbsar.inputs.internal.Columns;
import org.wbsar.inputs.internal.Columns.Numbers;
import org.wbsar.inputs.internal.Unit.Kind;
import org.wbsar.solver.PlaneWave;
import org.wbsar.solver.Polarization;

/** The wave of each row in another solver's table: from its columns, the options or defaults. */
final class ExposureColumns {
  private static final List<String> FREQUENCY = List.of("frequency", "freq", "f");

  private final Columns columns;
  private final Given given;
  private final DirectionColumns directions;
  private final @Nullable Numbers frequency;
  private final @Nullable LevelColumn level;

  ExposureColumns(Columns columns, Given given, Consumer<String> warnings) {
    this.columns = columns;
    this.given = given;
    directions = new DirectionColumns(columns, false, warnings);
    frequency = columns.take(FREQUENCY, Kind.FREQUENCY, null);
    if (frequency == null) {
      columns.refuseUnknownUnit(FREQUENCY.subList(0, 2), Kind.FREQUENCY);
    }
    LevelColumn found = LevelColumn.take(columns).orElse(null);
    boolean unstated = found != null && found.isUnstatedField();
    // An option settles what such a column leaves open.
    level = unstated && given.powerDensityWM2() != null ? null : found;
    if (found != null && unstated) {
      warnings.accept(
          found.numbers().name()
              + " does not say whether it is RMS or peak, "
              + (level == null
                  ? "so the power density given is used instead."
                  : "and is read as RMS. If it is the peak, k is twice as large. Put 'rms' or"
                      + " 'peak' in its name."));
    }
  }

  PlaneWave wave(Table.Row row) {
    return wave(
        row,
        directions.polarization(row, polarizationOtherwise()),
        directions.elevationDeg(row),
        directions.azimuthDeg(row));
  }

  /** The frequency and level of a row that has no direction. */
  PlaneWave frontalWave(Table.Row row) {
    return wave(row, Polarization.V, 0, 0);
  }

  private PlaneWave wave(
      Table.Row row, Polarization polarization, double elevationDeg, double azimuthDeg) {
    double frequencyHz = frequency == null ? frequencyOtherwise() : frequency.in(row);
    if (frequencyHz < 1e5 || frequencyHz > 3e11) {
      throw row.error(
          Text.format("%.6g Hz is not a radio frequency. Check the column's unit.", frequencyHz));
    }
    double powerDensityWM2 = level == null ? levelOtherwise() : level.powerDensityWM2(row);
    try {
      return new PlaneWave(frequencyHz, polarization, elevationDeg, azimuthDeg, powerDensityWM2);
    } catch (InputException e) {
      throw row.error(String.valueOf(e.getMessage()));
    }
  }

  /** Where a title or a comment gives another wave than the one assumed. */
  void warnOfRemarks(Consumer<String> warnings) {
    if (frequency == null) {
      String taken = Quantity.formatFrequency(frequencyOtherwise()) + " (--frequency)";
      warn(columns.contradicting(Kind.FREQUENCY, frequencyOtherwise()), taken, warnings);
    }
    if (level == null) {
      double density = levelOtherwise();
      double rms = FreeSpace.rmsFieldStrengthVM(density);
      Optional<Table.Remark> asField = columns.contradicting(Kind.ELECTRIC_FIELD, rms);
      boolean agreesAsPeak =
          asField.stream().anyMatch(remark -> remark.text().matches("(?i).*(peak|ampl).*"))
              && columns.contradicting(Kind.ELECTRIC_FIELD, rms * Math.sqrt(2)).isEmpty();
      warn(
          columns
              .contradicting(Kind.POWER_DENSITY, density)
              .or(() -> asField.filter(it -> !agreesAsPeak)),
          Text.format("%.4g W/m², or %.4g V/m RMS (--power-density)", density, rms),
          warnings);
    }
    if (!directions.hasPolarization()) {
      String other = polarizationOtherwise() == Polarization.V ? "h(orizontal)?" : "v(ertical)?";
      warn(
          saying("\\b" + other + "(ly)?\\W*pol|\\bpol\\w*\\W+" + other + "\\b"),
          "polarisation " + polarizationOtherwise() + " (--polarization)",
          warnings);
    }
    if (!directions.hasElevation()) {
      warn(
          saying("\\belev\\w*\\W+(of )?0*[1-9]|\\b(theta|zenith)\\W+(?!90\\b)\\d"),
          "elevation 0°",
          warnings);
    }
  }

  void noteAssumptions(Path file, Consumer<String> notes) {
    List<String> assumed = new ArrayList<>();
    if (frequency == null && given.frequencyHz() == null) {
      assumed.add("2100 MHz (--frequency)");
    }
    if (!directions.hasPolarization() && given.polarization() == null) {
      assumed.add("V (--polarization)");
    }
    if (level == null && given.powerDensityWM2() == null) {
      assumed.add("1 W/m² (--power-density)");
    }
    if (!directions.hasElevation()) {
      assumed.add("elevation 0°");
    }
    if (!assumed.isEmpty()) {
      notes.accept(
          "For want of columns, " + file + " is taken at " + String.join(", ", assumed) + ".");
    }
    if (level != null && !Table.key(level.numbers().name()).startsWith("powerdensity")) {
      notes.accept("In " + file + ", " + level.numbers().name() + " is " + level.meaning() + ".");
    }
    if ((frequency != null && given.frequencyHz() != null)
        || (directions.hasPolarization() && given.polarization() != null)
        || (level != null && given.powerDensityWM2() != null)) {
      notes.accept("Where " + file + " has a column for it, the option of that name is not used.");
    }
  }

  private Optional<Table.Remark> saying(String pattern) {
    return columns.table().remarks().stream()
        .filter(remark -> remark.text().matches("(?i).*(" + pattern + ").*"))
        .findFirst();
  }

  private static void warn(Optional<Table.Remark> remark, String taken, Consumer<String> warnings) {
    remark.ifPresent(
        it ->
            warnings.accept(
                Text.format(
                    "line %d says '%s', but the table is taken at %s.",
                    it.line(), it.text(), taken)));
  }

  private double frequencyOtherwise() {
    return requireNonNullElse(given.frequencyHz(), Calibration.DEFAULT_FREQUENCY_HZ);
  }

  private Polarization polarizationOtherwise() {
    return requireNonNullElse(given.polarization(), Polarization.V);
  }

  private double levelOtherwise() {
    return requireNonNullElse(given.powerDensityWM2(), 1.0);
  }
}
