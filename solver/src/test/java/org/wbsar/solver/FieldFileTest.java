package org.wbsar.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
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
