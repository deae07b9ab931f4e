package org.wbsar.phantoms;

import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.wbsar.phantoms.internal.formats.LabelNote;
import org.wbsar.phantoms.internal.tissues.FixedTissue;
import org.wbsar.phantoms.internal.tissues.Match;
import org.wbsar.phantoms.internal.tissues.TissueNames;

/**
 * What a phantom file or a tissue table says about one label. What it does not say is null.
 *
 * @param tissue the name of a library tissue, or air, where the source settles that
 * @param problem why the label cannot be used unless a table assigns it
 */
record Label(
    int number,
    @Nullable String name,
    @Nullable String tissue,
    @Nullable Double densityKgM3,
    @Nullable FixedTissue fixed,
    @Nullable String problem) {
  private static final Pattern BLANK =
      Pattern.compile("(?i)|unknown|unlabell?ed|clear.label|empty|void|bg|.?none.?|nothing|\\?+");
  private static final Pattern OUTSIDE =
      Pattern.compile("(?i)background|outside|external|exterior|empty|free.?space|vacuum");

  static Label unnamed(int number) {
    return new Label(number, null, null, null, null, null);
  }

  static Label named(int number, String name) {
    return new Label(number, name, null, null, null, null);
  }

  static Label of(int number, @Nullable LabelNote note) {
    if (note == null) {
      return unnamed(number);
    }
    Dielectric values = note.fixed();
    FixedTissue fixed = values == null ? null : new FixedTissue(values, note.frequencyHz());
    return new Label(number, note.name(), note.tissue(), note.densityKgM3(), fixed, note.problem());
  }

  /** Label 0 is the background unless something says what else it is. */
  boolean isAir() {
    if (problem != null) {
      return false;
    }
    if (fixed != null) {
      return fixed.isAir();
    }
    return TissueNames.match(tissueOrName())
        .map(Match::isAir)
        .orElse(number <= 0 && tissue == null && BLANK.matcher(tissueOrName().strip()).matches());
  }

  /** Whether this is air that is only known to be no tissue, as the space around a body is. */
  boolean isBackground() {
    String words = name == null || name.isBlank() ? tissueOrName() : name;
    return isAir() && (number <= 0 || OUTSIDE.matcher(words).find());
  }

  /** Whether a table's row says what this label is made of, and not only what to call it. */
  boolean isAssignedBy(Label row) {
    return row.tissue != null || row.fixed != null || row.problem != null || isRenamedBy(row);
  }

  /** This label, with whatever a table's row says taking the place of what the file says. */
  Label overriddenBy(Label row) {
    Label assigned = isAssignedBy(row) ? row : this;
    boolean densityFollowsTissue = assigned.fixed == null && hasLibraryDensity();
    Double ownDensityKgM3 = densityFollowsTissue ? null : densityKgM3;
    return new Label(
        number,
        row.name != null ? row.name : name,
        assigned.tissue,
        row.densityKgM3 != null ? row.densityKgM3 : ownDensityKgM3,
        assigned.fixed,
        assigned.problem);
  }

  /** Whether the row gives it a new name, which stands for another tissue than it has. */
  boolean isRenamedBy(Label row) {
    if (row.name == null || row.name.equals(name)) {
      return false;
    }
    Optional<String> named = tissueOf(row.name);
    return named.isPresent() && !named.equals(tissueOf(tissueOrName()));
  }

  private static Optional<String> tissueOf(String words) {
    return TissueNames.match(words).map(Match::tissue);
  }

  /** A converted file stores a density for every label, also where it was only the default. */
  private boolean hasLibraryDensity() {
    return tissue != null
        && densityKgM3 != null
        && TissueLibrary.names().contains(tissue)
        && densityKgM3 == TissueLibrary.densityKgM3(tissue);
  }

  /** The words that should say which tissue this is, or none. */
  String tissueOrName() {
    return tissue != null ? tissue : name != null ? name : "";
  }

  String displayName() {
    return name != null && !name.isBlank() ? name : tissue != null ? tissue : "label " + number;
  }
}
