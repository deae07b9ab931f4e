package org.wbsar.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class ProgressTest {
  private final StringWriter err = new StringWriter();
  private long seconds;

  /** Thirty seconds of set-up, then a solve in twenty, with nine to go. */
  private Progress afterOneOfTen(boolean interactive) {
    var progress =
        new Progress(
            new PrintWriter(err), interactive, 10, () -> TimeUnit.SECONDS.toNanos(seconds));
    progress.advanceTo(0);
    seconds = 32;
    progress.advanceTo(0.1);
    seconds = 50;
    progress.advanceTo(1);
    return progress;
  }

  @Test
  void aLogGetsPlainLinesWithATimeThatLeavesOutTheSetUp() {
    try (Progress progress = afterOneOfTen(false)) {
      progress.lineWithTime("first");
      seconds = 110;
      progress.advanceTo(4);
    }
    assertThat(err.toString().lines())
        .containsExactly("first (about 3 min left)", "Solving: 40 % (about 2 min left)");
  }

  @Test
  @Timeout(60)
  void aTerminalGetsABarWithTheTimeRemainingAndLinesAboveIt() throws InterruptedException {
    try (Progress progress = afterOneOfTen(true)) {
      while (!err.toString().contains("0:03:00")) {
        Thread.sleep(20);
      }
      progress.lineWithTime("first");
    }
    assertThat(err.toString())
        .containsPattern("\r +\rfirst\\R\rSolving +10% \\[=+>? +\\] +1/10")
        .endsWith(" \r");
  }
}
