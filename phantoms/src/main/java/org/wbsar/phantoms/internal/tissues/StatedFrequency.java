package org.wbsar.phantoms.internal.tissues;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.wbsar.inputs.Quantity;
import org.wbsar.inputs.Text;

/** Finds the frequency that a title, a comment, a cell or a file's name states. */
public final class StatedFrequency {
  private static final int LONGEST_TEXT = 2000;
  private static final String DIGITS =
      "(?:[1-9][ ,']\\d{3}(?= ?mhz)|\\d{1,12}(?:[.,p]\\d{1,12})?(?:e[+]?\\d{1,2})?)";
  private static final String NUMBER = "(?<![\\d.])(?<number>" + DIGITS + ")(?![.,]?\\d)";
  private static final String UNIT = "(?<unit>[kmg]?hz)(?![a-z])";
  private static final String GAP = "[\\s\"',;:=_|()\\[\\]/-]{0,8}";
  private static final String WORD =
      "(?<![a-z])(?:freq(?:uency|uenz|uence)?\\.?|f0?(?= ?[=(\\[_]))";

  /** As in "10 Hz to 100 GHz", which is the range of a model and not the frequency of a table. */
  private static final Pattern RANGE =
      Pattern.compile(
          "(?<![\\w.])" + DIGITS + " ?(?:[kmg]?hz)? ?(?:-|–|to|\\.\\.) ?" + DIGITS + " ?[kmg]?hz");

  /** "900 MHz", "Frequency (MHz): 900" and "f = 9e8", each tried if those before find nothing. */
  private static final List<Pattern> FORMS =
      List.of(
          Pattern.compile(NUMBER + "[\\s\",;_|(\\[-]{0,3}" + UNIT),
          Pattern.compile(WORD + GAP + "(?:in )?" + UNIT + GAP + NUMBER),
          Pattern.compile(WORD + GAP + NUMBER + "(?<unit>)"));

  private StatedFrequency() {}

  /**
   * The frequency that a table is for: the one in its titles and comments, or else in its name.
   *
   * @param warnings told if they mention several
   */
  public static Optional<Double> ofTable(
      String source, List<String> remarks, Consumer<String> warnings) {
    SortedSet<Double> found = new TreeSet<>();
    remarks.forEach(remark -> found.addAll(in(remark)));
    if (found.isEmpty()) {
      found.addAll(in(source.replaceFirst("(?s).*[/\\\\]", "")));
    }
    if (found.size() > 1) {
      warnings.accept(
          Text.format(
              "%s mentions %s, so it is not known which of them its fixed ε and σ are for. Check"
                  + " that it is the one you solve at.",
              source,
              found.stream()
                  .limit(6)
                  .map(Quantity::formatFrequency)
                  .collect(Collectors.joining(" and "))));
    }
    return found.size() == 1 ? Optional.of(found.first()) : Optional.empty();
  }

  /** The frequencies that one line or cell mentions. */
  public static SortedSet<Double> in(String text) {
    String start = text.substring(0, Math.min(text.length(), LONGEST_TEXT));
    String plain = Normalizer.normalize(start, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    plain = RANGE.matcher(plain).replaceAll(" ~ ");
    SortedSet<Double> found = new TreeSet<>();
    for (int i = 0; i < FORMS.size() && found.isEmpty(); i++) {
      Matcher form = FORMS.get(i).matcher(plain);
      while (form.find()) {
        found.add(hertz(form.group("number"), form.group("unit")));
      }
      found.remove(0.0);
    }
    return found;
  }

  private static double hertz(String digits, String unit) {
    boolean thousands = digits.matches("\\d[ ,']\\d{3}") && !unit.equals("ghz");
    var number =
        new BigDecimal(thousands ? digits.replaceAll("\\D", "") : digits.replaceAll("[,p]", "."));
    double bare = number.doubleValue();
    // A bare number is in the one unit that makes it a radio frequency. Warnings show the reading.
    String taken = !unit.isEmpty() ? unit : bare < 10 ? "ghz" : bare < 1e5 ? "mhz" : "hz";
    return number.scaleByPowerOfTen(3 * "hkmg".indexOf(taken.charAt(0))).doubleValue();
  }
}
