package org.wbsar.kernels.internal.opencl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("slow")
class OclgrindTest {
  private static final Path DRIVER = Path.of("/usr/lib/oclgrind/liboclgrind-rt-icd.so");
  private static final String TILES = "tiles 16 4 1 7 2 2";
  private static final String FUSED = "fused 4 5 6 64";

  @TempDir Path folder;

  /** A limit of 13 work-items is below every GPU shape's group, and divides no row. */
  @ParameterizedTest
  @CsvSource({TILES + ", 4, 1024", FUSED + ", 2, 1024", FUSED + ", 2, 13", "blocks 11 12 2, 2, 13"})
  void thereIsNoRaceAndNoStrayAccess(String shape, int steps, int largestGroup) throws Exception {
    assertThat(simulate(shape, steps, largestGroup)).isEqualTo("Oclgrind GPU agrees");
  }

  @Test
  void overlappingTilesAreSeenAsARace() throws Exception {
    assertThat(
            simulate(
                TILES,
                4,
                1024,
                "tiles[first + next], sizes.x,",
                "tiles[first + next], 3 * sizes.x,"))
        .contains("data race");
  }

  @Test
  void aMissingFenceBetweenHAndEIsSeenAsARace() throws Exception {
    assertThat(simulate(FUSED, 1, 13, " | CLK_GLOBAL_MEM_FENCE", " ")).contains("data race");
  }

  private String simulate(String shape, int steps, int largestGroup, String... edit)
      throws IOException {
    assumeTrue(Files.exists(DRIVER), "Oclgrind is not installed");
    var environment =
        Map.of(
            "OCLGRIND_DATA_RACES", "1",
            "OCLGRIND_UNIFORM_WRITES", "1",
            "OCLGRIND_CHECK_API", "1",
            "OCLGRIND_MAX_ERRORS", "3",
            "OCLGRIND_MAX_WGSIZE", String.valueOf(largestGroup));
    List<Shape> shapes = List.of(Shape.parse(shape).orElseThrow());
    return OtherDriver.run(folder, DRIVER.toString(), environment, steps, shapes, edit);
  }
}
