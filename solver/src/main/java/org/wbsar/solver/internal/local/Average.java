package org.wbsar.solver.internal.local;

/** The SAR averaged over the cube that was built on a voxel, and that cube's side in voxels. */
public record Average(int x, int y, int z, double sarWKg, double side) {}
