package org.wbsar.report.internal.figures;

import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import org.wbsar.phantoms.Phantom;
import org.wbsar.report.internal.figures.Plate.Panel;
import org.wbsar.report.internal.figures.View.Side;
import org.wbsar.solver.LocalField;

/** Local SAR on a body's surface and in two slices, on one logarithmic scale. */
public final class SarPicture {
  private static final int DECADES = 4;
  private static final int BAR_LEFT = 300;
  private static final int BAR_LENGTH = 800;

  /** The share of the voxels that may lie above the scale, so that a few do not set it. */
  private static final double ABOVE_SCALE = 1e-4;

  private static final int LOWEST_EXPONENT = -30;

  private final LocalField field;
  private final Phantom body;
  private final double topExponent;

  private SarPicture(LocalField field) {
    this.field = field;
    body = field.phantom();
    topExponent = topExponent(field);
  }

  public static BufferedImage of(LocalField field, String title) {
    return new SarPicture(field).draw(title);
  }

  private BufferedImage draw(String title) {
    var left = new View(body, Side.LEFT);
    var above = new View(body, Side.ABOVE);
    var plate =
        new Plate(
            title,
            List.of(
                surface(new View(body, Side.FRONT), "from the front"),
                surface(left, "from the left"),
                surface(new View(body, Side.BACK), "from behind"),
                slice(left, left.middleDepth(), "Sagittal slice", "from the left"),
                slice(above, BodyPicture.chestDepth(body), "Axial slice", "from above")),
            body.voxelSizeM());
    colourBar(plate);
    return plate.image();
  }

  private Panel surface(View view, String subtitle) {
    return new Panel(
        "Surface",
        subtitle,
        view.side(),
        view.image(
            (u, v) -> {
              int depth = view.surfaceDepth(u, v);
              return depth < 0 ? Plate.PAPER : colour(view.voxel(u, v, depth));
            }));
  }

  private Panel slice(View view, int depth, String title, String subtitle) {
    return new Panel(
        title, subtitle, view.side(), view.slice(depth, (u, v) -> colour(view.voxel(u, v, depth))));
  }

  private int colour(View.Voxel voxel) {
    double exponent = Math.log10(field.sarWKg(voxel.x(), voxel.y(), voxel.z()));
    return ColourMap.at(1 + (exponent - topExponent) / DECADES);
  }

  private void colourBar(Plate plate) {
    int top = plate.keyTop();
    plate.text("Local SAR (mW/kg)", BAR_LEFT - 20, top + 19, 1);
    for (int i = 0; i < BAR_LENGTH; i++) {
      plate.box(BAR_LEFT + i, top, 1, 24, ColourMap.at(i / (BAR_LENGTH - 1.0)));
    }
    for (int decade = (int) Math.ceil(topExponent - DECADES); decade <= topExponent; decade++) {
      double x = BAR_LEFT + (BAR_LENGTH - 1) * (1 + (decade - topExponent) / DECADES);
      plate.box(x - 0.5, top + 24, 2, 8, ChartStyle.INK.getRGB());
      plate.text(ChartStyle.numbers().format(Math.pow(10, decade + 3)), x, top + 54, 0.5);
    }
  }

  /** The logarithm of the scale's top in W/kg, to the next half decade. */
  private static double topExponent(LocalField field) {
    Phantom body = field.phantom();
    long[] byHalfDecade = new long[-4 * LOWEST_EXPONENT];
    double[] tops = new double[byHalfDecade.length];
    Arrays.setAll(tops, bin -> Math.pow(10, bin / 2.0 + LOWEST_EXPONENT));
    long absorbing = 0;
    int near = 0;
    for (int z = 0; z < body.sizeZ(); z++) {
      for (int y = 0; y < body.sizeY(); y++) {
        for (int x = 0; x < body.sizeX(); x++) {
          double sar = field.sarWKg(x, y, z);
          if (sar > 0) {
            near = bin(sar, tops, near);
            byHalfDecade[near]++;
            absorbing++;
          }
        }
      }
    }
    long above = 0;
    for (int bin = byHalfDecade.length - 1; bin >= 0; bin--) {
      above += byHalfDecade[bin];
      if (above > ABOVE_SCALE * absorbing) {
        return bin / 2.0 + LOWEST_EXPONENT;
      }
    }
    return 0;
  }

  /** Walking from a neighbour's bin costs far less than a logarithm. */
  private static int bin(double sarWKg, double[] tops, int near) {
    int bin = near;
    while (bin > 0 && sarWKg <= tops[bin - 1]) {
      bin--;
    }
    while (bin < tops.length - 1 && sarWKg > tops[bin]) {
      bin++;
    }
    return bin;
  }
}
