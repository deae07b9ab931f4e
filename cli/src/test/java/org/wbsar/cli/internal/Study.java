package org.wbsar.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wbsar.calibration.Calibration;
import org.wbsar.cli.internal.figures.Figure;
import org.wbsar.inputs.AtomicFile;
import org.wbsar.inputs.InputException;

/**
 * Derives what is shipped from the sweeps in study/: the default calibration, and the tables and
 * figures of docs/reproduction.md. study/analyse writes them and {@code StudyTest} checks them. It
 * lives among the tests because it is no part of the program.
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
  private final Map<String, Figure> figures = new LinkedHashMap<>();

  Study(Path root) throws IOException {
    this.root = root;
    sweeps = StudySweeps.read(root.resolve("study"));
    parts.put("status", status() + "\n");
    if (begun()) {
      var drawn = new StudyFigures(sweeps);
      figures.putAll(drawn.files());
      parts.putAll(drawn.links());
      parts.putAll(new StudyTables(sweeps).all());
    }
  }

  public static void main(String[] args) throws IOException {
    try {
      new Study(Path.of(args[0])).write();
    } catch (InputException e) {
      System.err.println("Error: " + e.getMessage());
      System.exit(2);
    }
  }

  Optional<Calibration> calibration() {
    return begun() ? Optional.of(sweeps.shipped()) : Optional.empty();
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

  String status() {
    if (sweeps.missing().isEmpty()) {
      return "Every sweep of the study is solved.";
    }
    return "Missing, and left out of all results: "
        + String.join(", ", sweeps.missing())
        + (begun() ? "." : ". Every result, and the default calibration, waits for the first.");
  }

  private boolean begun() {
    return sweeps.find(StudySweeps.MAIN).isPresent();
  }

  private String filled(String name) {
    if (begun() && !parts.containsKey(name)) {
      throw new InputException(PAGE + " asks for '" + name + "', but there are " + parts.keySet());
    }
    return "<!-- study: "
        + name
        + " -->\n\n"
        + parts.getOrDefault(name, StudyTables.NOT_SOLVED)
        + "\n<!-- end -->";
  }

  private void write() throws IOException {
    Path page = root.resolve(PAGE);
    AtomicFile.writeString(page, page());
    for (Map.Entry<String, Figure> each : figures.entrySet()) {
      Path file = page.resolveSibling(each.getKey());
      Files.createDirectories(file.getParent());
      each.getValue().write(file);
    }
    System.out.println("Wrote " + PAGE + " with " + figures.size() + " figures.");
    if (begun()) {
      Files.createDirectories(root.resolve(CALIBRATION).getParent());
      sweeps.shipped().write(root.resolve(CALIBRATION));
      System.out.println("Wrote " + CALIBRATION + ".");
    }
    System.out.println(status());
  }
}
