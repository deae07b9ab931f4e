package org.wbsar.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.jhdf.HdfFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wbsar.exposure.Diffuse;
import org.wbsar.exposure.Exposure;
import org.wbsar.exposure.Ground;
import org.wbsar.exposure.Waves;
import org.wbsar.inputs.InputException;
import org.wbsar.phantoms.Dielectric;
import org.wbsar.phantoms.Material;
import org.wbsar.phantoms.Phantom;
import org.wbsar.phantoms.Tissue;

class FieldFileTest {
  private static final Path PYTHON = Path.of("/usr/bin/python3");
  private static final int MISSING_READER = 77;

  @TempDir Path folder;

  /** Voxel (2, 1, 3) alone has label 530, and |E|² is each voxel's index: 41 there. */
  private Path write(String name, int otherLabel) throws Exception {
    Tissue tissue = Tissue.fixed(new Dielectric(40, 1.5));
    Phantom body =
        Phantom.of(
            "lopsided",
            0.002,
            List.of(
                new Material(otherLabel, "fat", tissue, 900),
                new Material(530, "Rückenmark 脊髄", tissue, 1250)),
            3,
            4,
            5,
            (x, y, z) -> x + y + z == 0 ? Phantom.AIR : x == 2 && y == 1 && z == 3 ? 1 : 0);
    float[] peakSquared = new float[60];
    for (int i = 0; i < peakSquared.length; i++) {
      peakSquared[i] = i;
    }
    Path file = folder.resolve(name);
    FieldFile.at(file)
        .write(
            new LocalField(
                body, new PlaneWave(1e9, Polarization.V, 0, 30, 1), Setup.defaults(), peakSquared));
    return file;
  }

  /** Checks what every reader must find, and gives the rest. */
  private static JsonNode read(String reader, Path file, double... position) throws Exception {
    assumeTrue(Files.isExecutable(PYTHON), PYTHON + " is not installed");
    String script = Path.of(FieldFileTest.class.getResource("read_fields.py").toURI()).toString();
    var command =
        new ProcessBuilder(PYTHON.toString(), script, reader, file.toString(), "2", "1", "3");
    command.environment().remove("LD_PRELOAD");
    Process python = command.redirectError(ProcessBuilder.Redirect.INHERIT).start();
    byte[] out = python.getInputStream().readAllBytes();
    assumeTrue(python.waitFor() != MISSING_READER, "Python's " + reader + " is not installed");
    assertThat(python.exitValue()).isZero();
    JsonNode found = new ObjectMapper().readTree(out);
    assertThat(numbers(found, "size")).containsExactly(3, 4, 5);
    assertThat(numbers(found, "values"))
        .containsExactly(new double[] {1.5 * 41 / 2500, Math.sqrt(20.5), 530}, within(1e-6));
    assertThat(numbers(found, "position")).containsExactly(position, within(1e-6));
    return found;
  }

  private static double[] numbers(JsonNode found, String key) {
    return new ObjectMapper().convertValue(found.get(key), double[].class);
  }

  @Test
  void h5pyFindsValuesUnitsGeometryAndNames() throws Exception {
    JsonNode found = read("h5py", write("fields.h5", 7), 0.005, 0.003, 0.007);
    assertThat(found.get("units")).map(JsonNode::asText).containsExactly("W/kg", "V/m");
    assertThat(found.get("names")).map(JsonNode::asText).containsExactly("fat", "Rückenmark 脊髄");
    assertThat(found.get("azimuth_deg").asDouble()).isEqualTo(30);
    assertThat(numbers(found, "air")).containsExactly(0, 0);
  }

  @Test
  void airGetsAnotherLabelWhereZeroIsATissue() throws Exception {
    assertThat(numbers(read("h5py", write("fields.h5", 0), 0.005, 0.003, 0.007), "air"))
        .containsExactly(-1, -1);
  }

  @Test
  void vtkFindsTheValuesAtTheVoxelsCentres() throws Exception {
    read("vtkmodules", write("fields.vtkhdf", 7), 0.005, 0.003, 0.007);
  }

  @ParameterizedTest
  @ValueSource(strings = {"fields.nii", "fields.nii.gz"})
  void nibabelFindsTheBodyFacingFrontAndNotMirrored(String name) throws Exception {
    JsonNode found = read("nibabel", write(name, 7), -3, 5, 7);
    assertThat(found.get("axes").asText()).isEqualTo("ALS");
    assertThat(found.get("length_unit").asText()).isEqualTo("mm");
    assertThat(found.get("names")).map(JsonNode::asText).containsExactly("fat", "Rückenmark 脊髄");
  }

  /** Large enough for several batches of slices and several blocks of a deflate stream. */
  private static LocalField noise(Exposure exposure, Setup setup) {
    List<Material> one = List.of(new Material(3, "any", Tissue.fixed(new Dielectric(40, 1)), 1000));
    Phantom body =
        Phantom.of(
            "noise", 0.002, one, 150, 120, 35, (x, y, z) -> (x + z) % 70 < 50 ? 0 : Phantom.AIR);
    var random = new Random(1);
    float[] peakSquared = new float[150 * 120 * 35];
    for (int i = 0; i < peakSquared.length; i++) {
      peakSquared[i] = 100 * random.nextFloat();
    }
    return new LocalField(body, exposure, setup, peakSquared);
  }

  @Test
  void everyVoxelComesBackFromEachCompressedFormat() throws Exception {
    LocalField field = noise(new PlaneWave(1e9, Polarization.V, 0, 0, 1), Setup.defaults());
    for (String name : List.of("f.h5", "f.nii", "f.nii.gz")) {
      FieldFile.at(folder.resolve(name)).write(field);
    }
    try (var unzipped = new GZIPInputStream(Files.newInputStream(folder.resolve("f.nii.gz")))) {
      assertArrayEquals(Files.readAllBytes(folder.resolve("f.nii")), unzipped.readAllBytes());
    }
    float[] sar = new float[150 * 120 * 35];
    float[] strength = new float[sar.length];
    int[] labels = new int[sar.length];
    for (int i = 0; i < sar.length; i++) {
      sar[i] = (float) field.sarWKg(i % 150, i / 150 % 120, i / 18000);
      strength[i] = (float) field.rmsVPerM(i % 150, i / 150 % 120, i / 18000);
      labels[i] = 3 * (1 + field.phantom().materialAt(i % 150, i / 150 % 120, i / 18000));
    }
    try (var hdf = new HdfFile(folder.resolve("f.h5"))) {
      Function<String, Object> read =
          name -> hdf.getDatasetByPath("VTKHDF/PointData/" + name).getDataFlat();
      assertArrayEquals(sar, (float[]) read.apply("sar_w_kg"));
      assertArrayEquals(strength, (float[]) read.apply("e_rms_v_m"));
      assertArrayEquals(labels, (int[]) read.apply("label"));
    }
  }

  @Test
  void theSchemeTheGroundAndEveryWaveAreRecorded() throws Exception {
    var waves =
        new Waves(
            List.of(
                new Waves.Wave(new PlaneWave(1e9, Polarization.V, 10, 30, 1), 0),
                new Waves.Wave(new PlaneWave(1e9, Polarization.H, 20, 200, 2), 90)));
    Setup setup = Setup.defaults().withScheme(Scheme.REFINED).withGround(new Ground(0.02));
    FieldFile.at(folder.resolve("f.h5")).write(noise(waves, setup));
    try (var hdf = new HdfFile(folder.resolve("f.h5"))) {
      assertThat(Stream.of("scheme", "ground", "ground_gap_m", "exposure", "power_density_w_m2"))
          .map(name -> hdf.getAttribute(name).getData())
          .containsExactly("refined", "perfect conductor", 0.02, "waves", 3.0);
      assertThat(hdf.getAttributes()).doesNotContainKey("azimuth_deg");
      assertThat(hdf.getDatasetByPath("waves/phase_deg").getData()).isEqualTo(new double[] {0, 90});
      assertThat(hdf.getDatasetByPath("waves/polarization").getData())
          .isEqualTo(new String[] {"V", "H"});
    }
  }

  @Test
  void aDiffuseFieldRecordsHowToSolveItAgain() throws Exception {
    FieldFile.at(folder.resolve("f.h5"))
        .write(noise(new Diffuse(1e9, 1, 0.05, 7), Setup.defaults()));
    try (var hdf = new HdfFile(folder.resolve("f.h5"))) {
      assertThat(Stream.of("scheme", "ground", "exposure", "tolerance", "seed"))
          .map(name -> hdf.getAttribute(name).getData())
          .containsExactly("standard", "none", "diffuse", 0.05, 7L);
    }
  }

  @Test
  void aLabelThatNiftiWouldRoundIsRefusedAndLeavesNoFile() {
    assertThatThrownBy(() -> write("fields.nii", 16_777_217))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("16777217", ".h5");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void anUnknownExtensionIsRefusedWithTheKnownOnes() {
    assertThatThrownBy(() -> FieldFile.at(Path.of("fields.vtk")))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("fields.vtk", ".h5", ".nii.gz");
  }
}
