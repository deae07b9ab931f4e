package org.wbsar.report.internal.figures;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.graphics.color.PDColor;
import org.apache.pdfbox.pdmodel.graphics.color.PDDeviceRGB;
import org.apache.pdfbox.util.Matrix;

/** A figure as a one-page PDF with its font embedded, as journals and LaTeX want it. */
final class Pdf {
  private Pdf() {}

  static byte[] of(int width, int height, List<Mark> marks) throws IOException {
    try (var document = new PDDocument();
        InputStream fontFile = Typeface.file()) {
      PDFont font = PDType0Font.load(document, fontFile);
      var page = new PDPage(new PDRectangle(width, height));
      document.addPage(page);
      try (var content = new PDPageContentStream(document, page)) {
        content.transform(new Matrix(1, 0, 0, -1, 0, height));
        content.setLineJoinStyle(BasicStroke.JOIN_ROUND);
        for (Mark mark : marks) {
          content.saveGraphicsState();
          if (mark instanceof Mark.Outline outline) {
            draw(content, outline);
          } else if (mark instanceof Mark.Lettering lettering) {
            write(content, lettering, font);
          }
          content.restoreGraphicsState();
        }
      }
      // The identifier would otherwise come from the clock.
      document.setDocumentId(0L);
      var bytes = new ByteArrayOutputStream();
      document.save(bytes, CompressParameters.NO_COMPRESSION);
      return bytes.toByteArray();
    }
  }

  private static void draw(PDPageContentStream content, Mark.Outline outline) throws IOException {
    trace(content, outline.clip());
    content.clip();
    BasicStroke stroke = outline.stroke();
    if (stroke == null) {
      content.setNonStrokingColor(colour(outline.colour()));
      trace(content, outline.shape());
      content.fill();
      return;
    }
    content.setStrokingColor(colour(outline.colour()));
    content.setLineWidth(stroke.getLineWidth());
    if (stroke.getDashArray() != null) {
      content.setLineDashPattern(stroke.getDashArray(), 0);
    }
    trace(content, outline.shape());
    content.stroke();
  }

  private static void trace(PDPageContentStream content, Shape shape) throws IOException {
    float[] point = new float[6];
    for (PathIterator each = shape.getPathIterator(null, 0.02); !each.isDone(); each.next()) {
      switch (each.currentSegment(point)) {
        case PathIterator.SEG_MOVETO -> content.moveTo(point[0], point[1]);
        case PathIterator.SEG_LINETO -> content.lineTo(point[0], point[1]);
        default -> content.closePath();
      }
    }
  }

  private static void write(PDPageContentStream content, Mark.Lettering lettering, PDFont font)
      throws IOException {
    var upright = new AffineTransform(lettering.place());
    upright.scale(1, -1);
    content.setNonStrokingColor(colour(lettering.colour()));
    content.beginText();
    content.setFont(font, lettering.size());
    content.setTextMatrix(new Matrix(upright));
    content.showText(Typeface.SANS.printable(lettering.text()));
    content.endText();
  }

  private static PDColor colour(Color colour) {
    return new PDColor(colour.getRGBColorComponents(null), PDDeviceRGB.INSTANCE);
  }
}
