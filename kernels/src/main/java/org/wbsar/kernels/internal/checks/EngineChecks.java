package org.wbsar.kernels.internal.checks;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.wbsar.kernels.internal.scheme.Component;
import org.wbsar.kernels.internal.scheme.Direction;
import org.wbsar.kernels.internal.scheme.Engine;
import org.wbsar.kernels.internal.scheme.Grid;
import org.wbsar.kernels.internal.scheme.GridWave;
import org.wbsar.kernels.internal.scheme.IncidentWave;
import org.wbsar.kernels.internal.scheme.JavaEngine;
import org.wbsar.kernels.internal.scheme.Medium;
import org.wbsar.kernels.internal.scheme.Patch;
import org.wbsar.kernels.internal.scheme.Scene;

/** Measurements of an engine's fields against what they should be. */
public final class EngineChecks {
  /** How far, as a share of the peak, an engine's fields may be from the Java engine's. */
  public static final double JAVA_TOLERANCE = 1e-4;

  private static final Direction UP = new Direction(0, 0, 1);
  private static final Direction OBLIQUE = new Direction(-0.5, 0.7, -0.3);
  private static final List<Medium.Matter> TISSUES =
      List.of(new Medium.Matter(53, 1.5), new Medium.Matter(5.3, 0.09), new Medium.Matter(12, 0.3));

  /** The largest error of E inside the source box and the largest E outside, for a wave of 1. */
  public record EmptyBox(double insideError, double leakageDb) {}

  private EngineChecks() {}

  /** The largest difference from the Java engine on a small mottled block, over the peak. */
  public static double differenceFromJava(Function<Scene, Engine> engines) {
    Medium block = new Medium(21, 13, 17, (x, y, z) -> (x / 3 + y / 2 + z * z) % 4 - 1, TISSUES);
    Grid grid = Grid.around(21, 13, 17, Grid.MARGIN, 0.004, 2.1e9);
    Scene scene = new Scene(grid, block);
    IncidentWave wave = new IncidentWave(grid, OBLIQUE, UP);
    try (Engine engine = engines.apply(scene);
        Engine java = new JavaEngine(scene)) {
      for (Engine each : List.of(engine, java)) {
        each.start(wave);
        each.advance(wave.stepsToFillBox());
      }
      return difference(grid, engine, java);
    }
  }

  /** The largest difference of any field value or loss, each over the reference's largest. */
  public static double difference(Grid grid, Engine engine, Engine reference) {
    List<Patch> everything = Patch.planes(grid, Component.values());
    return Math.max(
        difference(widen(engine.read(everything)), widen(reference.read(everything))),
        difference(engine.lossW(), reference.lossW()));
  }

  /** With no body, the steady field should be the incident wave in the box and zero outside. */
  public static EmptyBox emptyBox(Engine engine, Grid grid, IncidentWave wave) {
    Phasors field = Phasors.steady(engine, grid, wave);
    double inside = 0;
    double outside = 0;
    for (int i = 0; i < field.size(); i++) {
      if (field.depth(i) >= Grid.BOX) {
        inside = Math.max(inside, field.scattered(i));
      } else {
        outside = Math.max(outside, field.amplitude(i));
      }
    }
    return new EmptyBox(inside, 20 * Math.log10(outside));
  }

  /**
   * What the absorber sends back of a block's scattered field, on the faces of the source box: the
   * change there when the walls move far away, over the largest scattered field there.
   */
  public static double reflectionDb(Function<Scene, Engine> engines) {
    int size = 8;
    int added = 32;
    Medium block = new Medium(size, size, size, (x, y, z) -> 0, TISSUES);
    List<Phasors> fields = new ArrayList<>();
    for (int margin : new int[] {Grid.MARGIN + 8, Grid.MARGIN + 8 + added}) {
      Grid grid = Grid.around(size, size, size, margin, 0.002, 2.1e9);
      try (Engine engine = engines.apply(new Scene(grid, block))) {
        var wave = new GridWave(grid, OBLIQUE, UP, 1, 0, block.centre(grid));
        fields.add(Phasors.steady(engine, grid, new IncidentWave(grid, List.of(wave))));
      }
    }
    Phasors near = fields.get(0);
    Phasors far = fields.get(1);
    double reflected = 0;
    double scattered = 0;
    for (int i = 0; i < near.size(); i++) {
      if (near.depth(i) == Grid.BOX) {
        int j = far.indexOf(near, i, added);
        reflected = Math.max(reflected, near.difference(i, far, j));
        scattered = Math.max(scattered, far.scattered(j));
      }
    }
    return 20 * Math.log10(reflected / scattered);
  }

  private static double difference(double[] values, double[] reference) {
    double largest = 0;
    double peak = Double.MIN_NORMAL;
    for (int i = 0; i < values.length; i++) {
      largest = Math.max(largest, Math.abs(values[i] - reference[i]));
      peak = Math.max(peak, Math.abs(reference[i]));
    }
    return largest / peak;
  }

  private static double[] widen(float[] values) {
    return IntStream.range(0, values.length).mapToDouble(i -> values[i]).toArray();
  }
}
