package org.wbsar.solver.internal.sweep;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.wbsar.inputs.AtomicFile;
import org.wbsar.inputs.InputException;
import org.wbsar.solver.Sweep;

/**
 * The files of a sweep's folder, each of which is only ever replaced whole. A row that sweep.json
 * does not have yet is pending: it has a small file of its own, in the same format.
 */
public final class SweepFiles {
  private static final int TRIAL_BYTES = 1024;

  private final Path folder;
  private final Path json;
  private final Path csv;
  private final Path pending;

  /** All that the folder holds, and the pending files that are part of it. */
  record Reading(StoredSweep sweep, List<Path> pendingFiles) {}

  public SweepFiles(Path folder) {
    this.folder = folder;
    json = folder.resolve("sweep.json");
    csv = folder.resolve("sweep.csv");
    pending = folder.resolve("sweep.pending");
  }

  public boolean exist() {
    return Files.exists(json);
  }

  public Sweep sweep() {
    return read().sweep.toSweep();
  }

  /** Needs no lock: a pending file goes only once its row is in sweep.json, which is read last. */
  Reading read() {
    try {
      List<Path> files = new ArrayList<>();
      List<StoredSweep> parts = new ArrayList<>();
      for (Path file : list(pending, "[!.]*.json")) {
        Optional<StoredSweep> part = readIfThere(file);
        if (part.isPresent()) {
          files.add(file);
          parts.add(part.get());
        }
      }
      StoredSweep sweep = SweepJson.read(json, Files.readAllBytes(json));
      var levels = sweep.rows.values().stream().map(row -> row.row().exposure()).toList();
      for (StoredSweep part : parts) {
        if (!BodyDifferences.between(sweep, part).isEmpty()) {
          throw new InputException(
              pending + " holds rows of another sweep than " + json + " does. Move it away.");
        }
        sweep.add(part);
      }
      sweep.scaleLike(levels);
      return new Reading(sweep, files);
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  Optional<StoredRow> readPending(ExposureKey key) {
    try {
      return readIfThere(pendingFile(key)).map(part -> part.rows.get(key));
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  private static Optional<StoredSweep> readIfThere(Path file) throws IOException {
    try {
      return Optional.of(SweepJson.read(file, Files.readAllBytes(file)));
    } catch (NoSuchFileException gone) {
      return Optional.empty();
    }
  }

  private InputException unreadable(IOException e) {
    return new InputException(
        "Cannot read the sweep in " + folder + ": " + FileFault.reason(e) + ".", e);
  }

  /** Changes whenever sweep.json is replaced. */
  String stamp() {
    try {
      var file = Files.readAttributes(json, BasicFileAttributes.class);
      return file.fileKey() + " " + file.lastModifiedTime() + " " + file.size();
    } catch (IOException unreadable) {
      return "";
    }
  }

  /** Without a sweep.json, the other files may be someone else's. */
  void refuseStrays() {
    for (Path stray : List.of(csv, pending)) {
      // In this order, because another process may be making both.
      if (Files.exists(stray) && !exist()) {
        throw new InputException(
            folder
                + (" has a " + stray.getFileName() + " but no sweep.json.")
                + " Choose another folder, or move that away.");
      }
    }
  }

  /** The part has one row. */
  void writePending(StoredSweep part) throws IOException {
    if (!Files.isDirectory(pending)) {
      Files.createDirectories(pending);
      flushNames(folder);
    }
    AtomicFile.writeString(pendingFile(part.rows.firstKey()), SweepJson.text(part));
    flushNames(pending);
  }

  private Path pendingFile(ExposureKey key) {
    return pending.resolve(key.hash() + ".json");
  }

  /** Replaces sweep.json and sweep.csv, and then removes the pending files that they took in. */
  void write(Reading all) throws IOException {
    update(json, SweepJson.text(all.sweep));
    update(csv, SweepCsv.text(all.sweep.toSweep()));
    flushNames(folder);
    for (Path file : all.pendingFiles) {
      Files.deleteIfExists(file);
    }
    try {
      Files.deleteIfExists(pending);
    } catch (DirectoryNotEmptyException stillInUse) {
      return;
    }
  }

  /** Where locks do not reach across hosts, a needless write can undo another host's new row. */
  private static void update(Path file, String text) throws IOException {
    if (!Files.isRegularFile(file)
        || !Arrays.equals(Files.readAllBytes(file), text.getBytes(StandardCharsets.UTF_8))) {
      AtomicFile.writeString(file, text);
    }
  }

  /** A renaming outlives a power cut only once its folder is flushed. */
  private static void flushNames(Path folder) {
    try (FileChannel names = FileChannel.open(folder)) {
      names.force(true);
    } catch (IOException notOnThisSystem) {
      return;
    }
  }

  void tryWriting() throws IOException {
    Path trial = folder.resolve(".sweep." + UUID.randomUUID() + ".part");
    try {
      Files.write(trial, new byte[TRIAL_BYTES]);
    } finally {
      Files.deleteIfExists(trial);
    }
  }

  /** Removes what a killed process had half written. Nobody else may be writing. */
  void removeLeftovers() throws IOException {
    List<Path> files = list(folder, ".sweep.*.part");
    files.addAll(list(pending, ".*.part"));
    for (Path file : files) {
      Files.deleteIfExists(file);
    }
  }

  private static List<Path> list(Path folder, String pattern) throws IOException {
    List<Path> files = new ArrayList<>();
    try (DirectoryStream<Path> found = Files.newDirectoryStream(folder, pattern)) {
      found.forEach(files::add);
    } catch (NoSuchFileException none) {
      return files;
    }
    files.sort(null);
    return files;
  }
}
