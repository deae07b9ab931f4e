package org.wbsar.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wbsar.solver.Sweep;

class LibraryExampleTest {
  @Test
  void theExampleInTheManualCompilesAndRuns(@TempDir Path folder) throws IOException {
    String manual = Files.readString(Path.of("../docs/library.md"));
    Path source = Files.writeString(folder.resolve("Example.java"), manual.split("```(java)?")[1]);
    Path out = folder.resolve("child");
    Invocation run =
        Subprocess.run(
            Map.of("LD_PRELOAD", System.getenv().getOrDefault("LD_PRELOAD", "")),
            Path.of(System.getProperty("java.home"), "bin", "java"),
            "-XX:TieredStopAtLevel=1",
            "-cp",
            System.getProperty("java.class.path"),
            source,
            out);
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.out())
        .contains("SAR at 90.0: " + Sweep.read(out).rows().get(1).wholeBodySarWKg())
        .containsPattern("k: \\d\\.\\d+");
  }
}
