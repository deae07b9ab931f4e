package org.wbsar.phantoms.internal.formats;

import java.io.IOException;
import org.wbsar.phantoms.internal.formats.arrays.Matlab;
import org.wbsar.phantoms.internal.formats.arrays.McnpLattice;
import org.wbsar.phantoms.internal.formats.arrays.NumPy;
import org.wbsar.phantoms.internal.formats.medical.MetaImage;
import org.wbsar.phantoms.internal.formats.medical.Nifti;
import org.wbsar.phantoms.internal.formats.medical.Nrrd;
import org.wbsar.phantoms.internal.formats.meshes.Meshes;
import org.wbsar.phantoms.internal.formats.models.Geant4Slices;
import org.wbsar.phantoms.internal.formats.models.VirtualFamily;
import org.wbsar.phantoms.internal.formats.slices.PngSlices;

/** What the first bytes of a file show it to be. */
enum Format {
  NIFTI,
  NRRD,
  META_IMAGE,
  VIRTUAL_FAMILY,
  HDF5,
  /** Nothing but whole numbers, as the ICRP's bodies are. */
  NUMBERS,
  GEANT4,
  NUMPY,
  MATLAB,
  MCNP,
  MESH,
  PNG,
  ZIP,
  UNKNOWN;

  static Format of(Entry file) throws IOException {
    String start = file.start();
    if (PngSlices.recognises(start)) {
      return PNG;
    }
    if (start.startsWith("PK\3\4") || start.startsWith("PK\5\6")) {
      return ZIP;
    }
    if (Nifti.recognises(start)) {
      return NIFTI;
    }
    if (Hdf5.recognises(start)) {
      return HDF5;
    }
    if (NumPy.recognises(start)) {
      return NUMPY;
    }
    if (Matlab.recognises(start)) {
      return MATLAB;
    }
    String text = Entry.asText(start);
    if (Nrrd.recognises(text)) {
      return NRRD;
    }
    if (MetaImage.recognises(text)) {
      return META_IMAGE;
    }
    if (VirtualFamily.recognises(text)) {
      return VIRTUAL_FAMILY;
    }
    if (Geant4Slices.recognises(text)) {
      return GEANT4;
    }
    if (McnpLattice.recognises(text)) {
      return MCNP;
    }
    if (TextSamples.recognises(start) && !file.hasExtension(Geant4Slices.SLICE_EXTENSION)) {
      return NUMBERS;
    }
    return Meshes.recognises(file, start) ? MESH : UNKNOWN;
  }
}
