package org.wbsar.kernels.internal.opencl;

/** Queues the kernels of one {@link Shape}. */
interface Stepper {
  /** The arguments of GRID_PARAMETERS in grid.cl, which come first in every stepping kernel. */
  int GRID_ARGUMENTS = 15;

  void setGrid(Object[] arguments);

  /** Takes the steps and waits for them. */
  void advance(int firstStep, int steps);
}
