package org.wbsar.solver.internal.export;

import static java.nio.charset.StandardCharsets.US_ASCII;

import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.wbsar.inputs.InputException;
import org.wbsar.phantoms.Material;
import org.wbsar.phantoms.Phantom;
import org.wbsar.solver.LocalField;

/** Fields as one NIfTI-1 file of three volumes, described by JSON in a comment extension. */
public final class FieldNifti {
  private static final int HEADER_BYTES = 348;
  private static final int EXTENSION_START = 352;
  private static final short FLOAT32 = 16;
  private static final byte MILLIMETRES = 2;
  private static final short ALIGNED_ANATOMY = 2;
  private static final int COMMENT = 6;
  private static final int EXACT_IN_FLOAT32 = 1 << 24;

  private FieldNifti() {}

  public static void write(LocalField field, Path file, boolean compressed) throws IOException {
    var export = new FieldExport(field);
    Phantom body = export.body();
    List<Volume> volumes = List.of(export.sar(), export.fieldStrength(), export.labelsAsFloats());
    Map<String, Object> facts = export.facts();
    facts.put("volumes", volumes.stream().map(Volume::name).toList());
    facts.put("units", volumes.stream().map(Volume::unit).toList());
    facts.putAll(export.tables());
    byte[] comment =
        new ObjectMapper()
            .writer()
            .with(JsonWriteFeature.ESCAPE_NON_ASCII)
            .writeValueAsBytes(facts);
    try (var out = new PiecedFile(file, compressed)) {
      out.write(out.prepare(header(body, volumes.size(), comment), Deflation.REPEATS));
      for (Volume volume : volumes) {
        Deflation deflation = volume.fillsAir() ? Deflation.UNEVEN_BYTES : Deflation.REPEATS;
        var slices =
            new Slices<>(body.sizeZ(), z -> out.prepare(bytes(volume.slice(body, z)), deflation));
        for (int z = 0; z < body.sizeZ(); z++) {
          out.write(slices.get(z));
        }
      }
    }
  }

  private static byte[] bytes(int[] values) {
    byte[] bytes = new byte[Integer.BYTES * values.length];
    littleEndian(bytes).asIntBuffer().put(values);
    return bytes;
  }

  public static void requireRoom(Phantom body) {
    if (Math.max(body.sizeX(), Math.max(body.sizeY(), body.sizeZ())) > Short.MAX_VALUE) {
      throw new InputException(
          "NIfTI holds at most 32767 voxels along an axis. Write .h5 instead.");
    }
    for (Material material : body.materials()) {
      if (Math.abs((long) material.label()) >= EXACT_IN_FLOAT32) {
        throw new InputException(
            "NIfTI's float32 would round the label " + material.label() + ". Write .h5 instead.");
      }
    }
  }

  private static byte[] header(Phantom body, int volumes, byte[] comment) {
    int extensionBytes = (8 + comment.length + 15) / 16 * 16;
    byte[] bytes = new byte[EXTENSION_START + extensionBytes];
    ByteBuffer header = littleEndian(bytes);
    float mm = (float) (1e3 * body.voxelSizeM());
    header.putInt(HEADER_BYTES);
    header.position(40); // dim
    for (int size : new int[] {4, body.sizeX(), body.sizeY(), body.sizeZ(), volumes, 1, 1, 1}) {
      header.putShort((short) size);
    }
    header.position(70).putShort(FLOAT32).putShort((short) Float.SIZE); // datatype, bitpix
    put(header.position(76), 1, mm, mm, mm, 1, 1, 1, 1); // pixdim
    put(header.position(108), header.capacity(), 1, 0); // vox_offset, scl_slope, scl_inter
    header.put(123, MILLIMETRES); // xyzt_units
    header.put(148, "wbsar volumes: SAR in W/kg, RMS |E| in V/m, label".getBytes(US_ASCII));
    header.position(252).putShort(ALIGNED_ANATOMY).putShort(ALIGNED_ANATOMY); // qform, sform
    // NIfTI's axes point right, to the front and up: the body frame turned a quarter about z.
    put(header, 0, 0, (float) Math.sqrt(0.5), -mm / 2, mm / 2, mm / 2); // quatern, qoffset
    put(header, 0, -mm, 0, -mm / 2); // srow_x
    put(header, mm, 0, 0, mm / 2); // srow_y
    put(header, 0, 0, mm, mm / 2); // srow_z
    header.put(344, "n+1".getBytes(US_ASCII));
    header.put(HEADER_BYTES, (byte) 1); // An extension follows.
    header.position(EXTENSION_START).putInt(extensionBytes).putInt(COMMENT).put(comment);
    return bytes;
  }

  private static void put(ByteBuffer header, float... values) {
    for (float value : values) {
      header.putFloat(value);
    }
  }

  private static ByteBuffer littleEndian(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }
}
