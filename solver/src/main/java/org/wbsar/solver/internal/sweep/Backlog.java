package org.wbsar.solver.internal.sweep;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.wbsar.exposure.Exposure;

/** The exposures that a sweep has still to finish, shared by its threads. */
final class Backlog {
  private static final long RETRY_MILLIS = 200;

  private final SweepStore store;
  private final int total;
  private final Map<ExposureKey, Exposure> unfinished = new LinkedHashMap<>();
  private final Map<ExposureKey, Double> underWay = new HashMap<>();
  private @Nullable Throwable fatal;

  /** An exposure that no other thread or process will solve until it is released. */
  record Task(ExposureKey key, Exposure exposure, FolderLocks.Held claim) {}

  Backlog(SweepStore store, List<? extends Exposure> missing) {
    this.store = store;
    total = missing.size();
    missing.forEach(exposure -> unfinished.put(ExposureKey.of(exposure), exposure));
  }

  /** Null at the end. Waits while all that is left is in other hands, since those may yet fail. */
  synchronized @Nullable Task take() {
    while (fatal == null && !unfinished.isEmpty()) {
      for (Map.Entry<ExposureKey, Exposure> entry : unfinished.entrySet()) {
        ExposureKey key = entry.getKey();
        Optional<FolderLocks.Held> claim =
            underWay.containsKey(key) ? Optional.empty() : store.claim(key);
        if (claim.isPresent()) {
          underWay.put(key, 0.0);
          return new Task(key, entry.getValue(), claim.get());
        }
      }
      try {
        wait(RETRY_MILLIS);
      } catch (InterruptedException e) {
        stop(new CancellationException("The sweep was interrupted."));
      }
    }
    return null;
  }

  /** Throws once the sweep has stopped, which ends the solve. */
  synchronized void advance(Task task, double share) {
    if (fatal != null) {
      throw new CancellationException();
    }
    underWay.put(task.key, share);
  }

  /** An exposure that is not finished is free for another device. */
  synchronized void release(Task task, boolean finished) {
    if (finished) {
      unfinished.remove(task.key);
    }
    underWay.remove(task.key);
    notifyAll();
    task.claim.close();
  }

  /** Counts shares of the exposures under way. */
  synchronized double done() {
    double shares = underWay.values().stream().mapToDouble(Double::doubleValue).sum();
    return Math.min(total, total - unfinished.size() + shares);
  }

  synchronized void stop(Throwable failure) {
    if (fatal == null) {
      fatal = failure;
    }
    notifyAll();
  }

  synchronized void throwIfStopped() {
    if (fatal instanceof RuntimeException failure) {
      throw failure;
    }
    if (fatal instanceof Error failure) {
      throw failure;
    }
  }
}
