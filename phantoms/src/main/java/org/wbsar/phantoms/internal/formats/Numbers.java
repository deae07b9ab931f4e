package org.wbsar.phantoms.internal.formats;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.wbsar.inputs.InputException;
import org.wbsar.inputs.Text;

/** Numbers in headers, refused under the name of their field. */
public final class Numbers {
  private static final Pattern REAL =
      Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?");

  private Numbers() {}

  public static double real(String field, String text) {
    String number = text.strip();
    if (!REAL.matcher(number).matches() || Double.isInfinite(Double.parseDouble(number))) {
      throw new InputException(field + " must be a number, but is " + quoted(text) + ".");
    }
    return Double.parseDouble(number);
  }

  public static long whole(String field, String text) {
    double value = real(field, text);
    if (value != Math.rint(value)) {
      throw new InputException(field + " must be a whole number, but is " + quoted(text) + ".");
    }
    return (long) value;
  }

  public static int label(String field, String text) {
    long value = whole(field, text);
    if (value < -1 || value > Integer.MAX_VALUE) {
      throw new InputException(field + " must be a label, but is " + quoted(text) + ".");
    }
    return (int) value;
  }

  /** Exactly this many words with white space between them. */
  public static String[] words(String field, String text, int count) {
    String[] words = StringUtils.split(text);
    if (words.length != count) {
      throw new InputException(
          Text.format("%s must have %d values, but is %s.", field, count, quoted(text)));
    }
    return words;
  }

  public static double[] reals(String field, String text, int count) {
    String[] words = words(field, text, count);
    double[] values = new double[count];
    for (int i = 0; i < count; i++) {
      values[i] = real(field, words[i]);
    }
    return values;
  }

  /** Three numbers, however they are set apart. Empty if the text is anything else. */
  public static Optional<double[]> point(String text) {
    String[] words = StringUtils.split(text, " \t(,)");
    return words.length == 3 && Stream.of(words).allMatch(REAL.asMatchPredicate())
        ? Optional.of(Stream.of(words).mapToDouble(Double::parseDouble).toArray())
        : Optional.empty();
  }

  /** A header's unit of length. Medical images that state none are in millimetres. */
  public static double lengthUnitM(String unit) {
    return switch (unit.strip().toLowerCase(Locale.ROOT).replaceFirst("met(er|re)s?$", "m")) {
      case "", "mm", "millim" -> 1e-3;
      case "cm", "centim" -> 1e-2;
      case "m" -> 1;
      case "um", "µm", "μm", "microm", "micron", "microns" -> 1e-6;
      default -> throw new InputException("Its unit " + quoted(unit) + " is not m, cm, mm or um.");
    };
  }

  /** To two digits, such as 0.039 % or 100 %. */
  public static String percent(double share) {
    return new BigDecimal(100 * share, new MathContext(2)).toPlainString() + " %";
  }

  /** The first few, and how many more there are. */
  public static String listed(List<String> items, int most) {
    String named = String.join(", ", items.subList(0, Math.min(most, items.size())));
    return items.size() > most ? named + " and " + (items.size() - most) + " more" : named;
  }

  /** Text from a file, made short and printable. */
  public static String quoted(String text) {
    return "'" + StringUtils.abbreviate(text.strip(), 80).replaceAll("\\p{Cc}", "?") + "'";
  }
}
