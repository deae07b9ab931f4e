package org.wbsar.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ArgumentsTest {
  private static Arguments of(String line) {
    return new Arguments(Wbsar.commandLine().parseArgs(line.split(" ")).subcommand());
  }

  @Test
  void aJobGetsEveryOptionButThoseThatSubmittedIt() {
    assertThat(
            of("run a/b.h5 --slurm --elevation -20 --scatter --out=o --tasks 2 --percentiles 5,95")
                .words())
        .containsExactly(
            "run", "a/b.h5", "--elevation=-20", "--scatter", "--out", "o", "--percentiles", "5,95");
  }

  @Test
  void aStoredWarningLosesTheFoldersOfGivenFilesAndOfThoseBesideThem() {
    assertThat(
            of("sweep /home/me/body.mhd --tissues g/t.csv --out /o")
                .withoutFolders("/home/me/body.raw and g/t.csv give kg/m³"))
        .isEqualTo("body.raw and t.csv give kg/m³");
  }
}
