package org.wbsar.phantoms;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.wbsar.inputs.InputException;
import org.wbsar.inputs.Quantity;
import org.wbsar.inputs.Text;
import org.wbsar.phantoms.internal.shape.LimbSearch;
import org.wbsar.phantoms.internal.shape.Mask;

/**
 * The voxels of a body that are arm or leg, where the limit on local SAR is twice that in head and
 * trunk. See {@link Phantom#limbs} and {@link Phantom#withLimbs}.
 */
public final class Limbs {
  static final String AUTO = "auto";
  private static final String LABELS = "labels=";

  private final String rule;
  private final String description;
  private final Mask voxels;
  private final Phantom body;

  private Limbs(Phantom body, String rule, Mask voxels, String description) {
    this.rule = rule;
    this.voxels = voxels;
    this.description = description;
    this.body = body;
  }

  /** Refuses a wrong rule at once, and leaves the search until the limbs are asked for. */
  static Supplier<Limbs> by(String rule, Phantom body) {
    String key = rule.strip().toLowerCase(Locale.ROOT);
    Mask tissue = body.tissue();
    if (key.equals(AUTO)) {
      return () -> byShape(body);
    } else if (key.equals("none")) {
      return () ->
          new Limbs(body, key, tissue.none(), "All of the body is taken as head and trunk.");
    } else if (key.equals("all")) {
      return () -> new Limbs(body, key, tissue, "All of the body is taken as limb.");
    } else if (key.startsWith(LABELS)) {
      return byLabels(rule.strip().substring(LABELS.length()), body);
    }
    return byPlanes(key, body);
  }

  private static Limbs byShape(Phantom body) {
    var shape = new BodyShape(body);
    Optional<String> doubt = shape.whyNotWhole().or(shape::whyNotUpright);
    if (doubt.isPresent()) {
      return new Limbs(
          body,
          AUTO,
          body.tissue().none(),
          "All of the body is taken as head and trunk, since it is not a whole, upright person: "
              + doubt.get()
              + ". --limbs can name its limbs.");
    }
    return new Limbs(
        body,
        AUTO,
        LimbSearch.of(body.tissue(), body.voxelsOf(Skin.flags(body.materials()))),
        "The limbs are the legs below the crotch and the arms beyond the shoulders, found from the"
            + " body's shape.");
  }

  private static Supplier<Limbs> byLabels(String list, Phantom body) {
    List<Material> named =
        LabelChoice.of("--limbs", list, body).stream().map(body.materials()::get).toList();
    boolean[] limb = new boolean[body.materials().size()];
    for (int index = 0; index < limb.length; index++) {
      limb[index] =
          body.materials().get(index).parts().stream()
              .anyMatch(part -> named.contains(part.material()));
    }
    return () ->
        new Limbs(
            body, LABELS + list, body.voxelsOf(limb), "The limbs are the labels " + list + ".");
  }

  private static Supplier<Limbs> byPlanes(String rule, Phantom body) {
    if (!rule.matches("below=[^,]+(,\\s*beside=[^,]+)?|beside=[^,]+(,\\s*below=[^,]+)?")) {
      throw new InputException(
          Text.format(
              "--limbs must be auto, none, all, two planes such as below=80cm,beside=20cm, or"
                  + " labels such as labels=19-23,arms, but is '%s'.",
              rule));
    }
    double below = plane(rule, "below=", body, body.sizeZ()).orElse(0.0);
    double beside = plane(rule, "beside=", body, body.sizeY() / 2.0).orElse((double) body.sizeY());
    double middle = body.sizeY() / 2.0;
    return () ->
        new Limbs(
            body,
            rule,
            body.tissue()
                .where((x, y, z) -> z + 0.5 < below || Math.abs(y + 0.5 - middle) > beside),
            "The limbs are what lies beyond the planes " + rule + ".");
  }

  /** The distance that a rule gives after this key, in voxels. */
  private static Optional<Double> plane(String rule, String key, Phantom body, double limit) {
    if (!rule.contains(key)) {
      return Optional.empty();
    }
    String text = rule.substring(rule.indexOf(key) + key.length()).split(",", -1)[0];
    double voxels = Quantity.lengthM(text) / body.voxelSizeM();
    if (!(voxels > 0 && voxels < limit)) {
      throw new InputException(
          Text.format(
              "--limbs %s%s misses %s. Give a length between 0 and %s.",
              key, text, body.name(), Quantity.formatLength(limit * body.voxelSizeM())));
    }
    return Optional.of(voxels);
  }

  /** Whether a voxel is tissue of a limb. All other tissue is head and trunk. */
  public boolean contains(int x, int y, int z) {
    return voxels.contains(x, y, z);
  }

  public boolean isEmpty() {
    return voxels.isEmpty();
  }

  public double massKg() {
    double[] densities = body.materials().stream().mapToDouble(Material::densityKgM3).toArray();
    double[] byPlane = new double[body.sizeZ()];
    voxels.forEachInParallel((x, y, z) -> byPlane[z] += densities[body.materialAt(x, y, z)]);
    return Arrays.stream(byPlane).sum() * Math.pow(body.voxelSizeM(), 3);
  }

  /** The rule as {@link Phantom#withLimbs} takes it. */
  public String rule() {
    return rule;
  }

  /** A sentence that tells people what was taken as limb. */
  public String description() {
    return description;
  }
}
