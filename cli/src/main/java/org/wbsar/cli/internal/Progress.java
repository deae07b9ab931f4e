package org.wbsar.cli.internal;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.Optional;
import java.util.function.LongSupplier;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;
import org.wbsar.exposure.internal.Wording;
import org.wbsar.inputs.Text;

/** Shows how far the solves are: a bar on a terminal, and elsewhere a plain line now and then. */
final class Progress implements AutoCloseable {
  private static final int BAR_WIDTH = 76;
  private static final long TICKS_PER_SOLVE = 1000;
  private static final long LONGEST_SILENCE_NANOS = Duration.ofMinutes(1).toNanos();

  private final PrintWriter err;
  private final int solves;
  private final LongSupplier nanoTime;
  private final @Nullable ProgressBar bar;
  private volatile @Nullable Duration remaining;
  private String drawn = "";
  private boolean closed;
  private double firstDone;
  private long firstNanos;
  private long lastLineNanos;

  Progress(PrintWriter err, boolean interactive, int solves, LongSupplier nanoTime) {
    this.err = err;
    this.solves = solves;
    this.nanoTime = nanoTime;
    lastLineNanos = nanoTime.getAsLong();
    bar =
        interactive && solves > 0
            ? ProgressBar.builder()
                .setTaskName("Solving")
                .setInitialMax(solves * TICKS_PER_SOLVE)
                .setUnit("", TICKS_PER_SOLVE)
                .setStyle(ProgressBarStyle.ASCII)
                .continuousUpdate()
                .setEtaFunction(state -> Optional.ofNullable(remaining))
                .setConsumer(new DelegatingProgressBarConsumer(this::draw, BAR_WIDTH))
                .build()
            : null;
  }

  /** The pace counts from the first sign of stepping, because building the grid happens once. */
  synchronized void advanceTo(double solvesDone) {
    long now = nanoTime.getAsLong();
    if (firstDone == 0) {
      firstDone = solvesDone;
      firstNanos = now;
    } else if (solvesDone > firstDone) {
      double nanosPerSolve = (double) (now - firstNanos) / (solvesDone - firstDone);
      remaining = Duration.ofNanos(Math.round((solves - solvesDone) * nanosPerSolve));
    }
    if (bar != null) {
      bar.stepTo((long) (solvesDone * TICKS_PER_SOLVE));
    } else if (now - lastLineNanos >= LONGEST_SILENCE_NANOS) {
      lineWithTime(Text.format("Solving: %.0f %%", 100 * solvesDone / solves));
    }
  }

  /** Where no bar shows the time remaining, the line does. */
  synchronized void lineWithTime(String text) {
    Duration left = remaining;
    line(
        bar == null && left != null && left.toSeconds() > 0
            ? text + " (about " + Wording.duration((double) left.toSeconds()) + " left)"
            : text);
  }

  /** Prints a line that stays, above the bar. */
  synchronized void line(String text) {
    String shown = drawn;
    draw("");
    err.println(text);
    draw(shown);
    lastLineNanos = nanoTime.getAsLong();
  }

  private synchronized void draw(String text) {
    if (!closed && !(text.isEmpty() && drawn.isEmpty())) {
      err.print("\r" + (text.isEmpty() ? " ".repeat(drawn.length()) + "\r" : text));
      drawn = text;
    }
    err.flush();
  }

  @Override
  public void close() {
    synchronized (this) {
      draw("");
      closed = true;
    }
    if (bar != null) {
      bar.close();
    }
  }
}
