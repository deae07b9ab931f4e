package org.wbsar.solver;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import org.wbsar.inputs.AtomicFile;
import org.wbsar.inputs.InputException;
import org.wbsar.phantoms.Phantom;
import org.wbsar.solver.internal.export.FieldHdf5;
import org.wbsar.solver.internal.export.FieldNifti;

/** A file for a solve's local SAR, field strength and labels, in the format that its name says. */
public final class FieldFile {
  private final Path path;
  private final String name;

  private FieldFile(Path path) {
    this.path = path;
    name = path.toString().toLowerCase(Locale.ROOT);
  }

  /** Refuses a name with no known extension, so call it before solving. */
  public static FieldFile at(Path path) {
    var file = new FieldFile(path);
    if (!file.isNifti() && !file.endsIn(".h5", ".hdf5", ".hdf", ".vtkhdf")) {
      throw new InputException(
          "The name "
              + path
              + " gives no format for the fields. End it in .h5, .hdf5, .hdf or .vtkhdf for HDF5,"
              + " or in .nii or .nii.gz for NIfTI.");
    }
    return file;
  }

  /** Refuses a body that the format cannot hold, so call it before solving. */
  public void check(Phantom body) {
    if (isNifti()) {
      FieldNifti.requireRoom(body);
    } else {
      FieldHdf5.requireRoom(body);
    }
  }

  /** The file is never left half written. */
  public void write(LocalField field) throws IOException {
    check(field.phantom());
    AtomicFile.write(
        path,
        partial -> {
          if (isNifti()) {
            FieldNifti.write(field, partial, endsIn(".gz"));
          } else {
            FieldHdf5.write(field, partial);
          }
        });
  }

  private boolean isNifti() {
    return endsIn(".nii", ".nii.gz");
  }

  private boolean endsIn(String... extensions) {
    return Stream.of(extensions).anyMatch(name::endsWith);
  }
}
