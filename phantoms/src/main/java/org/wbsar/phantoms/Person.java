package org.wbsar.phantoms;

import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.wbsar.inputs.InputException;
import org.wbsar.inputs.Text;
import org.wbsar.phantoms.internal.reshaping.Medians;
import org.wbsar.phantoms.internal.reshaping.Size;

/**
 * The sex, age, height and mass that a body is to have, as far as they are given. Immutable: start
 * from {@link #unspecified} and chain the {@code with} methods. See {@link LoadOptions#withPerson}
 * and {@link Phantoms#reshape}.
 */
public final class Person {
  private static final double OLDEST_YEARS = 120;

  private final @Nullable Sex sex;
  private final @Nullable Double ageYears;
  private final @Nullable Double heightM;
  private final @Nullable Double massKg;

  /** It chooses the medians, and the drawing for {@code builtin:person}. */
  public enum Sex {
    MALE,
    FEMALE
  }

  private Person(
      @Nullable Sex sex,
      @Nullable Double ageYears,
      @Nullable Double heightM,
      @Nullable Double massKg) {
    this.sex = sex;
    this.ageYears = ageYears;
    this.heightM = heightM;
    this.massKg = massKg;
  }

  public static Person unspecified() {
    return new Person(null, null, null, null);
  }

  public Person withSex(Sex value) {
    return new Person(value, ageYears, heightM, massKg);
  }

  /** From 2 years. Height and mass that are not given are the medians at this age. */
  public Person withAgeYears(double value) {
    if (!(value >= 0 && value <= OLDEST_YEARS)) {
      throw new InputException("--age must be from 2 to 120 years, but is " + value + ".");
    }
    return new Person(sex, value, heightM, massKg);
  }

  public Person withHeightM(double value) {
    return new Person(sex, ageYears, positive("--height", value), massKg);
  }

  public Person withMassKg(double value) {
    return new Person(sex, ageYears, heightM, positive("--mass", value));
  }

  private static double positive(String what, double value) {
    if (!(value > 0 && Double.isFinite(value))) {
      throw new InputException(what + " must be greater than zero, but is " + value + ".");
    }
    return value;
  }

  Optional<Sex> sex() {
    return Optional.ofNullable(sex);
  }

  boolean hasSize() {
    return ageYears != null || heightM != null || massKg != null;
  }

  /**
   * Fills in what is not given, and refuses what no person measures.
   *
   * @param own the size of the body that is reshaped, which stands in while no age is given or
   *     implied; without one, the median adult does
   */
  Size size(@Nullable Size own, Consumer<String> warnings) {
    Medians medians =
        sex == null ? Medians.EITHER : sex == Sex.MALE ? Medians.MALE : Medians.FEMALE;
    Size usual = own == null ? medians.at(Size.ADULT_YEARS) : own;
    if (ageYears != null) {
      usual = medians.at(ageYears);
    } else if (heightM != null && Size.ageFor(heightM, medians) != usual.ageYears()) {
      usual = medians.at(Size.ageFor(heightM, medians));
    }
    double height = heightM == null ? usual.heightM() : heightM;
    double mass = massKg == null ? usual.bmi() * height * height : massKg;
    Size size = new Size(usual.ageYears(), height, mass).checked(warnings);
    if (ageYears == null && heightM != null && size.ageYears() != Size.ADULT_YEARS) {
      warnings.accept(
          Text.format(
              "A height of %.3g m is taken as that of a child aged %.1f. Give --age to choose"
                  + " another.",
              height, size.ageYears()));
    }
    return size;
  }
}
