package org.wbsar.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ManualLinksTest {
  private static final Path README = Path.of("../README.md");

  @Test
  void everyLinkLeadsToAFileAndToAHeadingInIt() throws IOException {
    List<Path> pages = new ArrayList<>(docs());
    pages.addAll(List.of(README, Path.of("../CONTRIBUTING.md")));
    List<String> broken = new ArrayList<>();
    for (Path page : pages) {
      for (String link : find(page, "\\]\\((?!https?:)([^)]+)\\)")) {
        if (!resolves(page, link)) {
          broken.add(page.getFileName() + ": " + link);
        }
      }
    }
    assertThat(broken).isEmpty();
  }

  @Test
  void theReadmesTableListsEveryPage() throws IOException {
    assertThat(find(README, "(?m)^\\| \\[[^]]+\\]\\(docs/([^)#]+)\\) \\|"))
        .hasSameElementsAs(docs().stream().map(page -> page.getFileName().toString()).toList());
  }

  private static List<Path> docs() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("../docs"))) {
      return files.filter(file -> file.toString().endsWith(".md")).toList();
    }
  }

  private static boolean resolves(Path page, String link) throws IOException {
    String[] parts = link.split("#", 2);
    Path target = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]);
    return Files.exists(target) && (parts.length == 1 || anchors(target).contains(parts[1]));
  }

  /** As GitHub makes them from the headings. */
  private static List<String> anchors(Path page) throws IOException {
    return find(page, "(?m)^#+ (.*)").stream()
        .map(heading -> heading.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N} _-]", ""))
        .map(heading -> heading.replace(' ', '-'))
        .toList();
  }

  private static List<String> find(Path page, String pattern) throws IOException {
    String prose = Files.readString(page).replaceAll("(?ms)^```.*?^```", "");
    return Pattern.compile(pattern).matcher(prose).results().map(match -> match.group(1)).toList();
  }
}
