package org.wbsar.phantoms.internal.formats;

import io.jhdf.api.Dataset;
import io.jhdf.api.dataset.ChunkedDataset;
import io.jhdf.api.dataset.ContiguousDataset;
import io.jhdf.dataset.DatasetBase;
import io.jhdf.object.datatype.DataType;
import io.jhdf.object.datatype.EnumDataType;
import io.jhdf.object.datatype.FixedPoint;
import io.jhdf.object.datatype.FloatingPoint;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.wbsar.inputs.InputException;

/** Reads an HDF5 dataset of 3 dimensions a layer of chunks at a time. Its last axis is fastest. */
final class Hdf5Volume {
  /** jhdf leaves this filter's checksum on the data. */
  private static final int FLETCHER_BYTES = 4;

  private final int[] size;
  private final SampleType type;
  private final LabelGrid grid;
  private final double[] row;
  private final byte[] rowBytes;

  private Hdf5Volume(Dataset dataset) {
    long[] claimed = dataset.getDimensionsAsLong();
    if (claimed.length != 3) {
      throw new InputException("Its dataset " + dataset.getPath() + " must have 3 dimensions.");
    }
    grid = new LabelGrid(claimed[2], claimed[1], claimed[0]);
    size = dataset.getDimensions();
    type = type(dataset.getDataType());
    row = new double[size[2]];
    rowBytes = new byte[size[2] * type.bytes()];
  }

  static LabelGrid read(Dataset dataset) {
    var volume = new Hdf5Volume(dataset);
    if (dataset instanceof ChunkedDataset chunked) {
      volume.readChunks(chunked);
    } else if (dataset instanceof DatasetBase whole) {
      ByteBuffer data =
          whole instanceof ContiguousDataset stored ? stored.getBuffer() : whole.getDataBuffer();
      if (data.remaining() != volume.grid.voxels() * volume.type.bytes()) {
        throw new InputException("The size of its dataset disagrees with the data.");
      }
      volume.addRows(data, volume.grid.rows());
    } else {
      throw new InputException("Its dataset is neither contiguous nor in chunks. Use h5repack.");
    }
    return volume.grid;
  }

  /** An enumeration is how h5py stores true and false. */
  static boolean holdsNumbers(Dataset dataset) {
    DataType type = dataset.getDataType();
    return type instanceof FixedPoint
        || type instanceof FloatingPoint
        || type instanceof EnumDataType;
  }

  private static SampleType type(DataType type) {
    if (type instanceof EnumDataType names) {
      return type(names.getBaseType());
    }
    int bits = 8 * type.getSize();
    if (type instanceof FixedPoint whole && Integer.bitCount(bits) == 1 && bits <= 64) {
      return type((whole.isSigned() ? "int" : "uint") + bits, whole.getByteOrder());
    }
    if (type instanceof FloatingPoint real && (bits == 32 || bits == 64)) {
      return type("float" + bits, real.getByteOrder());
    }
    throw new InputException("Its dataset holds no labels. Save it with whole numbers.");
  }

  private static SampleType type(String name, ByteOrder order) {
    return new SampleType(SampleType.parse(name).kind(), order);
  }

  private void addRows(ByteBuffer data, long rows) {
    for (long r = 0; r < rows; r++) {
      data.get(rowBytes);
      type.decode(rowBytes, row);
      grid.addRow(row);
    }
  }

  private void readChunks(ChunkedDataset dataset) {
    int[] chunk = dataset.getChunkDimensions();
    SizeLimits.grid("Its chunk", chunk[2], chunk[1], chunk[0], 3 * type.bytes());
    long layerBytes = (long) Math.min(chunk[0], size[0]) * size[1] * rowBytes.length;
    SizeLimits.memory("A layer of its chunks", layerBytes + grid.voxels());
    byte[] layer = new byte[0];
    for (int i = 0; i < size[0]; i += chunk[0]) {
      for (int j = 0; j < size[1]; j += chunk[1]) {
        for (int k = 0; k < size[2]; k += chunk[2]) {
          int[] corner = {i, j, k};
          byte[] data = dataset.getDecompressedChunk(corner);
          long spare = data.length - (long) chunk[0] * chunk[1] * chunk[2] * type.bytes();
          if (spare != 0 && spare != FLETCHER_BYTES) {
            throw new InputException("The size of one of its chunks disagrees with the data.");
          }
          layer = layer.length == 0 ? new byte[Math.toIntExact(layerBytes)] : layer;
          place(data, chunk, corner, layer);
        }
      }
      addRows(ByteBuffer.wrap(layer), (long) Math.min(chunk[0], size[0] - i) * size[1]);
    }
  }

  /** Copies the part of a chunk that lies inside the dataset. */
  private void place(byte[] data, int[] chunk, int[] corner, byte[] layer) {
    int bytes = type.bytes();
    for (int i = 0; i < Math.min(chunk[0], size[0] - corner[0]); i++) {
      for (int j = 0; j < Math.min(chunk[1], size[1] - corner[1]); j++) {
        System.arraycopy(
            data,
            (i * chunk[1] + j) * chunk[2] * bytes,
            layer,
            ((i * size[1] + corner[1] + j) * size[2] + corner[2]) * bytes,
            Math.min(chunk[2], size[2] - corner[2]) * bytes);
      }
    }
  }
}
