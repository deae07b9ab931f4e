package org.wbsar.report.internal.figures;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;

/** Labelled views of a body side by side at one scale, with a strip for their key beneath. */
final class Plate {
  static final int PAPER = 0xffffff;
  static final int SILHOUETTE = 0xe6e9ed;
  static final int WIDTH = 1600;
  static final int MARGIN = 40;
  static final int TEXT = 20;

  private static final int MUTED = 0x5b6570;
  private static final int TALLEST = 760;
  private static final int ABOVE_VIEWS = 150;
  private static final int BESIDE_VIEW = 58;
  private static final int KEY_HEIGHT = 150;

  /** One view, with a pixel for each voxel, and two lines to say what it is. */
  record Panel(String title, String subtitle, View.Side side, BufferedImage voxels) {}

  private final BufferedImage image;
  private final Graphics2D pen;

  Plate(String title, List<Panel> panels, double voxelSizeM) {
    int columns = panels.stream().mapToInt(panel -> panel.voxels().getWidth()).sum();
    int rows = panels.stream().mapToInt(panel -> panel.voxels().getHeight()).max().orElseThrow();
    double room = WIDTH - MARGIN - 2.0 * BESIDE_VIEW * panels.size();
    double scale = Math.min(room / columns, (double) TALLEST / rows);
    int height = (int) Math.ceil(rows * scale);
    image = new BufferedImage(WIDTH, ABOVE_VIEWS + height + KEY_HEIGHT, BufferedImage.TYPE_INT_RGB);
    pen = image.createGraphics();
    box(0, 0, WIDTH, image.getHeight(), PAPER);
    pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    pen.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    pen.setRenderingHint(
        RenderingHints.KEY_INTERPOLATION,
        scale < 2
            ? RenderingHints.VALUE_INTERPOLATION_BILINEAR
            : RenderingHints.VALUE_INTERPOLATION_NEAREST_NEIGHBOR);
    double size = Math.min(24, (WIDTH - 2.0 * MARGIN) / Typeface.SANS.width(title, 1));
    write(title, size, WIDTH / 2.0, 38, 0.5, ChartStyle.INK.getRGB());
    double gap = 2 * BESIDE_VIEW + (room - columns * scale) / panels.size();
    double left = (MARGIN + gap) / 2;
    for (Panel panel : panels) {
      place(panel, (int) left, height, scale);
      left += panel.voxels().getWidth() * scale + gap;
    }
    scaleBar(voxelSizeM / scale);
  }

  BufferedImage image() {
    return image;
  }

  /** The top of the strip for the key. The scale bar takes its right end. */
  int keyTop() {
    return image.getHeight() - 90;
  }

  void box(double x, double y, double width, double height, int rgb) {
    pen.setColor(new Color(rgb));
    pen.fill(new Rectangle2D.Double(x, y, width, height));
  }

  /** Writes on the baseline y. The alignment is 0 to start at x, 0.5 to centre and 1 to end. */
  void text(String text, double x, double y, double alignment) {
    write(text, TEXT, x, y, alignment, ChartStyle.INK.getRGB());
  }

  private void write(String text, double size, double x, double y, double alignment, int rgb) {
    pen.setColor(new Color(rgb));
    pen.fill(Typeface.SANS.outline(text, size, x - alignment * Typeface.SANS.width(text, size), y));
  }

  private void place(Panel panel, int left, int tallest, double scale) {
    int width = (int) Math.ceil(panel.voxels().getWidth() * scale);
    int height = (int) Math.ceil(panel.voxels().getHeight() * scale);
    int top = ABOVE_VIEWS + (tallest - height) / 2;
    double centre = left + width / 2.0;
    double middle = top + height / 2.0 + 6;
    pen.drawImage(panel.voxels(), left, top, width, height, null);
    text(panel.title(), centre, 82, 0.5);
    write(panel.subtitle(), 17, centre, 106, 0.5, MUTED);
    write(panel.side().atTop, 18, centre, top - 9, 0.5, MUTED);
    write(panel.side().atBottom, 18, centre, top + height + 22, 0.5, MUTED);
    write(panel.side().atLeft, 18, left - 7, middle, 1, MUTED);
    write(panel.side().atRight, 18, left + width + 7, middle, 0, MUTED);
  }

  private void scaleBar(double pixelM) {
    double longestMm = 160e3 * pixelM;
    double decade = Math.pow(10, Math.floor(Math.log10(longestMm)));
    double lengthMm = decade * (longestMm >= 5 * decade ? 5 : longestMm >= 2 * decade ? 2 : 1);
    double length = lengthMm / 1e3 / pixelM;
    double centre = WIDTH - MARGIN - 80;
    box(centre - length / 2, keyTop() + 10, length, 4, ChartStyle.INK.getRGB());
    text(ChartStyle.numbers().format(lengthMm) + " mm", centre, keyTop() + 42, 0.5);
  }
}
