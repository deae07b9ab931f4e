package org.wbsar.surrogate;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wbsar.inputs.InputException;

/** Completed years of age, with both ends included: 2 to 17 ends at the 18th birthday. */
public record Ages(int from, int to) {
  private static final int OLDEST = 120;
  private static final Pattern RANGE = Pattern.compile("(\\d{0,3}) *(?:([:–-]) *(\\d{0,3}))?");

  public static final Ages ALL = new Ages(0, OLDEST);

  public Ages {
    if (from < 0 || to < from || to > OLDEST) {
      throw new InputException(
          "--ages must rise, within 0 to 120 years, but is " + from + ":" + to + ".");
    }
  }

  /** Reads {@code 2:17}, {@code 6}, or {@code 18:} for 18 and over. */
  public static Ages parse(String text) {
    Matcher range = RANGE.matcher(text.strip());
    if (!range.matches() || !text.matches(".*\\d.*")) {
      throw new InputException(
          "--ages takes whole years, such as 2:17, 6 or 18:, but is '" + text + "'.");
    }
    int from = range.group(1).isEmpty() ? 0 : Integer.parseInt(range.group(1));
    if (range.group(2) == null) {
      return new Ages(from, from);
    }
    return new Ages(from, range.group(3).isEmpty() ? OLDEST : Integer.parseInt(range.group(3)));
  }

  boolean contains(double ageYears) {
    return ageYears >= from && ageYears < to + 1;
  }

  @Override
  public String toString() {
    if (to == OLDEST) {
      return from + " and over";
    }
    return from == to ? String.valueOf(from) : from + " to " + to;
  }
}
