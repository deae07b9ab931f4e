package org.wbsar.calibration;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wbsar.calibration.internal.Applicability.Obstacle;
import org.wbsar.calibration.internal.SizeSample;
import org.wbsar.inputs.Table;
import org.wbsar.inputs.Text;
import org.wbsar.inputs.internal.Columns;
import org.wbsar.inputs.internal.Columns.Numbers;
import org.wbsar.inputs.internal.Unit.Kind;
import org.wbsar.solver.PlaneWave;
import org.wbsar.solver.Scheme;
import org.wbsar.surrogate.internal.SizeFormula.Case;

/** Reads solves of bodies of many sizes from a table: the study's rows, or any solver's. */
final class SizeTable {
  /** What describes a body or a solve, and does not change what its SAR means. */
  private static final String HARMLESS =
      "sex|age.*|shoulderwidth.*|waist.*|skinthickness.*|resolution.*|powerbalanceerror|.*version";

  private final Columns columns;
  private final ConditionColumns conditions;
  private final ExposureColumns exposure;
  private final Numbers sar;
  private final Numbers height;
  private final Numbers mass;
  private final Table.@Nullable Column anatomy;
  private final Table.@Nullable Column body;

  private SizeTable(Table table, SweepTable.Given given, Consumer<String> warnings) {
    columns = new Columns(table);
    conditions = new ConditionColumns(columns);
    sar = require(SweepTable.SAR, Kind.SAR, "whole_body_sar_w_kg");
    height = require(List.of("height", "stature"), Kind.LENGTH, "height_m");
    mass = require(List.of("mass", "weight"), Kind.MASS, "mass_kg");
    exposure = new ExposureColumns(columns, given, warnings);
    anatomy = columns.take("anatomy");
    body = columns.take("body", "phantom");
  }

  /** Whether the table has the columns of the study, which a table for k has no use for. */
  static boolean isOfStudy(Path file) {
    Table table = SweepTable.open(file);
    return Stream.of("anatomy", "height_m", "mass_kg", "exposure")
        .allMatch(name -> table.find(name).isPresent());
  }

  /** Adds the schemes that the table names to those given. */
  static List<SizeSample> read(
      Path file,
      SweepTable.Given given,
      Set<Scheme> schemes,
      Consumer<String> notes,
      Consumer<String> warnings) {
    Consumer<String> ofFile = warning -> warnings.accept(file.getFileName() + ": " + warning);
    Table table = SweepTable.open(file);
    var reader = new SizeTable(table, given, ofFile);
    List<SizeSample> samples = new ArrayList<>();
    for (Table.Row row : table.rows()) {
      Optional<SizeSample> sample = reader.sample(row);
      if (sample.isPresent()) {
        samples.add(sample.get());
        schemes.add(reader.conditions.scheme(row));
      }
    }
    if (samples.size() < table.rows().size()) {
      ofFile.accept(
          Text.format(
              "%d of the %d rows are left out. They have no SAR, did not converge, or are not of %s.",
              table.rows().size() - samples.size(), table.rows().size(), SizeSample.DESCRIBED));
    }
    if (reader.anatomy == null) {
      notes.accept(
          file.getFileName()
              + " has no column anatomy, so each body is taken as another person. If some were reshaped from one phantom, add it, or the intervals are too narrow.");
    }
    reader.exposure.noteAssumptions(file, notes);
    reader.exposure.warnOfRemarks(ofFile);
    List<Table.Column> unused =
        reader.columns.unused().stream()
            .filter(column -> !Table.key(column.name()).matches(HARMLESS))
            .toList();
    if (!unused.isEmpty()) {
      ofFile.accept(
          "not using "
              + Columns.listed(unused)
              + ". The fit is wrong if a column that is not used changes the wave or the body.");
    }
    return samples;
  }

  private Numbers require(List<String> stems, Kind kind, String name) {
    Numbers found = columns.take(stems, kind, null);
    if (found == null) {
      columns.refuseUnknownUnit(stems, kind);
      throw columns.table().headerError("there is no column " + name + ".", stems);
    }
    return found;
  }

  private Optional<SizeSample> sample(Table.Row row) {
    Optional<Obstacle> obstacle = conditions.obstacle(row);
    Double sarWKg = sar.orNull(row);
    if (sarWKg == null
        || !conditions.converged(row)
        || obstacle.filter(each -> each != Obstacle.DIFFUSE).isPresent()) {
      return Optional.empty();
    }
    PlaneWave wave = obstacle.isPresent() ? exposure.frontalWave(row) : exposure.wave(row);
    if (obstacle.isEmpty() && !SizeSample.describes(wave)) {
      return Optional.empty();
    }
    var exposed =
        new Case(
            height.in(row),
            mass.in(row),
            wave.frequencyHz(),
            obstacle.isPresent() ? null : wave.azimuthDeg());
    String size = Text.format("%.3f m, %.1f kg", exposed.heightM(), exposed.massKg());
    String name = body == null ? size : row.requireText(body);
    var sample =
        new SizeSample(
            anatomy == null ? name : row.requireText(anatomy),
            name,
            exposed,
            sarWKg / wave.powerDensityWM2());
    Optional<String> fault = SizeSources.fault(sample);
    if (fault.isPresent()) {
      throw row.error(fault.get());
    }
    return Optional.of(sample);
  }
}
