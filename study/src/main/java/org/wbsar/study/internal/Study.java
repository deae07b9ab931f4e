package org.wbsar.study.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wbsar.calibration.Calibration;
import org.wbsar.inputs.AtomicFile;
import org.wbsar.inputs.InputException;
import org.wbsar.report.internal.figures.Figure;
import org.wbsar.report.internal.figures.SizeCharts;

/**
 * Derives what is shipped from the solves in study/: the default calibration, the size model, and
 * the tables and figures of their pages. study/analyse writes them and {@code StudyTest} checks
 * them.
 */
final class Study {
  static final String CALIBRATION =
      "calibration/src/main/resources/org/wbsar/calibration/austinman.json";
  static final String SIZE_MODEL =
      "surrogate/src/main/resources/org/wbsar/surrogate/size-model.json";
  static final List<String> PAGES = List.of("docs/reproduction.md", "docs/size-model.md");

  private static final Pattern PLACE =
      Pattern.compile("(?s)<!-- study: (.+?) -->\n.*?<!-- end -->");

  private final Path root;
  private final StudySweeps sweeps;
  private final Map<String, String> parts = new LinkedHashMap<>();
  private final Map<String, Figure> figures = new LinkedHashMap<>();
  private final SizeTables sizes;

  Study(Path root) throws IOException {
    this.root = root;
    sweeps = StudySweeps.read(root.resolve("study"));
    var drawn = new StudyFigures(sweeps);
    figures.putAll(drawn.files());
    parts.putAll(drawn.links());
    parts.putAll(new StudyTables(sweeps).all());
    sizes = new SizeTables(root.resolve("study/sizes"), sweeps.shipped());
    parts.putAll(sizes.all());
    figures.put("images/size-model.svg", SizeCharts.againstSolved(sizes.fit()).figure());
  }

  public static void main(String[] args) throws IOException {
    try {
      new Study(Path.of(args[0])).write();
    } catch (InputException e) {
      System.err.println("Error: " + e.getMessage());
      System.exit(2);
    }
  }

  Calibration calibration() {
    return sweeps.shipped();
  }

  String sizeModel() {
    return sizes.fit().text();
  }

  /** By path from docs/. */
  Map<String, Figure> figures() {
    return figures;
  }

  /** The page as it stands, with each generated part filled in afresh. */
  String page(String name) throws IOException {
    return PLACE
        .matcher(Files.readString(root.resolve(name)))
        .replaceAll(place -> Matcher.quoteReplacement(filled(place.group(1))));
  }

  private String filled(String name) {
    if (!parts.containsKey(name)) {
      throw new InputException("A page asks for '" + name + "', but there are " + parts.keySet());
    }
    return "<!-- study: " + name + " -->\n\n" + parts.get(name) + "\n<!-- end -->";
  }

  private void write() throws IOException {
    for (String name : PAGES) {
      AtomicFile.writeString(root.resolve(name), page(name));
    }
    for (Map.Entry<String, Figure> each : figures.entrySet()) {
      each.getValue().write(root.resolve("docs").resolve(each.getKey()));
    }
    calibration().write(root.resolve(CALIBRATION));
    AtomicFile.writeString(root.resolve(SIZE_MODEL), sizeModel());
    System.out.println(
        "Wrote "
            + String.join(", ", PAGES)
            + ", their figures, "
            + CALIBRATION
            + " and "
            + SIZE_MODEL
            + ".");
  }
}
