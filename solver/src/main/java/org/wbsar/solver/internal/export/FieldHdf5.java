package org.wbsar.solver.internal.export;

import io.jhdf.HdfFile;
import io.jhdf.WritableHdfFile;
import io.jhdf.api.WritableGroup;
import io.jhdf.exceptions.HdfException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.wbsar.inputs.InputException;
import org.wbsar.inputs.Text;
import org.wbsar.phantoms.Phantom;
import org.wbsar.solver.LocalField;

/** Fields as a VTKHDF 1.0 image whose points are the voxels' centres. */
public final class FieldHdf5 {
  /** jhdf lays out each dataset in one array of bytes. */
  private static final long MOST_VOXELS = (Integer.MAX_VALUE - 8) / Float.BYTES;

  private FieldHdf5() {}

  public static void requireRoom(Phantom body) {
    long voxels = (long) body.sizeX() * body.sizeY() * body.sizeZ();
    if (voxels > MOST_VOXELS) {
      throw new InputException(
          Text.format(
              "wbsar writes HDF5 for at most %d million voxels, and %s has %d million. Write"
                  + " .nii.gz instead.",
              MOST_VOXELS / 1_000_000, body.name(), voxels / 1_000_000));
    }
  }

  public static void write(LocalField field, Path file) throws IOException {
    var export = new FieldExport(field);
    Phantom body = export.body();
    try (WritableHdfFile hdf = HdfFile.write(file)) {
      export.facts().forEach(hdf::putAttribute);
      export.tables().forEach((name, columns) -> columns.forEach(hdf.putGroup(name)::putDataset));
      WritableGroup points = image(hdf, body).putGroup("PointData");
      for (Volume volume : List.of(export.sar(), export.fieldStrength())) {
        Hdf5Chunks.put(points, volume, float.class, body).putAttribute("units", volume.unit());
      }
      Hdf5Chunks.put(points, export.labels(), int.class, body);
    } catch (HdfException e) {
      throw e.getCause() instanceof IOException cause ? cause : new IOException(e.getMessage(), e);
    }
  }

  /**
   * With no attribute Type, VTK knows an image by its WholeExtent. Several of its releases refuse a
   * Type in UTF-8, the only encoding that jhdf writes.
   */
  private static WritableGroup image(WritableHdfFile hdf, Phantom body) {
    double voxelM = body.voxelSizeM();
    WritableGroup image = hdf.putGroup("VTKHDF");
    image.putAttribute("Version", new int[] {1, 0});
    image.putAttribute(
        "WholeExtent", new int[] {0, body.sizeX() - 1, 0, body.sizeY() - 1, 0, body.sizeZ() - 1});
    image.putAttribute("Origin", new double[] {voxelM / 2, voxelM / 2, voxelM / 2});
    image.putAttribute("Spacing", new double[] {voxelM, voxelM, voxelM});
    image.putAttribute("Direction", new double[] {1, 0, 0, 0, 1, 0, 0, 0, 1});
    image.putAttribute("units", "m");
    return image;
  }
}
