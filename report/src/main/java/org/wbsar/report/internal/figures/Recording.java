package org.wbsar.report.internal.figures;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.GraphicsConfiguration;
import java.awt.Image;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.ImageObserver;
import java.awt.image.RenderedImage;
import java.awt.image.renderable.RenderableImage;
import java.util.ArrayList;
import java.util.List;
import org.apache.xmlgraphics.java2d.AbstractGraphics2D;
import org.apache.xmlgraphics.java2d.GraphicContext;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.text.TextUtils;
import org.jspecify.annotations.Nullable;

/** Keeps the shapes and the text that a chart draws. Charts here draw no images. */
final class Recording extends AbstractGraphics2D {
  private final Rectangle2D page;
  private final List<Mark> marks;

  private Recording(Rectangle2D page, List<Mark> marks, GraphicContext state) {
    super(false);
    this.page = page;
    this.marks = marks;
    gc = state;
  }

  static Figure of(JFreeChart chart, int width, int height) {
    // JFreeChart would lay out turned text with the system's fonts.
    TextUtils.setUseDrawRotatedStringWorkaround(false);
    var page = new Rectangle2D.Double(0, 0, width, height);
    List<Mark> marks = new ArrayList<>();
    chart.draw(new Recording(page, marks, new GraphicContext()), page);
    return new Figure(width, height, marks);
  }

  @Override
  public void draw(Shape shape) {
    keep(shape, (BasicStroke) getStroke());
  }

  @Override
  public void fill(Shape shape) {
    keep(shape, null);
  }

  private void keep(Shape shape, @Nullable BasicStroke stroke) {
    AffineTransform place = getTransform();
    Shape clip = getClip();
    marks.add(
        new Mark.Outline(
            place.createTransformedShape(shape),
            (Color) getPaint(),
            stroke,
            clip == null ? page : place.createTransformedShape(clip).getBounds2D()));
  }

  @Override
  public void drawString(String text, float x, float y) {
    AffineTransform place = getTransform();
    place.translate(x, y);
    marks.add(new Mark.Lettering(text, (Color) getPaint(), getFont().getSize2D(), place));
  }

  @Override
  public FontMetrics getFontMetrics(Font font) {
    return ChartFont.metrics(font);
  }

  @Override
  public Graphics create() {
    return new Recording(page, marks, (GraphicContext) gc.clone());
  }

  @Override
  public void dispose() {}

  @Override
  public boolean drawImage(Image image, int x, int y, ImageObserver observer) {
    throw noPixels();
  }

  @Override
  public boolean drawImage(
      Image image, int x, int y, int width, int height, ImageObserver observer) {
    throw noPixels();
  }

  @Override
  public void drawRenderedImage(RenderedImage image, AffineTransform place) {
    throw noPixels();
  }

  @Override
  public void drawRenderableImage(RenderableImage image, AffineTransform place) {
    throw noPixels();
  }

  @Override
  public void copyArea(int x, int y, int width, int height, int dx, int dy) {
    throw noPixels();
  }

  @Override
  public void setXORMode(Color colour) {
    throw noPixels();
  }

  @Override
  public GraphicsConfiguration getDeviceConfiguration() {
    throw noPixels();
  }

  private static UnsupportedOperationException noPixels() {
    return new UnsupportedOperationException("A vector figure has no pixels.");
  }
}
