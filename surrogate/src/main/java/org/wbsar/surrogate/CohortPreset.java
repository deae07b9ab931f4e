package org.wbsar.surrogate;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.wbsar.inputs.InputException;
import org.wbsar.inputs.Table;
import org.wbsar.inputs.Text;

/**
 * The built-in cohorts. For each sex and age, cohorts.csv gives a lognormal height, the L, M and S
 * of the body mass index (Cole, 1990), and the correlation of their normal scores.
 */
enum CohortPreset {
  US_RESIDENTS("us-residents", "US residents, as fitted to NHANES 2011–2018"),
  CHILDREN_WHO(
      "children-who", "children who grow as the WHO's references of 2006 and 2007 have it"),
  CHILDREN_CDC("children-cdc", "children who grow as the CDC's charts of 2000 have it");

  private static final double SCORE_STEP = 0.25;
  private static final int STEPS_EACH_WAY = 14;

  private final String id;
  private final String description;

  CohortPreset(String id, String description) {
    this.id = id;
    this.description = description;
  }

  static List<String> names() {
    return Arrays.stream(values()).map(each -> each.id).toList();
  }

  static Optional<CohortPreset> named(String name) {
    return Arrays.stream(values())
        .filter(each -> Table.key(each.id).equals(Table.key(name)))
        .findAny();
  }

  Cohort aged(Ages ages) {
    Table table = table();
    List<Cohort.Member> members = new ArrayList<>();
    int youngest = Integer.MAX_VALUE;
    int oldest = 0;
    for (Table.Row row : table.rows()) {
      if (!row.requireText(table.require("preset")).equals(id)) {
        continue;
      }
      ToDoubleFunction<String> value = name -> row.requireNumber(table.require(name));
      int from = (int) value.applyAsDouble("from");
      int to = (int) value.applyAsDouble("to");
      youngest = Math.min(youngest, from);
      oldest = Math.max(oldest, to);
      int first = Math.max(from, ages.from());
      int last = Math.min(to, ages.to());
      if (first <= last) {
        double share = value.applyAsDouble("share") * (last - first + 1) / (to - from + 1);
        members.addAll(nodes(value, first, last, share));
      }
    }
    var own = new Ages(youngest, oldest);
    if (members.isEmpty()) {
      throw new InputException(Text.format("%s has the ages %s, and not %s.", id, own, ages));
    }
    var kept = new Ages(Math.max(youngest, ages.from()), Math.min(oldest, ages.to()));
    return new Cohort(id, description + ", aged " + kept, members, false, List.of());
  }

  /** A lattice over the two scores. It ends where the index, which has a pole, is no person's. */
  private static List<Cohort.Member> nodes(
      ToDoubleFunction<String> value, int firstYear, int lastYear, double share) {
    double medianHeightM = value.applyAsDouble("height");
    double heightDeviation = value.applyAsDouble("height_deviation");
    double power = value.applyAsDouble("bmi_power");
    double medianBmi = value.applyAsDouble("bmi");
    double bmiDeviation = value.applyAsDouble("bmi_deviation");
    double correlation = value.applyAsDouble("correlation");
    List<Cohort.Member> nodes = new ArrayList<>();
    for (int i = -STEPS_EACH_WAY; i <= STEPS_EACH_WAY; i++) {
      for (int j = -STEPS_EACH_WAY; j <= STEPS_EACH_WAY; j++) {
        // Shearing the lattice keeps its rows from giving one SAR, which would step the
        // percentiles.
        double ofHeight = SCORE_STEP * (i + j / (2.0 * STEPS_EACH_WAY + 1));
        double apart = SCORE_STEP * (j + i / (2.0 * STEPS_EACH_WAY + 1));
        double ofBmi = correlation * ofHeight + Math.sqrt(1 - correlation * correlation) * apart;
        double heightM = medianHeightM * Math.exp(heightDeviation * ofHeight);
        double bmi = medianBmi * Math.pow(1 + power * bmiDeviation * ofBmi, 1 / power);
        double density = Math.exp(-(ofHeight * ofHeight + apart * apart) / 2) / (2 * Math.PI);
        if (SizeModel.isHuman(heightM, bmi * heightM * heightM)) {
          double weight = share * density * SCORE_STEP * SCORE_STEP;
          // One law serves the row's years, so they take turns.
          int ageYears = firstYear + nodes.size() % (lastYear - firstYear + 1);
          nodes.add(new Cohort.Member(heightM, bmi * heightM * heightM, ageYears, weight));
        }
      }
    }
    return nodes;
  }

  private static Table table() {
    try (InputStream file =
        Objects.requireNonNull(CohortPreset.class.getResourceAsStream("cohorts.csv"))) {
      return Table.parse("cohorts.csv", new String(file.readAllBytes(), UTF_8), "preset");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
