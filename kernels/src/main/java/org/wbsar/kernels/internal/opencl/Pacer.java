package org.wbsar.kernels.internal.opencl;

/**
 * Finishes a queue about ten times a second. Windows resets a GPU that has 2 s of work queued,
 * however short each kernel is.
 */
final class Pacer {
  private static final double BATCH_NANOS = 1e8;
  private static final int MOST_LAUNCHES = 512;

  /** Some drivers start nothing before a flush. */
  private static final int LAUNCHES_PER_FLUSH = 32;

  private final OpenClQueue queue;
  private double slowestNanosPerRow;
  private double allowedRows;
  private long rows;
  private int launches;
  private long began;

  Pacer(OpenClQueue queue) {
    this.queue = queue;
  }

  /** Queues one launch that updates this many rows. */
  void launch(long rowsUpdated, Runnable launch) {
    if (launches == 0) {
      began = System.nanoTime();
    }
    launch.run();
    rows += rowsUpdated;
    launches++;
    if (isFull()) {
      finish();
    } else if (launches % LAUNCHES_PER_FLUSH == 1) {
      queue.flush();
    }
  }

  private boolean isFull() {
    return rows >= allowedRows || launches == MOST_LAUNCHES;
  }

  void finish() {
    queue.finish();
    double nanos = (double) (System.nanoTime() - began);
    // The short remainder of an advance measures little but the wait itself.
    if (rows > 0 && (isFull() || nanos > BATCH_NANOS)) {
      // Steps get dearer as the wave spreads, so a slow batch is forgotten only gradually.
      slowestNanosPerRow = Math.max(0.7 * slowestNanosPerRow, nanos / rows);
      allowedRows = Math.min(2.0 * rows, BATCH_NANOS / slowestNanosPerRow);
    }
    rows = 0;
    launches = 0;
  }
}
