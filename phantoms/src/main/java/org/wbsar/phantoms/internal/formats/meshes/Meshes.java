package org.wbsar.phantoms.internal.formats.meshes;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wbsar.inputs.InputException;
import org.wbsar.inputs.Text;
import org.wbsar.phantoms.GridSize;
import org.wbsar.phantoms.LoadOptions;
import org.wbsar.phantoms.VoxelSize;
import org.wbsar.phantoms.internal.formats.Axes;
import org.wbsar.phantoms.internal.formats.Entry;
import org.wbsar.phantoms.internal.formats.LabelFile;
import org.wbsar.phantoms.internal.formats.Numbers;
import org.wbsar.phantoms.internal.formats.PhantomFiles;
import org.wbsar.phantoms.internal.formats.SizeLimits;
import org.wbsar.phantoms.internal.formats.UnreadFormats;
import org.wbsar.phantoms.internal.formats.regions.Overlay;
import org.wbsar.phantoms.internal.formats.regions.PartNames;
import org.wbsar.phantoms.internal.formats.regions.Region;
import org.wbsar.phantoms.internal.tissues.TissueNames;

/** Makes voxels from one surface mesh, or from one for each tissue. */
public final class Meshes {
  /** Of the area to the power 1.5. A skin of 0.1 mm on an adult has 25 times as much. */
  private static final double SMALLEST_VOLUME = 1e-6;

  /**
   * Of a cube. A body that is so little larger than a whole number of cubes needs no further one.
   */
  private static final double SLACK = 1e-3;

  private static final List<String> EXTENSIONS = List.of(".stl", ".obj", ".glb", ".gltf");

  /** One tissue's surface, and what to call it in messages. */
  private record Part(String source, String name, Triangles triangles) {}

  private Meshes() {}

  /** By its content, or else by its name, so that a damaged mesh is refused as one. */
  public static boolean recognises(Entry file, String start) throws IOException {
    return Gltf.recognises(start)
        || Stl.recognises(start, file.size())
        || WavefrontObj.recognises(start)
        || (EXTENSIONS.contains(file.extension()) && UnreadFormats.advice(file).isEmpty());
  }

  public static LabelFile read(List<Entry> files, LoadOptions options, Consumer<String> warnings)
      throws IOException {
    List<MeshFile> meshes = new ArrayList<>();
    long corners = 0;
    for (Entry file : files) {
      MeshFile mesh =
          files.size() == 1
              ? readFile(file, warnings)
              : PhantomFiles.reading(file.name(), () -> readFile(file, warnings));
      corners += mesh.objects().values().stream().mapToLong(Triangles::corners).sum();
      Triangles.require(corners);
      meshes.add(mesh);
    }
    List<Part> parts =
        files.size() == 1
            ? partsOfOne(files.get(0), meshes.get(0), options, warnings)
            : partsOfMany(files, meshes);
    var box = new Box();
    parts.forEach(part -> box.include(part.triangles().box()));
    Double statedUnitM = shared(meshes, MeshFile::unitM);
    Axes axes = shared(meshes, MeshFile::axes);
    double unitM = unitM(box, statedUnitM, axes, options, warnings);
    double edgeM = options.resolutionM();
    GridSize size = grid(box, unitM, edgeM);
    var voxeliser = new Voxeliser(box, edgeM / unitM, size);
    List<Region> regions = new ArrayList<>();
    for (Part part : parts) {
      var region = new Region(regions.size() + 1, part.name());
      regions.add(
          parts.size() == 1
              ? fill(region, part, voxeliser, warnings)
              : PhantomFiles.reading(part.source(), () -> fill(region, part, voxeliser, warnings)));
    }
    var overlay = new Overlay(size, regions, options.tissue(), warnings);
    String format =
        meshes.stream().map(MeshFile::format).distinct().collect(Collectors.joining(" and "));
    return new LabelFile(
        parts.size() == 1 ? format + " mesh" : parts.size() + " meshes in " + format,
        overlay.grid(),
        List.of(edgeM, edgeM, edgeM),
        axes,
        overlay.notes());
  }

  private static MeshFile readFile(Entry file, Consumer<String> warnings) throws IOException {
    String start = file.start();
    if (Stl.recognises(start, file.size())) {
      return Stl.read(file);
    }
    if (Gltf.recognises(start) || file.extension().startsWith(".gl")) {
      return Gltf.read(file, warnings);
    }
    return WavefrontObj.recognises(start) || file.extension().equals(".obj")
        ? WavefrontObj.read(file)
        : Stl.read(file);
  }

  private static List<Part> partsOfMany(List<Entry> files, List<MeshFile> meshes) {
    List<String> names = PartNames.of(files.stream().map(Entry::stem).toList());
    return IntStream.range(0, files.size())
        .mapToObj(
            i ->
                new Part(
                    files.get(i).name(),
                    names.get(i),
                    Triangles.joined(meshes.get(i).objects().values())))
        .toList();
  }

  /**
   * Each object is a tissue, unless --tissue is given and no object is the body around the rest.
   */
  private static List<Part> partsOfOne(
      Entry file, MeshFile mesh, LoadOptions options, Consumer<String> warnings) {
    Triangles all = Triangles.joined(mesh.objects().values());
    List<Part> whole = List.of(new Part(file.name(), "body", all));
    if (mesh.objects().size() == 1) {
      return whole;
    }
    List<String> objects = List.copyOf(mesh.objects().keySet());
    List<String> names = PartNames.of(objects);
    List<Part> parts = new ArrayList<>();
    for (Triangles triangles : mesh.objects().values()) {
      String source = "its object " + Numbers.quoted(objects.get(parts.size()));
      parts.add(new Part(source, names.get(parts.size()), triangles));
    }
    if (options.tissue().isEmpty()
        || parts.stream()
            .anyMatch(
                p ->
                    TissueNames.isOuterBody(p.name()) && p.triangles().box().contains(all.box()))) {
      return parts;
    }
    warnings.accept(
        Text.format(
            "All objects of %s (%s) are taken as one body of %s. Without --tissue each has a"
                + " tissue of its own.",
            file.name(), Numbers.listed(objects, 5), options.tissue().get()));
    return whole;
  }

  /** What all files state alike, or null. */
  private static <T> @Nullable T shared(
      List<MeshFile> meshes, Function<MeshFile, @Nullable T> field) {
    T first = field.apply(meshes.get(0));
    return meshes.stream().allMatch(mesh -> Objects.equals(field.apply(mesh), first))
        ? first
        : null;
  }

  private static double unitM(
      Box box,
      @Nullable Double statedM,
      @Nullable Axes statedAxes,
      LoadOptions options,
      Consumer<String> warnings) {
    if (options.voxelSize().isPresent() || options.size().isPresent()) {
      throw new InputException(
          "It is a surface mesh, which has no --voxel-size or --size. Give its unit with"
              + " --mesh-unit, and choose the grid with --resolution.");
    }
    Double unitM = options.meshUnitM().orElse(statedM);
    List<String> missing = new ArrayList<>();
    if (unitM == null) {
      missing.add("It does not say in what unit: give --mesh-unit mm, cm or m.");
    }
    if (statedAxes == null && options.axes().isEmpty()) {
      missing.add(
          "It does not say how the body lies: give --axes with the letters of where x, y and z"
              + " point (L or R, A or P, S or I), such as LPS.");
    }
    if (unitM == null || !missing.isEmpty()) {
      throw new InputException(
          "It is a surface of "
              + box.extents()
              + " along x, y and z. "
              + String.join(" ", missing));
    }
    if (statedM != null && !statedM.equals(unitM)) {
      warnings.accept("--mesh-unit overrides the metres that glTF prescribes.");
    }
    return unitM;
  }

  private static GridSize grid(Box box, double unitM, double edgeM) {
    String claim =
        Text.format(
            "It is %.4g m long; if that is wrong, so is --mesh-unit. At a --resolution of %s",
            box.longestExtent() * unitM, VoxelSize.cubic(edgeM));
    if (box.longestExtent() * unitM < edgeM) {
      throw new InputException(claim + ", it is smaller than a voxel.");
    }
    long[] size = new long[3];
    Arrays.setAll(size, i -> (long) Math.max(1, Math.ceil(box.extent(i) * unitM / edgeM - SLACK)));
    return SizeLimits.grid(claim + ", its grid", size[0], size[1], size[2], 4);
  }

  private static Region fill(
      Region region, Part part, Voxeliser voxeliser, Consumer<String> warnings) {
    var mesh = new Mesh(part.triangles());
    Orientation.alignNeighbours(mesh);
    Holes.close(mesh, part.source(), warnings);
    Orientation.turnOutward(mesh);
    double volume = IntStream.range(0, mesh.faces()).mapToDouble(mesh::signedVolume).sum();
    if (volume <= SMALLEST_VOLUME * Math.pow(mesh.areaFrom(0), 1.5)) {
      throw new InputException(
          "The surface has no inside: it is flat, or lists each face once for either side. It is "
              + part.triangles().box().sizeAndPlace()
              + ".");
    }
    voxeliser.fill(mesh, region, warnings);
    return region;
  }
}
