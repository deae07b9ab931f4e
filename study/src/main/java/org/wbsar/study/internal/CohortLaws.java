package org.wbsar.study.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.analysis.solvers.BisectionSolver;
import org.wbsar.inputs.AtomicFile;
import org.wbsar.inputs.InputException;
import org.wbsar.inputs.Table;
import org.wbsar.inputs.Text;

/**
 * Fits the laws of the built-in cohorts, for each sex and age, to NHANES and the growth references.
 */
final class CohortLaws {
  static final String TABLE = "surrogate/src/main/resources/org/wbsar/surrogate/cohorts.csv";

  private static final double SCORE_AT_95 = 1.6449;
  private static final int FIRST_YEAR = 2;
  private static final int ADULT_YEARS = 20;

  /** NHANES calls everyone older 80. */
  private static final int LAST_DECADE = 80;

  private record Person(int sex, int years, double logHeight, double bmi, double weight) {}

  /** The L, M and S of Cole (1990). */
  private record Law(double power, double median, double deviation) {
    double score(double value) {
      return (Math.pow(value / median, power) - 1) / (power * deviation);
    }
  }

  private final List<Person> survey = new ArrayList<>();
  private final Table growth;

  /** The folder holds nhanes.csv and growth-lms.csv, as docs/population.md describes them. */
  CohortLaws(Path folder) {
    growth = Table.read(folder.resolve("growth-lms.csv"), "reference");
    Table table = Table.read(folder.resolve("nhanes.csv"), "BMXHT");
    for (Table.Row row : table.rows()) {
      ToDoubleFunction<String> value = name -> row.requireNumber(table.require(name));
      if (row.text(table.require("BMXHT")).isPresent()) {
        double heightM = value.applyAsDouble("BMXHT") / 100;
        survey.add(
            new Person(
                (int) value.applyAsDouble("RIAGENDR"),
                (int) value.applyAsDouble("RIDAGEYR"),
                Math.log(heightM),
                value.applyAsDouble("BMXWT") / (heightM * heightM),
                value.applyAsDouble("WTMEC2YR")));
      }
    }
  }

  /** The arguments are the project's folder and that of the data. */
  public static void main(String[] args) throws IOException {
    try {
      AtomicFile.writeString(Path.of(args[0], TABLE), new CohortLaws(Path.of(args[1])).text());
      System.out.println("Wrote " + TABLE + ".");
    } catch (InputException e) {
      System.err.println("Error: " + e.getMessage());
      System.exit(2);
    }
  }

  String text() {
    var text =
        new StringBuilder(
            "preset,sex,from,to,share,height,height_deviation,bmi_power,bmi,bmi_deviation,correlation\n");
    for (int sex = 1; sex <= 2; sex++) {
      for (int from = FIRST_YEAR; from <= LAST_DECADE; from += from < ADULT_YEARS ? 1 : 10) {
        text.append(residents(sex, from, from < ADULT_YEARS ? from : from + 9));
      }
      for (int year = FIRST_YEAR; year < ADULT_YEARS; year++) {
        text.append(children("CDC", sex, year));
      }
      // The WHO's reference ends at the 19th birthday.
      for (int year = FIRST_YEAR; year < ADULT_YEARS - 1; year++) {
        text.append(children("WHO", sex, year));
      }
    }
    return text.toString();
  }

  private String residents(int sex, int from, int to) {
    List<Person> group = group(sex, from, to);
    double logHeight = mean(group, Person::logHeight);
    double deviation = Math.sqrt(mean(group, each -> Math.pow(each.logHeight() - logHeight, 2)));
    double share = weight(group) / weight(survey);
    return line("us-residents", sex, from, to, share, logHeight, deviation, bmiLaw(group));
  }

  /** A year's growth widens the spread of its heights. */
  private String children(String reference, int sex, int year) {
    List<Law> heights = months(reference, "height_cm", sex, year);
    List<Law> bmis = months(reference, "bmi_kg_m2", sex, year);
    double logHeight = average(heights, each -> Math.log(each.median() / 100));
    double variance =
        average(
            heights,
            each ->
                Math.pow(each.deviation(), 2)
                    + Math.pow(Math.log(each.median() / 100) - logHeight, 2));
    var bmi =
        new Law(
            average(bmis, Law::power), average(bmis, Law::median), average(bmis, Law::deviation));
    String preset = "children-" + Table.key(reference);
    return line(preset, sex, year, year, 1, logHeight, Math.sqrt(variance), bmi);
  }

  private String line(
      String preset,
      int sex,
      int from,
      int to,
      double share,
      double logHeight,
      double deviation,
      Law bmi) {
    return Text.format(
        "%s,%s,%d,%d,%.5f,%.4f,%.4f,%.3f,%.2f,%.4f,%.2f\n",
        preset,
        sex == 1 ? "M" : "F",
        from,
        to,
        share,
        Math.exp(logHeight),
        deviation,
        bmi.power(),
        bmi.median(),
        bmi.deviation(),
        correlation(group(sex, from, to)));
  }

  private List<Law> months(String reference, String measure, int sex, int year) {
    List<Law> laws = new ArrayList<>();
    for (Table.Row row : growth.rows()) {
      ToDoubleFunction<String> value = name -> row.requireNumber(growth.require(name));
      if (row.requireText(growth.require("reference")).startsWith(reference)
          && row.requireText(growth.require("measure")).equals(measure)
          && value.applyAsDouble("sex") == sex
          && (int) (value.applyAsDouble("age_months") / 12) == year) {
        laws.add(
            new Law(value.applyAsDouble("L"), value.applyAsDouble("M"), value.applyAsDouble("S")));
      }
    }
    return laws;
  }

  private List<Person> group(int sex, int from, int to) {
    return survey.stream()
        .filter(each -> each.sex() == sex && each.years() >= from && each.years() <= to)
        .sorted(Comparator.comparingDouble(Person::bmi))
        .toList();
  }

  /** The law through the 5th, 50th and 95th percentiles. */
  private static Law bmiLaw(List<Person> group) {
    double median = bmiAt(group, 0.5);
    double low = bmiAt(group, 0.05) / median;
    double high = bmiAt(group, 0.95) / median;
    double power =
        new BisectionSolver(1e-6)
            .solve(100, p -> (Math.pow(low, p) + Math.pow(high, p) - 2) / p, -6.01, 3);
    return new Law(power, median, (Math.pow(high, power) - 1) / (power * SCORE_AT_95));
  }

  private static double bmiAt(List<Person> sorted, double share) {
    double left = share * weight(sorted);
    int i = 0;
    while (left > sorted.get(i).weight()) {
      left -= sorted.get(i++).weight();
    }
    return sorted.get(i).bmi();
  }

  /** The growth references give none, so it is always that of NHANES. */
  private static double correlation(List<Person> group) {
    Law law = bmiLaw(group);
    double height = mean(group, Person::logHeight);
    double score = mean(group, each -> law.score(each.bmi()));
    return mean(group, each -> (each.logHeight() - height) * (law.score(each.bmi()) - score))
        / Math.sqrt(
            mean(group, each -> Math.pow(each.logHeight() - height, 2))
                * mean(group, each -> Math.pow(law.score(each.bmi()) - score, 2)));
  }

  private static double weight(List<Person> group) {
    return group.stream().mapToDouble(Person::weight).sum();
  }

  private static double mean(List<Person> group, ToDoubleFunction<Person> value) {
    return group.stream().mapToDouble(each -> each.weight() * value.applyAsDouble(each)).sum()
        / weight(group);
  }

  private static double average(List<Law> laws, ToDoubleFunction<Law> value) {
    return laws.stream().mapToDouble(value).average().orElseThrow();
  }
}
