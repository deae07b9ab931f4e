package org.wbsar.kernels.internal.opencl;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.wbsar.kernels.internal.opencl.OpenClDevice.Type;

/** Made-up machines, with the platform names and vendor numbers of real drivers. */
class AutoChoiceTest {
  private static final int NVIDIA = 0x10de;
  private static final int AMD = 0x1002;
  private static final int INTEL = 0x8086;
  private static final int MICROSOFT = 0x1414;

  private final List<AutoChoice.Listing> listings = new ArrayList<>();
  private int platform;
  private String platformName = "";

  private void platform(String name) {
    platform++;
    platformName = name;
  }

  private int add(Type type, int vendor, boolean shared, int units, boolean builds) {
    listings.add(
        new AutoChoice.Listing(
            listings.size(), platform, platformName, vendor, type, shared, units, builds));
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
}
