package org.wbsar.calibration;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wbsar.calibration.SweepTable.Given;
import org.wbsar.inputs.InputException;
import org.wbsar.solver.Sweep;
import org.wbsar.surrogate.Ellipsoid;

/** Reads what a user names for a calibration: sweeps' folders, their own files, and tables. */
final class SweepSources {
  private static final String SWEEP_CSV = "sweep.csv";
  private static final String ONE_BY_ONE =
      " Calibrate them one by one, or list their rows in a table with the columns body,"
          + " shoulder_width_m and waist_depth_m.";

  private SweepSources() {}

  static List<SolvedBody> read(List<Path> sources, Given given, Consumer<String> notes) {
    List<SolvedBody> solved = new ArrayList<>();
    List<SolvedBody> withGivenMeasures = new ArrayList<>();
    boolean onlySweeps = sources.stream().allMatch(path -> folderOf(path) != null);
    for (Path path : sources) {
      Path folder = folderOf(path);
      if (folder != null && !onlySweeps) {
        solved.add(SolvedBody.of(Sweep.read(folder), null, null));
        continue;
      }
      List<SolvedBody> read =
          folder == null
              ? table(Files.isDirectory(path) ? path.resolve(SWEEP_CSV) : path, given, notes)
              : List.of(measured(folder, given));
      solved.addAll(read);
      withGivenMeasures.addAll(read);
    }
    if (onlySweeps
        && Stream.of(given.frequencyHz(), given.polarization(), given.powerDensityWM2())
            .anyMatch(Objects::nonNull)) {
      notes.accept(
          "A sweep records its own frequency, polarisation and power density. The options for"
              + " them apply to tables only.");
    }
    String doubt =
        given.shoulderWidthM() == null && given.waistDepthM() == null
            ? null
            : doubtOfOneBody(withGivenMeasures);
    if (doubt != null) {
      int first = solved.indexOf(withGivenMeasures.get(0));
      solved.set(first, solved.get(first).alsoWarning(List.of(doubt)));
    }
    return List.copyOf(solved);
  }

  private static SolvedBody measured(Path folder, Given given) {
    return SolvedBody.of(Sweep.read(folder), given.shoulderWidthM(), given.waistDepthM());
  }

  /** A sweep's own table gives the rows, and its folder gives the body and the warnings. */
  private static List<SolvedBody> table(Path file, Given given, Consumer<String> notes) {
    Path folder = file.toAbsolutePath().getParent();
    if (!file.endsWith(SWEEP_CSV) || folder == null || !Sweep.isIn(folder)) {
      return SweepTable.read(file, given, notes);
    }
    SolvedBody swept = measured(folder, given);
    Ellipsoid ellipsoid = swept.body().ellipsoid();
    var withMeasures =
        new Given(
            ellipsoid.shoulderWidthM(),
            ellipsoid.waistDepthM(),
            given.frequencyHz(),
            given.polarization(),
            given.powerDensityWM2());
    SolvedBody listed = SweepTable.read(file, withMeasures, notes).get(0);
    return List.of(
        new SolvedBody(swept.body(), listed.solves(), swept.warnings(), swept.scheme())
            .alsoWarning(listed.warnings()));
  }

  /** Sweeps show whether they are of one body. Tables do not, so they get a warning. */
  private static @Nullable String doubtOfOneBody(List<SolvedBody> solved) {
    List<Body> bodies = solved.stream().map(SolvedBody::body).distinct().toList();
    if (bodies.stream().map(Body::fingerprint).filter(Objects::nonNull).distinct().count() > 1) {
      throw new InputException(
          "--shoulder-width and --waist-depth describe one body, but the sweeps are of several."
              + ONE_BY_ONE);
    }
    if (bodies.size() == 1 || bodies.stream().allMatch(body -> body.fingerprint() != null)) {
      return null;
    }
    return bodies.stream().map(Body::name).collect(Collectors.joining(", "))
        + " all get the measures given. If they are different bodies, k is wrong."
        + ONE_BY_ONE;
  }

  /** The sweep's folder that a path stands for, or null for a table or a folder with only that. */
  static @Nullable Path folderOf(Path path) {
    if (Files.isDirectory(path)) {
      return !Sweep.isIn(path) && Files.exists(path.resolve(SWEEP_CSV)) ? null : path;
    }
    return path.endsWith("sweep.json") ? path.toAbsolutePath().getParent() : null;
  }
}
