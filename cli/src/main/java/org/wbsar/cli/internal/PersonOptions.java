package org.wbsar.cli.internal;

import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wbsar.inputs.InputException;
import org.wbsar.inputs.Quantity;
import org.wbsar.phantoms.Person;
import picocli.CommandLine.Option;

/** The size of {@code builtin:person}, or of a reshaped body. */
@Heading("The size of builtin:person, or of a reshaped body")
final class PersonOptions {
  private static final double LEAST_HEIGHT_M = 0.3;
  private static final double GREATEST_HEIGHT_M = 3;

  @Option(
      names = "--sex",
      paramLabel = "M|F",
      description = "Chooses the medians, and the drawing of builtin:person (default there: M).")
  private @Nullable String sex;

  @Option(
      names = "--age",
      paramLabel = "YEARS",
      description = "From 2. It sets a child's proportions, fat and skin (default: an adult).")
  private @Nullable String age;

  @Option(
      names = "--height",
      paramLabel = "SIZE",
      description = "Such as 1.16m (default: the median at that age).")
  private @Nullable String height;

  @Option(
      names = "--mass",
      paramLabel = "MASS",
      description = "Such as 19kg (default: that of the median body mass index at that age).")
  private @Nullable String mass;

  /** Empty if none of the options is given. */
  Optional<Person> person() {
    if (sex == null && age == null && height == null && mass == null) {
      return Optional.empty();
    }
    Person person = Person.unspecified();
    if (sex != null) {
      person = person.withSex(sex(sex));
    }
    if (age != null) {
      person = person.withAgeYears(Quantity.ageYears(age));
    }
    if (height != null) {
      person =
          person.withHeightM(Quantity.lengthM(height, "height", LEAST_HEIGHT_M, GREATEST_HEIGHT_M));
    }
    return Optional.of(mass == null ? person : person.withMassKg(Quantity.massKg(mass)));
  }

  private static Person.Sex sex(String text) {
    return switch (text.strip().toLowerCase(Locale.ROOT)) {
      case "m", "male" -> Person.Sex.MALE;
      case "f", "female" -> Person.Sex.FEMALE;
      default -> throw new InputException("--sex must be M or F, but is '" + text + "'.");
    };
  }
}
