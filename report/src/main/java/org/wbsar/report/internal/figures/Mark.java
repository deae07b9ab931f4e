package org.wbsar.report.internal.figures;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import org.jspecify.annotations.Nullable;

/** One thing drawn on a figure, in points from its top left corner. */
sealed interface Mark {
  /** A shape that is stroked, or filled where there is no stroke. */
  record Outline(Shape shape, Color colour, @Nullable BasicStroke stroke, Rectangle2D clip)
      implements Mark {}

  /** Text that starts on the baseline at the origin of {@code place}. */
  record Lettering(String text, Color colour, float size, AffineTransform place) implements Mark {}
}
