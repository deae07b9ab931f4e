package org.wbsar.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LibraryExampleTest {
  @Test
  @Tag("slow")
  void theManualsShortProgramGivesTheReportAndTheWarningsOfRun(@TempDir Path folder)
      throws IOException {
    String program = Files.readString(Path.of("../docs/library.md")).split("```(java\n)?")[1];
    TinyBody body = TinyBody.in(folder);
    Invocation library =
        Subprocess.run(
            Map.of("LD_PRELOAD", System.getenv().getOrDefault("LD_PRELOAD", "")),
            Path.of(System.getProperty("java.home"), "bin", "java"),
            "-XX:TieredStopAtLevel=1",
            "-cp",
            System.getProperty("java.class.path"),
            Files.writeString(folder.resolve("Example.java"), program),
            body.voxels(),
            body.tissues(),
            folder.resolve("library"));
    Invocation command =
        Invocation.wbsar(
            "run",
            body.voxels(),
            "--tissues",
            body.tissues(),
            "--resolution=5mm",
            "--azimuth=0,90,180",
            "--device=java",
            "--out",
            folder.resolve("command"));

    assertThat(program.lines()).hasSizeLessThan(30);
    assertThat(library.status()).as(library.err()).isZero();
    assertThat(library.err()).contains("no skin", "cells per wavelength", "too few", "outside");
    assertThat(warnings(library)).isEqualTo(warnings(command));
    assertThat(folder.resolve("library/report.html"))
        .content()
        .contains("Coefficient k", "sar.png", "population-sar.svg");
  }

  private static List<String> warnings(Invocation run) {
    return run.err().lines().filter(line -> line.startsWith("Warning: ")).toList();
  }
}
