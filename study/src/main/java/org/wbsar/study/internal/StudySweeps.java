package org.wbsar.study.internal;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.wbsar.calibration.Body;
import org.wbsar.calibration.Calibration;
import org.wbsar.calibration.SolvedBody;
import org.wbsar.inputs.InputException;
import org.wbsar.inputs.Quantity;
import org.wbsar.inputs.Text;
import org.wbsar.solver.PlaneWave;
import org.wbsar.solver.Polarization;
import org.wbsar.solver.Sweep;

/** The sweeps of study/plan.txt. Each must be whole, since a part of its azimuths would bias k. */
record StudySweeps(Map<String, Solved> complete) {
  static final String MAIN = "austinman-2100-v";
  static final String TILTED = "austinman-2100-v-tilted";
  static final String FRONTAL_PLANE = "austinman-2100-v-frontal";

  private static final Map<String, String> BODIES =
      Map.of(
          "austinman", "AustinMan",
          "AM", "ICRP male",
          "AF", "ICRP female",
          "adult-male", "built-in male",
          "adult-female", "built-in female",
          "child", "built-in child");

  /** A sweep, with its body's name in the study. */
  record Solved(String body, Sweep sweep) {
    SolvedBody measured() {
      return with(null, null);
    }

    SolvedBody with(@Nullable Double shoulderWidthM, @Nullable Double waistDepthM) {
      SolvedBody solved = SolvedBody.of(sweep, shoulderWidthM, waistDepthM);
      Body its = solved.body();
      return new SolvedBody(
          new Body(body, its.ellipsoid(), its.massKg(), its.voxelSizeM(), its.fingerprint()),
          solved.solves(),
          solved.warnings());
    }
  }

  static StudySweeps read(Path study) throws IOException {
    Map<String, Solved> complete = new LinkedHashMap<>();
    for (String line : Files.readAllLines(study.resolve("plan.txt"))) {
      if (line.startsWith("#")) {
        continue;
      }
      String[] row = line.split(" +", -1);
      Set<PlaneWave> planned = waves(row);
      Path folder = study.resolve("sweeps").resolve(row[0]);
      Sweep sweep = Sweep.read(folder);
      if (!planned.equals(sweep.rows().stream().map(Sweep.Row::wave).collect(Collectors.toSet()))) {
        throw new InputException(
            Text.format(
                "%s is not what study/plan.txt lists: it has %d of %d solves. Run study/solve.",
                folder, sweep.rows().size(), planned.size()));
      }
      complete.put(row[0], new Solved(requireNonNull(BODIES.get(row[1])), sweep));
    }
    var sweeps = new StudySweeps(complete);
    if (sweeps.named(StudySweeps::isAustinMan).stream().map(SolvedBody::body).distinct().count()
        > 1) {
      throw new InputException(
          "The sweeps of AustinMan differ in their voxels or measures. Solve the older ones again.");
    }
    return sweeps;
  }

  Solved get(String name) {
    return requireNonNull(complete.get(name), name);
  }

  List<SolvedBody> named(Predicate<String> wanted) {
    return complete.keySet().stream().filter(wanted).map(name -> get(name).measured()).toList();
  }

  /** AustinMan under every horizontal wave: the default of predict and population. */
  Calibration shipped() {
    return Calibration.fit(named(name -> isAustinMan(name) && name.matches(".*-[vh]")));
  }

  /** AustinMan and the bodies of one family, at 2100 MHz and V. */
  Calibration beside(String family) {
    return Calibration.fit(named(name -> name.equals(MAIN) || name.startsWith(family)));
  }

  private static boolean isAustinMan(String name) {
    return name.startsWith("austinman");
  }

  private static Set<PlaneWave> waves(String[] row) {
    Set<PlaneWave> waves = new HashSet<>();
    for (double elevation : Quantity.list(row[4], Quantity::degrees)) {
      for (double azimuth : Quantity.list(row[5], Quantity::degrees)) {
        waves.add(
            new PlaneWave(
                Quantity.frequencyHz(row[2]), Polarization.valueOf(row[3]), elevation, azimuth, 1));
      }
    }
    return waves;
  }
}
