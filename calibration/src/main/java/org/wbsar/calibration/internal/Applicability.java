package org.wbsar.calibration.internal;

import java.util.Optional;
import org.wbsar.exposure.Diffuse;
import org.wbsar.solver.PlaneWave;
import org.wbsar.solver.Solution;
import org.wbsar.solver.Sweep;

/** Which solves the paper's formula describes, and why it does not describe the rest. */
public final class Applicability {
  /** What sets a solve apart from one plane wave on a body in free space. */
  public enum Obstacle {
    GROUND("on the ground, which adds a reflected wave and moves the body's resonance"),
    WAVES("under many waves at once, which interfere and have no one azimuth"),
    DIFFUSE("in a diffuse field, which has no azimuth and also arrives from above and below");

    private final String how;

    Obstacle(String how) {
      this.how = how;
    }

    /** Whole sentences, which start with the subject given. */
    public String reason(String subject) {
      return subject
          + " was solved "
          + how
          + ". The paper's formula is for one plane wave on a body in free space, so k cannot be"
          + " fitted to it.";
    }
  }

  private Applicability() {}

  /** Why no k can be fitted to this sweep, in whole sentences. Empty where one can. */
  public static Optional<String> obstacle(Sweep sweep, double maxElevationDeg) {
    boolean horizontal =
        sweep.rows().stream()
            .filter(row -> obstacleIn(row.solution()).isEmpty())
            .anyMatch(row -> Math.abs(row.wave().elevationDeg()) <= maxElevationDeg);
    if (horizontal) {
      return Optional.empty();
    }
    return Optional.of(
        refusal(sweep)
            .orElse(
                "The formula is for horizontal arrival, and no such wave was solved. Add"
                    + " --elevation 0, or pool up to 30° with --max-elevation."));
  }

  /** The reason, where the sweep has solves and the formula describes none of them. */
  public static Optional<String> refusal(Sweep sweep) {
    return sweep.rows().stream().anyMatch(row -> obstacleIn(row.solution()).isEmpty())
        ? Optional.empty()
        : sweep.rows().stream()
            .findFirst()
            .flatMap(row -> obstacleIn(row.solution()))
            .map(obstacle -> obstacle.reason(sweep.body().name()));
  }

  /** Empty for one plane wave in free space. */
  public static Optional<Obstacle> obstacleIn(Solution solution) {
    if (solution.setup().ground().isPresent()) {
      return Optional.of(Obstacle.GROUND);
    }
    if (solution.exposure() instanceof PlaneWave) {
      return Optional.empty();
    }
    return Optional.of(solution.exposure() instanceof Diffuse ? Obstacle.DIFFUSE : Obstacle.WAVES);
  }
}
