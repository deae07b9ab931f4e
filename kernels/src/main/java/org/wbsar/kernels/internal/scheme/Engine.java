package org.wbsar.kernels.internal.scheme;

import java.util.List;

/** The fields of one grid on one device. Not for use by several threads at once. */
public interface Engine extends AutoCloseable {
  /** Clears the fields and sets the source. */
  void start(IncidentWave wave);

  /** Takes time steps, and returns when they are done. */
  void advance(int steps);

  /** The power that each bundle of the {@link VoxelRuns} turns to heat at this instant, Σ σE²Δ³. */
  double[] lossW();

  /** The values of the patches, one after another. */
  float[] read(List<Patch> patches);

  /** Fills {@code values} with whole planes of a component, laid out as {@link Grid#cell} says. */
  void readPlanes(Component component, int firstZ, float[] values);

  @Override
  void close();
}
