package org.wbsar.phantoms.internal.formats;

import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.wbsar.inputs.InputException;
import org.wbsar.inputs.Text;
import org.wbsar.phantoms.GridSize;
import org.wbsar.phantoms.LoadOptions;
import org.wbsar.phantoms.Phantom;
import org.wbsar.phantoms.internal.formats.arrays.Headerless;
import org.wbsar.phantoms.internal.formats.arrays.Matlab;
import org.wbsar.phantoms.internal.formats.arrays.McnpLattice;
import org.wbsar.phantoms.internal.formats.arrays.NumPy;
import org.wbsar.phantoms.internal.formats.medical.MetaImage;
import org.wbsar.phantoms.internal.formats.medical.Nifti;
import org.wbsar.phantoms.internal.formats.medical.Nrrd;
import org.wbsar.phantoms.internal.formats.meshes.Meshes;
import org.wbsar.phantoms.internal.formats.models.Geant4Slices;
import org.wbsar.phantoms.internal.formats.models.Icrp;
import org.wbsar.phantoms.internal.formats.models.VirtualFamily;
import org.wbsar.phantoms.internal.formats.regions.Masks;
import org.wbsar.phantoms.internal.formats.slices.PngSlices;

/** Recognises a phantom file, folder or zip by its content, and reads it. */
public final class PhantomFiles {
  private final LoadOptions options;
  private final Consumer<String> warnings;

  private PhantomFiles(LoadOptions options, Consumer<String> warnings) {
    this.options = options;
    this.warnings = warnings;
  }

  /** A step of reading. */
  @FunctionalInterface
  public interface Reading<T> {
    T run() throws IOException;
  }

  public static LabelFile read(Path path, LoadOptions options, Consumer<String> warnings) {
    var files = new PhantomFiles(options, warnings);
    return reading(
        path.toString(), () -> FittingOptions.applied(files.readPath(path), options, warnings));
  }

  /** Writes wbsar's own HDF5 to a file that does not exist yet. */
  public static void write(Phantom body, Path file) throws IOException {
    WbsarHdf5.write(body, file);
  }

  /** Runs a step of reading, and turns whatever goes wrong into a refusal that names the file. */
  public static <T> T reading(String name, Reading<T> step) {
    try {
      return step.run();
    } catch (InputException e) {
      throw new InputException(name + ": " + e.getMessage(), e);
    } catch (UncheckedIOException e) {
      throw new InputException(name + ": " + cause(Objects.requireNonNull(e.getCause())), e);
    } catch (IOException e) {
      throw new InputException(name + ": " + cause(e), e);
    } catch (OutOfMemoryError e) {
      // The limits are checked part by part, and many parts may together exceed the heap.
      throw new InputException(name + ": It is too large for Java's heap. " + SizeLimits.ADVICE, e);
    }
  }

  private static String cause(IOException failure) {
    if (failure instanceof AccessDeniedException) {
      return "There is no permission to read " + failure.getMessage() + ".";
    }
    if (failure instanceof EOFException) {
      return "It is truncated. Copy or download it again.";
    }
    if (failure instanceof ZipException) {
      return "It is damaged or truncated ("
          + failure.getMessage()
          + "). Copy or download it again.";
    }
    return "It cannot be read (" + failure.getMessage() + ").";
  }

  private LabelFile readPath(Path path) throws IOException {
    if (Files.isDirectory(path)) {
      return named(readAmong(DiskEntry.below(path, 3)), new DiskEntry(path.toRealPath()), true);
    }
    if (!Files.isRegularFile(path)) {
      throw new InputException(
          Files.exists(path)
              ? "It is not a regular file. Save its content to one."
              : "There is no such file or folder. The built-in bodies are named as in"
                  + " builtin:adult-male.");
    }
    var file = new DiskEntry(path);
    if (Format.of(file) != Format.ZIP) {
      return readWhole(file);
    }
    // Every name is valid in Latin-1, and names that a zip marks as UTF-8 are still read so.
    try (var zip = new ZipFile(path.toFile(), StandardCharsets.ISO_8859_1)) {
      return named(readAmong(ZippedEntry.all(zip)), file, true);
    } catch (IllegalArgumentException e) {
      throw new InputException("It is damaged: its list of files cannot be decoded.", e);
    }
  }

  private LabelFile readAmong(List<Entry> all) throws IOException {
    var folder = Folder.choose(all, options, warnings);
    List<Entry> files = folder.files();
    if (folder.format() == Format.PNG) {
      return named(PngSlices.read(files, options.voxelSize(), warnings), files.get(0), false);
    }
    if (files.size() == 1) {
      return reading(files.get(0).name(), () -> readWhole(files.get(0)));
    }
    return switch (folder.format()) {
      case MESH -> Meshes.read(files, options, warnings);
      case NUMPY -> NumPy.read(files, options.tissue(), warnings);
      default -> readMasks(files);
    };
  }

  private LabelFile readMasks(List<Entry> files) {
    // All masks have the same header, and so the same faults.
    var told = new HashSet<String>();
    var each =
        new PhantomFiles(
            options,
            warning -> {
              if (told.add(warning)) {
                warnings.accept(warning);
              }
            });
    return Masks.merge(
        files.stream()
            .map(file -> new Masks.Mask(file.name(), file.stem(), () -> each.readFile(file)))
            .toList(),
        options.tissue(),
        warnings);
  }

  private LabelFile readWhole(Entry file) throws IOException {
    return named(readFile(file), file, false);
  }

  private LabelFile named(LabelFile labels, Entry file, boolean onlyByName) throws IOException {
    boolean homogeneous = options.tissue().isPresent() && labels.grid().labels().size() <= 2;
    return labels.notes().isEmpty() && options.tissues().isEmpty() && !homogeneous
        ? ListBeside.applied(labels, file, onlyByName, warnings)
        : labels;
  }

  private LabelFile readFile(Entry file) throws IOException {
    Optional<GridSize> size = options.size();
    if (size.isPresent() && options.headerBytes().isPresent()) {
      return Headerless.read(file, size.get(), options, warnings);
    }
    return switch (Format.of(file)) {
      case NIFTI -> Nifti.read(file, warnings);
      case NRRD -> Nrrd.read(file, options.tissue(), warnings);
      case META_IMAGE -> MetaImage.read(file, warnings);
      case HDF5 -> Hdf5.read(file, options, warnings);
      case VIRTUAL_FAMILY -> VirtualFamily.read(file, rawBeside(file), warnings);
      case GEANT4 -> Geant4Slices.read(file, warnings);
      case NUMPY -> NumPy.read(List.of(file), options.tissue(), warnings);
      case MATLAB -> Matlab.read(file, options.tissue(), warnings);
      case MCNP -> McnpLattice.read(file);
      case MESH -> Meshes.read(List.of(file), options, warnings);
      case PNG -> throw new InputException("It is one slice. Give the folder or zip of them all.");
      case ZIP -> throw new InputException("It is a zip inside a zip. Unpack the outer one.");
      case NUMBERS ->
          size.map(Icrp::isAdult).orElse(true)
              ? Icrp.readText(file, unlessTissuesAreGiven())
              : readHeaderless(file);
      case UNKNOWN -> readHeaderless(file);
    };
  }

  private Consumer<String> unlessTissuesAreGiven() {
    return options.tissues().isPresent() ? warning -> {} : warnings;
  }

  private static Entry rawBeside(Entry description) {
    String name = description.stem() + ".raw";
    return description
        .sibling(name)
        .or(() -> description.sibling(name + ".gz"))
        .or(() -> description.sibling(description.stem() + ".RAW"))
        .orElseGet(() -> description.requireSibling(name));
  }

  /** By the size that the user gives, or else by a header of the same name beside it. */
  private LabelFile readHeaderless(Entry file) throws IOException {
    Optional<Entry> description = header(file, ".txt", ".TXT");
    if (description.isPresent() && Format.of(description.get()) == Format.VIRTUAL_FAMILY) {
      return VirtualFamily.read(description.get(), file, warnings);
    }
    Optional<Entry> header = header(file, ".mhd", ".nhdr", ".hdr");
    boolean described =
        header.isPresent()
            && Set.of(Format.META_IMAGE, Format.NRRD, Format.NIFTI)
                .contains(Format.of(header.get()));
    if (options.size().isPresent()) {
      if (described) {
        warnings.accept(
            Text.format(
                "%s describes %s, but is not used since --size is given. To use its voxel size,"
                    + " axes and number type, leave out --size.",
                header.get().name(), file.name()));
      }
      return Headerless.read(file, options.size().get(), options, warnings);
    }
    Optional<String> advice = UnreadFormats.advice(file);
    if (advice.isEmpty() && described) {
      return reading(header.get().name(), () -> readFile(header.get()));
    }
    if (advice.isEmpty() && Icrp.isBinary(file)) {
      return Icrp.readBinary(file, unlessTissuesAreGiven());
    }
    throw new InputException(
        advice.orElse(
            "It is not NIfTI-1, NRRD, MetaImage, NumPy, MATLAB, HDF5, an MCNP lattice, a body of"
                + " the Virtual Family or the ICRP, a zip of PNG slices, or a mesh in STL, OBJ or"
                + " glTF. If it is labels with no header that wbsar knows, give --size (such as"
                + " 254x127x222), --voxel-size and --axes."));
  }

  private static Optional<Entry> header(Entry data, String... extensions) {
    boolean isData = data.name().matches("(?i).*\\.(z?raw|img|bin|dat)(\\.gz)?");
    return Stream.of(extensions)
        .filter(extension -> isData)
        .flatMap(extension -> data.sibling(data.stem() + extension).stream())
        .findFirst();
  }
}
