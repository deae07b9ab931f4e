package org.wbsar.exposure;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.wbsar.exposure.internal.DirectionColumns;
import org.wbsar.exposure.internal.LevelColumn;
import org.wbsar.inputs.InputException;
import org.wbsar.inputs.Quantity;
import org.wbsar.inputs.Table;
import org.wbsar.inputs.Text;
import org.wbsar.inputs.internal.Columns;
import org.wbsar.inputs.internal.Columns.Numbers;
import org.wbsar.inputs.internal.Heading;
import org.wbsar.inputs.internal.Unit;
import org.wbsar.inputs.internal.Unit.Kind;
import org.wbsar.solver.PlaneWave;
import org.wbsar.solver.Polarization;

/** Reads a table of coherent plane waves, with a row for each. */
public final class WavesTable {
  private static final double DEFAULT_FREQUENCY_HZ = 2.1e9;
  private static final List<String> FREQUENCY = List.of("frequency", "freq", "f");
  private static final List<String> PHASE = List.of("phase", "phase_angle", "phase_shift");

  /** Single precision holds a frequency to this. */
  private static final double SAME_FREQUENCY = 1e-6;

  /** The least that a plane wave may have. Ray tracers pad their lists with zeros. */
  private static final double WEAKEST_W_M2 = 1e-20;

  private final Path file;
  private final Table table;
  private final Columns columns;
  private final Consumer<String> warnings;

  private WavesTable(Path file, Consumer<String> warnings) {
    this.file = file;
    this.warnings = warning -> warnings.accept(file + ": " + warning);
    List<String> known = Columns.spellings(DirectionColumns.AZIMUTH, Kind.ANGLE);
    known.addAll(List.of("elevation_deg", "polarization", "power_density_w_m2", "phase_deg"));
    table = Table.read(file, known.toArray(String[]::new));
    columns = new Columns(table);
  }

  /**
   * The waves at the table's own levels. Its field strengths are RMS unless their heading says
   * peak.
   *
   * @param frequencyHz null to take the table's own, or 2100 MHz where it has none
   * @param warnings told what was assumed, and which columns were not used
   */
  public static Waves read(Path file, @Nullable Double frequencyHz, Consumer<String> warnings) {
    return new WavesTable(file, warnings).waves(frequencyHz);
  }

  private Waves waves(@Nullable Double givenHz) {
    if (table.rows().isEmpty()) {
      throw new InputException(
          file + " is empty below its header: it has no wave. Give a row for each.");
    }
    var directions = new DirectionColumns(columns, true, warnings);
    LevelColumn level = level();
    Numbers named = columns.take(PHASE, Kind.ANGLE, Unit.DEG);
    if (named == null) {
      columns.refuseUnknownUnit(PHASE, Kind.ANGLE);
    }
    Numbers phase = named == null ? null : directions.checked(named);
    double frequencyHz = frequencyHz(givenHz);
    if (!directions.hasElevation()) {
      refuseOtherAngles();
    }
    List<Waves.Wave> waves = new ArrayList<>();
    for (Table.Row row : table.rows()) {
      double powerDensityWM2 = level.powerDensityWM2(row);
      if (powerDensityWM2 < WEAKEST_W_M2) {
        continue;
      }
      Polarization polarization = directions.polarization(row, Polarization.V);
      double elevationDeg = directions.elevationDeg(row);
      double azimuthDeg = directions.azimuthDeg(row);
      double phaseDeg = phase == null ? 0 : DirectionColumns.degrees(phase, row);
      try {
        var wave =
            new PlaneWave(frequencyHz, polarization, elevationDeg, azimuthDeg, powerDensityWM2);
        waves.add(new Waves.Wave(wave, phaseDeg));
      } catch (InputException e) {
        throw row.error(String.valueOf(e.getMessage()));
      }
    }
    if (waves.isEmpty()) {
      throw new InputException(
          file + " has no wave: " + level.numbers().name() + " is 0 in every row.");
    }
    warnOfAssumptions(directions, phase == null && waves.size() > 1);
    return new Waves(waves);
  }

  private LevelColumn level() {
    LevelColumn level =
        LevelColumn.take(columns)
            .orElseThrow(
                () ->
                    table.headerError(
                        "no column says how strong the waves are. Add power_density_w_m2, or"
                            + " field_strength_v_m with RMS values.",
                        List.of("power_density", "field_strength")));
    if (level.isUnstatedField() && Heading.of(level.numbers().name()).has("amplitude|[eh]?0")) {
      warnings.accept(
          level.numbers().name()
              + " is read as RMS. If it is the peak, put 'peak' in its name: the SAR is then half.");
    }
    return level;
  }

  private double frequencyHz(@Nullable Double givenHz) {
    Numbers column = columns.take(FREQUENCY, Kind.FREQUENCY, null);
    if (column == null) {
      columns.refuseUnknownUnit(FREQUENCY.subList(0, 2), Kind.FREQUENCY);
      double hz = givenHz == null ? DEFAULT_FREQUENCY_HZ : givenHz;
      columns
          .contradicting(Kind.FREQUENCY, hz)
          .ifPresent(
              remark ->
                  warnings.accept(
                      Text.format(
                          "line %d says '%s', but the waves are taken at %s (--frequency).",
                          remark.line(), remark.text(), Quantity.formatFrequency(hz))));
      return hz;
    }
    Table.Row first = table.rows().get(0);
    double ownHz = column.in(first);
    if (ownHz < 1e5 || ownHz > 3e11) {
      throw first.error(
          Text.format("%.6g Hz is not a radio frequency. Check the column's unit.", ownHz));
    }
    for (Table.Row row : table.rows()) {
      Double hz = column.orNull(row);
      if (hz != null && Math.abs(hz / ownHz - 1) > SAME_FREQUENCY) {
        throw row.error(
            Text.format(
                "the table mixes frequencies, %s and %s, but coherent waves share one frequency."
                    + " Solve each frequency apart and add the SARs.",
                Quantity.formatFrequency(ownHz), Quantity.formatFrequency(hz)));
      }
    }
    if (givenHz != null && Math.abs(givenHz / ownHz - 1) > SAME_FREQUENCY) {
      throw new InputException(
          Text.format(
              "%s is for %s, but the frequency given is %s. Leave out --frequency, or remove the"
                  + " column %s.",
              file,
              Quantity.formatFrequency(ownHz),
              Quantity.formatFrequency(givenHz),
              column.name()));
    }
    return givenHz == null ? ownHz : givenHz;
  }

  /** The waves must not be laid horizontal while a column may say otherwise. */
  private void refuseOtherAngles() {
    for (Table.Column column : columns.unused()) {
      Unit unit = columns.unitOf(column);
      if ((unit != null && unit.kind() == Kind.ANGLE)
          || Heading.of(column.name())
              .has("theta|polar|zenith|inclination|altitude|tilt|elevation")) {
        throw table.headerError(
            "there is no elevation, and what "
                + column.name()
                + " measures is not known. Give the direction that each wave comes from as"
                + " elevation_deg, up from the horizontal, or zenith_deg, down from above.");
      }
    }
  }

  private void warnOfAssumptions(DirectionColumns directions, boolean noPhase) {
    List<String> assumed = new ArrayList<>();
    if (!directions.hasElevation()) {
      assumed.add("elevation 0°");
    }
    if (!directions.hasPolarization()) {
      assumed.add("polarisation V");
    }
    if (noPhase) {
      assumed.add("phase 0°, so that all are in phase at the body");
    }
    if (!assumed.isEmpty()) {
      warnings.accept("for want of columns, every wave has " + String.join(", ", assumed) + ".");
    }
    List<Table.Column> unused = columns.unused();
    if (!unused.isEmpty()) {
      warnings.accept("not using " + Columns.listed(unused) + ".");
    }
  }
}
