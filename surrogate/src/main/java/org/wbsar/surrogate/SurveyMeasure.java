package org.wbsar.surrogate;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wbsar.inputs.Table;
import org.wbsar.inputs.internal.Heading;
import org.wbsar.inputs.internal.Unit;

/** The two measures that a survey must give: their usual names, and the values that people have. */
enum SurveyMeasure {
  SHOULDER("shoulder width", "--shoulder-column", 0.18, 0.65),
  WAIST("waist circumference", "--waist-column", 0.40, 1.60);

  /** The units that surveys use. */
  static final List<Unit> UNITS = List.of(Unit.MM, Unit.CM, Unit.M, Unit.IN);

  private static final String UNIT_AT_END = "(mm|cm|m|in|inches)?";
  private static final String NAVEL = ".*(navel|umbilic|omphal).*";
  private static final String GIRTH = ".*(circ|girth|perimeter).*";
  private static final String BREADTH = ".*(breadth|brth|width|wdth|diam).*";
  private static final String OTHER_MEASURE =
      ".*(height|depth|dpth|length|lnth|lgth|ratio|index|fold|sitting|seated|hip|half"
          + "|floor|front|back|waistht).*";
  private static final String KIND_OF_WAIST = "avg|mean|average|natural|min|narrowest|iliac|mid";

  /** Patterns for a heading's letters and digits. The first is the measure that bodies get. */
  private static final List<String> SHOULDERS =
      List.of(
          ".*biacrom.*|biadi",
          "shoulderwidth",
          "shoulderbreadth",
          "shoulders?",
          "bideltoid(breadth)?",
          "(?!.*deltoid)(?=.*(shoulder|shldr|acromi))" + BREADTH,
          ".*bideltoid.*");

  private static final List<String> WAISTS =
      List.of(
          "(?=.*(waist|abdom|circ|girth|perimeter))" + NAVEL + "|navel|umbilicus|omphalion|navgi",
          "waistcircumference",
          "waistsize",
          "waistgirth",
          "waist",
          "(?=.*(waist|wst))" + GIRTH,
          "(bmx|" + KIND_OF_WAIST + ")?waist(line|" + KIND_OF_WAIST + ")?\\d*|waigi|wc",
          "(?=.*abdom)" + GIRTH + "|abdomen");

  final String words;
  final String flag;
  private final double leastMedianM;
  private final double mostMedianM;

  SurveyMeasure(String words, String flag, double leastMedianM, double mostMedianM) {
    this.words = words;
    this.flag = flag;
    this.leastMedianM = leastMedianM;
    this.mostMedianM = mostMedianM;
  }

  /** The usual headings, which tell the header from a title and guide the search for near ones. */
  List<String> stems() {
    return this == SHOULDER
        ? List.of(
            "biacromial_breadth",
            "biacromial_width",
            "biacromial",
            "shoulder_width",
            "shoulder_breadth",
            "shoulder",
            "shoulders",
            "bideltoid_breadth",
            "bideltoid")
        : List.of("waist_circumference", "waist_size", "waist_girth", "waist", "navel_girth");
  }

  /** How well a heading names this measure: 0 is the best, and -1 is not at all. */
  int rank(String name) {
    String key = Table.key(name);
    Heading heading = Heading.of(name);
    if (key.matches(OTHER_MEASURE)
        || key.matches(this == SHOULDER ? GIRTH : BREADTH)
        || heading.has("ht|hgt|sd|se")) {
      return -1;
    }
    List<String> patterns = this == SHOULDER ? SHOULDERS : WAISTS;
    String stem = String.join("", heading.words());
    return IntStream.range(0, patterns.size())
        .filter(i -> stem.matches("(" + patterns.get(i) + ")" + UNIT_AT_END))
        .findFirst()
        .orElse(-1);
  }

  /** The unit that a heading ends in, as in {@code Waist (cm)} or {@code waistcm}. */
  @Nullable Unit unitIn(String heading) {
    String key = Table.key(heading);
    for (Unit unit : UNITS) {
      if (stems().stream().anyMatch(stem -> key.equals(Table.key(stem) + unit.symbol()))) {
        return unit;
      }
    }
    Unit named = Heading.of(heading).unit();
    return named != null && UNITS.contains(named) ? named : null;
  }

  /** Whether some group of people, from toddlers up, has this median. */
  boolean fitsMedian(double lengthM) {
    return lengthM >= leastMedianM && lengthM <= mostMedianM;
  }

  /** Whether one person can measure this much. */
  boolean fitsPerson(double lengthM) {
    return lengthM >= leastMedianM / 2 && lengthM <= mostMedianM * 1.5;
  }
}
