package org.wbsar.kernels.internal;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;

/** How much more memory this process can hope to get. */
final class HostMemory {
  private static final Pattern AVAILABLE = Pattern.compile("MemAvailable:\\s*(\\d+) kB");
  private static final Pattern GROUP = Pattern.compile("^0::/(.*)", Pattern.MULTILINE);
  private static final Pattern LIMIT = Pattern.compile("^(\\d+)");
  private static final Pattern ANONYMOUS = Pattern.compile("^anon (\\d+)", Pattern.MULTILINE);

  private HostMemory() {}

  static long availableBytes() {
    long total =
        ManagementFactory.getOperatingSystemMXBean() instanceof OperatingSystemMXBean system
            ? system.getTotalMemorySize()
            : Long.MAX_VALUE;
    return Math.min(total, onLinux(Path.of("/")));
  }

  /**
   * Java's own figures will not do: they leave out the page cache, which Linux gives back, and see
   * only the process's own cgroup v2, while Slurm limits a group above it.
   */
  static long onLinux(Path root) {
    long available =
        find(root.resolve("proc/meminfo"), AVAILABLE)
            .map(kilobytes -> 1024 * Long.parseLong(kilobytes))
            .orElse(Long.MAX_VALUE);
    Path top = root.resolve("sys/fs/cgroup");
    Path group = top.resolve(find(root.resolve("proc/self/cgroup"), GROUP).orElse("")).normalize();
    for (; group != null && group.startsWith(top); group = group.getParent()) {
      Optional<Long> limit = find(group.resolve("memory.max"), LIMIT).map(Long::valueOf);
      if (limit.isPresent()) {
        long held = find(group.resolve("memory.stat"), ANONYMOUS).map(Long::valueOf).orElse(0L);
        available = Math.min(available, Math.max(0, limit.get() - held));
      }
    }
    return available;
  }

  private static Optional<String> find(Path file, Pattern pattern) {
    try {
      return pattern
          .matcher(Files.readString(file))
          .results()
          .map(line -> line.group(1))
          .findFirst();
    } catch (IOException absent) {
      return Optional.empty();
    }
  }
}
