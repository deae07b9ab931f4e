package org.wbsar.solver.internal.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.wbsar.inputs.Text;
import org.wbsar.kernels.Device;
import org.wbsar.kernels.internal.Engines;
import org.wbsar.kernels.internal.checks.EngineChecks;
import org.wbsar.kernels.internal.scheme.Direction;
import org.wbsar.kernels.internal.scheme.Engine;
import org.wbsar.kernels.internal.scheme.Grid;
import org.wbsar.kernels.internal.scheme.IncidentWave;
import org.wbsar.kernels.internal.scheme.Medium;
import org.wbsar.kernels.internal.scheme.Scene;
import org.wbsar.solver.PlaneWave;
import org.wbsar.solver.Polarization;
import org.wbsar.solver.Scheme;
import org.wbsar.solver.Setup;
import org.wbsar.solver.Solution;
import org.wbsar.solver.Solver;

/** What {@code wbsar validate} measures on a device. */
public record Validation(
    List<Check> checks, List<Sphere> spheres, List<RefinedSphere> refinedSpheres) {
  /** A measurement that must not exceed its limit. */
  public record Check(String name, double value, double limit, String unit) {
    public boolean passed() {
      return value <= limit;
    }
  }

  /**
   * A sphere's absorbed power: ours, the Mie series, and the reference solver's on the same grid.
   */
  public record Sphere(
      String name,
      double frequencyHz,
      double voxelM,
      double solvedW,
      double exactW,
      double sameSchemeW) {
    /** What the grid costs in accuracy. */
    public double gridError() {
      return solvedW / exactW - 1;
    }

    public double schemeError() {
      return solvedW / sameSchemeW - 1;
    }
  }

  /** What a sphere absorbs from an oblique wave by the refined scheme, and by the Mie series. */
  public record RefinedSphere(
      String name, double frequencyHz, double voxelM, double solvedW, double exactW) {
    public double gridError() {
      return solvedW / exactW - 1;
    }
  }

  private static final double VOXEL_M = 0.002;
  private static final double MOBILE_HZ = 2.1e9;

  public static Validation on(Device device, Consumer<String> progress) {
    List<Check> checks = new ArrayList<>();
    progress.accept("Checking the kernels, the source and the absorber");
    if (device.isOpenCl()) {
      checks.add(
          new Check(
              "Fields against the Java engine",
              EngineChecks.differenceFromJava(Engines.on(device)),
              EngineChecks.JAVA_TOLERANCE,
              ""));
    }
    Grid grid = new Grid(48, 41, 53, 0.002, 2.1e9);
    try (Engine engine = Engines.open(device, new Scene(grid, Medium.freeSpace()))) {
      EngineChecks.EmptyBox box =
          EngineChecks.emptyBox(
              engine,
              grid,
              new IncidentWave(grid, new Direction(-0.8, -0.5, 0.3), new Direction(0, 0, 1)));
      checks.add(new Check("Empty box against the incident wave", box.insideError(), 1e-3, ""));
      checks.add(new Check("Leakage from the empty box", box.leakageDb(), -80, "dB"));
    }
    checks.add(
        new Check(
            "Reflection from the absorber",
            EngineChecks.reflectionDb(Engines.on(device)),
            -50,
            "dB"));

    List<Sphere> spheres = new ArrayList<>();
    for (SphereCase reference : SphereCase.all()) {
      progress.accept(
          Text.format(
              "Solving the %s sphere at %.0f MHz on %.0f mm",
              reference.name(), reference.frequencyHz() / 1e6, reference.voxelM() * 1e3));
      spheres.add(solve(reference, device));
    }
    checks.addAll(judge(spheres));

    List<RefinedSphere> refined = new ArrayList<>();
    for (double frequencyHz : new double[] {0.9e9, MOBILE_HZ, 3.5e9}) {
      progress.accept(
          Text.format("Solving two spheres at %.0f MHz by the refined scheme", frequencyHz / 1e6));
      refined.add(solveRefined("muscle", LayeredSphere.muscle(frequencyHz), frequencyHz, device));
      refined.add(
          solveRefined(
              "muscle-fat-skin", LayeredSphere.underSkin(frequencyHz), frequencyHz, device));
    }
    checks.addAll(judgeRefined(refined));
    for (Scheme scheme : Scheme.values()) {
      progress.accept("Checking the local SAR of the " + scheme + " scheme");
      checks.add(
          new Check(
              "Local SAR against Mie, " + scheme + " scheme",
              100 * localError(scheme, device),
              10,
              "%"));
    }
    return new Validation(List.copyOf(checks), List.copyOf(spheres), List.copyOf(refined));
  }

  public boolean passed() {
    return checks.stream().allMatch(Check::passed);
  }

  static List<Check> judge(List<Sphere> spheres) {
    double scheme = 0;
    double shrinkage = 0;
    for (Sphere fine : spheres) {
      scheme = Math.max(scheme, Math.abs(fine.schemeError()));
      for (Sphere coarse : spheres) {
        if (coarse.exactW == fine.exactW && coarse.voxelM > fine.voxelM) {
          shrinkage = Math.max(shrinkage, Math.abs(fine.gridError() / coarse.gridError()));
        }
      }
    }
    return List.of(
        new Check("Spheres against another solver of this scheme", 100 * scheme, 0.5, "%"),
        new Check("Share of a sphere's error left at half the cell", 100 * shrinkage, 50, "%"));
  }

  static List<Check> judgeRefined(List<RefinedSphere> spheres) {
    double mobile = 0;
    double any = 0;
    for (RefinedSphere sphere : spheres) {
      any = Math.max(any, Math.abs(sphere.gridError()));
      mobile = Math.max(mobile, sphere.frequencyHz == MOBILE_HZ ? Math.abs(sphere.gridError()) : 0);
    }
    return List.of(
        new Check("Refined spheres against Mie at 2100 MHz", 100 * mobile, 4, "%"),
        new Check("Refined spheres against Mie, 900 to 3500 MHz", 100 * any, 5, "%"));
  }

  private static Solver open(
      LayeredSphere sphere, double frequencyHz, Scheme scheme, Device device) {
    Setup setup = Setup.defaults().withScheme(scheme);
    return Solver.open(sphere.voxels(VOXEL_M), frequencyHz, setup, device, warning -> {});
  }

  private static RefinedSphere solveRefined(
      String name, LayeredSphere sphere, double frequencyHz, Device device) {
    try (Solver solver = open(sphere, frequencyHz, Scheme.REFINED, device)) {
      var wave = new PlaneWave(frequencyHz, Polarization.V, 33, 40, 1);
      double solvedW = solver.solveWholeBody(wave, share -> {}).absorbedPowerW();
      return new RefinedSphere(
          name,
          frequencyHz,
          VOXEL_M,
          solvedW,
          MieSeries.absorptionCrossSectionM2(sphere, frequencyHz));
    }
  }

  /** The error against Mie at 2100 MHz of the 6 cm sphere of muscle, bare or under fat and skin. */
  public static double gridError(boolean underSkin, double voxelM, Scheme scheme, Device device) {
    LayeredSphere sphere =
        underSkin ? LayeredSphere.underSkin(MOBILE_HZ) : LayeredSphere.muscle(MOBILE_HZ);
    Setup setup = Setup.defaults().withScheme(scheme);
    try (Solver solver =
        Solver.open(sphere.voxels(voxelM), MOBILE_HZ, setup, device, warning -> {})) {
      Solution solution =
          solver.solveWholeBody(new PlaneWave(MOBILE_HZ, Polarization.V, 0, 0, 1), share -> {});
      return solution.crossSectionM2() / MieSeries.absorptionCrossSectionM2(sphere, MOBILE_HZ) - 1;
    }
  }

  private static double localError(Scheme scheme, Device device) {
    LayeredSphere sphere = LayeredSphere.muscle(MOBILE_HZ);
    try (Solver solver = open(sphere, MOBILE_HZ, scheme, device)) {
      solver.solve(new PlaneWave(MOBILE_HZ, Polarization.V, 0, 0, 1), share -> {});
      return LocalError.of(solver.localField(), sphere, 1).scatter();
    }
  }

  private static Sphere solve(SphereCase reference, Device device) {
    double frequencyHz = reference.frequencyHz();
    // The coarsest grid is there to show its error, so the warning about it is left out.
    try (Solver solver =
        Solver.open(
            reference.sphere().voxels(reference.voxelM()), frequencyHz, device, warning -> {})) {
      Solution solution =
          solver.solveWholeBody(new PlaneWave(frequencyHz, Polarization.V, 0, 0, 1), share -> {});
      return new Sphere(
          reference.name(),
          frequencyHz,
          reference.voxelM(),
          solution.absorbedPowerW(),
          MieSeries.absorptionCrossSectionM2(reference.sphere(), frequencyHz),
          reference.standardYeeW());
    }
  }
}
