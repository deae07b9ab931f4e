package org.wbsar.kernels.internal.tuning;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.wbsar.inputs.AtomicFile;
import org.wbsar.kernels.internal.opencl.KernelSource;
import org.wbsar.kernels.internal.opencl.OpenClDevice;
import org.wbsar.kernels.internal.opencl.Shape;

/** The file that remembers a tuned shape. Another driver, or other kernels, get another file. */
record ShapeCache(Path file, String owner) {
  static ShapeCache of(OpenClDevice device, TrialGrid size) {
    String owner =
        device.name() + "; " + device.driver() + "; " + device.computeUnits() + " compute units";
    List<Shape> shapes = Candidates.of(device);
    List<String> texts = shapes.stream().map(KernelSource::text).distinct().toList();
    String key = owner + size + shapes + KernelSource.FLAGS + texts;
    String cache = System.getenv("XDG_CACHE_HOME");
    Path folder =
        cache == null || cache.isBlank()
            ? Path.of(System.getProperty("user.home"), ".cache")
            : Path.of(cache);
    return new ShapeCache(
        folder
            .resolve("wbsar")
            .resolve(UUID.nameUUIDFromBytes(key.getBytes(StandardCharsets.UTF_8)) + ".txt"),
        owner);
  }

  Optional<Shape> read() {
    try {
      return Files.readString(file).lines().findFirst().flatMap(Shape::parse);
    } catch (IOException missingOrDamaged) {
      return Optional.empty();
    }
  }

  /** Says whether it could. A home that cannot be written only costs the next run its tuning. */
  boolean write(Shape shape) {
    try {
      Files.createDirectories(file.getParent());
      AtomicFile.writeString(file, shape + "\n" + owner + "\n");
      return true;
    } catch (IOException readOnly) {
      return false;
    }
  }
}
