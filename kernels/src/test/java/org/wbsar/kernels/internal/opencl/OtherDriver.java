package org.wbsar.kernels.internal.opencl;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.wbsar.kernels.internal.scheme.Component;
import org.wbsar.kernels.internal.scheme.Engine;
import org.wbsar.kernels.internal.scheme.FluxBox;
import org.wbsar.kernels.internal.scheme.Grid;
import org.wbsar.kernels.internal.scheme.JavaEngine;

/** Steps the smallest grid in a process of its own, which sees only one OpenCL driver. */
final class OtherDriver {
  private OtherDriver() {}

  /**
   * What the process prints, up to a data race. The shapes take {@code steps} each, in turn, with
   * the first of {@code edit} replaced by the second in their text.
   */
  static String run(
      Path folder,
      String library,
      Map<String, String> environment,
      int steps,
      List<Shape> shapes,
      String... edit)
      throws IOException {
    Files.writeString(folder.resolve("only.icd"), library + "\n");
    var builder =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:-PrintWarnings",
            "-XX:TieredStopAtLevel=1",
            "-cp",
            System.getProperty("java.class.path"),
            OtherDriver.class.getName(),
            String.valueOf(steps),
            shapes.stream().map(Shape::toString).collect(Collectors.joining(",")));
    builder.command().addAll(List.of(edit));
    builder.environment().put("OCL_ICD_VENDORS", folder.toString());
    builder.environment().putAll(environment);
    Process process = builder.redirectErrorStream(true).start();
    try (var lines = process.inputReader()) {
      var output = new StringBuilder();
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        output.append(line).append('\n');
        if (line.contains("data race")) {
          break;
        }
      }
      return output.toString().strip();
    } finally {
      process.destroyForcibly();
    }
  }

  public static void main(String[] args) {
    int steps = Integer.parseInt(args[0]);
    List<Shape> shapes =
        List.of(args[1].split(",", -1)).stream()
            .map(text -> Shape.parse(text).orElseThrow())
            .toList();
    UnaryOperator<String> edit = text -> args.length > 2 ? text.replace(args[2], args[3]) : text;
    var trial = new Trial(5, 1, true);
    Grid grid = trial.scene().grid();
    var waves = trial.waves(2).alreadyArrived();
    OpenClDevice device = OpenClDevice.all().get(0);
    try (var engine = OpenClEngine.open(device, shapes.get(0), trial.scene(), edit);
        var java = new JavaEngine(trial.scene())) {
      engine.start(waves);
      java.start(waves);
      for (Shape shape : shapes) {
        engine.reshape(shape);
        engine.advance(steps);
        java.advance(steps);
      }
      var box = new FluxBox(grid).patches();
      double error = difference(engine.read(box), java.read(box));
      error = Math.max(error, Math.abs(engine.lossW()[0] - java.lossW()[0]));
      for (Component component : Component.values()) {
        error =
            Math.max(error, difference(all(engine, grid, component), all(java, grid, component)));
      }
      boolean stirred = difference(java.read(box), new float[java.read(box).length]) > 1e-2;
      System.out.println(
          device.platformName()
              + " "
              + device.type()
              + (stirred && error < 1e-5 ? " agrees" : " differs"));
    }
  }

  private static float[] all(Engine engine, Grid grid, Component component) {
    float[] values = new float[grid.nz() * grid.plane()];
    engine.readPlanes(component, 0, values);
    return values;
  }

  private static double difference(float[] a, float[] b) {
    double largest = 0;
    for (int i = 0; i < a.length; i++) {
      largest = Math.max(largest, Math.abs(a[i] - b[i]));
    }
    return largest;
  }
}
