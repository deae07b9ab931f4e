package org.wbsar.cli.internal;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.wbsar.cli.internal.Invocation.wbsar;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.jhdf.HdfFile;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wbsar.calibration.Calibration;
import org.wbsar.inputs.Text;
import org.wbsar.phantoms.Dielectric;
import org.wbsar.phantoms.LoadOptions;
import org.wbsar.phantoms.Material;
import org.wbsar.phantoms.Phantom;
import org.wbsar.phantoms.Phantoms;
import org.wbsar.solver.Sweep;
import org.wbsar.solver.TissuePower;

/** The files that be0864a wrote for a block of two tissues open whole. */
class ReleasedFilesTest {
  private static final ObjectMapper JSON = new ObjectMapper();

  @TempDir Path folder;
  private Path run;

  @BeforeEach
  void copy() throws IOException {
    Released.copyTo(folder);
    run = folder.resolve("run");
  }

  private JsonNode stored(String name) throws IOException {
    return JSON.readTree(run.resolve(name).toFile());
  }

  private JsonNode onBlock(String command, Object... more) throws IOException {
    Stream<Object> start =
        Stream.of(
            command, folder.resolve("block.h5"), "--resolution=10mm", "--device=java", "--json");
    return wbsar(Stream.concat(start, Stream.of(more)).toArray()).json();
  }

  /** Every value of the old document is in the new one, at the same place. */
  private static void assertHolds(JsonNode now, JsonNode old, String path) {
    if (old.isObject()) {
      old.forEachEntry((key, value) -> assertHolds(now.path(key), value, path + "/" + key));
    } else if (old.isArray()) {
      for (int i = 0; i < old.size(); i++) {
        assertHolds(now.path(i), old.get(i), path + "/" + i);
      }
    } else if (old.isNumber()) {
      assertThat(now.asDouble(Double.NaN))
          .as(path)
          .isCloseTo(old.asDouble(), withinPercentage(1e-7));
    } else if (!path.endsWith("program_version")) {
      assertThat(now).as(path).isEqualTo(old);
    }
  }

  @Test
  void thePhantomHasItsVoxelsAndTissues() throws IOException {
    Phantom body =
        Phantoms.load(
            folder.resolve("block.h5").toString(),
            LoadOptions.defaults().withResolutionM(0.01),
            warning -> {});
    assertThat(body.fingerprint()).isEqualTo(stored("sweep.json").at("/body/sha256").asText());
    assertThat(body.materials()).map(Material::name).containsExactly("Core", "Side");
    assertThat(body.materials()).map(Material::densityKgM3).containsExactly(1090.4, 950.0);
    assertThat(body.materials().get(0).tissue().name()).isEqualTo("muscle");
    assertThat(body.materials().get(1).tissue().at(2.1e9)).isEqualTo(new Dielectric(12.5, 0.4));
  }

  @Test
  void theSweepResumesAndKeepsAllThatItHeld() throws IOException {
    JsonNode old = stored("sweep.json");
    List<Sweep.Row> rows = Sweep.read(run).rows();
    assertThat(rows).hasSize(5);
    for (int i = 0; i < rows.size(); i++) {
      JsonNode powers = old.get("solutions").get(i).get("tissue_power_w");
      assertThat(rows.get(i).solution().tissues())
          .map(TissuePower::absorbedPowerW)
          .containsExactly(powers.get(0).asDouble(), powers.get(1).asDouble());
    }

    JsonNode resumed = onBlock("sweep", "--out", run, "--azimuth", "0:225:45");
    assertThat(resumed.get("rows")).hasSize(6);
    assertThat(Sweep.read(run).rows()).containsAll(rows);
    for (int i = 0; i < rows.size(); i++) {
      var solution = (ObjectNode) old.get("solutions").get(i);
      solution.remove("tissue_power_w");
      assertHolds(resumed.get("rows").get(i), solution, "row " + i);
    }
  }

  @Test
  void theCalibrationIsWrittenAgainWithEveryValue() throws IOException {
    Calibration calibration = Calibration.read(run.resolve("calibration.json"));
    assertHolds(JSON.readTree(calibration.toJson()), stored("calibration.json"), "");
  }

  @Test
  void theReportShowsTheStoredCalibrationAndPopulationAndLeavesThemAsTheyAre() throws IOException {
    JsonNode population = stored("population.json");
    JsonNode calibration = stored("calibration.json");
    wbsar("report", run, "--json").json();
    String page = Files.readString(run.resolve("report.html"));
    assertThat(page).contains(Text.format("%.3f", calibration.get("coefficient").asDouble()));
    for (String incidence : List.of("frontal", "side", "random")) {
      double p95WKg = population.get(incidence).get("p95_w_kg").asDouble();
      assertThat(page).contains(Text.format("%.3g", 1e3 * p95WKg));
    }
    assertThat(stored("population.json")).isEqualTo(population);
    assertThat(stored("calibration.json")).isEqualTo(calibration);
  }

  /** wbsar reads no field files, but its users' programs do. */
  @Test
  void anHdf5FieldFileStillHasEveryAttributeAndArray() throws IOException {
    Path file = folder.resolve("now.h5");
    onBlock("solve", "--azimuth=30", "--fields", file);
    try (var old = new HdfFile(folder.resolve("fields.h5"));
        var now = new HdfFile(file)) {
      assertHolds(now, old);
    }
  }

  private static void assertHolds(Node now, Node old) {
    assertThat(now).as(old.getPath()).isNotNull();
    assertThat(now.getAttributes())
        .containsKeys(old.getAttributes().keySet().toArray(String[]::new));
    old.getAttributes()
        .forEach(
            (name, value) -> assertSame(now.getAttribute(name).getData(), value.getData(), name));
    if (old instanceof Group group) {
      group.forEach(child -> assertHolds(((Group) now).getChild(child.getName()), child));
    } else if (((Dataset) old).getDataFlat() instanceof float[] field) {
      assertThat(((Dataset) now).getDimensions()).isEqualTo(((Dataset) old).getDimensions());
      assertSameField((float[]) ((Dataset) now).getDataFlat(), field);
    } else {
      assertSame(((Dataset) now).getData(), ((Dataset) old).getData(), old.getPath());
    }
  }

  private static void assertSame(Object now, Object old, String path) {
    assertThat(now).as(path).hasSameClassAs(old);
    assertHolds(JSON.<JsonNode>valueToTree(now), JSON.valueToTree(old), path);
  }

  /**
   * A solve stops a little short of its steady state, and may stop elsewhere in another release.
   */
  private static void assertSameField(float[] now, float[] old) {
    double highest = IntStream.range(0, old.length).mapToDouble(i -> old[i]).max().orElseThrow();
    assertThat(now).containsExactly(old, within((float) (0.02 * highest)));
  }

  @Test
  void aNiftiFieldFileStillHasItsHeaderFactsAndVolumes() throws IOException {
    onBlock("solve", "--azimuth=30", "--fields", folder.resolve("now.nii"));
    var old = Nifti.read(folder.resolve("fields.nii"));
    var now = Nifti.read(folder.resolve("now.nii"));
    assertThat(now.header()).isEqualTo(old.header());
    assertHolds(now.facts(), old.facts(), "");
    for (int volume = 0; volume < 3; volume++) {
      assertSameField(now.volumes()[volume], old.volumes()[volume]);
    }
  }

  private record Nifti(byte[] header, JsonNode facts, float[][] volumes) {
    static Nifti read(Path file) throws IOException {
      byte[] bytes = Files.readAllBytes(file);
      ByteBuffer buffer = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
      int start = (int) buffer.getFloat(108);
      buffer.putFloat(108, 0); // Where the voxels start depends on the length of the facts.
      var volumes = new float[3][(bytes.length - start) / 3 / Float.BYTES];
      Stream.of(volumes).forEach(buffer.position(start).asFloatBuffer()::get);
      String facts = new String(bytes, 360, start - 360, US_ASCII).replace("\0", "");
      return new Nifti(Arrays.copyOf(bytes, 352), JSON.readTree(facts), volumes);
    }
  }
}
