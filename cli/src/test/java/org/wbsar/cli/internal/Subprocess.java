package org.wbsar.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.wbsar.cli.Main;

/** A real process, which ends with the test at the latest. */
final class Subprocess implements AutoCloseable {
  private final Process process;
  private final BufferedReader err;
  private final CompletableFuture<String> out = new CompletableFuture<>();
  private final StringBuilder heard = new StringBuilder();

  private Subprocess(Process process) {
    this.process = process;
    err = process.errorReader(UTF_8);
    new Thread(this::drain).start();
  }

  private void drain() {
    try {
      out.complete(new String(process.getInputStream().readAllBytes(), UTF_8));
    } catch (IOException e) {
      out.completeExceptionally(e);
    }
  }

  static Subprocess start(Map<String, String> environment, Object program, Object... arguments)
      throws IOException {
    var builder =
        new ProcessBuilder(
            Stream.concat(Stream.of(program), Stream.of(arguments)).map(String::valueOf).toList());
    builder.environment().remove("LD_PRELOAD");
    builder.environment().putAll(environment);
    Process process = builder.start();
    process.getOutputStream().close();
    return new Subprocess(process);
  }

  static Invocation run(Map<String, String> environment, Object program, Object... arguments)
      throws IOException {
    try (Subprocess process = start(environment, program, arguments)) {
      return process.finish();
    }
  }

  /** Writes a script that starts the classes under test as the real launcher starts the jars. */
  static Path launcher(Path folder) throws IOException {
    Path file = folder.resolve("wbsar");
    List<String> java =
        List.of(
            "env",
            "LC_ALL=C.UTF-8",
            "LD_PRELOAD=" + System.getenv().getOrDefault("LD_PRELOAD", ""),
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:+UseSerialGC",
            "-XX:TieredStopAtLevel=1",
            "-XX:-UsePerfData",
            "-DuniqueLibraryNames=true",
            "-Dwbsar.launcher=" + file,
            "-cp",
            System.getProperty("java.class.path"),
            Main.class.getName());
    return script(file, "exec " + Arguments.quoted(java) + " \"$@\"");
  }

  static Path script(Path file, String body) throws IOException {
    assumeTrue(Files.isExecutable(Path.of("/bin/sh")), "There is no POSIX shell");
    Files.writeString(file, "#!/bin/sh\n" + body + "\n");
    return Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwxr-xr-x"));
  }

  /** Reads standard error up to a line with this start. */
  void awaitLine(String start) throws IOException {
    for (String line = err.readLine(); line != null; line = err.readLine()) {
      heard.append(line).append('\n');
      if (line.startsWith(start)) {
        return;
      }
    }
    throw new AssertionError("The process ended without '" + start + "':\n" + heard);
  }

  /** SIGKILL, through the handle so that what the process has said can still be read. */
  void kill() {
    process.toHandle().destroyForcibly();
  }

  /** The memory that the process holds now, on Linux. */
  long residentKb() throws IOException {
    return Files.readAllLines(Path.of("/proc/" + process.pid() + "/status")).stream()
        .filter(line -> line.startsWith("VmRSS:"))
        .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
        .sum();
  }

  void signal(String name) throws IOException {
    run(Map.of(), "sh", "-c", "kill -s " + name + " " + process.pid());
  }

  Invocation finish() {
    err.lines().forEach(line -> heard.append(line).append('\n'));
    return new Invocation(process.onExit().join().exitValue(), out.join(), heard.toString());
  }

  @Override
  public void close() {
    kill();
    process.onExit().join();
  }
}
