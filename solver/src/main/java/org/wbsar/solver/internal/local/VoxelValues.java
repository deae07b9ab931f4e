package org.wbsar.solver.internal.local;

/** A quantity in each voxel of a phantom's grid. */
@FunctionalInterface
public interface VoxelValues {
  double at(int x, int y, int z);
}
