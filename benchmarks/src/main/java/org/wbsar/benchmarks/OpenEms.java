package org.wbsar.benchmarks;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Runs openEMS on the case that suits it best, and takes the rate that it prints. */
final class OpenEms {
  private static final Pattern RATE = Pattern.compile("Speed: *([0-9.eE+]+) *MCells/s");

  private OpenEms() {}

  /** Empty where openEMS is not installed. */
  static OptionalDouble megacellsPerSecond() throws IOException, InterruptedException {
    Path folder = Files.createTempDirectory("wbsar-openems");
    try {
      Files.writeString(
          folder.resolve("case.xml"),
          Bench.resource("speed-case.xml")
              .replace("{x}", lines(190))
              .replace("{y}", lines(312))
              .replace("{z}", lines(966)));
      ProcessBuilder command =
          new ProcessBuilder(
                  "openEMS",
                  "case.xml",
                  "--numThreads=" + Runtime.getRuntime().availableProcessors())
              .directory(folder.toFile())
              .redirectErrorStream(true);
      Process process;
      try {
        process = command.start();
      } catch (IOException notInstalled) {
        return OptionalDouble.empty();
      }
      String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      Matcher rate = RATE.matcher(output);
      if (process.waitFor() != 0 || !rate.find()) {
        throw new IOException("openEMS printed no rate:\n" + output);
      }
      return OptionalDouble.of(Double.parseDouble(rate.group(1)));
    } finally {
      Bench.delete(folder);
    }
  }

  private static String lines(int count) {
    return IntStream.range(0, count).mapToObj(Integer::toString).collect(Collectors.joining(","));
  }
}
