package org.wbsar.phantoms.internal.tissues;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.wbsar.inputs.Table;
import org.wbsar.phantoms.TissueLibrary;

/**
 * What one name means among the other names of its body: whether they are the IT'IS database's, and
 * whether a hollow organ is its wall or the whole.
 */
public final class Conventions {
  private static final String LEAN_FAT = "fat_not_infiltrated";
  private static final String INFILTRATED_FAT = "fat_average_infiltrated";

  /** The names to which IT'IS V5.0 gives another of Gabriel's fits than they have elsewhere. */
  private static final Map<String, String> ITIS_FITS =
      Map.ofEntries(
          Map.entry("brain", "cerebellum"),
          Map.entry("ductusdeferens", "aorta"),
          Map.entry("extracellularfluids", "cerebrospinal_fluid"),
          Map.entry("eyelens", "lens_nucleus"),
          Map.entry("eyeretina", "brain_grey_matter"),
          Map.entry("medullaoblongata", "cerebellum"),
          Map.entry("midbrain", "cerebellum"),
          Map.entry("mucosa", "muscle"),
          Map.entry("mucousmembrane", "muscle"),
          Map.entry("ureter", "aorta"),
          Map.entry("urethra", "aorta"),
          Map.entry("ureterurethra", "aorta"),
          Map.entry("vagina", "colon"));

  /** Names that IT'IS alone spells so. */
  private static final Pattern ITIS_SPELLING =
      Pattern.compile(
          "(?i)(eye|tooth)[ _]?\\([a-z _]+\\)|ureter[\\\\/_]urethra|extracellular.fluids");

  /** Names that are typical of IT'IS. Anyone might use one of them, so it takes two to decide. */
  private static final Pattern ITIS_HABIT =
      Pattern.compile(
          "sat(subcutaneousfat)?|airinternal|marrowred|heartlumen|tendonligament|bloodvesselwall");

  private static final Pattern HOLLOW_ORGAN =
      Pattern.compile("(?!.*wall).*(aort|vessel|bladder|trach|bronch).*");
  private static final Map<String, String> CONTENTS_OF_WALL =
      Map.of(
          "aorta", "blood",
          "blood_vessel", "blood",
          "bladder", "body_fluid",
          "gall_bladder", "gall_bladder_bile",
          "trachea", Match.AIR);
  private static final Pattern CONTENTS =
      Pattern.compile("blood|urine|.*(lumen|contents?|internal|bile)");

  private final Optional<String> whyItis;
  private final Optional<String> sat;
  private final Optional<String> contentsLabel;
  private final Set<String> tissuesInside;

  /**
   * Looks through the names of one body.
   *
   * @param words for each label inside the body, its tissue's name if it has one, or else its own
   * @param names each label's own name
   * @param virtualFamily whether the file is an export of the Virtual Family
   */
  public Conventions(List<String> words, List<String> names, boolean virtualFamily) {
    List<String> marks = words.stream().filter(Conventions::marksItis).distinct().toList();
    if (virtualFamily) {
      whyItis = Optional.of("a Virtual Family file has IT'IS's names");
    } else if (marks.size() > 1) {
      whyItis = Optional.of("'" + marks.get(0) + "' and '" + marks.get(1) + "' are IT'IS's names");
    } else {
      whyItis = Optional.empty();
    }
    sat = marks.stream().filter(name -> Table.key(name).startsWith("sat")).findFirst();
    contentsLabel =
        names.stream().filter(name -> CONTENTS.matcher(Table.key(name)).matches()).findFirst();
    tissuesInside =
        words.stream()
            .flatMap(name -> TissueNames.match(name).stream())
            .map(Match::tissue)
            .collect(Collectors.toSet());
  }

  private static boolean marksItis(String name) {
    return ITIS_SPELLING.matcher(name).matches() || ITIS_HABIT.matcher(Table.key(name)).matches();
  }

  /** What a name means by itself, with no body around it. */
  public static Optional<Match> alone(String name) {
    return new Conventions(List.of(), List.of(), false).ofTissue(name);
  }

  /** The fit that IT'IS gives to this name, if that is not the usual one. */
  public static Optional<String> itisFit(String name) {
    return TissueLibrary.names().contains(name)
        ? Optional.empty()
        : Optional.ofNullable(ITIS_FITS.get(Table.key(name)));
  }

  /** What a name means where it is given as a tissue. A hollow organ is then its wall. */
  public Optional<Match> ofTissue(String name) {
    return TissueNames.match(name).map(match -> asItis(name, match).orElse(match));
  }

  /** What a name means where it is all that is known of a label. */
  public Optional<Match> ofLabel(String name) {
    return ofTissue(name).map(match -> wallOrContents(name, match));
  }

  private Optional<Match> asItis(String name, Match usual) {
    boolean plainFat = usual.tissue().equals(LEAN_FAT) && usual.choice().isPresent();
    Optional<String> fit = plainFat ? Optional.of(INFILTRATED_FAT) : itisFit(name);
    Optional<String> why = whyItis;
    if (why.isEmpty() && plainFat) {
      why = sat.map(label -> "'" + label + "' is IT'IS's name");
    } else if (why.isEmpty() && ITIS_SPELLING.matcher(name).matches()) {
      why = Optional.of("the name is IT'IS's");
    }
    return fit.isPresent() && why.isPresent()
        ? Optional.of(
            Match.chosen("as in IT'IS", new Match.Choice(fit.get(), usual.tissue(), why.get())))
        : Optional.empty();
  }

  /** A hollow organ that is labelled as a whole is its contents, which make up most of it. */
  private Match wallOrContents(String name, Match wall) {
    String contents = CONTENTS_OF_WALL.get(wall.tissue());
    if (contents == null || !HOLLOW_ORGAN.matcher(Table.key(name)).matches()) {
      return wall;
    }
    if (contentsLabel.isEmpty()) {
      return Match.chosen(
          "a hollow organ's contents", new Match.Choice(contents, wall.tissue(), ""));
    }
    String rule = "a hollow organ's wall";
    String because = "'" + contentsLabel.get() + "' shows that contents are labelled apart";
    return tissuesInside.contains(contents)
        ? new Match(wall.tissue(), rule, Optional.empty())
        : Match.chosen(rule, new Match.Choice(wall.tissue(), contents, because));
  }
}
