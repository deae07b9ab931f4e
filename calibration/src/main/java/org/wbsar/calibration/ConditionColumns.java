package org.wbsar.calibration;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wbsar.calibration.internal.Applicability.Obstacle;
import org.wbsar.inputs.Table;
import org.wbsar.inputs.internal.Columns;
import org.wbsar.inputs.internal.Heading;
import org.wbsar.solver.Scheme;

/**
 * The columns of another solver's table that say how a row was solved. One with a value that is not
 * understood is left untaken, so that it is named among the unused.
 */
final class ConditionColumns {
  private static final String NO = "false|no|n|f|off|0([.,]0*)?|falsch|faux";
  private static final String YES = "true|yes|y|t|on|1([.,]0*)?|wahr|vrai";
  private static final String FREE = "free|free.?space|isolated|ungrounded|no.ground|air|vacuum";
  private static final String GROUND = "pec|grounded|(on.)?(the.)?(pec.)?ground(.?plane)?";
  private static final String SINGLE = "plane|(single.)?(plane.?)?wave|single|pw";
  private static final String WAVES = "waves|(multi|many|multiple).?(plane.)?(waves?|path)";
  private static final String DIFFUSE = "(diffuse|isotropic|reverb[a-z]*)(.field|.chamber)?";

  private final Columns columns;
  private final List<Table.Column> candidates;
  private final Table.@Nullable Column converged;
  private final Table.@Nullable Column scheme;

  ConditionColumns(Columns columns) {
    this.columns = columns;
    converged = columns.table().find("converged").orElse(null);
    scheme = columns.table().find("scheme").orElse(null);
    if (converged != null && all(converged, YES + "|" + NO + "|ok|converged|failed")) {
      columns.take(converged);
    }
    if (scheme != null && all(scheme, "standard|refined|yee")) {
      columns.take(scheme);
    }
    candidates = columns.unused().stream().filter(ConditionColumns::describesExposure).toList();
    candidates.stream()
        .filter(
            column ->
                columns.table().rows().stream()
                    .allMatch(row -> obstacleIn(row, column) != null || isPlain(row, column)))
        .forEach(columns::take);
  }

  boolean converged(Table.Row row) {
    return converged == null || !cell(row, converged).matches(NO + "|failed|not.converged");
  }

  Scheme scheme(Table.Row row) {
    String name = scheme == null ? "" : cell(row, scheme);
    return Arrays.stream(Scheme.values())
        .filter(each -> each.toString().equals(name))
        .findAny()
        .orElse(Scheme.STANDARD);
  }

  /** What keeps the formula from describing this row, if anything. */
  Optional<Obstacle> obstacle(Table.Row row) {
    return candidates.stream()
        .flatMap(column -> Optional.ofNullable(obstacleIn(row, column)).stream())
        .sorted()
        .findFirst();
  }

  /** Whether a title or a comment speaks of what the formula does not describe. */
  static boolean speaksOfObstacle(String text) {
    return text.toLowerCase(Locale.ROOT)
        .replaceAll("\\b(no|not|without|non)\\W+(\\w+\\W+){0,2}?(ground|diffuse)\\w*", "")
        .matches(
            "(?s).*(?<![a-z])(ground(ed)?(?!.truth)|diffuse|reverb[a-z]*|multipath)(?![a-z]).*");
  }

  private static boolean describesExposure(Table.Column column) {
    Heading heading = Heading.of(column.name());
    return !heading.has(".*sar|truth")
        && heading.has(
            "ground(ed|ing|plane)?|diffuse|n?waves|exposure|environment|scenario|condition|setup"
                + "|configuration|excitation|illumination|boundary");
  }

  private static @Nullable Obstacle obstacleIn(Table.Row row, Table.Column column) {
    Heading heading = Heading.of(column.name());
    String cell = cell(row, column);
    if (cell.matches(GROUND)) {
      return Obstacle.GROUND;
    }
    if (cell.matches(WAVES)) {
      return Obstacle.WAVES;
    }
    if (cell.matches(DIFFUSE) || (heading.has("diffuse") && cell.matches(YES))) {
      return Obstacle.DIFFUSE;
    }
    if (heading.has("ground.*")) {
      // A gap of 0 is the closest contact, and an empty one is free space.
      String present = heading.has("gap|distance|height") ? "[\\d.,].*" : YES;
      return cell.matches(present) ? Obstacle.GROUND : null;
    }
    return heading.has("n?waves") && cell.matches("([2-9]|[1-9]\\d+)([.,]0*)?")
        ? Obstacle.WAVES
        : null;
  }

  private static boolean isPlain(Table.Row row, Table.Column column) {
    Heading heading = Heading.of(column.name());
    String cell = cell(row, column);
    return cell.matches("|" + FREE + "|" + SINGLE)
        || (heading.has("ground.*|diffuse") && cell.matches(NO))
        || (heading.has("n?waves") && cell.equals("1"));
  }

  private boolean all(Table.Column column, String pattern) {
    return columns.table().rows().stream()
        .allMatch(row -> cell(row, column).matches("|" + pattern));
  }

  private static String cell(Table.Row row, Table.Column column) {
    return row.text(column).orElse("").toLowerCase(Locale.ROOT);
  }
}
