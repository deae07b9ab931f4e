package org.wbsar.solver;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wbsar.exposure.Ground;
import org.wbsar.inputs.Text;
import org.wbsar.phantoms.Phantom;

/** How a body is solved. Immutable: start from {@link #defaults} and chain the {@code with}s. */
public final class Setup {
  private final Scheme scheme;
  private final @Nullable Ground ground;

  private Setup(Scheme scheme, @Nullable Ground ground) {
    this.scheme = scheme;
    this.ground = ground;
  }

  /** The standard scheme, in free space. */
  public static Setup defaults() {
    return new Setup(Scheme.STANDARD, null);
  }

  public Setup withScheme(Scheme value) {
    return new Setup(value, ground);
  }

  public Setup withGround(Ground value) {
    return new Setup(scheme, value);
  }

  public Scheme scheme() {
    return scheme;
  }

  /** Empty in free space. */
  public Optional<Ground> ground() {
    return Optional.ofNullable(ground);
  }

  /** The area in which a body touches the ground: 0 in free space and above a gap. */
  public double contactAreaM2(Phantom phantom) {
    long voxels = 0;
    if (ground != null && ground.gapM() == 0) {
      for (int y = 0; y < phantom.sizeY(); y++) {
        for (int x = 0; x < phantom.sizeX(); x++) {
          voxels += phantom.materialAt(x, y, 0) == Phantom.AIR ? 0 : 1;
        }
      }
    }
    return voxels * phantom.voxelSizeM() * phantom.voxelSizeM();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Setup that
        && scheme == that.scheme
        && Objects.equals(ground, that.ground);
  }

  @Override
  public int hashCode() {
    return Objects.hash(scheme, ground);
  }

  /** For people, such as "the refined scheme, on the ground". */
  @Override
  public String toString() {
    String place =
        ground == null
            ? "in free space"
            : ground.gapM() == 0
                ? "on the ground"
                : Text.format("%.1f mm above the ground", 1e3 * ground.gapM());
    return "the " + scheme + " scheme, " + place;
  }
}
