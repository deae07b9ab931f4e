package org.wbsar.report.internal.figures;

import java.awt.BasicStroke;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.plot.SeriesRenderingOrder;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.DefaultXYDataset;

/**
 * Curves and points over two number axes.
 *
 * <pre>
 * new Chart("Azimuth (°)", "SAR (mW/kg)").xRange(0, 360, 45).yFromZero()
 *     .add("FDTD", 0, Style.POINTS, azimuths, sars)
 *     .curve("Formula", 1, Style.LINE, 0, 360, formula)
 *     .figure().write(folder.resolve("sar.pdf"));
 * </pre>
 */
public final class Chart {
  private static final int HEIGHT = 320;
  private static final int CURVE_STEPS = 180;

  /** How a series is drawn. */
  public enum Style {
    LINE,
    DASHED,
    POINTS,
    LINE_AND_POINTS
  }

  private final DefaultXYDataset data = new DefaultXYDataset();
  private final XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer();
  private final NumberAxis xAxis;
  private final NumberAxis yAxis;
  private final XYPlot plot;
  private boolean named;

  /** Each label names its quantity and unit. */
  public Chart(String xLabel, String yLabel) {
    this(ChartStyle.numberAxis(xLabel), yLabel);
  }

  /** With a logarithmic horizontal axis, which finds its own range. */
  public static Chart overDecades(String xLabel, String yLabel) {
    return new Chart(new DecadeAxis(xLabel), yLabel);
  }

  private Chart(NumberAxis horizontal, String yLabel) {
    xAxis = horizontal;

    xAxis.setAutoRangeIncludesZero(false);
    yAxis = ChartStyle.numberAxis(yLabel);
    yAxis.setAutoRangeIncludesZero(false);
    yAxis.setUpperMargin(0.08);
    yAxis.setLowerMargin(0.08);
    renderer.setDrawSeriesLineAsPath(true);
    renderer.setLegendLine(new Line2D.Double(-10, 0, 10, 0));
    plot = new XYPlot(data, xAxis, yAxis, renderer);
    plot.setSeriesRenderingOrder(SeriesRenderingOrder.FORWARD);
    plot.setAxisOffset(new RectangleInsets(0, 4, 4, 0));
    plot.setDomainGridlinePaint(ChartStyle.GRID);
    plot.setRangeGridlinePaint(ChartStyle.GRID);
    plot.setDomainGridlineStroke(ChartStyle.HAIRLINE);
    plot.setRangeGridlineStroke(ChartStyle.HAIRLINE);
  }

  /** Shows this range with a tick at each multiple of the step, and room for points at its ends. */
  public Chart xRange(double from, double to, double step) {
    double room = 0.015 * (to - from);
    xAxis.setRange(from - room, to + room);
    xAxis.setTickUnit(new NumberTickUnit(step, ChartStyle.numbers()));
    return this;
  }

  public Chart yRange(double from, double to) {
    yAxis.setRange(from, to);
    return this;
  }

  public Chart yFromZero() {
    yAxis.setAutoRangeIncludesZero(true);
    return this;
  }

  /** A thin line across the chart, such as at zero error. */
  public Chart level(double y) {
    var marker = new ValueMarker(y, ChartStyle.INK, ChartStyle.HAIRLINE);
    plot.addRangeMarker(marker, Layer.BACKGROUND);
    return this;
  }

  /**
   * Adds a series.
   *
   * @param name for the legend, which leaves out an empty one
   * @param colour its place in the palette, so that series that belong together can share one
   */
  public Chart add(String name, int colour, Style style, double[] x, double[] y) {
    int series = data.getSeriesCount();
    double[] places =
        xAxis instanceof DecadeAxis ? Arrays.stream(x).map(Math::log10).toArray() : x.clone();
    data.addSeries(new Key(series, name), new double[][] {places, y.clone()});
    renderer.setSeriesPaint(series, ChartStyle.colour(colour));
    renderer.setSeriesLinesVisible(series, style != Style.POINTS);
    renderer.setSeriesShapesVisible(
        series, style == Style.POINTS || style == Style.LINE_AND_POINTS);
    renderer.setSeriesShape(series, new Ellipse2D.Double(-2.6, -2.6, 5.2, 5.2));
    float[] dashes = style == Style.DASHED ? new float[] {6, 4} : null;
    renderer.setSeriesStroke(
        series, new BasicStroke(1.6f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0));
    renderer.setSeriesVisibleInLegend(series, !name.isEmpty());
    named |= !name.isEmpty();
    return this;
  }

  /** Adds a function of x as a series. */
  public Chart curve(
      String name, int colour, Style style, double from, double to, DoubleUnaryOperator function) {
    double[] x =
        IntStream.rangeClosed(0, CURVE_STEPS)
            .mapToDouble(i -> from + (to - from) * i / CURVE_STEPS)
            .toArray();
    return add(name, colour, style, x, Arrays.stream(x).map(function).toArray());
  }

  public Figure figure() {
    ChartStyle.chooseTicks(xAxis);
    ChartStyle.chooseTicks(yAxis);
    return ChartStyle.figure(plot, named, HEIGHT);
  }
}
