package org.wbsar.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.wbsar.cli.internal.Invocation.wbsar;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wbsar.kernels.Device;
import org.wbsar.kernels.internal.Engines;

class DeviceCommandsTest {
  @Test
  void everyListedIdSelectsThatDevice() throws Exception {
    JsonNode devices = wbsar("devices", "--json").json().get("devices");
    assertThat(devices.findValuesAsText("id")).endsWith("java");
    for (JsonNode device : devices) {
      assertThat(Device.select(device.get("id").asText()).get(0).name())
          .isEqualTo(device.get("name").asText());
    }
  }

  @Test
  void everyReferenceSphereMatchesAndItsErrorShrinksWithTheCell() throws Exception {
    assumeTrue(Device.select("auto").get(0).isOpenCl(), "there is no OpenCL device");
    JsonNode json = wbsar("validate", "--json").json();
    Released.assertKeysKept("wbsar validate", json);
    JsonNode result = json.get("devices").get(0);
    assertThat(result.get("spheres"))
        .hasSize(8)
        .allSatisfy(
            sphere ->
                assertThat(
                        sphere.get("absorbed_power_w").asDouble()
                            / sphere.get("same_scheme_w").asDouble())
                    .isCloseTo(1, within(0.005)));
    assertThat(result.get("checks")).hasSize(10).allMatch(check -> check.get("passed").asBoolean());
  }

  @ParameterizedTest
  @ValueSource(strings = {"devices --tune --json", "validate --device 0,1 --json"})
  void aDriverThatFailsIsNamedAndTheNextDeviceIsStillTried(String command, @TempDir Path folder)
      throws Exception {
    assumeTrue(Device.all().get(0).name().startsWith("pthread"), "device 0 is not PoCL's");
    var twoThatCannotBuild =
        Map.of(
            "POCL_DEVICES", "pthread pthread",
            "POCL_EXTRA_BUILD_FLAGS", "-Dsquares=+",
            "XDG_CACHE_HOME", folder.toString());
    Invocation run =
        Subprocess.run(
            twoThatCannotBuild, Subprocess.launcher(folder), (Object[]) command.split(" ", -1));
    assertThat(run.status()).isEqualTo(1);
    assertThat(new ObjectMapper().readTree(run.out()).findValuesAsText("error"))
        .hasSize(2)
        .allMatch(error -> error.contains("CL_BUILD_PROGRAM_FAILURE"));
  }

  @Test
  void fallingBackOnTheCpuIsToldUnlessTheCpuWasAskedFor() throws Exception {
    Device auto = Device.select("auto").get(0);
    assumeTrue(auto.isOpenCl() && !Engines.openCl(auto).isGpu(), "auto does not take a CPU");
    Invocation devices = wbsar("devices", "--json");
    assertThat(devices.err()).contains("no usable GPU");
    assertThat(devices.json().get("platforms").findValuesAsText("name"))
        .contains(Engines.openCl(auto).platformName());
    List<String> notes = new ArrayList<>();
    Device.select(DevicesCommand.idOf(auto), notes::add);
    assertThat(notes).isEmpty();
  }

  @Test
  @Tag("slow")
  void theBenchmarkGivesARateABandwidthAndTheirRatio() throws Exception {
    JsonNode device = wbsar("benchmark", "--device", "java", "--json").json().get("devices").get(0);
    JsonNode shape = device.get("shapes").get(0);
    assertThat(shape.get("mcells_per_s").asDouble()).isPositive();
    double limit =
        device.get("bandwidth_bytes_s").asDouble()
            / device.get("two_pass_bytes_per_cell_step").asDouble();
    assertThat(shape.get("ratio_to_two_pass_limit").asDouble())
        .isCloseTo(1e6 * shape.get("mcells_per_s").asDouble() / limit, within(1e-9));
  }

  @Test
  void anUnusableTemporaryFolderIsNotBlamedOnTheDriver(@TempDir Path folder) throws Exception {
    Path wbsar = Subprocess.launcher(folder);
    var aFileForAFolder = Map.of("JAVA_TOOL_OPTIONS", "-Djava.io.tmpdir=" + wbsar);
    Invocation run = Subprocess.run(aFileForAFolder, wbsar, "devices");
    assertThat(run.status()).isZero();
    assertThat(run.err()).contains("unpacked into " + wbsar).doesNotContain("No OpenCL driver");
  }
}
