package org.wbsar.phantoms;

import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import org.wbsar.inputs.Text;

/** A phantom with what it was in its file, before it was turned and resampled. */
public final class LoadedPhantom {
  private final Phantom phantom;
  private final Source source;
  private final double skinShare;

  /** What resampling left, before any new skin. */
  private final double resampledMassKg;

  private final double resampledSkinMassKg;
  private final double resampledSkinShare;

  /**
   * The body in its file, with any gaps filled.
   *
   * @param matchedBy for each label, how it got its tissue
   */
  record Source(
      String format,
      GridSize size,
      VoxelSize voxelSize,
      String axes,
      double massKg,
      double skinMassKg,
      double skinShare,
      Map<Integer, String> matchedBy) {}

  /** Finishes a body that is on its grid. */
  LoadedPhantom(Source source, Phantom onGrid, LoadOptions options) {
    this.source = source;
    resampledMassKg = onGrid.massKg();
    resampledSkinMassKg = onGrid.skinMassKg();
    resampledSkinShare =
        isResampled(source, onGrid) ? onGrid.skinShareOfSurface() : source.skinShare();
    phantom =
        options
            .skinThicknessM()
            .map(onGrid::withSkinThicknessM)
            .orElse(onGrid)
            .with(options.regions());
    skinShare =
        options.skinThicknessM().isPresent() ? phantom.skinShareOfSurface() : resampledSkinShare;
  }

  public Phantom phantom() {
    return phantom;
  }

  /** The format's name for people, such as {@code NIfTI-1}. */
  public String format() {
    return source.format();
  }

  public GridSize fileSize() {
    return source.size();
  }

  public VoxelSize fileVoxelSize() {
    return source.voxelSize();
  }

  /** Where the file's axes point, fastest first. */
  public String fileAxes() {
    return source.axes();
  }

  public double fileMassKg() {
    return source.massKg();
  }

  public double fileSkinMassKg() {
    return source.skinMassKg();
  }

  /** The share of the outer surface that is skin in the file, from 0 to 1. */
  public double fileSkinShare() {
    return source.skinShare();
  }

  /** The share of the outer surface that is skin in the phantom, from 0 to 1. */
  public double skinShare() {
    return skinShare;
  }

  /** The relative change of mass by resampling: 0.01 is 1 % more. */
  public double massChange() {
    return isResampled() ? resampledMassKg / source.massKg() - 1 : 0;
  }

  /** How many times as much skin the body has as its file, where resampling is the cause. */
  double skinThickening() {
    return Math.min(resampledSkinMassKg, phantom.skinMassKg()) / source.skinMassKg();
  }

  /** For each label of the file but its background, how it got its tissue or became air. */
  public Map<Integer, String> matchedBy() {
    return Collections.unmodifiableMap(source.matchedBy());
  }

  public boolean isResampled() {
    return isResampled(source, phantom);
  }

  private static boolean isResampled(Source source, Phantom phantom) {
    return !source.voxelSize().isCloseTo(VoxelSize.cubic(phantom.voxelSizeM()));
  }

  /** A line on what resampling changed, if the body was resampled. */
  public Optional<String> resamplingReport() {
    if (!isResampled()) {
      return Optional.empty();
    }
    return Optional.of(
        Text.format(
            "Resampled from %s to %s: mass %.4g kg to %.4g kg (%+.2f %%). Skin was %.1f %% of the"
                + " surface and %.3g kg, and is %.1f %% and %.3g kg.",
            source.voxelSize(),
            VoxelSize.cubic(phantom.voxelSizeM()),
            source.massKg(),
            resampledMassKg,
            100 * massChange(),
            100 * source.skinShare(),
            source.skinMassKg(),
            100 * resampledSkinShare,
            resampledSkinMassKg));
  }
}
