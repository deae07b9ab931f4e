package org.wbsar.solver.internal.validation;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.wbsar.inputs.Table;
import org.wbsar.kernels.internal.scheme.Medium;

/** A row of spheres.csv: a sphere, a grid, and what others found it to absorb at 1 W/m². */
record SphereCase(
    String name,
    double frequencyHz,
    double voxelM,
    LayeredSphere sphere,
    double exactW,
    double standardYeeW) {
  static List<SphereCase> all() {
    try (InputStream in =
        Objects.requireNonNull(SphereCase.class.getResourceAsStream("spheres.csv"))) {
      Table table =
          Table.parse("spheres.csv", new String(in.readAllBytes(), StandardCharsets.UTF_8), "case");
      return table.rows().stream().map(row -> parse(table, row)).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static SphereCase parse(Table table, Table.Row row) {
    ToDoubleFunction<String> number = column -> row.requireNumber(table.require(column));
    Function<String, double[]> numbers =
        column ->
            Arrays.stream(row.requireText(table.require(column)).split(" ", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
    double[] radiiM = numbers.apply("radii_m");
    double[] permittivities = numbers.apply("eps_r");
    double[] conductivities = numbers.apply("sigma_s_m");
    List<LayeredSphere.Layer> layers =
        IntStream.range(0, radiiM.length)
            .mapToObj(
                i ->
                    new LayeredSphere.Layer(
                        radiiM[i], new Medium.Matter(permittivities[i], conductivities[i])))
            .toList();
    return new SphereCase(
        row.requireText(table.require("case")),
        number.applyAsDouble("frequency_hz"),
        number.applyAsDouble("voxel_m"),
        new LayeredSphere(layers),
        number.applyAsDouble("exact_w"),
        number.applyAsDouble("standard_yee_w"));
  }
}
