package org.wbsar.phantoms;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.wbsar.inputs.InputException;
import org.wbsar.phantoms.internal.formats.Axes;
import org.wbsar.phantoms.internal.formats.SampleType;

/**
 * What a phantom file does not say, and the grid to load it on. Immutable: start from {@link
 * #defaults} and chain the {@code with} methods. A value given here overrides the file's header.
 */
public final class LoadOptions {
  private static final double DEFAULT_RESOLUTION_M = 0.002;

  private double resolutionM = DEFAULT_RESOLUTION_M;
  private @Nullable Path tissues;
  private @Nullable Path materials;
  private @Nullable VoxelSize voxelSize;
  private @Nullable String axes;
  private @Nullable GridSize size;
  private @Nullable String rawType;
  private @Nullable Long headerBytes;
  private @Nullable Double meshUnitM;
  private @Nullable String tissue;
  private @Nullable String fill;
  private @Nullable Double skinThicknessM;
  private @Nullable Person person;
  private boolean mixtures;
  private Regions regions = Regions.DEFAULT;
  private Path unfinishedTableFolder = Path.of("");

  private LoadOptions() {}

  /** A grid of 2 mm, and all else from the file. */
  public static LoadOptions defaults() {
    return new LoadOptions();
  }

  /** The edge of the cubic voxels that the body is resampled to. */
  public LoadOptions withResolutionM(double value) {
    return with(copy -> copy.resolutionM = VoxelSize.checked("resolution", value));
  }

  /** A table that assigns a tissue to each label. */
  public LoadOptions withTissues(Path table) {
    return with(copy -> copy.tissues = table);
  }

  /** The materials file of a gprMax geometry, where it is not the one beside it. */
  public LoadOptions withMaterials(Path file) {
    return with(copy -> copy.materials = file);
  }

  public LoadOptions withVoxelSize(VoxelSize value) {
    return with(copy -> copy.voxelSize = value);
  }

  /** Where each axis of the file points (L or R, A or P, S or I), fastest first. */
  public LoadOptions withAxes(String letters) {
    return with(copy -> copy.axes = new Axes(letters).letters());
  }

  /** The size of a file that has no header. */
  public LoadOptions withSize(GridSize value) {
    return with(copy -> copy.size = value);
  }

  /**
   * How a file that has no header stores a label, such as {@code uint8}, {@code int16} or {@code
   * float32}: little-endian, or big-endian with {@code be} appended.
   */
  public LoadOptions withRawType(String type) {
    return with(copy -> copy.rawType = SampleType.parse(type).toString());
  }

  /** How many bytes come before the labels in a raw file. */
  public LoadOptions withHeaderBytes(long count) {
    if (count < 0) {
      throw new InputException("--header-bytes cannot be negative, but is " + count + ".");
    }
    return with(copy -> copy.headerBytes = count);
  }

  /** The length that a coordinate of 1 stands for in a surface mesh: 0.001 for millimetres. */
  public LoadOptions withMeshUnitM(double value) {
    if (!(value > 0 && Double.isFinite(value))) {
      throw new InputException("--mesh-unit must be a positive length, such as mm, cm or m.");
    }
    return with(copy -> copy.meshUnitM = value);
  }

  /** The tissue that fills a surface mesh, or the outer body of a folder of meshes. */
  public LoadOptions withTissue(String name) {
    if (name.isBlank()) {
      throw new InputException("--tissue is empty. Name a tissue, such as muscle.");
    }
    return with(copy -> copy.tissue = name.strip());
  }

  /** What the unlabelled voxels that the body encloses are: a tissue's name, or {@code air}. */
  public LoadOptions withFill(String tissueOrAir) {
    if (tissueOrAir.isBlank()) {
      throw new InputException("--fill is empty. Name a tissue, such as muscle, or air.");
    }
    return with(copy -> copy.fill = tissueOrAir.strip());
  }

  /** Gives the body a closed skin of this thickness: see {@link Phantom#withSkinThicknessM}. */
  public LoadOptions withSkinThicknessM(double value) {
    return with(copy -> copy.skinThicknessM = Skin.checkedThicknessM(value));
  }

  /**
   * Whether a body that is drawn or resampled keeps its true amount of skin, in voxels that hold
   * mixtures. Otherwise its skin is at least one whole voxel thick. The command line allows them
   * with the refined scheme.
   */
  public LoadOptions withMixtures(boolean allowed) {
    return with(copy -> copy.mixtures = allowed);
  }

  /** The size of {@code builtin:person}, or the one that {@link Phantoms#reshape} gives a body. */
  public LoadOptions withPerson(Person value) {
    return with(copy -> copy.person = value);
  }

  /** See {@link Phantom#withLimbs}. */
  public LoadOptions withLimbs(String rule) {
    return with(copy -> copy.regions = regions.withLimbs(rule));
  }

  /** See {@link Phantom#withGroup}. */
  public LoadOptions withGroup(String name, String labels) {
    return with(copy -> copy.regions = regions.withGroup(name, labels));
  }

  /** Where a table to finish is left if labels have no tissue. By default the current folder. */
  public LoadOptions withUnfinishedTableIn(Path folder) {
    return with(copy -> copy.unfinishedTableFolder = folder);
  }

  public Path unfinishedTableFolder() {
    return unfinishedTableFolder;
  }

  public double resolutionM() {
    return resolutionM;
  }

  public Optional<Path> tissues() {
    return Optional.ofNullable(tissues);
  }

  public Optional<Path> materials() {
    return Optional.ofNullable(materials);
  }

  public Optional<VoxelSize> voxelSize() {
    return Optional.ofNullable(voxelSize);
  }

  public Optional<String> axes() {
    return Optional.ofNullable(axes);
  }

  public Optional<GridSize> size() {
    return Optional.ofNullable(size);
  }

  public Optional<String> rawType() {
    return Optional.ofNullable(rawType);
  }

  public Optional<Long> headerBytes() {
    return Optional.ofNullable(headerBytes);
  }

  public Optional<Double> meshUnitM() {
    return Optional.ofNullable(meshUnitM);
  }

  public Optional<String> tissue() {
    return Optional.ofNullable(tissue);
  }

  Optional<String> fill() {
    return Optional.ofNullable(fill);
  }

  Optional<Double> skinThicknessM() {
    return Optional.ofNullable(skinThicknessM);
  }

  Optional<Person> person() {
    return Optional.ofNullable(person);
  }

  Regions regions() {
    return regions;
  }

  boolean mixtures() {
    return mixtures || skinThicknessM != null;
  }

  private LoadOptions with(Consumer<LoadOptions> change) {
    var copy = new LoadOptions();
    copy.resolutionM = resolutionM;
    copy.tissues = tissues;
    copy.materials = materials;
    copy.voxelSize = voxelSize;
    copy.axes = axes;
    copy.size = size;
    copy.rawType = rawType;
    copy.headerBytes = headerBytes;
    copy.meshUnitM = meshUnitM;
    copy.tissue = tissue;
    copy.fill = fill;
    copy.skinThicknessM = skinThicknessM;
    copy.person = person;
    copy.mixtures = mixtures;
    copy.regions = regions;
    copy.unfinishedTableFolder = unfinishedTableFolder;
    change.accept(copy);
    return copy;
  }
}
