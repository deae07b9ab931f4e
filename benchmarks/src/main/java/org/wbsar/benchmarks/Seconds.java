package org.wbsar.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;

/**
 * Whole commands on AustinMan at 2 mm, through two launchers that take turns. The arguments are
 * this version's launcher, the other's, and optionally the sweep's azimuths.
 */
public final class Seconds {
  private static final String AZIMUTHS = "0:330:30";

  /** One command, from the start of Java to its end. */
  private record Run(double seconds, double peakBytes, JsonNode result) {
    double notStepping() {
      return seconds - result.get("stepping_seconds").asDouble();
    }

    /** Steps count at the plain solve's rate, so that the noise in their time stays out. */
    double beyond(Run plain) {
      double moreSteps = result.get("steps").asDouble() / plain.result.get("steps").asDouble() - 1;
      return notStepping()
          - plain.notStepping()
          + moreSteps * (plain.seconds - plain.notStepping());
    }
  }

  /** One launcher, and its runs by name. */
  private record Version(String launcher, Path folder, Map<String, Run> runs) {
    Run run(String name) {
      return Objects.requireNonNull(runs.get(name));
    }

    void measure(String name, String... arguments) throws IOException, InterruptedException {
      System.err.println(launcher + ": " + name);
      Path memory = folder.resolve("memory.txt");
      Path json = folder.resolve("result.json");
      List<String> command =
          new ArrayList<>(List.of("/usr/bin/time", "-f", "%M", "-o", memory.toString(), launcher));
      command.addAll(List.of(arguments));
      command.addAll(Bench.austinManArguments());
      command.addAll(List.of("--device", Bench.deviceChoice(), "--json"));
      Path log = folder.resolve("log.txt");
      long began = System.nanoTime();
      Process process =
          new ProcessBuilder(command)
              .directory(folder.toFile())
              .redirectOutput(json.toFile())
              .redirectError(log.toFile())
              .start();
      if (process.waitFor() != 0) {
        throw new IOException(String.join(" ", command) + " failed:\n" + Files.readString(log));
      }
      double seconds = (System.nanoTime() - began) / 1e9;
      double peakBytes = 1024 * Double.parseDouble(Files.readString(memory).strip());
      runs.put(name, new Run(seconds, peakBytes, new ObjectMapper().readTree(json.toFile())));
    }

    /** The sweep's SAR at each azimuth. */
    Map<Double, Double> sars() throws IOException {
      List<String> lines = Files.readAllLines(folder.resolve("sweep/sweep.csv"));
      List<String> header = List.of(lines.get(0).split(",", -1));
      Map<Double, Double> sars = new HashMap<>();
      for (String line : lines.subList(1, lines.size())) {
        String[] cells = line.split(",", -1);
        sars.put(
            Double.valueOf(cells[header.indexOf("azimuth_deg")]),
            Double.valueOf(cells[header.indexOf("whole_body_sar_w_kg")]));
      }
      return sars;
    }
  }

  private Seconds() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    Path folder = Files.createTempDirectory("wbsar-seconds");
    try {
      Version own = version(args[0], folder.resolve("own"));
      Version other = version(args[1], folder.resolve("other"));
      String azimuths = args.length > 2 ? args[2] : AZIMUTHS;
      // The first solve lets the tuner and the driver fill their caches.
      for (String[] command :
          new String[][] {
            {"plain", "solve"},
            {"plain", "solve"},
            {"peak", "solve", "--peak-sar"},
            {"fields", "solve", "--fields", "fields.h5"},
            {"sweep", "sweep", "--out", "sweep", "--azimuth", azimuths}
          }) {
        for (Version version : List.of(other, own)) {
          version.measure(command[0], Arrays.copyOfRange(command, 1, command.length));
        }
      }
      print(own, other, azimuths);
    } finally {
      Bench.delete(folder);
    }
  }

  private static Version version(String launcher, Path folder) throws IOException {
    return new Version(
        Path.of(launcher).toAbsolutePath().toString(),
        Files.createDirectory(folder),
        new HashMap<>());
  }

  private static void print(Version own, Version other, String azimuths) throws IOException {
    Map<Double, Double> ownSars = own.sars();
    Map<String, ToDoubleFunction<Version>> rows = new LinkedHashMap<>();
    rows.put(
        "One azimuth of " + azimuths + ", s",
        each -> (each.run("sweep").seconds - each.run("plain").notStepping()) / ownSars.size());
    rows.put("Set-up: a solve but its steps, s", each -> each.run("plain").notStepping());
    rows.put("--peak-sar, s more", each -> each.run("peak").beyond(each.run("plain")));
    rows.put("--fields, s more", each -> each.run("fields").beyond(each.run("plain")));
    for (String name : List.of("plain", "peak", "fields", "sweep")) {
      rows.put("Peak memory (" + name + "), GB", each -> each.run(name).peakBytes / 1e9);
    }
    Bench.print("%-36s %8s %8s %12s", "", "Other", "This", "Other/this");
    rows.forEach(
        (name, figure) -> {
          double theirs = figure.applyAsDouble(other);
          double ours = figure.applyAsDouble(own);
          Bench.print("%-36s %8.2f %8.2f %12.2f", name, theirs, ours, theirs / ours);
        });
    double largest =
        other.sars().entrySet().stream()
            .mapToDouble(sar -> ownSars.getOrDefault(sar.getKey(), Double.NaN) / sar.getValue() - 1)
            .map(Math::abs)
            .max()
            .orElseThrow();
    Bench.print("The two sweeps' SARs differ by at most %.3f %%.", 100 * largest);
  }
}
