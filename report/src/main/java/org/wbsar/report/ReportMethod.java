package org.wbsar.report;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.apache.commons.math3.complex.Complex;
import org.wbsar.exposure.internal.Wording;
import org.wbsar.inputs.Text;
import org.wbsar.phantoms.BodyMeasures;
import org.wbsar.phantoms.Dielectric;
import org.wbsar.phantoms.TissueLibrary;
import org.wbsar.report.ReportPage.Grid;
import org.wbsar.solver.Solution;
import org.wbsar.solver.Sweep;
import org.wbsar.solver.SweptBody;

/** How a sweep was made, for a reader who must judge it or repeat it. */
record ReportMethod(Sweep sweep) {
  private static final double LIGHT_M_S = 299_792_458;
  private static final double VACUUM_PERMITTIVITY_F_M = 8.8541878128e-12;

  Grid table() {
    SweptBody body = sweep.body();
    SweptBody.Grid grid = body.grid();
    BodyMeasures measures = body.measures();
    List<List<String>> rows = new ArrayList<>();
    add(
        rows,
        "Body",
        "%s, %.4g kg, %s",
        body.name(),
        body.massKg(),
        Wording.count(body.tissues().size(), "label"));
    add(
        rows,
        "Measured on it",
        "height %.3f m, shoulder width %.3f m, waist depth %.3f m",
        measures.heightM(),
        measures.shoulderWidthM(),
        measures.waistDepthM());
    add(rows, "SHA-256 of its voxels", "%s", body.fingerprint());
    add(
        rows,
        "Scheme",
        "Yee FDTD in single precision; a plane wave on the body in free space, inside a CPML absorber");
    add(
        rows,
        "Grid",
        "%s mm; the body spans %d × %d × %d voxels, in %s million cells",
        Wording.plain(1e3 * grid.voxelSizeM()),
        grid.sizeX(),
        grid.sizeY(),
        grid.sizeZ(),
        range("%.3g", each -> (double) each.effort().cells() / 1e6));
    double powerDensityWM2 = sweep.rows().get(0).wave().powerDensityWM2();
    add(
        rows,
        "Incident wave",
        "%s W/m², which is %.4g V/m RMS",
        ReportAnswer.density(powerDensityWM2),
        Math.sqrt(powerDensityWM2 / (LIGHT_M_S * VACUUM_PERMITTIVITY_F_M)));
    add(rows, "Known grid error", "%s", gridError());
    add(
        rows,
        "Convergence",
        "Every solve settled, in %s periods. Its power then drifted by at most %.3f %%.",
        range("%.1f", each -> each.convergence().periods()),
        100 * statistics(each -> each.convergence().drift()).getMax());
    add(
        rows,
        "Power balance",
        "The net flux into a box around the body is within %.3f %% of the absorbed power.",
        100 * statistics(each -> Math.abs(each.convergence().powerBalanceError())).getMax());
    add(rows, "Device", "%s", distinct(row -> row.solution().effort().device()));
    add(
        rows,
        "Stepping",
        "%s in all, at %s Mcell/s",
        Wording.duration(statistics(each -> each.effort().steppingSeconds()).getSum()),
        range("%.0f", each -> each.effort().megacellsPerSecond()));
    add(rows, "Solved with", "wbsar %s", distinct(Sweep.Row::programVersion));
    sweep.commands().forEach(command -> add(rows, "Command", "%s", command));
    return new Grid("Body, grid and solver", List.of(), rows, false);
  }

  private static void add(List<List<String>> rows, String name, String pattern, Object... values) {
    rows.add(List.of(name, Text.format(pattern, values)));
  }

  /** The errors quoted are the solver's own against the Mie series, which its tests hold it to. */
  private String gridError() {
    double highestHz = statistics(each -> each.wave().frequencyHz()).getMax();
    return Text.format(
        "At 2 mm and 2100 MHz this scheme overestimates a smooth body's absorption by 2 to 10 %%."
            + " For a sphere of muscle at 2100 MHz it is 4 %% at 19 cells per wavelength, 10 %% at 10 and 30 %%"
            + " at 5. This grid has %.1f cells per wavelength in muscle at %s MHz. No figure here"
            + " is corrected for that, and no interval includes it.",
        muscleWavelengthM(highestHz) / sweep.body().grid().voxelSizeM(),
        Wording.plain(highestHz / 1e6));
  }

  private static double muscleWavelengthM(double frequencyHz) {
    Dielectric muscle = TissueLibrary.get("muscle").at(frequencyHz);
    double loss =
        muscle.conductivitySPerM() / (2 * Math.PI * frequencyHz * VACUUM_PERMITTIVITY_F_M);
    return LIGHT_M_S
        / frequencyHz
        / new Complex(muscle.relativePermittivity(), loss).sqrt().getReal();
  }

  private DoubleSummaryStatistics statistics(ToDoubleFunction<Solution> value) {
    return sweep.rows().stream().map(Sweep.Row::solution).mapToDouble(value).summaryStatistics();
  }

  private String range(String pattern, ToDoubleFunction<Solution> value) {
    String least = Text.format(pattern, statistics(value).getMin());
    String most = Text.format(pattern, statistics(value).getMax());
    return least.equals(most) ? least : least + " to " + most;
  }

  private String distinct(Function<Sweep.Row, String> value) {
    return sweep.rows().stream().map(value).distinct().collect(Collectors.joining("; "));
  }
}
