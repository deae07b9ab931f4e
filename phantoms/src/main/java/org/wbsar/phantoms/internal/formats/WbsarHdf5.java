package org.wbsar.phantoms.internal.formats;

import io.jhdf.HdfFile;
import io.jhdf.WritableHdfFile;
import io.jhdf.api.DatasetCreationOptions;
import io.jhdf.api.Group;
import io.jhdf.api.WritableGroup;
import io.jhdf.exceptions.HdfException;
import java.io.IOException;
import java.lang.reflect.Array;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wbsar.inputs.InputException;
import org.wbsar.inputs.Text;
import org.wbsar.phantoms.Dielectric;
import org.wbsar.phantoms.Material;
import org.wbsar.phantoms.Phantom;
import org.wbsar.phantoms.internal.tissues.FixedTissue;

/** wbsar's own phantom file, whose layout is in docs/bodies.md. */
final class WbsarHdf5 {
  static final String VERSION_ATTRIBUTE = "format_version";
  static final String NAME = "wbsar HDF5";
  private static final String FORMAT = "wbsar-phantom";
  private static final int VERSION = 1;

  /** Written only for a body with mixtures, so that older programs still read all others. */
  private static final int VERSION_WITH_MIXTURES = 2;

  private static final String FIXED = "fixed";
  private static final String FREQUENCY = "frequency_hz";
  private static final int PLANES_PER_CHUNK = 8;

  /** Fixed values are the same at every frequency. */
  private static final double ANY_FREQUENCY_HZ = 1e9;

  private WbsarHdf5() {}

  static LabelFile read(HdfFile hdf) {
    if (hdf.getAttribute("format") == null || !FORMAT.equals(one(hdf, "format"))) {
      throw new InputException("It is HDF5, but not a phantom from 'wbsar phantom convert'.");
    }
    int version = Hdf5.label(one(hdf, VERSION_ATTRIBUTE));
    if (version != VERSION && version != VERSION_WITH_MIXTURES) {
      throw new InputException(
          Text.format(
              "It has format version %d, and this wbsar reads up to version %d. Use a newer wbsar.",
              version, VERSION_WITH_MIXTURES));
    }
    double edgeM = Hdf5.real(one(hdf, "voxel_size_m"));
    var axes = new Axes(one(hdf, "axes").toString());
    Map<Integer, LabelNote> notes = materials(hdf);
    notes.put(Hdf5.label(one(hdf, "air_label")), LabelNote.air("air"));
    LabelGrid grid = Hdf5Volume.read(Hdf5.dataset(hdf, "labels"));
    List<LabelFile.Mixed> mixtures = version == VERSION ? List.of() : mixtures(hdf, notes.keySet());
    return new LabelFile(NAME, grid, List.of(edgeM, edgeM, edgeM), axes, notes, mixtures, null);
  }

  private static List<LabelFile.Mixed> mixtures(HdfFile hdf, Set<Integer> pure) {
    List<Object> labels = Hdf5.column(hdf, "mixtures/label");
    List<Object> outer = Hdf5.column(hdf, "mixtures/outer_label");
    List<Object> below = Hdf5.column(hdf, "mixtures/below_label");
    List<Object> shares = Hdf5.column(hdf, "mixtures/outer_share");
    if (Stream.of(outer, below, shares).anyMatch(column -> column.size() != labels.size())) {
      throw new InputException("The datasets in /mixtures differ in length.");
    }
    var used = new HashSet<>(pure);
    var mixtures = new ArrayList<LabelFile.Mixed>();
    for (int i = 0; i < labels.size(); i++) {
      var mixed =
          new LabelFile.Mixed(
              Hdf5.label(labels.get(i)),
              Hdf5.label(outer.get(i)),
              Hdf5.label(below.get(i)),
              Hdf5.real(shares.get(i)));
      if (!used.add(mixed.label())
          || !pure.containsAll(List.of(mixed.outerLabel(), mixed.belowLabel()))) {
        throw new InputException(
            "The mixture " + mixed.label() + " needs a label of its own, and parts in /materials.");
      }
      mixtures.add(mixed);
    }
    return mixtures;
  }

  private static Object one(HdfFile hdf, String attribute) {
    return Hdf5.attribute(hdf, attribute, 1).get(0);
  }

  private static Map<Integer, LabelNote> materials(HdfFile hdf) {
    List<Object> labels = Hdf5.column(hdf, "materials/label");
    List<Object> names = Hdf5.column(hdf, "materials/name");
    List<Object> tissues = Hdf5.column(hdf, "materials/tissue");
    List<Object> densities = Hdf5.column(hdf, "materials/density_kg_m3");
    List<Object> permittivities = Hdf5.column(hdf, "materials/eps_r");
    List<Object> conductivities = Hdf5.column(hdf, "materials/sigma_s_m");
    List<Object> frequencies =
        hdf.getByPath("materials") instanceof Group group && group.getChild(FREQUENCY) != null
            ? Hdf5.column(hdf, "materials/" + FREQUENCY)
            : Collections.nCopies(labels.size(), Double.NaN);
    if (Stream.of(names, tissues, densities, permittivities, conductivities, frequencies)
        .anyMatch(column -> column.size() != labels.size())) {
      throw new InputException("The datasets in /materials differ in length.");
    }
    var notes = new HashMap<Integer, LabelNote>();
    for (int i = 0; i < labels.size(); i++) {
      String tissue = tissues.get(i).toString();
      Dielectric fixed =
          tissue.equals(FIXED)
              ? new Dielectric(Hdf5.real(permittivities.get(i)), Hdf5.real(conductivities.get(i)))
              : null;
      var note =
          new LabelNote(
              names.get(i).toString(),
              fixed == null ? tissue : null,
              Hdf5.real(densities.get(i)),
              fixed,
              null,
              frequencies.get(i) instanceof Double hz && hz > 0 ? hz : null);
      if (notes.put(Hdf5.label(labels.get(i)), note) != null) {
        throw new InputException("/materials lists the label " + labels.get(i) + " twice.");
      }
    }
    return notes;
  }

  static void write(Phantom body, Path file) throws IOException {
    List<Material> materials = body.materials();
    Set<Integer> used = materials.stream().map(Material::label).collect(Collectors.toSet());
    if (used.size() < materials.size() || used.stream().anyMatch(label -> label < -1)) {
      throw new InputException(
          "To be saved, each material of " + body.name() + " needs its own label, −1 or more.");
    }
    int air = IntStream.iterate(0, i -> i + 1).filter(i -> !used.contains(i)).findFirst().orElse(0);
    List<Material> mixtures = materials.stream().filter(Material::isMixture).toList();
    try (WritableHdfFile hdf = HdfFile.write(file)) {
      hdf.putAttribute("format", FORMAT);
      hdf.putAttribute(VERSION_ATTRIBUTE, mixtures.isEmpty() ? VERSION : VERSION_WITH_MIXTURES);
      hdf.putAttribute("voxel_size_m", body.voxelSizeM());
      hdf.putAttribute("axes", "ALS");
      hdf.putAttribute("air_label", air);
      putLabels(hdf, body, air);
      putMaterials(
          hdf.putGroup("materials"), materials.stream().filter(m -> !m.isMixture()).toList());
      if (!mixtures.isEmpty()) {
        putMixtures(hdf.putGroup("mixtures"), mixtures);
      }
    } catch (HdfException e) {
      throw new IOException(
          String.valueOf((e.getCause() == null ? e : e.getCause()).getMessage()), e);
    }
  }

  /** Compression brings a checksum, without which a damaged density would pass for a true one. */
  private static DatasetCreationOptions checked(int rows) {
    return DatasetCreationOptions.builder().chunkDimensions(rows).deflate().build();
  }

  private static void putMixtures(WritableGroup table, List<Material> mixtures) {
    DatasetCreationOptions checked = checked(mixtures.size());
    table.putDataset("label", mixtures.stream().mapToInt(Material::label).toArray(), checked);
    table.putDataset("outer_label", partLabels(mixtures, 0), checked);
    table.putDataset("below_label", partLabels(mixtures, 1), checked);
    table.putDataset(
        "outer_share",
        mixtures.stream().mapToDouble(mixture -> mixture.parts().get(0).share()).toArray(),
        checked);
  }

  private static int[] partLabels(List<Material> mixtures, int part) {
    return mixtures.stream().mapToInt(m -> m.parts().get(part).material().label()).toArray();
  }

  private static void putMaterials(WritableGroup table, List<Material> materials) {
    DatasetCreationOptions checked = checked(materials.size());
    table.putDataset("label", materials.stream().mapToInt(Material::label).toArray(), checked);
    table.putDataset(
        "name", materials.stream().map(Material::name).toArray(String[]::new), checked);
    table.putDataset(
        "tissue",
        materials.stream()
            .map(m -> m.tissue().isFixed() ? FIXED : m.tissue().name())
            .toArray(String[]::new),
        checked);
    table.putDataset(
        "density_kg_m3", materials.stream().mapToDouble(Material::densityKgM3).toArray(), checked);
    table.putDataset("eps_r", fixed(materials, Dielectric::relativePermittivity), checked);
    table.putDataset("sigma_s_m", fixed(materials, Dielectric::conductivitySPerM), checked);
    table.putDataset(
        FREQUENCY,
        materials.stream()
            .mapToDouble(m -> FixedTissue.statedFrequencyHz(m.tissue()).orElse(Double.NaN))
            .toArray(),
        checked);
  }

  private static double[] fixed(List<Material> materials, ToDoubleFunction<Dielectric> value) {
    return materials.stream()
        .map(Material::tissue)
        .mapToDouble(t -> t.isFixed() ? value.applyAsDouble(t.at(ANY_FREQUENCY_HZ)) : Double.NaN)
        .toArray();
  }

  private static void putLabels(WritableHdfFile hdf, Phantom body, int air) {
    // Indexed by the material plus one, which puts air first.
    int[] labels =
        IntStream.concat(IntStream.of(air), body.materials().stream().mapToInt(Material::label))
            .toArray();
    int bytes = IntStream.of(labels).map(WbsarHdf5::bytesOf).max().orElseThrow();
    SizeLimits.grid("Saving its grid", body.sizeX(), body.sizeY(), body.sizeZ(), 2 + 2 * bytes);
    Class<?> type = bytes == 1 ? byte.class : bytes == 2 ? short.class : int.class;
    Object[][] rows =
        (Object[][]) Array.newInstance(type, body.sizeZ(), body.sizeY(), body.sizeX());
    for (int z = 0; z < body.sizeZ(); z++) {
      for (int y = 0; y < body.sizeY(); y++) {
        for (int x = 0; x < body.sizeX(); x++) {
          int label = labels[body.materialAt(x, y, z) + 1];
          if (rows[z][y] instanceof byte[] row) {
            row[x] = (byte) label;
          } else if (rows[z][y] instanceof short[] row) {
            row[x] = (short) label;
          } else {
            ((int[]) rows[z][y])[x] = label;
          }
        }
      }
    }
    DatasetCreationOptions.Builder options =
        DatasetCreationOptions.builder()
            .chunkDimensions(Math.min(PLANES_PER_CHUNK, body.sizeZ()), body.sizeY(), body.sizeX())
            .deflate();
    hdf.putDataset("labels", rows, (bytes == 1 ? options.unsigned() : options).build());
  }

  private static int bytesOf(int label) {
    return label >= 0 && label <= 255 ? 1 : label <= Short.MAX_VALUE ? 2 : 4;
  }
}
