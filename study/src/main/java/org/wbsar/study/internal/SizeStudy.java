package org.wbsar.study.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.wbsar.exposure.Exposure;
import org.wbsar.exposure.Waves;
import org.wbsar.inputs.AtomicFile;
import org.wbsar.inputs.InputException;
import org.wbsar.inputs.Text;
import org.wbsar.kernels.Device;
import org.wbsar.phantoms.BodyMeasures;
import org.wbsar.phantoms.LoadOptions;
import org.wbsar.phantoms.Phantom;
import org.wbsar.phantoms.Phantoms;
import org.wbsar.phantoms.VoxelSize;
import org.wbsar.solver.ConvergenceException;
import org.wbsar.solver.PlaneWave;
import org.wbsar.solver.Polarization;
import org.wbsar.solver.Scheme;
import org.wbsar.solver.Setup;
import org.wbsar.solver.Solution;
import org.wbsar.solver.Solver;
import org.wbsar.solver.Version;

/** Solves the bodies of a {@link SizePlan}, and adds to a table the rows that it lacks. */
final class SizeStudy {
  private static final String HEADER =
      "body,frequency_hz,exposure,azimuth_deg,anatomy,sex,age_years,height_m,mass_kg,"
          + "shoulder_width_m,waist_depth_m,waist_size_m,skin_thickness_m,resolution_m,"
          + "whole_body_sar_w_kg,power_balance_error,scheme,version\n";
  private static final String DRAWN = "drawn";
  private static final String DIFFUSE = "diffuse,";
  private static final String AXES = "axes,";
  private static final int FEWEST_DIRECTIONS = 12;
  private static final double GOLDEN_ANGLE_DEG = 180 * (3 - Math.sqrt(5));

  private final Path phantoms;
  private final Path rows;
  private final Device device;
  private final Consumer<String> log;
  private String table;

  SizeStudy(Path phantoms, Path rows, Device device, Consumer<String> log) throws IOException {
    this.phantoms = phantoms;
    this.rows = rows;
    this.device = device;
    this.log = log;
    table = Files.exists(rows) ? Files.readString(rows).replace("\r", "").strip() + "\n" : HEADER;
    if (!table.startsWith(HEADER)) {
      throw new InputException(rows + " is not a table of this study. Choose another file.");
    }
  }

  /** The arguments are the folder of phantoms, the plan, the table of rows and the device. */
  public static void main(String[] args) throws IOException {
    try {
      Device device = Device.select(args[3], System.err::println).get(0);
      var study = new SizeStudy(Path.of(args[0]), Path.of(args[2]), device, System.err::println);
      System.exit(study.solveAll(SizePlan.read(Path.of(args[1]))) ? 0 : 1);
    } catch (InputException e) {
      System.err.println("Error: " + e.getMessage());
      System.exit(2);
    }
  }

  /** A case that fails does not hold up the others. Returns whether none did. */
  private boolean solveAll(List<SizePlan.Case> cases) throws IOException {
    for (SizePlan.Case each : cases) {
      String anatomy = each.body().anatomy();
      if (!anatomy.equals(DRAWN) && !Files.exists(Path.of(source(anatomy)))) {
        throw new InputException("The plan needs " + source(anatomy) + ". See docs/phantoms.md.");
      }
    }
    int failed = 0;
    for (int i = 0; i < cases.size(); i++) {
      SizePlan.Case each = cases.get(i);
      log.accept(Text.format("%d of %d: %s", i + 1, cases.size(), key(each)));
      try {
        solve(each, each.cellM());
      } catch (InputException | ConvergenceException e) {
        log.accept("Failed: " + e.getMessage());
        failed++;
      }
    }
    log.accept(Text.format("%d of %d cases are in %s.", cases.size() - failed, cases.size(), rows));
    return failed == 0;
  }

  /** Solves the exposures of one case that the table lacks, on cells of this size. */
  void solve(SizePlan.Case task, double cellM) throws IOException {
    List<Double> azimuths =
        task.body().azimuthsDeg().stream().filter(each -> !has(task, plane(each))).toList();
    String mean = task.body().azimuthsDeg().isEmpty() ? AXES : DIFFUSE;
    if (azimuths.isEmpty() && has(task, mean)) {
      return;
    }
    Phantom body = make(task.body(), cellM);
    String measures = measures(task.body(), body);
    double hz = task.frequencyHz();
    try (var solver =
        Solver.open(body, hz, Setup.defaults().withScheme(Scheme.REFINED), device, log)) {
      for (double azimuth : azimuths) {
        var wave = new PlaneWave(hz, Polarization.V, 0, azimuth, 1);
        add(key(task) + "," + plane(azimuth) + "," + measures, solver, List.of(wave));
      }
      if (!has(task, mean)) {
        add(
            key(task) + "," + mean + "," + measures,
            solver,
            mean.equals(AXES)
                ? alongAxes(hz)
                : diffuseRound(hz, task.body().heightM(), key(task).hashCode()));
      }
    }
  }

  private static String key(SizePlan.Case task) {
    return Text.format("%s,%.0f", task.body().name(), task.frequencyHz());
  }

  private static String plane(double azimuthDeg) {
    return "plane," + azimuthDeg;
  }

  private boolean has(SizePlan.Case task, String exposure) {
    return table.contains("\n" + key(task) + "," + exposure + ",");
  }

  private String source(String anatomy) {
    return switch (anatomy) {
      case DRAWN -> "builtin:person";
      case "austinman" -> phantoms.resolve("AustinMan-v2_6-2x2x2_pngs.zip").toString();
      case "AM", "AF" -> phantoms.resolve(anatomy + ".zip").toString();
      default -> phantoms.resolve(anatomy).toString();
    };
  }

  private Phantom make(SizePlan.Body body, double cellM) {
    LoadOptions options = LoadOptions.defaults().withResolutionM(cellM).withPerson(body.person());
    if (body.anatomy().equals("austinman")) {
      options =
          options
              .withTissues(phantoms.resolve("austinman-tissues.csv"))
              .withVoxelSize(VoxelSize.cubic(0.002))
              .withAxes("ALS");
    }
    return Phantoms.reshape(source(body.anatomy()), options, log);
  }

  private static String measures(SizePlan.Body planned, Phantom body) {
    BodyMeasures measures = BodyMeasures.of(body);
    return Text.format(
        "%s,%s,%.1f,%.4f,%.3f,%.4f,%.4f,%.4f,%.5f,%.5f",
        planned.anatomy(),
        planned.sex(),
        planned.ageYears(),
        measures.heightM(),
        body.massKg(),
        measures.shoulderWidthM(),
        measures.waistDepthM(),
        measures.waistSizeM(),
        body.skinThicknessM(),
        body.voxelSizeM());
  }

  /** Stores the mean SAR of these exposures at 1 W/m². */
  private void add(String start, Solver solver, List<? extends Exposure> exposures)
      throws IOException {
    double sar = 0;
    double imbalance = 0;
    for (Exposure exposure : exposures) {
      Solution solution = solver.solveWholeBody(exposure, share -> {});
      sar += solution.wholeBodySarWKg() / exposure.powerDensityWM2() / exposures.size();
      imbalance = Math.max(imbalance, Math.abs(solution.convergence().powerBalanceError()));
    }
    table += Text.format("%s,%.6e,%.2e,refined,%s\n", start, sar, imbalance, Version.current());
    AtomicFile.writeString(rows, table);
  }

  private static List<PlaneWave> alongAxes(double hz) {
    List<PlaneWave> waves = new ArrayList<>();
    for (Polarization polarization : Polarization.values()) {
      for (int azimuth = 0; azimuth < 360; azimuth += 90) {
        waves.add(new PlaneWave(hz, polarization, 0, azimuth, 1));
      }
      waves.add(new PlaneWave(hz, polarization, 90, 0, 1));
      waves.add(new PlaneWave(hz, polarization, -90, 0, 1));
    }
    return waves;
  }

  /**
   * One unbiased sample of a diffuse field, which is enough for a fit. The solver itself draws at
   * least four such rounds, since it owes a standard error: see docs/exposures.md.
   */
  static List<Waves> diffuseRound(double hz, double heightM, long seed) {
    var random = new SplittableRandom(seed);
    int each = (int) Math.ceil(2 * heightM * hz / SizePlan.LIGHT_SPEED_M_S);
    int solves = (FEWEST_DIRECTIONS + each - 1) / each;
    double shift = random.nextDouble();
    double turnDeg = random.nextDouble(360);
    List<Waves> round = new ArrayList<>();
    for (int solve = 0; solve < solves; solve++) {
      List<Waves.Wave> waves = new ArrayList<>();
      for (int i = solve; i < solves * each; i += solves) {
        double elevation = Math.toDegrees(Math.asin(2 * (i + shift) / (solves * each) - 1));
        double azimuth = turnDeg + i * GOLDEN_ANGLE_DEG;
        double phase = random.nextDouble(360);
        waves.add(new Waves.Wave(new PlaneWave(hz, Polarization.V, elevation, azimuth, 1), phase));
        phase += random.nextBoolean() ? 90 : -90;
        waves.add(new Waves.Wave(new PlaneWave(hz, Polarization.H, elevation, azimuth, 1), phase));
      }
      round.add(new Waves(waves));
    }
    return round;
  }
}
