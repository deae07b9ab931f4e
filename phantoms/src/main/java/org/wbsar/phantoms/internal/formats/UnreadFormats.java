package org.wbsar.phantoms.internal.formats;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** Well-known kinds of file that are not read, and what to do with each. */
public final class UnreadFormats {
  private static final String TO_SURFACES =
      ", which is not read. Export each tissue's surface as STL into one folder, as ParaView"
          + " (Threshold, then Extract Surface) or Gmsh can, and give that folder.";
  private static final String TO_STL =
      ", which is not read. Export it as STL or OBJ, as Blender, MeshLab or FreeCAD can.";
  private static final String TO_NRRD =
      ", which is not read. Save it as NRRD or NIfTI, as 3D Slicer or Fiji can.";

  /** A kind is known by how it begins, or else by its extension. */
  private record Kind(String beginning, String extensions, String advice) {}

  private static final List<Kind> KINDS =
      List.of(
          new Kind("\\z", "", "It is empty. Copy or download it again."),
          new Kind(
              "version https://git-lfs",
              "",
              "It is a pointer of Git LFS, not the file itself. Run 'git lfs pull'."),
          new Kind(
              "(?i)\\s*+<(!doctype )?html",
              "",
              "It is a web page, not the file itself. Download it again."),
          new Kind(
              ".{128}DICM",
              "dcm ima",
              "It is DICOM. Export the segmentation as NIfTI or NRRD, as 3D Slicer can. A scan"
                  + " must be segmented first, as TotalSegmentator does."),
          new Kind(".{4}n[+i]2\0", "", "It is NIfTI-2. Save it as NIfTI-1."),
          new Kind(
              "\\x5c\1\0\0|\0\0\1\\x5c",
              "",
              "It is Analyze 7.5, or a damaged NIfTI. Give its .img with --size and --raw-type."),
          new Kind(
              "\u00ff\u00d8\u00ff",
              "",
              "It is JPEG, whose compression changes labels. Get the slices as PNG."),
          new Kind(
              "II[*+]\0|MM\0[*+]", "", "It is TIFF. Save the slices as PNG, or the stack as NRRD."),
          new Kind("", "mgz mgh", "It is a volume of FreeSurfer. Make NIfTI with mri_convert."),
          new Kind("", "mnc", "It is MINC. Make NIfTI with mnc2nii."),
          new Kind("", "gipl am bmp", "It is a GIPL, Amira or BMP image" + TO_NRRD),
          new Kind(
              "(?i)\\s*+!?INTERFILE",
              "",
              "It is an Interfile header. Give its data file with --size, --raw-type and"
                  + " --voxel-size."),
          new Kind(
              "(?i).*\\[Voxel]",
              "",
              "It describes a voxel model of CST. Give its .lat file with the --size, --voxel-size"
                  + " and --header-bytes listed here, and its materials with --tissues."),
          new Kind("\\$MeshFormat", "msh", "It is a tetrahedral mesh of Gmsh" + TO_SURFACES),
          new Kind(
              "",
              "node ele",
              "It is a tetrahedral mesh of TetGen, as in ICRP 145 and 156" + TO_SURFACES),
          new Kind(
              "(?i)\\s*+(MeshVersionFormatted|\\*heading|\\*node)",
              "nas bdf unv mphtxt",
              "It is a tetrahedral or other finite-element mesh" + TO_SURFACES),
          new Kind(
              "(# vtk|.{0,200}<VTKFile).*(UNSTRUCTURED_GRID|UnstructuredGrid)",
              "",
              "It is a tetrahedral or other unstructured grid of VTK" + TO_SURFACES),
          new Kind(
              "(# vtk|.{0,200}<VTKFile).*(POLYDATA|PolyData)",
              "",
              "It is a surface of VTK, which is not read. Save it as STL, as ParaView can."),
          new Kind("# vtk|.{0,200}<VTKFile", "", "It is an image of VTK" + TO_NRRD),
          new Kind(
              "ply[\r\n]|C?OFF\\s|Kaydara FBX|BLENDER",
              "fbx dae 3ds 3mf wrl x3d",
              "It is a surface in a format such as PLY, OFF or FBX" + TO_STL),
          new Kind("ISO-10303", "igs iges sat sab 3dm", "It is a CAD model" + TO_STL),
          new Kind(
              "MATLAB 7\\.3|# Created by Octave",
              "mat",
              "It is a damaged MATLAB file, one of version 4, or Octave's text. Save it with -v7."),
          new Kind(
              ".{257}ustar|7z\u00bc\u00af|Rar!|BZh\\d1AY|\u00fd7zXZ|\\(\u00b5/\u00fd",
              "",
              "It is an archive other than zip. Unpack it, and give the folder."),
          new Kind(
              "",
              "g4dat",
              "It is one slice for Geant4. Give the index that lists them, such as MaleData.dat."));

  private UnreadFormats() {}

  public static Optional<String> advice(Entry file) throws IOException {
    String start = file.start();
    String extension = file.extension().replace(".", "");
    Predicate<Kind> begins =
        kind ->
            !kind.beginning().isEmpty()
                && Pattern.compile(kind.beginning(), Pattern.DOTALL).matcher(start).lookingAt();
    Predicate<Kind> named =
        kind -> List.of(StringUtils.split(kind.extensions())).contains(extension);
    return Stream.concat(KINDS.stream().filter(begins), KINDS.stream().filter(named))
        .map(Kind::advice)
        .findFirst();
  }
}
