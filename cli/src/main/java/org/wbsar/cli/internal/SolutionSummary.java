package org.wbsar.cli.internal;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Comparator;
import java.util.List;
import org.wbsar.exposure.Diffuse;
import org.wbsar.exposure.Exposure;
import org.wbsar.exposure.Ground;
import org.wbsar.exposure.Waves;
import org.wbsar.exposure.internal.Wording;
import org.wbsar.inputs.Text;
import org.wbsar.phantoms.Phantom;
import org.wbsar.solver.Effort;
import org.wbsar.solver.PlaneWave;
import org.wbsar.solver.Setup;
import org.wbsar.solver.Solution;
import org.wbsar.solver.TissuePower;
import org.wbsar.solver.internal.sweep.ExposureKey;

/** One solve, for scripts and for people. Its static parts also serve for a sweep's rows. */
record SolutionSummary(Phantom phantom, Solution solution) {
  private static final int TISSUES_SHOWN = 8;

  static ObjectNode put(ObjectNode json, Solution solution) {
    Exposure exposure = solution.exposure();
    json.put("exposure", ExposureKey.kind(exposure))
        .put("frequency_hz", Math.round(exposure.frequencyHz()));
    if (exposure instanceof PlaneWave wave) {
      json.put("polarization", wave.polarization().name())
          .put("elevation_deg", wave.elevationDeg())
          .put("azimuth_deg", wave.azimuthDeg());
    } else if (exposure instanceof Waves set) {
      json.put("waves", set.waves().size());
    } else if (exposure instanceof Diffuse field) {
      json.put("tolerance", field.tolerance())
          .put("seed", field.seed())
          .put("solves", solution.solves())
          .put("standard_error_w_kg", solution.standardErrorWKg());
    }
    return json.put("power_density_w_m2", exposure.powerDensityWM2())
        .put("whole_body_sar_w_kg", solution.wholeBodySarWKg())
        .put("absorbed_power_w", solution.absorbedPowerW())
        .put("cross_section_m2", solution.crossSectionM2())
        .put("converged", true)
        .put("periods", solution.convergence().periods())
        .put("drift", solution.convergence().drift())
        .put("power_balance_error", solution.convergence().powerBalanceError())
        .put("cells", solution.effort().cells())
        .put("steps", solution.effort().steps())
        .put("stepping_seconds", solution.effort().steppingSeconds())
        .put("device", solution.effort().device());
  }

  static void put(ObjectNode json, Setup setup, double contactAreaM2) {
    json.put("scheme", setup.scheme().toString()).putNull("ground");
    Ground ground = setup.ground().orElse(null);
    if (ground != null) {
      json.putObject("ground").put("gap_m", ground.gapM()).put("contact_area_m2", contactAreaM2);
    }
  }

  static ObjectNode putOrgans(ObjectNode json, List<TissuePower> organs) {
    ArrayNode list = json.putArray("organ_groups");
    for (TissuePower organ : organs) {
      list.addObject()
          .put("name", organ.name())
          .put("mass_kg", organ.massKg())
          .put("absorbed_power_w", organ.absorbedPowerW())
          .put("sar_w_kg", organ.absorbedPowerW() / organ.massKg());
    }
    return json;
  }

  ObjectNode json() {
    ObjectNode json =
        Terminal.object()
            .put("phantom", phantom.name())
            .put("resolution_m", phantom.voxelSizeM())
            .put("mass_kg", solution.massKg());
    put(json, solution.setup(), solution.setup().contactAreaM2(phantom));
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
    return putOrgans(json, TissuePower.ofOrganGroups(phantom, solution));
  }

  /** {@code more} is what else was found, as whole lines, or empty. */
  String text(String more) {
    Effort effort = solution.effort();
    return Text.format(
        """
        %s, %.4g kg, on a %s mm grid, with %s
        %s, %.4g W/m²

        Whole-body SAR  %s%s
        Absorbed power  %s
        Cross-section   %.4g m²
        %s
        %s
        %s%s
        Settled to %.3f %% in %.1f periods; the power balance is off by %+.3f %%.
        %.3g million cells × %d steps in %s (%.0f Mcell/s) on %s
        """,
        phantom.name(),
        solution.massKg(),
        Wording.plain(phantom.voxelSizeM() * 1e3),
        words(solution.setup(), solution.setup().contactAreaM2(phantom)),
        ExposureKey.of(solution.exposure()),
        solution.exposure().powerDensityWM2(),
        sar(solution),
        solution.exposure() instanceof Diffuse
            ? " (the standard error of " + Wording.count(solution.solves(), "solve") + ")"
            : "",
        Wording.scaled(solution.absorbedPowerW(), "W"),
        solution.crossSectionM2(),
        limits().text(),
        more.isBlank() ? "" : "\n" + more.strip() + "\n",
        tissueTable(),
        organTable(TissuePower.ofOrganGroups(phantom, solution), solution),
        100 * solution.convergence().drift(),
        solution.convergence().periods(),
        100 * solution.convergence().powerBalanceError(),
        (double) effort.cells() / 1e6,
        effort.steps(),
        Wording.duration(effort.steppingSeconds()),
        effort.megacellsPerSecond(),
        effort.device());
  }

  static String words(Setup setup, double contactAreaM2) {
    return contactAreaM2 > 0
        ? Text.format("%s, which it touches over %.1f cm²", setup, 1e4 * contactAreaM2)
        : setup.toString();
  }

  /** The whole-body SAR, with its standard error where it was sampled. */
  static String sar(Solution solution) {
    String sar = Wording.scaled(solution.wholeBodySarWKg(), "W/kg");
    return solution.exposure() instanceof Diffuse
        ? sar + " ± " + Wording.percent(solution.standardErrorWKg() / solution.wholeBodySarWKg())
        : sar;
  }

  private Limits limits() {
    Exposure exposure = solution.exposure();
    return new Limits(
        solution.wholeBodySarWKg(), exposure.powerDensityWM2(), exposure.frequencyHz());
  }

  private String tissueTable() {
    List<TissuePower> absorbing =
        solution.tissues().stream()
            .filter(tissue -> tissue.absorbedPowerW() > 0)
            .sorted(Comparator.comparingDouble(TissuePower::absorbedPowerW).reversed())
            .toList();
    int more = absorbing.size() - TISSUES_SHOWN;
    return table("Tissue", absorbing.stream().limit(TISSUES_SHOWN).toList(), solution)
        + (more > 0 ? "and " + more + " more; --json lists all\n" : "");
  }

  /** With an empty line before it, or nothing where there is no group. */
  static String organTable(List<TissuePower> organs, Solution solution) {
    return organs.isEmpty() ? "" : "\n" + table("Organ group", organs, solution);
  }

  private static String table(String title, List<TissuePower> parts, Solution whole) {
    var table = new TextTable<>(parts);
    table.label(title, SolutionSummary::title);
    table.column("Mass", part -> Text.format("%.3f kg", part.massKg()));
    table.column(
        "Share of power", part -> Wording.percent(part.absorbedPowerW() / whole.absorbedPowerW()));
    table.column("SAR", part -> Wording.scaled(part.absorbedPowerW() / part.massKg(), "W/kg"));
    return table.toString();
  }

  private static String title(TissuePower tissue) {
    return tissue.name().equalsIgnoreCase(tissue.tissue())
        ? tissue.name()
        : tissue.name() + " (" + tissue.tissue() + ")";
  }
}
