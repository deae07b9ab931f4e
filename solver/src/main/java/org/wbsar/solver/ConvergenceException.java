package org.wbsar.solver;

/** A solve diverged, did not settle or failed its power balance, and so has no result. */
public final class ConvergenceException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public ConvergenceException(String message) {
    super(message);
  }
}
