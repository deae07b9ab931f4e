package org.wbsar.report.internal.figures;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.GlyphData;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;

/** Liberation Sans, which PDFBox carries, read in plain Java. It has the widths of Arial. */
final class Typeface {
  static final Typeface SANS = load();

  private final TrueTypeFont font;
  private final CmapLookup glyphs;
  private final double unitsPerEm;

  private Typeface(TrueTypeFont font) throws IOException {
    this.font = font;
    glyphs = font.getUnicodeCmapLookup();
    unitsPerEm = font.getUnitsPerEm();
  }

  static InputStream file() {
    return Objects.requireNonNull(
        RandomAccessReadBuffer.class.getResourceAsStream(
            "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf"));
  }

  private static Typeface load() {
    try (InputStream in = file()) {
      return new Typeface(new TTFParser().parse(new RandomAccessReadBuffer(in)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The text with a question mark for each character that the typeface lacks. */
  String printable(String text) {
    var printable = new StringBuilder();
    text.codePoints().forEach(c -> printable.appendCodePoint(glyphs.getGlyphId(c) == 0 ? '?' : c));
    return printable.toString();
  }

  /** A character that the typeface lacks is given a full em, as an ideograph takes. */
  double width(String text, double size) {
    return size
        * text.codePoints().map(glyphs::getGlyphId).mapToDouble(g -> g == 0 ? 1 : ems(g)).sum();
  }

  /** The letters as shapes, starting at x on the baseline y, with y running down. */
  synchronized Shape outline(String text, double size, double x, double y) {
    var letters = new Path2D.Double();
    double scale = size / unitsPerEm;
    double pen = x;
    for (int glyph : printable(text).codePoints().map(glyphs::getGlyphId).toArray()) {
      try {
        GlyphData data = font.getGlyph().getGlyph(glyph);
        if (data != null) {
          var place = new AffineTransform(scale, 0, 0, -scale, pen, y);
          letters.append(data.getPath().getPathIterator(place), false);
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      pen += size * ems(glyph);
    }
    return letters;
  }

  private double ems(int glyph) {
    try {
      return font.getAdvanceWidth(glyph) / unitsPerEm;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
