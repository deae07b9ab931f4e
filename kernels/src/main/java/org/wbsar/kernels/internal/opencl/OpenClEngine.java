package org.wbsar.kernels.internal.opencl;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jocl.cl_kernel;
import org.jocl.cl_mem;
import org.jocl.cl_program;
import org.wbsar.kernels.DeviceException;
import org.wbsar.kernels.internal.scheme.Absorber;
import org.wbsar.kernels.internal.scheme.Coefficients;
import org.wbsar.kernels.internal.scheme.Component;
import org.wbsar.kernels.internal.scheme.Engine;
import org.wbsar.kernels.internal.scheme.Grid;
import org.wbsar.kernels.internal.scheme.IncidentWave;
import org.wbsar.kernels.internal.scheme.Patch;
import org.wbsar.kernels.internal.scheme.Scene;
import org.wbsar.kernels.internal.scheme.SourceTable;
import org.wbsar.kernels.internal.scheme.VoxelRuns;

/** A grid in an OpenCL device's memory, with kernels built for its size. */
public final class OpenClEngine implements Engine {
  private static final int CLEARED_PER_ITEM = 64;

  /** An array that {@link #start} clears. */
  private record State(cl_mem buffer, long length) {}

  private final OpenClDevice device;
  private final OpenClQueue queue;
  private final Grid grid;
  private final VoxelRuns runs;
  private final Programs programs;

  /** The six components, then the absorber's ψ for each axis. */
  private final List<State> state = new ArrayList<>();

  private final List<Object> gridArguments = new ArrayList<>();
  private final cl_mem source;
  private final float[] sourceOnHost;
  private final cl_mem sums;
  private final float[] sumsOnHost;
  private final cl_kernel clear;
  private final cl_kernel sumRuns;
  private final cl_kernel copyPatch;
  private final long probeGroup;
  private Stepper stepper;
  private float[] front = new float[4];
  private State staging;
  private int step;

  /** Builds the kernels and fills the device. */
  public static OpenClEngine open(OpenClDevice device, Shape shape, Scene scene) {
    return open(device, shape, scene, UnaryOperator.identity());
  }

  /** With the kernels' text passed through {@code edit}, by which a test can break them. */
  public static OpenClEngine open(
      OpenClDevice device, Shape shape, Scene scene, UnaryOperator<String> edit) {
    OpenClQueue queue = new OpenClQueue(device);
    try {
      return new OpenClEngine(device, queue, new Programs(queue, scene, edit), shape, scene);
    } catch (RuntimeException | Error e) {
      try {
        queue.close();
      } catch (DeviceException onClosing) {
        e.addSuppressed(onClosing);
      }
      throw e;
    }
  }

  private OpenClEngine(
      OpenClDevice device, OpenClQueue queue, Programs programs, Shape shape, Scene scene) {
    this.device = device;
    this.queue = queue;
    this.programs = programs;
    cl_program program = programs.of(shape);
    grid = scene.grid();
    runs = scene.runs();
    Coefficients coefficients = scene.coefficients();
    stepper = stepper(device, queue, program, grid, shape);
    for (int array = 0; array < 9; array++) {
      long length =
          array < 6
              ? grid.fieldLength() + (long) array * KernelSource.STAGGER
              : Absorber.stateLength(grid, array - 6);
      state.add(new State(queue.buffer(length), length));
    }
    state.forEach(array -> gridArguments.add(array.buffer));
    cl_mem table = queue.buffer(coefficients.length() / 2);
    coefficients.writeTo((offset, values) -> queue.write(table, offset, values));
    cl_mem profile = queue.buffer(4L * Absorber.SLOTS);
    queue.write(profile, Absorber.profile(grid));
    sourceOnHost = new float[SourceTable.length(grid)];
    source = queue.buffer(sourceOnHost.length);
    cl_mem clock = queue.buffer(2L * grid.stepsPerPeriod());
    queue.write(clock, SourceTable.clock(grid));
    gridArguments.addAll(
        List.of(queue.upload(coefficients.entries()), table, profile, source, clock));

    probeGroup = Math.min(64, device.largestWorkGroup());
    clear = queue.kernel(program, "clear");
    copyPatch = queue.kernel(program, "copyPatch");
    staging = new State(queue.buffer(1), 1);
    sums = queue.buffer(2L * runs.bundles());
    sumsOnHost = new float[2 * runs.bundles()];
    sumRuns = queue.kernel(program, "sumRuns");
    queue.setArguments(sumRuns, 0, gridArguments.subList(0, 6).toArray());
    queue.setArguments(
        sumRuns,
        6,
        queue.upload(runs.runs()),
        queue.upload(runs.firstRuns()),
        runs.bundles(),
        sums);
  }

  @Override
  public void start(IncidentWave wave) {
    step = 0;
    SourceTable.fill(sourceOnHost, grid, wave);
    queue.write(source, sourceOnHost);
    front = wave.front();
    setGridArguments();
    for (State array : state) {
      long vectors = array.length / Grid.SEGMENT;
      queue.setArguments(clear, 0, array.buffer, vectors, CLEARED_PER_ITEM);
      // A CPU is quickest through consecutive addresses, which a group of one gives it.
      queue.launch(
          clear,
          new long[] {vectors / CLEARED_PER_ITEM + 1},
          new long[] {device.isGpu() ? probeGroup : 1});
    }
    queue.finish();
  }

  /** Goes on with another shape. */
  public void reshape(Shape shape) {
    stepper = stepper(device, queue, programs.of(shape), grid, shape);
    setGridArguments();
  }

  private static Stepper stepper(
      OpenClDevice device, OpenClQueue queue, cl_program program, Grid grid, Shape shape) {
    if (shape instanceof Shape.Tiles tiles) {
      return new TileStepper(queue, program, grid, tiles, device.isGpu());
    }
    return shape instanceof Shape.Fused fused
        ? new StripStepper(queue, program, grid, fused)
        : new CellStepper(queue, program, grid, (Shape.TwoPass) shape);
  }

  private void setGridArguments() {
    stepper.setGrid(Stream.concat(gridArguments.stream(), Stream.of(front)).toArray());
  }

  @Override
  public void advance(int steps) {
    stepper.advance(step, steps);
    step += steps;
  }

  @Override
  public double[] lossW() {
    queue.launch(sumRuns, new long[] {Math.max(1, runs.bundles())}, new long[] {probeGroup});
    queue.read(sums, sumsOnHost);
    return runs.lossW(sumsOnHost);
  }

  @Override
  public float[] read(List<Patch> patches) {
    float[] values = new float[patches.stream().mapToInt(Patch::size).sum()];
    if (staging.length < values.length) {
      staging = new State(queue.buffer(values.length), values.length);
    }
    int offset = 0;
    for (Patch patch : patches) {
      int component = patch.component().index();
      long first = (long) grid.plane() + (long) component * KernelSource.STAGGER + patch.first();
      int[] shape = {patch.columns(), patch.columnStride(), patch.rows(), patch.rowStride()};
      queue.setArguments(
          copyPatch, 0, state.get(component).buffer, first, shape, staging.buffer, offset);
      queue.launch(copyPatch, new long[] {patch.size()}, new long[] {probeGroup});
      offset += patch.size();
    }
    queue.read(staging.buffer, values);
    return values;
  }

  @Override
  public void readPlanes(Component component, int firstZ, float[] values) {
    long first = (firstZ + 1L) * grid.plane() + (long) component.index() * KernelSource.STAGGER;
    queue.read(state.get(component.index()).buffer, first, values);
  }

  @Override
  public void close() {
    queue.close();
  }
}
