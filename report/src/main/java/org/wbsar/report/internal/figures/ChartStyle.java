package org.wbsar.report.internal.figures;

import java.awt.BasicStroke;
import java.awt.Color;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Locale;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.Axis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.axis.NumberTickUnitSource;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;

/** The look that all charts share. */
final class ChartStyle {
  static final int WIDTH = 480;
  static final Color INK = new Color(0x22272e);
  static final Color GRID = new Color(0xe3e6ea);
  static final BasicStroke HAIRLINE = new BasicStroke(0.7f);
  static final ChartFont SMALL = new ChartFont(12);

  /** Okabe and Ito's colours, which stay apart for colour-blind readers. */
  private static final List<Integer> SERIES =
      List.of(0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9, 0x555555);

  private static final int MOST_TICKS = 9;

  private ChartStyle() {}

  static Color colour(int index) {
    return new Color(SERIES.get(index % SERIES.size()));
  }

  static DecimalFormat numbers() {
    var symbols = DecimalFormatSymbols.getInstance(Locale.ROOT);
    symbols.setMinusSign('−');
    return new DecimalFormat("0.#########", symbols);
  }

  static NumberAxis numberAxis(String label) {
    var axis = new NumberAxis(label);

    style(axis);
    return axis;
  }

  /** Round steps for the range. JFreeChart's own choice leaves as few as two ticks. */
  static void chooseTicks(NumberAxis axis) {
    if (axis.isAutoTickUnitSelection()) {
      double step =
          new NumberTickUnitSource()
              .getCeilingTickUnit(axis.getRange().getLength() / MOST_TICKS)
              .getSize();
      axis.setTickUnit(new NumberTickUnit(step, numbers()));
    }
  }

  static void style(Axis axis) {
    axis.setLabelFont(new ChartFont(13));
    axis.setLabelPaint(INK);
    axis.setTickLabelFont(SMALL);
    axis.setTickLabelPaint(INK);
    axis.setAxisLinePaint(INK);
    axis.setTickMarkPaint(INK);
  }

  static Figure figure(Plot plot, boolean withLegend, int height) {
    plot.setBackgroundPaint(null);
    plot.setOutlineVisible(false);
    plot.setNoDataMessageFont(SMALL);
    plot.setInsets(new RectangleInsets(8, 2, 2, 14));
    var chart = new JFreeChart(null, null, plot, false);
    chart.setBackgroundPaint(Color.WHITE);
    if (withLegend) {
      var legend = new LegendTitle(plot);
      legend.setPosition(RectangleEdge.TOP);
      legend.setItemFont(SMALL);
      legend.setItemPaint(INK);
      legend.setItemLabelPadding(new RectangleInsets(2, 3, 2, 10));
      chart.addLegend(legend);
    }
    return Recording.of(chart, WIDTH, height);
  }
}
