package org.wbsar.inputs;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wbsar.inputs.internal.Unit;
import org.wbsar.inputs.internal.Unit.Kind;

/**
 * Reads quantities as people type them, such as {@code 2mm} or {@code 2.1 GHz}, into SI units. A
 * number without a unit is taken only where it can mean one thing.
 */
public final class Quantity {
  private static final Pattern QUANTITY =
      Pattern.compile("([+-]?(?:\\d+[.,]?\\d*|[.,]\\d+)(?:[eE][+-]?\\d{1,3})?)\\s*([^\\d.,].*)?");
  private static final Pattern MAYBE_THOUSANDS = Pattern.compile("[+-]?[1-9]\\d{0,2},\\d{3}");
  private static final Pattern LOGARITHMIC = Pattern.compile("(?i)log ?(\\d{1,4})");
  private static final int LONGEST_LIST = 100_000;

  /** In kHz or MHz, a number this large would be beyond the radio frequencies of dosimetry. */
  private static final double LEAST_BARE_HZ = 1e7;

  private Quantity() {}

  /** A positive length with its unit: m, cm, mm, µm or in. */
  public static double lengthM(String text) {
    Typed typed = Typed.of(text, "a length, such as 2mm or 0.42m");
    if (typed.unit().isEmpty()) {
      throw new InputException(
          Text.format(
              "The length %1$s needs a unit: write %1$smm, %1$scm or %1$sm.", text.strip()));
    }
    return positive(text, typed.in(Kind.LENGTH, "m, cm, mm, um or in"));
  }

  /**
   * A length within a plausible range. A bare number is in metres if it lies in that range and
   * would not in millimetres.
   *
   * @param what the length's name in messages, such as "voxel size"
   */
  public static double lengthM(String text, String what, double leastM, double mostM) {
    Typed typed = Typed.of(text, "a length, such as 2mm or 0.42m");
    double bare = typed.number().doubleValue();
    if (typed.unit().isEmpty() && bare >= leastM && bare <= mostM && bare / 1000 < leastM) {
      return bare;
    }
    double lengthM = lengthM(text);
    if (lengthM < leastM || lengthM > mostM) {
      throw new InputException(
          Text.format(
              "A %s of %s is not plausible: it should be between %s and %s. Check the unit.",
              what, text.strip(), formatLength(leastM), formatLength(mostM)));
    }
    return lengthM;
  }

  /** A length with its unit that may also be zero, which needs none. */
  public static double gapM(String text) {
    Typed typed = Typed.of(text, "a length, such as 0 or 2cm");
    if (typed.number().signum() < 0) {
      throw new InputException("'" + text + "' must be zero or more.");
    }
    return typed.number().signum() == 0 ? typed.in(Kind.LENGTH, "m, cm or mm") : lengthM(text);
  }

  /** A positive mass in kg, g or lb. A bare number is in kg. */
  public static double massKg(String text) {
    return positive(text, Typed.of(text, "a mass, such as 19kg").in(Kind.MASS, "kg, g or lb"));
  }

  /** An age from 0 to 120 years, in years or months. A bare number is in years. */
  public static double ageYears(String text) {
    double years = Typed.of(text, "an age, such as 6 or 18months").in(Kind.AGE, "years or months");
    if (years < 0 || years > 120) {
      throw new InputException("An age must be from 0 to 120 years, but is '" + text + "'.");
    }
    return years;
  }

  /** A share above 0 and below 1, written as {@code 2%} or {@code 0.02}. */
  public static double share(String text) {
    Typed typed = Typed.of(text, "a share, such as 2%");
    double share = positive(text, typed.in(Kind.SHARE, "%"));
    // A bare 0.5 is more likely to mean 0.5 % than a half.
    if (typed.unit().isEmpty() && share >= 0.5) {
      throw new InputException(
          Text.format("The share %1$s needs its sign: write %1$s%%.", text.strip()));
    }
    if (share >= 1) {
      throw new InputException("'" + text + "' must be under 100 %.");
    }
    return share;
  }

  /** A positive frequency in Hz, kHz, MHz or GHz. A bare number from 1e7 upward is in Hz. */
  public static double frequencyHz(String text) {
    Typed typed = Typed.of(text, "a frequency, such as 2100MHz or 2.1GHz");
    if (typed.unit().isEmpty()) {
      double bare = positive(text, typed.number().doubleValue());
      if (bare < LEAST_BARE_HZ) {
        throw new InputException(
            Text.format(
                "The frequency %1$s needs a unit (Hz, kHz, MHz or GHz), as in %1$s%2$s.",
                text.strip(), bare < 20 ? "GHz" : "MHz"));
      }
      return bare;
    }
    return positive(text, typed.in(Kind.FREQUENCY, "Hz, kHz, MHz or GHz"));
  }

  /**
   * An angle in degrees. It may be written in {@code deg} or {@code rad}; bare, it is in degrees.
   */
  public static double degrees(String text) {
    return Typed.of(text, "an angle in degrees, such as 30").in(Kind.ANGLE, "deg or rad");
  }

  /** A positive power density. A bare number is in W/m². */
  public static double powerDensityWPerM2(String text) {
    Typed typed = Typed.of(text, "a power density, such as 1 or 10W/m2");
    return positive(text, typed.in(Kind.POWER_DENSITY, "W/m2, mW/m2, mW/cm2 or uW/cm2"));
  }

  /** A positive field strength. A bare number is in V/m. */
  public static double fieldStrengthVPerM(String text) {
    Typed typed = Typed.of(text, "a field strength, such as 61 or 61V/m");
    return positive(text, typed.in(Kind.ELECTRIC_FIELD, "V/m, mV/m or kV/m"));
  }

  /**
   * Values and inclusive {@code from:to:step} ranges, separated by commas, in order and without
   * repeats. Within a range, the last unit given serves for the parts that have none. In place of
   * the step, {@code log20} gives 20 values in equal ratios.
   */
  public static List<Double> list(String text, ToDoubleFunction<String> reader) {
    Set<Double> values = new LinkedHashSet<>();
    for (String item : text.split(",", -1)) {
      if (item.isBlank()) {
        throw new InputException(
            "The list '"
                + text
                + "' has an empty item. Write values or from:to:step, with commas.");
      }
      if (item.contains(":")) {
        values.addAll(range(item.strip(), reader));
      } else {
        values.add(reader.applyAsDouble(item.strip()) + 0.0); // Adding zero turns -0 into 0.
      }
    }
    return List.copyOf(values);
  }

  /** For people: {@code 2 mm} or {@code 1.76 m}. */
  public static String formatLength(double lengthM) {
    return lengthM < 0.1 ? plain(lengthM * 1e3) + " mm" : plain(lengthM) + " m";
  }

  /** For people: {@code 2100 MHz}. */
  public static String formatFrequency(double frequencyHz) {
    if (frequencyHz < 1e6) {
      return plain(frequencyHz) + " Hz";
    }
    return frequencyHz < 1e10
        ? plain(frequencyHz / 1e6) + " MHz"
        : plain(frequencyHz / 1e9) + " GHz";
  }

  private static String plain(double value) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).round(new MathContext(9)).stripTrailingZeros().toPlainString()
        : Double.toString(value);
  }

  private static List<Double> range(String text, ToDoubleFunction<String> reader) {
    String[] parts = text.split(":", -1);
    if (parts.length != 3) {
      throw new InputException("The range '" + text + "' must be from:to:step, as in 0:350:10.");
    }
    Matcher logarithmic = LOGARITHMIC.matcher(parts[2].strip());
    BigDecimal[] numbers = new BigDecimal[logarithmic.matches() ? 2 : 3];
    String what = "a number, in the range '" + text + "'";
    String sharedUnit = "";
    for (int i = 0; i < numbers.length; i++) {
      String unit = Typed.of(parts[i], what).unit();
      sharedUnit = unit.isEmpty() ? sharedUnit : unit;
    }
    // Decimal arithmetic, so that 0:1:0.1 holds 0.3 and ends on 1.
    for (int i = 0; i < numbers.length; i++) {
      String unit = Typed.of(parts[i], what).unit().isEmpty() ? sharedUnit : "";
      numbers[i] = BigDecimal.valueOf(reader.applyAsDouble(parts[i].strip() + unit));
    }
    if (logarithmic.matches()) {
      int count = Integer.parseInt(logarithmic.group(1));
      return inEqualRatios(text, numbers[0].doubleValue(), numbers[1].doubleValue(), count);
    }
    BigDecimal span = numbers[1].subtract(numbers[0]);
    BigDecimal step = numbers[2];
    if (step.signum() == 0 || span.signum() * step.signum() < 0) {
      throw new InputException(
          "The range '" + text + "' never reaches its end. The order is from:to:step.");
    }
    BigDecimal steps = span.divideToIntegralValue(step);
    if (steps.signum() == 0 && span.signum() != 0) {
      throw new InputException(
          "The step of '" + text + "' is longer than its range. The order is from:to:step.");
    }
    if (steps.doubleValue() >= LONGEST_LIST) {
      throw new InputException(
          "The range '" + text + "' has over " + LONGEST_LIST + " values. Take a longer step.");
    }
    List<Double> values = new ArrayList<>();
    for (int i = 0; i <= steps.intValue(); i++) {
      values.add(numbers[0].add(step.multiply(BigDecimal.valueOf(i))).doubleValue());
    }
    return values;
  }

  /** The values between the ends have four digits, so that a person can type one again. */
  private static List<Double> inEqualRatios(String text, double from, double to, int count) {
    if (!(from > 0 && to > 0) || count < 2) {
      throw new InputException(
          "The logarithmic range '"
              + text
              + "' needs positive ends and two values or more, as in 30MHz:6GHz:log20.");
    }
    List<Double> values = new ArrayList<>(List.of(from));
    for (int i = 1; i < count - 1; i++) {
      double value = from * Math.pow(to / from, i / (count - 1.0));
      values.add(new BigDecimal(value, new MathContext(4)).doubleValue());
    }
    values.add(to);
    return values;
  }

  private static double positive(String text, double value) {
    if (!(value > 0) || Double.isInfinite(value)) {
      throw new InputException("'" + text + "' must be greater than zero, and finite.");
    }
    return value;
  }

  private record Typed(String text, BigDecimal number, String unit) {
    static Typed of(String text, String what) {
      String tidy = Normalizer.normalize(text, Normalizer.Form.NFKC).replace('−', '-').strip();
      Matcher matcher = QUANTITY.matcher(tidy);
      if (!matcher.matches()) {
        throw new InputException("'" + text + "' is not " + what + ".");
      }
      if (MAYBE_THOUSANDS.matcher(matcher.group(1)).matches()) {
        throw new InputException(
            "The comma in '" + text + "' could mark decimals or thousands. Use a point, or none.");
      }
      String unit = matcher.group(2) == null ? "" : matcher.group(2);
      return new Typed(text, new BigDecimal(matcher.group(1).replace(',', '.')), unit);
    }

    /** In the kind's base unit, which a bare number is taken to have. */
    double in(Kind kind, String choices) {
      Unit named = Unit.named(unit);
      if (!unit.isEmpty() && (named == null || named.kind() != kind)) {
        throw new InputException("'" + text + "' has an unknown unit. Use " + choices + ".");
      }
      double value = named == null ? number.doubleValue() : named.toBase(number.doubleValue());
      if (Double.isInfinite(value)) {
        throw new InputException("'" + text + "' is too large.");
      }
      return value;
    }
  }
}
