package org.wbsar.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.samskivert.mustache.Escapers;
import com.samskivert.mustache.Mustache;
import java.io.IOException;
import java.io.InputStream;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import org.wbsar.report.internal.figures.Figure;

/**
 * All that report.html says, as plain text: the template escapes every word of it.
 *
 * @param answer sentences, with {@code cards} for their main figures
 */
record ReportPage(
    String title,
    String subtitle,
    List<Card> cards,
    List<String> answer,
    List<String> cautions,
    List<Section> sections,
    String footer) {

  record Card(String name, String value, String unit, String detail) {}

  record Section(String heading, List<String> text, List<Exhibit> exhibits, List<Grid> tables) {
    /** A lone chart with a narrow table stands beside it. */
    boolean paired() {
      return exhibits.size() == 1 && tables.size() == 1 && tables.get(0).columns().size() <= 5;
    }
  }

  /**
   * A chart or a picture.
   *
   * @param files its names in the folder of figures
   * @param source a data URL
   */
  record Exhibit(String title, String caption, String files, String source, boolean wide) {
    static Exhibit of(Plot plot) {
      return new Exhibit(
          plot.title(),
          plot.caption(),
          plot.name() + ".svg, .pdf",
          url("image/svg+xml", plot.figure().svg().getBytes(UTF_8)),
          false);
    }

    static Exhibit of(String file, byte[] png, String title, String caption) {
      return new Exhibit(title, caption, file, url("image/png", png), true);
    }

    private static String url(String type, byte[] content) {
      return "data:" + type + ";base64," + Base64.getEncoder().encodeToString(content);
    }
  }

  /** A chart, with the name of its files. */
  record Plot(String name, String title, String caption, Figure figure) {}

  /**
   * A table whose rows each start with their name.
   *
   * @param columns empty for a list of facts
   * @param folded whether it stays shut until the reader opens it
   */
  record Grid(String title, List<String> columns, List<List<String>> rows, boolean folded) {
    boolean numeric() {
      return !columns.isEmpty();
    }
  }

  /** Keeps a number with its unit and its symbol at the end of a line. */
  private static String unbroken(String text) {
    return text.replaceAll(
        "(?<=\\d) (?=%|(m?W/kg|W/m²|[MG]Hz|k?g|[cm]?m)(?!\\w))|(?<=elevation|azimuth) (?=-?\\d)| (?== )|(?<= =) ",
        "\u00a0");
  }

  String html() throws IOException {
    try (InputStream template =
        Objects.requireNonNull(ReportPage.class.getResourceAsStream("report.html.mustache"))) {
      return Mustache.compiler()
          .withEscaper(text -> Escapers.HTML.escape(unbroken(text)))
          .compile(new String(template.readAllBytes(), UTF_8))
          .execute(this);
    }
  }
}
