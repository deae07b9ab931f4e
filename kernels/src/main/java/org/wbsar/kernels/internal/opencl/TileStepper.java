package org.wbsar.kernels.internal.opencl;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jocl.cl_kernel;
import org.jocl.cl_mem;
import org.jocl.cl_program;
import org.wbsar.kernels.internal.scheme.Grid;

/**
 * Steps with tiles.cl. A tile needs its neighbours at smaller y and z, and the tiles of the
 * previous stage of steps that it reaches into. So a launch is an anti-diagonal of tiles from each
 * stage, with every stage following a few diagonals behind the one before.
 */
final class TileStepper implements Stepper {
  private static final int MOST_STAGES = 8;

  private final OpenClQueue queue;
  private final Shape.Tiles shape;
  private final cl_kernel kernel;

  private final int tilesY;
  private final int tilesZ;
  private final cl_mem tiles;
  private final cl_mem taken;

  /**
   * With {@code tilePerItem} each tile has a work-item of its own, so a race checker sees them
   * apart.
   */
  TileStepper(
      OpenClQueue queue, cl_program program, Grid grid, Shape.Tiles shape, boolean tilePerItem) {

    this.queue = queue;
    this.shape = shape;
    kernel = queue.kernel(program, "updateTiles");
    tilesY = ceilDiv(grid.ny() + shape.steps() - 1, shape.rows());
    tilesZ = ceilDiv(grid.nz() + shape.steps() - 1, shape.planes());
    tiles = queue.buffer(4L * MOST_STAGES * tilesY * tilesZ);
    taken = queue.buffer((long) MOST_STAGES * tilesY * tilesZ);
    int[] sizes = {shape.rows(), shape.planes(), shape.blockRows(), shape.blockSteps()};
    queue.setArguments(
        kernel, GRID_ARGUMENTS + 1, tiles, taken, tilePerItem ? 1 : Integer.MAX_VALUE, sizes);
  }

  @Override
  public void setGrid(Object[] arguments) {
    queue.setArguments(kernel, 0, arguments);
  }

  @Override
  public void advance(int firstStep, int steps) {
    int most = MOST_STAGES * shape.steps();
    for (int done = 0; done < steps; done += most) {
      advanceInStages(firstStep + done, Math.min(most, steps - done));
    }
  }

  private void advanceInStages(int firstStep, int steps) {
    int stages = ceilDiv(steps, shape.steps());
    int lag = 1 + ceilDiv(shape.steps(), shape.rows()) + ceilDiv(shape.steps(), shape.planes());
    IntStream.Builder list = IntStream.builder();
    List<Integer> launches = new ArrayList<>();
    for (int launch = 0; launch < tilesY + tilesZ - 1 + (stages - 1) * lag; launch++) {
      int count = 0;
      for (int stage = 0; stage < stages; stage++) {
        int diagonal = launch - stage * lag;
        int from = steps * stage / stages;
        int to = steps * (stage + 1) / stages;
        for (int y = Math.max(0, diagonal - tilesZ + 1); y < tilesY && y <= diagonal; y++) {
          list.add(y * shape.rows())
              .add((diagonal - y) * shape.planes())
              .add(firstStep + from)
              .add(to - from);
          count++;
        }
      }
      if (count > 0) {
        launches.add(count);
      }
    }
    queue.write(tiles, list.build().toArray());
    queue.write(taken, new int[stages * tilesY * tilesZ]);
    int first = 0;
    for (int count : launches) {
      queue.setArguments(kernel, GRID_ARGUMENTS, first);
      queue.launch(kernel, new long[] {count}, new long[] {1});
      first += count;
    }
    queue.finish();
  }

  private static int ceilDiv(int dividend, int divisor) {
    return (dividend + divisor - 1) / divisor;
  }
}
