package org.wbsar.kernels.internal.opencl;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.wbsar.inputs.Text;
import org.wbsar.kernels.internal.scheme.Absorber;
import org.wbsar.kernels.internal.scheme.Coefficients;
import org.wbsar.kernels.internal.scheme.Grid;
import org.wbsar.kernels.internal.scheme.IncidentWave;
import org.wbsar.kernels.internal.scheme.Scene;

/** The text and the options from which a driver builds the kernels for a grid. */
public final class KernelSource {
  /** The floats by which each component starts later in its buffer than the one before. */
  public static final int STAGGER = 11 * Grid.SEGMENT;

  public static final String FLAGS = "-cl-std=CL1.2 -cl-denorms-are-zero -cl-mad-enable -w";

  private KernelSource() {}

  public static String text(Shape shape) {
    return List.of(
            "grid.cl",
            "absorber.cl",
            "source.cl",
            "yee.cl",
            (shape instanceof Shape.TwoPass ? "cells" : shape.kind()) + ".cl",
            "probes.cl")
        .stream()
        .map(file -> "#line 1 \"" + file + "\"\n" + read(file))
        .collect(Collectors.joining());
  }

  static String options(Scene scene) {
    Grid grid = scene.grid();
    return Text.format(
        "%s -DNX=%d -DNY=%d -DNZ=%d -DPLANE=%d -DSCALE=%d -DSTAGGER=%d -DPERIOD=%d -DCOURANT=%.9ef -DRAMP_CELLS=%.9ef -DLAYERS=%d -DBOX=%d -DMAGNETIC=%d -DABSORBER=%d -DSOURCE=%d",
        FLAGS,
        grid.nx(),
        grid.ny(),
        grid.nz(),
        grid.plane(),
        Coefficients.SCALE,
        STAGGER,
        grid.stepsPerPeriod(),
        (float) grid.courant(),
        (float) IncidentWave.rampCells(grid),
        Absorber.LAYERS,
        Grid.BOX,
        scene.coefficients().isMagnetic() ? 1 : 0,
        scene.extras().absorber() ? 1 : 0,
        scene.extras().source() ? 1 : 0);
  }

  static String options(Shape shape) {
    int stripRows = shape instanceof Shape.Fused fused ? fused.rows() : 0;
    return Text.format("-DWIDTH=%d -DSTRIP_ROWS=%d", shape.width(), stripRows);
  }

  public static String read(String file) {
    try (InputStream in =
        Objects.requireNonNull(KernelSource.class.getResourceAsStream(file), file)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
