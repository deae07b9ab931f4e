package org.wbsar.kernels.internal.opencl;

import java.util.Comparator;
import java.util.List;
import java.util.Set;

/** What {@code --device auto} takes of the devices that the drivers list. */
final class AutoChoice {
  private static final int INTEL = 0x8086;

  /** Its only device is a software renderer, which some versions call a GPU. */
  private static final int MICROSOFT = 0x1414;

  /** Intel counts the engines of a core, where the other vendors count the core. */
  private static final double INTEL_UNITS_PER_CORE = 16;

  /** Platforms on top of a graphics driver. Their CPU devices are software renderers. */
  private static final Set<String> LAYERS = Set.of("OpenCLOn12", "rusticl", "Clover", "clvk");

  private static final String POCL = "Portable Computing Language";

  /** A device as one platform lists it. Two platforms may list the same card. */
  record Listing(
      int number,
      int platform,
      String platformName,
      int vendor,
      OpenClDevice.Type type,
      boolean sharesHostMemory,
      int computeUnits,
      boolean buildsKernels) {
    private boolean isVendors() {
      return !LAYERS.contains(platformName) && !platformName.equals(POCL);
    }

    private double cores() {
      return vendor == INTEL ? computeUnits / INTEL_UNITS_PER_CORE : computeUnits;
    }
  }

  private AutoChoice() {}

  /** The GPUs' numbers, the largest first; else one CPU's; else none. */
  static List<Integer> among(List<Listing> listings) {
    List<Listing> usable =
        listings.stream().filter(each -> each.buildsKernels && each.vendor != MICROSOFT).toList();
    List<Listing> listed =
        usable.stream().filter(each -> each.type == OpenClDevice.Type.GPU).toList();
    List<Listing> gpus =
        listed.stream().filter(each -> each.platform == platformFor(each.vendor, listed)).toList();
    if (gpus.isEmpty()) {
      return usable.stream()
          .filter(each -> each.type == OpenClDevice.Type.CPU && !LAYERS.contains(each.platformName))
          .map(Listing::number)
          .limit(1)
          .toList();
    }
    // An integrated GPU would hold a sweep's last solve long after a discrete one had finished.
    boolean allIntegrated = gpus.stream().allMatch(Listing::sharesHostMemory);
    return gpus.stream()
        .filter(each -> allIntegrated || !each.sharesHostMemory)
        .sorted(Comparator.comparingDouble(Listing::cores).reversed())
        .map(Listing::number)
        .toList();
  }

  /** One platform serves all of a vendor's GPUs, so that no card gets two grids. */
  private static int platformFor(int vendor, List<Listing> gpus) {
    return gpus.stream()
        .filter(each -> each.vendor == vendor)
        .min(
            Comparator.comparing((Listing each) -> !each.isVendors())
                .thenComparing(Listing::platform))
        .orElseThrow()
        .platform;
  }
}
