package org.wbsar.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.wbsar.solver.Sweep;

/** What befalls a sweep's process, done to real ones. */
@Timeout(value = 1800, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class SweepProcessTest {
  private static final int KILLS = 20;

  private TinyBody body;
  private Path wbsar;
  private Path out;

  @BeforeEach
  void prepare(@TempDir Path folder) throws IOException {
    body = TinyBody.in(folder);
    wbsar = Subprocess.launcher(folder);
    out = folder.resolve("out");
  }

  private Subprocess start(String azimuths) throws IOException {
    return Subprocess.start(Map.of(), wbsar, body.sweep(out, azimuths, "--device", "java"));
  }

  private void resume(String azimuths) {
    List<Sweep.Row> before = rows();
    assertThat(Invocation.wbsar(body.sweep(out, azimuths, "--device", "java")).status()).isZero();
    assertThat(rows()).containsAll(before);
    body.assertComplete(out, azimuths);
    assertThat(out.toFile().list()).containsOnly("sweep.json", "sweep.csv", ".wbsar");
  }

  private List<Sweep.Row> rows() {
    return Sweep.isIn(out) ? Sweep.read(out).rows() : List.of();
  }

  private static long solvedBy(Invocation run) {
    return run.err().lines().filter(l -> l.startsWith("[") && !l.contains("another")).count();
  }

  private void assertTableIsWhole() throws IOException {
    if (Files.exists(out.resolve("sweep.csv"))) {
      String table = Files.readString(out.resolve("sweep.csv"));
      assertThat(table).endsWith("\n");
      assertThat(table.lines().map(line -> line.split(",").length).distinct()).hasSize(1);
    }
  }

  @Test
  void twentyKillsAtRandomMomentsLoseNoFinishedExposure() throws Exception {
    var random = new Random(2100);
    for (int kill = 0; kill < KILLS; kill++) {
      List<Sweep.Row> before = rows();
      try (Subprocess sweep = start("0:359:1")) {
        // Some kills come while it starts, some while it solves, and the rest in mid-write.
        if (kill % 4 != 0) {
          sweep.awaitLine(kill % 4 == 1 ? "[" : "Solving");
        }
        if (kill % 4 < 2) {
          Thread.sleep(random.nextInt(kill % 4 == 0 ? 600 : 100));
        } else {
          awaitWrite();
          LockSupport.parkNanos(random.nextInt(3_000_000));
        }
        sweep.kill();
        Invocation killed = sweep.finish();
        assertThat(killed.status()).isEqualTo(128 + 9);
        assertThat(rows().size()).isGreaterThanOrEqualTo(before.size() + (int) solvedBy(killed));
      }
      assertThat(rows().containsAll(before)).isTrue();
      assertTableIsWhole();
    }
    assertThat(rows()).isNotEmpty();
    resume("0:" + (rows().size() + 1) + ":1");
  }

  private void awaitWrite() {
    long size = out.resolve("sweep.json").toFile().length();
    while (Stream.of(out.toFile().list()).noneMatch(name -> name.endsWith(".part"))
        && out.resolve("sweep.json").toFile().length() == size) {
      LockSupport.parkNanos(200_000);
    }
  }

  @Test
  void ctrlCSaysHowToResume() throws IOException {
    // A shell starts background jobs with SIGINT ignored, and the JVM would leave it so.
    Object[] command =
        Stream.concat(
                Stream.of("--default-signal=INT", wbsar),
                Stream.of(body.sweep(out, "0:359:1", "--device", "java")))
            .toArray();
    assumeTrue(
        Subprocess.run(Map.of(), "env", "--default-signal=INT", "true").status() == 0,
        "env cannot reset signals");
    try (Subprocess sweep = Subprocess.start(Map.of(), "env", command)) {
      sweep.awaitLine("[1/360]");
      sweep.signal("INT");
      Invocation stopped = sweep.finish();
      assertThat(stopped.status()).isEqualTo(128 + 2);
      assertThat(stopped.err()).contains("The same command resumes").doesNotContain("Exception");
    }
    resume("0:" + rows().size() + ":1");
  }

  /** A limit on the size of files fails a write half-way as a full disk does, and needs no root. */
  @Test
  void aFullDiskCostsOnlyTheSolveUnderWay() throws IOException {
    Path limited =
        Subprocess.script(
            wbsar.resolveSibling("limited"),
            "ulimit -f 6; exec " + Arguments.quoted(wbsar.toString()) + " \"$@\"");
    Invocation full =
        Subprocess.run(Map.of(), limited, body.sweep(out, "0:359:1", "--device", "java"));
    assertThat(full.status()).isEqualTo(1);
    assertThat(full.err()).contains("Error: Cannot save the result").doesNotContain("\tat ");
    assertThat(rows()).isNotEmpty().hasSize((int) solvedBy(full));
    assertTableIsWhole();
    resume("0:" + rows().size() + ":1");
  }

  @Test
  void twoProcessesOnOneFolderSolveEachExposureOnce() throws IOException {
    try (Subprocess one = start("0:350:50");
        Subprocess other = start("0:350:50")) {
      List<Invocation> runs = List.of(one.finish(), other.finish());
      assertThat(runs).extracting(Invocation::status).containsOnly(0);
      assertThat(runs.stream().mapToLong(SweepProcessTest::solvedBy).sum()).isEqualTo(8);
    }
    body.assertComplete(out, "0:350:50");
    assertThat(Files.readAllLines(out.resolve("sweep.csv"))).hasSize(9);
  }

  @Test
  void twoPoclDevicesBothWorkAndGiveTheRowsOfTheJavaEngine(@TempDir Path vendors)
      throws IOException {
    // Two kinds of device, so that the rows tell them apart by name.
    Map<String, String> two =
        Map.of("POCL_DEVICES", "pthread basic", "OCL_ICD_VENDORS", onlyPocl(vendors));
    Invocation run = Subprocess.run(two, wbsar, body.sweep(out, "0:300:60", "--device", "0,1"));
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.err()).doesNotContain("VM warning", "drops out");
    assertThat(rows().stream().map(row -> row.solution().effort().device()).distinct()).hasSize(2);
    body.assertComplete(out, "0:300:60");
  }

  /** PoCL's device memory is the process's own. The heap is fixed, so a leak there ends the run. */
  @Test
  void memoryIsFlatOverTwoHundredSolves(@TempDir Path vendors) throws IOException {
    Map<String, String> environment =
        Map.of(
            "OCL_ICD_VENDORS",
            onlyPocl(vendors),
            "JAVA_TOOL_OPTIONS",
            "-Xms32m -Xmx32m -XX:+AlwaysPreTouch");
    try (Subprocess sweep =
        Subprocess.start(environment, wbsar, body.sweep(out, "0:359:1", "--device", "0"))) {
      sweep.awaitLine("[20/360]");
      long earlyKb = sweep.residentKb();
      sweep.awaitLine("[220/360]");

      // One of this grid's six fields, kept from every solve, would come to 22 MB.
      assertThat(sweep.residentKb()).isPositive().isLessThan(earlyKb + 16_000);
    }
  }

  private static String onlyPocl(Path vendors) throws IOException {
    Path pocl = Path.of("/etc/OpenCL/vendors/pocl.icd");
    assumeTrue(Files.exists(pocl), "PoCL is not installed");
    Files.copy(pocl, vendors.resolve("pocl.icd"));
    return vendors.toString();
  }

  @Test
  void withoutADriverTheJavaEngineRunsAndOneLineSaysHowToGetOne(@TempDir Path noVendors)
      throws IOException {
    Invocation run =
        Subprocess.run(
            Map.of("OCL_ICD_VENDORS", noVendors.toString()),
            wbsar,
            body.command("solve", "--json"));
    assertThat(run.json().get("device").asText()).contains("Java");
    assertThat(run.err().lines().filter(line -> line.contains("pocl"))).hasSize(1);
  }
}
