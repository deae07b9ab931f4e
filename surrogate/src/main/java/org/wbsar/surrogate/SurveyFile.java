package org.wbsar.surrogate;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wbsar.inputs.InputException;
import org.wbsar.inputs.Table;
import org.wbsar.inputs.Text;
import org.wbsar.inputs.internal.Columns;
import org.wbsar.inputs.internal.Unit;

/** Reads the people from one of a survey's tables. */
final class SurveyFile {
  /** Between the medians of ANSUR II's men: 0.415 m biacromial, 0.51 m bideltoid. */
  private static final double WIDEST_BIACROMIAL_M = 0.45;

  private SurveyFile() {}

  static SurveyTable.Source read(
      Path file,
      SurveyTable.Columns columns,
      Consumer<Survey.Person> people,
      Consumer<String> warnings) {
    Consumer<String> ofFile = warning -> warnings.accept(file + ": " + warning);
    Table table = Table.read(file, knownHeadings(columns));
    Unit given = unit(columns.unit());
    SurveyColumn shoulder =
        SurveyColumn.find(table, SurveyMeasure.SHOULDER, columns.shoulder(), given, ofFile);
    SurveyColumn waist =
        SurveyColumn.find(table, SurveyMeasure.WAIST, columns.waist(), given, ofFile);
    if (shoulder.heading().equals(waist.heading())) {
      throw table.headerError("the shoulder and the waist cannot be the same column.");
    }
    Unit shoulderUnit = shoulder.unitBeside(waist);
    Unit waistUnit = waist.unitBeside(shoulder);
    warnOfOtherMeasures(
        shoulder.heading(), shoulder.medianM(shoulderUnit), waist.heading(), ofFile);

    Map<Integer, Survey.Person> kept = new LinkedHashMap<>();
    List<Integer> keptRows = new ArrayList<>();
    var dropped = new DroppedRows();
    List<Table.Row> rows = table.rows();
    int firstSummary = rows.size() - SurveyDoubts.summaryRows(table);
    for (int i = 0; i < rows.size(); i++) {
      double widthM = shoulder.lengthM(i, shoulderUnit);
      double sizeM = waist.lengthM(i, waistUnit);
      String reason = i >= firstSummary ? DroppedRows.SUMMARY : fault(widthM, sizeM);
      if (reason == null) {
        kept.put(rows.get(i).line(), new Survey.Person(widthM, sizeM));
        keptRows.add(i);
      } else {
        dropped.add(reason, rows.get(i).line());
      }
    }
    int count = dropped.count();
    if (count == rows.size()) {
      throw new InputException(file + " has no row with both a shoulder width and a waist size.");
    }
    dropped.warn(file, rows.size(), warnings);
    List<Integer> outliers = Outliers.among(kept);
    if (!outliers.isEmpty()) {
      warnings.accept(
          Text.format(
              "%s: kept %d of %d rows that lie far from the rest (%s). Check them for a"
                  + " wrong unit or a code for 'missing': they widen a fitted law.",
              file, outliers.size(), rows.size(), DroppedRows.lines(outliers)));
    }
    SurveyDoubts.ofCodes(waist.heading(), waist::number, keptRows, ofFile);
    SurveyDoubts.ofRows(table, ofFile);
    SurveyDoubts.ofWeights(table, table.columns(), "", ofFile);
    SurveyDoubts.ofPregnancy(table, rows, "Pregnancy widens the waist.", ofFile);
    kept.values().forEach(people);
    return new SurveyTable.Source(
        file,
        new SurveyTable.Column(shoulder.heading(), shoulderUnit.symbol()),
        new SurveyTable.Column(waist.heading(), waistUnit.symbol()),
        count);
  }

  static String[] knownHeadings(SurveyTable.Columns columns) {
    return Stream.of(
            headings(SurveyMeasure.SHOULDER, columns.shoulder()),
            headings(SurveyMeasure.WAIST, columns.waist()))
        .flatMap(List::stream)
        .toArray(String[]::new);
  }

  private static List<String> headings(SurveyMeasure measure, @Nullable String given) {
    if (given != null) {
      return List.of(given);
    }
    List<String> headings = Columns.spellings(measure.stems(), Unit.Kind.LENGTH);
    measure.stems().forEach(stem -> headings.add(stem + "_inches"));
    return headings;
  }

  static @Nullable Unit unit(@Nullable String symbol) {
    Unit unit = symbol == null ? null : Unit.named(symbol);
    if (symbol != null && (unit == null || !SurveyMeasure.UNITS.contains(unit))) {
      throw new InputException("The unit must be mm, cm, m or in, not '" + symbol + "'.");
    }
    return unit;
  }

  private static @Nullable String fault(double widthM, double sizeM) {
    if (SurveyMeasure.SHOULDER.fitsPerson(widthM) && SurveyMeasure.WAIST.fitsPerson(sizeM)) {
      return null;
    }
    return Double.isNaN(widthM + sizeM) ? DroppedRows.MISSING : DroppedRows.IMPOSSIBLE;
  }

  /** k holds for people who are measured as its bodies were. */
  private static void warnOfOtherMeasures(
      String shoulder, double medianM, String waist, Consumer<String> warnings) {
    if (Table.key(shoulder).contains("bideltoid") || medianM > WIDEST_BIACROMIAL_M) {
      warnings.accept(
          Text.format(
              "%s, with a median of %.3f m, seems to be the bideltoid breadth. That is about a"
                  + " fifth more than the biacromial breadth by which wbsar measures the bodies"
                  + " that it calibrates on, and raises the frontal SAR as much.",
              shoulder, medianM));
    }
    if (Table.key(waist)
        .matches(".*(natural|narrow|smallest|indent|minim).*|minwaist.*|waist.*min")) {
      warnings.accept(
          waist
              + " seems to be the narrowest waist, but wbsar measures a body at the navel, where"
              + " most people are wider. The frontal SAR goes as 1/W², and so comes out too high.");
    }
  }
}
