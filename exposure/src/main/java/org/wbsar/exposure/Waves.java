package org.wbsar.exposure;

import java.util.List;
import org.wbsar.inputs.InputException;
import org.wbsar.inputs.Text;
import org.wbsar.solver.PlaneWave;

/**
 * Coherent plane waves of one frequency. Each is E cos(ωt − k·r + phase), with r from the centre of
 * the body's bounding box, or on the ground from the point of the plane below that centre.
 */
public record Waves(List<Wave> waves) implements Exposure {
  /** One of the waves, with its phase at r = 0. */
  public record Wave(PlaneWave wave, double phaseDeg) {
    public Wave {
      if (!Double.isFinite(phaseDeg)) {
        throw new InputException("A phase must be a number of degrees, but is " + phaseDeg + ".");
      }
    }
  }

  public Waves {
    waves = List.copyOf(waves);
    if (waves.isEmpty()) {
      throw new InputException("A set of waves needs at least one wave.");
    }
    double firstHz = waves.get(0).wave.frequencyHz();
    for (Wave each : waves) {
      if (each.wave.frequencyHz() != firstHz) {
        throw new InputException(
            Text.format(
                "Coherent waves share one frequency, but these have %.9g MHz and %.9g MHz. Solve each frequency apart and add the SARs.",
                firstHz / 1e6, each.wave.frequencyHz() / 1e6));
      }
    }
  }

  @Override
  public double frequencyHz() {
    return waves.get(0).wave.frequencyHz();
  }

  @Override
  public double powerDensityWM2() {
    return waves.stream().mapToDouble(each -> each.wave.powerDensityWM2()).sum();
  }

  /** The same waves in the same proportions, with this sum of their power densities. */
  public Waves scaledTo(double powerDensityWM2) {
    return changed(frequencyHz(), powerDensityWM2 / powerDensityWM2());
  }

  /** The same directions, strengths and phases at another frequency. */
  public Waves at(double frequencyHz) {
    return changed(frequencyHz, 1);
  }

  private Waves changed(double frequencyHz, double scale) {
    return new Waves(
        waves.stream()
            .map(
                each ->
                    new Wave(
                        new PlaneWave(
                            frequencyHz,
                            each.wave.polarization(),
                            each.wave.elevationDeg(),
                            each.wave.azimuthDeg(),
                            each.wave.powerDensityWM2() * scale),
                        each.phaseDeg))
            .toList());
  }
}
