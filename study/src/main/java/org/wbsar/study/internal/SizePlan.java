package org.wbsar.study.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.wbsar.inputs.Quantity;
import org.wbsar.inputs.Table;
import org.wbsar.inputs.Text;
import org.wbsar.phantoms.Person;

/** The bodies of the study of size, and the order in which they meet the bands. */
final class SizePlan {
  private static final List<Double> BANDS_HZ =
      List.of(900e6, 3500e6, 1800e6, 700e6, 2600e6, 2100e6);

  /** Four anatomies in turn and six bands in turn would repeat after so many bodies. */
  private static final int PERIOD = 12;

  /** One row of the plan. */
  record Body(
      String anatomy,
      String sex,
      double ageYears,
      double heightM,
      double massKg,
      List<Double> azimuthsDeg) {
    Person person() {
      return Person.unspecified()
          .withSex(sex.equals("F") ? Person.Sex.FEMALE : Person.Sex.MALE)
          .withAgeYears(ageYears)
          .withHeightM(heightM)
          .withMassKg(massKg);
    }

    /** It names the size, so that the rows of a changed plan are not taken for each other. */
    String name() {
      return Text.format("%s-%s-%.1fy-%.3fm-%.2fkg", anatomy, sex, ageYears, heightM, massKg);
    }
  }

  /** What one grid solves. */
  record Case(Body body, double frequencyHz) {}

  private SizePlan() {}

  /**
   * In each of six passes every body meets one more band, and its neighbours meet others. So the
   * rows span the sizes, anatomies and bands wherever the study is stopped.
   */
  static List<Case> read(Path file) {
    Table table = Table.read(file, "anatomy");
    List<Body> bodies = table.rows().stream().map(row -> body(table, row)).toList();
    List<Case> cases = new ArrayList<>();
    for (int pass = 0; pass < BANDS_HZ.size(); pass++) {
      for (int i = 0; i < bodies.size(); i++) {
        cases.add(new Case(bodies.get(i), BANDS_HZ.get((pass + i + i / PERIOD) % BANDS_HZ.size())));
      }
    }
    return cases;
  }

  private static Body body(Table table, Table.Row row) {
    String anatomy = row.requireText(table.require("anatomy"));
    String sex = row.requireText(table.require("sex"));
    if (!sex.matches("[MF]") || anatomy.matches(".*[,\"].*")) {
      throw row.error("The sex must be M or F, and the anatomy must have no comma or quote.");
    }
    return new Body(
        anatomy,
        sex,
        row.requireNumber(table.require("age_years")),
        row.requireNumber(table.require("height_m")),
        row.requireNumber(table.require("mass_kg")),
        Quantity.list(row.requireText(table.require("azimuths_deg")), Quantity::degrees));
  }
}
