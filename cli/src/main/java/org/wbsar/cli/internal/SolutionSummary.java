package org.wbsar.cli.internal;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Comparator;
import java.util.List;
import org.wbsar.exposure.internal.Wording;
import org.wbsar.inputs.Text;
import org.wbsar.phantoms.Phantom;
import org.wbsar.solver.Effort;
import org.wbsar.solver.PlaneWave;
import org.wbsar.solver.Solution;
import org.wbsar.solver.TissuePower;

/** One solve, for scripts and for people. */
record SolutionSummary(Phantom phantom, Solution solution) {
  private static final int TISSUES_SHOWN = 8;

  /** The keys that a solve and a sweep's row have in common. */
  static ObjectNode put(ObjectNode json, Solution solution) {
    PlaneWave wave = solution.wave();
    return json.put("frequency_hz", Math.round(wave.frequencyHz()))
        .put("polarization", wave.polarization().name())
        .put("elevation_deg", wave.elevationDeg())
        .put("azimuth_deg", wave.azimuthDeg())
        .put("power_density_w_m2", wave.powerDensityWM2())
        .put("whole_body_sar_w_kg", solution.wholeBodySarWKg())
        .put("absorbed_power_w", solution.absorbedPowerW())
        .put("converged", true)
        .put("periods", solution.convergence().periods())
        .put("drift", solution.convergence().drift())
        .put("power_balance_error", solution.convergence().powerBalanceError())
        .put("cells", solution.effort().cells())
        .put("steps", solution.effort().steps())
        .put("stepping_seconds", solution.effort().steppingSeconds())
        .put("device", solution.effort().device());
  }

  ObjectNode json() {
    ObjectNode json =
        Terminal.object()
            .put("phantom", phantom.name())
            .put("resolution_m", phantom.voxelSizeM())
            .put("mass_kg", solution.massKg());
    put(json, solution);
    limits().addTo(json);
    ArrayNode tissues = json.putArray("tissues");
    for (TissuePower tissue : solution.tissues()) {
      tissues
          .addObject()
          .put("name", tissue.name())
          .put("tissue", tissue.tissue())
          .put("mass_kg", tissue.massKg())
          .put("absorbed_power_w", tissue.absorbedPowerW());
    }
    return json;
  }

  /** {@code localResults} is what else was found, as whole lines, or empty. */
  String text(String localResults) {
    Effort effort = solution.effort();
    return Text.format(
        """
        %s, %.4g kg, on a %s mm grid
        %s, %.4g W/m²

        Whole-body SAR  %s
        Absorbed power  %s
        %s
        %s
        %s
        Settled to %.3f %% in %.1f periods; the power balance is off by %+.3f %%.
        %.3g million cells × %d steps in %s (%.0f Mcell/s) on %s
        """,
        phantom.name(),
        solution.massKg(),
        Wording.plain(phantom.voxelSizeM() * 1e3),
        Wording.wave(solution.wave()),
        solution.wave().powerDensityWM2(),
        Wording.scaled(solution.wholeBodySarWKg(), "W/kg"),
        Wording.scaled(solution.absorbedPowerW(), "W"),
        limits().text(),
        localResults.isBlank() ? "" : "\n" + localResults.strip() + "\n",
        tissueTable(),
        100 * solution.convergence().drift(),
        solution.convergence().periods(),
        100 * solution.convergence().powerBalanceError(),
        (double) effort.cells() / 1e6,
        effort.steps(),
        Wording.duration(effort.steppingSeconds()),
        effort.megacellsPerSecond(),
        effort.device());
  }

  private Limits limits() {
    PlaneWave wave = solution.wave();
    return new Limits(solution.wholeBodySarWKg(), wave.powerDensityWM2(), wave.frequencyHz());
  }

  private String tissueTable() {
    List<TissuePower> absorbing =
        solution.tissues().stream()
            .filter(tissue -> tissue.absorbedPowerW() > 0)
            .sorted(Comparator.comparingDouble(TissuePower::absorbedPowerW).reversed())
            .toList();
    List<TissuePower> shown = absorbing.stream().limit(TISSUES_SHOWN).toList();
    int width = Math.max(6, shown.stream().mapToInt(t -> title(t).length()).max().orElse(0));
    String columns = "%-" + width + "s  %10s  %14s  %12s\n";
    var table = new StringBuilder(Text.format(columns, "Tissue", "Mass", "Share of power", "SAR"));
    for (TissuePower tissue : shown) {
      table.append(
          Text.format(
              columns,
              title(tissue),
              Text.format("%.3f kg", tissue.massKg()),
              Text.format("%.1f %%", 100 * tissue.absorbedPowerW() / solution.absorbedPowerW()),
              Wording.scaled(tissue.absorbedPowerW() / tissue.massKg(), "W/kg")));
    }
    if (absorbing.size() > shown.size()) {
      table
          .append("and ")
          .append(absorbing.size() - shown.size())
          .append(" more; --json lists all\n");
    }
    return table.toString();
  }

  private static String title(TissuePower tissue) {
    return tissue.name().equalsIgnoreCase(tissue.tissue())
        ? tissue.name()
        : tissue.name() + " (" + tissue.tissue() + ")";
  }
}
