package org.wbsar.kernels.internal.scheme;

/** What the update does besides the curls. Only a benchmark leaves anything out. */
public record Extras(boolean absorber, boolean source) {
  public static final Extras ALL = new Extras(true, true);
}
