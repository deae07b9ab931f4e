package org.wbsar.phantoms;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.wbsar.inputs.AtomicFile;
import org.wbsar.inputs.InputException;
import org.wbsar.phantoms.internal.formats.LabelFile;
import org.wbsar.phantoms.internal.formats.PhantomFiles;

/** Loads phantoms from files and by name. */
public final class Phantoms {
  private static final String BUILT_IN = "builtin:";
  private static final String BODY_FRAME = "ALS";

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
    if (options.person().isPresent() && !isPerson(source)) {
      throw new InputException(
          "--sex, --age, --height and --mass give the size of builtin:person. To change that of "
              + source
              + ", first write it to a file with 'wbsar phantom reshape'.");
    }
    LoadedPhantom loaded = read(source, options, warnings);
    BodyChecks.check(loaded, warnings);
    return loaded;
  }

  /**
   * Loads a whole, upright body and gives it the size of {@link LoadOptions#withPerson}: the height
   * within one voxel and the mass within 1 %. Its new skin is closed and of true thickness, so some
   * of its voxels hold mixtures.
   *
   * @throws InputException as {@link #load}, and if no person has that size
   */
  public static Phantom reshape(String source, LoadOptions options, Consumer<String> warnings) {
    if (isPerson(source)) {
      return load(source, options, warnings);
    }
    Person person =
        options
            .person()
            .filter(Person::hasSize)
            .orElseThrow(
                () -> new InputException("Give the new size with --height, --mass or --age."));
    LoadedPhantom loaded = read(source, options.withMixtures(true), warnings);
    Phantom body = Reshaped.of(loaded.phantom(), person, options.skinThicknessM(), warnings);
    BodyChecks.checkShape(loaded, warnings);
    return body.with(options.regions());
  }

  private static boolean isPerson(String source) {
    return source.startsWith(BUILT_IN)
        && source.substring(BUILT_IN.length()).strip().equalsIgnoreCase(BuiltInBodies.PERSON);
  }

  private static LoadedPhantom read(String source, LoadOptions options, Consumer<String> warnings) {
    return source.startsWith(BUILT_IN)
        ? builtIn(source, options, warnings)
        : fromFile(path(source), options, warnings);
  }

  /**
   * Writes the body with its tissues as compressed HDF5, which {@link #load} reads with no further
   * options. A file of that name is replaced only once the new one is whole.
   */
  public static void save(Phantom body, Path file) throws IOException {
    for (Material material : body.materials()) {
      if (!material.isMixture()
          && !material.tissue().isFixed()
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

  private static LoadedPhantom builtIn(
      String name, LoadOptions options, Consumer<String> warnings) {
    if (options.tissues().isPresent()
        || options.materials().isPresent()
        || options.voxelSize().isPresent()
        || options.axes().isPresent()
        || options.size().isPresent()
        || options.rawType().isPresent()
        || options.headerBytes().isPresent()
        || options.meshUnitM().isPresent()
        || options.tissue().isPresent()
        || options.fill().isPresent()) {
      throw new InputException(
          "Options such as --tissues, --fill and --axes describe a file, and do not"
              + " apply to a built-in body. Choose its grid with --resolution, or first write it"
              + " to a file with 'wbsar phantom convert'.");
    }
    Phantom body =
        isPerson(name)
            ? BuiltInBodies.person(options, warnings)
            : BuiltInBodies.generate(
                name.substring(BUILT_IN.length()), options.resolutionM(), options.mixtures());
    var source =
        new LoadedPhantom.Source(
            "built-in",
            new GridSize(body.sizeX(), body.sizeY(), body.sizeZ()),
            VoxelSize.cubic(body.voxelSizeM()),
            BODY_FRAME,
            body.massKg(),
            body.skinMassKg(),
            body.skinShareOfSurface(),
            Map.of());
    return new LoadedPhantom(source, body, options);
  }

  private static LoadedPhantom fromFile(Path path, LoadOptions options, Consumer<String> warnings) {
    Path fileName = path.toAbsolutePath().normalize().getFileName();
    String name = String.valueOf(fileName == null ? path : fileName);
    LabelFile file = PhantomFiles.read(path, options, warnings);
    if (file.grid().looksLikeAnImage() && options.tissues().isEmpty() && file.notes().isEmpty()) {
      throw new InputException(file.grid().whyNotLabels(name));
    }
    var geometry = FileGeometry.of(name, file, options, warnings);
    TissueAssignment.Assigned assigned = assign(name, file, options, warnings);
    List<Material> materials = withMixtures(name, assigned.materials(), file.mixtures());
    var body =
        new OrientedBody(
            name,
            file.grid(),
            geometry.voxelSize(),
            geometry.axes(),
            materials,
            assigned.labelledAir());
    GapFilling.apply(name, body, file, options.fill(), warnings);
    var source =
        new LoadedPhantom.Source(
            file.format(),
            file.grid().size(),
            geometry.voxelSize(),
            geometry.axes().letters(),
            body.massKg(),
            body.skinMassKg(),
            body.skinShare(),
            assigned.reasons());
    double resolutionM = options.resolutionM();
    Phantom onGrid =
        geometry.voxelSize().isCloseTo(VoxelSize.cubic(resolutionM))
            ? body.toPhantom(name, resolutionM)
            : Resampler.resample(name, body, resolutionM, options.mixtures());
    return new LoadedPhantom(source, onGrid, options);
  }

  private static List<Material> withMixtures(
      String name, Map<Integer, Material> pure, List<LabelFile.Mixed> mixtures) {
    List<Material> all = new ArrayList<>(pure.values());
    for (LabelFile.Mixed mixed : mixtures) {
      Material outer = pure.get(mixed.outerLabel());
      Material below = pure.get(mixed.belowLabel());
      if (outer == null || below == null) {
        throw new InputException(
            name
                + ": The label "
                + (outer == null ? mixed.outerLabel() : mixed.belowLabel())
                + " is part of a mixture, so it cannot be air.");
      }
      all.add(new Mixture(outer, below, mixed.outerShare()).asMaterial(mixed.label()));
    }
    return all;
  }

  private static TissueAssignment.Assigned assign(
      String name, LabelFile file, LoadOptions options, Consumer<String> warnings) {
    Set<Integer> numbers = new TreeSet<>(file.grid().labels());
    for (LabelFile.Mixed mixed : file.mixtures()) {
      numbers.remove(mixed.label());
      numbers.addAll(List.of(mixed.outerLabel(), mixed.belowLabel()));
    }
    List<Label> present =
        numbers.stream().map(number -> Label.of(number, file.notes().get(number))).toList();
    Path table = options.tissues().orElse(null);
    var unfinished = new UnfinishedTable(name, options.unfinishedTableFolder());
    try {
      return TissueAssignment.resolve(present, file.hasItisNames(), table, unfinished, warnings);
    } catch (InputException e) {
      if (file.grid().looksLikeAnImage()) {
        throw new InputException(file.grid().whyNotLabels(name) + "\n" + e.getMessage(), e);
      }
      throw e;
    }
  }
}
