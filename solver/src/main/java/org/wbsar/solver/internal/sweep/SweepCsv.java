package org.wbsar.solver.internal.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.wbsar.exposure.Diffuse;
import org.wbsar.exposure.Ground;
import org.wbsar.inputs.Csv;
import org.wbsar.solver.PlaneWave;
import org.wbsar.solver.Sweep;
import org.wbsar.solver.TissuePower;

/** sweep.csv: a sweep's rows for spreadsheets and scripts. It is derived, and never read back. */
final class SweepCsv {
  private interface Cell {
    @Nullable Object of(Sweep.Row row);
  }

  private record Column(String name, Cell cell) {}

  /** Scripts may count on their places, so further columns go after them. */
  private static final List<Column> FIRST_COLUMNS =
      List.of(
          new Column("frequency_hz", row -> row.exposure().frequencyHz()),
          new Column("polarization", ofWave(row -> row.wave().polarization().name())),
          new Column("elevation_deg", ofWave(row -> row.wave().elevationDeg())),
          new Column("azimuth_deg", ofWave(row -> row.wave().azimuthDeg())),
          new Column("power_density_w_m2", row -> row.exposure().powerDensityWM2()),
          new Column("whole_body_sar_w_kg", Sweep.Row::wholeBodySarWKg),
          new Column("absorbed_power_w", row -> row.solution().absorbedPowerW()),
          new Column("mass_kg", row -> row.solution().massKg()),
          new Column("shadow_area_m2", ofWave(Sweep.Row::shadowAreaM2)),
          new Column("periods", row -> row.solution().convergence().periods()),
          new Column("drift", row -> row.solution().convergence().drift()),
          new Column(
              "power_balance_error", row -> row.solution().convergence().powerBalanceError()),
          new Column("cells", row -> row.solution().effort().cells()),
          new Column("steps", row -> row.solution().effort().steps()),
          new Column("stepping_seconds", row -> row.solution().effort().steppingSeconds()),
          new Column("device", row -> row.solution().effort().device()),
          new Column("program_version", Sweep.Row::programVersion),
          new Column("scheme", row -> row.solution().setup().scheme()),
          new Column("exposure", row -> ExposureKey.kind(row.exposure())),
          new Column(
              "ground_gap_m",
              row -> row.solution().setup().ground().map(Ground::gapM).orElse(null)),
          new Column("cross_section_m2", row -> row.solution().crossSectionM2()));

  private SweepCsv() {}

  static String text(Sweep sweep) {
    List<Column> columns = columns(sweep);
    var csv = new Csv(columns.stream().map(Column::name).toArray(String[]::new));
    for (Sweep.Row row : sweep.rows()) {
      List<@Nullable Object> cells = new ArrayList<>();
      columns.forEach(column -> cells.add(column.cell().of(row)));
      csv.row(cells);
    }
    return csv.toString();
  }

  private static List<Column> columns(Sweep sweep) {
    List<Column> columns = new ArrayList<>(FIRST_COLUMNS);
    columns.add(
        new Column(
            "resolution_m", row -> sweep.bodyAt(row.exposure().frequencyHz()).grid().voxelSizeM()));
    if (sweep.setup().ground().isPresent()) {
      columns.add(new Column("contact_area_m2", Sweep.Row::contactAreaM2));
    }
    if (!sweep.rows().stream().allMatch(row -> row.exposure() instanceof PlaneWave)) {
      columns.add(new Column("description", row -> ExposureKey.of(row.exposure()).description()));
    }
    if (sweep.rows().stream().anyMatch(row -> row.exposure() instanceof Diffuse)) {
      columns.add(new Column("solves", row -> row.solution().solves()));
      columns.add(
          new Column(
              "standard_error_w_kg",
              row -> row.exposure() instanceof Diffuse ? row.solution().standardErrorWKg() : null));
    }
    if (sweep.rows().stream().anyMatch(row -> !row.peaks().isEmpty())) {
      columns.add(peak("peak_sar_10g_w_kg", Sweep.Region.WHOLE_BODY));
      columns.add(peak("peak_sar_10g_head_trunk_w_kg", Sweep.Region.HEAD_AND_TRUNK));
      columns.add(peak("peak_sar_10g_limbs_w_kg", Sweep.Region.LIMBS));
    }
    if (sweep.rows().stream().anyMatch(Sweep.Row::settledEverywhere)) {
      for (String organ : sweep.organLabels().keySet()) {
        columns.add(new Column("organ_" + organ + "_sar_w_kg", row -> organ(sweep, row, organ)));
      }
    }
    return columns;
  }

  private static Cell ofWave(Function<Sweep.Row, Object> cell) {
    return row -> row.exposure() instanceof PlaneWave ? cell.apply(row) : null;
  }

  private static Column peak(String name, Sweep.Region region) {
    return new Column(name, row -> row.peak(region).map(Sweep.Peak::sarWKg).orElse(null));
  }

  private static @Nullable Double organ(Sweep sweep, Sweep.Row row, String name) {
    for (TissuePower organ : sweep.organs(row)) {
      if (organ.name().equals(name)) {
        return organ.absorbedPowerW() / organ.massKg();
      }
    }
    return null;
  }
}
