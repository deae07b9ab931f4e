package org.wbsar.solver.internal.sweep;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.wbsar.inputs.Text;
import org.wbsar.phantoms.BodyMeasures;

/** Warnings for what another version of wbsar did otherwise. Its rows are still results. */
final class MethodDifferences {
  private static final String REMEDY = " To have all by one method, sweep into a new folder.";

  private MethodDifferences() {}

  /** For a sweep that resumes with these settings. */
  static Optional<String> from(Collection<StoredRow> rows, Map<String, Double> settings) {
    List<StoredRow> others = rows.stream().filter(r -> !r.settings().equals(settings)).toList();
    return others.stream()
        .findFirst()
        .map(
            other ->
                Text.format(
                    "%d of the folder's %d rows had other numerical settings than this version of"
                        + " wbsar has (%s). They are kept.%s",
                    others.size(),
                    rows.size(),
                    describe(other.settings(), "then", settings, "now"),
                    REMEDY));
  }

  /** For whoever reads a sweep whose rows do not all have the same settings. */
  static Optional<String> within(Collection<StoredRow> rows) {
    List<Map<String, Double>> kinds = rows.stream().map(StoredRow::settings).distinct().toList();
    if (kinds.size() < 2) {
      return Optional.empty();
    }
    return Optional.of(
        Text.format(
            "The rows were not all solved with the same numerical settings (%s).%s",
            describe(kinds.get(0), "in some", kinds.get(1), "in others"), REMEDY));
  }

  private static String describe(
      Map<String, Double> one, String where, Map<String, Double> other, String elsewhere) {
    Set<String> names = new TreeSet<>(one.keySet());
    names.addAll(other.keySet());
    List<String> parts = new ArrayList<>();
    for (String name : names) {
      if (!Objects.equals(one.get(name), other.get(name))) {
        parts.add(
            Text.format(
                "%s %s %s, %s %s",
                name, plain(one.get(name)), where, plain(other.get(name)), elsewhere));
      }
    }
    return String.join("; ", parts);
  }

  private static String plain(@Nullable Double value) {
    return value == null
        ? "not recorded"
        : BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }

  /** For the same voxels, measured by an earlier rule and by today's. */
  static Optional<String> between(BodyMeasures stored, BodyMeasures measured) {
    String[] names = {"height", "shoulder width", "waist depth", "waist size"};
    double[] before = values(stored);
    double[] now = values(measured);
    List<String> parts = new ArrayList<>();
    for (int i = 0; i < names.length; i++) {
      if (Math.abs(before[i] - now[i]) >= 5e-4) {
        parts.add(Text.format("%s %.3f m then, %.3f m now", names[i], before[i], now[i]));
      }
    }
    return parts.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Text.format(
                "This version of wbsar measures the body otherwise (%s), and the folder takes the"
                    + " new measures. No SAR depends on them, but a calibration does.",
                String.join("; ", parts)));
  }

  private static double[] values(BodyMeasures m) {
    return new double[] {m.heightM(), m.shoulderWidthM(), m.waistDepthM(), m.waistSizeM()};
  }
}
