package org.wbsar.kernels.internal.opencl;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;

/** What {@code --device auto} takes of the devices that the drivers list. */
final class AutoChoice {
  /** Intel counts the engines of a core, where the other vendors count the core. */
  private static final double INTEL_UNITS_PER_CORE = 16;

  /** Platforms on top of a graphics driver. Their CPU devices are software renderers. */
  private static final Set<String> LAYERS = Set.of("OpenCLOn12", "rusticl", "Clover", "clvk");

  private static final String POCL = "Portable Computing Language";

  /**
   * AMD's integrated processors, by the names in LLVM's table of AMDGPU targets. Older ROCm says of
   * most of them that they have memory of their own.
   */
  private static final Pattern AMD_INTEGRATED =
      Pattern.compile("gfx(70[035]|801|810|90[29c]|1013|103[3567]|1103|115\\d)(?![0-9a-f])");

  /**
   * A device as one platform lists it. Two platforms may list the same card, and not every driver
   * tells its place on the PCI bus.
   */
  record Listing(
      int number,
      String name,
      int platform,
      String platformName,
      int vendor,
      OptionalInt pciPlace,
      OpenClDevice.Type type,
      boolean sharesHostMemory,
      int computeUnits,
      boolean buildsKernels) {
    /** Microsoft's only device is a software renderer, which some versions call a GPU. */
    boolean isRealGpu() {
      return type == OpenClDevice.Type.GPU && vendor != Vendor.MICROSOFT;
    }

    boolean isIntegrated() {
      return sharesHostMemory || (vendor == Vendor.AMD && AMD_INTEGRATED.matcher(name).find());
    }

    private boolean isVendors() {
      return !LAYERS.contains(platformName) && !platformName.equals(POCL);
    }

    private double cores() {
      return vendor == Vendor.INTEL ? computeUnits / INTEL_UNITS_PER_CORE : computeUnits;
    }

    /**
     * Intel's driver has a platform for each family of GPUs, so a second platform of a vendor may
     * hold another card. A layer names cards in its own way, and is taken to repeat them.
     */
    private boolean repeats(Listing preferred) {
      if (platform == preferred.platform || vendor != preferred.vendor) {
        return false;
      }
      if (pciPlace.isPresent() && preferred.pciPlace.isPresent()) {
        return pciPlace.equals(preferred.pciPlace);
      }
      return name.equals(preferred.name) || !isVendors();
    }
  }

  private AutoChoice() {}

  /** The GPUs' numbers, the largest first; else one CPU's; else none. */
  static List<Integer> among(List<Listing> listings) {
    List<Listing> usable = listings.stream().filter(Listing::buildsKernels).toList();
    List<Listing> gpus = eachOnce(usable.stream().filter(Listing::isRealGpu).toList());
    if (gpus.isEmpty()) {
      return usable.stream()
          .filter(each -> each.type == OpenClDevice.Type.CPU && !LAYERS.contains(each.platformName))
          .map(Listing::number)
          .limit(1)
          .toList();
    }
    // An integrated GPU would hold a sweep's last solve long after a discrete one had finished.
    boolean allIntegrated = gpus.stream().allMatch(Listing::isIntegrated);
    return gpus.stream()
        .filter(each -> allIntegrated || !each.isIntegrated())
        .sorted(Comparator.comparingDouble(Listing::cores).reversed())
        .map(Listing::number)
        .toList();
  }

  /** No card may get two grids. Its vendor's own driver is preferred. */
  private static List<Listing> eachOnce(List<Listing> gpus) {
    List<Listing> kept = new ArrayList<>();
    for (Listing gpu :
        gpus.stream().sorted(Comparator.comparing(each -> !each.isVendors())).toList()) {
      if (kept.stream().noneMatch(gpu::repeats)) {
        kept.add(gpu);
      }
    }
    return kept;
  }
}
