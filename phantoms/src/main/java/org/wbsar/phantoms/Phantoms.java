package org.wbsar.phantoms;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.wbsar.inputs.AtomicFile;
import org.wbsar.inputs.InputException;
import org.wbsar.inputs.Text;
import org.wbsar.phantoms.internal.formats.LabelFile;
import org.wbsar.phantoms.internal.formats.PhantomFiles;

/** Loads phantoms from files and by name. */
public final class Phantoms {
  private static final String BUILT_IN = "builtin:";
  private static final String BODY_FRAME = "ALS";
  private static final double MASS_CHANGE_WORTH_A_WARNING = 0.01;
  private static final double SKIN_SHARE_WORTH_A_WARNING = 0.8;
  private static final double THICKENING_WORTH_A_WARNING = 1.5;
  private static final double DEPTH_OF_ARM_WORTH_A_WARNING_M = 0.005;

  private Phantoms() {}

  /**
   * Reads a body, gives its labels their tissues, turns it into the body frame and resamples it.
   *
   * @param source a file, a folder or zip, or a name such as {@code builtin:adult-male}
   * @throws InputException if the source cannot be read, or neither it nor the options say enough
   */
  public static Phantom load(String source, LoadOptions options, Consumer<String> warnings) {
    return open(source, options, warnings).phantom();
  }

  /** As {@link #load}, and also tells what the file held and what resampling changed. */
  public static LoadedPhantom open(String source, LoadOptions options, Consumer<String> warnings) {
    LoadedPhantom loaded =
        source.startsWith(BUILT_IN)
            ? builtIn(source.substring(BUILT_IN.length()), options)
            : fromFile(path(source), options, warnings);
    check(loaded, warnings);
    return loaded;
  }

  /**
   * Writes the body with its tissues as compressed HDF5, which {@link #load} reads with no further
   * options. A file of that name is replaced only once the new one is whole.
   */
  public static void save(Phantom body, Path file) throws IOException {
    for (Material material : body.materials()) {
      if (!material.tissue().isFixed()
          && !TissueLibrary.names().contains(material.tissue().name())) {
        throw new InputException(
            material.name() + " cannot be saved: its tissue is neither fixed nor the library's.");
      }
    }
    AtomicFile.write(file, partial -> PhantomFiles.write(body, partial));
  }

  private static Path path(String source) {
    if (source.isBlank()) {
      throw new InputException("The phantom's name is empty. Give a file or builtin:adult-male.");
    }
    try {
      return Path.of(source);
    } catch (InvalidPathException e) {
      throw new InputException("'" + source + "' is not a file name: " + e.getReason() + ".", e);
    }
  }

  private static LoadedPhantom builtIn(String name, LoadOptions options) {
    if (options.tissues().isPresent()
        || options.materials().isPresent()
        || options.voxelSize().isPresent()
        || options.axes().isPresent()
        || options.size().isPresent()
        || options.rawType().isPresent()
        || options.headerBytes().isPresent()
        || options.meshUnitM().isPresent()
        || options.tissue().isPresent()) {
      throw new InputException(
          "Options such as --tissues, --voxel-size and --axes describe a file, and do not"
              + " apply to a built-in body. Choose its grid with --resolution, or first write it"
              + " to a file with 'wbsar phantom convert'.");
    }
    Phantom body = BuiltInBodies.generate(name, options.resolutionM());
    double skinShare = body.skinShareOfSurface();
    var source =
        new LoadedPhantom.Source(
            "built-in",
            new GridSize(body.sizeX(), body.sizeY(), body.sizeZ()),
            VoxelSize.cubic(body.voxelSizeM()),
            BODY_FRAME,
            body.massKg(),
            body.skinMassKg(),
            skinShare);
    return new LoadedPhantom(body, source, skinShare);
  }

  private static LoadedPhantom fromFile(Path path, LoadOptions options, Consumer<String> warnings) {
    Path fileName = path.toAbsolutePath().normalize().getFileName();
    String name = String.valueOf(fileName == null ? path : fileName);
    LabelFile file = PhantomFiles.read(path, options, warnings);
    if (file.grid().looksLikeAnImage() && options.tissues().isEmpty() && file.notes().isEmpty()) {
      throw new InputException(file.grid().whyNotLabels(name));
    }
    var geometry = FileGeometry.of(name, file, options, warnings);
    List<Material> materials = materials(name, file, options, warnings);
    var body =
        new OrientedBody(name, file.grid(), geometry.voxelSize(), geometry.axes(), materials);
    var source =
        new LoadedPhantom.Source(
            file.format(),
            file.grid().size(),
            geometry.voxelSize(),
            geometry.axes().letters(),
            body.massKg(),
            body.skinMassKg(),
            body.skinShare());
    double resolutionM = options.resolutionM();
    if (geometry.voxelSize().isCloseTo(VoxelSize.cubic(resolutionM))) {
      return new LoadedPhantom(body.toPhantom(name, resolutionM), source, source.skinShare());
    }
    Phantom resampled = Resampler.resample(name, body, resolutionM);
    return new LoadedPhantom(resampled, source, resampled.skinShareOfSurface());
  }

  private static List<Material> materials(
      String name, LabelFile file, LoadOptions options, Consumer<String> warnings) {
    List<Label> present =
        file.grid().labels().stream()
            .map(number -> Label.of(number, file.notes().get(number)))
            .toList();
    Path table = options.tissues().orElse(null);
    var unfinished = new UnfinishedTable(name, options.unfinishedTableFolder());
    try {
      return List.copyOf(
          TissueAssignment.resolve(present, file.hasItisNames(), table, unfinished, warnings)
              .materials()
              .values());
    } catch (InputException e) {
      if (file.grid().looksLikeAnImage()) {
        throw new InputException(file.grid().whyNotLabels(name) + "\n" + e.getMessage(), e);
      }
      throw e;
    }
  }

  private static void check(LoadedPhantom loaded, Consumer<String> warnings) {
    Phantom body = loaded.phantom();
    if (Math.abs(loaded.massChange()) > MASS_CHANGE_WORTH_A_WARNING) {
      warnings.accept(
          Text.format(
              "Resampling changed the mass of %s by %+.1f %%. Choose a finer --resolution.",
              body.name(), 100 * loaded.massChange()));
    }
    if (!body.hasSkin()) {
      warnings.accept(
          body.name()
              + " has no skin, which changes SAR by tens of per cent. Do not calibrate on it. If a"
              + " label is skin, say so with --tissues.");
    } else if (loaded.skinShare() < SKIN_SHARE_WORTH_A_WARNING) {
      warnings.accept(
          Text.format(
              "Only %.0f %% of the surface of %s is skin. A punctured skin changes SAR by tens of"
                  + " per cent.",
              100 * loaded.skinShare(), body.name()));
    }
    if (body.skinMassKg() > THICKENING_WORTH_A_WARNING * loaded.fileSkinMassKg()) {
      warnings.accept(
          Text.format(
              "Keeping the skin of %s closed on this grid made it %.1f times as thick, which"
                  + " changes SAR. Choose a finer --resolution.",
              body.name(), body.skinMassKg() / loaded.fileSkinMassKg()));
    }
    var shape = new BodyShape(body);
    Optional<String> partial = shape.whyNotWhole();
    if (partial.isPresent()) {
      warnings.accept(
          Text.format(
              "%s seems to be only part of a body: %s. Do not calibrate on it. If it is whole,"
                  + " check the voxel size. Its orientation was not checked.",
              body.name(), partial.get()));
      return;
    }
    Optional<String> askew = shape.whyNotUpright();
    if (askew.isPresent()) {
      warnings.accept(
          Text.format(
              "With the axes %s, %s is not an upright body that faces forward: %s. Look at it with"
                  + " 'wbsar phantom info --preview', and correct --axes.",
              loaded.fileAxes(), body.name(), askew.get()));
      return;
    }
    double depthM = BodyMeasures.trunk(body).depth() * body.voxelSizeM();
    double trunkDepthM = BodyMeasures.trunkWithoutArms(body).depth() * body.voxelSizeM();
    if (depthM - trunkDepthM > DEPTH_OF_ARM_WORTH_A_WARNING_M) {
      warnings.accept(
          Text.format(
              "An arm touches the waist of %s, and counts in its waist depth of %.3f m. To leave"
                  + " it out, calibrate with --waist-depth %.3fm.",
              body.name(), depthM, trunkDepthM));
    }
    if (shape.seemsMirrored()) {
      warnings.accept(
          Text.format(
              "With the axes %s, %s seems mirrored: its liver is on its left. Look at it with"
                  + " 'wbsar phantom info --preview', and swap L and R in --axes.",
              loaded.fileAxes(), body.name()));
    }
  }
}
