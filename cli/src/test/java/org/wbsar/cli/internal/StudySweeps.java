package org.wbsar.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.wbsar.calibration.Body;
import org.wbsar.calibration.Calibration;
import org.wbsar.calibration.SolvedBody;
import org.wbsar.inputs.InputException;
import org.wbsar.inputs.Quantity;
import org.wbsar.inputs.Text;
import org.wbsar.solver.PlaneWave;
import org.wbsar.solver.Polarization;
import org.wbsar.solver.Sweep;

/**
 * The sweeps of study/plan.txt. One that is only partly solved counts as missing, since its
 * azimuths would bias k.
 *
 * @param missing each with how much of it is solved
 */
record StudySweeps(Map<String, Solved> complete, List<String> missing) {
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

    SolvedBody with(Double shoulderWidthM, Double waistDepthM) {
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
    List<String> missing = new ArrayList<>();
    for (String line : Files.readAllLines(study.resolve("plan.txt"))) {
      if (line.startsWith("#")) {
        continue;
      }
      String[] row = line.split(" +");
      Set<PlaneWave> planned = waves(row);
      Path folder = study.resolve("sweeps").resolve(row[0]);
      Sweep sweep = Sweep.isIn(folder) ? Sweep.read(folder) : null;
      List<Sweep.Row> solved = sweep == null ? List.of() : sweep.rows();
      if (!solved.stream().map(Sweep.Row::wave).allMatch(planned::contains)) {
        throw new InputException(folder + " holds an exposure that study/plan.txt does not list.");
      }
      if (solved.size() == planned.size()) {
        complete.put(row[0], new Solved(BODIES.get(row[1]), sweep));
      } else {
        missing.add(Text.format("%s (%d of %d solved)", row[0], solved.size(), planned.size()));
      }
    }
    var sweeps = new StudySweeps(complete, missing);
    if (sweeps.named(StudySweeps::isAustinMan).stream().map(SolvedBody::body).distinct().count()
        > 1) {
      throw new InputException(
          "The sweeps of AustinMan differ in their voxels or measures. Solve the older ones again.");
    }
    return sweeps;
  }

  Optional<Solved> find(String name) {
    return Optional.ofNullable(complete.get(name));
  }

  List<SolvedBody> named(Predicate<String> wanted) {
    return complete.keySet().stream()
        .filter(wanted)
        .map(name -> complete.get(name).measured())
        .toList();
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
