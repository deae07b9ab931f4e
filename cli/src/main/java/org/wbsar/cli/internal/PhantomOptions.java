package org.wbsar.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wbsar.inputs.InputException;
import org.wbsar.inputs.Quantity;
import org.wbsar.phantoms.GridSize;
import org.wbsar.phantoms.LoadOptions;
import org.wbsar.phantoms.LoadedPhantom;
import org.wbsar.phantoms.Phantom;
import org.wbsar.phantoms.Phantoms;
import org.wbsar.phantoms.VoxelSize;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Which body a command works on, and what its file does not say. */
@Heading("What the body's file does not say")
final class PhantomOptions {
  private static final String BETWEEN_AXES = "\\s*[xX×,]\\s*";

  @Parameters(
      index = "0",
      paramLabel = "PHANTOM",
      description =
          "A file, a folder or zip, or builtin:adult-male, builtin:adult-female, builtin:child or"
              + " builtin:person.")
  private String source = "";

  @Heading("The body")
  @Option(
      names = "--tissues",
      paramLabel = "FILE",
      description =
          "A table of label and either tissue, or eps_r and sigma_s_m; optionally name and"
              + " density_kg_m3.")
  private @Nullable Path tissues;

  @Option(
      names = "--materials",
      paramLabel = "FILE",
      description = "The materials file of a gprMax geometry (default: the one beside it).")
  private @Nullable Path materials;

  @Option(
      names = "--voxel-size",
      paramLabel = "SIZE",
      description = "The file's voxel, such as 2mm or 1x1x2.5mm, if the file does not say.")
  private @Nullable String voxelSize;

  @Option(
      names = "--axes",
      paramLabel = "AXES",
      description =
          "Where each file axis points (L/R, A/P, S/I), fastest first, such as ALS, if the file"
              + " does not say.")
  private @Nullable String axes;

  @Option(
      names = "--size",
      paramLabel = "NXxNYxNZ",
      description = "Voxels along each axis of a file with no header, fastest first.")
  private @Nullable String size;

  @Option(
      names = "--raw-type",
      paramLabel = "TYPE",
      description = "How a file with no header stores a label, such as uint8, int16 or uint16be.")
  private @Nullable String rawType;

  @Option(
      names = "--header-bytes",
      paramLabel = "N",
      description = "Bytes to skip before the labels of a raw file.")
  private @Nullable Long headerBytes;

  @Option(
      names = "--mesh-unit",
      paramLabel = "UNIT",
      description = "The unit of a surface mesh's coordinates, such as mm, cm or m.")
  private @Nullable String meshUnit;

  @Option(
      names = "--tissue",
      paramLabel = "TISSUE",
      description = "The tissue that fills a surface mesh, or the outer body of a folder of them.")
  private @Nullable String tissue;

  @Heading("The body")
  @Option(
      names = "--resolution",
      paramLabel = "SIZE",
      description =
          "The grid that the phantom is resampled to (default: 2mm). To solve, auto takes the"
              + " coarsest that is accurate at each frequency.")
  private String resolution = "2mm";

  @Heading("The body")
  @Option(
      names = "--fill",
      paramLabel = "TISSUE|air",
      description =
          "What the unlabelled voxels that the body encloses are (default: air, with a warning).")
  private @Nullable String fill;

  @Heading("The body")
  @Option(
      names = "--skin-thickness",
      paramLabel = "SIZE",
      description =
          "Give the body a closed skin of this thickness, such as 1.3mm, in place of its own.")
  private @Nullable String skinThickness;

  @Heading("The body")
  @Option(
      names = "--limbs",
      paramLabel = "RULE",
      description =
          "What is limb, for the 10 g limits: auto (default), none, all, below=80cm,beside=20cm or"
              + " labels=19-23,arms.")
  private @Nullable String limbs;

  @Heading("The body")
  @Option(
      names = "--group",
      paramLabel = "NAME=LABELS",
      description =
          "A further organ group, by labels, ranges and words in their names, such as"
              + " gut=72-86,colon. May be repeated.")
  private List<String> groups = new ArrayList<>();

  @Mixin private PersonOptions person;

  String source() {
    return source;
  }

  /** Whether the grid is left to the frequency. {@link #loadOptions} then has the default one. */
  boolean autoResolution() {
    return resolution.strip().equalsIgnoreCase("auto");
  }

  /** Whether the user has said how to divide the body for its results. */
  boolean namesRegions() {
    return limbs != null || !groups.isEmpty();
  }

  /** Loads the body, and says on standard error what resampling changed. */
  Phantom load(Terminal terminal, boolean mixtures) {
    LoadedPhantom loaded = open(terminal, mixtures);
    loaded.resamplingReport().ifPresent(terminal::note);
    return loaded.phantom();
  }

  LoadedPhantom open(Terminal terminal, boolean mixtures) {
    return Phantoms.open(source, onFixedGrid().withMixtures(mixtures), terminal::warn);
  }

  /** For the commands that solve nothing. */
  LoadOptions onFixedGrid() {
    if (autoResolution()) {
      throw new InputException(
          "--resolution auto needs the frequency of a solve. Give a size here, such as 2mm.");
    }
    return loadOptions();
  }

  LoadOptions loadOptions() {
    LoadOptions options = fileOptions();
    options = person.person().map(options::withPerson).orElse(options);
    if (!autoResolution()) {
      options = options.withResolutionM(Quantity.lengthM(resolution));
    }
    if (fill != null) {
      options = options.withFill(fill);
    }
    if (skinThickness != null) {
      options = options.withSkinThicknessM(Quantity.lengthM(skinThickness));
    }
    if (limbs != null) {
      options = options.withLimbs(limbs);
    }
    for (String group : groups) {
      String[] parts = group.split("=", 2);
      options = options.withGroup(parts[0].strip(), parts[parts.length - 1]);
    }
    return options;
  }

  private LoadOptions fileOptions() {
    LoadOptions options = LoadOptions.defaults();
    if (tissues != null) {
      options = options.withTissues(tissues);
    }
    if (materials != null) {
      options = options.withMaterials(materials);
    }
    if (voxelSize != null) {
      options = options.withVoxelSize(voxelSize(voxelSize));
    }
    if (axes != null) {
      options = options.withAxes(axes);
    }
    if (size != null) {
      options = options.withSize(gridSize(size));
    }
    if (headerBytes != null) {
      options = options.withHeaderBytes(headerBytes);
    }
    if (meshUnit != null) {
      options = options.withMeshUnitM(unitM(meshUnit));
    }
    if (tissue != null) {
      options = options.withTissue(tissue);
    }
    return rawType == null ? options : options.withRawType(rawType);
  }

  /** A unit alone, such as {@code mm}, or a length, such as {@code 0.1mm}. */
  private static double unitM(String text) {
    try {
      return Quantity.lengthM(text.matches(".*\\d.*") ? text : "1" + text.strip());
    } catch (InputException e) {
      throw new InputException(
          "--mesh-unit must be a unit of length, such as mm, cm or m, but is '" + text + "'.", e);
    }
  }

  private static VoxelSize voxelSize(String text) {
    String[] edges = text.strip().split(text.matches(".*[xX×].*") ? "[xX×]" : ",", -1);
    if (edges.length != 3) {
      return VoxelSize.cubic(Quantity.lengthM(text));
    }
    // In 1x1x2.5mm the last unit holds for all three.
    String unit = edges[2].replaceFirst(".*\\d", "");
    List<Double> edgesM = new ArrayList<>();
    for (String edge : edges) {
      edgesM.add(Quantity.lengthM(edge.matches(".*\\d\\s*") ? edge.strip() + unit : edge));
    }
    return new VoxelSize(edgesM.get(0), edgesM.get(1), edgesM.get(2));
  }

  private static GridSize gridSize(String text) {
    String[] counts = text.strip().split(BETWEEN_AXES, -1);
    if (!String.join("x", counts).matches("(\\d{1,9}x){2}\\d{1,9}")) {
      throw new InputException(
          "--size must be three numbers of voxels, such as 254x127x222, but is '" + text + "'.");
    }
    return new GridSize(
        Integer.parseInt(counts[0]), Integer.parseInt(counts[1]), Integer.parseInt(counts[2]));
  }
}
