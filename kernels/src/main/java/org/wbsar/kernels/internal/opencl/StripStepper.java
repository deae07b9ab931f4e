package org.wbsar.kernels.internal.opencl;

import org.jocl.cl_kernel;
import org.jocl.cl_program;
import org.wbsar.kernels.internal.scheme.Grid;

/** Steps with fused.cl, whose work-groups find their own strip and step in each launch. */
final class StripStepper implements Stepper {
  /** GPUs run work-items in sets of this many, or twice as many. */
  private static final int LOCKSTEP = 32;

  private final OpenClQueue queue;
  private final Pacer pacer;
  private final Grid grid;
  private final Shape.Fused shape;
  private final cl_kernel kernel;
  private final long[] items;
  private final long[] group;

  StripStepper(OpenClQueue queue, cl_program program, Grid grid, Shape.Fused shape) {
    this.queue = queue;
    this.grid = grid;
    this.shape = shape;
    pacer = new Pacer(queue);
    kernel = queue.kernel(program, "updateStrips");
    int most = (int) Math.min(shape.group(), queue.longestGroup(kernel));
    int even = Sizes.even(shape.rows() * grid.nx() / shape.width(), most);
    group = new long[] {Math.min(most, Sizes.pieces(even, LOCKSTEP) * LOCKSTEP), 1};
    items = new long[] {shape.stripsY(grid) * group[0], Sizes.pieces(shape.stripsZ(grid), 2)};
  }

  @Override
  public void setGrid(Object[] arguments) {
    queue.setArguments(kernel, 0, arguments);
  }

  @Override
  public void advance(int firstStep, int steps) {
    queue.setArguments(kernel, GRID_ARGUMENTS + 1, firstStep, steps, shape.planes());
    for (int launch = 0; launch < shape.launches(grid, steps); launch++) {
      long rows = shape.strips(grid, steps, launch).stream().mapToLong(Window::rowCount).sum();
      queue.setArguments(kernel, GRID_ARGUMENTS, launch);
      pacer.launch(rows, () -> queue.launch(kernel, items, group));
    }
    pacer.finish();
  }
}
