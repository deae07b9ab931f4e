package org.wbsar.phantoms.internal.formats.arrays;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.wbsar.inputs.InputException;
import org.wbsar.phantoms.internal.formats.Entry;
import org.wbsar.phantoms.internal.formats.LabelFile;
import org.wbsar.phantoms.internal.formats.LabelGrid;
import org.wbsar.phantoms.internal.formats.SizeLimits;
import us.hebi.matlab.mat.format.BufferAllocator;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.format.Mat5File;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Source;
import us.hebi.matlab.mat.types.Sources;
import us.hebi.matlab.mat.types.Struct;

/** MATLAB's files of versions 5 to 7. Those of version 7.3 are HDF5. */
public final class Matlab {
  public static final String FORMAT = "MATLAB with its first index fastest";
  private static final int VERSION_AND_BYTE_ORDER = 124;
  private static final int HEADER_BYTES = 128;
  private static final int COMPRESSED = 15;
  private static final int BEST_COMPRESSION = 1032;

  private Matlab() {}

  public static boolean recognises(String start) {
    return start.startsWith("MATLAB 5.0")
        || start.startsWith("\0\1IM", VERSION_AND_BYTE_ORDER)
        || start.startsWith("\1\0MI", VERSION_AND_BYTE_ORDER);
  }

  public static LabelFile read(Entry file, Optional<String> tissue, Consumer<String> warnings)
      throws IOException {
    var variables = new Variables(FORMAT);
    try (Source source = Sources.wrap(file.content())) {
      Mat5File content =
          Mat5.newReader(source)
              .setBufferAllocator(new WithinTheHeap(file.size()))
              .disableSubsystemProcessing()
              .readMat();
      verifyChecksums(file, content.getByteOrder());
      for (MatFile.Entry variable : content.getEntries()) {
        add(variable.getName(), variable.getValue(), variables);
      }
      return variables.read(tissue, warnings);
    } catch (InputException e) {
      throw e;
    } catch (IOException
        | DataFormatException
        | RuntimeException
        | StackOverflowError
        | OutOfMemoryError e) {
      if (e.getCause() instanceof InputException tooLarge) {
        throw tooLarge;
      }
      // The library believes the file's sizes, so damage surfaces as any of these.
      throw new InputException(
          "It is damaged or truncated, or holds objects that are not read. Copy it again, or save"
              + " the array of labels by itself.",
          e);
    }
  }

  /** The library stops unpacking before a variable's checksum, and would pass changed labels. */
  private static void verifyChecksums(Entry file, ByteOrder order)
      throws IOException, DataFormatException {
    ByteBuffer elements = file.content().order(order).position(HEADER_BYTES);
    byte[] discarded = new byte[Entry.BUFFER_BYTES];
    var inflater = new Inflater();
    try {
      while (elements.remaining() >= 2 * Integer.BYTES) {
        int type = elements.getInt();
        int length = elements.getInt();
        inflater.reset();
        inflater.setInput(elements.slice(elements.position(), length));
        while (type == COMPRESSED && !inflater.finished()) {
          if (inflater.inflate(discarded) == 0 && !inflater.finished()) {
            throw new EOFException();
          }
        }
        elements.position(elements.position() + length);
      }
    } finally {
      inflater.end();
    }
  }

  private static void add(String name, Array value, Variables variables) {
    long[] shape = IntStream.of(value.getDimensions()).asLongStream().toArray();
    long[] volume = Variables.volumeShape(shape);
    if (value instanceof Struct struct && struct.getNumElements() == 1) {
      for (String field : struct.getFieldNames()) {
        add(name + "/" + field, struct.get(field), variables);
      }
    } else if (value instanceof Matrix matrix && !matrix.isComplex() && volume.length > 0) {
      variables.addVolume(name, () -> labels(matrix, volume));
    } else {
      variables.addOther(name, shape);
    }
  }

  private static LabelGrid labels(Matrix matrix, long[] shape) {
    var grid = new LabelGrid(shape[0], shape[1], shape[2]);
    double[] row = new double[grid.size().first()];
    for (int r = 0; r < grid.rows(); r++) {
      for (int i = 0; i < row.length; i++) {
        row[i] = matrix.getDouble(r * row.length + i);
      }
      grid.addRow(row);
    }
    return grid;
  }

  /** The library holds every variable whole. */
  private static final class WithinTheHeap implements BufferAllocator {
    private final long fileBytes;
    private long allocated;

    WithinTheHeap(long fileBytes) {
      this.fileBytes = fileBytes;
    }

    @Override
    public ByteBuffer allocate(int bytes) {
      allocated += bytes;
      if (allocated > BEST_COMPRESSION * fileBytes) {
        throw new InputException("It is damaged: it claims more data than it can hold.");
      }
      SizeLimits.memory("Unpacking its variables", 2 * allocated);
      return ByteBuffer.allocate(bytes);
    }

    @Override
    public void release(ByteBuffer buffer) {}
  }
}
