package org.wbsar.phantoms.internal.formats;

import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.wbsar.inputs.InputException;
import org.wbsar.inputs.Text;
import org.wbsar.phantoms.GridSize;
import org.wbsar.phantoms.LoadOptions;
import org.wbsar.phantoms.Phantom;

/** Recognises a phantom file, folder or zip by its content, and reads it. */
public final class PhantomFiles {
  /** So many pictures beside a volume are previews of it; more are a second phantom. */
  private static final int MOST_PREVIEWS = 9;

  private final LoadOptions options;
  private final Consumer<String> warnings;

  private PhantomFiles(LoadOptions options, Consumer<String> warnings) {
    this.options = options;
    this.warnings = warnings;
  }

  @FunctionalInterface
  interface Reading<T> {
    T run() throws IOException;
  }

  public static LabelFile read(Path path, LoadOptions options, Consumer<String> warnings) {
    var files = new PhantomFiles(options, warnings);
    return reading(path.toString(), () -> files.agreeing(files.readPath(path)));
  }

  /** Writes wbsar's own HDF5 to a file that does not exist yet. */
  public static void write(Phantom body, Path file) throws IOException {
    WbsarHdf5.write(body, file);
  }

  /** Runs a step of reading, and turns whatever goes wrong into a refusal that names the file. */
  static <T> T reading(String name, Reading<T> step) {
    try {
      return step.run();
    } catch (InputException e) {
      throw new InputException(name + ": " + e.getMessage(), e);
    } catch (UncheckedIOException e) {
      throw new InputException(name + ": " + cause(Objects.requireNonNull(e.getCause())), e);
    } catch (IOException e) {
      throw new InputException(name + ": " + cause(e), e);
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

  private LabelFile agreeing(LabelFile file) {
    GridSize size = file.grid().size();
    if (!options.size().orElse(size).equals(size)) {
      throw new InputException(
          Text.format("It is %s with %s voxels. Leave out --size.", file.format(), size));
    }
    if (options.rawType().isPresent() && !file.format().equals(Headerless.FORMAT)) {
      warnings.accept("--raw-type is not used, since the file is " + file.format() + ".");
    }
    if (options.materials().isPresent() && !file.format().equals(GprMax.FORMAT)) {
      throw new InputException(
          "It is not a geometry of gprMax, which --materials is for. Give a table with --tissues.");
    }
    return file;
  }

  private LabelFile readPath(Path path) throws IOException {
    if (Files.isDirectory(path)) {
      return readAmong(DiskEntry.below(path, 3));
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
      return readFile(file);
    }
    // Every name is valid in Latin-1, and names that a zip marks as UTF-8 are still read so.
    try (var zip = new ZipFile(path.toFile(), StandardCharsets.ISO_8859_1)) {
      return readAmong(ZippedEntry.all(zip));
    } catch (IllegalArgumentException e) {
      throw new InputException("It is damaged: its list of files cannot be decoded.", e);
    }
  }

  private LabelFile readAmong(List<Entry> files) {
    List<Entry> slices = new ArrayList<>();
    List<Entry> volumes = new ArrayList<>();
    // The files of a series are checked as they are read, which spares opening each once more.
    boolean series = files.stream().filter(f -> f.hasExtension(".png")).count() > MOST_PREVIEWS;
    for (Entry file : files) {
      Format format =
          series && file.hasExtension(".png")
              ? Format.PNG
              : reading(file.name(), () -> Format.of(file));
      // A slice that is too damaged to be recognised must not be passed over.
      if (format == Format.PNG || (file.hasExtension(".png") && !format.isVolume())) {
        slices.add(file);
      } else if (format.isVolume() && !(format == Format.ICRP_110 && isShort(file))) {
        volumes.add(file);
      }
    }
    if (volumes.isEmpty() && !slices.isEmpty()) {
      return PngSlices.read(slices, warnings);
    }
    List<Entry> choices = volumes.isEmpty() ? files : volumes;
    if (choices.size() == 1 && slices.size() <= MOST_PREVIEWS) {
      return reading(choices.get(0).name(), () -> readFile(choices.get(0)));
    }
    throw new InputException(
        Text.format(
            "It holds %s: %s. Give one phantom's file, or a folder or zip with only that.",
            volumes.isEmpty() ? "no phantom in a known format" : "more than one phantom",
            listing(choices) + (slices.isEmpty() ? "" : " and " + slices.size() + " PNG files")));
  }

  /** A short list of numbers beside a phantom is not a second one. */
  private static boolean isShort(Entry file) {
    return reading(file.name(), file::size) < Entry.START_BYTES;
  }

  private static String listing(List<Entry> files) {
    String names = files.stream().limit(5).map(Entry::name).collect(Collectors.joining(", "));
    return files.isEmpty() ? "no files at all" : names + (files.size() > 5 ? ", …" : "");
  }

  private LabelFile readFile(Entry file) throws IOException {
    return switch (Format.of(file)) {
      case NIFTI -> Nifti.read(file, warnings);
      case NRRD -> Nrrd.read(file, warnings);
      case META_IMAGE -> MetaImage.read(file, warnings);
      case HDF5 -> Hdf5.read(file, options, warnings);
      case VIRTUAL_FAMILY -> VirtualFamily.read(file, rawBeside(file));
      case PNG -> throw new InputException("It is one slice. Give the folder or zip of them all.");
      case ZIP -> throw new InputException("It is a zip inside a zip. Unpack the outer one.");
      case ICRP_110 ->
          options.size().map(Icrp110::hasSize).orElse(true)
              ? Icrp110.read(file, options.tissues().isPresent() ? warning -> {} : warnings)
              : readHeaderless(file);
      case UNKNOWN -> readHeaderless(file);
    };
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
      return VirtualFamily.read(description.get(), file);
    }
    if (options.size().isPresent()) {
      return Headerless.read(file, options.size().get(), options.rawType(), warnings);
    }
    Optional<String> advice = Format.advice(file.start());
    Optional<Entry> header = header(file, ".mhd", ".nhdr", ".hdr");
    if (advice.isEmpty() && header.isPresent() && Format.of(header.get()).isVolume()) {
      return reading(header.get().name(), () -> readFile(header.get()));
    }
    throw new InputException(
        advice.orElse(
            "It is not NIfTI-1, NRRD, MetaImage, Virtual Family, ICRP 110, HDF5, or a zip of PNG"
                + " slices. If it is labels with no header, give --size (such as 254x127x222),"
                + " --voxel-size and --axes."));
  }

  private static Optional<Entry> header(Entry data, String... extensions) {
    boolean isData = data.name().matches("(?i).*\\.(z?raw|img|bin|dat)(\\.gz)?");
    return Stream.of(extensions)
        .filter(extension -> isData)
        .flatMap(extension -> data.sibling(data.stem() + extension).stream())
        .findFirst();
  }
}
