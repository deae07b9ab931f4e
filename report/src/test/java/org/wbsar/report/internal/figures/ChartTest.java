package org.wbsar.report.internal.figures;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.wbsar.report.internal.figures.Chart.Style;

class ChartTest {
  private static Figure chart() {
    return new Chart("Azimuth φ (°)", "SAR (mW/kg)")
        .xRange(0, 360, 45)
        .level(0)
        .add("FDTD", 0, Style.POINTS, new double[] {0, 90, 180}, new double[] {0.5, 0.25, 0.4})
        .curve("Formula", 1, Style.DASHED, 0, 360, x -> Math.cos(Math.toRadians(x)) / 2)
        .figure();
  }

  private static List<Element> elements(Figure figure, String tag) throws Exception {
    NodeList nodes =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(figure.svg().getBytes(UTF_8)))
            .getElementsByTagName(tag);
    return IntStream.range(0, nodes.getLength()).mapToObj(i -> (Element) nodes.item(i)).toList();
  }

  @Test
  void anSvgHasItsLabelsLegendAndTicksAsText() throws Exception {
    assertThat(elements(chart(), "text"))
        .map(Element::getTextContent)
        .contains("Azimuth φ (°)", "SAR (mW/kg)", "FDTD", "Formula", "45", "360", "0.2", "−0.4");
  }

  @Test
  void overDecadesEqualRatiosAreEqualDistancesAndPointsStandOverTheirLabels() throws Exception {
    Figure figure =
        Chart.overDecades("f", "y")
            .add("", 0, Style.LINE, new double[] {50, 500, 5000}, new double[] {1, 2, 3})
            .figure();
    String[] line =
        elements(figure, "path").stream()
            .filter(path -> path.getAttribute("stroke").equals("#0072b2"))
            .findAny()
            .orElseThrow()
            .getAttribute("d")
            .split("[ML ]");
    Element label =
        elements(figure, "text").stream()
            .filter(text -> text.getTextContent().equals("500"))
            .findAny()
            .orElseThrow();

    double middle = Double.parseDouble(line[3]);
    assertThat(middle)
        .isCloseTo((Double.parseDouble(line[1]) + Double.parseDouble(line[5])) / 2, within(0.02));
    assertThat(
            Double.parseDouble(label.getAttribute("transform").split(" ")[4])
                + Double.parseDouble(label.getAttribute("textLength")) / 2)
        .isCloseTo(middle, within(1.0));
  }

  @Test
  void barsAreAsLongAsTheirValuesEvenUnderOneName() throws Exception {
    Figure bars = new BarChart("%", List.of("a", "a")).add("", new double[] {30, 10}).figure();
    double[] lengths =
        elements(bars, "path").stream()
            .filter(path -> path.getAttribute("fill").equals("#0072b2"))
            .map(path -> path.getAttribute("d").split("[ML ]"))
            .mapToDouble(d -> Double.parseDouble(d[3]) - Double.parseDouble(d[1]))
            .toArray();
    assertThat(lengths).hasSize(2);
    assertThat(lengths[0] / lengths[1]).isCloseTo(3, within(1e-3));
  }

  @Test
  void anyNameStaysTextInBothFormats(@TempDir Path folder) throws Exception {
    Figure bars =
        new BarChart("%", List.of("<script>&", "脂肪\0")).add("", new double[] {1, 2}).figure();
    assertThat(elements(bars, "text")).map(Element::getTextContent).contains("<script>&", "脂肪");
    bars.write(folder.resolve("bars.pdf"));
    try (var pdf = Loader.loadPDF(folder.resolve("bars.pdf").toFile())) {
      assertThat(new PDFTextStripper().getText(pdf)).contains("<script>&", "??");
    }
  }

  @Test
  void textStatesItsLengthInTheWidthsOfArial() throws Exception {
    // A digit of Arial is 0.556 em wide.
    assertThat(elements(chart(), "text"))
        .filteredOn(text -> text.getTextContent().equals("360"))
        .extracting(text -> text.getAttribute("textLength"))
        .containsExactly("20.02");
  }

  @Test
  void aChartGivesTheSameBytesEveryTimeAndInEveryLocale(@TempDir Path folder) throws IOException {
    String svg = chart().svg();
    chart().write(folder.resolve("first.pdf"));
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.GERMANY);
    try {
      assertThat(chart().svg()).isEqualTo(svg);
      chart().write(folder.resolve("second.pdf"));
    } finally {
      Locale.setDefault(before);
    }
    assertThat(folder.resolve("second.pdf")).hasSameBinaryContentAs(folder.resolve("first.pdf"));
  }
}
