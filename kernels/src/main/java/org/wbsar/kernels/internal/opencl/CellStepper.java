package org.wbsar.kernels.internal.opencl;

import java.util.List;
import org.jocl.cl_kernel;
import org.jocl.cl_program;
import org.wbsar.kernels.internal.scheme.Grid;

/** Steps with cells.cl: two launches a step. */
final class CellStepper implements Stepper {
  /** Windows resets a GPU that has 2 s of work queued, so the queue is finished this often. */
  private static final double BATCH_NANOS = 1e8;

  private static final int LONGEST_BATCH = 256;

  private final OpenClQueue queue;
  private final List<cl_kernel> passes;
  private final long[] items;
  private final long[] group;
  private double slowestStepNanos;
  private int batch = 1;

  CellStepper(OpenClQueue queue, cl_program program, Grid grid, Shape.Cells shape) {
    this.queue = queue;
    passes = List.of(queue.kernel(program, "passH"), queue.kernel(program, "passE"));
    items = new long[] {grid.nx(), grid.ny(), (grid.nz() + shape.column() - 1) / shape.column()};
    group = new long[] {shape.groupX(), shape.groupY(), 1};
    passes.forEach(pass -> queue.setArguments(pass, GRID_ARGUMENTS + 1, shape.column()));
  }

  @Override
  public void setGrid(Object[] arguments) {
    passes.forEach(pass -> queue.setArguments(pass, 0, arguments));
  }

  @Override
  public void advance(int firstStep, int steps) {
    int step = firstStep;
    while (step < firstStep + steps) {
      int count = Math.min(batch, firstStep + steps - step);
      long began = System.nanoTime();
      for (int end = step + count; step < end; step++) {
        for (cl_kernel pass : passes) {
          queue.setArguments(pass, GRID_ARGUMENTS, step);
          queue.launch(pass, items, group);
        }
      }
      queue.finish();
      // Steps get dearer as the wave spreads, so a slow batch is forgotten only gradually.
      slowestStepNanos =
          Math.max(0.7 * slowestStepNanos, (double) (System.nanoTime() - began) / count);
      batch =
          (int)
              Math.max(
                  1, Math.min(Math.min(2 * count, LONGEST_BATCH), BATCH_NANOS / slowestStepNanos));
    }
  }
}
