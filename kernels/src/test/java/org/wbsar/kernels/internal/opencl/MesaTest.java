package org.wbsar.kernels.internal.opencl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Mesa refuses a mask of device types that PoCL 3.1 lets pass, and has a compiler of its own. */
@Tag("slow")
class MesaTest {
  private static final Path DRIVER = Path.of("/etc/OpenCL/vendors/rusticl.icd");

  @Test
  void itsDeviceIsSeenAndItsGpuShapesEqualTheJavaEngine(@TempDir Path folder) throws Exception {
    assumeTrue(Files.exists(DRIVER), "mesa-opencl-icd is not installed");
    var softwareGpu = Map.of("RUSTICL_ENABLE", "llvmpipe", "RUSTICL_DEVICE_TYPE", "gpu");
    List<Shape> shapes = List.of(new Shape.Fused(4, 5, 6, 64), new Shape.Blocks(11, 12, 3));
    assertThat(OtherDriver.run(folder, Files.readString(DRIVER).strip(), softwareGpu, 8, shapes))
        .endsWith("rusticl GPU agrees");
  }
}
