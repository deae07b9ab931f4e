package org.wbsar.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** What be0864a offered and wrote, from the test resources in {@code released}. */
final class Released {
  private static final Path FOLDER = Path.of("src/test/resources/released");

  private Released() {}

  static void copyTo(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(FOLDER)) {
      for (Path file : files.skip(1).toList()) {
        Files.copy(file, folder.resolve(FOLDER.relativize(file)));
      }
    }
  }

  /** The lines under each command line of a listing. */
  static Map<String, List<String>> listing(String name) throws IOException {
    Map<String, List<String>> blocks = new LinkedHashMap<>();
    for (String block : Files.readString(FOLDER.resolve(name)).split("\n\n", -1)) {
      List<String> lines = block.lines().map(String::strip).toList();
      if (!block.startsWith("#")) {
        blocks.put(lines.get(0), lines.subList(1, lines.size()));
      }
    }
    return blocks;
  }

  /** A key that was null may have gained a value. Any other keeps its type. */
  static void assertKeysKept(String commandLine, JsonNode now) throws IOException {
    Set<String> keys = new TreeSet<>();
    addKeys("", now, keys);
    List<String> lost =
        listing("json-keys.txt").get(commandLine).stream()
            .filter(key -> !keys.contains(key.replaceFirst(" null$", "")))
            .toList();
    assertThat(lost).as("the keys that '%s' has lost", commandLine).isEmpty();
  }

  private static void addKeys(String path, JsonNode node, Set<String> keys) {
    keys.add(path);
    keys.add(path + " " + node.getNodeType().name().toLowerCase(Locale.ROOT));
    if (node.isArray()) {
      node.forEach(element -> addKeys(path + "[]", element, keys));
    } else {
      node.forEachEntry(
          (key, value) -> addKeys(path.isEmpty() ? key : path + "." + key, value, keys));
    }
  }
}
