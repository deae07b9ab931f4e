package org.wbsar.report.internal.figures;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.stream.IntStream;
import org.wbsar.inputs.Text;
import org.wbsar.phantoms.Material;
import org.wbsar.phantoms.Phantom;
import org.wbsar.report.internal.figures.Plate.Panel;
import org.wbsar.report.internal.figures.View.Side;

/**
 * Three slices of a body and a view of its limbs, each edge labelled with the part that should be
 * there.
 */
public final class BodyPicture {
  /** Of the height: through the lungs and heart, with the spine behind them. */
  private static final double CHEST = 0.74;

  private static final int LIMB = 0x0072b2;
  private static final int HEAD_AND_TRUNK = 0xb8bfc8;

  private BodyPicture() {}

  public static BufferedImage of(Phantom body) {
    int[] colours = body.materials().stream().mapToInt(BodyPicture::colour).toArray();
    var front = new View(body, Side.FRONT);
    var left = new View(body, Side.LEFT);
    var above = new View(body, Side.ABOVE);
    var plate =
        new Plate(
            Text.format(
                "%s: %.4g kg, %s mm voxels",
                body.name(), body.massKg(), ChartStyle.numbers().format(1e3 * body.voxelSizeM())),
            List.of(
                panel("Coronal slice", "seen from the front", front, front.middleDepth(), colours),
                panel("Sagittal slice", "seen from the left", left, left.middleDepth(), colours),
                panel("Axial slice", "seen from above", above, chestDepth(body), colours),
                new Panel(
                    "Limbs",
                    "seen from the front",
                    front.side(),
                    front.image((u, v) -> region(front, u, v)))),
            body.voxelSizeM());
    key(plate, body);
    return plate.image();
  }

  static int chestDepth(Phantom body) {
    return (int) ((1 - CHEST) * body.sizeZ());
  }

  private static Panel panel(String title, String subtitle, View view, int depth, int[] colours) {
    return new Panel(
        title,
        subtitle,
        view.side(),
        view.slice(depth, (u, v) -> colours[view.materialAt(u, v, depth)]));
  }

  /** The colour of the region that the first tissue in a line of sight belongs to. */
  private static int region(View view, int u, int v) {
    int depth = view.surfaceDepth(u, v);
    if (depth < 0) {
      return Plate.PAPER;
    }
    View.Voxel voxel = view.voxel(u, v, depth);
    return view.body().limbs().contains(voxel.x(), voxel.y(), voxel.z()) ? LIMB : HEAD_AND_TRUNK;
  }

  /** Fixed values name no tissue, so their labels only get hues that differ. */
  private static int colour(Material material) {
    return material.tissue().isFixed()
        ? Color.HSBtoRGB(0.618f * material.label(), 0.5f, 0.8f)
        : TissueGroup.of(material).rgb;
  }

  private static void key(Plate plate, Phantom body) {
    List<Material> present =
        IntStream.range(0, body.materials().size())
            .filter(index -> body.massKg(index) > 0)
            .mapToObj(body.materials()::get)
            .toList();
    List<TissueGroup> groups =
        present.stream()
            .filter(material -> !material.tissue().isFixed())
            .map(TissueGroup::of)
            .distinct()
            .sorted()
            .toList();
    double x = Plate.MARGIN;
    for (TissueGroup group : groups) {
      plate.box(x, plate.keyTop(), 24, 24, group.rgb);
      plate.text(group.title, x + 32, plate.keyTop() + 19, 0);
      x += 62 + Typeface.SANS.width(group.title, Plate.TEXT);
    }
    plate.box(x, plate.keyTop(), 24, 24, LIMB);
    plate.text(
        body.limbs().isEmpty() ? "limbs (none found)" : "limbs", x + 32, plate.keyTop() + 19, 0);
    plate.text(
        "Pale grey is the outline of the whole body. Its head, face and toes should point as labelled."
            + (present.stream().anyMatch(material -> material.tissue().isFixed())
                ? " Labels with fixed values have a hue each."
                : ""),
        Plate.MARGIN,
        plate.keyTop() + 62,
        0);
  }
}
