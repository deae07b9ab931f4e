package org.wbsar.exposure.internal;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wbsar.inputs.Table;
import org.wbsar.inputs.Text;
import org.wbsar.inputs.internal.Columns;
import org.wbsar.inputs.internal.Columns.Numbers;
import org.wbsar.inputs.internal.Unit;
import org.wbsar.solver.Polarization;

/** The columns that say where a wave comes from and how it is polarised, in any table of waves. */
public final class DirectionColumns {
  public static final List<String> AZIMUTH =
      List.of(
          "azimuth",
          "azimuth_angle",
          "azimuth_of_arrival",
          "arrival_azimuth",
          "aoa_azimuth",
          "aoa_az",
          "az",
          "phi_r",
          "phi");
  private static final List<String> ELEVATION =
      List.of(
          "elevation",
          "elev",
          "elevation_angle",
          "elevation_of_arrival",
          "arrival_elevation",
          "aoa_elevation",
          "aoa_el",
          "el");
  private static final List<String> POLAR =
      List.of("zenith", "zenith_angle", "polar_angle", "zenith_of_arrival", "zoa", "theta_r");
  private static final List<String> THETA = List.of("theta", "θ", "theta_inc");
  private static final double TURN_RAD = 6.3;

  private final Columns columns;
  private final boolean strict;
  private final Consumer<String> warnings;
  private final Numbers azimuth;
  private final @Nullable Numbers elevation;
  private final @Nullable Numbers polar;
  private final Table.@Nullable Column polarization;

  /**
   * Takes the columns.
   *
   * @param strict refuses angles that look like radians, which are otherwise read so with a warning
   */
  public DirectionColumns(Columns columns, boolean strict, Consumer<String> warnings) {
    this.columns = columns;
    this.strict = strict;
    this.warnings = warnings;
    polarization = columns.take("polarization", "polarisation", "pol");
    Numbers around = columns.take(AZIMUTH, Unit.Kind.ANGLE, Unit.DEG);
    if (around == null) {
      columns.refuseUnknownUnit(AZIMUTH.subList(0, 1), Unit.Kind.ANGLE);
      throw columns.table().headerError("there is no column azimuth_deg.", AZIMUTH);
    }
    azimuth = checked(around);
    if (azimuth.unit() == Unit.RAD && values(azimuth).anyMatch(deg -> Math.abs(deg) > 720)) {
      throw columns
          .table()
          .headerError("the numbers of " + azimuth.name() + " are too large to be radians.");
    }
    Numbers up = columns.take(ELEVATION, Unit.Kind.ANGLE, Unit.DEG);
    if (up == null) {
      columns.refuseUnknownUnit(ELEVATION.subList(0, 2), Unit.Kind.ANGLE);
    }
    // Small elevations are common, so they are doubted only beside small azimuths.
    boolean inDegrees = around.unit() == Unit.DEG && !withinATurn(around);
    elevation = up == null || inDegrees ? up : checked(up);
    polar = up == null ? polar() : null;
    if (Table.key(azimuth.name()).matches("phi(deg(rees)?|rad(ians)?)?")) {
      warnings.accept(
          azimuth.name()
              + " is read as the azimuth that the wave comes from: 0° is the front and 90° the"
              + " body's left. If that is right, call it azimuth.");
    }
  }

  public boolean hasElevation() {
    return elevation != null || polar != null;
  }

  public boolean hasPolarization() {
    return polarization != null;
  }

  public double azimuthDeg(Table.Row row) {
    return degrees(azimuth, row);
  }

  /** 0 where the table has no column for it. */
  public double elevationDeg(Table.Row row) {
    if (polar != null) {
      double fromAbove = degrees(polar, row);
      if (fromAbove < 0 || fromAbove > 180) {
        throw row.error(
            Text.format(
                "%s is %.4g°, but a polar angle runs from 0° above to 180° below. If it is an"
                    + " elevation, call the column so.",
                polar.name(), fromAbove));
      }
      return 90 - fromAbove;
    }
    double elevationDeg = elevation == null ? 0 : degrees(elevation, row);
    if (Math.abs(elevationDeg) > 90) {
      throw row.error(
          Text.format(
              "the elevation is %.4g°, but must be from -90° to 90°. If it is a polar angle,"
                  + " measured from above, call the column zenith_deg or zenith_rad.",
              elevationDeg));
    }
    return elevationDeg;
  }

  public Polarization polarization(Table.Row row, Polarization absent) {
    if (polarization == null) {
      return absent;
    }
    String text = row.requireText(polarization);
    return switch (Table.key(text)) {
      case "v", "vertical", "vpol" -> Polarization.V;
      case "h", "horizontal", "hpol" -> Polarization.H;
      default -> throw row.error("the polarisation must be V or H, but is '" + text + "'.");
    };
  }

  /** The column in the unit to read it in. Fractions that all lie within 2π look like radians. */
  public Numbers checked(Numbers angles) {
    if (angles.unit() != Unit.DEG || !withinATurn(angles)) {
      return angles;
    }
    var radians = new Numbers(angles.column(), Unit.RAD, true);
    if (!angles.stated() && isSionnas(angles)) {
      return radians;
    }
    if (values(angles).allMatch(it -> it == Math.rint(it))) {
      return angles;
    }
    String doubt = "the numbers of " + angles.name() + " look like radians";
    if (angles.stated()) {
      if (values(angles).anyMatch(it -> BigDecimal.valueOf(it).scale() > 1)) {
        warnings.accept(doubt + ", but are read as the degrees that they are said to be.");
      }
      return angles;
    }
    String remedy = " End the name of each angle's column in _rad or _deg.";
    if (strict) {
      throw columns.table().headerError(doubt + ", but could be degrees." + remedy);
    }
    warnings.accept(doubt + ", and are read so." + remedy);
    return radians;
  }

  /** In degrees. Radians become the whole degree that they were rounded from: 1.571 is 90°. */
  public static double degrees(Numbers angles, Table.Row row) {
    double degrees = angles.in(row);
    if (angles.unit() != Unit.RAD) {
      return degrees;
    }
    double radians = row.number(angles.column(), Unit.RAD.symbol()).orElseThrow();
    int decimals = BigDecimal.valueOf(radians).scale();
    // Single precision, in which ray tracers work, holds an angle to 3e-7.
    double roundingRad = Math.max(3e-7, decimals < 2 ? 0 : 0.5 * Math.pow(10, -decimals));
    double whole = Math.rint(degrees);
    return Math.abs(Math.toRadians(whole) - radians) <= roundingRad ? whole + 0.0 : degrees;
  }

  private @Nullable Numbers polar() {
    Numbers named = columns.take(POLAR, Unit.Kind.ANGLE, Unit.DEG);
    if (named != null) {
      return checked(named);
    }
    // Theta is polar by custom only, so it is first tried apart from the reader's own columns.
    Numbers theta = new Columns(columns.table()).take(THETA, Unit.Kind.ANGLE, Unit.DEG);
    if (theta == null || (!strict && !canBePolar(theta))) {
      return null;
    }
    columns.take(theta.column());
    warnings.accept(
        theta.name()
            + " is read as the polar angle that the wave comes from: 0° is above and 90°"
            + " horizontal. If that is right, call it zenith; if not, elevation.");
    return checked(theta);
  }

  /** Solves for a calibration come near the horizontal, so theta must come near 90° or π/2. */
  private boolean canBePolar(Numbers theta) {
    List<Table.Row> rows = columns.table().rows();
    return rows.stream()
            .allMatch(row -> row.text(theta.column()).orElse("").matches("\\+?[\\d.,].*"))
        && values(theta).allMatch(it -> it <= 180.01)
        && values(theta).anyMatch(it -> it >= 60 || Math.abs(it - Math.PI / 2) < 0.05);
  }

  /** Sionna RT gives these in radians. */
  private static boolean isSionnas(Numbers angles) {
    return Table.key(angles.name()).matches("(phi|theta)r");
  }

  private boolean withinATurn(Numbers angles) {
    return values(angles).allMatch(it -> Math.abs(it) <= TURN_RAD);
  }

  private Stream<Double> values(Numbers angles) {
    return columns.table().rows().stream().map(angles::orNull).filter(Objects::nonNull);
  }
}
