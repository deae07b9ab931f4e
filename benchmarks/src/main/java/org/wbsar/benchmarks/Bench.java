package org.wbsar.benchmarks;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.wbsar.inputs.InputException;
import org.wbsar.inputs.Text;
import org.wbsar.kernels.Device;
import org.wbsar.kernels.internal.Engines;
import org.wbsar.kernels.internal.opencl.OpenClDevice;
import org.wbsar.kernels.internal.scheme.Engine;
import org.wbsar.kernels.internal.scheme.Grid;
import org.wbsar.kernels.internal.scheme.Medium;
import org.wbsar.kernels.internal.scheme.Scene;
import org.wbsar.kernels.internal.tuning.Race;
import org.wbsar.phantoms.LoadOptions;
import org.wbsar.phantoms.Phantom;
import org.wbsar.phantoms.Phantoms;
import org.wbsar.phantoms.VoxelSize;

/** The device, the bodies and the wave that the benchmarks share. */
final class Bench {
  static final double FREQUENCY_HZ = 2.1e9;
  static final Grid ADULT = new Grid(192, 308, 962, 0.002, FREQUENCY_HZ);

  private static final String AUSTINMAN = "AustinMan-v2_6-2x2x2_pngs.zip";
  private static final String AUSTINMAN_TISSUES = "austinman-tissues.csv";

  private Bench() {}

  static Device device() {
    return Device.select(deviceChoice()).get(0);
  }

  static String deviceChoice() {
    return System.getenv().getOrDefault("WBSAR_DEVICE", "auto");
  }

  static OpenClDevice openCl() {
    if (!device().isOpenCl()) {
      throw new InputException("This benchmark needs an OpenCL device. See 'wbsar devices'.");
    }
    return Engines.openCl(device());
  }

  static Path realBody(String file) {
    String folder = System.getenv("WBSAR_TEST_DATA");
    if (folder == null) {
      throw new InputException("Set WBSAR_TEST_DATA to the folder that holds bodies/" + file + ".");
    }
    return Path.of(folder, "bodies", file).toAbsolutePath();
  }

  static Phantom austinMan(double resolutionM) {
    LoadOptions options =
        LoadOptions.defaults()
            .withResolutionM(resolutionM)
            .withVoxelSize(VoxelSize.cubic(0.002))
            .withAxes("ALS")
            .withTissues(realBody(AUSTINMAN_TISSUES));
    return Phantoms.load(realBody(AUSTINMAN).toString(), options, warning -> {});
  }

  static List<String> austinManArguments() {
    return List.of(
        realBody(AUSTINMAN).toString(),
        "--tissues=" + realBody(AUSTINMAN_TISSUES),
        "--voxel-size=2mm",
        "--axes=ALS");
  }

  static Phantom adultMale() {
    return Phantoms.load("builtin:adult-male", LoadOptions.defaults(), warning -> {});
  }

  static Scene scene(Phantom body) {
    List<Medium.Matter> matter =
        body.materials().stream()
            .map(material -> material.tissue().at(FREQUENCY_HZ))
            .map(
                values ->
                    new Medium.Matter(values.relativePermittivity(), values.conductivitySPerM()))
            .toList();
    return new Scene(
        Grid.around(
            body.sizeX(), body.sizeY(), body.sizeZ(), Grid.MARGIN, body.voxelSizeM(), FREQUENCY_HZ),
        new Medium(body.sizeX(), body.sizeY(), body.sizeZ(), body::materialAt, matter));
  }

  /** Starts an oblique wave that is everywhere at once, so that every step updates every cell. */
  static Engine started(Engine engine, Grid grid) {
    Race.start(engine, grid);
    engine.advance(1);
    return engine;
  }

  static String resource(String name) throws IOException {
    try (InputStream in = Objects.requireNonNull(Bench.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  static void delete(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }

  static void print(String pattern, Object... values) {
    System.out.println(Text.format(pattern, values));
  }
}
