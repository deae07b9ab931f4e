package org.wbsar.study.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.wbsar.inputs.Quantity;
import org.wbsar.inputs.Table;
import org.wbsar.inputs.Text;
import org.wbsar.phantoms.Person;
import org.wbsar.phantoms.TissueLibrary;

/** The bodies of the study of size, and the order in which they meet the bands. */
final class SizePlan {
  private static final List<Double> BANDS_HZ =
      List.of(900e6, 3500e6, 1800e6, 700e6, 2600e6, 2100e6);

  static final double LIGHT_SPEED_M_S = 299_792_458;

  /** In muscle. It gives 2 mm at 3500 MHz. */
  private static final double CELLS_PER_WAVELENGTH = 5.9;

  private static final double CELLS_IN_HEIGHT = 200;
  private static final double COARSEST_CELL_M = 0.006;

  /** Four anatomies in turn and six bands in turn would repeat after so many bodies. */
  private static final int PERIOD = 12;

  /** One row of the plan. A body without azimuths meets the twelve waves along the axes. */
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
  record Case(Body body, double frequencyHz) {
    /** The coarsest cell, in steps of half a millimetre, that resolves the band and the body. */
    double cellM() {
      double permittivity = TissueLibrary.get("muscle").at(frequencyHz).relativePermittivity();
      double wavelengthM = LIGHT_SPEED_M_S / frequencyHz / Math.sqrt(permittivity);
      double coarsestM =
          Math.min(wavelengthM / CELLS_PER_WAVELENGTH, body.heightM() / CELLS_IN_HEIGHT);
      return Math.floor(Math.min(coarsestM, COARSEST_CELL_M) * 2e3 + 1e-9) / 2e3;
    }
  }

  /** A value of the Virtual Family, and the body that stands in for its own. */
  record Published(String name, Case task, String statistic, double sarWKg) {
    boolean isMean() {
      return statistic.equals("mean");
    }
  }

  private SizePlan() {}

  /**
   * In each of six passes every body meets one more band, and its neighbours meet others. So the
   * rows span the sizes, anatomies and bands wherever the study is stopped.
   */
  static List<Case> read(Path file) {
    Table table = Table.read(file, "anatomy");
    if (table.find("statistic").isPresent()) {
      return published(table).stream().filter(Published::isMean).map(Published::task).toList();
    }
    List<Body> bodies = new ArrayList<>();
    for (Table.Row row : table.rows()) {
      String azimuths = row.requireText(table.require("azimuths_deg"));
      bodies.add(body(table, row, Quantity.list(azimuths, Quantity::degrees)));
    }
    List<Case> cases = new ArrayList<>();
    for (int pass = 0; pass < BANDS_HZ.size(); pass++) {
      for (int i = 0; i < bodies.size(); i++) {
        cases.add(new Case(bodies.get(i), BANDS_HZ.get((pass + i + i / PERIOD) % BANDS_HZ.size())));
      }
    }
    return cases;
  }

  static List<Published> published(Table table) {
    return table.rows().stream()
        .map(
            row ->
                new Published(
                    row.requireText(table.require("name")),
                    new Case(
                        body(table, row, List.of()),
                        row.requireNumber(table.require("frequency_hz"))),
                    row.requireText(table.require("statistic")),
                    row.requireNumber(table.require("published_w_kg"))))
        .toList();
  }

  private static Body body(Table table, Table.Row row, List<Double> azimuthsDeg) {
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
        azimuthsDeg);
  }
}
