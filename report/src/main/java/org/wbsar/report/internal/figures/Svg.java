package org.wbsar.report.internal.figures;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.text.StringEscapeUtils;
import org.wbsar.inputs.Text;

/**
 * A figure as SVG. Its text stays text, so that it can be edited, and states its length, so that a
 * viewer with only wider fonts keeps the layout.
 */
final class Svg {
  /** By {@link PathIterator}'s segment type. */
  private static final String COMMANDS = "MLQCZ";

  private static final int[] COORDINATES = {2, 2, 4, 6, 0};

  private Svg() {}

  static String of(int width, int height, List<Mark> marks) {
    var svg =
        new StringBuilder(
            Text.format(
                "<svg xmlns='http://www.w3.org/2000/svg' width='%1$d' height='%2$d'"
                    + " viewBox='0 0 %1$d %2$d' stroke-linejoin='round'"
                    + " font-family='Liberation Sans, Arial, Helvetica, sans-serif'>\n",
                width, height));
    List<Rectangle2D> clips =
        marks.stream()
            .filter(Mark.Outline.class::isInstance)
            .map(mark -> ((Mark.Outline) mark).clip())
            .distinct()
            .toList();
    for (int i = 0; i < clips.size(); i++) {
      svg.append(
          Text.format("<clipPath id='c%d'><path d='%s'/></clipPath>\n", i, path(clips.get(i))));
    }
    for (Mark mark : marks) {
      if (mark instanceof Mark.Outline outline) {
        svg.append(
            Text.format(
                "<path d='%s' %s clip-path='url(#c%d)'/>\n",
                path(outline.shape()), paint(outline), clips.indexOf(outline.clip())));
      } else if (mark instanceof Mark.Lettering lettering) {
        double[] matrix = new double[6];
        lettering.place().getMatrix(matrix);
        svg.append(
            Text.format(
                "<text transform='matrix(%s)' font-size='%s' textLength='%s'"
                    + " lengthAdjust='spacingAndGlyphs' fill='%s'>%s</text>\n",
                numbers(matrix),
                numbers(lettering.size()),
                numbers(Typeface.SANS.width(lettering.text(), lettering.size())),
                hex(lettering.colour()),
                StringEscapeUtils.escapeXml10(lettering.text())));
      }
    }
    return svg.append("</svg>\n").toString();
  }

  private static String paint(Mark.Outline outline) {
    BasicStroke stroke = outline.stroke();
    if (stroke == null) {
      return "fill='" + hex(outline.colour()) + "'";
    }
    String line =
        Text.format(
            "fill='none' stroke='%s' stroke-width='%s'",
            hex(outline.colour()), numbers(stroke.getLineWidth()));
    float[] dashes = stroke.getDashArray();
    return dashes == null
        ? line
        : Text.format(
            "%s stroke-dasharray='%s'",
            line, numbers(IntStream.range(0, dashes.length).mapToDouble(i -> dashes[i]).toArray()));
  }

  private static String path(Shape shape) {
    var path = new StringBuilder();
    double[] points = new double[6];
    for (PathIterator each = shape.getPathIterator(null); !each.isDone(); each.next()) {
      int type = each.currentSegment(points);
      path.append(COMMANDS.charAt(type)).append(numbers(Arrays.copyOf(points, COORDINATES[type])));
    }
    return path.toString();
  }

  private static String hex(Color colour) {
    return Text.format("#%06x", colour.getRGB() & 0xffffff);
  }

  private static String numbers(double... values) {
    return Arrays.stream(values)
        .mapToObj(v -> BigDecimal.valueOf(Math.round(100 * v), 2).stripTrailingZeros())
        .map(BigDecimal::toPlainString)
        .collect(Collectors.joining(" "));
  }
}
