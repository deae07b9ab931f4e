package org.wbsar.phantoms.internal.formats;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.wbsar.inputs.InputException;

/** A regular file on disk. */
public record DiskEntry(Path path) implements Entry {
  /** The files of a folder and of its subfolders down to this depth, but for hidden ones. */
  static List<Entry> below(Path folder, int depth) throws IOException {
    Path real = folder.toRealPath();
    try (Stream<Path> paths = Files.walk(real, depth)) {
      List<Path> found = paths.limit(SizeLimits.FILES + 1).toList();
      if (found.size() > SizeLimits.FILES) {
        throw new InputException("The folder holds more than " + SizeLimits.FILES + " files.");
      }
      return found.stream()
          .filter(Files::isRegularFile)
          .filter(file -> !ZippedEntry.isHidden(real.relativize(file).toString()))
          .sorted()
          .<Entry>map(DiskEntry::new)
          .toList();
    }
  }

  @Override
  public String name() {
    return String.valueOf(path.getFileName());
  }

  @Override
  public long size() throws IOException {
    return Files.size(path);
  }

  @Override
  public InputStream open() throws IOException {
    return Files.newInputStream(path);
  }

  @Override
  public ByteBuffer content() throws IOException {
    if (size() > Integer.MAX_VALUE) {
      throw new InputException("It is beyond the limit of 2 GiB for its format. Compress it.");
    }
    try (FileChannel channel = FileChannel.open(path)) {
      return channel.map(FileChannel.MapMode.READ_ONLY, 0, channel.size());
    }
  }

  @Override
  public Optional<Entry> sibling(String relativeName) {
    try {
      return Optional.of(path.resolveSibling(relativeName))
          .filter(Files::isRegularFile)
          .map(DiskEntry::new);
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  @Override
  public List<Entry> siblings() throws IOException {
    return below(path.toAbsolutePath().resolveSibling(""), 1);
  }
}
