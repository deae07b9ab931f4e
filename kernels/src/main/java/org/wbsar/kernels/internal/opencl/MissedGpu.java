package org.wbsar.kernels.internal.opencl;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.wbsar.kernels.internal.opencl.AutoChoice.Listing;

/** Says why {@code --device auto} has no GPU, or only a weak one, and what to do about it. */
final class MissedGpu {
  private static final String WSL =
      "Under WSL2, NVIDIA's driver has no OpenCL, even where nvidia-smi works: run wbsar on Windows itself, with wbsar.bat. An Intel GPU needs the package intel-opencl-icd.";

  private static final String ACCESS =
      "A container or a batch job must also be given the GPU, and AMD's and Intel's need the user to be in the group render.";

  /** The GPUs that Linux knows of, whatever OpenCL says. Other systems show none here. */
  record Machine(boolean wsl, Set<Integer> vendors) {
    private static final String DISPLAY_CLASS = "0x03";

    static Machine here() {
      return under(Path.of("/"));
    }

    static Machine under(Path root) {
      Set<Integer> vendors = new HashSet<>();
      try (DirectoryStream<Path> devices =
          Files.newDirectoryStream(root.resolve("sys/bus/pci/devices"))) {
        for (Path device : devices) {
          if (Files.readString(device.resolve("class")).startsWith(DISPLAY_CLASS)) {
            vendors.add(Integer.decode(Files.readString(device.resolve("vendor")).strip()));
          }
        }
      } catch (IOException | NumberFormatException noBusToRead) {
        vendors.clear();
      }
      // WSL2 hides the cards behind one device, but Windows lends it their vendors' tools.
      if (Files.exists(root.resolve("usr/lib/wsl/lib/nvidia-smi"))) {
        vendors.add(Vendor.NVIDIA);
      }
      return new Machine(Files.exists(root.resolve("dev/dxg")), vendors);
    }
  }

  private MissedGpu() {}

  /** Empty where the choice is as good as this machine allows, as far as can be seen. */
  static Optional<String> advice(
      List<Listing> listings, List<Drivers.Platform> platforms, Machine machine) {
    List<Listing> chosen = AutoChoice.among(listings).stream().map(listings::get).toList();
    if (!chosen.isEmpty() && chosen.get(0).isRealGpu()) {
      // Only NVIDIA's number on the bus is sure to mean a second, stronger GPU.
      boolean missed =
          chosen.get(0).isIntegrated()
              && chosen.get(0).vendor() != Vendor.NVIDIA
              && machine.vendors.contains(Vendor.NVIDIA);
      return missed
          ? Optional.of(
              "OpenCL does not offer this machine's NVIDIA GPU, so the slower integrated GPU solves. "
                  + (machine.wsl ? WSL : remedy(Vendor.NVIDIA)))
          : Optional.empty();
    }
    List<String> causes = causes(listings, platforms, machine);
    if (causes.isEmpty()) {
      causes.add("If this machine has one, install its vendor's driver with the OpenCL part.");
    }
    return Optional.of(
        "OpenCL offers no usable GPU, so the CPU solves. " + String.join(" ", causes));
  }

  private static List<String> causes(
      List<Listing> listings, List<Drivers.Platform> platforms, Machine machine) {
    List<String> causes = new ArrayList<>();
    for (Drivers.Platform platform : platforms) {
      platform
          .error()
          .ifPresent(error -> causes.add(platform.name() + " failed with " + error + "."));
    }
    for (Listing gpu : listings.stream().filter(Listing::isRealGpu).toList()) {
      causes.add(gpu.platformName() + " cannot build OpenCL C 1.2 for " + gpu.name() + ".");
    }
    List<String> remedies =
        List.of(Vendor.NVIDIA, Vendor.AMD, Vendor.INTEL).stream()
            .filter(machine.vendors::contains)
            .map(MissedGpu::remedy)
            .toList();
    if (machine.wsl) {
      causes.add(WSL);
    } else if (!remedies.isEmpty()) {
      causes.addAll(remedies);
      causes.add(ACCESS);
    } else if (!causes.isEmpty()) {
      causes.add("Install or update the GPU vendor's driver.");
    }
    return causes;
  }

  private static String remedy(int vendor) {
    return switch (vendor) {
      case Vendor.NVIDIA ->
          "The NVIDIA GPU needs NVIDIA's driver with its OpenCL part (Debian: nvidia-opencl-icd), and the file /etc/OpenCL/vendors/nvidia.icd, which containers often lack.";
      case Vendor.AMD ->
          "The AMD GPU needs ROCm's OpenCL, or a recent mesa-opencl-icd with RUSTICL_ENABLE=radeonsi.";
      default -> "The Intel GPU needs the package intel-opencl-icd.";
    };
  }
}
