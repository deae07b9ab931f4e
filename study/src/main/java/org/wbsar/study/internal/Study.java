package org.wbsar.study.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wbsar.calibration.Calibration;
import org.wbsar.inputs.AtomicFile;
import org.wbsar.inputs.InputException;
import org.wbsar.report.internal.figures.Figure;

/**
 * Derives what is shipped from the sweeps in study/: the default calibration, and the tables and
 * figures of docs/reproduction.md. study/analyse writes them and {@code StudyTest} checks them.
 */
final class Study {
  static final String CALIBRATION =
      "calibration/src/main/resources/org/wbsar/calibration/austinman.json";
  static final String PAGE = "docs/reproduction.md";

  private static final Pattern PLACE =
      Pattern.compile("(?s)<!-- study: (.+?) -->\n.*?<!-- end -->");

  private final Path root;
  private final StudySweeps sweeps;
  private final Map<String, String> parts = new LinkedHashMap<>();
  private final Map<String, Figure> figures;

  Study(Path root) throws IOException {
    this.root = root;
    sweeps = StudySweeps.read(root.resolve("study"));
    var drawn = new StudyFigures(sweeps);
    figures = drawn.files();
    parts.putAll(drawn.links());
    parts.putAll(new StudyTables(sweeps).all());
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

  /** By path from the page. */
  Map<String, Figure> figures() {
    return figures;
  }

  /** The page as it stands, with each generated part filled in afresh. */
  String page() throws IOException {
    return PLACE
        .matcher(Files.readString(root.resolve(PAGE)))
        .replaceAll(place -> Matcher.quoteReplacement(filled(place.group(1))));
  }

  private String filled(String name) {
    if (!parts.containsKey(name)) {
      throw new InputException(PAGE + " asks for '" + name + "', but there are " + parts.keySet());
    }
    return "<!-- study: " + name + " -->\n\n" + parts.get(name) + "\n<!-- end -->";
  }

  private void write() throws IOException {
    Path page = root.resolve(PAGE);
    AtomicFile.writeString(page, page());
    for (Map.Entry<String, Figure> each : figures.entrySet()) {
      Path file = page.resolveSibling(each.getKey());
      each.getValue().write(file);
    }
    calibration().write(root.resolve(CALIBRATION));
    System.out.println("Wrote " + PAGE + ", its figures and " + CALIBRATION + ".");
  }
}
