package org.wbsar.cli.internal;

import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.wbsar.exposure.internal.Wording;
import org.wbsar.inputs.Text;
import org.wbsar.solver.LocalField;
import org.wbsar.solver.Sweep;
import org.wbsar.solver.SweepListener;

/** Shows each SAR of a sweep as it comes, and on Ctrl-C says that nothing is lost. */
final class SweepDisplay implements SweepListener, AutoCloseable {
  private final Progress progress;
  private final int total;
  private final BiConsumer<Sweep.Row, Supplier<LocalField>> afterSolve;
  private final Thread farewell = new Thread(this::sayStopped);
  private int done;

  SweepDisplay(
      Terminal terminal,
      int total,
      int missing,
      BiConsumer<Sweep.Row, Supplier<LocalField>> afterSolve) {
    this.progress = terminal.progress(missing);
    this.total = total;
    this.afterSolve = afterSolve;
    done = total - missing;
    Runtime.getRuntime().addShutdownHook(farewell);
  }

  @Override
  public void progress(double exposuresDone) {
    progress.advanceTo(exposuresDone);
  }

  @Override
  public void solved(Sweep.Row row, Supplier<LocalField> field) {
    show(row, "");
    afterSolve.accept(row, field);
  }

  @Override
  public void solvedElsewhere(Sweep.Row row) {
    show(row, ", by another process");
  }

  @Override
  public void warning(String message) {
    progress.line("Warning: " + message);
  }

  private synchronized void show(Sweep.Row row, String remark) {
    progress.lineWithTime(
        Text.format(
            "[%d/%d] %s: %s%s",
            ++done,
            total,
            Wording.wave(row.wave()),
            Wording.scaled(row.wholeBodySarWKg(), "W/kg"),
            remark));
  }

  private synchronized void sayStopped() {
    progress.close();
    progress.line(
        Text.format("Stopped with %d of %d saved. The same command resumes.", done, total));
  }

  @Override
  public void close() {
    progress.close();
    try {
      Runtime.getRuntime().removeShutdownHook(farewell);
    } catch (IllegalStateException alreadyStopping) {
      return;
    }
  }
}
