package org.wbsar.phantoms;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wbsar.inputs.InputException;
import org.wbsar.phantoms.internal.shape.Mask;

/**
 * An immutable body of cubic voxels in the body frame: it faces +x, +y is its left and +z is up.
 * The grid is the body's bounding box.
 */
public final class Phantom {
  /** What {@link #materialAt} gives for air, inside the body or outside. */
  public static final int AIR = -1;

  private final String name;
  private final double voxelSizeM;
  private final List<Material> materials;
  private final VoxelGrid grid;
  private final long[] counts;
  private final Regions regions;
  private volatile @Nullable String fingerprint;
  private volatile @Nullable Limbs limbs;

  /** The content of a grid: an index into the materials, or {@link #AIR}. */
  @FunctionalInterface
  public interface Voxels {
    int materialAt(int x, int y, int z);
  }

  /** Takes over a grid that has no air around its tissue. */
  Phantom(String name, double voxelSizeM, List<Material> materials, VoxelGrid grid) {
    this(name, voxelSizeM, materials, grid, grid.counts(materials.size()), Regions.DEFAULT);
  }

  Phantom(
      String name,
      double voxelSizeM,
      List<Material> materials,
      VoxelGrid grid,
      long[] counts,
      Regions regions) {
    this.counts = counts;
    this.regions = regions;
    this.name = name;
    this.voxelSizeM = voxelSizeM;
    this.materials = List.copyOf(materials);
    this.grid = grid;
    for (Material material : materials) {
      if (material.isMixture()
          && !material.parts().stream().allMatch(part -> materials.contains(part.material()))) {
        throw new InputException(
            "The parts of the mixture " + material.name() + " must be materials of the body too.");
      }
    }
  }

  /** Copies a grid that is in the body frame, leaving out the air around the body. */
  public static Phantom of(
      String name,
      double voxelSizeM,
      List<Material> materials,
      int sizeX,
      int sizeY,
      int sizeZ,
      Voxels voxels) {
    if (!(voxelSizeM > 0) || Double.isInfinite(voxelSizeM)) {
      throw new InputException("The voxel size must be positive, but is " + voxelSizeM + " m.");
    }
    if (materials.size() > Short.MAX_VALUE) {
      throw new InputException(name + " has more than " + Short.MAX_VALUE + " materials.");
    }
    Bounds bounds = Bounds.of(new GridSize(sizeX, sizeY, sizeZ), voxels);
    if (bounds.isEmpty()) {
      throw empty(name);
    }
    return new Phantom(name, voxelSizeM, materials, VoxelGrid.of(bounds, voxels));
  }

  static InputException empty(String name) {
    return new InputException(
        name + " is empty: every voxel is air. Check the file and its tissue table.");
  }

  public String name() {
    return name;
  }

  public double voxelSizeM() {
    return voxelSizeM;
  }

  /** The parts of a mixture are among them, even those that fill no voxel of their own. */
  public List<Material> materials() {
    return materials;
  }

  public int sizeX() {
    return tissue().size(0);
  }

  public int sizeY() {
    return tissue().size(1);
  }

  public int sizeZ() {
    return tissue().size(2);
  }

  /** The voxel's index into {@link #materials}, or {@link #AIR}, as everywhere beyond the grid. */
  public int materialAt(int x, int y, int z) {
    return grid.materialAt(x, y, z);
  }

  /** Copies {@link #materialAt} for every x of a row of the grid, from this offset on. */
  public void copyRow(int y, int z, short[] target, int offset) {
    grid.copyRow(Objects.checkIndex(y, sizeY()), Objects.checkIndex(z, sizeZ()), target, offset);
  }

  /** The voxels that are not air. */
  Mask tissue() {
    return grid.tissue();
  }

  /** The voxels of the materials that are chosen, by their index. */
  Mask voxelsOf(boolean[] chosen) {
    return grid.voxelsOf(chosen);
  }

  /** The mass of the voxels of the material with this index. */
  public double massKg(int material) {
    return counts[material] * Math.pow(voxelSizeM, 3) * materials.get(material).densityKgM3();
  }

  public double massKg() {
    double sum = 0;
    for (int material = 0; material < counts.length; material++) {
      sum += massKg(material);
    }
    return sum;
  }

  /** The mass of each material, where that of a mixture is handed to its parts. */
  public double[] unmixedMassesKg() {
    return unmixed(
        IntStream.range(0, counts.length).mapToDouble(this::massKg).toArray(),
        Material::densityKgM3);
  }

  /**
   * The power that each material absorbs, where that of a mixture is handed to its parts. They lie
   * in the same field, so each takes its share of the mixture's conductivity.
   *
   * @param powersW the power absorbed in the voxels of each material
   */
  public double[] unmixedPowersW(double[] powersW, double frequencyHz) {
    return unmixed(powersW, material -> material.tissue().at(frequencyHz).conductivitySPerM());
  }

  private double[] unmixed(double[] amounts, ToDoubleFunction<Material> perVolume) {
    double[] unmixed = amounts.clone();
    for (int index = 0; index < materials.size(); index++) {
      Material mixture = materials.get(index);
      if (mixture.isMixture() && amounts[index] != 0) {
        unmixed[index] = 0;
        for (Material.Part part : mixture.parts()) {
          double weight = part.share() * perVolume.applyAsDouble(part.material());
          unmixed[materials.indexOf(part.material())] +=
              amounts[index] * weight / perVolume.applyAsDouble(mixture);
        }
      }
    }
    return unmixed;
  }

  /** The same voxels with each pure material replaced. A mixture follows its parts. */
  public Phantom withMaterials(UnaryOperator<Material> change) {
    Map<Material, Material> changed = new HashMap<>();
    UnaryOperator<Material> once = material -> changed.computeIfAbsent(material, change);
    List<Material> others =
        materials.stream()
            .map(
                material ->
                    material.tissue() instanceof Mixture mix
                        ? new Mixture(once.apply(mix.outer()), once.apply(mix.below()), mix.share())
                            .asMaterial(material.label())
                        : once.apply(material))
            .toList();
    return new Phantom(name, voxelSizeM, others, grid, counts, regions);
  }

  /** This body with other materials in the same voxels of tissue. */
  Phantom with(List<Material> others, VoxelGrid voxels) {
    return new Phantom(name, voxelSizeM, others, voxels, voxels.counts(others.size()), regions);
  }

  /** This body, divided otherwise. */
  Phantom with(Regions others) {
    others.check(this);
    return others.equals(regions)
        ? this
        : new Phantom(name, voxelSizeM, materials, grid, counts, others);
  }

  /**
   * A SHA-256 in hexadecimal of the grid, the voxel size, every voxel's label, and the labels and
   * shares in each mixture. The same body has the same one from whatever format it came. Its name
   * and its tissues are no part of it.
   */
  public String fingerprint() {
    String known = fingerprint;
    if (known == null) {
      known = Fingerprint.of(this);
      fingerprint = known;
    }
    return known;
  }

  /** Whether any voxel holds skin. A body without it absorbs tens of per cent more or less. */
  public boolean hasSkin() {
    return skinMassKg() > 0;
  }

  public double skinMassKg() {
    double[] massesKg = unmixedMassesKg();
    return IntStream.range(0, massesKg.length)
        .mapToDouble(index -> massesKg[index] * materials.get(index).skinShare())
        .sum();
  }

  /** The mean thickness of the outer skin: its volume over the area of the smoothed surface. */
  public double skinThicknessM() {
    return Skin.thicknessM(this);
  }

  /**
   * The same outline with a closed skin of this thickness in place of its own. A body that has no
   * skin gets dry skin. Voxels that the skin only partly fills hold mixtures.
   */
  public Phantom withSkinThicknessM(double thicknessM) {
    return Skin.withThickness(this, thicknessM);
  }

  /**
   * Whether this looks like a whole person: it has a person's mass for its length, and no large cut
   * face. False for a head, a trunk or a test object.
   */
  public boolean isWholeBody() {
    return new BodyShape(this).whyNotWhole().isEmpty();
  }

  /** The arms and legs, as found from the shape of a whole, upright body, or by the user's rule. */
  public Limbs limbs() {
    Limbs known = limbs;
    if (known == null) {
      known = Limbs.by(regions.limbs(), this).get();
      limbs = known;
    }
    return known;
  }

  /**
   * This body with another rule for its {@link #limbs}.
   *
   * @param rule {@code auto}, {@code none}, {@code all}, planes such as {@code
   *     below=80cm,beside=20cm}, or labels such as {@code labels=19-23,arms}
   */
  public Phantom withLimbs(String rule) {
    return with(regions.withLimbs(rule));
  }

  /** Brain, eyes, skin and gonads, as far as the body has them, and then the user's own groups. */
  public List<OrganGroup> organGroups() {
    return regions.organGroups(this).entrySet().stream()
        .map(group -> new OrganGroup(group.getKey(), group.getValue()))
        .toList();
  }

  /**
   * This body with a further one of its {@link #organGroups}, or with another in place of one.
   *
   * @param labels numbers, ranges and words from the labels' names or tissues: {@code
   *     12,89-94,liver}
   */
  public Phantom withGroup(String groupName, String labels) {
    return with(regions.withGroup(groupName, labels));
  }

  /** The share of the outer surface, from 0 to 1, that is skin. */
  public double skinShareOfSurface() {
    return Skin.shareOfSurface(tissue(), new double[] {1, 1, 1}, materials, grid);
  }
}
