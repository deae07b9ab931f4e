package org.wbsar.report;

import static org.wbsar.exposure.internal.Wording.percent;
import static org.wbsar.report.Phrases.milli;
import static org.wbsar.report.Phrases.rounded;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.wbsar.exposure.FreeSpace;
import org.wbsar.exposure.internal.Wording;
import org.wbsar.inputs.Text;
import org.wbsar.report.ReportPage.Grid;
import org.wbsar.solver.Sweep;
import org.wbsar.solver.Sweep.WorstCase;
import org.wbsar.surrogate.Icnirp;

/** The solved body against the ICNIRP restrictions. */
final class LimitTables {
  private static final int LONGEST_UNFOLDED = 12;

  private LimitTables() {}

  /** Those that have rows. */
  static List<Grid> of(Sweep sweep) {
    return Stream.of(worstCases(sweep), peaks(sweep), byFrequency(sweep))
        .filter(table -> !table.rows().isEmpty())
        .toList();
  }

  /**
   * Over several frequencies, the first to reach a restriction need not be the worst at its level.
   */
  private static Grid worstCases(Sweep sweep) {
    List<List<String>> rows = new ArrayList<>();
    for (Icnirp group : Icnirp.values()) {
      Stream.concat(
              sweep.worstCases(group).stream(), sweep.worstCasesAtReferenceLevel(group).stream())
          .distinct()
          .sorted(Comparator.comparing(WorstCase::region))
          .map(
              worst ->
                  List.of(
                      Text.format(
                          "%s, %s: %s W/kg",
                          Phrases.restricted(worst.region()),
                          Wording.group(group),
                          rounded(worst.restrictionWKg())),
                      Phrases.exposure(worst.row()),
                      Phrases.threeDigits(worst.powerDensityWM2()),
                      Phrases.threeDigits(FreeSpace.rmsFieldStrengthVM(worst.powerDensityWM2())),
                      rounded(worst.referenceLevelWM2()),
                      percent(worst.shareAtReferenceLevel())))
          .forEach(rows::add);
    }
    return new Grid(
        "The worst cases under ICNIRP 2020",
        List.of(
            "Restriction",
            "Exposure",
            "Reached at (W/m²)",
            "Reached at (V/m RMS)",
            "Reference level (W/m²)",
            "Share of the restriction at that level"),
        rows,
        false);
  }

  private static Grid peaks(Sweep sweep) {
    List<List<String>> rows = new ArrayList<>();
    for (Sweep.Region region : List.of(Sweep.Region.HEAD_AND_TRUNK, Sweep.Region.LIMBS)) {
      sweep.rows().stream()
          .flatMap(row -> row.peak(region).map(peak -> Map.entry(row, peak)).stream())
          .max(Comparator.comparingDouble(each -> each.getValue().sarWKg()))
          .ifPresent(each -> rows.add(peak(each.getKey(), each.getValue())));
    }
    return new Grid(
        "The highest peak SAR, placed from the back, the right and the bottom of the body",
        List.of("Over", "Exposure", "At", "SAR (mW/kg)", "Label", "x, y, z (m)"),
        rows,
        false);
  }

  private static List<String> peak(Sweep.Row row, Sweep.Peak peak) {
    return List.of(
        Phrases.restricted(peak.region()),
        Phrases.exposure(row),
        Phrases.density(row),
        milli(peak.sarWKg()),
        peak.name(),
        Text.format("%.3f, %.3f, %.3f", peak.xM(), peak.yM(), peak.zM()));
  }

  private static Grid byFrequency(Sweep sweep) {
    List<List<String>> rows = new ArrayList<>();
    for (Sweep atOne : FrequencyPlots.byLimitedFrequency(sweep)) {
      atOne.worstCases(Icnirp.PUBLIC).stream()
          .filter(worst -> worst.region() == Sweep.Region.WHOLE_BODY)
          .map(
              worst ->
                  List.of(
                      Phrases.exposure(worst.row()),
                      Wording.plain(
                          1e3
                              * sweep
                                  .bodyAt(worst.row().exposure().frequencyHz())
                                  .grid()
                                  .voxelSizeM()),
                      rounded(worst.referenceLevelWM2()),
                      milli(worst.shareAtReferenceLevel() * worst.restrictionWKg()),
                      percent(worst.shareAtReferenceLevel())))
          .forEach(rows::add);
    }
    return new Grid(
        "The whole body at each frequency, for the public",
        List.of(
            "Worst exposure",
            "Cell (mm)",
            "Reference level (W/m²)",
            "SAR at that level (mW/kg)",
            "Share of the restriction"),
        rows.size() > 1 ? rows : List.of(),
        rows.size() > LONGEST_UNFOLDED);
  }
}
