package org.wbsar.phantoms;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import io.jhdf.HdfFile;
import io.jhdf.WritableHdfFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wbsar.inputs.InputException;
import org.wbsar.phantoms.SampleFiles.Kind;
import org.wbsar.phantoms.SampleFiles.Sample;
import org.wbsar.phantoms.internal.formats.PhantomFiles;

/** Files that other libraries write are read here, and wbsar's HDF5 is read there and later. */
class OtherLibrariesTest {
  private static final List<Material> MATERIALS =
      List.of(
          new Material(0, "Épiderme, 皮膚", TissueLibrary.get("skin_dry"), 1100),
          new Material(70_000, "gel", Tissue.fixed(new Dielectric(39.8, 1.49)), 1000.5));
  private static final Phantom WIDE_LABELS =
      Phantom.of("two", 0.003, MATERIALS, 3, 2, 20, (x, y, z) -> (x + 2 * y + z) % 3 - 1);

  @TempDir Path folder;

  private static String run(String... command) throws IOException, InterruptedException {
    Process process;
    try {
      process = new ProcessBuilder(command).redirectErrorStream(true).start();
    } catch (IOException e) {
      return abort(command[0] + " is not installed");
    }
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assumeFalse(output.contains("ModuleNotFoundError"), output);
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }

  private static String python(String script, Path argument) throws Exception {
    String system = "/usr/bin/python3"; // The one that sees the distribution's packages.
    return run(
        Files.exists(Path.of(system)) ? system : "python3", "-c", script, argument.toString());
  }

  private static Path resource(String name) throws Exception {
    return Path.of(OtherLibrariesTest.class.getResource(name).toURI());
  }

  private static Phantom load(Path file, double resolutionM) {
    return new Sample(file, LoadOptions.defaults().withResolutionM(resolutionM)).load();
  }

  @Tag("slow")
  @Test
  void whatPythonsLibrariesWriteIsTheSameBody() throws Exception {
    new SampleFiles(folder, new StoredBody("ALS")).write(Kind.RAW);
    python(Files.readString(resource("write_with_other_libraries.py")), folder);
    LoadOptions table =
        LoadOptions.defaults()
            .withUnfinishedTableIn(folder)
            .withTissues(folder.resolve("tissues.csv"));
    for (StoredBody body : StoredBody.inEveryOrder()) {
      assertIsTheBody(body.axes() + "-qform.nii.gz", table);
      assertIsTheBody(body.axes() + "-sform.nii.gz", table);
      assertIsTheBody(body.axes() + ".h5", table.withAxes(body.axes()));
    }
    assertIsTheBody("scaled.nii", table);
    assertIsTheBody("unsigned.h5", table.withAxes("ALS"));
    assertIsTheBody("vtk.mha", table.withAxes("ALS"));
    assertIsTheBody("vtk.mhd", table.withAxes("ALS"));

    LoadOptions bare = table.withAxes("ALS").withVoxelSize(new StoredBody("ALS").voxelSize());
    String[] arrays = folder.resolve("arrays").toFile().list();
    assertThat(arrays).hasSize(23);
    for (String name : arrays) {
      assertIsTheBody("arrays/" + name, bare);
    }
    var warnings = new ArrayList<String>();
    PhantomFiles.read(folder.resolve("arrays/spacing.npz"), bare, warnings::add);
    assertThat(warnings).singleElement().asString().contains("spacing (3) is not used");
    for (String name : List.of("text.stl", "binary.stl", "quads.obj")) {
      Phantom box =
          new Sample(folder.resolve(name), table.withAxes("ALS").withMeshUnitM(1e-3)).load();
      assertThat(box.massKg()).isCloseTo(6e-6 * box.materials().get(0).densityKgM3(), within(1e-9));
    }

    var random = new Random(5);
    Arrays.sort(arrays);
    for (int round = 0; round < 2 * Mutations.ROUNDS; round++) {
      assertLoadsOrIsRefused("arrays/" + arrays[round % arrays.length], bare, random);
    }
    // The HDF5 library's older structures have no checksums, unlike those that jhdf writes.
    List<StoredBody> bodies = StoredBody.inEveryOrder();
    for (int round = 0; round < Mutations.ROUNDS; round++) {
      String axes = bodies.get(round % bodies.size()).axes();
      assertLoadsOrIsRefused(axes + ".h5", table.withAxes(axes), random);
    }
  }

  private void assertLoadsOrIsRefused(String name, LoadOptions options, Random random)
      throws IOException {
    byte[] damaged = Mutations.mutated(Files.readAllBytes(folder.resolve(name)), random);
    Path file = Mutations.replace(folder.resolve("damaged"), damaged);
    try {
      assertThat(new Sample(file, options).load().massKg()).isPositive();
    } catch (InputException e) {
      assertThat(e).hasMessageContaining("damaged");
    }
  }

  private void assertIsTheBody(String name, LoadOptions options) {
    StoredBody.assertIsThisBody(new Sample(folder.resolve(name), options).load(), name);
  }

  @Test
  void h5pyReadsVoxelsAndTissues() throws Exception {
    Phantoms.save(WIDE_LABELS, folder.resolve("two.h5"));
    String script =
        """
        import sys, h5py
        f = h5py.File(sys.argv[1], "r")
        m = f["materials"]
        print(f.attrs["format_version"], f.attrs["voxel_size_m"], f.attrs["air_label"])
        print(f["labels"].shape, f["labels"].compression, f["labels"][19].tolist())
        print(m["name"][0].decode() == "\\u00c9piderme, \\u76ae\\u819a", m["tissue"][0].decode())
        print(m["label"][1], m["eps_r"][1], m["sigma_s_m"][1], m["density_kg_m3"][1])
        """;
    assertThat(python(script, folder.resolve("two.h5")).lines())
        .containsExactly(
            "1 0.003 1",
            "(20, 2, 3) gzip [[0, 70000, 1], [1, 0, 70000]]",
            "True skin_dry",
            "70000 39.8 1.49 1000.5");
  }

  @Test
  void h5dumpReadsAllOfIt() throws Exception {
    Path file = new SampleFiles(folder, new StoredBody("ALS")).write(Kind.WBSAR).path();
    assertThat(run("h5dump", "-p", file.toString()))
        .contains("wbsar-phantom", "H5T_STD_U8", "DEFLATE", "(11,11,0): 1,", "\"muscle")
        .doesNotContain("error");
  }

  @Test
  void savingKeepsLabelsNamesTissuesAndDensitiesAndReplacesALongerFile() throws IOException {
    Path file = Files.write(folder.resolve("two.h5"), new byte[1 << 20]);
    Phantoms.save(WIDE_LABELS, file);
    Phantom back = load(file, 0.003);
    assertThat(back.fingerprint()).isEqualTo(WIDE_LABELS.fingerprint());
    assertThat(back.materials()).isEqualTo(MATERIALS);
    assertThat(Files.size(file)).isLessThan(1 << 14);
  }

  @Test
  void aFileOfVersion1StaysReadableAndKeepsItsFingerprint() throws Exception {
    Phantom body = load(resource("phantom-version-1.h5"), 0.002);
    StoredBody.assertIsThisBody(body, "version 1");
    assertThat(body.materials().stream().map(material -> material.tissue().name()))
        .containsExactly("skin_dry", "muscle", "liver", "fixed");
    assertThat(body.fingerprint())
        .isEqualTo("c23ff64be64e9d34834905a4e3079558d1ca4876ba057e18de7c925ede08952d");
  }

  @Test
  void aNewerVersionIsRefused() {
    Path file = folder.resolve("newer.h5");
    try (WritableHdfFile hdf = HdfFile.write(file)) {
      hdf.putAttribute("format", "wbsar-phantom");
      hdf.putAttribute("format_version", 3);
      hdf.putDataset("voxels", new int[] {1});
    }
    assertThatThrownBy(() -> load(file, 0.002))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("version 3", "newer wbsar");
  }
}
