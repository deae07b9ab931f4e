package org.wbsar.report.internal.figures;

import java.util.List;
import org.wbsar.report.internal.figures.Chart.Style;
import org.wbsar.surrogate.internal.SizeModelJson;
import org.wbsar.surrogate.internal.SizeModelJson.Solve;

/** The chart of the size model that the report and the manual share. */
public final class SizeCharts {
  private SizeCharts() {}

  /** Each solve of the fit against its prediction with its anatomy left out. */
  public static Chart againstSolved(SizeModelJson fit) {
    List<Solve> solves = fit.solves();
    double[] ends = {0, 1e3 * solves.stream().mapToDouble(Solve::sarWKg).max().orElseThrow()};
    return new Chart("Solved SAR (mW/kg)", "Model (mW/kg)")
        .add(
            "Bodies of the study",
            0,
            Style.POINTS,
            solves.stream().mapToDouble(each -> 1e3 * each.sarWKg()).toArray(),
            solves.stream().mapToDouble(each -> 1e3 * each.leftOutWKg()).toArray())
        .add("Equal", 2, Style.DASHED, ends, ends);
  }
}
