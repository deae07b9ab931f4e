package org.wbsar.kernels.internal.opencl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wbsar.kernels.internal.opencl.Vendor.AMD;
import static org.wbsar.kernels.internal.opencl.Vendor.INTEL;
import static org.wbsar.kernels.internal.opencl.Vendor.MICROSOFT;
import static org.wbsar.kernels.internal.opencl.Vendor.NVIDIA;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wbsar.kernels.internal.opencl.OpenClDevice.Type;

/** Made-up machines, with the platform names and vendor numbers of real drivers. */
class AutoChoiceTest {
  private final List<AutoChoice.Listing> listings = new ArrayList<>();
  private int platform;
  private String platformName = "";
  private String name = "a device";
  private OptionalInt pciPlace = OptionalInt.empty();

  private void platform(String name) {
    platform++;
    platformName = name;
  }

  private int add(Type type, int vendor, boolean shared, int units, boolean builds) {
    listings.add(
        new AutoChoice.Listing(
            listings.size(),
            name,
            platform,
            platformName,
            vendor,
            pciPlace,
            type,
            shared,
            units,
            builds));
    return listings.size() - 1;
  }

  private int card(int vendor, int units) {
    return add(Type.GPU, vendor, false, units, true);
  }

  @Test
  void twinCardsAreBothTakenButEachThroughOneDriverOnly() {
    platform("OpenCLOn12");
    card(NVIDIA, 1);
    card(NVIDIA, 1);
    card(MICROSOFT, 1);
    platform("NVIDIA CUDA");
    int first = card(NVIDIA, 28);
    int second = card(NVIDIA, 28);
    platform("NVIDIA CUDA");
    card(NVIDIA, 28);
    card(NVIDIA, 28);
    assertThat(AutoChoice.among(listings)).containsExactly(first, second);
  }

  @Test
  void anIntegratedGpuIsTakenOnlyWithoutADiscreteOne() {
    platform("Intel(R) OpenCL Graphics");
    int integrated = add(Type.GPU, INTEL, true, 96, true);
    assertThat(AutoChoice.among(listings)).containsExactly(integrated);
    platform("rusticl");
    card(INTEL, 96);
    int discrete = card(AMD, 32);
    assertThat(AutoChoice.among(listings)).containsExactly(discrete);
  }

  @Test
  void theLargestCardComesFirst() {
    platform("AMD Accelerated Parallel Processing");
    int tiny = card(AMD, 1);
    platform("Intel(R) OpenCL Graphics");
    int small = card(INTEL, 128);
    platform("NVIDIA CUDA");
    int large = card(NVIDIA, 24);
    assertThat(AutoChoice.among(listings)).containsExactly(large, small, tiny);
  }

  @Test
  void emulatorsRenderersAndOldDriversLoseToTheCpuAndToJava() {
    platform("Intel(R) FPGA Emulation Platform for OpenCL(TM)");
    add(Type.ACCELERATOR, 0x1172, true, 16, true);
    platform("Clover");
    add(Type.GPU, AMD, false, 36, false);
    platform("OpenCLOn12");
    card(MICROSOFT, 1);
    platform("rusticl");
    add(Type.CPU, 0, true, 16, true);
    assertThat(AutoChoice.among(listings)).isEmpty();
    platform("Portable Computing Language");
    int cpu = add(Type.CPU, INTEL, true, 16, true);
    add(Type.CPU, INTEL, true, 16, true);
    assertThat(AutoChoice.among(listings)).containsExactly(cpu);
  }

  @Test
  void anArcIsTakenThoughItsDriverListsTheIntegratedGpuOnAnEarlierPlatform() {
    platform("Intel(R) OpenCL HD Graphics");
    name = "Intel(R) Graphics [0x46a6]";
    add(Type.GPU, INTEL, true, 96, true);
    platform("Intel(R) OpenCL HD Graphics");
    name = "Intel(R) Graphics [0x5690]";
    int arc = card(INTEL, 512);
    assertThat(AutoChoice.among(listings)).containsExactly(arc);
  }

  @Test
  void aLayerAddsTheCardThatTheVendorsDriverLacksWhereBothTellTheirPlaces() {
    platform("rusticl");
    pciPlace = OptionalInt.of(0x300);
    card(AMD, 60);
    pciPlace = OptionalInt.of(0x400);
    int old = card(AMD, 36);
    platform("AMD Accelerated Parallel Processing");
    pciPlace = OptionalInt.of(0x300);
    int recent = card(AMD, 60);
    assertThat(AutoChoice.among(listings)).containsExactly(recent, old);
  }

  @ParameterizedTest
  @ValueSource(strings = {"gfx90c:xnack-", "gfx1036", "gfx1103", "gfx1151"})
  void anIntegratedAmdGpuIsKnownByNameWhereRocmCallsItDiscrete(String processor) {
    platform("AMD Accelerated Parallel Processing");
    name = processor;
    int integrated = card(AMD, 6);
    assertThat(AutoChoice.among(listings)).containsExactly(integrated);
    name = "gfx90a:sramecc+:xnack-";
    int large = card(AMD, 104);
    name = "gfx1034";
    int small = card(AMD, 8);
    assertThat(AutoChoice.among(listings)).containsExactly(large, small);
  }

  @Test
  void fallingBackOnTheCpuIsToldWithTheRemedyForThatMachine(@TempDir Path root) throws Exception {
    platform("Portable Computing Language");
    add(Type.CPU, INTEL, true, 16, true);
    assertThat(advice(MissedGpu.Machine.under(root))).contains("CPU solves", "If this machine has");

    for (String[] device : new String[][] {{"0x030200", "0x10de"}, {"0x020000", "0x8086"}}) {
      Path folder = Files.createDirectories(root.resolve("sys/bus/pci/devices/" + device[1]));
      Files.writeString(folder.resolve("class"), device[0] + "\n");
      Files.writeString(folder.resolve("vendor"), device[1] + "\n");
    }
    assertThat(advice(MissedGpu.Machine.under(root)))
        .contains("nvidia.icd")
        .doesNotContain("intel-opencl-icd", "WSL2");

    Files.createDirectories(root.resolve("dev/dxg"));
    assertThat(advice(MissedGpu.Machine.under(root))).contains("WSL2", "wbsar.bat");
  }

  @Test
  void aDriverThatFailsOrIsTooOldIsNamedAsTheCause() {
    platform("Clover");
    name = "Radeon RX 580";
    add(Type.GPU, AMD, false, 36, false);
    var broken = new Drivers.Platform("NVIDIA CUDA", 0, Optional.of("CL_OUT_OF_HOST_MEMORY"));
    assertThat(
            MissedGpu.advice(listings, List.of(broken), new MissedGpu.Machine(false, Set.of()))
                .orElseThrow())
        .contains("NVIDIA CUDA failed with CL_OUT_OF_HOST_MEMORY", "1.2 for Radeon RX 580");
  }

  @Test
  void aGpuThatSolvesGetsAdviceOnlyIfAStrongerOneGoesUnseen() {
    var laptop = new MissedGpu.Machine(false, Set.of(INTEL, NVIDIA));
    platform("Intel(R) OpenCL Graphics");
    add(Type.GPU, INTEL, true, 96, true);
    assertThat(advice(new MissedGpu.Machine(false, Set.of(INTEL)))).isEmpty();
    assertThat(advice(laptop)).contains("NVIDIA", "integrated GPU solves");
    platform("NVIDIA CUDA");
    card(NVIDIA, 24);
    assertThat(advice(laptop)).isEmpty();
  }

  private String advice(MissedGpu.Machine machine) {
    return MissedGpu.advice(listings, List.of(), machine).orElse("");
  }
}
