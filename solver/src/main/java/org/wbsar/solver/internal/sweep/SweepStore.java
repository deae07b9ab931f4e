package org.wbsar.solver.internal.sweep;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.wbsar.exposure.Exposure;
import org.wbsar.inputs.InputException;
import org.wbsar.inputs.Text;
import org.wbsar.phantoms.internal.tissues.FixedValues;
import org.wbsar.solver.Solver;
import org.wbsar.solver.SweptBody;

/**
 * Keeps the results of one call of a sweep, in a folder that other processes may share.
 *
 * <p>Rewriting sweep.json costs in proportion to its rows. So it is rewritten only when this
 * process has added a hundredth as many, and at the end. Rows are pending in between. That makes
 * the mean cost of a row the same in a sweep of any size.
 */
final class SweepStore implements AutoCloseable {
  private static final int ROWS_REWRITTEN_PER_SOLVE = 100;

  private final SweepJob job;
  private final List<? extends Exposure> exposures;
  private final SweepFiles files;
  private final Admission admission;
  private final FolderLocks locks;

  /** Restores what another process overwrote, where the file system's locks do not hold. */
  private final StoredSweep own;

  private volatile Snapshot known;

  /** The folder when sweep.json had this stamp, and how many rows this process has added since. */
  private record Snapshot(String stamp, StoredSweep sweep, AtomicInteger added) {
    Snapshot(String stamp, StoredSweep sweep) {
      this(stamp, sweep, new AtomicInteger());
    }
  }

  private SweepStore(SweepJob job, List<? extends Exposure> exposures, FolderLocks locks) {
    this.job = job;
    this.exposures = exposures;
    this.locks = locks;
    files = new SweepFiles(job.folder());
    admission = new Admission(job);
    own = job.blank();
    known = new Snapshot("", job.blank());
  }

  /** What the folder holds, once it is clear that the exposures belong with it. */
  static StoredSweep look(SweepJob job, List<? extends Exposure> exposures) {
    new Admission(job).requireSolvable(exposures);
    return read(job, exposures, false).sweep();
  }

  /** A folder with no rows, as a grid that did not fit leaves it, is free for any body. */
  private static SweepFiles.Reading read(
      SweepJob job, List<? extends Exposure> exposures, boolean inUse) {
    var files = new SweepFiles(job.folder());
    files.refuseStrays();
    var reading = new SweepFiles.Reading(job.blank(), List.of());
    if (files.exist()) {
      SweepFiles.Reading stored = files.read();
      if (inUse || !stored.sweep().rows.isEmpty()) {
        reading = stored;
      }
    }
    new Admission(job).requireBelonging(reading.sweep(), exposures);
    return reading;
  }

  /**
   * Makes the folder ready, which finds one that cannot be written, and mends a sweep.csv that lags
   * behind. Tells of what an earlier version of wbsar did otherwise.
   */
  static SweepStore open(
      SweepJob job, List<? extends Exposure> exposures, Consumer<String> warnings) {
    if (exposures.isEmpty()) {
      throw new InputException("A sweep needs at least one exposure.");
    }
    new Admission(job).requireSolvable(exposures);
    if (!FolderLocks.existIn(job.folder())) {
      // A refusal then leaves no trace in the folder.
      read(job, exposures, false);
    }
    try {
      var store = new SweepStore(job, exposures, FolderLocks.open(job.folder()));
      try {
        store.prepare().forEach(warnings);
      } catch (IOException | RuntimeException e) {
        store.close();
        throw e;
      }
      return store;
    } catch (IOException e) {
      throw new InputException(
          Text.format(
              "Cannot write to %s: %s. Choose another folder.", job.folder(), FileFault.reason(e)),
          e);
    }
  }

  private List<String> prepare() throws IOException {
    List<String> warnings = new ArrayList<>();
    FolderLocks.Held writing = locks.forWriting();
    try (writing) {
      if (locks.working()) {
        files.removeLeftovers();
      } else {
        warnings.add(
            "This file system has no locks, so processes that share the folder may repeat or drop"
                + " each other's exposures. The same command fills any gaps.");
      }
      SweepFiles.Reading all = read(job, exposures, locks.anyClaimed());
      StoredSweep stored = all.sweep();
      MethodDifferences.from(stored.rows.values(), Solver.settings()).ifPresent(warnings::add);
      for (SweptBody body : admission.given(stored).bodies()) {
        SweptBody before = stored.body(body.grid().voxelSizeM());
        MethodDifferences.between(before.measures(), body.measures()).ifPresent(warnings::add);
        stored.add(body);
      }
      // No solver may be opened, and the rows may be from before this was checked.
      if (!stored.autoResolution) {
        for (double hz : stored.cellsM().keySet()) {
          FixedValues.check(job.body().on(job.cellM(hz)).phantom(), hz, stored.solverWarnings::add);
        }
      }
      stored.organLabels.putAll(job.body().first().organLabels());
      files.tryWriting();
      write(all);
    }
    return warnings;
  }

  /** The folder as it was last read or written, without the rows that are pending since. */
  StoredSweep known() {
    return known.sweep;
  }

  /** The body for a frequency. Refuses one that is not what the folder has on that grid. */
  BodySource.Loaded bodyAt(double frequencyHz) {
    BodySource.Loaded body = job.body().on(job.cellM(frequencyHz));
    admission.requireBelonging(known.sweep, List.of());
    return body;
  }

  /** The right to solve the exposure, unless someone else has it. */
  Optional<FolderLocks.Held> claim(ExposureKey key) {
    return Optional.ofNullable(locks.claim(key));
  }

  /** The row for a claimed exposure, if another process has solved it. */
  Optional<StoredRow> find(ExposureKey key) {
    Optional<StoredRow> pending = files.readPending(key).filter(job::isContentWith);
    if (pending.isPresent()) {
      return pending;
    }
    Snapshot latest = known;
    String stamp = files.stamp();
    if (!stamp.equals(latest.stamp)) {
      latest = new Snapshot(stamp, read(job, List.of(), false).sweep());
      known = latest;
    }
    return Optional.ofNullable(latest.sweep.rows.get(key)).filter(job::isContentWith);
  }

  /** Returns once the row is on the disk. Call it from one thread at a time. */
  void add(StoredRow row, BodyOutline body, Collection<String> warnings) {
    var part =
        new StoredSweep(
            job.setup(), job.body().isAuto(), body.at(List.of(row.row().exposure().frequencyHz())));
    part.rows.put(row.key(), row);
    part.organLabels.putAll(body.organLabels());
    part.solverWarnings.addAll(warnings);
    if (!job.command().isEmpty()) {
      part.commands.add(job.command());
    }
    FolderLocks.Held writing = locks.forWriting();
    try (writing) {
      Snapshot latest = known;
      if (latest.added.incrementAndGet() * ROWS_REWRITTEN_PER_SOLVE < latest.sweep.rows.size()) {
        files.writePending(part);
      } else {
        SweepFiles.Reading all = read(job, List.of(row.row().exposure()), true);
        all.sweep().add(part);
        write(all);
      }
      own.add(part);
    } catch (IOException e) {
      throw new UncheckedIOException(
          Text.format(
              "Cannot save the result for %s (%.6g W/kg) in %s: %s. Earlier results are safe, and"
                  + " the same command resumes from them.",
              row.key(), row.row().wholeBodySarWKg(), job.folder(), FileFault.reason(e)),
          e);
    }
  }

  /** Takes any pending rows into sweep.json and sweep.csv, and gives all that they then hold. */
  StoredSweep finish() {
    FolderLocks.Held writing = locks.forWriting();
    try (writing) {
      SweepFiles.Reading all = read(job, List.of(), false);
      if (!all.pendingFiles().isEmpty()) {
        write(all);
      }
      return all.sweep();
    } catch (IOException e) {
      throw new UncheckedIOException(
          Text.format(
              "Cannot bring sweep.json and sweep.csv in %s up to date: %s. The results are safe,"
                  + " and the same command takes them in.",
              job.folder(), FileFault.reason(e)),
          e);
    }
  }

  private void write(SweepFiles.Reading all) throws IOException {
    if (!own.rows.isEmpty()) {
      all.sweep().add(own);
    }
    all.sweep().scaleLike(exposures);
    files.write(all);
    known = new Snapshot(files.stamp(), all.sweep());
  }

  @Override
  public void close() {
    try {
      locks.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
