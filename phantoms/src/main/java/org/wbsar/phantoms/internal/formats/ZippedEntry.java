package org.wbsar.phantoms.internal.formats;

import java.io.IOException;
import java.io.InputStream;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.apache.commons.lang3.StringUtils;
import org.wbsar.inputs.InputException;

/** A file in a zip, read in place and held to the size and checksum in the zip's directory. */
record ZippedEntry(ZipFile zip, ZipEntry entry) implements Entry {
  static List<Entry> all(ZipFile zip) {
    if (zip.size() > SizeLimits.FILES) {
      throw new InputException("It holds more than the limit of " + SizeLimits.FILES + " files.");
    }
    if (zip.stream().mapToDouble(entry -> (double) entry.getSize()).sum()
        > SizeLimits.UNPACKED_BYTES) {
      throw new InputException("It claims to unpack to more than the limit of 16 GiB.");
    }
    return zip.stream()
        .filter(entry -> !entry.isDirectory() && !isHidden(entry.getName()))
        .sorted(Comparator.comparing(ZipEntry::getName))
        .<Entry>map(entry -> new ZippedEntry(zip, entry))
        .toList();
  }

  /** Whether a file is one of those that operating systems leave behind. */
  static boolean isHidden(String relativePath) {
    for (String name : StringUtils.split(relativePath, "/\\")) {
      if (name.startsWith("__MACOSX")
          || (name.length() > 1 && name.charAt(0) == '.' && name.charAt(1) != '.')) {
        return true;
      }
    }
    return false;
  }

  @Override
  public String name() {
    return entry.getName().substring(folder().length());
  }

  private String folder() {
    String path = entry.getName();
    return path.substring(0, Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
  }

  @Override
  public long size() {
    return entry.getSize();
  }

  @Override
  public InputStream open() throws IOException {
    return new CheckedInputStream(zip.getInputStream(entry), new CRC32()) {
      private long bytesRead;

      @Override
      public int read(byte[] buffer, int offset, int length) throws IOException {
        int count = super.read(buffer, offset, length);
        bytesRead += Math.max(count, 0);
        if (bytesRead > size() || (count < 0 && getChecksum().getValue() != entry.getCrc())) {
          throw new ZipException(name() + " does not match its checksum");
        }
        return count;
      }
    };
  }

  @Override
  public Optional<Entry> sibling(String relativeName) {
    return Optional.ofNullable(zip.getEntry(folder() + relativeName.replaceFirst("^\\./", "")))
        .map(other -> new ZippedEntry(zip, other));
  }

  @Override
  public List<Entry> siblings() {
    return all(zip).stream()
        .filter(other -> other instanceof ZippedEntry zipped && zipped.folder().equals(folder()))
        .toList();
  }
}
