package org.wbsar.solver.internal.sweep;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * How processes share a sweep's folder: they lock bytes of one empty file, the first to write and
 * another for each exposure under way. The system frees the locks of a process however it dies.
 */
final class FolderLocks implements AutoCloseable {
  private static final String HIDDEN = ".wbsar";
  private static final int CLAIMS = 1 << 30;
  private static final long RETRY_NANOS = 5_000_000;

  /** Closing any channel to a file frees all of the process's locks on it, so each has only one. */
  private static final Map<Path, FolderLocks> OPEN = new HashMap<>();

  private final Path file;
  private final FileChannel channel;
  private int users;
  private volatile boolean working = true;

  /** A lock that is held. */
  interface Held extends AutoCloseable {
    @Override
    void close();
  }

  private FolderLocks(Path file) throws IOException {
    this.file = file;
    channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
  }

  static boolean existIn(Path folder) {
    return Files.isDirectory(folder.resolve(HIDDEN));
  }

  static FolderLocks open(Path folder) throws IOException {
    Path hidden = Files.createDirectories(folder.resolve(HIDDEN)).toRealPath();
    Path ignore = hidden.resolve(".gitignore");
    if (ignore.toFile().length() == 0) {
      Files.writeString(ignore, "*\n");
    }
    Path file = hidden.resolve("lock");
    synchronized (OPEN) {
      FolderLocks locks = OPEN.get(file);
      if (locks == null) {
        locks = new FolderLocks(file);
        OPEN.put(file, locks);
      }
      locks.users++;
      return locks;
    }
  }

  /** Waits for the right to change the folder's files. */
  Held forWriting() {
    Held held;
    while ((held = tryLock(0, 1)) == null) {
      LockSupport.parkNanos(RETRY_NANOS);
    }
    return held;
  }

  /** The right to solve the exposure, or null while someone else has it. */
  @Nullable Held claim(ExposureKey exposure) {
    return tryLock(1L + Math.floorMod(exposure.toString().hashCode(), CLAIMS), 1);
  }

  boolean anyClaimed() {
    try (Held all = tryLock(1, CLAIMS)) {
      return all == null;
    }
  }

  /** False once the file system has shown that it has no locks, as some on clusters do not. */
  boolean working() {
    return working;
  }

  private @Nullable Held tryLock(long position, long size) {
    try {
      FileLock lock = channel.tryLock(position, size, false);
      return lock == null ? null : () -> release(lock);
    } catch (OverlappingFileLockException heldByAnotherThread) {
      return null;
    } catch (IOException unsupported) {
      working = false;
      return () -> {};
    }
  }

  private static void release(FileLock lock) {
    try {
      lock.release();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() throws IOException {
    synchronized (OPEN) {
      if (--users == 0) {
        OPEN.remove(file);
        channel.close();
      }
    }
  }
}
