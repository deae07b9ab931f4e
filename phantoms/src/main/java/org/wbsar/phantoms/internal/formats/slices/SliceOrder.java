package org.wbsar.phantoms.internal.formats.slices;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.wbsar.inputs.InputException;
import org.wbsar.inputs.Text;
import org.wbsar.phantoms.internal.formats.Entry;

/**
 * Slices in the order of the one number that changes in their names, with no gaps.
 *
 * @param step by how much that number rises from one to the next, on average
 */
record SliceOrder(List<Entry> slices, double step) {
  private static final Pattern WHOLE = Pattern.compile("((?<!\\d)-)?\\d++");
  private static final Pattern DECIMAL = Pattern.compile(WHOLE + "(\\.\\d++)?");

  /** Heights that were rounded to make names do not rise quite evenly. */
  private static final double LARGEST_STEP_OVER_SMALLEST = 1.5;

  static SliceOrder of(List<Entry> slices) {
    if (slices.size() == 1) {
      return new SliceOrder(slices, 1);
    }
    // A point is a decimal point only if the names make no sense without that.
    List<List<String>> whole = numbers(slices, WHOLE);
    boolean decimal =
        whole.stream().map(List::size).distinct().count() > 1 || changing(whole).length > 1;
    List<String> numbers = changingNumbers(slices, decimal ? numbers(slices, DECIMAL) : whole);
    // In slice-1, slice-2 the dash is no minus sign.
    boolean dashes =
        numbers.stream().allMatch(number -> number.startsWith("-"))
            && !slices.get(0).name().matches("(.*[-_ =])?" + Pattern.quote(numbers.get(0)) + ".*");
    var byNumber = new TreeMap<BigDecimal, Entry>();
    for (int i = 0; i < slices.size(); i++) {
      var number = new BigDecimal(numbers.get(i));
      Entry twin = byNumber.put(dashes ? number.negate() : number, slices.get(i));
      if (twin != null) {
        throw new InputException(
            Text.format(
                "The slices %s and %s have the same number. Keep the slices of one body only.",
                twin.name(), slices.get(i).name()));
      }
    }
    List<Entry> ordered = List.copyOf(byNumber.values());
    requireEvenSteps(List.copyOf(byNumber.keySet()), ordered);
    double span = byNumber.lastKey().subtract(byNumber.firstKey()).doubleValue();
    return new SliceOrder(ordered, span / (slices.size() - 1));
  }

  private static List<List<String>> numbers(List<Entry> slices, Pattern number) {
    return slices.stream()
        .map(slice -> number.matcher(slice.name()).results().map(MatchResult::group).toList())
        .toList();
  }

  /** Which of the numbers in a name differ between the slices. */
  private static int[] changing(List<List<String>> fields) {
    return IntStream.range(0, fields.get(0).size())
        .filter(f -> fields.stream().map(numbers -> numbers.get(f)).distinct().count() > 1)
        .toArray();
  }

  private static List<String> changingNumbers(List<Entry> slices, List<List<String>> fields) {
    int usual =
        fields.stream().map(List::size).sorted().skip(fields.size() / 2).findFirst().orElseThrow();
    for (int i = 0; i < slices.size(); i++) {
      if (fields.get(i).size() != usual || usual == 0) {
        throw new InputException(
            slices.get(i).name()
                + " is not numbered as a slice of this series. Rename it, or move it away.");
      }
    }
    int[] changing = changing(fields);
    if (changing.length > 1) {
      throw new InputException(
          Text.format(
              "More than one number changes in the names of its slices (%s … %s), so their order"
                  + " is not clear. Keep one series, named with one number each.",
              slices.get(0).name(), slices.get(slices.size() - 1).name()));
    }
    int field = changing.length == 0 ? 0 : changing[0];
    return fields.stream().map(numbers -> numbers.get(field)).toList();
  }

  private static void requireEvenSteps(List<BigDecimal> numbers, List<Entry> slices) {
    List<BigDecimal> steps =
        IntStream.range(1, numbers.size())
            .mapToObj(i -> numbers.get(i).subtract(numbers.get(i - 1)))
            .toList();
    BigDecimal smallest = steps.stream().min(Comparator.naturalOrder()).orElseThrow();
    for (int i = 0; i < steps.size(); i++) {
      if (steps.get(i).doubleValue() > LARGEST_STEP_OVER_SMALLEST * smallest.doubleValue()) {
        throw new InputException(
            Text.format(
                "A slice is missing between %s and %s: elsewhere the numbers rise by %s. Restore"
                    + " it, or number the slices evenly.",
                slices.get(i).name(), slices.get(i + 1).name(), smallest.toPlainString()));
      }
    }
  }
}
