package org.wbsar.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import org.wbsar.exposure.Diffuse;
import org.wbsar.exposure.Waves;
import org.wbsar.inputs.Text;
import org.wbsar.kernels.Device;
import org.wbsar.kernels.internal.Engines;
import org.wbsar.kernels.internal.scheme.Grid;
import org.wbsar.phantoms.Dielectric;
import org.wbsar.phantoms.Material;
import org.wbsar.phantoms.Phantom;
import org.wbsar.phantoms.Tissue;
import org.wbsar.phantoms.TissueLibrary;
import org.wbsar.solver.Uncertainty.Term;

/** The solves behind an {@link Uncertainty}. */
final class Variations {
  /** The standard deviation of a value that is equally likely anywhere within ±1. */
  private static final double RECTANGULAR = 1 / Math.sqrt(3);

  private static final int WIDER_MARGIN = 3 * Grid.MARGIN;
  private static final double THINNEST_SKIN_M = 0.05e-3;
  private static final double THICKEST_SKIN_M = 10e-3;
  private static final Map<String, String> OTHER_FAT =
      Map.of(
          "fat_not_infiltrated", "fat_average_infiltrated",
          "fat_average_infiltrated", "fat_not_infiltrated");

  private final Phantom phantom;
  private final Solution solution;
  private final Device device;
  private final Consumer<String> progress;
  private final double frequencyHz;
  private final BodyGrid body;

  /** Every variation gets the same waves, so that a diffuse field's scatter cancels. */
  private final List<Waves> probes;

  private final List<Term> terms = new ArrayList<>();
  private final List<String> leftOut = new ArrayList<>();

  /** In the engine's units, since only ratios count. */
  private double baseSar;

  Variations(Phantom phantom, Solution solution, Device device, Consumer<String> progress) {
    this.phantom = phantom;
    this.solution = solution;
    this.device = device;
    this.progress = progress;
    frequencyHz = solution.exposure().frequencyHz();
    body = BodyGrid.of(phantom, frequencyHz, solution.setup());
    probes =
        solution.exposure() instanceof Diffuse field
            ? new DiffuseSampler(field, body).nextRound()
            : List.of(Incidence.waves(solution.exposure()));
  }

  Uncertainty budget(Uncertainty.Ranges ranges) {
    leftOut.add(
        "The difference between people, which can be a factor of 2: this is one body in one posture.");
    leftOut.add(
        "Errors in the body's anatomy and densities, the error of its grid that both schemes share, and any doubt about the incident field.");
    Term stop = stop();
    terms.add(grid());
    terms.add(stop);
    progress.accept("Solving with the absorber further away");
    double wider = sar(BodyGrid.of(phantom, frequencyHz, solution.setup(), WIDER_MARGIN));
    terms.add(
        term(
            "absorber",
            1,
            Text.format("%d cells round the body in place of %d", WIDER_MARGIN, Grid.MARGIN),
            wider / baseSar));
    addBothWays("permittivity", ranges.permittivity(), factor -> scaled(factor, 1));
    addBothWays("conductivity", ranges.conductivity(), factor -> scaled(1, factor));
    addFat();
    addSkin(ranges.skinThickness());
    if (solution.standardErrorWKg() > 0) {
      double relative = solution.standardErrorWKg() / solution.wholeBodySarWKg();
      terms.add(new Term("sampling", relative, "the scatter of " + solution.solves() + " solves"));
    }
    return new Uncertainty(terms, leftOut);
  }

  private Term stop() {
    progress.accept("Solving for twice as long");
    double longerSar = 0;
    try (Solver solver = new Solver(body, device, Engines.on(device))) {
      for (Waves waves : probes) {
        Transient run = solver.run(waves, Transient.Goal.TOTAL, share -> {});
        baseSar += sar(run, phantom);
        run.settleAgainAfter(2 * run.steps());
        longerSar += sar(run, phantom);
      }
    }
    return term("stop", 1, "twice as many steps", longerSar / baseSar);
  }

  /**
   * The difference is a known bias of the standard scheme, but only a bound on the refined one's.
   */
  private Term grid() {
    boolean refined = solution.setup().scheme() == Scheme.REFINED;
    Scheme other = refined ? Scheme.STANDARD : Scheme.REFINED;
    progress.accept("Solving with the " + other + " scheme");
    double otherSar = sar(BodyGrid.of(phantom, frequencyHz, solution.setup().withScheme(other)));
    return term("grid", refined ? RECTANGULAR : 1, "the " + other + " scheme", otherSar / baseSar);
  }

  private void addBothWays(String name, double range, DoubleFunction<Phantom> changed) {
    progress.accept("Solving with a lower and a higher " + name);
    double lower = sar(changed.apply(1 - range)) / baseSar;
    double higher = sar(changed.apply(1 + range)) / baseSar;
    terms.add(
        term(
            name,
            RECTANGULAR,
            Text.format("∓%.3g %% in every tissue", 100 * range),
            lower,
            higher));
  }

  private Phantom scaled(double permittivity, double conductivity) {
    return withTissues(
        tissue -> {
          Dielectric values = tissue.at(frequencyHz);
          return Tissue.fixed(
              new Dielectric(
                  Math.max(1, permittivity * values.relativePermittivity()),
                  conductivity * values.conductivitySPerM()));
        });
  }

  private Phantom withTissues(UnaryOperator<Tissue> change) {
    return phantom.withMaterials(
        m -> new Material(m.label(), m.name(), change.apply(m.tissue()), m.densityKgM3()));
  }

  private void addFat() {
    if (solution.tissues().stream().noneMatch(each -> OTHER_FAT.containsKey(each.tissue()))) {
      leftOut.add("The choice of fat, since the body has neither of the library's two.");
      return;
    }
    progress.accept("Solving with the other fat");
    Phantom other =
        withTissues(
            tissue -> {
              String name = OTHER_FAT.get(tissue.name());
              return name == null ? tissue : TissueLibrary.get(name);
            });
    terms.add(
        term("fat", RECTANGULAR, "infiltrated and plain fat exchanged", sar(other) / baseSar));
  }

  /** A new skin is closed and even, unlike the body's own, so it is compared with such a one. */
  private void addSkin(double range) {
    double ownM = phantom.skinThicknessM();
    if (ownM * (1 - range) < THINNEST_SKIN_M || ownM * (1 + range) > THICKEST_SKIN_M) {
      leftOut.add(
          Text.format("The thickness of the skin, since the body's is %.2g mm.", 1e3 * ownM));
      return;
    }
    if (phantom.materials().stream().noneMatch(Material::isMixture)) {
      leftOut.add(
          Text.format(
              "The error of a skin that is drawn in whole voxels, here %.2g mm thick where a person's is 0.7 to 1.6 mm. --skin-thickness gives it its true thickness.",
              1e3 * ownM));
    }
    progress.accept("Solving with a thinner and a thicker skin");
    double even = sar(phantom.withSkinThicknessM(ownM));
    double thinner = sar(phantom.withSkinThicknessM(ownM * (1 - range))) / even;
    double thicker = sar(phantom.withSkinThicknessM(ownM * (1 + range))) / even;
    String change = Text.format("∓%.3g %% of %.2f mm", 100 * range, 1e3 * ownM);
    terms.add(term("skin thickness", RECTANGULAR, change, thinner, thicker));
  }

  /** The largest change of the SAR, times the factor that makes it a standard uncertainty. */
  private static Term term(String name, double factor, String change, double... ratios) {
    double largest = Arrays.stream(ratios).map(ratio -> Math.abs(ratio - 1)).max().orElse(0);
    List<String> effects =
        Arrays.stream(ratios)
            .mapToObj(ratio -> Text.format("%+.2f %%", 100 * (ratio - 1)))
            .toList();
    String spread = factor == RECTANGULAR ? "; over √3" : "";
    return new Term(name, factor * largest, change + ": " + String.join(" and ", effects) + spread);
  }

  private double sar(Phantom changed) {
    return sar(BodyGrid.of(changed, frequencyHz, solution.setup()));
  }

  private double sar(BodyGrid changed) {
    try (Solver solver = new Solver(changed, device, Engines.on(device))) {
      return probes.stream()
          .mapToDouble(
              waves -> sar(solver.run(waves, Transient.Goal.TOTAL, share -> {}), changed.phantom()))
          .sum();
    }
  }

  private static double sar(Transient run, Phantom solved) {
    return Arrays.stream(run.powersW()).sum() / solved.massKg();
  }
}
