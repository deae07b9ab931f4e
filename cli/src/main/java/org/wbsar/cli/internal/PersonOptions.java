package org.wbsar.cli.internal;

import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wbsar.exposure.internal.Wording;
import org.wbsar.inputs.InputException;
import org.wbsar.inputs.Quantity;
import org.wbsar.inputs.Text;
import org.wbsar.phantoms.Person;
import org.wbsar.phantoms.internal.reshaping.Medians;
import org.wbsar.phantoms.internal.reshaping.Size;
import picocli.CommandLine.Option;

/** The size of {@code builtin:person}, of a reshaped body, or of the person of a prediction. */
@Heading("The size of a person")
final class PersonOptions {
  private static final double LEAST_HEIGHT_M = 0.3;
  private static final double GREATEST_HEIGHT_M = 3;

  /** A height and a mass, with the words that say where they come from. */
  record Measured(double heightM, double massKg, String remark) {}

  @Option(
      names = "--sex",
      paramLabel = "M|F",
      description = "Chooses the medians, and the drawing of builtin:person (default there: M).")
  private @Nullable String sex;

  @Option(
      names = "--age",
      paramLabel = "YEARS",
      description =
          "From 2. In a phantom it also sets a child's proportions, fat and skin (default: an adult).")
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
      person = person.withHeightM(heightM(height));
    }
    return Optional.of(mass == null ? person : person.withMassKg(Quantity.massKg(mass)));
  }

  /** For the size model, which has no other use for age and sex than to choose the medians. */
  Measured measured() {
    Medians medians =
        sex == null ? Medians.EITHER : sex(sex) == Person.Sex.MALE ? Medians.MALE : Medians.FEMALE;
    if (height != null && mass != null) {
      var given =
          new Measured(
              heightM(height),
              Quantity.massKg(mass),
              age == null && sex == null ? "" : "; the model needs neither age nor sex");
      if (age != null && Quantity.ageYears(age) >= Size.YOUNGEST_YEARS) {
        new Size(Quantity.ageYears(age), given.heightM(), given.massKg()).checked(rare -> {});
      }
      return given;
    }
    if (age == null || Quantity.ageYears(age) < Size.YOUNGEST_YEARS) {
      throw new InputException(
          "Give both --height and --mass, or an --age of 2 years or more for their medians.");
    }
    Size usual = medians.at(Quantity.ageYears(age));
    double heightM = height == null ? usual.heightM() : heightM(height);
    double massKg = mass == null ? usual.bmi() * heightM * heightM : Quantity.massKg(mass);
    new Size(usual.ageYears(), heightM, massKg).checked(rare -> {});
    return new Measured(
        heightM,
        massKg,
        Text.format(
            ", with the US median %s at %s years. Sizes differ: see 'wbsar population us-residents"
                + " --ages %d'",
            height != null ? "body mass index" : mass != null ? "height" : "height and mass",
            Wording.plain(usual.ageYears()),
            (int) usual.ageYears()));
  }

  private static double heightM(String text) {
    return Quantity.lengthM(text, "height", LEAST_HEIGHT_M, GREATEST_HEIGHT_M);
  }

  private static Person.Sex sex(String text) {
    return switch (text.strip().toLowerCase(Locale.ROOT)) {
      case "m", "male" -> Person.Sex.MALE;
      case "f", "female" -> Person.Sex.FEMALE;
      default -> throw new InputException("--sex must be M or F, but is '" + text + "'.");
    };
  }
}
