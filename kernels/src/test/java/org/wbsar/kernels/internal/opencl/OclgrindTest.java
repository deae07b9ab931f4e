package org.wbsar.kernels.internal.opencl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OclgrindTest {
  private static final Path DRIVER = Path.of("/usr/lib/oclgrind/liboclgrind-rt-icd.so");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"1", "16"})
  void thereIsNoRaceAndNoStrayAccess(String width) throws Exception {
    assertThat(simulate(width)).isEqualToIgnoringNewLines("Oclgrind Simulator agrees");
  }

  @Test
  void overlappingTilesAreSeenAsARace() throws Exception {
    assertThat(simulate("16", "broken")).contains("data race");
  }

  private String simulate(String... arguments) throws Exception {
    assumeTrue(Files.exists(DRIVER), "Oclgrind is not installed");
    Files.writeString(folder.resolve("oclgrind.icd"), DRIVER + "\n");
    var builder =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:-PrintWarnings",
            "-cp",
            System.getProperty("java.class.path"),
            Trial.class.getName());
    builder.command().addAll(List.of(arguments));
    builder.environment().put("OCL_ICD_VENDORS", folder.toString());
    builder.environment().put("OCLGRIND_DATA_RACES", "1");
    builder.environment().put("OCLGRIND_UNIFORM_WRITES", "1");
    builder.environment().put("OCLGRIND_CHECK_API", "1");
    builder.environment().put("OCLGRIND_MAX_ERRORS", "3");
    Process process = builder.redirectErrorStream(true).start();
    try (var lines = process.inputReader()) {
      var output = new StringBuilder();
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        output.append(line).append('\n');
        if (line.contains("data race")) {
          break;
        }
      }
      return output.toString();
    } finally {
      process.destroyForcibly();
    }
  }
}
