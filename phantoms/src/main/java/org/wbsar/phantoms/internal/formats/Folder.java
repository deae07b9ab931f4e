package org.wbsar.phantoms.internal.formats;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.wbsar.inputs.InputException;
import org.wbsar.inputs.Text;
import org.wbsar.phantoms.LoadOptions;
import org.wbsar.phantoms.internal.formats.models.Icrp;

/** The files of a folder or zip, and those of them that make its one phantom. */
record Folder(Format format, List<Entry> files) {
  /** So many pictures beside a volume are previews of it; more are a second phantom. */
  private static final int MOST_PREVIEWS = 9;

  private static final int MOST_NAMED = 5;

  /** Files of a later group beside those of an earlier one are taken to be made from them. */
  private static final List<Set<Format>> BY_PRECEDENCE =
      List.of(
          Set.of(
              Format.NIFTI,
              Format.NRRD,
              Format.META_IMAGE,
              Format.VIRTUAL_FAMILY,
              Format.HDF5,
              Format.NUMBERS),
          Set.of(Format.GEANT4),
          Set.of(Format.NUMPY, Format.MATLAB, Format.MCNP),
          Set.of(Format.MESH));

  static Folder choose(List<Entry> all, LoadOptions options, Consumer<String> warnings) {
    Map<Entry, Format> formats = formats(all);
    List<Entry> slices = those(formats, Set.of(Format.PNG));
    List<Entry> chosen =
        BY_PRECEDENCE.stream()
            .map(group -> those(formats, group))
            .filter(files -> !files.isEmpty())
            .findFirst()
            .orElseGet(() -> all.stream().filter(Folder::isIcrpBinary).toList());
    Format format =
        chosen.isEmpty() ? Format.UNKNOWN : formats.getOrDefault(chosen.get(0), Format.UNKNOWN);
    // Pictures beside meshes are their textures, unless the options describe slices.
    boolean textures = format == Format.MESH && options.voxelSize().isEmpty();
    if (!slices.isEmpty() && !textures) {
      boolean series = slices.size() > MOST_PREVIEWS;
      if (series && BY_PRECEDENCE.get(0).contains(format)) {
        throw refusal("more than one phantom", chosen, " and " + slices.size() + " PNG files");
      }
      if (series || chosen.isEmpty() || format == Format.MESH) {
        return new Folder(Format.PNG, slices);
      }
    }
    if (chosen.isEmpty() && all.size() != 1) {
      throw nothingKnown(all);
    }
    if (chosen.size() > 1 && chosen.stream().anyMatch(file -> isWholeBody(formats.get(file)))) {
      throw refusal("more than one phantom", chosen, "");
    }
    accountForTheRest(chosen, formats, warnings);
    boolean alike = chosen.stream().allMatch(file -> formats.get(file) == format);
    return new Folder(alike ? format : Format.UNKNOWN, chosen.isEmpty() ? all : chosen);
  }

  private static Map<Entry, Format> formats(List<Entry> files) {
    // The files of a series are checked as they are read, which spares opening each once more.
    boolean series = files.stream().filter(f -> f.hasExtension(".png")).count() > MOST_PREVIEWS;
    var formats = new LinkedHashMap<Entry, Format>();
    for (Entry file : files) {
      boolean picture = file.hasExtension(".png");
      Format format =
          series && picture ? Format.PNG : PhantomFiles.reading(file.name(), () -> Format.of(file));
      // A short list of numbers beside a phantom is not a second one.
      if (format == Format.NUMBERS
          && PhantomFiles.reading(file.name(), file::size) < Entry.START_BYTES) {
        format = Format.UNKNOWN;
      }
      // A slice that is too damaged to be recognised must not be passed over.
      formats.put(file, picture && !BY_PRECEDENCE.get(0).contains(format) ? Format.PNG : format);
    }
    return formats;
  }

  private static List<Entry> those(Map<Entry, Format> formats, Set<Format> wanted) {
    return formats.keySet().stream().filter(file -> wanted.contains(formats.get(file))).toList();
  }

  private static boolean isIcrpBinary(Entry file) {
    return PhantomFiles.reading(file.name(), () -> Icrp.isBinary(file));
  }

  private static boolean isWholeBody(@Nullable Format format) {
    return format == Format.GEANT4 || format == Format.NUMBERS || format == Format.UNKNOWN;
  }

  /** An organ whose file is damaged, or in another format, must not go missing unnoticed. */
  private static void accountForTheRest(
      List<Entry> parts, Map<Entry, Format> formats, Consumer<String> warnings) {
    Set<Entry> used = Set.copyOf(parts);
    Set<String> extensions = parts.stream().map(Entry::extension).collect(Collectors.toSet());
    List<String> unused = new ArrayList<>();
    formats.forEach(
        (file, format) -> {
          if (used.contains(file) || format == Format.PNG) {
            return;
          }
          Optional<String> advice = parts.size() > 1 ? advice(file) : Optional.empty();
          if (parts.size() > 1 && extensions.contains(file.extension())) {
            throw new InputException(
                file.name()
                    + ": "
                    + advice.orElse("It is damaged, or unlike the files beside it."));
          }
          if (format != Format.UNKNOWN || advice.isPresent()) {
            unused.add(file.name());
          }
        });
    if (!parts.isEmpty() && !unused.isEmpty()) {
      warnings.accept(
          "The body is read from "
              + Numbers.listed(parts.stream().map(Entry::name).toList(), 1)
              + ". These files are of another kind, and are not used: "
              + Numbers.listed(unused, MOST_NAMED)
              + ".");
    }
  }

  private static Optional<String> advice(Entry file) {
    return PhantomFiles.reading(file.name(), () -> UnreadFormats.advice(file));
  }

  private static InputException nothingKnown(List<Entry> files) {
    String advice =
        files.stream()
            .flatMap(file -> advice(file).map(text -> "\n" + file.name() + ": " + text).stream())
            .findFirst()
            .orElse("");
    return new InputException(
        refusal("no phantom in a known format", files, "").getMessage() + advice);
  }

  private static InputException refusal(String what, List<Entry> files, String more) {
    List<String> names = files.stream().map(Entry::name).toList();
    return new InputException(
        Text.format(
            "It holds %s: %s%s. Give one phantom's file, or a folder or zip with only that.",
            what, names.isEmpty() ? "no files at all" : Numbers.listed(names, MOST_NAMED), more));
  }
}
