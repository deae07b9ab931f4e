package org.wbsar.phantoms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.wbsar.inputs.InputException;
import org.wbsar.phantoms.SampleFiles.Kind;
import org.wbsar.phantoms.SampleFiles.Sample;

class EveryFormatTest {
  private static final StoredBody BODY = new StoredBody("RIA");

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource
  void theLopsidedBodyGivesTheSameVoxelsInAll48AxisOrders(Kind kind) throws IOException {
    assertThat(new HashSet<>(StoredBody.inEveryOrder())).hasSize(48);
    for (StoredBody body : StoredBody.inEveryOrder()) {
      var files = new SampleFiles(Files.createDirectory(folder.resolve(body.axes())), body);
      StoredBody.assertIsThisBody(files.write(kind).load(), body.axes());
    }
  }

  @Test
  void theFingerprintIsTheSameInEveryFormatAndAnotherForTheMirrorImage() throws IOException {
    var fingerprints = new HashSet<String>();
    for (Kind kind : Kind.values()) {
      var files = new SampleFiles(Files.createDirectory(folder.resolve(kind.name())), BODY);
      fingerprints.add(files.write(kind).load().fingerprint());
    }
    Sample raw = new SampleFiles(folder, BODY).write(Kind.RAW);
    Phantom mirrored = new Sample(raw.path(), raw.options().withAxes("LIA")).load();
    assertThat(fingerprints).hasSize(1).doesNotContain(mirrored.fingerprint());
  }

  @ParameterizedTest
  @EnumSource(
      names = {"NIFTI_GZ_BIG_ENDIAN_FLOAT", "NRRD_RAW", "MHA", "GPRMAX", "PNG_ZIP", "WBSAR"})
  void theFormatIsRecognisedWhateverTheFileIsCalled(Kind kind) throws IOException {
    Sample sample = new SampleFiles(folder, BODY).write(kind);
    Path renamed = Files.move(sample.path(), folder.resolve("download.png"));
    StoredBody.assertIsThisBody(new Sample(renamed, sample.options()).load(), kind.name());
  }

  @ParameterizedTest
  @EnumSource(names = {"NIFTI_PAIR", "NRRD_DETACHED", "MHD", "VIRTUAL_FAMILY", "GPRMAX"})
  void filesThatBelongTogetherAreReadFromTheirFolderOrZip(Kind kind) throws IOException {
    Path inner = Files.createDirectory(folder.resolve("inner"));
    Path table = Files.writeString(folder.resolve("tissues.csv"), StoredBody.TABLE);
    LoadOptions options = new SampleFiles(inner, BODY).write(kind).options().withTissues(table);
    StoredBody.assertIsThisBody(new Sample(inner, options).load(), "folder");
    StoredBody.assertIsThisBody(new Sample(SampleFiles.zip(inner), options).load(), "zip");
  }

  @ParameterizedTest
  @EnumSource
  void aTruncatedFileIsRefused(Kind kind) throws IOException {
    Sample sample = new SampleFiles(folder, BODY).write(kind);
    Path largest =
        parts().stream()
            .filter(part -> !part.toString().matches(".*\\.(txt|mhd|n?hdr)"))
            .reduce((first, second) -> second)
            .orElseThrow();
    byte[] whole = Files.readAllBytes(largest);
    for (int length : new int[] {0, 1, 10, whole.length / 2, whole.length - 4}) {
      Files.write(largest, Arrays.copyOf(whole, length));
      assertThatThrownBy(sample::load, "cut to %d bytes", length)
          .isInstanceOf(InputException.class);
    }
  }

  @ParameterizedTest
  @EnumSource
  void aMutatedFileGivesABodyOrAnInputErrorAndNothingElse(Kind kind) throws IOException {
    Sample sample = new SampleFiles(folder, BODY).write(kind);
    Phantom intact = sample.load();
    List<Path> parts = parts();
    var random = new Random(kind.ordinal());
    int refused = 0;
    for (int round = 0; round < Mutations.ROUNDS; round++) {
      Path part = parts.get(random.nextInt(parts.size()));
      byte[] whole = Files.readAllBytes(part);
      Mutations.replace(part, Mutations.mutated(whole, random));
      try {
        Phantom body = sample.load();
        assertThat(body.massKg()).isPositive();
        if (kind.name().matches("PNG.*|NIFTI_GZ.*|MATLAB|WBSAR")) {
          assertThat(body.materials()).isEqualTo(intact.materials());
          StoredBody.assertIsThisBody(body, "checksums cover all of it, round " + round);
        }
      } catch (InputException e) {
        assertThat(e.getMessage()).doesNotContain("Exception", "(null)");
        refused++;
      }
      Mutations.replace(part, whole);
    }
    assertThat(refused).isGreaterThan(Mutations.ROUNDS / 10);
  }

  private List<Path> parts() throws IOException {
    try (var files = Files.walk(folder)) {
      return files
          .filter(f -> Files.isRegularFile(f) && !f.endsWith("tissues.csv"))
          .sorted()
          .toList();
    }
  }
}
