package org.wbsar.solver;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wbsar.inputs.AtomicFile;
import org.wbsar.inputs.InputException;
import org.wbsar.inputs.Text;
import org.wbsar.kernels.internal.scheme.Grid;
import org.wbsar.phantoms.Material;
import org.wbsar.phantoms.Phantom;
import org.wbsar.phantoms.Shadow;

/** The files of a sweep's folder. Every change reads them anew and replaces them whole. */
final class SweepStore {
  private static final int TRIAL_BYTES = 1024;

  private final Path folder;
  private final Phantom phantom;
  private final SweptBody body;
  private final String command;

  SweepStore(Path folder, Phantom phantom, List<String> bodyWarnings, String command) {
    this.folder = folder;
    this.phantom = phantom;
    this.body = SweptBody.of(phantom, bodyWarnings);
    this.command = command;
  }

  FolderLocks locks() throws IOException {
    return FolderLocks.open(folder);
  }

  /** What the folder holds, once it is clear that these waves on this body belong with it. */
  Sweep check(List<PlaneWave> waves) {
    waves.stream().map(PlaneWave::frequencyHz).distinct().forEach(this::refuseUnsolvable);
    return check(waves, false);
  }

  /** Finds now what a device would find only on reaching this frequency, hours later. */
  private void refuseUnsolvable(double frequencyHz) {
    phantom.materials().forEach(material -> material.tissue().at(frequencyHz));
    Grid.around(
        phantom.sizeX(),
        phantom.sizeY(),
        phantom.sizeZ(),
        Grid.MARGIN,
        phantom.voxelSizeM(),
        frequencyHz);
  }

  /** A folder with no rows, as a grid that did not fit leaves it, is free for any body. */
  private Sweep check(List<PlaneWave> waves, boolean inUse) {
    Sweep sweep = new Sweep(body, List.of(), List.of(), List.of());
    if (Sweep.isIn(folder)) {
      Sweep stored = Sweep.read(folder);
      if (inUse || !stored.rows().isEmpty()) {
        refuseAnotherBody(stored);
        sweep = stored;
      }
    } else if (Files.exists(folder.resolve(SweepCsv.NAME)) && !Sweep.isIn(folder)) {
      // Asked again, because another process may have made both files since the first look.
      throw new InputException(
          folder + " has a sweep.csv but no sweep.json. Choose another folder, or move that file.");
    }
    refuseFixedValues(sweep, waves);
    return sweep;
  }

  private void refuseAnotherBody(Sweep stored) {
    List<String> differences =
        BodyDifferences.between(stored.body(), body.at(frequencies(stored.rows()), phantom));
    if (!differences.isEmpty()) {
      throw new InputException(
          Text.format(
              "%s holds a sweep of a different body or grid:\n  %s\n"
                  + "Choose another folder, or give the same phantom and options as before.",
              folder, String.join("\n  ", differences)));
    }
  }

  private void refuseFixedValues(Sweep stored, List<PlaneWave> waves) {
    Set<Double> frequencies = frequencies(stored.rows());
    waves.forEach(wave -> frequencies.add(wave.frequencyHz()));
    List<Material> fixed =
        IntStream.range(0, phantom.materials().size())
            .filter(index -> phantom.massKg(index) > 0)
            .mapToObj(phantom.materials()::get)
            .filter(material -> material.tissue().isFixed())
            .toList();
    if (frequencies.size() > 1 && !fixed.isEmpty()) {
      throw new InputException(
          Text.format(
              "Fixed ε and σ hold at one frequency only, but the sweep in %s would cover %s MHz."
                  + " They are fixed for label %d (%s)%s. Name tissues of the library in the"
                  + " table, or sweep each frequency with its own table into its own folder.",
              folder,
              frequencies.stream()
                  .map(hz -> Exposure.millionths(Math.round(hz)))
                  .collect(Collectors.joining(", ")),
              fixed.get(0).label(),
              fixed.get(0).name(),
              fixed.size() > 1 ? " and " + (fixed.size() - 1) + " more" : ""));
    }
  }

  /** Finds an unwritable folder, and mends a sweep.csv that lags behind. */
  void prepare(List<PlaneWave> waves) {
    if (waves.isEmpty()) {
      throw new InputException("A sweep needs at least one exposure.");
    }
    check(waves);
    try (FolderLocks locks = locks()) {
      FolderLocks.Held writing = locks.forWriting();
      try (writing) {
        if (locks.working()) {
          removeLeftovers();
        }
        Sweep sweep = check(waves, locks.anyClaimed());
        tryWriting();
        write(sweep, waves.get(0).powerDensityWM2());
      }
    } catch (IOException e) {
      throw new InputException(
          Text.format(
              "Cannot write to %s: %s. Choose another folder.", folder, FileFault.reason(e)),
          e);
    }
  }

  private void tryWriting() throws IOException {
    Path trial = folder.resolve(".sweep." + UUID.randomUUID() + ".part");
    try {
      Files.write(trial, new byte[TRIAL_BYTES]);
    } finally {
      Files.deleteIfExists(trial);
    }
  }

  private void removeLeftovers() throws IOException {
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, ".sweep.*.part")) {
      for (Path file : files) {
        Files.deleteIfExists(file);
      }
    }
  }

  Sweep.Row row(Solution solution) {
    PlaneWave wave = solution.wave();
    return new Sweep.Row(
        solution,
        Shadow.areaM2(phantom, wave.azimuthDeg(), wave.elevationDeg()),
        Version.current());
  }

  /**
   * Adds to the folder whichever of the rows it lacks. A process passes all that it has solved, so
   * that it restores what another one overwrote where the file system's locks do not hold.
   */
  void add(List<Sweep.Row> rows, Collection<String> warnings, FolderLocks locks) {
    Sweep.Row newest = rows.get(rows.size() - 1);
    FolderLocks.Held writing = locks.forWriting();
    try (writing) {
      Sweep stored = check(List.of(newest.wave()), true);
      Map<Exposure, Sweep.Row> all = new TreeMap<>();
      Stream.concat(stored.rows().stream(), rows.stream())
          .forEach(row -> all.putIfAbsent(Exposure.of(row.wave()), row));
      write(
          new Sweep(
              stored.body(),
              List.copyOf(all.values()),
              union(stored.solverWarnings(), warnings),
              union(stored.commands(), command.isEmpty() ? List.of() : List.of(command))),
          newest.wave().powerDensityWM2());
    } catch (IOException e) {
      throw new UncheckedIOException(
          Text.format(
              "Cannot save the result for %s (%.6g W/kg) in %s: %s. Earlier results are safe, and"
                  + " the same command resumes from them.",
              Exposure.of(newest.wave()), newest.wholeBodySarWKg(), folder, FileFault.reason(e)),
          e);
    }
  }

  private void write(Sweep sweep, double powerDensityWM2) throws IOException {
    var stated =
        new Sweep(
            sweep.body().at(frequencies(sweep.rows()), phantom),
            sweep.rows().stream().map(row -> scaled(row, powerDensityWM2)).toList(),
            sweep.solverWarnings(),
            sweep.commands());
    update(folder.resolve(SweepJson.NAME), SweepJson.text(stated));
    update(folder.resolve(SweepCsv.NAME), SweepCsv.text(stated));
    flushNames();
  }

  /** Where locks do not reach across hosts, a needless write can undo another host's new row. */
  private static void update(Path file, String text) throws IOException {
    if (!Files.isRegularFile(file)
        || !Arrays.equals(Files.readAllBytes(file), text.getBytes(StandardCharsets.UTF_8))) {
      AtomicFile.writeString(file, text);
    }
  }

  /** A renaming outlives a power cut only once the folder itself is flushed. */
  private boolean flushNames() {
    try (FileChannel names = FileChannel.open(folder)) {
      names.force(true);
      return true;
    } catch (IOException notOnThisSystem) {
      return false;
    }
  }

  private static Sweep.Row scaled(Sweep.Row row, double powerDensityWM2) {
    Solution old = row.solution();
    double factor = powerDensityWM2 / old.wave().powerDensityWM2();
    return new Sweep.Row(
        new Solution(
            Exposure.of(old.wave()).at(powerDensityWM2),
            old.massKg(),
            old.absorbedPowerW() * factor,
            old.tissues().stream()
                .map(
                    t ->
                        new TissuePower(
                            t.name(), t.tissue(), t.massKg(), t.absorbedPowerW() * factor))
                .toList(),
            old.convergence(),
            old.effort()),
        row.shadowAreaM2(),
        row.programVersion());
  }

  private static Set<Double> frequencies(List<Sweep.Row> rows) {
    return rows.stream()
        .map(row -> row.wave().frequencyHz())
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private static List<String> union(List<String> first, Collection<String> second) {
    return Stream.concat(first.stream(), second.stream()).distinct().toList();
  }
}
