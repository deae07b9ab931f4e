package org.wbsar.report.internal.figures;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.axis.NumberTickUnitSource;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;

/**
 * A horizontal axis whose values are common logarithms, labelled with the round numbers that they
 * stand for. JFreeChart's own lays out its labels with the native font libraries.
 */
final class DecadeAxis extends NumberAxis {
  private static final long serialVersionUID = 1;

  DecadeAxis(String label) {
    super(label);
    ChartStyle.style(this);
  }

  @Override
  public List<NumberTick> refreshTicks(
      Graphics2D pen, AxisState state, Rectangle2D area, RectangleEdge edge) {
    return roundValues()
        .map(value -> Math.round(value * 1e6) / 1e6)
        .filter(value -> getRange().contains(Math.log10(value)))
        .mapToObj(
            value ->
                new NumberTick(
                    Math.log10(value),
                    ChartStyle.numbers().format(value),
                    TextAnchor.TOP_CENTER,
                    TextAnchor.CENTER,
                    0))
        .toList();
  }

  /** 1, 2 and 5 of each decade, or even steps where the range holds too few of those. */
  private DoubleStream roundValues() {
    double lowest = Math.pow(10, getLowerBound());
    double highest = Math.pow(10, getUpperBound());
    if (highest < 10 * lowest) {
      double step = new NumberTickUnitSource().getCeilingTickUnit((highest - lowest) / 6).getSize();
      return DoubleStream.iterate(
          step * Math.ceil(lowest / step), value -> value <= highest, value -> value + step);
    }
    return DoubleStream.iterate(
            Math.pow(10, Math.floor(getLowerBound())),
            decade -> decade <= highest,
            decade -> 10 * decade)
        .flatMap(decade -> DoubleStream.of(decade, 2 * decade, 5 * decade));
  }
}
