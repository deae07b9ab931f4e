package org.wbsar.calibration;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.wbsar.calibration.SolvedBody.Solve;
import org.wbsar.calibration.internal.Applicability.Obstacle;
import org.wbsar.exposure.internal.DirectionColumns;
import org.wbsar.inputs.InputException;
import org.wbsar.inputs.Table;
import org.wbsar.inputs.Text;
import org.wbsar.inputs.internal.Columns;
import org.wbsar.inputs.internal.Columns.Numbers;
import org.wbsar.inputs.internal.Unit.Kind;
import org.wbsar.solver.PlaneWave;
import org.wbsar.solver.Polarization;
import org.wbsar.solver.Scheme;
import org.wbsar.surrogate.Ellipsoid;

/** Reads whole-body SARs from the table of any solver. */
public final class SweepTable {
  static final List<String> SAR =
      List.of("whole_body_sar", "wbsar", "sar", "sar_wb", "wba_sar", "sar_whole_body");

  /** What a sweep's own table holds beside the exposure and its SAR. */
  private static final String OWN_RESULTS =
      "absorbed_power_w|periods|drift|power_balance_error|cells|steps|stepping_seconds|device"
          + "|program_version|cross_section_m2|resolution_m|description|solves"
          + "|standard_error_w_kg|peak_sar_.*|organ_.*";

  /** No body absorbs this many times what falls on it, but SARs in mW/kg would seem to. */
  private static final double IMPOSSIBLE_RATIO = 50;

  /**
   * What the user gives beside the table. The measures replace those of a table with one body; the
   * rest serve where it has no such column.
   */
  public record Given(
      @Nullable Double shoulderWidthM,
      @Nullable Double waistDepthM,
      @Nullable Double frequencyHz,
      @Nullable Polarization polarization,
      @Nullable Double powerDensityWM2) {}

  private final Path file;
  private final Table table;
  private final Given given;
  private final Columns columns;
  private final List<String> warnings = new ArrayList<>();
  private final ConditionColumns conditions;
  private final List<Table.Row> described;
  private final ExposureColumns exposure;
  private final Numbers sar;
  private final @Nullable Numbers shadow;
  private final @Nullable Numbers mass;
  private final @Nullable Numbers width;
  private final @Nullable Numbers depth;

  private SweepTable(Path file, Given given) {
    this.file = file;
    this.given = given;
    table = open(file);
    columns = new Columns(table);
    conditions = new ConditionColumns(columns);
    described = describedRows(file, table, conditions, warnings);
    exposure = new ExposureColumns(columns, given, warnings::add);
    Numbers found = columns.take(SAR, Kind.SAR, null);
    if (found == null) {
      columns.refuseUnknownUnit(SAR, Kind.SAR);
      throw table.headerError("there is no column whole_body_sar_w_kg.", SAR);
    }
    sar = found;
    shadow = take(columns, "shadow_area", Kind.AREA, true);
    mass = take(columns, "mass", Kind.MASS, true);
    width = take(columns, "shoulder_width", Kind.LENGTH, given.shoulderWidthM() == null);
    depth = take(columns, "waist_depth", Kind.LENGTH, given.waistDepthM() == null);
  }

  /**
   * Reads {@code azimuth_deg} and {@code whole_body_sar_w_kg}, and what else is there. The first
   * body's warnings name what the table holds and was not used.
   *
   * @param notes told what was assumed for want of a column
   * @return one body, or one for each name in a column {@code body}
   */
  public static List<SolvedBody> read(Path file, Given given, Consumer<String> notes) {
    var reader = new SweepTable(file, given);
    List<SolvedBody> bodies = new ArrayList<>(reader.bodies());
    reader.exposure.noteAssumptions(file, notes);
    reader.noteReplacedMeasures(notes);
    bodies.set(0, bodies.get(0).alsoWarning(reader.tableWarnings()));
    return List.copyOf(bodies);
  }

  static Table open(Path file) {
    List<String> known = Columns.spellings(DirectionColumns.AZIMUTH, Kind.ANGLE);
    known.addAll(Columns.spellings(SAR, Kind.SAR));
    return Table.read(file, known.toArray(String[]::new));
  }

  private static @Nullable Numbers take(Columns columns, String stem, Kind kind, boolean needed) {
    Numbers found = columns.take(List.of(stem), kind, null);
    if (found == null && needed) {
      columns.refuseUnknownUnit(List.of(stem), kind);
    }
    return found;
  }

  /** Comes before the other columns, since a diffuse field has no azimuth to be missed. */
  private static List<Table.Row> describedRows(
      Path file, Table table, ConditionColumns conditions, List<String> warnings) {
    List<Table.Row> rows = table.rows();
    List<Table.Row> kept = rows.stream().filter(row -> conditions.obstacle(row).isEmpty()).toList();
    for (Table.Row row : rows) {
      Optional<Obstacle> obstacle = conditions.obstacle(row);
      if (obstacle.isPresent() && kept.isEmpty()) {
        throw new InputException(obstacle.get().reason(file.toString()));
      }
      if (obstacle.isPresent()) {
        warnings.add(
            Text.format("%d of the %d rows are left out. ", rows.size() - kept.size(), rows.size())
                + obstacle.get().reason("Line " + row.line() + ", for one,"));
        break;
      }
    }
    return kept;
  }

  private List<SolvedBody> bodies() {
    Table.Column names = columns.take("body", "phantom");
    Map<String, List<Table.Row>> byBody = new LinkedHashMap<>();
    for (Table.Row row : described) {
      String name = names == null ? String.valueOf(file.getFileName()) : row.requireText(names);
      byBody.computeIfAbsent(name, unused -> new ArrayList<>()).add(row);
    }
    if (byBody.isEmpty()) {
      throw new InputException(file + " has no rows below its header.");
    }
    if (byBody.size() > 1 && (given.shoulderWidthM() != null || given.waistDepthM() != null)) {
      throw new InputException(
          file
              + " has several bodies, so each needs its own measures, in the columns"
              + " shoulder_width_m and waist_depth_m. --shoulder-width and --waist-depth"
              + " describe one body.");
    }
    List<SolvedBody> bodies =
        byBody.entrySet().stream()
            .map(each -> body(each.getKey(), each.getValue(), byBody.size() == 1))
            .toList();
    if (bodies.stream().allMatch(each -> each.solves().isEmpty())) {
      throw new InputException(
          file + " has no usable row: each has no SAR, or is marked as not converged.");
    }
    return bodies;
  }

  private SolvedBody body(String name, List<Table.Row> rows, boolean alone) {
    var ellipsoid =
        new Ellipsoid(
            measureM(width, rows, given.shoulderWidthM(), alone),
            measureM(depth, rows, given.waistDepthM(), alone));
    // A sweep that chose a grid for each frequency has a mass for each.
    double massChange = table.find("resolution_m").isPresent() ? 0.1 : 1e-3;
    var body = new Body(name, ellipsoid, constant(mass, rows, massChange), null, null);
    Scheme scheme = conditions.scheme(rows.get(0));
    List<Solve> solves = new ArrayList<>();
    List<String> skipped = new ArrayList<>();
    for (Table.Row row : rows) {
      Double sarWKg = sar.orNull(row);
      if (conditions.scheme(row) != scheme) {
        throw row.error("the scheme changes, and a calibration does not mix schemes. Keep one.");
      } else if (sarWKg == null) {
        skipped.add("line " + row.line() + " is left out, as it has no SAR.");
      } else if (!conditions.converged(row)) {
        skipped.add("line " + row.line() + " is left out, as it did not converge.");
      } else {
        solves.add(solve(row, sarWKg, body));
      }
    }
    return new SolvedBody(body, solves, skipped, scheme);
  }

  private Solve solve(Table.Row row, double sarWKg, Body body) {
    PlaneWave wave = exposure.wave(row);
    Double shadowM2 = shadow == null ? null : shadow.orNull(row);
    Double rowKg = mass == null ? null : mass.orNull(row);
    Solve solve;
    try {
      solve = new Solve(wave, sarWKg, SolvedBody.shadowFor(body, shadowM2, rowKg));
    } catch (InputException e) {
      throw row.error(String.valueOf(e.getMessage()));
    }
    double ratio = Sample.of(body, solve).ellipsoidRatio();
    if (ratio > IMPOSSIBLE_RATIO) {
      throw row.error(
          Text.format(
              "a SAR of %.4g W/kg at %.4g W/m² is %.0f times the power that falls on the body. If it"
                  + " is in mW/kg, call the column whole_body_sar_mw_kg; else check --power-density.",
              sarWKg, wave.powerDensityWM2(), ratio));
    }
    return solve;
  }

  private double measureM(
      @Nullable Numbers column, List<Table.Row> rows, @Nullable Double givenM, boolean alone) {
    Double lengthM = givenM != null ? givenM : constant(column, rows, 1e-3);
    if (lengthM == null) {
      throw new InputException(
          file
              + (alone
                  ? " does not give the body's measures. Give --shoulder-width and --waist-depth,"
                      + " or add"
                  : " has several bodies, so each needs its own measures. Add")
              + " the columns shoulder_width_m and waist_depth_m.");
    }
    if (lengthM > 2) {
      throw rows.get(0)
          .error(Text.format("a width or depth of %s m fits no body. Check its unit.", lengthM));
    }
    return lengthM;
  }

  /** What belongs to the body, and so may stand on one of its rows or on all. */
  private static @Nullable Double constant(
      @Nullable Numbers column, List<Table.Row> rows, double change) {
    if (column == null) {
      return null;
    }
    Double first = null;
    for (Table.Row row : rows) {
      Double value = column.orNull(row);
      if (value != null && value <= 0) {
        throw row.error(column.name() + " must be positive.");
      }
      if (first == null) {
        first = value;
      } else if (value != null && Math.abs(value / first - 1) > change) {
        throw row.error(
            column.name() + " changes. For several bodies, name each in a column body.");
      }
    }
    return first;
  }

  private void noteReplacedMeasures(Consumer<String> notes) {
    if ((width != null && given.shoulderWidthM() != null)
        || (depth != null && given.waistDepthM() != null)) {
      notes.accept("The measures given replace those in " + file + ".");
    }
  }

  /** What the table says, in columns or remarks, that the fit takes no account of. */
  private List<String> tableWarnings() {
    exposure.warnOfRemarks(warnings::add);
    table.remarks().stream()
        .filter(remark -> ConditionColumns.speaksOfObstacle(remark.text()))
        .findFirst()
        .ifPresent(
            remark ->
                warnings.add(
                    Text.format(
                        "line %d says '%s', but the formula is for one plane wave in free space.",
                        remark.line(), remark.text())));
    boolean own = table.find("program_version").isPresent();
    List<Table.Column> unused =
        columns.unused().stream().filter(it -> !(own && it.name().matches(OWN_RESULTS))).toList();
    if (!unused.isEmpty()) {
      warnings.add(
          "not using "
              + Columns.listed(unused)
              + ". k is wrong if a column that is not used changes the wave or the body.");
    }
    return warnings.stream().map(warning -> file.getFileName() + ": " + warning).toList();
  }
}
