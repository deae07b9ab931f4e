package org.wbsar.cli.internal;

import java.util.function.Supplier;
import org.wbsar.exposure.Exposure;
import org.wbsar.inputs.Text;
import org.wbsar.solver.LocalField;
import org.wbsar.solver.Sweep;
import org.wbsar.solver.SweepListener;
import org.wbsar.solver.internal.sweep.ExposureKey;

/** Shows each SAR of a sweep as it comes, and on Ctrl-C says that nothing is lost. */
final class SweepDisplay implements SweepListener, AutoCloseable {
  private final Terminal terminal;
  private final Progress progress;
  private final int total;
  private final SweepListener pictures;
  private final Thread farewell = new Thread(this::sayStopped);
  private int done;

  SweepDisplay(Terminal terminal, int total, int missing, SweepListener pictures) {
    this.progress = terminal.progress(missing);
    this.total = total;
    this.terminal = terminal;
    this.pictures = pictures;
    done = total - missing;
    Runtime.getRuntime().addShutdownHook(farewell);
  }

  @Override
  public void progress(double exposuresDone) {
    progress.advanceTo(exposuresDone);
  }

  @Override
  public boolean wantsField(Exposure exposure) {
    return pictures.wantsField(exposure);
  }

  @Override
  public void solved(Sweep.Row row, Supplier<LocalField> field) {
    show(row, "");
    pictures.solved(row, field);
  }

  @Override
  public void solvedElsewhere(Sweep.Row row) {
    show(row, ", by another process");
  }

  @Override
  public void warning(String message) {
    terminal.warn(message, progress::line);
  }

  private synchronized void show(Sweep.Row row, String remark) {
    progress.lineWithTime(
        Text.format(
            "[%d/%d] %s: %s%s",
            ++done,
            total,
            ExposureKey.of(row.exposure()),
            SolutionSummary.sar(row.solution()),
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
