package org.wbsar.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.wbsar.solver.Sweep;

/** A lopsided block of muscle in real files, small enough to solve in a moment. */
record TinyBody(Path voxels, Path tissues) {
  static TinyBody in(Path folder) throws IOException {
    byte[] labels = new byte[3 * 4 * 8];
    Arrays.fill(labels, (byte) 1);
    labels[0] = 0;
    Path voxels =
        Files.writeString(
            folder.resolve("block.nrrd"),
            """
            NRRD0004
            type: uint8
            dimension: 3
            sizes: 3 4 8
            space: left-posterior-superior
            space directions: (10,0,0) (0,10,0) (0,0,10)
            encoding: raw

            """);
    Files.write(voxels, labels, StandardOpenOption.APPEND);
    return new TinyBody(
        voxels, Files.writeString(folder.resolve("block.csv"), "label,tissue\n1,muscle\n"));
  }

  /** The command on this body at 2100 MHz, and more arguments. */
  Object[] command(String name, Object... more) {
    return Stream.concat(
            Stream.of(name, voxels, "--tissues", tissues, "--resolution", "10mm"), Stream.of(more))
        .toArray();
  }

  Object[] sweep(Path out, String azimuths, Object... more) {
    return command(
        "sweep",
        Stream.concat(Stream.of("--out", out, "--azimuth", azimuths), Stream.of(more)).toArray());
  }

  /** Asserts that the folder has the rows of a sweep that nothing disturbed. */
  void assertComplete(Path folder, String azimuths) {
    Path calm = voxels.resolveSibling("calm");
    assertThat(Invocation.wbsar(sweep(calm, azimuths, "--device", "java")).status()).isZero();
    List<Sweep.Row> expected = Sweep.read(calm).rows();
    List<Sweep.Row> rows = Sweep.read(folder).rows();
    assertThat(rows.stream().map(Sweep.Row::wave))
        .isEqualTo(expected.stream().map(Sweep.Row::wave).toList());
    for (int i = 0; i < rows.size(); i++) {
      assertThat(rows.get(i).wholeBodySarWKg())
          .isCloseTo(expected.get(i).wholeBodySarWKg(), withinPercentage(0.01));
    }
  }
}
