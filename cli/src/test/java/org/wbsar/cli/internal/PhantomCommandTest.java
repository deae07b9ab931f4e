package org.wbsar.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.wbsar.cli.internal.Invocation.wbsar;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wbsar.phantoms.BodyMeasures;
import org.wbsar.phantoms.LoadOptions;
import org.wbsar.phantoms.Phantom;
import org.wbsar.phantoms.Phantoms;

class PhantomCommandTest {
  private static final String FLAGS = "--size 4x5x6 --axes LAS --voxel-size 2x4x6mm";

  @TempDir Path folder;
  private Path block;
  private Path table;

  @BeforeEach
  void writeABlockOfMuscle() throws IOException {
    byte[] labels = new byte[4 * 5 * 6];
    Arrays.fill(labels, (byte) 7);
    block = Files.write(folder.resolve("block.raw"), labels);
    table = folder.resolve("tissues.csv");
    Files.writeString(table, "label,name,tissue,density_kg_m3\n7,Block,muscle,1000\n");
  }

  private Invocation onBlock(String command, String flags, Object... more) {
    return wbsar(
        Stream.of(
                new Object[] {"phantom", command, block, "--tissues", table},
                flags.split(" "),
                more)
            .flatMap(Arrays::stream)
            .toArray());
  }

  @Test
  void aReshapedBodyLoadsAtTheSizeThatWasAskedFor() {
    Path out = folder.resolve("small.h5");
    Invocation reshape =
        wbsar(
            "phantom",
            "reshape",
            "builtin:adult-male",
            out,
            "--height=160cm",
            "--mass=70kg",
            "--resolution=20mm");
    assertThat(reshape.err()).isEmpty();
    LoadOptions coarse = LoadOptions.defaults().withResolutionM(0.02);
    Phantom body = Phantoms.load(out.toString(), coarse, warning -> {});
    assertThat(body.sizeZ()).isEqualTo(80);
    assertThat(body.massKg()).isBetween(69.3, 70.7);
  }

  @Test
  void anArmOnTheBellyIsNoPartOfTheWaist() throws IOException {
    LoadOptions coarse = LoadOptions.defaults().withResolutionM(0.01);
    Phantom man = Phantoms.load("builtin:adult-male", coarse, warning -> {});
    int waist = (int) (0.6 * man.sizeZ());
    int middle = man.sizeY() / 2;
    int belly =
        IntStream.range(0, man.sizeX())
            .filter(x -> man.materialAt(x, middle, waist) != Phantom.AIR)
            .max()
            .orElseThrow();
    Phantom.Voxels withArm =
        (x, y, z) ->
            Math.abs(z - waist) < 10 && Math.hypot(x - belly - 4, y - middle) < 4
                ? 0
                : man.materialAt(x, y, z);
    Path file = folder.resolve("man.h5");
    Phantoms.save(
        Phantom.of("man", 0.01, man.materials(), belly + 20, man.sizeY(), man.sizeZ(), withArm),
        file);
    JsonNode info = wbsar("phantom", "info", file, "--resolution=10mm", "--json").json();
    assertThat(info.get("waist_depth_m").asDouble())
        .as("to a voxel, since nothing marks where the trunk ends and the arm begins")
        .isCloseTo(BodyMeasures.of(man).waistDepthM(), within(0.0101));
  }

  @ParameterizedTest
  @ValueSource(strings = {"2x4x6mm", "2mm,4mm,6mm", "0.2cm×4mm×0.006m"})
  void infoGivesTheBodyInTheBodyFrameWithEachLabel(String voxel) throws IOException {
    JsonNode info =
        onBlock("info", "--size 4,5,6 --axes LAS --frequency 900MHz --json --voxel-size " + voxel)
            .json();
    assertThat(info.get("size")).hasToString("[10,4,18]");
    assertThat(info.get("mass_kg").asDouble()).isCloseTo(0.00576, within(1e-12));
    assertThat(info.get("height_m").asDouble()).isCloseTo(0.036, within(1e-12));
    assertThat(info.get("waist_depth_m").asDouble()).isCloseTo(0.02, within(1e-12));
    assertThat(info.get("has_skin").asBoolean(true)).isFalse();
    assertThat(info.get("whole_body").asBoolean(true)).isFalse();
    // IFAC tabulates 55.03 and 0.9429 S/m for muscle at 900 MHz.
    assertThat(info.at("/tissues/0/eps_r").asDouble()).isCloseTo(55.03, within(0.01));
    assertThat(info.at("/tissues/0/sigma_s_m").asDouble()).isCloseTo(0.9429, within(1e-3));
  }

  @Test
  void infoListsRealTissuesWithTheSkinLimbsAndGroupsThatWereAskedFor() throws IOException {
    String flags =
        "--resolution=20mm --skin-thickness=1mm --limbs=all --group=chest=lung,11 --json";
    JsonNode info = wbsar((Object[]) ("phantom info builtin:child " + flags).split(" ")).json();
    double massKg = info.get("mass_kg").asDouble();
    assertThat(info.get("skin_thickness_m").asDouble()).isCloseTo(0.001, within(1e-4));
    assertThat(info.get("mixtures")).isNotEmpty();
    assertThat(
            info.get("tissues").findValues("mass_kg").stream()
                .mapToDouble(JsonNode::asDouble)
                .sum())
        .isCloseTo(massKg, within(1e-9));
    assertThat(info.at("/limbs/mass_kg").asDouble()).isCloseTo(massKg, within(1e-9));
    assertThat(info.at("/groups/2/labels")).hasToString("[7,11]");
  }

  @Test
  void infoTellsPeopleWhatResamplingChangedAndWarnsOnStandardError() {
    Invocation info = onBlock("info", FLAGS);
    assertThat(info.out())
        .contains("10 × 4 × 18 voxels of 2 mm", "Resampled from 2 × 4 × 6 mm")
        .containsPattern("7 +Block +muscle .* 1000 ");
    assertThat(info.err()).contains("no skin", "part of a body");
  }

  @Test
  void aConvertedBodyNeedsNoFlagsAndIsNeverItsOwnTarget() throws IOException {
    Path out = folder.resolve("block.h5");
    JsonNode written = onBlock("convert", FLAGS, out, "--json").json();
    JsonNode read = wbsar("phantom", "info", out, "--json").json();
    assertThat(read.get("fingerprint")).isEqualTo(written.get("fingerprint"));
    assertThat(read.get("mass_kg")).isEqualTo(written.get("mass_kg"));
    assertThat(wbsar("phantom", "convert", out, out).err()).contains("the phantom itself");
    assertThat(onBlock("convert", FLAGS, table).err()).contains("ends in .h5");
    assertThat(onBlock("convert", FLAGS, folder.resolve("no/x.h5")).status()).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource({
    "--size 4x5x6, --voxel-size",
    "--size 4x5x6 --voxel-size 2mm, --axes",
    "--size 4x5, three numbers",
    "--size 4x5x6 --voxel-size 2m, unit",
    "--size 4x5x6 --voxel-size 2, unit",
    "--axes XYZ, three letters"
  })
  void aMissingOrWrongFlagIsNamed(String flags, String cause) {
    Invocation info = onBlock("info", flags);
    assertThat(info.status()).isEqualTo(2);
    assertThat(info.err()).contains(cause);
    assertThat(info.out()).isEmpty();
  }
}
