package org.wbsar.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.apache.commons.math3.complex.Complex;
import org.wbsar.exposure.FreeSpace;
import org.wbsar.exposure.Ground;
import org.wbsar.exposure.internal.Wording;
import org.wbsar.inputs.Text;
import org.wbsar.phantoms.BodyMeasures;
import org.wbsar.phantoms.Dielectric;
import org.wbsar.phantoms.TissueLibrary;
import org.wbsar.report.ReportPage.Grid;
import org.wbsar.solver.Scheme;
import org.wbsar.solver.Solution;
import org.wbsar.solver.Sweep;
import org.wbsar.solver.SweptBody;
import org.wbsar.solver.internal.sweep.GroundJump;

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
        "Yee FDTD in single precision, inside a CPML absorber, by the %s scheme",
        sweep.setup().scheme());
    add(rows, "Surroundings", "%s", sweep.setup().ground().map(this::ground).orElse("free space"));
    add(
        rows,
        "Grid",
        "%s%s; on the %sgrid the body spans %d × %d × %d voxels; %s million cells",
        Phrases.cellsMm(sweep),
        sweep.hasAutoResolution() ? ", chosen for each frequency" : "",
        sweep.hasAutoResolution() ? "finest " : "",
        grid.sizeX(),
        grid.sizeY(),
        grid.sizeZ(),
        range("%.3g", each -> (double) each.effort().cells() / 1e6));
    add(
        rows,
        "Exposure",
        "%s of %s W/m², which is %s V/m RMS",
        Phrases.exposures(sweep),
        Phrases.range(sweep, row -> row.exposure().powerDensityWM2(), Phrases::rounded),
        range("%.4g", each -> FreeSpace.rmsFieldStrengthVM(each.exposure().powerDensityWM2())));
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

  private String ground(Ground ground) {
    return (ground.gapM() > 0
            ? Text.format(
                "A perfectly conducting plane %s mm below the body. ",
                Phrases.rounded(1e3 * ground.gapM()))
            : Text.format(
                "A perfectly conducting plane, which the body touches over %.1f cm². ",
                1e4 * sweep.contactAreaM2()))
        + GroundJump.WORDS;
  }

  /** The errors quoted are the solver's own against the Mie series, which its tests hold it to. */
  private String gridError() {
    ToDoubleFunction<Sweep.Row> cellsPerWavelength =
        row ->
            muscleWavelengthM(row.exposure().frequencyHz())
                / sweep.bodyAt(row.exposure().frequencyHz()).grid().voxelSizeM();
    Sweep.Row coarsest =
        Collections.min(sweep.rows(), Comparator.comparingDouble(cellsPerWavelength));
    return Text.format(
        "%s This sweep has as few as %.1f, at %s MHz. Cells too coarse for the skin or the ankles add an error of their own. No figure here is corrected for either, and k's interval includes neither.",
        sweep.setup().scheme() == Scheme.STANDARD
            ? "The standard scheme makes a smooth body absorb too much: a sphere of muscle at 2100 MHz by 4 % at 19 cells per wavelength in muscle, 10 % at 10 and 30 % at 5."
            : "The refined scheme is within 4 % of the exact absorption of spheres at 2100 MHz, with 10 cells per wavelength in muscle.",
        cellsPerWavelength.applyAsDouble(coarsest),
        Wording.plain(coarsest.exposure().frequencyHz() / 1e6));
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
    return Phrases.range(
        sweep, row -> value.applyAsDouble(row.solution()), each -> Text.format(pattern, each));
  }

  private String distinct(Function<Sweep.Row, String> value) {
    return sweep.rows().stream().map(value).distinct().collect(Collectors.joining("; "));
  }
}
