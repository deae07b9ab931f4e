package org.wbsar.benchmarks;

import java.util.List;
import java.util.stream.Collectors;
import org.wbsar.inputs.Text;
import org.wbsar.kernels.internal.opencl.Shape;
import org.wbsar.kernels.internal.scheme.Grid;
import org.wbsar.kernels.internal.scheme.Scene;
import org.wbsar.kernels.internal.tuning.Candidates;

/** The bytes that each GPU shape moves for a cell and step of AustinMan, by {@link Traffic}. */
public final class Counts {
  private static final List<Integer> CACHES_MB = List.of(4, 36, 72);

  /** As many as a block takes at once. */
  private static final int STEPS = 8;

  private Counts() {}

  public static void main(String[] args) {
    double millimetres = args.length > 0 ? Double.parseDouble(args[0]) : 2;
    Scene scene = Bench.scene(Bench.austinMan(millimetres / 1e3));
    Grid grid = scene.grid();
    Bench.print(
        "Bytes per cell and step on AustinMan, %d × %d × %d cells, by a model of the cache",
        grid.nx(), grid.ny(), grid.nz());
    Bench.print(
        "%-20s%s",
        "Shape",
        CACHES_MB.stream().map(mb -> Text.format("%5d MB", mb)).collect(Collectors.joining()));
    for (Shape shape : Candidates.FOR_GPUS) {
      // The model takes rows in order, and so does not know columns.
      if (!(shape instanceof Shape.Cells cells && cells.column() > 1)) {
        Bench.print(
            "%-20s%s",
            shape,
            CACHES_MB.stream()
                .map(
                    mb ->
                        Traffic.bytesPerCellStep(
                            scene, shape.fittedTo(grid), mb * 1_000_000L, STEPS))
                .map(bytes -> Text.format("%8.1f", bytes))
                .collect(Collectors.joining()));
      }
    }
  }
}
