package org.wbsar.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wbsar.cli.internal.Invocation.wbsar;

import org.junit.jupiter.api.Test;

class MainTest {
  @Test
  void theVersionIsTheBuilds() {
    assertThat(wbsar("--version").out()).matches("wbsar \\d+\\.\\d+\\.\\d+\\S*\\R");
  }

  @Test
  void noCommandListsTheCommandsWithStatus2() {
    Invocation run = wbsar();
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("sweep", "calibrate");
  }

  @Test
  void completionKnowsCommandsAndOptions() {
    assertThat(wbsar("completion").out())
        .contains("complete -F", "_picocli_wbsar_sweep", "--shard");
  }
}
