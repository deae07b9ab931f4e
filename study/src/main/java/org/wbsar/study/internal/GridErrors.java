package org.wbsar.study.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.wbsar.inputs.Text;
import org.wbsar.kernels.Device;
import org.wbsar.report.internal.figures.Chart;
import org.wbsar.solver.Scheme;
import org.wbsar.solver.internal.validation.Validation;

/**
 * Solves two spheres on several grids by both schemes, and plots their errors for docs/method.md.
 */
public final class GridErrors {
  private static final double[] CELLS_MM = {1, 1.5, 2, 3, 4};

  /** A coarser grid cannot draw a skin of 2 mm. */
  private static final double[] CELLS_WITH_SKIN_MM = {1, 2};

  private GridErrors() {}

  public static void main(String[] args) throws IOException {
    Device device = Device.select("auto").get(0);
    Chart chart =
        new Chart("Cell (mm)", "Absorbed power against Mie (%)").xRange(0, 4.5, 1).level(0);
    int colour = 0;
    for (Scheme scheme : Scheme.values()) {
      for (boolean underSkin : new boolean[] {false, true}) {
        double[] cellsMm = underSkin ? CELLS_WITH_SKIN_MM : CELLS_MM;
        double[] percent =
            Arrays.stream(cellsMm)
                .map(mm -> 100 * Validation.gridError(underSkin, mm / 1e3, scheme, device))
                .toArray();
        String name = scheme + (underSkin ? ", under fat and skin" : ", muscle");
        chart.add(
            name,
            colour,
            underSkin ? Chart.Style.POINTS : Chart.Style.LINE_AND_POINTS,
            cellsMm,
            percent);
        for (int i = 0; i < percent.length; i++) {
          System.out.println(Text.format("%s, %.1f mm: %+.1f %%", name, cellsMm[i], percent[i]));
        }
      }
      colour++;
    }
    chart.figure().write(Path.of(args[0], "docs", "images", "grid-errors.svg"));
  }
}
