package org.wbsar.kernels.internal.opencl;

import java.util.List;
import org.jocl.cl_kernel;
import org.jocl.cl_program;
import org.wbsar.kernels.internal.scheme.Grid;

/** Steps with cells.cl: two launches for each of the shape's windows. */
final class CellStepper implements Stepper {
  private final OpenClQueue queue;
  private final Pacer pacer;
  private final Grid grid;
  private final Shape.TwoPass shape;
  private final List<cl_kernel> passes;

  CellStepper(OpenClQueue queue, cl_program program, Grid grid, Shape.TwoPass shape) {
    this.queue = queue;
    this.grid = grid;
    this.shape = shape;
    pacer = new Pacer(queue);
    passes = List.of(queue.kernel(program, "passH"), queue.kernel(program, "passE"));
    passes.forEach(pass -> queue.setArguments(pass, GRID_ARGUMENTS + 2, shape.cells().column()));
  }

  @Override
  public void setGrid(Object[] arguments) {
    passes.forEach(pass -> queue.setArguments(pass, 0, arguments));
  }

  @Override
  public void advance(int firstStep, int steps) {
    Shape.Cells cells = shape.cells();
    long[] group = {cells.groupX(), cells.groupY(), 1};
    for (Window window : shape.windows(grid, steps)) {
      int[] bounds = {window.firstY(), window.endY(), window.firstZ(), window.endZ()};
      long[] items = {
        grid.nx(), bounds[1] - bounds[0], Sizes.pieces(bounds[3] - bounds[2], cells.column())
      };
      for (cl_kernel pass : passes) {
        queue.setArguments(pass, GRID_ARGUMENTS, firstStep + window.step(), bounds);
        pacer.launch(window.rowCount(), () -> queue.launch(pass, items, group));
      }
    }
    pacer.finish();
  }
}
