package org.wbsar.solver.internal.sweep;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.wbsar.exposure.Diffuse;
import org.wbsar.exposure.Exposure;
import org.wbsar.phantoms.Dielectric;
import org.wbsar.phantoms.Material;
import org.wbsar.phantoms.Phantom;
import org.wbsar.phantoms.Tissue;
import org.wbsar.solver.Convergence;
import org.wbsar.solver.Effort;
import org.wbsar.solver.PlaneWave;
import org.wbsar.solver.Polarization;
import org.wbsar.solver.Setup;
import org.wbsar.solver.Solution;
import org.wbsar.solver.Sweep;
import org.wbsar.solver.SweepFolder;
import org.wbsar.solver.SweepListener;
import org.wbsar.solver.TissuePower;

/** A small body, and devices that answer at once, for tests of sweeps rather than of physics. */
final class SweepFixtures {
  private SweepFixtures() {}

  /** Values that depend on the frequency, as the library's do. */
  record Dispersive(String name, double scale) implements Tissue {
    @Override
    public Dielectric at(double frequencyHz) {
      return new Dielectric(10, scale * frequencyHz / 1e9);
    }

    @Override
    public boolean isFixed() {
      return false;
    }
  }

  static Phantom block() {
    return block(0.01, 6, new Material(7, "Core", new Dispersive("muscle", 1), 1000));
  }

  static Phantom block(double voxelSizeM, int height, Material core) {
    var shell = new Material(1, "Shell", new Dispersive("skin_dry", 0.5), 1100);
    return Phantom.of(
        "block", voxelSizeM, List.of(shell, core), 3, 4, height, (x, y, z) -> x == 1 ? 1 : 0);
  }

  static List<PlaneWave> waves(double... azimuthsDeg) {
    return waves(9e8, 1, azimuthsDeg, 0);
  }

  static List<PlaneWave> waves(double hz, double density, double[] azimuthsDeg, double elevation) {
    return Arrays.stream(azimuthsDeg)
        .mapToObj(azimuth -> new PlaneWave(hz, Polarization.V, elevation, azimuth, density))
        .toList();
  }

  static List<PlaneWave> frontal(double frequencyHz, double powerDensityWM2) {
    return waves(frequencyHz, powerDensityWM2, new double[] {0}, 0);
  }

  static List<Double> azimuths(Sweep sweep) {
    return sweep.rows().stream().map(row -> row.wave().azimuthDeg()).toList();
  }

  static SweepJob job(Path folder, Phantom body) {
    return job(folder, body, Setup.defaults());
  }

  static SweepJob job(Path folder, Phantom body, Setup setup) {
    return new SweepJob(
        folder,
        BodySource.fixed(body, List.of("It has no skin.")),
        setup,
        false,
        null,
        "wbsar sweep block");
  }

  static Sweep solve(SweepJob job, List<? extends Exposure> exposures, SweepDevice... devices) {
    return solve(job, exposures, SweepListener.SILENT, devices);
  }

  static Sweep solve(
      SweepJob job,
      List<? extends Exposure> exposures,
      SweepListener listener,
      SweepDevice... devices) {
    return SweepRun.solve(
        job, List.copyOf(SweepFolder.distinct(exposures)), List.of(devices), listener);
  }

  static SweepListener warningsTo(List<String> warnings) {
    return new SweepListener() {
      @Override
      public void warning(String message) {
        warnings.add(message);
      }
    };
  }

  static Solution solution(Phantom body, Exposure exposure, String device) {
    double azimuthDeg = exposure instanceof PlaneWave wave ? wave.azimuthDeg() : 5;
    double powerW = exposure.powerDensityWM2() * (1 + azimuthDeg) / 3e3;
    boolean diffuse = exposure instanceof Diffuse;
    List<Material> materials = body.materials();
    return new Solution(
        exposure,
        Setup.defaults(),
        body.massKg(),
        powerW,
        List.of(
            new TissuePower(
                materials.get(0).name(),
                materials.get(0).tissue().name(),
                body.massKg(0),
                powerW / 4),
            new TissuePower(
                materials.get(1).name(),
                materials.get(1).tissue().name(),
                body.massKg(1),
                powerW * 0.75)),
        new Convergence(8.5, 1e-4, -2e-3),
        new Effort(device, 5_000_000_000L, 1024, 0.25),
        diffuse ? 7 : 1,
        diffuse ? powerW / 50 / body.massKg() : 0);
  }

  /** A device that tells {@code before} of each wave, which may block or throw. */
  static SweepDevice device(String name, Consumer<PlaneWave> before) {
    return new SweepDevice(name, (body, hz, warnings) -> grid(name, body, before, () -> {}));
  }

  static SweepDevice device() {
    return device("one", wave -> {});
  }

  static SweepDevice.Grid grid(
      String name, Phantom body, Consumer<PlaneWave> before, Runnable release) {
    return new SweepDevice.Grid(
        (exposure, progress) -> {
          if (exposure instanceof PlaneWave wave) {
            before.accept(wave);
          }
          progress.accept(0.5);
          return solution(body, exposure, name);
        },
        () -> {
          throw new UnsupportedOperationException("The device was asked for its field.");
        },
        release);
  }
}
