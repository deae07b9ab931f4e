package org.wbsar.phantoms.internal.tissues;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.wbsar.inputs.Text;

/**
 * The library tissue, or air, that a name stands for.
 *
 * @param rule how the name was read, in a few words for the user
 * @param choice the other reading, if the name has one
 */
public record Match(String tissue, String rule, Optional<Choice> choice) {
  public static final String AIR = "air";

  /**
   * A name that fits two tissues, and is settled by convention. The user is always told.
   *
   * @param because what in the body decided it, if anything did
   */
  public record Choice(String taken, String other, String because) {
    public String describe(List<String> names) {
      return Text.format(
          "%s%s: taken as %s, not %s%s.",
          names.stream().limit(3).collect(Collectors.joining("', '", "'", "'")),
          names.size() > 3 ? " and " + (names.size() - 3) + " more" : "",
          taken,
          other,
          because.isEmpty() ? "" : ", because " + because);
    }
  }

  static Match chosen(String rule, Choice choice) {
    return new Match(choice.taken(), rule, Optional.of(choice));
  }

  public boolean isAir() {
    return tissue.equals(AIR);
  }

  /** The rule, and the reading that was not taken. */
  public String reason() {
    return rule + choice.map(made -> "; could be " + made.other()).orElse("");
  }
}
