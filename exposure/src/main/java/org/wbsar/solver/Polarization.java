package org.wbsar.solver;

/** The direction of a plane wave's electric field. */
public enum Polarization {
  /** In the vertical plane of incidence. */
  V,
  /** Horizontal. */
  H
}
