package org.wbsar.solver.internal.export;

import io.jhdf.api.DatasetCreationOptions;
import io.jhdf.api.WritableDataset;
import io.jhdf.api.WritableGroup;
import io.jhdf.filter.ByteShuffleFilter;
import io.jhdf.filter.DeflatePipelineFilter;
import java.io.ByteArrayOutputStream;
import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.zip.Adler32;
import org.wbsar.phantoms.Phantom;

/**
 * A volume as an HDF5 dataset with one shuffled and deflated chunk for each slice.
 *
 * <p>jhdf wants the whole array at once, and filters it on one thread. So it is given a stand-in
 * that takes no memory, and filters that answer each of its chunks, in order, with the real one.
 */
final class Hdf5Chunks {
  private static final byte[] ZLIB_HEADER = {0x78, 0x01};

  private Hdf5Chunks() {}

  /** The type is that of the volume's bits: {@code float} or {@code int}. */
  static WritableDataset put(WritableGroup group, Volume volume, Class<?> type, Phantom grid) {
    Object slice = Array.newInstance(type, grid.sizeY(), grid.sizeX());
    var standIn = (Object[]) Array.newInstance(slice.getClass(), grid.sizeZ());
    Arrays.fill(standIn, slice);
    var chunks = new Slices<>(grid.sizeZ(), z -> chunk(volume.slice(grid, z), volume.fillsAir()));
    var shuffle =
        new ByteShuffleFilter() {
          @Override
          public byte[] encode(byte[] data, int[] settings) {
            return data;
          }
        };
    var deflate =
        new DeflatePipelineFilter() {
          private int z;

          @Override
          public byte[] encode(byte[] data, int[] settings) {
            return chunks.get(z++);
          }
        };
    return group.putDataset(
        volume.name(),
        standIn,
        DatasetCreationOptions.builder()
            .chunkDimensions(1, grid.sizeY(), grid.sizeX())
            .filter(shuffle)
            .filter(deflate, 1)
            .build());
  }

  /** A zlib stream (RFC 1950) of the first byte of every value, then the second, and so on. */
  private static byte[] chunk(int[] values, boolean fillsAir) {
    var chunk = new ByteArrayOutputStream();
    chunk.writeBytes(ZLIB_HEADER);
    var checksum = new Adler32();
    byte[] bytes = new byte[values.length];
    for (int place = 0; place < Integer.BYTES; place++) {
      // jhdf declares the machine's own byte order.
      int shift = 8 * (ByteOrder.nativeOrder().equals(ByteOrder.LITTLE_ENDIAN) ? place : 3 - place);
      for (int i = 0; i < values.length; i++) {
        bytes[i] = (byte) (values[i] >> shift);
      }
      checksum.update(bytes);
      chunk.writeBytes((fillsAir && shift < 24 ? Deflation.NOISE : Deflation.REPEATS).piece(bytes));
    }
    chunk.writeBytes(Deflation.end());
    chunk.writeBytes(ByteBuffer.allocate(Integer.BYTES).putInt((int) checksum.getValue()).array());
    return chunk.toByteArray();
  }
}
