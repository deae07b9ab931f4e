package org.wbsar.exposure;

/**
 * What falls on a body, at one frequency: a {@link org.wbsar.solver.PlaneWave}, coherent {@link
 * Waves}, or a {@link Diffuse} field. A solver takes these three and no other.
 */
public interface Exposure {
  double frequencyHz();

  /** The time average of what arrives, summed over the waves and without reflections. */
  double powerDensityWM2();
}
