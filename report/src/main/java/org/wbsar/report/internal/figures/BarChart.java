package org.wbsar.report.internal.figures;

import java.util.List;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.axis.CategoryAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.renderer.category.BarRenderer;
import org.jfree.chart.renderer.category.StandardBarPainter;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.category.DefaultCategoryDataset;

/** Horizontal bars: for each category, from the top, one bar of each series. */
public final class BarChart {
  private final String valueLabel;
  private final List<String> categories;
  private final DefaultCategoryDataset data = new DefaultCategoryDataset();

  /** The label names the bars' quantity and unit. */
  public BarChart(String valueLabel, List<String> categories) {
    this.valueLabel = valueLabel;
    this.categories = List.copyOf(categories);
  }

  /** Adds a series with a value for each category. */
  public BarChart add(String name, double[] values) {
    var series = new Key(data.getRowCount(), name);
    for (int i = 0; i < categories.size(); i++) {
      data.addValue(values[i], series, new Key(i, categories.get(i)));
    }
    return this;
  }

  public Figure figure() {
    var renderer = new BarRenderer();
    renderer.setBarPainter(new StandardBarPainter());
    renderer.setShadowVisible(false);
    renderer.setItemMargin(0.02);
    int series = data.getRowCount();
    for (int i = 0; i < series; i++) {
      renderer.setSeriesPaint(i, ChartStyle.colour(i));
    }
    var names = new CategoryAxis();
    ChartStyle.style(names);
    names.setMaximumCategoryLabelWidthRatio(0.45f);
    names.setLowerMargin(0.02);
    names.setUpperMargin(0.02);
    names.setCategoryMargin(0.3);
    NumberAxis values = ChartStyle.numberAxis(valueLabel);

    var plot = new CategoryPlot(data, names, values, renderer);
    plot.setOrientation(PlotOrientation.HORIZONTAL);
    plot.setRangeAxisLocation(AxisLocation.BOTTOM_OR_RIGHT);
    plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
    plot.setRangeGridlinePaint(ChartStyle.GRID);
    plot.setRangeGridlineStroke(ChartStyle.HAIRLINE);
    ChartStyle.chooseTicks(values);
    return ChartStyle.figure(plot, series > 1, 80 + categories.size() * (8 + 10 * series));
  }
}
