package org.wbsar.solver;

import java.util.Locale;

/** How a body's tissues are put on the grid. */
public enum Scheme {
  /** Yee's, with each edge the mean of its four voxels: what the paper and other solvers use. */
  STANDARD,

  /** Corrected for the grid's dispersion and for its staircase, at the one frequency solved. */
  REFINED;

  /** Its name in files and on the command line. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
