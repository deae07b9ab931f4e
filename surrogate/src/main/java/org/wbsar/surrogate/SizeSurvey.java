package org.wbsar.surrogate;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wbsar.inputs.InputException;
import org.wbsar.inputs.Table;
import org.wbsar.inputs.Text;
import org.wbsar.inputs.internal.Columns;
import org.wbsar.inputs.internal.Unit;
import org.wbsar.surrogate.Cohort.Member;
import org.wbsar.surrogate.SizeColumn.Measure;
import org.wbsar.surrogate.SizeUnits.Taken;

/** Reads one table of a survey of height and mass. */
final class SizeSurvey {
  private static final String NO_COLUMN = "none";
  private static final int SMALL_SURVEY = 100;

  private final Path file;
  private final Table table;
  private final Consumer<String> warnings;
  private final Taken heights;
  private final Taken masses;
  private final @Nullable Taken ages;
  private final @Nullable SizeColumn weights;

  private SizeSurvey(Path file, Cohort.Columns given, Consumer<String> warnings) {
    this.file = file;
    this.warnings = warnings;
    Consumer<String> ofFile = warning -> warnings.accept(file + ": " + warning);
    table = Table.read(file, knownHeadings(given));
    var columns = new Columns(table);
    boolean unweighted = NO_COLUMN.equalsIgnoreCase(given.samplingWeight());
    if (given.samplingWeight() != null && !unweighted) {
      columns.take(table.require(given.samplingWeight()));
    }
    SizeColumn height = require(columns, Measure.HEIGHT, given.height(), given, ofFile);
    SizeColumn mass = require(columns, Measure.MASS, given.mass(), given, ofFile);
    SizeColumn age =
        NO_COLUMN.equalsIgnoreCase(given.age())
            ? null
            : SizeColumn.find(columns, Measure.AGE, given.age(), ofFile).orElse(null);
    weights =
        unweighted
            ? null
            : SizeColumn.find(columns, Measure.SAMPLING_WEIGHT, given.samplingWeight(), ofFile)
                .orElse(null);
    List<String> headings =
        Stream.of(height, mass, age, weights)
            .flatMap(Stream::ofNullable)
            .map(SizeColumn::heading)
            .toList();
    if (Set.copyOf(headings).size() < headings.size()) {
      throw table.headerError(
          "height, mass, age and sampling weight each need a column of their own. --weight-column"
              + " is for the sampling weight, and --mass-column for the body's.");
    }
    heights = SizeUnits.heights(table, height, SurveyFile.unit(given.heightUnit()));
    masses = SizeUnits.masses(table, mass, heights, ofFile);
    ages = age == null ? null : SizeUnits.ages(table, age, heights);
    SurveyDoubts.ofRows(table, ofFile);
    if (weights == null && !unweighted) {
      SurveyDoubts.ofWeights(table, columns.unused(), " To use it, give --weight-column.", ofFile);
    }
  }

  static Cohort read(List<Path> files, Cohort.Columns columns, Ages ages) {
    List<String> warnings = new ArrayList<>();
    List<Member> members = new ArrayList<>();
    Set<String> taken = new LinkedHashSet<>();
    Set<Boolean> weighted = new LinkedHashSet<>();
    SurveyTable.requireDistinct(files);
    for (Path file : files) {
      var survey = new SizeSurvey(file, columns, warnings::add);
      List<Member> own = survey.members(ages);
      if (!own.isEmpty() && Collections.indexOfSubList(members, own) >= 0) {
        warnings.add(file + " repeats the people of an earlier file, who then count twice.");
      }
      members.addAll(own);
      taken.add(survey.columnsTaken());
      weighted.add(survey.weights != null);
    }
    String name =
        files.stream()
            .map(file -> String.valueOf(file.getFileName()))
            .collect(Collectors.joining(", "));
    String aged = ages.equals(Ages.ALL) ? "" : " aged " + ages;
    if (members.isEmpty()) {
      throw new InputException(name + " has nobody" + aged + " with both a height and a mass.");
    }
    if (weighted.size() > 1) {
      throw new InputException(
          "Only some of the files have sampling weights, so they cannot be pooled. To count"
              + " everyone alike, give --weight-column none.");
    }
    if (members.size() < SMALL_SURVEY) {
      warnings.add(
          Text.format(
              "A survey of %d says little about the tails of a population.", members.size()));
    }
    String description =
        Text.format("%,d people%s, from %s", members.size(), aged, String.join("; ", taken));
    return new Cohort(name, description, members, true, warnings);
  }

  static boolean suits(Path file) {
    List<String> known = new ArrayList<>(List.of(knownHeadings(Cohort.Columns.BY_NAME)));
    known.addAll(List.of(SurveyFile.knownHeadings(SurveyTable.Columns.BY_NAME)));
    List<Table.Column> columns = Table.read(file, known.toArray(String[]::new)).columns();
    return Stream.of(SurveyMeasure.values())
            .anyMatch(measure -> columns.stream().allMatch(it -> measure.rank(it.name()) < 0))
        && Stream.of(Measure.HEIGHT, Measure.MASS)
            .anyMatch(measure -> columns.stream().anyMatch(it -> measure.rank(it) >= 0));
  }

  private static String[] knownHeadings(Cohort.Columns given) {
    return Stream.of(
            Columns.spellings(List.of("height", "stature", "bmxht"), Unit.Kind.LENGTH).stream(),
            Columns.spellings(List.of("mass", "weight", "bmxwt"), Unit.Kind.MASS).stream(),
            Stream.of(given.height(), given.mass()).flatMap(Stream::ofNullable))
        .flatMap(each -> each)
        .toArray(String[]::new);
  }

  private static SizeColumn require(
      Columns columns,
      Measure measure,
      @Nullable String name,
      Cohort.Columns given,
      Consumer<String> warnings) {
    String remedy =
        measure == Measure.MASS && given.samplingWeight() != null
            ? " --weight-column is for the sampling weight, and not the body's."
            : "";
    return SizeColumn.find(columns, measure, name, warnings)
        .orElseThrow(
            () ->
                columns
                    .table()
                    .headerError(
                        Text.format(
                            "no column is named as the %s. Name it with %s.%s",
                            measure.words, measure.flag, remedy),
                        List.of(measure.words)));
  }

  private String columnsTaken() {
    return Text.format(
        "%s, %s%s, %s",
        heights,
        masses,
        ages == null ? "" : ", " + ages,
        weights == null ? "with equal weights" : "weighted by " + weights.heading());
  }

  private List<Member> members(Ages wanted) {
    boolean everyAge = wanted.equals(Ages.ALL);
    if (ages == null && !everyAge) {
      throw table.headerError("--ages needs a column of ages. Name it with --age-column.");
    }
    List<Table.Row> rows = table.rows();
    int firstSummary = rows.size() - SurveyDoubts.summaryRows(table);
    List<Member> members = new ArrayList<>();
    List<Integer> kept = new ArrayList<>();
    var dropped = new DroppedRows();
    for (int i = 0; i < rows.size(); i++) {
      Member member = member(i);
      boolean ageless = Double.isNaN(member.ageYears());
      if (member.weight() == 0 || (!ageless && !wanted.contains(member.ageYears()))) {
        continue;
      }
      String reason = i >= firstSummary ? DroppedRows.SUMMARY : fault(member);
      if (reason == null && (everyAge || !ageless)) {
        members.add(member);
        kept.add(i);
      } else {
        dropped.add(reason == null ? "no age" : reason, rows.get(i).line());
      }
    }
    dropped.warn(file, members.size() + dropped.count(), warnings);
    warnOfKept(members, kept);
    return members;
  }

  private Member member(int row) {
    double ageYears = ages == null ? Double.NaN : ages.values().get(row);
    return new Member(
        heights.values().get(row),
        masses.values().get(row),
        Ages.ALL.contains(ageYears) ? ageYears : Double.NaN,
        weights == null ? 1 : weights.number(row));
  }

  private static @Nullable String fault(Member member) {
    if (Double.isNaN(member.heightM()) && member.ageYears() < 2) {
      return "an age under 2 and no height";
    }
    if (Double.isNaN(member.heightM() + member.massKg() + member.weight())) {
      return DroppedRows.MISSING;
    }
    return SizeModel.isHuman(member.heightM(), member.massKg()) && member.weight() > 0
        ? null
        : DroppedRows.IMPOSSIBLE;
  }

  private void warnOfKept(List<Member> members, List<Integer> kept) {
    Consumer<String> ofFile = warning -> warnings.accept(file + ": " + warning);
    for (Taken each : List.of(heights, masses)) {
      SurveyDoubts.ofCodes(each.column().heading(), each.column()::number, kept, ofFile);
    }
    List<Table.Row> rows = table.rows();
    SurveyDoubts.ofPregnancy(
        table, kept.stream().map(rows::get).toList(), "No pregnant body was solved.", ofFile);
    long ageless = members.stream().filter(each -> Double.isNaN(each.ageYears())).count();
    if (ages != null && ageless > 0) {
      ofFile.accept(ageless + " people have no age. They count in the whole, but in no age group.");
    }
  }
}
