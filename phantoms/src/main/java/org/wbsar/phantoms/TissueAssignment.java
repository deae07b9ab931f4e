package org.wbsar.phantoms;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.wbsar.inputs.Text;
import org.wbsar.phantoms.internal.tissues.Conventions;
import org.wbsar.phantoms.internal.tissues.FixedTissue;
import org.wbsar.phantoms.internal.tissues.Match;
import org.wbsar.phantoms.internal.tissues.TissueNames;

/** Gives each label of a body its material, from the user's table or else from the file's names. */
final class TissueAssignment {
  private static final double WATER_KG_M3 = 1000;

  private final Conventions conventions;
  private final Assigned assigned = new Assigned(new TreeMap<>(), new TreeMap<>(), new TreeSet<>());
  private final Map<Match.Choice, List<String>> choices = new LinkedHashMap<>();
  private final Map<Integer, String> unmatched = new TreeMap<>();
  private final List<Integer> withoutDensity = new ArrayList<>();
  private final List<Integer> denseAir = new ArrayList<>();
  private final List<Integer> withBoth = new ArrayList<>();

  /**
   * What each label became, in the order of the labels.
   *
   * @param materials of the labels that are not air
   * @param reasons how each of those got its tissue, and for labelled air also its name
   * @param labelledAir the labels that are said to be air, and are not the background
   */
  record Assigned(
      Map<Integer, Material> materials, Map<Integer, String> reasons, Set<Integer> labelledAir) {}

  private TissueAssignment(List<Label> labels, boolean virtualFamily) {
    conventions =
        new Conventions(
            labels.stream()
                .filter(label -> !label.isBackground())
                .map(Label::tissueOrName)
                .toList(),
            labels.stream().map(label -> Objects.toString(label.name(), "")).toList(),
            virtualFamily);
  }

  /**
   * Assigns every label, or refuses those that are left.
   *
   * @param present the labels that occur in the voxels, with what the file says about them
   * @param itisNames whether the file is known to use the IT'IS database's names
   * @param unfinished written if any label is left without a tissue
   */
  static Assigned resolve(
      List<Label> present,
      boolean itisNames,
      @Nullable Path table,
      UnfinishedTable unfinished,
      Consumer<String> warnings) {
    Map<Integer, Label> rows = table == null ? Map.of() : TissueTable.read(table, warnings);
    List<Label> labels =
        present.stream()
            .map(
                label ->
                    label.overriddenBy(
                        rows.getOrDefault(label.number(), Label.unnamed(label.number()))))
            .sorted(Comparator.comparingInt(Label::number))
            .toList();
    var assignment = new TissueAssignment(labels, itisNames);
    labels.forEach(label -> assignment.assign(label, rows.get(label.number())));
    // The table to finish holds these choices as settled, so they are told before it is left.
    assignment.reportChoices(warnings);
    if (!assignment.unmatched.isEmpty()) {
      throw unfinished.refusal(
          labels, assignment.assigned.materials(), assignment.unmatched, table);
    }
    assignment.reportDropped(warnings);
    if (table != null) {
      reportMisfit(table, rows, present, labels, warnings);
    }
    return assignment.assigned;
  }

  private void assign(Label label, @Nullable Label row) {
    if (label.isAir()) {
      if (!label.isBackground()) {
        assignAir(
            label, TissueNames.match(label.tissueOrName()).filter(any -> label.fixed() == null));
      }
      return;
    }
    String problem = label.problem();
    Double density = label.densityKgM3();
    FixedTissue fixed = label.fixed();
    if (problem != null) {
      unmatched.put(label.number(), problem);
    } else if (density != null && !TissueTable.isPlausibleDensity(density)) {
      unmatched.put(label.number(), "the file gives it a density of " + density + " kg/m³");
    } else if (fixed != null) {
      assignFixed(label, fixed, row != null);
    } else {
      assignFromLibrary(label, row != null && row.tissue() != null);
    }
  }

  private void assignAir(Label label, Optional<Match> match) {
    match.ifPresent(found -> remember(found, label));
    assigned.labelledAir().add(label.number());
    String reason = match.map(Match::reason).orElse("its own values");
    assigned.reasons().put(label.number(), label.displayName() + " (" + reason + ")");
    Double density = label.densityKgM3();
    if (density != null
        && TissueTable.isPlausibleDensity(density)
        && label.tissue() == null
        && match.isPresent()) {
      denseAir.add(label.number());
    }
  }

  private void remember(Match match, Label label) {
    match
        .choice()
        .ifPresent(
            choice ->
                choices
                    .computeIfAbsent(choice, key -> new ArrayList<>())
                    .add(label.tissueOrName()));
  }

  private void assignFixed(Label label, FixedTissue fixed, boolean inTable) {
    Optional<Match> match = TissueNames.match(label.tissueOrName());
    Optional<Double> density =
        Optional.ofNullable(label.densityKgM3())
            .or(
                () ->
                    match
                        .filter(found -> !found.isAir())
                        .map(found -> TissueLibrary.densityKgM3(found.tissue())));
    if (density.isEmpty() && !inTable) {
      unmatched.put(label.number(), "the file gives it no density");
      return;
    }
    if (density.isEmpty()) {
      withoutDensity.add(label.number());
    }
    if (label.tissue() != null && match.isPresent() && inTable) {
      withBoth.add(label.number());
    }
    String reason = "its own values";
    if (label.densityKgM3() == null) {
      reason += ", with the density of " + (density.isEmpty() ? "water" : match.get().tissue());
    }
    add(label, fixed, density.orElse(WATER_KG_M3), reason);
  }

  private void assignFromLibrary(Label label, boolean byTable) {
    String tissue = label.tissue();
    String words = label.tissueOrName();
    Optional<Match> found =
        tissue == null ? conventions.ofLabel(words) : conventions.ofTissue(words);
    if (found.isEmpty()) {
      unmatched.put(label.number(), tissue == null ? "" : "the library has no '" + tissue + "'");
      return;
    }
    Match match = found.get();
    if (match.isAir()) {
      assignAir(label, found);
      return;
    }
    remember(match, label);
    String reason = match.reason();
    if (tissue != null) {
      String source = byTable ? "the table" : "the file";
      reason = tissue.equals(match.tissue()) ? source : source + "'s '" + tissue + "': " + reason;
    }
    double density =
        Objects.requireNonNullElse(label.densityKgM3(), TissueLibrary.densityKgM3(match.tissue()));
    add(label, TissueLibrary.get(match.tissue()), density, reason);
  }

  private void add(Label label, Tissue tissue, double densityKgM3, String reason) {
    var material = new Material(label.number(), label.displayName(), tissue, densityKgM3);
    assigned.materials().put(label.number(), material);
    assigned.reasons().put(label.number(), reason);
  }

  private void reportChoices(Consumer<String> warnings) {
    if (!choices.isEmpty()) {
      var text =
          new StringBuilder("Some names fit more than one tissue. To choose, use --tissues.");
      choices.forEach(
          (choice, names) ->
              text.append("\n  ").append(choice.describe(names.stream().distinct().toList())));
      warnings.accept(text.toString());
    }
  }

  private void reportDropped(Consumer<String> warnings) {
    if (!withoutDensity.isEmpty()) {
      warnings.accept(
          Text.format(
              "The table gives no density for %s, so %.0f kg/m³ is used. SAR depends on the mass:"
                  + " add density_kg_m3.",
              list(withoutDensity), WATER_KG_M3));
    }
    if (!denseAir.isEmpty()) {
      warnings.accept(
          Text.format(
              "The density of %s is that of a tissue, but the name is taken as air. If it is not"
                  + " air, give its tissue with --tissues.",
              list(denseAir)));
    }
    if (!withBoth.isEmpty()) {
      warnings.accept(
          Text.format(
              "The table gives both a tissue and fixed values for %s. The fixed values are used.",
              list(withBoth)));
    }
  }

  /** Tells the signs that a table was made for another body, or counts its labels otherwise. */
  private static void reportMisfit(
      Path table,
      Map<Integer, Label> rows,
      List<Label> present,
      List<Label> labels,
      Consumer<String> warnings) {
    if (present.stream().noneMatch(label -> rows.containsKey(label.number()))) {
      warnings.accept(table + " has no effect: the body has none of its labels.");
    }
    List<String> renamed = new ArrayList<>();
    for (Label label : present) {
      Label row = rows.get(label.number());
      boolean knownByName = TissueNames.match(Objects.toString(label.name(), "")).isPresent();
      if (row != null && knownByName && label.isRenamedBy(row)) {
        renamed.add(Text.format("%d is '%s', not '%s'", label.number(), row.name(), label.name()));
      }
    }
    if (renamed.size() > 1) {
      warnings.accept(
          Text.format(
              "%s and the phantom's file disagree on what %d labels are, and the table is used: %s."
                  + " Check that it is this body's table.",
              table, renamed.size(), String.join("; ", renamed.subList(0, 2))));
    }
    if (present.stream().anyMatch(label -> label.number() == 0 && label.isAir())
        && labels.stream().noneMatch(Label::isAir)) {
      warnings.accept(
          table
              + " gives a tissue to label 0, which is usually the background, so the body fills its"
              + " whole grid. Check where the table starts to count.");
    }
  }

  private static String list(List<Integer> labels) {
    return (labels.size() == 1 ? "label " : "labels ")
        + labels.stream().map(String::valueOf).collect(Collectors.joining(", "));
  }
}
