package org.wbsar.solver.internal.sweep;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wbsar.exposure.Exposure;
import org.wbsar.inputs.InputException;
import org.wbsar.inputs.Text;
import org.wbsar.kernels.DeviceException;
import org.wbsar.phantoms.Shadow;
import org.wbsar.solver.ConvergenceException;
import org.wbsar.solver.PlaneWave;
import org.wbsar.solver.Solution;
import org.wbsar.solver.Solver;
import org.wbsar.solver.Sweep;
import org.wbsar.solver.SweepListener;
import org.wbsar.solver.Version;

/**
 * Solves the missing exposures in three stages that overlap. Each device has a thread that solves.
 * One clerk measures shadows and peak SARs, and stores the rows. The caller's thread tells the
 * listener. A device is at most one row ahead of the clerk, and has at most one field on the heap.
 */
public final class SweepRun {
  private final SweepJob job;
  private final SweepStore store;
  private final SweepListener listener;
  private final Backlog backlog;
  private final int total;
  private final Set<ExposureKey> fieldsWanted = new HashSet<>();
  private final ExecutorService clerk =
      Executors.newSingleThreadExecutor(work -> new Thread(work, "sweep clerk"));
  private final BlockingQueue<Runnable> news = new LinkedBlockingQueue<>();
  private final AtomicBoolean progressIsNews = new AtomicBoolean();
  private final Set<String> told = new HashSet<>();
  private final Set<String> solverWarnings = new CopyOnWriteArraySet<>();
  private final List<String> unsettled = new CopyOnWriteArrayList<>();
  private final AtomicInteger fitDevices = new AtomicInteger();
  private int threadsAtWork;

  private SweepRun(SweepJob job, SweepStore store, List<Exposure> missing, SweepListener listener) {
    this.job = job;
    this.store = store;
    this.listener = listener;
    backlog = new Backlog(store, missing);
    total = missing.size();
    missing.stream().filter(listener::wantsField).map(ExposureKey::of).forEach(fieldsWanted::add);
    Stream<Exposure> stored = store.known().rows.values().stream().map(r -> r.row().exposure());
    if (job.setup().ground().isPresent()
        && GroundJump.liesWithin(Stream.concat(stored, missing.stream()))) {
      warnOfResults(GroundJump.WORDS);
    }
  }

  /** Those of the exposures that the folder has no sufficient row for. Changes nothing. */
  public static <E extends Exposure> List<E> missing(SweepJob job, List<E> exposures) {
    return missing(job, exposures, SweepStore.look(job, exposures));
  }

  private static <E extends Exposure> List<E> missing(
      SweepJob job, List<E> exposures, StoredSweep stored) {
    return exposures.stream()
        .filter(each -> !job.isContentWith(stored.rows.get(ExposureKey.of(each))))
        .toList();
  }

  /** Makes the folder ready, and tells of what an earlier version of wbsar did otherwise. */
  public static void prepare(SweepJob job, List<Exposure> exposures, Consumer<String> warnings) {
    SweepStore.open(job, exposures, warnings).close();
  }

  /** Takes each exposure once, as a folder states it. Gives all that the folder then holds. */
  public static Sweep solve(
      SweepJob job, List<Exposure> exposures, List<SweepDevice> devices, SweepListener listener) {
    try (SweepStore store = SweepStore.open(job, exposures, listener::warning)) {
      List<Exposure> missing = missing(job, exposures, store.known());
      if (devices.isEmpty() && !missing.isEmpty()) {
        throw new InputException("A sweep needs a device to solve on.");
      }
      return new SweepRun(job, store, missing, listener).on(devices);
    }
  }

  private Sweep on(List<SweepDevice> devices) {
    store.known().solverWarnings.forEach(this::tell);
    fitDevices.set(devices.size());
    for (SweepDevice device : devices) {
      threadsAtWork++;
      new Thread(new Bench(device)::work, "sweep on " + device.name()).start();
    }
    tellNews();
    clerk.shutdown();
    StoredSweep all;
    try {
      all = store.finish();
    } catch (RuntimeException later) {
      backlog.throwIfStopped();
      throw later;
    }
    backlog.throwIfStopped();
    if (!unsettled.isEmpty()) {
      throw new ConvergenceException(
          Text.format(
              "No result for %d of %d exposures; any others are saved.\n  %s",
              unsettled.size(), total, String.join("\n  ", unsettled)));
    }
    all.solverWarnings.forEach(this::tell);
    return all.toSweep();
  }

  private void tellNews() {
    boolean interrupted = false;
    while (threadsAtWork > 0 || !news.isEmpty()) {
      try {
        news.take().run();
      } catch (InterruptedException e) {
        interrupted = true;
        backlog.stop(new CancellationException("The sweep was interrupted."));
      } catch (RuntimeException | Error failure) {
        backlog.stop(failure);
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private void tell(String warning) {
    if (told.add(warning)) {
      listener.warning(warning);
    }
  }

  private void warn(String message) {
    news.add(() -> tell(message));
  }

  /** Such a warning bears on the results, so the folder keeps it. */
  private void warnOfResults(String message) {
    solverWarnings.add(message);
    warn(message);
  }

  /** A listener that is busy hears only the latest progress. */
  private void progressed() {
    if (progressIsNews.compareAndSet(false, true)) {
      news.add(
          () -> {
            progressIsNews.set(false);
            listener.progress(backlog.done());
          });
    }
  }

  private void release(Backlog.Task task, boolean finished) {
    backlog.release(task, finished);
    progressed();
  }

  /** The clerk's work. It releases the task, and sees to it that the field is closed. */
  private void save(Backlog.Task task, Solution solution, BodySource.Loaded body, LentField field) {
    boolean saved = false;
    try {
      RowPeaks search = job.peaks();
      var row =
          new Sweep.Row(
              solution,
              task.exposure() instanceof PlaneWave wave
                  ? Shadow.areaM2(body.phantom(), wave.azimuthDeg(), wave.elevationDeg())
                  : 0,
              Version.current(),
              job.setup().contactAreaM2(body.phantom()),
              job.settlesEverywhere(),
              search == null ? List.of() : search.find(field.get(), this::warnOfResults));
      String limbRule = search == null ? "" : search.limbRule();
      store.add(
          new StoredRow(row, body.phantom().voxelSizeM(), Solver.settings(), limbRule),
          body.outline(),
          new ArrayList<>(solverWarnings));
      saved = true;
      news.add(() -> tellSolved(row, field));
    } catch (RuntimeException | Error failure) {
      backlog.stop(failure);
    } finally {
      if (!saved || !fieldsWanted.contains(task.key())) {
        field.close();
      }
      release(task, saved);
    }
  }

  private void tellSolved(Sweep.Row row, LentField field) {
    try (field) {
      listener.solved(row, field);
    } catch (DeviceException onReading) {
      tell(
          "There is no field for "
              + ExposureKey.of(row.exposure())
              + ": "
              + onReading.getMessage());
    }
  }

  /** A device at work, with the grid that it built last, kept while the frequency stays. */
  private final class Bench {
    private final SweepDevice device;
    private @Nullable Built built;
    private CompletableFuture<Void> lastSaved = CompletableFuture.allOf();
    private @Nullable LentField lastField;

    private record Built(double frequencyHz, BodySource.Loaded body, SweepDevice.Grid grid) {}

    Bench(SweepDevice device) {
      this.device = device;
    }

    void work() {
      try {
        try {
          Backlog.Task task = backlog.take();
          while (task != null && attempt(task)) {
            task = backlog.take();
          }
        } finally {
          lastSaved.join();
          freeGrid();
        }
      } catch (DeviceException onRelease) {
        warn("Device " + device.name() + " failed to free its memory: " + onRelease.getMessage());
      } catch (RuntimeException | Error failure) {
        backlog.stop(failure);
      } finally {
        news.add(() -> threadsAtWork--);
      }
    }

    /** Returns whether the device is fit for more. */
    private boolean attempt(Backlog.Task task) {
      boolean finished = false;
      boolean withClerk = false;
      try {
        Optional<StoredRow> found = store.find(task.key());
        if (found.isPresent()) {
          Sweep.Row row = found.get().scaledTo(task.exposure().powerDensityWM2()).row();
          news.add(() -> listener.solvedElsewhere(row));
          finished = true;
        } else {
          solve(task);
          withClerk = true;
        }
      } catch (ConvergenceException failure) {
        String message = task.key() + ": " + failure.getMessage();
        unsettled.add(message);
        warn("No result for " + message);
        finished = true;
      } catch (DeviceException | InputException failure) {
        retire(failure);
        return false;
      } finally {
        if (!withClerk) {
          release(task, finished);
        }
      }
      return true;
    }

    private void solve(Backlog.Task task) {
      Built at = builtFor(task.exposure().frequencyHz());
      Solution solution =
          at.grid
              .solve()
              .apply(
                  task.exposure(),
                  share -> {
                    backlog.advance(task, share);
                    progressed();
                  });
      lastSaved.join();
      var field = new LentField(at.grid.field());
      if (job.peaks() != null) {
        if (lastField != null) {
          lastField.awaitClosed();
        }
        field.read();
        lastField = field;
      } else if (!fieldsWanted.contains(task.key())) {
        field.close();
      }
      lastSaved = CompletableFuture.runAsync(() -> save(task, solution, at.body, field), clerk);
      field.awaitDeviceFree();
    }

    private Built builtFor(double frequencyHz) {
      if (built == null || built.frequencyHz != frequencyHz) {
        freeGrid();
        BodySource.Loaded body = store.bodyAt(frequencyHz);
        if (job.body().isAuto()) {
          body.outline().body().warnings().forEach(SweepRun.this::warn);
        }
        if (job.peaks() != null) {
          RowPeaks.check(body.phantom());
        }
        SweepDevice.Grid grid =
            device.builder().open(body.phantom(), frequencyHz, SweepRun.this::warnOfResults);
        built = new Built(frequencyHz, body, grid);
      }
      return built;
    }

    private void freeGrid() {
      Built old = built;
      built = null;
      if (old != null) {
        old.grid.release().run();
      }
    }

    private void retire(RuntimeException failure) {
      if (fitDevices.decrementAndGet() == 0) {
        backlog.stop(failure);
      } else {
        warn(
            Text.format(
                "Device %s drops out, and the other devices take its work: %s",
                device.name(), failure.getMessage()));
      }
    }
  }
}
